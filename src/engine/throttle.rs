//! Slowing and blocking data once it is used, and the free blocks that lift that.

use super::allowance::Stock;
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
    /// What the terms do today, other than charge, once this stock is gone.
    pub fn restriction(&self, stock: &Stock<'c>) -> Option<&'c WhenUsed> {
        let then = stock.allowance?.then.as_ref()?;
        then.starts.as_ref().is_none_or(|starts| starts.from <= self.today).then_some(then)
    }

    fn speed(&mut self, stock: &Stock<'c>) -> &mut Speed {
        let meter = self.meter(stock.line, stock.bucket);
        if stock.bucket == Bucket::RoamingData { &mut meter.roaming_speed } else { &mut meter.speed }
    }

    pub fn is_blocked(&mut self, stock: &Stock<'c>) -> bool {
        stock.total() == 0 && *self.speed(stock) == Speed::Blocked
    }

    /// Follows up a record that asked a stock for `wanted` bytes.
    pub fn restrict(&mut self, stock: &Stock<'c>, wanted: u64) {
        let starts = stock.allowance.and_then(|allowance| allowance.then.as_ref()?.starts.as_ref());
        if stock.total() > 0 {
            *self.speed(stock) = Speed::Full;
        }
        if wanted < stock.total() {
            return;
        }
        self.cite(starts.map(|starts| starts.rule));
        let Some(then) = self.restriction(stock) else { return };
        if *self.speed(stock) == Speed::Full {
            self.start_restriction(stock, then);
        }
        let beyond = wanted - stock.total();
        if *self.speed(stock) == Speed::Blocked {
            self.cite(then.block_rule);
            self.month.blocked_bytes = self.month.blocked_bytes.saturating_add(beyond);
        } else if stock.bucket == Bucket::Data {
            let meter = self.meter(stock.line, stock.bucket);
            meter.slowed_bytes = meter.slowed_bytes.saturating_add(beyond);
        }
    }

    fn start_restriction(&mut self, stock: &Stock<'c>, then: &WhenUsed) {
        *self.speed(stock) = match (then.throttle_rule, then.block_rule) {
            (Some(rule), block_rule) => {
                self.notify(self.now, NoticeKind::Throttled, stock.line, rule);
                let block_at = block_rule.map(|_| self.now.unix() + i64::from(then.block_after_hours) * 3600);
                block_at.into_iter().for_each(|due| self.wake_at(due));
                Speed::Throttled(block_at.map(|due| (due, stock.line)))
            }
            (None, Some(rule)) => {
                self.notify(self.now, NoticeKind::Blocked, stock.line, rule);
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
            let stock = self.stock(line, bucket, true)?;
            let applies = stock.total() == 0 && self.lines[line].left.is_none_or(|left| self.today <= left);
            let rule = self.restriction(&stock).and_then(|then| then.block_rule).filter(|_| applies);
            *self.speed(&stock) = if rule.is_some() { Speed::Blocked } else { Speed::Full };
            rule.into_iter().for_each(|rule| self.notify(self.now, NoticeKind::Blocked, line, rule));
        }
        Ok(())
    }

    /// A new plan's allowance may already be used, or may lift a restriction.
    pub fn review_speeds(&mut self) -> Billing<()> {
        for line in 0..self.lines.len() {
            if self.lines[line].is_member() && self.meter(line, Bucket::Data).used(Bucket::Data) > 0 {
                self.meter(line, Bucket::Data).carry_to_new_plan();
                let stock = self.stock(line, Bucket::Data, true)?;
                self.restrict(&stock, 0);
            }
        }
        Ok(())
    }

    pub fn add_data_block(&mut self, line: usize, rules: &'c DataBlocks) -> Verdict {
        self.require(rules.plans.contains(&self.tariff.plan.id), rules.rule)?;
        if let Some(abolished) = &rules.abolished {
            self.require(self.today < abolished.from, abolished.rule)?;
        }
        let stock = self.stock(line, Bucket::Data, true)?;
        let is_repeat = self.meter(line, Bucket::Data).data_blocks > 0;
        let rule = rules.repeat_rule.filter(|_| is_repeat).unwrap_or(rules.rule);
        self.require(stock.total() == 0, rule)?;
        let bytes = self.tariff.quantity(Bucket::Data, rules.amount, self.today).unwrap_or_default();
        self.meter(line, Bucket::Data).grant_block(bytes);
        Ok(Some(rule))
    }
}
