//! A call that runs from one time band into another, under `time-band=split`.

use super::classify::Place;
use super::round::Measured;
use crate::domain::Usage;
use crate::engine::state::AccountState;
use crate::spec::{Rate, Tariff};

const HOUR: u32 = 3600;
/// Beyond it, a call keeps the price that it has by then.
const LONGEST_SPLIT: u64 = 7 * 24 * HOUR as u64;

/// The charged seconds of a call, in runs of one rate. A billing unit belongs to the band in which it starts.
pub fn runs_by_band<'c>(
    account: &AccountState<'c>,
    tariff: Tariff<'c>,
    usage: &Usage,
    measured: &Measured<'c>,
) -> Vec<(Option<&'c Rate>, u64)> {
    let (table, route) = (tariff.rate_table(), measured.route);
    let edges = table.rates.iter().filter_map(|rate| rate.band.as_ref()).flat_map(|band| band.edges());
    let starts = account.now.unix() + route.rate.map_or(0, |rate| rate.free_first.cast_signed());
    let (mut done, end) = (measured.covered, measured.covered.saturating_add(measured.charged));
    let mut runs: Vec<(Option<&'c Rate>, u64)> = Vec::new();
    while done < end {
        let at = tariff.market.zone.at(starts + done.min(LONGEST_SPLIT).cast_signed());
        // Stopping at each full hour takes in midnight and a change of the clocks.
        let (second, full_hour) = (at.second_of_day(), (at.second_of_day() / HOUR + 1) * HOUR);
        let edge = edges.clone().filter(|&edge| edge > second).fold(full_hour, u32::min);
        let until = if done < LONGEST_SPLIT {
            measured.steps.round(done + u64::from(edge - second)).min(end)
        } else {
            end
        };
        let rate = table.find(usage, route.place == Place::LikeHome, at, tariff.market);
        match runs.last_mut().filter(|(last, _)| last.map(std::ptr::from_ref) == rate.map(std::ptr::from_ref))
        {
            Some((_, seconds)) => *seconds += until - done,
            None => runs.push((rate, until - done)),
        }
        done = until;
    }
    runs
}
