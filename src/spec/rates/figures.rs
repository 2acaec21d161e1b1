//! The figures of a rate table as they are written: volumes, increments and prices.

use std::fmt;
use std::str::FromStr;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};

use crate::document::parse;
use crate::domain::{Day, Money, text_serde};
use crate::spec::price_list::{Dated, Figure};

const UNITS: [&str; 4] = ["kB", "MB", "GB", "TB"];

/// An amount of data, such as `1.25 GB`. The reading `gigabyte-size` gives its bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Volume {
    figure: Decimal,
    /// Its place among the units.
    unit: usize,
}

impl Volume {
    /// A part of a byte is dropped.
    #[inline]
    pub fn bytes(self, kilo: u64) -> u64 {
        let each = kilo.pow(self.unit as u32 + 1);
        match self.figure.scale() {
            0 => self.figure.to_u64().and_then(|whole| whole.checked_mul(each)),
            _ => self.figure.saturating_mul(each.into()).to_u64(),
        }
        .unwrap_or(u64::MAX - 1)
    }
}

impl fmt::Display for Volume {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.figure, UNITS[self.unit])
    }
}

impl FromStr for Volume {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let lower = text.trim().to_lowercase();
        let in_unit = |unit: usize| {
            let digits = lower.strip_suffix(&UNITS[unit].to_lowercase())?.trim();
            // `1,024 MB` could be a thousand times what it is read as.
            let is_grouped = digits.split_once(',').is_some_and(|(_, after)| after.len() == 3);
            let figure = Decimal::from_str_exact(&digits.replace(',', ".")).ok().filter(|_| !is_grouped)?;
            (Decimal::ZERO..=u32::MAX.into())
                .contains(&figure)
                .then(|| Volume { figure: figure.normalize(), unit })
        };
        (0..UNITS.len())
            .find_map(in_unit)
            .ok_or_else(|| format!("`{text}` is not an amount of data, such as 1.25 GB"))
    }
}

text_serde!(Volume, {"type": ["integer", "string"], "pattern": "^[0-9.,]+ *[kKmMgGtT][bB]$"});

/// The steps in which usage is billed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Increment {
    Seconds { first: u32, next: u32 },
    Data { first: Volume, next: Volume },
}

impl Increment {
    /// The first step and each further one, in seconds or bytes.
    pub fn steps(self, kilo: u64) -> (u64, u64) {
        match self {
            Increment::Seconds { first, next } => (first.into(), next.into()),
            Increment::Data { first, next } => (first.bytes(kilo).max(1), next.bytes(kilo).max(1)),
        }
    }
}

impl fmt::Display for Increment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Increment::Seconds { first, next } => write!(f, "{first}/{next}"),
            Increment::Data { first, next } if first == next => first.fmt(f),
            Increment::Data { first, next } => write!(f, "{first}/{next}"),
        }
    }
}

impl FromStr for Increment {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let (first, next) = text.split_once('/').unwrap_or((text, text));
        let seconds = |text: &str| text.trim().parse().ok().filter(|seconds| (1..=86_400).contains(seconds));
        let volume =
            |text: &str| text.parse::<Volume>().ok().filter(|it| (1..=1 << 40).contains(&it.bytes(1000)));
        let of_calls =
            seconds(first).zip(seconds(next)).map(|(first, next)| Increment::Seconds { first, next });
        let of_data = volume(first).zip(volume(next)).map(|(first, next)| Increment::Data { first, next });
        of_calls.or(of_data).ok_or_else(|| format!("`{text}` is not an increment, such as 60/1 or 100 kB"))
    }
}

text_serde!(Increment, {"type": ["integer", "string"]});

/// A figure, or figures by the day they start.
#[derive(Clone, Debug, Default)]
pub struct WrittenPrice(pub(in crate::spec) Dated);

fn figure<E: de::Error>(text: &str) -> Result<Figure, E> {
    let typed = parse::typed_amount(text).map_err(E::custom)?;
    if typed.money < Money::ZERO {
        return Err(E::custom("a price cannot be negative"));
    }
    Ok(Figure {
        amount: typed.money,
        currency: typed.currency,
        line: 0,
        is_illustrative: false,
        waits: false,
    })
}

impl<'de> Deserialize<'de> for WrittenPrice {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct FigureOrMap;
        impl<'de> Visitor<'de> for FigureOrMap {
            type Value = Dated;
            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a price, or a map from start dates to prices")
            }
            fn visit_str<E: de::Error>(self, text: &str) -> Result<Dated, E> {
                Ok(Dated::from([(Day::EARLIEST, figure(text)?)]))
            }
            fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Dated, A::Error> {
                let mut dated = Dated::new();
                while let Some((day, text)) = entries.next_entry::<Day, String>()? {
                    dated.insert(day, figure(&text)?);
                }
                Ok(dated)
            }
        }
        deserializer.deserialize_any(FigureOrMap).map(WrittenPrice)
    }
}

impl schemars::JsonSchema for WrittenPrice {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Price".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        let figure = serde_json::json!({"type": ["number", "string"]});
        schemars::json_schema!({"anyOf": [figure, {"type": "object", "additionalProperties": figure}]})
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_volume_may_be_a_fraction_and_follows_the_size_of_a_kilobyte() {
        let bytes = |text: &str, kilo| text.parse::<Volume>().map(|volume| volume.bytes(kilo)).ok();
        assert_eq!(bytes("1.25 GB", 1024), Some(1_342_177_280));
        assert_eq!(bytes("1,5gb", 1000), Some(1_500_000_000));
        assert_eq!(["1,024 MB", "-1 MB", "12"].map(|text| bytes(text, 1024)), [None; 3]);
    }
}
