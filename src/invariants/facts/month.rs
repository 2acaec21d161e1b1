//! One period of the contract, with its bill.

use super::{MonthUsage, ObservedContract, Rises};
use crate::domain::{Bill, Currency, Day, LineKind, Money, Period, Share};
use crate::invariants::range::Range;
use crate::spec::{Price, Proration, Tariff};

pub struct Month<'a> {
    pub period: Period,
    pub first_day: Day,
    pub last_day: Day,
    pub currency: Currency,
    /// The last plan in force.
    pub tariff: Tariff<'a>,
    pub rises: Rises<'a>,
    /// False before the history's `from`, where there is neither a bill nor a notice.
    pub is_billed: bool,
    /// Whether the plans in force and the lines' days settle its fees.
    pub is_regular: bool,
    /// Whether it is regular, and had that one plan throughout.
    pub has_one_plan: bool,
    /// `None` if there is none, or several, or one in another currency.
    pub bill: Option<&'a Bill>,
    /// Only for a month with one plan and some usage.
    pub usage: Option<Box<MonthUsage<'a>>>,
    /// Whether any usage may be charged on its bill.
    pub has_usage: bool,
}

impl<'a> Month<'a> {
    /// The periods of a contract through `last`.
    pub fn all(
        contract: &ObservedContract<'a>,
        bills: &'a [Bill],
        rises: Rises<'a>,
        from: Option<Day>,
        last: Period,
    ) -> Vec<Month<'a>> {
        let Some(first) = contract.start().map(|day| contract.period_of(day)) else { return Vec::new() };
        let last = contract
            .end
            .filter(|_| !contract.is_outlasted)
            .map_or(last, |end| contract.period_of(end).min(last));
        let month = |period: Period| {
            let mut plans = contract.plans_in(period).map(|(tariff, ..)| tariff);
            let (opening, closing) = (plans.next()?, plans.last());
            let (first_day, is_regular) = (period.first_day(), !contract.irregular.contains(&period));
            // A change on the first day may follow some usage of that day.
            let changed_on_first = || {
                let mut changes = contract.accepted().skip(1).filter(|request| request.target.is_some());
                changes.any(|change| change.day == first_day && change.tariff != opening)
            };
            let has_own_plan = contract.lines.iter().any(|line| {
                line.plan_beside(opening) != opening
                    && line.days_within(first_day, period.last_day()).is_some()
            });
            let is_over = contract.end.is_some_and(|end| end < first_day);
            Some(Month {
                period,
                first_day,
                last_day: period.last_day(),
                currency: opening.market.currency_on(first_day),
                tariff: closing.unwrap_or(opening),
                is_billed: from.is_none_or(|from| from <= period.last_day()),
                rises,
                is_regular,
                has_one_plan: is_regular
                    && closing.is_none()
                    && !changed_on_first()
                    && !has_own_plan
                    && !is_over,
                bill: None,
                usage: None,
                has_usage: false,
            })
        };
        let mut months: Vec<Month<'a>> = first.through(last).map_while(month).collect();
        let mut seen = vec![false; months.len()];
        for bill in bills {
            let Ok(place) = usize::try_from(bill.period.months_since(first.name())) else { continue };
            if let Some(month) = months.get_mut(place).filter(|month| month.is_billed) {
                let is_usable = !seen[place] && bill.currency.is_none_or(|given| given == month.currency);
                (month.bill, seen[place]) = (is_usable.then_some(bill), true);
            }
        }
        months
    }

    /// One kind's sum, if the bill has lines.
    pub fn sum(&self, kind: LineKind) -> Option<Money> {
        let bill = self.bill?;
        let is_bare = bill.lines.as_ref()?.is_empty() && !bill.total.is_zero();
        bill.sum(kind).filter(|_| !is_bare)
    }

    /// With the rises that it has had.
    pub fn listed(&self, tariff: Tariff<'_>, price: Price) -> Option<Range> {
        listed(
            tariff,
            price,
            (self.first_day, self.last_day),
            self.currency,
            Some((self.rises, self.first_day)),
        )
    }

    /// The part of a month's fee that is due for the days from `first` to `last`.
    pub fn part(&self, contract: &ObservedContract<'_>, fee: Range, first: Day, last: Day) -> Range {
        let days = self.last_day.days_since(self.first_day).unsigned_abs() + 1;
        let served = contract.days_served(first, last);
        if served == days {
            return fee;
        }
        let by_days = fee.map(|fee| fee.share(Share::of(served, days)));
        match self.tariff.readings.proration {
            Proration::FullFee => by_days.or(fee),
            Proration::ByDays => by_days,
        }
    }
}

/// A price over some days, with any rises through a day. The terms do not say which figure holds when it
/// changes among them.
pub fn listed(
    tariff: Tariff<'_>,
    price: Price,
    (first, last): (Day, Day),
    currency: Currency,
    rises: Option<(Rises<'_>, Day)>,
) -> Option<Range> {
    let on =
        |day| {
            let listed = (tariff.price(price, day, currency)?, tariff.price_start(price, day)?);
            let rises = rises.filter(|_| !tariff.terms.rises.is_empty()).zip(kind_at_home(price));
            Some(Range::exactly(rises.map_or(listed.0, |((rises, through), kind)| {
                rises.on(tariff, kind, listed, through, currency)
            })))
        };
    let closing = on(last)?;
    if tariff.price_start(price, last)? <= first {
        return Some(closing);
    }
    let changes = tariff.price_changes().filter(|day| (first..last).contains(day));
    Some(changes.chain([first]).map(|day| on(day).unwrap_or_default()).fold(closing, Range::or))
}

/// The kind of line that a price goes to, if it can rise.
fn kind_at_home(price: Price) -> Option<LineKind> {
    Some(match price {
        Price::MonthlyFee | Price::MemberFee => LineKind::MonthlyFee,
        Price::MinimumSpend => LineKind::MinimumSpend,
        Price::AccessFee => LineKind::AccessFee,
        Price::CallSetup => LineKind::CallSetup,
        Price::DataMb => LineKind::Data,
        _ if (Price::CallMinute..=Price::InternationalEeaMinute).contains(&price) => LineKind::Calls,
        _ if (Price::Sms..=Price::InternationalSms).contains(&price) => LineKind::Sms,
        _ => return None,
    })
}
