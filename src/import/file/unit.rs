//! What a header says beside its field's name, as in `Duration (min)` or `Iznos u kn`.

use crate::document::parse;
use crate::domain::Currency;
use crate::import::fields::{Field, Holds};
use crate::import::quantity::{DataUnit, TimeUnit};
use crate::import::words::folded;

/// Folded words at a header's end that change nothing.
const REMARKS: [&str; 10] =
    ["spdvom", "spdv", "inclvat", "includingvat", "withvat", "gross", "bruto", "hhmmss", "mmss", "local"];

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Unit {
    pub time: Option<TimeUnit>,
    pub data: Option<DataUnit>,
    pub currency: Option<Currency>,
    pub is_cents: bool,
    pub is_utc: bool,
}

impl Unit {
    /// Whether the word is a unit that suits the field.
    fn take(&mut self, word: &str, field: &Field) -> bool {
        let (time, data, name) = (TimeUnit::spelled(word), DataUnit::spelled(word), folded(word));
        // In lower case, since any three capitals, such as VAT, pass for a code.
        let currency = parse::currency_beside(&word.to_lowercase());
        match (field.holds, field.name) {
            (Holds::Amount, _) if currency.is_some() => self.currency = currency,
            (Holds::Amount, _) if name == "cents" || name == "lipa" => self.is_cents = true,
            (Holds::Date, _) | (_, "time") if name == "utc" || name == "gmt" => self.is_utc = true,
            (_, "seconds" | "quantity") if self.time.is_none() && time.is_some() => self.time = time,
            (_, "bytes" | "quantity") if self.data.is_none() && data.is_some() => self.data = data,
            _ => return false,
        }
        true
    }
}

/// A header that ends in a unit that suits the field: the rest of it, folded, and the unit.
pub fn name_and_unit(header: &str, field: &Field) -> Option<(String, Unit)> {
    let is_gap = |c: char| c.is_whitespace() || "()[]_,/-.*".contains(c);
    let words: Vec<&str> = header.split(is_gap).filter(|word| !word.is_empty()).collect();
    let (mut unit, mut name) = (Unit::default(), words.as_slice());
    while let [before @ .., word] = name {
        let is_remark = |start: &usize| REMARKS.contains(&folded(&name[*start..].concat()).as_str());
        let is_joining = name.len() < words.len() && ["u", "in"].contains(&folded(word).as_str());
        name = match (name.len().saturating_sub(3)..name.len()).find(is_remark) {
            Some(start) => &name[..start],
            None if unit.take(word, field) || is_joining => before,
            None => break,
        };
    }
    // A header that is only a unit, such as `Minutes` or `MB`, names its measure.
    let names_measure =
        field.name != "quantity" && header.len() > 1 && (unit.time.is_some() || unit.data.is_some());
    (name.len() < words.len() && (!name.is_empty() || names_measure)).then(|| (folded(&name.concat()), unit))
}
