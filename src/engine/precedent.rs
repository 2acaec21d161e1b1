//! Rates a call or message by an earlier one that the same rules decided.
//!
//! Most of a month's records differ only in length. A precedent holds what the full rating looked up
//! for one of them, and serves until a request, a dated change or the allowance's end comes between.

use super::Rated;
use super::contract::Contract;
use super::month::as_recorded;
use super::usage::Measured;
use crate::domain::{Citations, Day, Destination, Money, Service, Share, Usage, round_up_to_unit};
use crate::spec::{AllowanceRounding, Bucket, Bundle};

pub struct Precedent<'c> {
    subject: (usize, Service, Destination),
    last_day: Day,
    /// A record this long is cut off, which is for another rule.
    too_long: u64,
    unit: u64,
    basis: Basis,
    rated: Rated<'c>,
    citations: Citations,
}

#[derive(Clone, Copy)]
enum Basis {
    /// It draws on an allowance of this size, and leaves some.
    Included(Bucket, u64),
    /// All of it is charged, at this price for so many seconds or messages.
    Charged(Money, u64),
}

fn is_plain(usage: &Usage) -> bool {
    usage.roaming.is_none() && !usage.unlisted_country && usage.quantity > 0
}

impl<'c> Contract<'c> {
    /// `None` if the record needs the full rating. An explanation always does.
    #[inline(always)]
    pub fn rate_by_precedent(&mut self, line: usize, usage: &Usage) -> Option<Rated<'c>> {
        let subject = (line, usage.service, usage.to);
        let place = self.month.precedents.iter().position(|precedent| precedent.subject == subject)?;
        let Precedent { last_day, too_long, unit, basis, mut rated, .. } = self.month.precedents[place];
        if !is_plain(usage)
            | (usage.quantity >= too_long)
            | (self.today > last_day)
            | self.setting.options.explain
        {
            return None;
        }
        let quantity = round_up_to_unit(usage.quantity, unit);
        let amount = match basis {
            Basis::Included(bucket, size) => {
                self.meter(line, bucket).draw_short_of(size, bucket, quantity).then_some(Money::ZERO)?
            }
            Basis::Charged(price, per) => {
                as_recorded(price.share(Share::of(quantity, per)), rated.tariff.readings)
            }
        };
        rated.cost = amount + rated.setup;
        self.coverage.cite_again(&self.month.precedents[place].citations);
        self.post(line, usage, amount, &rated);
        Some(rated)
    }

    /// Follows a full rating, before its cost is put on the bill.
    pub fn set_precedent(
        &mut self,
        line: usize,
        usage: &Usage,
        measured: &Measured<'c>,
        price: Money,
        rated: &Rated<'c>,
    ) {
        let (tariff, subject) = (rated.tariff, (line, usage.service, usage.to));
        let too_long = tariff.terms.usage.call_cap.as_ref().map_or(u64::MAX, |cap| cap.seconds.into());
        let is_settled = self.end.or(self.lines[line].left).is_none() && self.month.outgoing.is_none();
        let is_simple = usage.service != Service::Data && tariff.readings.bundle == Bundle::Separate;
        if !(is_settled && is_simple && is_plain(usage) && usage.quantity < too_long) {
            return;
        }
        let is_exact = tariff.readings.allowance_rounding == AllowanceRounding::Exact;
        let (basis, unit) = match measured.balance {
            Some(balance) if measured.wanted < balance.in_plan => {
                let used = self.meter(line, balance.bucket).used(balance.bucket);
                let size = (balance.in_plan - measured.wanted).saturating_add(used);
                (Basis::Included(balance.bucket, size), if is_exact { 1 } else { measured.unit })
            }
            _ if measured.covered > 0 => return,
            _ => (Basis::Charged(price, Self::priced_per(usage.service, tariff)), measured.unit),
        };
        let Some(citations) = self.coverage.since_mark() else { return };
        let changes = tariff.price_changes().chain(tariff.plan.allowance_changes());
        let next_change = changes.filter(|&day| day > self.today).min();
        let last_day = next_change.map_or(self.month.last_day, |day| day.plus_days(-1));
        self.month.precedents.retain(|precedent| precedent.subject != subject);
        self.month.precedents.push(Precedent {
            subject,
            last_day,
            too_long,
            unit,
            basis,
            rated: *rated,
            citations,
        });
    }
}
