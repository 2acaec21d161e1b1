//! Written times → instants in order.

use crate::document::parse::{self, quoted};
use crate::domain::{LocalTimeError, Moment, Zone};

/// The earliest and the latest instant that a written time can mean.
pub(in crate::import) fn bounds(text: &str, zone: &Zone) -> Result<(Moment, Moment), String> {
    match parse::clock(text, None).map_err(|cause| cause.to_string())?.in_zone(zone) {
        Ok(moment) => Ok((moment, moment)),
        Err(LocalTimeError::Repeated { first, second }) => Ok((first, second)),
        Err(LocalTimeError::Skipped) => Err(skipped(text, zone)),
    }
}

pub(in crate::import) fn skipped(text: &str, zone: &Zone) -> String {
    format!("{} did not happen in {zone}: the clocks went forward over it", quoted(text))
}

/// The one way to put these times in order, or the index and cause of the first that prevents it.
pub(super) fn in_order(bounds: &[(Moment, Moment)]) -> Result<Vec<Moment>, (usize, String)> {
    let mut earliest: Vec<Moment> = Vec::with_capacity(bounds.len());
    for (index, &(first, second)) in bounds.iter().enumerate() {
        let previous = earliest.last().copied().unwrap_or(first);
        let out_of_order =
            || (index, format!("events must be in time order, but {second} follows {previous}"));
        earliest
            .push([first, second].into_iter().find(|&moment| moment >= previous).ok_or_else(out_of_order)?);
    }
    let mut next = None;
    for (index, &(first, second)) in bounds.iter().enumerate().rev() {
        if earliest[index] != second && next.is_none_or(|next| second <= next) {
            return Err((
                index,
                format!("the clocks went back, so this time came twice; write {first} or {second}"),
            ));
        }
        next = Some(earliest[index]);
    }
    Ok(earliest)
}
