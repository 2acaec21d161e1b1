//! What one period costs, line by line.

use rust_decimal::Decimal;

use super::calendar::Days;
use super::errors::Error;
use super::subscribers::Subscription;
use super::tariff::{Plan, PriceList, cents, raised, rounded};
use super::usage::{Record, Service};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    MonthlyFee,
    AccessFee,
    Setup,
    Calls,
    Sms,
    ExitFee,
    Refund,
    Goodwill,
}

#[derive(Clone, Debug)]
pub struct Charge {
    pub kind: Kind,
    /// Empty on a line for the whole account.
    pub number: String,
    /// What the line's text names: a plan, or the invoice that is refunded.
    pub about: String,
    pub gross: Decimal,
}

impl Charge {
    pub fn new(kind: Kind, number: &str, gross: Decimal) -> Charge {
        Charge { kind, number: number.to_owned(), about: String::new(), gross }
    }
}

fn by_days(monthly: Decimal, days: Days, period: Days) -> Decimal {
    monthly * Decimal::from(days.count()) / Decimal::from(period.count())
}

/// The fees of the periods after the one of the exit, up to the commitment's last day.
pub fn remaining_fees(plan: Plan, commitment: Days, exit_period: Days, cycle_day: i32) -> Decimal {
    let rest = Days { first: exit_period.last + 1, last: commitment.last };
    let fee = |period| by_days(cents(plan.fee), rest.shared_with(period), period);
    rest.periods(cycle_day).into_iter().map(fee).sum()
}

pub struct Billing<'a> {
    pub prices: &'a PriceList,
    pub cycle_day: i32,
    pub period: Days,
    pub error: Option<Error>,
}

impl Billing<'_> {
    /// Exact amounts: see `to_cents`.
    pub fn charges(&self, subscription: &Subscription, rated: &[Record]) -> Vec<Charge> {
        let mut charges = Vec::new();
        for (place, line) in subscription.lines.iter().enumerate() {
            let days = match self.error {
                Some(Error::BilledAfterExit | Error::PartPeriodBilledWhole) => self.period,
                _ => line.days_in(self.period),
            };
            if place == 0 || self.error == Some(Error::FamilyFeePerLine) {
                charges.extend(self.monthly_fees(subscription, &line.number, days));
            }
            let access =
                if self.error == Some(Error::WrongAccessFee) { 199 } else { subscription.plan.terms.access };
            let own = || rated.iter().filter(|record| record.number == line.number);
            let sum = |sms| own().filter(|r| (r.service == Service::Sms) == sms).map(|r| r.charge).sum();
            let amounts = [
                (Kind::AccessFee, by_days(cents(access), days, self.period)),
                (Kind::Setup, own().map(|record| record.setup).sum()),
                (Kind::Calls, sum(false)),
                (Kind::Sms, sum(true)),
            ];
            charges.extend(amounts.map(|(kind, gross)| Charge::new(kind, &line.number, gross)));
        }
        charges.extend(self.exit_fee(subscription));
        charges
    }

    fn monthly_fees(&self, subscription: &Subscription, number: &str, days: Days) -> Vec<Charge> {
        let mut sums: Vec<(Plan, Decimal)> = Vec::new();
        for day in days.each() {
            let old_plan = self.error == Some(Error::OldPlanStillBilled);
            let plan = if old_plan { subscription.plan } else { subscription.plan_on(day) };
            let lawful = self.prices.fee(plan, day, self.period);
            let fee = match self.error {
                Some(Error::IndexedAboveInflation) => {
                    raised(cents(plan.fee), self.prices.ceiling_per_mille + 15)
                }
                Some(Error::LoneRise) => raised(lawful, 22),
                Some(Error::VatTwice) => raised(lawful, 250),
                _ => lawful,
            };
            match sums.last_mut() {
                Some((last, sum)) if *last == plan => *sum += fee,
                _ => sums.push((plan, fee)),
            }
        }
        let charge = |(plan, sum): (Plan, Decimal)| Charge {
            about: plan.name.to_owned(),
            ..Charge::new(Kind::MonthlyFee, number, sum / Decimal::from(self.period.count()))
        };
        sums.into_iter().map(charge).collect()
    }

    fn exit_fee(&self, subscription: &Subscription) -> Option<Charge> {
        let (lead, commitment) = (&subscription.lines[0], subscription.commitment?);
        lead.end.filter(|end| self.period.holds(*end))?;
        let remaining = remaining_fees(subscription.plan, commitment.days, self.period, self.cycle_day);
        let lesser = remaining.min(cents(commitment.discount));
        let fee = if self.error == Some(Error::ExitFeeNotLesser) { remaining } else { lesser };
        Some(Charge::new(Kind::ExitFee, &lead.number, fee))
    }
}

/// Rounds each kind's sum once. Its lines take the cents that make up that sum.
pub fn to_cents(mut charges: Vec<Charge>, per_number: bool) -> Vec<Charge> {
    charges.retain(|charge| !charge.gross.is_zero());
    charges.sort_by_key(|charge| charge.kind);
    let mut lines = Vec::new();
    for of_kind in charges.chunk_by(|a, b| a.kind == b.kind) {
        // Thirds that add up to a half cent must round as the half cent does.
        let sum =
            |some: &[Charge]| rounded(some.iter().map(|charge| charge.gross).sum::<Decimal>().round_dp(12));
        if per_number {
            for (place, charge) in of_kind.iter().enumerate() {
                lines.push(Charge {
                    gross: sum(&of_kind[..=place]) - sum(&of_kind[..place]),
                    ..charge.clone()
                });
            }
        } else {
            lines.push(Charge::new(of_kind[0].kind, "", sum(of_kind)));
        }
    }
    lines
}
