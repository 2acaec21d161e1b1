//! Slowing and blocking data once it is used, and the free blocks that lift that.

use super::allowance::Balance;
use super::contract::Contract;
use super::verdict::{Billing, Verdict};
use crate::domain::NoticeKind;
use crate::spec::{Bucket, DataBlocks, WhenUsed};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Speed {
    #[default]
    Full,
    /// With the instant at which the block follows, and the line that is told.
    Throttled(Option<(i64, usize)>),
    Blocked,
}

impl<'c> Contract<'c> {
    /// What the terms do today, other than charge, once this balance is gone.
    pub fn restriction(&self, balance: &Balance<'c>) -> Option<&'c WhenUsed> {
        let then = balance.allowance?.then.as_ref()?;
        then.starts.as_ref().is_none_or(|starts| starts.from <= self.today).then_some(then)
    }

    fn speed(&mut self, balance: &Balance<'c>) -> &mut Speed {
        let meter = self.meter(balance.line, balance.bucket);
        if balance.bucket == Bucket::RoamingData { &mut meter.roaming_speed } else { &mut meter.speed }
    }

    pub fn is_blocked(&mut self, balance: &Balance<'c>) -> bool {
        balance.total() == 0 && *self.speed(balance) == Speed::Blocked
    }

    /// Follows up a record that asked a balance for `wanted` bytes.
    pub fn restrict(&mut self, balance: &Balance<'c>, wanted: u64) {
        let starts = balance.allowance.and_then(|allowance| allowance.then.as_ref()?.starts.as_ref());
        if balance.total() > 0 {
            *self.speed(balance) = Speed::Full;
        }
        if wanted < balance.total() {
            return;
        }
        self.cite(starts.map(|starts| starts.rule));
        let Some(then) = self.restriction(balance) else { return };
        if *self.speed(balance) == Speed::Full {
            self.start_restriction(balance, then);
        }
        let beyond = wanted - balance.total();
        if *self.speed(balance) == Speed::Blocked {
            self.cite(then.block_rule);
            self.month.blocked_bytes = self.month.blocked_bytes.saturating_add(beyond);
        } else if balance.bucket == Bucket::Data {
            let meter = self.meter(balance.line, balance.bucket);
            meter.slowed_bytes = meter.slowed_bytes.saturating_add(beyond);
        }
    }

    fn start_restriction(&mut self, balance: &Balance<'c>, then: &WhenUsed) {
        *self.speed(balance) = match (then.throttle_rule, then.block_rule) {
            (Some(rule), block_rule) => {
                self.notify(self.now, NoticeKind::Throttled, balance.line, rule);
                let block_at = block_rule.map(|_| self.now.unix() + i64::from(then.block_after_hours) * 3600);
                block_at.into_iter().for_each(|due| self.wake_at(due));
                Speed::Throttled(block_at.map(|due| (due, balance.line)))
            }
            (None, Some(rule)) => {
                self.notify(self.now, NoticeKind::Blocked, balance.line, rule);
                Speed::Blocked
            }
            (None, None) => Speed::Full,
        };
    }

    pub fn block_where_due(&mut self) -> Billing<()> {
        let meters = self.lines.iter().map(|line| &line.meter).chain([&self.month.pool]);
        let speeds = meters
            .flat_map(|meter| [(Bucket::Data, meter.speed), (Bucket::RoamingData, meter.roaming_speed)]);
        for (bucket, speed) in speeds.collect::<Vec<_>>() {
            let Speed::Throttled(Some((due, line))) = speed else { continue };
            if due > self.now.unix() {
                self.wake_at(due);
                continue;
            }
            let balance = self.balance(line, bucket, true)?;
            let applies = balance.total() == 0 && self.lines[line].left.is_none_or(|left| self.today <= left);
            let rule = self.restriction(&balance).and_then(|then| then.block_rule).filter(|_| applies);
            *self.speed(&balance) = if rule.is_some() { Speed::Blocked } else { Speed::Full };
            rule.into_iter().for_each(|rule| self.notify(self.now, NoticeKind::Blocked, line, rule));
        }
        Ok(())
    }

    /// A new plan's allowance may already be used, or may lift a restriction.
    pub fn review_speeds(&mut self) -> Billing<()> {
        for line in 0..self.lines.len() {
            if self.lines[line].is_member() && self.meter(line, Bucket::Data).used(Bucket::Data) > 0 {
                self.meter(line, Bucket::Data).carry_to_new_plan();
                let balance = self.balance(line, Bucket::Data, true)?;
                self.restrict(&balance, 0);
            }
        }
        Ok(())
    }

    pub fn add_data_block(&mut self, line: usize, rules: &'c DataBlocks) -> Verdict {
        self.require(rules.plans.contains(&self.tariff.plan.id), rules.rule)?;
        if let Some(abolished) = &rules.abolished {
            self.require(self.today < abolished.from, abolished.rule)?;
        }
        let balance = self.balance(line, Bucket::Data, true)?;
        let is_repeat = self.meter(line, Bucket::Data).data_blocks > 0;
        let rule = rules.repeat_rule.filter(|_| is_repeat).unwrap_or(rules.rule);
        self.require(balance.total() == 0, rule)?;
        let bytes = self.tariff.quantity(Bucket::Data, rules.amount, self.today).unwrap_or_default();
        self.meter(line, Bucket::Data).grant_block(bytes);
        Ok(Some(rule))
    }
}
