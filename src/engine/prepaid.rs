//! Prepaid members: their top-ups, and the usage that stays off the bill.

use super::contract::Contract;
use super::days::Days;
use super::verdict::{Billing, Halt, Verdict};
use crate::domain::{Day, LineKind, Money, PrepaidStatement, RuleId, Service, Usage};
use crate::spec::{
    AutomaticTopUp, BilledTopUp, Price, TopUpAmount, TopUpBilling, TopUpCapScope, UnpaidBillCount,
};

#[derive(Default)]
pub struct PrepaidAccount {
    /// The open month so far; its `line` is filled in at the close.
    statement: PrepaidStatement,
    /// The top-ups that went on the open bill.
    billed: Money,
    topped_up: bool,
}

impl PrepaidAccount {
    pub fn start_month(&mut self) {
        let statement =
            PrepaidStatement { valid_until: self.statement.valid_until, ..PrepaidStatement::default() };
        *self = PrepaidAccount { statement, ..PrepaidAccount::default() };
    }

    fn keep_valid(&mut self, until: Day) {
        self.statement.valid_until = self.statement.valid_until.max(Some(until));
    }
}

impl Contract<'_> {
    fn change_account(&mut self, line: usize, change: impl FnOnce(&mut PrepaidAccount)) {
        self.lines[line].prepaid.as_mut().map(change);
    }

    pub fn top_up_all_members(&mut self) -> Billing<()> {
        for line in 0..self.lines.len() {
            if self.lines[line].is_member() {
                self.top_up_member(line)?;
            }
        }
        Ok(())
    }

    /// The month's own top-up, which a member gets once however often it joins.
    pub fn top_up_member(&mut self, line: usize) -> Billing<()> {
        let is_due = self.lines[line].prepaid.as_ref().is_some_and(|account| !account.topped_up);
        let Some(rules) = self.terms().prepaid.as_ref().filter(|_| is_due) else { return Ok(()) };
        self.change_account(line, |account| account.topped_up = true);
        if let Some(top_up) = &rules.billed_top_up {
            self.make_billed_top_up(line, top_up);
        }
        rules.automatic_top_up.iter().try_for_each(|top_up| self.make_automatic_top_up(line, top_up))
    }

    fn make_billed_top_up(&mut self, line: usize, rules: &BilledTopUp) {
        let stated = self.tariff.stated(rules.amount, self.month.first_day);
        let disputed = rules
            .disputed
            .as_ref()
            .map_or(stated, |other| self.tariff.stated(other.amount, self.month.first_day));
        let (billed, credited) = match self.readings().top_up_amount {
            TopUpAmount::Stated => (stated, stated),
            TopUpAmount::Disputed => (disputed, disputed),
            TopUpAmount::PayDisputed => (disputed, stated),
        };
        self.cite(rules.rule);
        self.cite(rules.disputed.as_ref().map(|other| other.rule));
        self.bill_top_up(line, billed, rules.billed_rule);
        self.change_account(line, |account| account.statement.credited += credited);
    }

    fn bill_top_up(&mut self, line: usize, amount: Money, rule: RuleId) {
        self.charge(LineKind::TopUp, amount, rule, |contract| {
            format!("{}, line {}", contract.today, contract.lines[line].id)
        });
        self.change_account(line, |account| account.billed += amount);
    }

    fn make_automatic_top_up(&mut self, line: usize, rules: &AutomaticTopUp) -> Billing<()> {
        if self.cite(rules.validity_rule).is_some() {
            let next_first = self.month.last_day.plus_days(1);
            self.change_account(line, |account| account.keep_valid(next_first));
        }
        if let Some(limit) = &rules.stops_at {
            let counts_all = self.readings().unpaid_bill_count == UnpaidBillCount::AllIssued;
            let (_, unpaid) = self.paid_and_unpaid();
            let stopped = unpaid.iter().filter(|bill| counts_all || bill.due() < self.today).count()
                >= limit.bills as usize;
            if !unpaid.is_empty() {
                self.cite(limit.rule);
            }
            if stopped {
                return Ok(());
            }
        }
        let amount = self.if_billed(self.price(self.tariff, Price::PrepaidTopUp, self.today))?;
        self.cite(rules.rule);
        self.change_account(line, |account| account.statement.credited += amount);
        let billing = self.readings().top_up_billing;
        if billing != TopUpBilling::InMemberFee {
            self.bill_top_up(line, amount, rules.rule);
        }
        if billing == TopUpBilling::CountsToMinimum {
            self.count_toward_minimum(amount);
        }
        Ok(())
    }

    pub fn top_up(&mut self, line: usize, amount: Money, valid_days: Option<u32>) -> Verdict {
        let rules = self
            .terms()
            .prepaid
            .as_ref()
            .filter(|_| self.lines[line].is_prepaid())
            .ok_or(Halt::Refused(None))?;
        let rule = if let Some(BilledTopUp { cap, .. }) = &rules.billed_top_up {
            let whole_group = self.readings().top_up_cap_scope == TopUpCapScope::PerGroup;
            let capped = self.lines.iter().enumerate().filter(|&(other, _)| whole_group || other == line);
            let so_far: Money =
                capped.filter_map(|(_, line)| line.prepaid.as_ref()).map(|account| account.billed).sum();
            self.require(so_far + amount <= self.tariff.stated(cap.amount, self.month.first_day), cap.rule)?;
            self.bill_top_up(line, amount, cap.rule);
            Some(cap.rule)
        } else {
            let rule = rules.automatic_top_up.as_ref().and_then(|top_up| top_up.voucher_rule);
            self.require(rule.is_some(), rule)?;
            let until = valid_days.map(|days| self.today.plus_days(days.cast_signed()));
            self.change_account(line, |account| {
                until.into_iter().for_each(|until| account.keep_valid(until))
            });
            rule
        };
        self.change_account(line, |account| account.statement.credited += amount);
        Ok(rule)
    }

    /// `Some`, with its rule, unless the record goes on the group's bill.
    pub fn pass_to_prepaid_account(
        &mut self,
        line: usize,
        usage: &Usage,
        is_group_call: bool,
    ) -> Option<Option<RuleId>> {
        let rules = self.terms().prepaid.as_ref();
        if let Some(rules) = rules.filter(|rules| is_group_call && rules.free_group_calls_rule.is_some()) {
            self.cite(rules.own_minutes_rule);
            return Some(self.cite(rules.free_group_calls_rule));
        }
        let (is_call, is_roaming) = (usage.service <= Service::IncomingCall, usage.roaming.is_some());
        if is_call && is_roaming && self.cite(rules.and_then(|rules| rules.roaming_calls_rule)).is_some() {
            return None;
        }
        self.change_account(line, |PrepaidAccount { statement, .. }| {
            let sum = match usage.service {
                Service::Call | Service::IncomingCall => &mut statement.seconds,
                Service::Sms | Service::Mms => &mut statement.sms,
                Service::Data => &mut statement.bytes,
            };
            *sum = sum.saturating_add(usage.quantity);
        });
        Some(self.cite(
            rules.and_then(|rules| if is_roaming { rules.own_roaming_rule } else { rules.own_account_rule }),
        ))
    }

    pub fn prepaid_statements(&self) -> Option<Vec<PrepaidStatement>> {
        let members = self.lines.iter().filter(|line| line.days & self.contract_days() != Days::NONE);
        let statements: Vec<_> = members
            .filter_map(|line| {
                Some(PrepaidStatement { line: line.id.clone(), ..line.prepaid.as_ref()?.statement.clone() })
            })
            .collect();
        (!statements.is_empty()).then_some(statements)
    }
}
