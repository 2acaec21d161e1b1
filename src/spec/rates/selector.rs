//! Which records a rate or a cap is about.

use std::ops::RangeInclusive;

use crate::domain::{Country, Day, Destination, Network, PhoneNumber, Roaming, Service, Usage};

/// Who is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Party {
    Class(Destination),
    Network(Network),
    Prefix(PhoneNumber),
}

/// Where the line is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Area {
    Home,
    /// Wherever home prices do not hold.
    Abroad,
    Anywhere,
    Zone(Roaming),
    Country(Country),
}

/// An empty list sets no condition. Each entry holds on its days.
#[derive(Clone, Debug)]
pub struct Selector {
    pub services: Vec<Service>,
    pub to: Vec<(Party, RangeInclusive<Day>)>,
    pub areas: Vec<(Area, RangeInclusive<Day>)>,
    /// As it was written.
    pub words: String,
}

impl Party {
    /// A class takes in the narrower ones, as a price of the list does.
    fn has(self, usage: &Usage) -> bool {
        use Destination::*;
        match self {
            Party::Class(National) => usage.to.is_national(),
            Party::Class(OnNet) => matches!(usage.to, OnNet | Group),
            Party::Class(International) => matches!(usage.to, International | InternationalEea),
            Party::Class(class) => usage.to == class,
            Party::Network(network) => usage.network == Some(network),
            Party::Prefix(prefix) => usage.number.is_some_and(|number| number.starts_with(prefix)),
        }
    }
}

impl Selector {
    /// Whether the service and the place fit. A record that has home prices abroad fits only its own
    /// zone or country here; ask again with [`Usage::as_at_home`] for the rest.
    #[inline]
    pub fn has_service_and_place(&self, usage: &Usage, has_home_prices: bool, day: Day) -> bool {
        let is_there = |(area, days): &(Area, RangeInclusive<Day>)| {
            days.contains(&day)
                && match (*area, usage.roaming) {
                    (Area::Home | Area::Anywhere, None) => true,
                    (Area::Abroad | Area::Anywhere, Some(_)) => !has_home_prices,
                    (Area::Zone(zone), Some(own)) => zone == own,
                    (Area::Country(country), _) => usage.country == Some(country),
                    _ => false,
                }
        };
        (self.services.is_empty() || self.services.contains(&usage.service))
            && self.areas.iter().any(is_there)
    }

    /// How many digits of the number fit: none for a class. `None` if the party does not fit.
    pub fn digits_matched(&self, usage: &Usage, day: Day) -> Option<u32> {
        let fitting = self
            .to
            .iter()
            .filter(|(party, days)| usage.is_dialled() && days.contains(&day) && party.has(usage));
        let digits =
            fitting.map(|(party, _)| if let Party::Prefix(prefix) = party { prefix.length() } else { 0 });
        digits.max().or(self.to.is_empty().then_some(0))
    }

    pub fn covers(&self, usage: &Usage, has_home_prices: bool, day: Day) -> bool {
        let fits = |usage: &Usage| {
            self.has_service_and_place(usage, has_home_prices, day)
                && self.digits_matched(usage, day).is_some()
        };
        fits(usage) || (has_home_prices && fits(&usage.as_at_home()))
    }

    /// Whether it asks for a number, a network or a country that the record does not tell.
    pub fn asks_more_than(
        &self,
        usage: &Usage,
        class_of: impl Fn(PhoneNumber) -> Option<Destination>,
    ) -> bool {
        let is_untold = |(party, _): &(Party, _)| match *party {
            _ if usage.number.is_some() || !usage.is_dialled() => false,
            Party::Class(_) => false,
            Party::Network(_) => usage.to.is_national() && usage.network.is_none(),
            Party::Prefix(prefix) => class_of(prefix)
                .is_none_or(|class| class == usage.to || (class.is_national() && usage.to.is_national())),
        };
        let names_country = self.areas.iter().any(|(area, _)| matches!(area, Area::Country(_)));
        (self.services.is_empty() || self.services.contains(&usage.service))
            && (self.to.iter().any(is_untold)
                || (names_country && usage.roaming.is_some() && usage.country.is_none()))
    }
}
