//! The price that an account's wrong records were really charged at.

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use super::Audit;
use super::account::AuditedAccount;
use super::plain_cause::PlainCause;
use super::records::Ratings;
use super::store::Record;
use super::timeline::{Standing, Step};
use crate::domain::{Moment, Money, Rounding, Service, Share};
use crate::engine::{Account, Options, Rated};

/// A price has no more places than this.
const PRICE_PLACES: u32 = 4;

/// A price of the list, and what it is for.
type Listed = (&'static str, Money);

/// The records that paid some price of the list.
#[derive(Default)]
struct Paid {
    records: u64,
    /// For each other price that a wrong one implies, the step of each record and how many units it paid.
    wrong: BTreeMap<Money, Vec<(u64, u64)>>,
}

/// The units of one record, each at the listed price unless an allowance covers it.
struct Units {
    listed: Listed,
    all: u64,
    paid: u64,
}

impl Audit<'_> {
    /// The cause of each wrong record, by its step, that one wrong price explains together with most
    /// others that paid that price.
    pub(super) fn wrong_prices(
        &self,
        audited: &AuditedAccount,
        ratings: &Ratings,
    ) -> io::Result<BTreeMap<u64, PlainCause>> {
        let mut account = Account::new(self.catalog, audited.history(), Options::default());
        let (mut prices, mut uncertain, mut number) = (BTreeMap::<Listed, Paid>::new(), Vec::new(), 0);
        audited.timeline.walk(|step| {
            match step {
                Step::Request(_, event) => drop(account.apply(event)),
                Step::Use(at, record, standing) if standing.is_real() => {
                    let rated = account.rate(at, record.line, &record.usage, record.app).ok();
                    if let Some((rated, actual)) = rated
                        .zip(record.cost)
                        .filter(|_| standing == Standing::Exported && !ratings.is_set_aside(number))
                    {
                        let (units, is_wrong) =
                            (units_of(&mut account, at, record, &rated), ratings.misrated.has(number));
                        let mut note = |listed: Listed, units: u64| {
                            let paid = prices.entry(listed).or_default();
                            paid.records += 1;
                            let used = (listed.1 + (actual - rated.cost).share(Share::of(1u32, units)))
                                .rounded(PRICE_PLACES, Rounding::HalfUp);
                            // A net cost is rounded in its fourth place.
                            let used = if (used - used.to_cents()).abs().times(50) <= Money::from_cents(1) {
                                used.to_cents()
                            } else {
                                used
                            };
                            paid.wrong.entry(used).or_default().extend(is_wrong.then_some((number, units)));
                        };
                        match units {
                            Some(units) if ratings.range(number).is_some() => {
                                uncertain.push((number, units, actual - rated.setup))
                            }
                            units => {
                                units
                                    .filter(|units| units.paid > 0)
                                    .into_iter()
                                    .for_each(|units| note(units.listed, units.paid));
                                if rated.setup.is_positive() {
                                    note(("set-up fee", rated.setup), 1);
                                }
                            }
                        }
                    }
                }
                Step::Use(..) => {}
            }
            number += 1;
            io::Result::Ok(!self.request.is_stopped())
        })?;
        let mut causes = BTreeMap::new();
        for ((what, listed), paid) in prices {
            let Some((&used, records)) = paid.wrong.iter().max_by_key(|(_, records)| records.len()) else {
                continue;
            };
            // One unit too many on each of two like calls would look the same.
            let is_telling = records.len() > 2
                || records.iter().map(|(_, units)| units).collect::<BTreeSet<_>>().len() > 1;
            if is_telling && 2 * records.len() as u64 > paid.records && used.is_positive() {
                let is_at_that_price = |(_, units, cost): &&(u64, Units, Money)| {
                    let count = (cost.decimal() / used.decimal()).round_dp(2);
                    units.listed == (what, listed) && count.is_integer() && count <= units.all.into()
                };
                let steps = records
                    .iter()
                    .map(|(step, _)| step)
                    .chain(uncertain.iter().filter(is_at_that_price).map(|(step, ..)| step));
                causes.extend(steps.map(|&step| (step, PlainCause::WrongPrice(what, used, listed))));
            }
        }
        Ok(causes)
    }
}

fn units_of(account: &mut Account, at: Moment, record: &Record, rated: &Rated) -> Option<Units> {
    let spent = account.cost_if_spent(at, record.line, &record.usage, record.app)?;
    let count = |cost: Money| {
        u64::try_from((cost - rated.setup).decimal().checked_div(spent.unit.decimal())?.round()).ok()
    };
    let (all, paid) = (count(spent.cost)?, count(rated.cost)?);
    let what = match record.usage.service {
        Service::Call if all == record.usage.quantity.div_ceil(60) => "minute",
        Service::Sms | Service::Mms => "message",
        _ => "billing unit",
    };
    Some(Units { listed: (what, spent.unit), all, paid })
}
