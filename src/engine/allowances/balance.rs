//! What is left of an allowance, and drawing on it.

use super::size::{UNLIMITED, allowance_in_force, monthly_limit, promotional_seconds};
use crate::domain::NoticeKind;
use crate::engine::error::{Billing, BillingError};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{Allowance, Blocks, Bucket, Bundle, DrawOrder, Rollover, Tariff};

/// What a line may still use, in the order that it is drawn. A rollover may put `carried` first.
#[derive(Clone, Copy)]
pub struct Balance<'c> {
    pub line: usize,
    pub bucket: Bucket,
    pub allowance: Option<&'c Allowance>,
    pub in_plan: u64,
    pub carried: u64,
    promotional: u64,
    bonus: u64,
    /// What is left of the last automatic block.
    in_block: u64,
    /// The size of a block, and how many more may be bought.
    for_sale: (u64, u64),
    rollover: Option<Rollover>,
}

impl<'c> Balance<'c> {
    /// As it would be with all of it used that can be.
    pub fn spent(self) -> Self {
        if self.is_unlimited() {
            self
        } else {
            Balance { in_plan: 0, carried: 0, promotional: 0, bonus: 0, ..self }
        }
    }

    /// What needs no new block.
    #[inline(always)]
    pub fn held(&self) -> u64 {
        [self.carried, self.promotional, self.bonus, self.in_block]
            .into_iter()
            .fold(self.in_plan, u64::saturating_add)
    }

    #[inline(always)]
    pub fn total(&self) -> u64 {
        self.held().saturating_add(self.for_sale.0.saturating_mul(self.for_sale.1))
    }

    pub fn is_unlimited(&self) -> bool {
        self.in_plan == UNLIMITED
    }

    /// The blocks that a quantity makes it buy, with their number.
    #[inline(always)]
    pub fn blocks_for(&self, quantity: u64) -> Option<(&'c Blocks, u64)> {
        let blocks = self.allowance?.blocks()?;
        let lacking = quantity.checked_sub(self.held()).filter(|&lacking| lacking > 0)?;
        Some((blocks, lacking.div_ceil(self.for_sale.0)))
    }
}

/// The allowance whose leftovers this one draws on: its own, unless messages share the minutes.
pub(super) fn counter_key<'c>(tariff: Tariff<'c>, allowance: &'c Allowance) -> &'c str {
    let is_shared = allowance.is_main(Bucket::Sms) && tariff.readings.bundle == Bundle::Shared;
    if is_shared { Bucket::Minutes.name() } else { allowance.key() }
}

/// The counter that a bucket draws on, and how much of it one of its own units takes.
#[inline(always)]
fn counter(bucket: Bucket, tariff: Tariff<'_>, id: Option<&str>) -> (usize, u64) {
    match (bucket, tariff.readings.bundle, id) {
        (Bucket::Sms, Bundle::Shared, None) => (Bucket::Minutes as usize, 60),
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
    let promoted = bucket == Bucket::Minutes && line == sub.holder && sub.commitment.is_some();
    let promotional = if promoted { promotional_seconds(account, sub, ledger)? } else { 0 };
    let meter = sub.meter(line, bucket);
    Ok(Balance {
        promotional: promotional.saturating_sub(meter.promotional_used),
        bonus: meter.bonus[bucket as usize],
        ..balance_in(account, sub, line, bucket, allowance)?
    })
}

/// What one allowance itself has left, without options or promotions.
#[inline(always)]
pub fn balance_in<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    line: usize,
    bucket: Bucket,
    allowance: Option<&'c Allowance>,
) -> Billing<Balance<'c>> {
    let (tariff, meter) = (sub.tariff_of(line), sub.meter(line, bucket));
    let mut balance = Balance {
        line,
        bucket,
        allowance,
        in_plan: 0,
        carried: 0,
        promotional: 0,
        bonus: 0,
        in_block: 0,
        for_sale: (1, 0),
        rollover: None,
    };
    let Some(allowance) = allowance else { return Ok(balance) };
    let (id, limit) = (allowance.id.as_deref(), monthly_limit(account, sub, tariff, allowance)?);
    let (counter, weight) = counter(bucket, tariff, id);
    let used = id.map_or(meter.used[counter], |id| meter.named.get(id).copied().unwrap_or(0));
    balance.in_plan = if limit == UNLIMITED { limit } else { limit.saturating_sub(used.div_ceil(weight)) };
    if !meter.carried_over.is_empty() && limit != UNLIMITED {
        let owner = if weight > 1 {
            allowance_in_force(account, sub, tariff, Bucket::Minutes)
        } else {
            Some(allowance)
        };
        balance.rollover = owner.and_then(|owner| tariff.rollover(owner));
        let parts = meter
            .carried_over
            .iter()
            .filter(|part| balance.rollover.is_some() && part.of == counter_key(tariff, allowance));
        balance.carried = parts.map(|part| part.left).fold(0, u64::saturating_add) / weight;
    }
    if let Some(blocks) = allowance.blocks() {
        let size = tariff
            .quantity(bucket, blocks.size, account.today)
            .map_err(|price| BillingError::no_price(price, tariff, account.today))?;
        let so_far = meter.blocks.get(allowance.key()).cloned().unwrap_or_default();
        balance.in_block = so_far.left;
        balance.for_sale =
            (size.max(1), blocks.most.map_or(u64::MAX, u64::from).saturating_sub(so_far.bought));
    }
    Ok(balance)
}

/// Takes as much of `rest` as a source has.
#[inline(always)]
fn take(rest: &mut u64, source: u64) -> u64 {
    let taken = source.min(*rest);
    *rest -= taken;
    taken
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
    let (tariff, mut rest) = (sub.tariff_of(balance.line), quantity);
    let is_oldest_first = balance.rollover.is_some_and(|rollover| rollover.order == DrawOrder::OldestFirst);
    let mut from_carried = if is_oldest_first { take(&mut rest, balance.carried) } else { 0 };
    let from_own = take(&mut rest, balance.in_plan);
    from_carried += take(&mut rest, balance.carried - from_carried);
    let id = balance.allowance.and_then(|allowance| allowance.id.as_deref());
    let ((counter, weight), meter) =
        (counter(balance.bucket, tariff, id), sub.meter_mut(balance.line, balance.bucket));
    let used = match id {
        Some(id) => meter.named.entry(id.to_owned()).or_default(),
        None => &mut meter.used[counter],
    };
    *used = used.saturating_add(from_own.saturating_mul(weight));
    meter.promotional_used += take(&mut rest, balance.promotional);
    let from_bonus = take(&mut rest, balance.bonus);
    meter.bonus[balance.bucket as usize] -= from_bonus;
    if balance.bucket == Bucket::Data {
        meter.block_bytes = meter.block_bytes.saturating_sub(from_bonus);
    }
    let Some(allowance) = balance.allowance else { return };
    if from_carried > 0 {
        let mut owed = from_carried * weight;
        for part in meter.carried_over.iter_mut().filter(|part| part.of == counter_key(tariff, allowance)) {
            part.left -= take(&mut owed, part.left);
        }
        ledger.decide(balance.rollover.map(|rollover| rollover.rule));
    }
    if rest > 0 {
        let (so_far, more) =
            (meter.blocks.entry(allowance.key().to_owned()).or_default(), balance.blocks_for(quantity));
        let count = more.map_or(0, |(_, count)| count);
        so_far.bought = so_far.bought.saturating_add(count);
        so_far.left = so_far.left.saturating_add(count.saturating_mul(balance.for_sale.0)) - rest;
        ledger.decide(more.map(|(blocks, _)| blocks.rule));
    }
    let from_plan = from_own + from_carried;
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
    let ran_out = from_plan > 0 && from_plan == balance.in_plan.saturating_add(balance.carried);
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
            && other.key() == allowance.key()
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
