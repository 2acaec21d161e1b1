//! Taking back a plan change that was asked for by phone.

use super::commitment::Commitment;
use super::contract::Contract;
use super::days::Days;
use super::direct_debit::Mandate;
use super::fee_discount::RunningDiscount;
use super::fees::Holding;
use super::verdict::{Billing, Halt, Verdict};
use crate::domain::{Day, LineKind, Money, Period, PlanChange, RuleId};
use crate::spec::{PhoneRequests, Tariff, Withdrawal};

/// A request that can still be taken back, with how things stood before it.
pub struct Withdrawable<'c> {
    rule: RuleId,
    last_day: Day,
    requested_on: Day,
    tariff: Tariff<'c>,
    requested_in: Option<Period>,
    /// Kept only if the request signs or ends one; otherwise the running one just forgets the change.
    commitment: Option<Commitment<'c>>,
    signs: bool,
    mandate: Option<Mandate<'c>>,
    fee_discount: Option<RunningDiscount<'c>>,
    members: Vec<String>,
    /// What bills issued since then lack of the old plan's fees.
    fee_correction: Money,
}

impl Withdrawable<'_> {
    pub fn restate(&mut self, convert: &impl Fn(&mut Money)) {
        convert(&mut self.fee_correction);
        self.commitment.iter_mut().for_each(|commitment| commitment.restate(convert));
    }
}

impl<'c> Contract<'c> {
    pub fn withdrawable(&self, phone: &PhoneRequests, request: &PlanChange) -> Option<Box<Withdrawable<'c>>> {
        let withdrawal = phone.withdrawal.as_ref()?;
        Some(Box::new(Withdrawable {
            rule: withdrawal.rule,
            last_day: self
                .last_day_to_withdraw(withdrawal, request.confirmed.unwrap_or(self.today).max(self.today)),
            requested_on: self.today,
            tariff: self.tariff,
            requested_in: self.changes.requested_in,
            commitment: self.commitment.clone(),
            signs: request.offer != Default::default(),
            mandate: self.mandate.clone(),
            fee_discount: self.fee_discount.clone(),
            members: request.members.clone(),
            fee_correction: Money::ZERO,
        }))
    }

    fn last_day_to_withdraw(&self, withdrawal: &Withdrawal, confirmed: Day) -> Day {
        let counts = |day: &Day| !withdrawal.working_days || self.tariff.market.is_working_day(*day);
        let later_days = (1..=i32::from(i16::MAX)).map(|days| confirmed.plus_days(days));
        later_days.filter(counts).take(withdrawal.days as usize).last().unwrap_or(confirmed)
    }

    /// At a month's close, notes what a withdrawal would have to put right on a later bill.
    pub fn note_withdrawable_fees(&mut self) -> Billing<()> {
        let Some(mut request) = self.changes.withdrawable.take() else { return Ok(()) };
        let since = Days::from(request.requested_on, self.month.period);
        let has_fee_per_line = request.tariff.terms.group.as_ref().is_some_and(|group| group.fee_per_line);
        let pays_fee =
            |&line: &usize| line == self.holder || (has_fee_per_line && !self.lines[line].is_prepaid());
        for line in (0..self.lines.len()).filter(pays_fee).filter(|_| self.today < request.last_day) {
            for billed in self.holdings(self.lines[line].days) {
                let billed = Holding { days: billed.days & since, ..billed };
                let fee =
                    |tariff| self.by_days(Holding { tariff, ..billed }, |day| self.value_on(tariff, day));
                request.fee_correction += fee(request.tariff)? - fee(billed.tariff)?;
            }
        }
        self.changes.withdrawable = Some(request);
        Ok(())
    }

    pub fn withdraw(&mut self) -> Verdict {
        let Some((last_day, rule, old)) =
            self.changes.withdrawable.as_ref().map(|open| (open.last_day, open.rule, open.tariff))
        else {
            let withdrawal =
                self.terms().plan_change.phone.as_ref().and_then(|phone| phone.withdrawal.as_ref());
            return Err(Halt::Refused(self.cite(withdrawal.map(|withdrawal| withdrawal.rule))));
        };
        self.require(self.today <= last_day, rule)?;
        let brought = self
            .changes
            .withdrawable
            .iter()
            .flat_map(|open| &open.members)
            .filter(|id| self.is_member(id))
            .count();
        let (postpaid, prepaid) = self.head_count();
        self.check_size(old, postpaid.saturating_sub(brought as u32), prepaid)?;

        let request = *self.changes.withdrawable.take().ok_or(Halt::Refused(None))?;
        self.changes.pending = None;
        self.changes.requested_in = request.requested_in;
        if self.tariff != old {
            self.switch_plan(old, request.requested_on);
            self.review_speeds()?;
        }
        for member in request.members.iter().filter_map(|id| self.find_line(id)).collect::<Vec<_>>() {
            if self.lines[member].is_member() {
                self.release(member);
            }
        }
        if !request.fee_correction.is_zero() {
            self.charge(LineKind::MonthlyFee, request.fee_correction, rule, |_| {
                "the withdrawn change, on earlier bills".into()
            });
        }
        match (&mut self.commitment, request.commitment) {
            (Some(running), Some(before)) if !request.signs && running.start == before.start => {
                (running.changed, running.downgraded) = (before.changed, before.downgraded);
            }
            (Some(_), _) if !request.signs => {}
            (running, before) => {
                *running = before;
                (self.mandate, self.fee_discount) = (request.mandate, request.fee_discount);
                self.wake_at(self.now.unix());
            }
        }
        Ok(Some(rule))
    }
}
