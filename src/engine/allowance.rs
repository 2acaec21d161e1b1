//! What is left of an allowance, and drawing on it.

use super::BillingError;
use super::contract::Contract;
use super::days::Days;
use super::throttle::Speed;
use super::verdict::Billing;
use crate::domain::{Day, NoticeKind};
use crate::spec::{Allowance, AllowanceChange, AllowanceSharing, Bucket, Bundle, PartMonthAllowance, Tariff};

const UNLIMITED: u64 = u64::MAX;

/// One month's use by one line, or by all that share. In seconds, messages or bytes.
#[derive(Default)]
pub struct Meter {
    used: [u64; Bucket::ALL.len()],
    /// What is left of options and data blocks.
    bonus: [u64; Bucket::ALL.len()],
    promotional_used: u64,
    pub eea_bytes: u64,
    pub data_blocks: u32,
    /// The part of the data bonus that is a block's. It is drawn first.
    block_bytes: u64,
    /// What was served slowly, beyond the allowance.
    pub slowed_bytes: u64,
    pub speed: Speed,
    pub roaming_speed: Speed,
}

impl Meter {
    pub fn grant(&mut self, bucket: Bucket, quantity: u64) {
        self.bonus[bucket as usize] = self.bonus[bucket as usize].saturating_add(quantity);
    }

    pub fn grant_block(&mut self, bytes: u64) {
        self.data_blocks += 1;
        self.block_bytes = bytes;
        self.grant(Bucket::Data, bytes);
    }

    /// A block belongs to the plan that was left, and all data served counts against the new one.
    pub fn carry_to_new_plan(&mut self) {
        let data = Bucket::Data as usize;
        self.bonus[data] -= std::mem::take(&mut self.block_bytes);
        self.used[data] = self.used[data].saturating_add(std::mem::take(&mut self.slowed_bytes));
    }

    pub fn used(&self, bucket: Bucket) -> u64 {
        self.used[bucket as usize]
    }

    /// Draws on an allowance of this size, unless that would use it up.
    #[inline(always)]
    pub fn draw_short_of(&mut self, size: u64, bucket: Bucket, quantity: u64) -> bool {
        let used = self.used[bucket as usize].saturating_add(quantity);
        if used < size {
            self.used[bucket as usize] = used;
        }
        used < size
    }
}

/// What a line may still use, in the order that it is drawn.
#[derive(Clone, Copy)]
pub struct Balance<'c> {
    pub line: usize,
    pub bucket: Bucket,
    pub allowance: Option<&'c Allowance>,
    pub in_plan: u64,
    promotional: u64,
    bonus: u64,
}

impl Balance<'_> {
    pub fn total(&self) -> u64 {
        self.in_plan.saturating_add(self.promotional).saturating_add(self.bonus)
    }

    pub fn is_unlimited(&self) -> bool {
        self.in_plan == UNLIMITED
    }
}

/// The counter that a bucket draws on, and how much of it one of its own units takes.
fn counter(bucket: Bucket, tariff: Tariff<'_>) -> (usize, u64) {
    match (bucket, tariff.readings.bundle) {
        (Bucket::Sms, Bundle::Shared) => (Bucket::Minutes as usize, 60),
        _ => (bucket as usize, 1),
    }
}

impl<'c> Contract<'c> {
    #[inline(always)]
    pub fn is_shared(&self, bucket: Bucket) -> bool {
        self.terms().group.as_ref().is_some_and(|group| group.sharing_rule.is_some())
            && match self.readings().allowance_sharing {
                AllowanceSharing::AllPooled => true,
                AllowanceSharing::AllPerMember => false,
                AllowanceSharing::DataPerMember => !matches!(bucket, Bucket::Data | Bucket::RoamingData),
            }
    }

    #[inline(always)]
    pub fn meter(&mut self, line: usize, bucket: Bucket) -> &mut Meter {
        if self.is_shared(bucket) { &mut self.month.pool } else { &mut self.lines[line].meter }
    }

    /// The day whose figures hold for today's usage.
    #[inline(always)]
    fn allowance_day(&self, tariff: Tariff<'c>) -> Day {
        match tariff.readings.allowance_change {
            AllowanceChange::WholePeriod => self.month.last_day,
            AllowanceChange::FromDate => self.today,
            AllowanceChange::NextPeriod => self.month.first_day,
        }
    }

    fn is_new_to(&self, allowance: &Allowance) -> bool {
        !self.existing_customer && allowance.from.is_some_and(|from| self.start >= from)
    }

    #[inline(always)]
    pub fn allowance(&self, tariff: Tariff<'c>, bucket: Bucket) -> Option<&'c Allowance> {
        let in_force = |allowance: &&Allowance| {
            let day = if allowance.exact_dates { self.today } else { self.allowance_day(tariff) };
            let later = allowance.new_customers.as_ref().filter(|_| self.is_new_to(allowance));
            let from = later.map(|later| later.from).or(allowance.from);
            from.is_none_or(|from| from <= day) && allowance.until.is_none_or(|until| day <= until)
        };
        let mut latest = None;
        for allowance in &tariff.plan.allowances {
            if allowance.of == bucket && in_force(&allowance) {
                latest = Some(allowance);
            }
        }
        latest
    }

    #[inline(always)]
    pub fn monthly_limit(&self, tariff: Tariff<'c>, allowance: &Allowance) -> Billing<u64> {
        let whole = tariff
            .quantity(allowance.of, allowance.amount, self.allowance_day(tariff).max(self.start))
            .map_err(|price| BillingError::no_price(price, tariff, self.today))?;
        if tariff.readings.part_month_allowance == PartMonthAllowance::Whole || whole == UNLIMITED {
            return Ok(whole);
        }
        let period = self.month.period;
        let days = (Days::all(period) & Days::from(self.start, period)).count();
        let step =
            if matches!(allowance.of, Bucket::Sms | Bucket::Data | Bucket::RoamingData) { 1 } else { 60 };
        Ok((whole / step).saturating_mul(days.into()) / u64::from(period.days()) * step)
    }

    /// `listed` is false for usage in or to a country outside the allowance's list.
    #[inline(always)]
    pub fn balance(&mut self, line: usize, wanted: Bucket, listed: bool) -> Billing<Balance<'c>> {
        let tariff = self.tariff_of(line);
        let (bucket, allowance) = match (wanted, self.allowance(tariff, wanted)) {
            (Bucket::OnNetMinutes, None) => (Bucket::Minutes, self.allowance(tariff, Bucket::Minutes)),
            found => found,
        };
        let allowance = allowance.filter(|allowance| listed || !allowance.listed_countries);
        let limit = allowance.map_or(Ok(0), |allowance| self.monthly_limit(tariff, allowance))?;
        let promoted = bucket == Bucket::Minutes && line == self.holder && self.commitment.is_some();
        let promotional = if promoted { self.promotional_seconds()? } else { 0 };
        let ((counter, weight), meter) = (counter(bucket, tariff), self.meter(line, bucket));
        Ok(Balance {
            line,
            bucket,
            allowance,
            in_plan: if limit == UNLIMITED {
                limit
            } else {
                limit.saturating_sub(meter.used[counter].div_ceil(weight))
            },
            promotional: promotional.saturating_sub(meter.promotional_used),
            bonus: meter.bonus[bucket as usize],
        })
    }

    /// Takes a quantity that the balance covers, and tells the line if the plan's part ran out.
    #[inline(always)]
    pub fn draw(&mut self, balance: Balance<'c>, quantity: u64) {
        let tariff = self.tariff_of(balance.line);
        let from_plan = quantity.min(balance.in_plan);
        let from_promotion = (quantity - from_plan).min(balance.promotional);
        let ((counter, weight), meter) =
            (counter(balance.bucket, tariff), self.meter(balance.line, balance.bucket));
        meter.used[counter] = meter.used[counter].saturating_add(from_plan.saturating_mul(weight));
        meter.promotional_used += from_promotion;
        let from_bonus = quantity - from_plan - from_promotion;
        meter.bonus[balance.bucket as usize] -= from_bonus;
        if balance.bucket == Bucket::Data {
            meter.block_bytes = meter.block_bytes.saturating_sub(from_bonus);
        }

        let Some(allowance) = balance.allowance else { return };
        self.cite_allowance(tariff, allowance);
        if self.lines.len() > 1 && self.is_shared(balance.bucket) {
            self.cite(tariff.terms.group.as_ref().and_then(|group| group.sharing_rule));
        }
        let kind = match balance.bucket {
            Bucket::Sms => NoticeKind::SmsUsed,
            Bucket::Data | Bucket::RoamingData => NoticeKind::DataUsed,
            _ => NoticeKind::MinutesUsed,
        };
        let ran_out = from_plan > 0 && from_plan == balance.in_plan;
        if let Some(promise) =
            tariff.terms.usage.notices.as_ref().filter(|promise| ran_out && promise.kinds.contains(&kind))
        {
            self.notify(self.now, kind, balance.line, promise.rule);
        }
    }

    #[inline(always)]
    fn cite_allowance(&mut self, tariff: Tariff<'c>, allowance: &Allowance) {
        self.cite(allowance.rule);
        allowance.also.iter().for_each(|&rule| self.coverage.cite(rule));
        // A later start for new customers also decides while it holds an increase back.
        for other in &tariff.plan.allowances {
            if let Some(later) = &other.new_customers
                && other.of == allowance.of
                && (self.month.first_day..=self.month.last_day).contains(&later.from)
            {
                self.cite(later.rule);
            }
        }
        if let Some(permanent) = allowance.permanent.as_ref().filter(|permanent| permanent.from <= self.today)
        {
            self.cite(permanent.rule);
        }
    }

    /// The meters start again with the month; this only credits the rule that says so.
    pub fn let_allowances_lapse(&mut self) {
        let unused = |allowance: &Allowance| {
            let used = self.month.pool.used[allowance.of as usize]
                .max(self.lines[self.holder].meter.used[allowance.of as usize]);
            self.monthly_limit(self.tariff, allowance).is_ok_and(|limit| used < limit)
        };
        let mut in_force = Bucket::ALL.into_iter().filter_map(|bucket| self.allowance(self.tariff, bucket));
        if self.end.is_none() && self.month.period < self.setting.until && in_force.any(unused) {
            self.cite(self.terms().usage.no_carry_over_rule);
        }
    }
}
