//! What is left of an allowance, and drawing on it.

use super::size::{UNLIMITED, allowance_in_force, monthly_limit, promotional_seconds};
use crate::domain::NoticeKind;
use crate::engine::error::Billing;
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{Allowance, Bucket, Bundle, Tariff};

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
    /// As it would be with all of it used that can be.
    pub fn spent(self) -> Self {
        if self.is_unlimited() { self } else { Balance { in_plan: 0, promotional: 0, bonus: 0, ..self } }
    }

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

/// `listed` is false for usage in or to a country outside the allowance's list.
#[inline(always)]
pub fn balance_of<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    ledger: &mut Ledger,
    line: usize,
    wanted: Bucket,
    listed: bool,
) -> Billing<Balance<'c>> {
    let tariff = sub.tariff_of(line);
    let (bucket, allowance) = match (wanted, allowance_in_force(account, sub, tariff, wanted)) {
        (Bucket::OnNetMinutes, None) => {
            (Bucket::Minutes, allowance_in_force(account, sub, tariff, Bucket::Minutes))
        }
        found => found,
    };
    let allowance = allowance.filter(|allowance| listed || !allowance.listed_countries);
    let limit = allowance.map_or(Ok(0), |allowance| monthly_limit(account, sub, tariff, allowance))?;
    let promoted = bucket == Bucket::Minutes && line == sub.holder && sub.commitment.is_some();
    let promotional = if promoted { promotional_seconds(account, sub, ledger)? } else { 0 };
    let ((counter, weight), meter) = (counter(bucket, tariff), sub.meter(line, bucket));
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
pub fn draw<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    balance: Balance<'c>,
    quantity: u64,
) {
    let tariff = sub.tariff_of(balance.line);
    let from_plan = quantity.min(balance.in_plan);
    let from_promotion = (quantity - from_plan).min(balance.promotional);
    let ((counter, weight), meter) =
        (counter(balance.bucket, tariff), sub.meter_mut(balance.line, balance.bucket));
    meter.used[counter] = meter.used[counter].saturating_add(from_plan.saturating_mul(weight));
    meter.promotional_used += from_promotion;
    let from_bonus = quantity - from_plan - from_promotion;
    meter.bonus[balance.bucket as usize] -= from_bonus;
    if balance.bucket == Bucket::Data {
        meter.block_bytes = meter.block_bytes.saturating_sub(from_bonus);
    }

    let Some(allowance) = balance.allowance else { return };
    ledger.decide_if(from_plan > 0, allowance.rule);
    cite_allowance(account, ledger, tariff, allowance);
    if sub.lines.len() > 1 && sub.is_shared(balance.bucket) {
        ledger.decide_if(from_plan > 0, tariff.terms.group.as_ref().and_then(|group| group.sharing_rule));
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
        ledger.notify(account.now, kind, &sub.lines[balance.line], promise.rule);
    }
}

#[inline(always)]
fn cite_allowance<'c>(
    account: &AccountState<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    allowance: &Allowance,
) {
    allowance.also.iter().for_each(|&rule| ledger.coverage.cite(rule));
    // A later start for new customers also decides while it holds an increase back.
    for other in &tariff.plan.allowances {
        if let Some(later) = &other.new_customers
            && other.of == allowance.of
            && (account.first_day..=account.last_day).contains(&later.from)
        {
            ledger.decide(later.rule);
        }
    }
    if let Some(permanent) = allowance.permanent.as_ref().filter(|permanent| permanent.from <= account.today)
    {
        ledger.cite(permanent.rule);
    }
}
