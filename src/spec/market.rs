//! What holds for every tariff in one country.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use super::{NumberPlan, eea};
use crate::domain::{Country, CpiRate, Currency, Day, Money, Percent, Roaming, Rounding, Zone};

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Market {
    /// The format's version.
    #[expect(dead_code, reason = "the loader reads it from the tree")]
    pub version: Option<u32>,
    #[serde(rename = "market")]
    pub id: String,
    pub zone: Zone,
    pub currency: Currency,
    pub changeover: Option<Changeover>,
    /// VAT by the day it starts.
    #[serde(default)]
    pub vat: BTreeMap<Day, Percent>,
    /// From this day, usage in the EEA is rated as at home.
    pub roam_like_home_from: Option<Day>,
    pub longest_commitment_months: Option<u32>,
    #[serde(default)]
    pub holidays: Vec<Holiday>,
    #[serde(default)]
    pub cpi: Vec<CpiRate>,
    pub numbers: NumberPlan,
}

/// A new currency at a fixed rate.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Changeover {
    pub currency: Currency,
    pub from: Day,
    /// What one unit of the new currency is in the old.
    pub rate: Money,
}

/// A public holiday: a `month` and `day`, or a number of days after Easter Sunday.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Holiday {
    pub month: Option<u32>,
    pub day: Option<u32>,
    pub after_easter: Option<i32>,
    pub from_year: Option<i32>,
    pub until_year: Option<i32>,
}

impl Market {
    pub fn currency_on(&self, day: Day) -> Currency {
        match &self.changeover {
            Some(changeover) if day >= changeover.from => changeover.currency,
            _ => self.currency,
        }
    }

    pub fn uses(&self, currency: Currency) -> bool {
        currency == self.currency || self.changeover.as_ref().is_some_and(|new| new.currency == currency)
    }

    /// An amount stated in one of the market's currencies, in the other.
    pub fn convert(&self, amount: Money, from: Currency, to: Currency, places: u32) -> Money {
        let Some(changeover) = self.changeover.as_ref().filter(|_| from != to) else {
            return amount;
        };
        let converted = if to == changeover.currency {
            amount.decimal() / changeover.rate.decimal()
        } else {
            amount.decimal().saturating_mul(changeover.rate.decimal())
        };
        Money::from_decimal(converted).rounded(places, Rounding::HalfUp)
    }

    pub fn vat_on(&self, day: Day) -> Option<Percent> {
        self.vat.range(..=day).next_back().map(|(_, &rate)| rate)
    }

    /// The roaming zone of a country on a day. `None` for the market's own, whose code is its id.
    pub fn zone_of(&self, country: Country, day: Day) -> Option<Roaming> {
        let zone = if eea::has_country(country, day) { Roaming::Eea } else { Roaming::World };
        (self.id.parse() != Ok(country)).then_some(zone)
    }

    pub fn is_holiday(&self, day: Day) -> bool {
        let year = day.year();
        self.holidays.iter().any(|holiday| holiday.in_year(year) == Some(day))
    }

    /// Monday to Friday, unless it is a public holiday.
    pub fn is_working_day(&self, day: Day) -> bool {
        day.weekday() <= 5 && !self.is_holiday(day)
    }
}

impl Holiday {
    fn in_year(&self, year: i32) -> Option<Day> {
        if self.from_year.is_some_and(|from| year < from) || self.until_year.is_some_and(|until| year > until)
        {
            return None;
        }
        match self.after_easter {
            Some(days) => Some(easter_sunday(year)?.plus_days(days)),
            None => Day::new(year, self.month?, self.day?),
        }
    }
}

/// The Gregorian computus.
fn easter_sunday(year: i32) -> Option<Day> {
    let (golden, century) = (year % 19, year / 100);
    let moon = (century - century / 4 - (8 * century + 13) / 25 + 19 * golden + 15) % 30;
    let full_moon = moon - i32::from(moon == 29 || (moon == 28 && golden > 10));
    let full_moon = Day::new(year, 3, 21)?.plus_days(full_moon);
    Some(full_moon.plus_days(7 - (full_moon.weekday() % 7).cast_signed()))
}

#[cfg(test)]
mod tests {
    use quickcheck::{Gen, QuickCheck};

    use super::*;
    use crate::spec::Catalog;

    fn croatia() -> Market {
        Catalog::embedded().markets().find(|market| market.id == "hr").unwrap().clone()
    }

    fn convert(amount: Money, from: &str, to: &str) -> Money {
        static MARKET: std::sync::LazyLock<Market> = std::sync::LazyLock::new(croatia);
        MARKET.convert(amount, from.parse().unwrap(), to.parse().unwrap(), 2)
    }

    #[test]
    fn easter_falls_where_the_almanac_has_it() {
        let dates = [2011, 2016, 2019, 2024, 2038, 2049].map(|year| easter_sunday(year).unwrap().to_string());
        assert_eq!(
            dates,
            ["2011-04-24", "2016-03-27", "2019-04-21", "2024-03-31", "2038-04-25", "2049-04-18"]
        );
    }

    #[test]
    fn holidays_follow_the_law_of_their_year() {
        let market = croatia();
        let days = ["2019-06-25", "2020-06-25", "2019-11-18", "2020-11-18", "2016-05-26", "2016-05-28"];
        let working = days.map(|day| market.is_working_day(day.parse().unwrap()));
        assert_eq!(working, [false, true, true, false, false, false]);
    }

    #[test]
    fn a_thousand_kuna_are_132_72_euros() {
        assert_eq!(convert(Money::from_cents(100_000), "HRK", "EUR"), Money::from_cents(13_272));
    }

    #[test]
    fn euros_survive_a_trip_through_kuna() {
        fn law(cents: i32) -> bool {
            let euros = Money::from_cents(cents.into());
            convert(convert(euros, "EUR", "HRK"), "HRK", "EUR") == euros
        }
        QuickCheck::new().rng(Gen::from_size_and_seed(100, 7)).tests(2000).quickcheck(law as fn(i32) -> bool);
    }
}
