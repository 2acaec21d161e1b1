//! Usage that ends at, just under or just over what is left of an allowance, and what follows.

use rust_decimal::prelude::ToPrimitive;

use super::usage::LONG_CALL;
use crate::domain::{Destination, Roaming, Service, Usage};
use crate::generate::draft::Draft;
use crate::generate::plan_figures::unit;
use crate::spec::{Allowance, Bucket, OptionPrice, Price, Size};

/// An allowance that takes more calls than this to use up is left alone.
const MOST_CALLS: u64 = 130;
const FEW_CALLS: u64 = 3;

impl<'c> Draft<'_, 'c> {
    pub(super) fn exhaust(&mut self, bucket: Bucket) {
        let promotion = self.tariff().terms.promotion.is_some() && self.random.percent(50);
        self.aim(self.estimate.deadlines().map(|day| promotion.then_some(day)));
        let line = self.random.among(self.estimate.places(false)).unwrap_or(0);
        let sample = self.drawing_on(bucket);
        let edge = self.edge(bucket, &sample);
        self.fill(bucket, line, sample, edge);
        // What stops just short of an edge shows something only if it stays there.
        let is_short = self.estimate.used(bucket, line) < edge;
        if self.again_on.is_none() && !(is_short && self.random.percent(60)) {
            for _ in 0..self.random.pick([0, 1, 1, 2, 4]) {
                self.follow_up(bucket, line);
            }
        }
    }

    /// Takes every allowance that a few records can use up to its edge, for some months in a row.
    /// Each month is a fresh try, and shows what the one before left behind.
    pub fn sweep_allowances(&mut self) {
        self.drift();
        for month in 0..self.random.pick([1, 1, 2, 3, 6]) {
            let next = self.period().next();
            if month > 0
                && !self.visit(next.first_day().plus_days(self.random.pick([
                    0,
                    0,
                    9,
                    19,
                    next.days().cast_signed() - 1,
                ])))
            {
                return;
            }
            let line = self.random.among(self.estimate.places(false)).unwrap_or(0);
            for bucket in Bucket::ALL {
                if self.allowance(bucket).is_none_or(|allowance| matches!(allowance.amount, Size::Unlimited))
                {
                    continue;
                }
                let sample = self.drawing_on(bucket);
                let edge = self.edge(bucket, &sample);
                if sample.service != Service::Call || (month < 2 && edge <= FEW_CALLS * LONG_CALL) {
                    self.fill(bucket, line, sample, edge);
                }
            }
        }
    }

    /// Writes the records that bring a line's usage close to `edge`.
    pub(super) fn fill(&mut self, bucket: Bucket, line: usize, sample: Usage, edge: u64) {
        let random = self.random;
        let unit = unit(self.tariff(), &sample, self.today());
        let left = edge.saturating_sub(self.estimate.used(bucket, line));
        let beyond = left.saturating_add(unit * random.magnitude(20) + random.below(left / 8));
        let mut rest = random
            .pick([
                random.around(left, 1),
                random.around(left, unit),
                left.saturating_sub(unit),
                left,
                beyond,
            ])
            .clamp(1, Usage::LARGEST_QUANTITY);
        let longest = match (sample.service, &self.tariff().terms.usage.call_cap) {
            (Service::Call, Some(cap)) => u64::from(cap.seconds).max(1),
            (Service::Call, None) => LONG_CALL,
            _ => u64::MAX,
        };
        if rest / longest > MOST_CALLS || (rest / longest > MOST_CALLS / 5 && random.percent(60)) {
            rest = longest;
        }
        while rest > 0 {
            let part = if rest > unit && rest <= longest && random.percent(40) {
                (1 + random.below((rest - 1) / unit)) * unit
            } else {
                rest
            };
            let quantity = part.min(longest);
            let by = random.among(self.estimate.places(false)).filter(|_| self.estimate.is_pooled(bucket));
            self.record(by.unwrap_or(line), Usage { quantity, ..sample });
            rest -= quantity;
            let gap = if sample.service == Service::Call { quantity } else { random.magnitude(7200) };
            if rest > 0 && self.period().contains(self.zone.at(self.now.unix() + gap.cast_signed()).day()) {
                self.wait(gap);
            }
        }
    }

    fn follow_up(&mut self, bucket: Bucket, line: usize) {
        let random = self.random;
        let then = self.allowance(bucket).and_then(|allowance| allowance.then.as_ref());
        let grace = then
            .filter(|then| then.block_rule.is_some())
            .map(|then| u64::from(then.block_after_hours) * 3600);
        let mut line = line;
        match (random.below(12), grace) {
            (0..5, Some(grace)) => self.wait(random.around(grace, 1)),
            (5, _) => self.month_edge(),
            (6, _) => drop(self.go_to(self.zone.start_of(self.next_period(self.today())))),
            (7, _) => line = random.among(self.estimate.places(false)).unwrap_or(line),
            (8, _) => {
                self.pause();
                self.add_option_for(bucket, line);
            }
            (9, _) if self.mix.has(super::Move::ChangePlan) => self.request_change_now(),
            _ => self.pause(),
        }
        let sample = self.drawing_on(bucket);
        if random.percent(15) {
            self.fill(bucket, line, sample, self.edge(bucket, &sample));
        } else {
            self.record(line, Usage { quantity: self.quantity(&sample), ..sample });
        }
    }

    /// A record of no length that mostly draws on the allowance.
    pub(super) fn drawing_on(&self, bucket: Bucket) -> Usage {
        let random = self.random;
        let has_own = self.allowance(Bucket::OnNetMinutes).is_some();
        let national = if random.percent(20) { Destination::OnNet } else { Destination::National };
        let (service, to) = match bucket {
            Bucket::Minutes => (Service::Call, if has_own { Destination::National } else { national }),
            Bucket::OnNetMinutes => (Service::Call, Destination::OnNet),
            Bucket::EeaMinutes => (Service::Call, Destination::InternationalEea),
            Bucket::WorldMinutes => (Service::Call, Destination::International),
            Bucket::Sms => (Service::Sms, national),
            Bucket::Data | Bucket::RoamingData => (Service::Data, Destination::National),
        };
        let like_home = self.pool.limits.roaming
            && self.tariff().market.roam_like_home_from.is_some_and(|from| self.today() >= from);
        let roaming = match bucket {
            Bucket::RoamingData => Some(if random.percent(18) { Roaming::Satellite } else { Roaming::World }),
            Bucket::Minutes | Bucket::Sms | Bucket::Data if like_home && random.percent(12) => {
                Some(Roaming::Eea)
            }
            _ => None,
        };
        Usage {
            roaming,
            posted: (roaming.is_some() && random.percent(12)).then(|| self.posting_day()),
            unlisted_country: matches!(bucket, Bucket::WorldMinutes | Bucket::RoamingData)
                && random.percent(12),
            ..Usage::at_home(service, to, 0)
        }
    }

    fn allowance(&self, bucket: Bucket) -> Option<&'c Allowance> {
        let today = self.today();
        self.tariff().plan.allowances.iter().rfind(|allowance| {
            allowance.is_main(bucket)
                && allowance.from.is_none_or(|from| from <= today)
                && allowance.until.is_none_or(|last| today <= last)
        })
    }

    /// Mostly the allowance in force; sometimes one of another date, or with what adds to it.
    pub(super) fn edge(&self, bucket: Bucket, sample: &Usage) -> u64 {
        let (random, tariff, today) = (self.random, self.tariff(), self.today());
        let size = |size| tariff.quantity(bucket, size, today).ok().filter(|&size| size < u64::MAX);
        let dated = tariff.plan.allowances.iter().filter(|allowance| allowance.is_main(bucket));
        let other = random.among(dated).and_then(|allowance| size(allowance.amount));
        let own = self
            .allowance(bucket)
            .and_then(|allowance| size(allowance.amount))
            .filter(|_| random.percent(88));
        let fair_use = tariff
            .count(Price::EeaFairUseMb, today)
            .filter(|_| bucket == Bucket::Data && sample.roaming.is_some());
        if let Some(megabytes) = fair_use.filter(|_| random.percent(50)) {
            return megabytes.saturating_mul(tariff.readings.mega());
        }
        let typical = if sample.service == Service::Data { 1 << 40 } else { 30_000 };
        let base = own
            .or(other)
            .or_else(|| self.minimum_in_seconds(bucket))
            .unwrap_or_else(|| random.below(typical));
        let promotional = tariff.count(Price::PromoMinutes, today).filter(|_| bucket == Bucket::Minutes);
        let bought = self
            .estimate
            .options
            .iter()
            .filter_map(|option| tariff.option_count(option, option_part(bucket)?, today));
        let added = promotional.into_iter().chain(bought).filter(|_| random.percent(60)).sum();
        let blocks = self.allowance(bucket).and_then(Allowance::blocks);
        let bought = blocks
            .and_then(|it| size(it.size)?.checked_mul(random.below(u64::from(it.most.unwrap_or(3)) + 2)));
        base.saturating_add(size(Size::Count(added)).unwrap_or(0)).saturating_add(bought.unwrap_or(0))
    }

    /// The calls that spend a minimum.
    fn minimum_in_seconds(&self, bucket: Bucket) -> Option<u64> {
        let (tariff, today) = (self.tariff(), self.today());
        tariff.terms.minimum_spend.as_ref().filter(|_| bucket == Bucket::Minutes)?;
        let minute = tariff.price(Price::CallMinute, today, tariff.market.currency_on(today))?;
        self.estimate.value(tariff, today).decimal().checked_div(minute.decimal())?.to_u64()?.checked_mul(60)
    }
}

/// The part of an option that adds to an allowance.
pub(super) fn option_part(bucket: Bucket) -> Option<OptionPrice> {
    match bucket {
        Bucket::Minutes => Some(OptionPrice::Minutes),
        Bucket::Sms => Some(OptionPrice::Sms),
        Bucket::Data => Some(OptionPrice::Mb),
        Bucket::RoamingData => Some(OptionPrice::RoamingMb),
        _ => None,
    }
}
