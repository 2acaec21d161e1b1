//! One plan's rates and caps, indexed for lookup.

use std::ops::RangeInclusive;

use foldhash::HashMap;

use super::band::Band;
use super::figures::{Increment, Volume};
use super::selector::{Area, Party, Selector};
use super::sheet::AtCap;
use crate::domain::{Day, Destination, Moment, PhoneNumber, RuleId, Usage};
use crate::spec::series::Series;
use crate::spec::{Bucket, Market};

#[derive(Clone, Debug, Default)]
pub struct RateTable {
    pub rates: Vec<Rate>,
    pub caps: Vec<Cap>,
    /// Numbers that count as another class than the number plan says, longest prefix first.
    pub reclassed: Vec<(PhoneNumber, RangeInclusive<Day>, Destination)>,
    /// The rates of each prefix, in order, with the days on which it is theirs.
    by_prefix: HashMap<PhoneNumber, Vec<(usize, RangeInclusive<Day>)>>,
    /// Those of the prefixes, longest first.
    lengths: Vec<u32>,
    /// The rates that can fit without a prefix, each with only those of its parties.
    by_class: Vec<(usize, Selector)>,
}

#[derive(Clone, Debug)]
pub struct Rate {
    pub selector: Selector,
    pub band: Option<Band>,
    pub days: RangeInclusive<Day>,
    /// `None` leaves the price to the list's own key, unless [`Rate::is_flat`].
    pub price: Option<Series>,
    pub per: Option<Volume>,
    pub per_call: Option<Series>,
    pub increment: Option<Increment>,
    pub free_up_to: u64,
    pub free_first: u64,
    pub draws: Draws,
    pub pass: Option<Pass>,
    pub rule: Option<RuleId>,
}

/// The allowance that a rate draws on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Draws {
    Usual,
    Nothing,
    Kind(Bucket),
    Named(String),
}

#[derive(Clone, Debug)]
pub struct Pass {
    pub name: String,
    pub price: Series,
    pub hours: Option<u32>,
    pub includes: Option<Volume>,
}

#[derive(Clone, Debug)]
pub struct Cap {
    /// Its words are the cap's name, so the same cap of another plan goes on counting.
    pub selector: Selector,
    pub amount: Series,
    pub then: AtCap,
    pub warn_at: Vec<Series>,
    pub rule: Option<RuleId>,
}

impl Rate {
    /// Whether its length costs nothing.
    pub fn is_flat(&self) -> bool {
        self.price.is_none() && (self.per_call.is_some() || self.pass.is_some())
    }

    /// Whether all but the party and the band fit.
    #[inline]
    pub fn is_open_to(&self, usage: &Usage, has_home_prices: bool, day: Day) -> bool {
        let is_named_only = match usage.to {
            Destination::Free => true,
            Destination::Special => usage.roaming.is_none() || has_home_prices,
            _ => false,
        };
        self.days.contains(&day)
            && self.selector.has_service_and_place(usage, has_home_prices, day)
            && !(is_named_only && usage.is_dialled() && self.selector.to.is_empty())
    }
}

impl RateTable {
    pub(super) fn new(
        rates: Vec<Rate>,
        caps: Vec<Cap>,
        mut reclassed: Vec<(PhoneNumber, RangeInclusive<Day>, Destination)>,
    ) -> RateTable {
        reclassed.sort_by_key(|(prefix, ..)| std::cmp::Reverse(prefix.length()));
        let mut table = RateTable { rates, caps, reclassed, ..RateTable::default() };
        table.index();
        table
    }

    pub(in crate::spec) fn index(&mut self) {
        (self.by_prefix, self.by_class) = Default::default();
        for (place, Rate { selector, .. }) in self.rates.iter().enumerate() {
            let mut others = Selector { to: Vec::new(), ..selector.clone() };
            for (party, days) in &selector.to {
                match *party {
                    Party::Prefix(prefix) => {
                        self.by_prefix.entry(prefix).or_default().push((place, days.clone()))
                    }
                    _ => others.to.push((*party, days.clone())),
                }
            }
            self.by_class
                .extend((selector.to.is_empty() || !others.to.is_empty()).then_some((place, others)));
        }
        let has_length = |length: &u32| self.by_prefix.keys().any(|prefix| prefix.length() == *length);
        self.lengths = (0..=PhoneNumber::MOST_DIGITS).rev().filter(has_length).collect();
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.rates.is_empty() & self.caps.is_empty() & self.reclassed.is_empty()
    }

    pub fn selectors(&self) -> impl Iterator<Item = &Selector> + Clone {
        self.rates.iter().map(|rate| &rate.selector).chain(self.caps.iter().map(|cap| &cap.selector))
    }

    /// Whether something in it goes by a number's digits or network.
    pub fn needs_numbers(&self) -> bool {
        let mut parties = self.selectors().flat_map(|selector| &selector.to);
        !self.reclassed.is_empty() || parties.any(|(party, _)| !matches!(party, Party::Class(_)))
    }

    pub fn needs_countries(&self) -> bool {
        self.selectors()
            .flat_map(|selector| &selector.areas)
            .any(|(area, _)| matches!(area, Area::Country(_)))
    }

    /// The record with the class that the price list gives its number. A member's stays in the group.
    #[inline]
    pub fn reclassified(&self, usage: &Usage, day: Day) -> Usage {
        let number = usage.number.filter(|_| usage.to != Destination::Group);
        let is_its = |(prefix, days, _): &&(_, RangeInclusive<Day>, _)| {
            number.is_some_and(|number| number.starts_with(*prefix)) && days.contains(&day)
        };
        Usage { to: self.reclassed.iter().find(is_its).map_or(usage.to, |&(.., class)| class), ..*usage }
    }

    /// The rate of a record. Abroad at home prices, a rate for that place comes before those of home.
    #[inline]
    pub fn find(&self, usage: &Usage, has_home_prices: bool, at: Moment, market: &Market) -> Option<&Rate> {
        let in_place = |usage: &Usage| self.find_in_place(usage, has_home_prices, at, market);
        in_place(usage).or_else(|| has_home_prices.then(|| in_place(&usage.as_at_home()))?)
    }

    fn find_in_place(
        &self,
        usage: &Usage,
        has_home_prices: bool,
        at: Moment,
        market: &Market,
    ) -> Option<&Rate> {
        let day = at.day();
        let fits = |rate: &&Rate| {
            rate.is_open_to(usage, has_home_prices, day)
                && rate.band.as_ref().is_none_or(|band| band.contains(at, market))
        };
        if let Some(number) = usage.number.filter(|_| usage.is_dialled()) {
            for &length in self.lengths.iter().filter(|&&length| length <= number.length()) {
                let listed = self.by_prefix.get(&number.prefix(length)).into_iter().flatten();
                let found = listed
                    .filter(|(_, days)| days.contains(&day))
                    .map(|(place, _)| &self.rates[*place])
                    .find(fits);
                if found.is_some() {
                    return found;
                }
            }
        }
        let by_class =
            self.by_class.iter().filter(|(_, selector)| selector.digits_matched(usage, day).is_some());
        by_class.map(|(place, _)| &self.rates[*place]).find(fits)
    }

    /// Whether a record could cost something else if it told its number, network or country.
    pub fn asks_more_than(&self, usage: &Usage, day: Day, market: &Market) -> bool {
        let class_of = |prefix: PhoneNumber| {
            let sample = if prefix.is_short() {
                format!("{:0<4}", prefix.to_string())
            } else {
                format!("{:0<13}", prefix.to_string())
            };
            market.numbers.classify(&sample, day).ok().map(|dialled| dialled.to)
        };
        self.selectors().any(|selector| selector.asks_more_than(usage, class_of))
    }

    /// The days on which a rate, a price, a cap or a zone starts or stops.
    pub fn changes(&self) -> impl Iterator<Item = Day> {
        let of_selectors = self.selectors().flat_map(|selector| {
            selector.to.iter().map(|(_, days)| days).chain(selector.areas.iter().map(|(_, days)| days))
        });
        let spans = of_selectors.chain(self.rates.iter().map(|rate| &rate.days));
        let edges = spans.flat_map(|days| [*days.start(), days.end().plus_days(1)]);
        let prices = self.rates.iter().flat_map(|rate| {
            rate.price.iter().chain(&rate.per_call).chain(rate.pass.iter().map(|pass| &pass.price))
        });
        let starts = prices
            .chain(self.caps.iter().map(|cap| &cap.amount))
            .flat_map(Series::steps)
            .map(|step| step.from);
        edges.chain(starts).filter(|&day| Day::EARLIEST < day && day <= Day::LATEST)
    }
}
