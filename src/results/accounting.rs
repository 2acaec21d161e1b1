//! What became of everything that an audit was given.

use std::collections::BTreeSet;

use rust_decimal::{Decimal, RoundingStrategy};
use serde::{Deserialize, Serialize};

use super::Amounts;
use crate::domain::{Currency, Location, Money, Percent};

const EXAMPLES: usize = 3;

/// `given` is counted as the files are read and the others as accounts are judged, so their sum is a check.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Split<T> {
    pub given: T,
    pub agreed: T,
    pub wrong: T,
    pub not_compared: T,
}

impl<T> Split<T> {
    fn merge(&mut self, other: &Self, add: impl Fn(&mut T, &T)) {
        add(&mut self.given, &other.given);
        add(&mut self.agreed, &other.agreed);
        add(&mut self.wrong, &other.wrong);
        add(&mut self.not_compared, &other.not_compared);
    }

    pub fn compared(&mut self, is_wrong: bool) -> &mut T {
        if is_wrong { &mut self.wrong } else { &mut self.agreed }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Accounting {
    pub accounts: Split<u64>,
    pub records: Split<u64>,
    /// Invoices, credit notes and the bills of outcomes.
    pub bills: Split<u64>,
    /// The records' costs.
    pub rated: Split<Amounts>,
    /// The bills' totals. Credits are negative.
    pub billed: Split<Amounts>,
}

impl Accounting {
    pub fn merge(&mut self, other: &Accounting) {
        let add = |sum: &mut u64, more: &u64| *sum += more;
        self.accounts.merge(&other.accounts, add);
        self.records.merge(&other.records, add);
        self.bills.merge(&other.bills, add);
        self.rated.merge(&other.rated, Amounts::merge);
        self.billed.merge(&other.billed, Amounts::merge);
    }

    /// The first thing of which less or more was judged than was given.
    pub fn imbalance(&self) -> Option<&'static str> {
        let adds_up = |it: &Split<u64>| it.given == it.agreed + it.wrong + it.not_compared;
        let Split { given, agreed, wrong, not_compared } = &self.billed;
        let is_whole = |&currency: &Currency| {
            given.get(currency) == agreed.get(currency) + wrong.get(currency) + not_compared.get(currency)
        };
        let checks = [
            ("accounts", adds_up(&self.accounts)),
            ("records", adds_up(&self.records)),
            ("bills", adds_up(&self.bills)),
            ("billed amounts", given.0.keys().all(is_whole)),
        ];
        checks.into_iter().find(|(_, holds)| !holds).map(|(what, _)| what)
    }

    /// The money that the verdict is about: that of the bills, or of the records if no bills were given.
    pub fn money(&self) -> &Split<Amounts> {
        if self.bills.given > 0 { &self.billed } else { &self.rated }
    }
}

/// Something that was given and not compared, for one reason.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Unchecked {
    pub reason: String,
    pub count: u64,
    pub amount: Amounts,
    /// The first few places.
    pub examples: BTreeSet<Location>,
}

impl Unchecked {
    pub fn add(&mut self, money: Option<(Currency, Money)>, place: impl FnOnce() -> Option<Location>) {
        self.count += 1;
        money.into_iter().for_each(|(currency, amount)| self.amount.add(currency, amount));
        self.list(place());
    }

    pub fn merge(&mut self, other: Unchecked) {
        self.count += other.count;
        self.amount.merge(&other.amount);
        self.list(other.examples);
    }

    fn list(&mut self, places: impl IntoIterator<Item = Location>) {
        self.examples.extend(places);
        while self.examples.len() > EXAMPLES {
            self.examples.pop_last();
        }
    }
}

impl Split<Amounts> {
    /// Whether there was money, and all of it was set aside.
    pub fn is_none_compared(&self) -> bool {
        let is_nothing = |sum: &Amounts| sum.0.values().all(|amount| amount.is_zero());
        is_nothing(&self.agreed) && is_nothing(&self.wrong) && !is_nothing(&self.not_compared)
    }

    /// In the currency where it is least, rounded down so that nearly all is never shown as all.
    pub fn share_compared(&self) -> Option<Percent> {
        let in_currency = |&currency: &Currency| {
            let compared = (self.agreed.get(currency) + self.wrong.get(currency)).abs().decimal();
            let all = compared + self.not_compared.get(currency).abs().decimal();
            let share = compared.checked_mul(Decimal::ONE_HUNDRED)?.checked_div(all)?;
            Some(Percent(share.round_dp_with_strategy(1, RoundingStrategy::ToZero)))
        };
        self.given.0.keys().filter_map(in_currency).min()
    }
}

/// How well a cause is borne out, in accounts.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Support {
    pub explained: u64,
    /// Those with differences of the same sort, explained or not. Zero for a cause that is read off the amounts.
    pub alike: u64,
    /// Those of a sample that would have been billed otherwise if it held.
    pub contradicted: u64,
    /// For a reading, the known faults that give the very same bills.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub rivals: BTreeSet<String>,
}

impl Support {
    pub fn merge(&mut self, other: Support) {
        self.explained += other.explained;
        self.alike += other.alike;
        self.contradicted += other.contradicted;
        self.rivals.extend(other.rivals);
    }
}
