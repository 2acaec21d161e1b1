//! All that the operator hands over, and the truth about it.

use rust_decimal::Decimal;

use super::billing::{Billing, to_cents};
use super::calendar::Days;
use super::documents::{self, Document};
use super::errors::Error;
use super::population::Population;
use super::random::Random;
use super::rating::rated;
use super::shape::{Layout, Shape};
use super::subscribers::Account;
use super::tariff::{PriceList, cents};
use super::usage::{self, Record};

/// One error in one period.
#[derive(Clone, Debug)]
pub struct Truth {
    pub account: String,
    pub error: Error,
    pub period: Days,
    /// With VAT, and negative if the customer gained.
    pub overcharge: Decimal,
    /// Whether the export shows all of it.
    pub shown: bool,
}

#[derive(Clone)]
pub struct Export {
    pub seed: u64,
    pub shape: Shape,
    /// Each account with its documents.
    pub accounts: Vec<(Account, Vec<Document>)>,
    /// Those of the window and the strays, in time order.
    pub records: Vec<Record>,
    pub truth: Vec<Truth>,
}

/// For each period, each subscription's unrated records.
type Usage = Vec<(Days, Vec<Vec<Record>>)>;

fn drawn_usage(random: &mut Random, account: &Account, window: Days) -> Usage {
    let of_period = |period| {
        (
            period,
            account
                .subscriptions
                .iter()
                .map(|subscription| usage::drawn(random, subscription, period))
                .collect(),
        )
    };
    window.periods(account.cycle_day).into_iter().map(of_period).collect()
}

fn billed(account: &Account, usage: &Usage, shape: &Shape) -> (Vec<Record>, Vec<Document>) {
    let prices = &PriceList::new(shape.rise, shape.window);
    let (mut records, mut bills) = (Vec::new(), Vec::new());
    for (period, by_subscription) in usage {
        let error = account.error_in(*period);
        let billing = Billing { prices, cycle_day: account.cycle_day, period: *period, error };
        let mut charges = Vec::new();
        for (subscription, unrated) in account.subscriptions.iter().zip(by_subscription) {
            let rated = rated(subscription, unrated, error);
            charges.extend(billing.charges(subscription, &rated));
            records.extend(rated);
        }
        bills.push((*period, to_cents(charges, shape.lines_per_number)));
    }
    (records, documents::issued(account, shape, bills))
}

/// What a period's documents ask for, beyond the balance that was still open.
fn asked(documents: &[Document], period: Days) -> Decimal {
    let figures =
        documents.iter().filter(|document| document.period == period).map(|document| &document.figures);
    figures.map(|figures| figures.amount_due - figures.prior_balance + figures.payments).sum()
}

/// Bills the same usage again without the error.
fn truth(account: &Account, usage: &Usage, shape: &Shape, documents: &[Document]) -> Vec<Truth> {
    let Some((error, _)) = account.error else { return Vec::new() };
    let (_, right) = billed(&Account { error: None, ..account.clone() }, usage, shape);
    let on_lines = error.is_in_a_recurring_fee() && shape.layout != Layout::TotalsOnly;
    let of_period = |&(period, _): &(Days, _)| Truth {
        account: account.id.clone(),
        error,
        period,
        overcharge: asked(documents, period) - asked(&right, period),
        shown: on_lines || shape.certain_days().covers(period),
    };
    usage.iter().map(of_period).filter(|truth| !truth.overcharge.is_zero()).collect()
}

impl Export {
    pub fn new(seed: u64, shape: Shape) -> Export {
        Export::of(seed, shape, Population::drawn(seed, shape))
    }

    pub fn of(seed: u64, shape: Shape, population: Population) -> Export {
        let Population { mut random, accounts, .. } = population;
        let mut export = Export { seed, shape, accounts: Vec::new(), records: Vec::new(), truth: Vec::new() };
        for account in accounts {
            // An error in rating needs usage that brings it out well above any rounding.
            let attempt = |_| {
                let usage = drawn_usage(&mut random, &account, shape.window);
                let (records, documents) = billed(&account, &usage, &shape);
                let truth = truth(&account, &usage, &shape, &documents);
                let clear =
                    |truth: &Truth| truth.period == account.marked && truth.overcharge.abs() >= cents(30);
                (account.error.is_none() || truth.iter().any(clear)).then_some((records, documents, truth))
            };
            let (records, documents, truth) = (0..100).find_map(attempt).expect("the error costs something");
            export.records.extend(records);
            export.truth.extend(truth);
            export.accounts.push((account, documents));
        }
        export.cut_to_window(&mut random);
        export
    }

    fn cut_to_window(&mut self, random: &mut Random) {
        let window = self.shape.window;
        // A row just outside the window could not be told from the window's own.
        let far = |record: &&Record| !window.widened(5).holds(record.day);
        let faulty = self.accounts.iter().filter(|(account, _)| account.error.is_some());
        let faulty: Vec<_> = faulty.map(|(account, _)| &account.subscriptions[0].lines[0].number).collect();
        let mut strays: Vec<_> =
            self.records.iter().filter(far).filter(|r| !faulty.contains(&&r.number)).cloned().collect();
        random.shuffle(&mut strays);
        strays.truncate(self.shape.strays);
        self.records.retain(|record| window.holds(record.day));
        self.records.extend(strays);
        self.records.sort_by_key(|record| (record.day, record.second));
    }

    pub fn documents(&self) -> impl Iterator<Item = &Document> {
        self.accounts.iter().flat_map(|(_, documents)| documents)
    }
}
