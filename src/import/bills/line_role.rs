//! What a line of an invoice is, by its text.

use std::str::FromStr;

use crate::domain::LineKind;
use crate::import::fields::{Field, bills};
use crate::import::words::folded;

/// What a line of an invoice is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineRole {
    Kind(LineKind),
    Vat,
    Total,
    /// A payment, a subtotal or a balance, which is no charge.
    Ignore,
}

impl LineRole {
    /// The role that a line has by its usual name.
    pub fn named(text: &str) -> Option<LineRole> {
        let name = folded(text);
        let is = |field: Field| field.rank(&name).is_some();
        match LineKind::ALL.into_iter().find(|&kind| is(bills::of_kind(kind))) {
            Some(kind) => Some(LineRole::Kind(kind)),
            None if is(bills::TOTAL) || is(bills::TOTAL_WITH_VAT) => Some(LineRole::Total),
            None if bills::VAT.rank(name.trim_end_matches(|c: char| c.is_ascii_digit())).is_some() => {
                Some(LineRole::Vat)
            }
            None if ["subtotal", "meduzbroj", "osnovica"].contains(&name.as_str()) => Some(LineRole::Ignore),
            None => None,
        }
    }
}

impl FromStr for LineRole {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        match folded(text).as_str() {
            "vat" => Ok(LineRole::Vat),
            "total" => Ok(LineRole::Total),
            "ignore" => Ok(LineRole::Ignore),
            _ => text.parse().map(LineRole::Kind),
        }
    }
}
