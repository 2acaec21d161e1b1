//! A request to change plan: whether it is allowed, and when it takes effect.

use super::committed_change::Move;
use super::contract::Contract;
use super::days::Days;
use super::verdict::{Billing, Check, Verdict};
use super::withdrawal::Withdrawable;
use crate::domain::{Channel, Day, NoticeKind, Period, PlanChange, RuleId};
use crate::spec::{PhoneChangeDate, PhoneRequests, Tariff, When};

#[derive(Default)]
pub struct Changes<'c> {
    /// A change that waits for the period's end.
    pub pending: Option<Pending<'c>>,
    /// The period of the latest accepted request.
    pub requested_in: Option<Period>,
    pub withdrawable: Option<Box<Withdrawable<'c>>>,
    /// The period in which a lead last left for an equal or higher plan.
    pub lead_left_in: Option<Period>,
}

#[derive(Clone)]
pub struct Pending<'c> {
    pub to: Tariff<'c>,
    /// It uses the commitment's one downgrade.
    pub is_downgrade: bool,
    /// Lines that join with the change.
    pub members: Vec<String>,
}

impl<'c> Pending<'c> {
    pub fn to(to: Tariff<'c>) -> Self {
        Pending { to, is_downgrade: false, members: Vec::new() }
    }
}

impl<'c> Contract<'c> {
    pub fn change_plan(&mut self, request: &PlanChange) -> Verdict {
        let (from, to) = (self.tariff, self.plan_named(&request.plan)?);
        self.check_channel_and_frequency(to, request)?;
        if to == from {
            self.require(self.changes.pending.is_some() && request.members.is_empty(), None)?;
            self.check_offer(to, &request.offer)?;
            let (postpaid, prepaid) = self.head_count();
            self.check_size(to, postpaid, prepaid)?;
            self.changes.pending = None;
            self.sign(to, &request.offer);
            return Ok(self.cite(from.terms.plan_change.timing.as_ref().map(|timing| timing.rule)));
        }
        self.check_destination(to, request)?;
        let interim = self.check_group_forming(to, request)?;
        self.if_billed(self.value_on(to, self.today))?;
        let judged = self.judge_move(to, request)?;

        let phone = self.phone_rules(to).filter(|_| request.channel != Some(Channel::Written));
        self.changes.withdrawable = phone.and_then(|phone| self.withdrawable(phone, request));
        if let Some(phone) = phone.filter(|_| request.channel == Some(Channel::Phone)) {
            self.notify(self.now, NoticeKind::Confirmation, self.holder, phone.confirmation_rule);
        }
        self.changes.requested_in = Some(self.month.period);
        self.settle_move(to, &judged, request)?;
        let mut change = Pending {
            to,
            is_downgrade: matches!(judged.kind, Move::Downgrade),
            members: request.members.clone(),
        };
        if let Some(old_plan) = interim {
            for member in std::mem::take(&mut change.members) {
                self.admit_on_old_plan(&member, old_plan, to);
            }
        }
        let (at_once, timing_rule) = self.timing(to, phone);
        self.changes.pending = Some(change);
        if at_once {
            self.make_pending_change()?;
        }
        Ok(judged.rule.or(timing_rule))
    }

    fn check_channel_and_frequency(&mut self, to: Tariff<'c>, request: &PlanChange) -> Check {
        let (source, destination) = (&self.terms().plan_change, &to.terms.plan_change);
        self.require(to.market.id == self.tariff.market.id, None)?;
        self.require_under(
            source.in_writing_rule.or(destination.in_writing_rule),
            request.channel != Some(Channel::Phone),
        )?;
        let once_rule =
            source.once_a_period_rule.or(destination.once_a_period_rule.filter(|_| self.terms().name_only));
        self.require_under(once_rule, self.changes.requested_in != Some(self.month.period))
    }

    fn check_destination(&mut self, to: Tariff<'c>, request: &PlanChange) -> Check {
        let may_return =
            self.terms().plan_change.in_commitment.as_ref().is_some_and(|rules| rules.return_rule.is_some());
        if !(may_return && self.running_commitment().is_some_and(|commitment| commitment.signed == to)) {
            self.check_on_sale(to)?;
        }
        let (postpaid, prepaid) = self.head_count();
        if !to.shares_terms_with(self.tariff) {
            let holder_stays_rule = self.terms().group.as_ref().and_then(|group| group.holder_stays_rule);
            self.require_under(holder_stays_rule, postpaid + prepaid == 1)?;
            self.check_entry(to, &request.offer, false)?;
        }
        self.check_business_plan(to, self.business)?;
        self.check_offer(to, &request.offer)?;
        self.require(self.first_repeated(&request.members).is_none(), None)?;
        self.check_size(to, postpaid + request.members.len() as u32, prepaid)
    }

    /// A move into a plan follows that plan's rules for calls, and a move out the old plan's.
    fn phone_rules(&self, to: Tariff<'c>) -> Option<&'c PhoneRequests> {
        let governing = if to.terms.name_only { self.terms() } else { to.terms };
        governing.plan_change.phone.as_ref()
    }

    /// Whether a change takes effect at once, and the rule that says so.
    fn timing(&mut self, to: Tariff<'c>, phone: Option<&'c PhoneRequests>) -> (bool, Option<RuleId>) {
        if let Some(exception) =
            to.terms.plan_change.at_once_from.as_ref().filter(|from| from.covers(self.tariff.plan))
        {
            return (true, self.cite(exception.rule));
        }
        self.cite(phone.and_then(|phone| phone.binding_rule));
        let (mut at_once, mut rule) = (None, None);
        for side in [to, self.tariff] {
            let rules = &side.terms.plan_change;
            let Some(timing) = &rules.timing else { continue };
            let binds_at_call = rules.phone.as_ref().is_some_and(|phone| phone.binding_rule.is_some());
            // Terms that defer nothing treat every channel like a call.
            let here = if binds_at_call && (phone.is_some() || timing.when == When::AtOnce) {
                side.readings.phone_change_date == PhoneChangeDate::AtCall
            } else {
                timing.when == When::AtOnce
            };
            if at_once.is_none_or(|so_far| so_far && !here) {
                (at_once, rule) = (Some(here), Some(timing.rule));
            }
        }
        (at_once.unwrap_or(false), self.cite(rule))
    }

    /// Puts the waiting change into effect from today.
    pub fn make_pending_change(&mut self) -> Billing<()> {
        let Some(Pending { to, is_downgrade, members }) = self.changes.pending.take() else { return Ok(()) };
        let period = self.month.period;
        if let Some(commitment) = &mut self.commitment {
            commitment.changed |= to != commitment.signed;
            commitment.downgraded = is_downgrade.then_some(period).or(commitment.downgraded);
        }
        self.switch_plan(to, self.today);
        for member in members {
            self.admit(&member, false);
        }
        self.review_speeds()
    }

    /// Bills the days from `first_day` on another plan, and ends what does not go along.
    pub fn switch_plan(&mut self, to: Tariff<'c>, first_day: Day) {
        let from = std::mem::replace(&mut self.tariff, to);
        self.month.switch_to(to, first_day);
        self.commitment.iter_mut().filter(|it| it.start > self.today).for_each(|it| it.signed = to);
        self.month.outgoing = (first_day > self.today).then_some((from, self.today));
        let benefits_lost_rule = self.cite(to.terms.plan_change.benefits_lost_rule);
        if benefits_lost_rule.is_some() || !to.shares_terms_with(from) {
            for line in 0..self.lines.len() {
                self.end_options(line, !Days::from(first_day, self.month.period));
            }
        }
        if self.devices.iter().any(|device| device.has_instalments()) {
            self.cite(from.terms.devices.unchanged_rule.or(to.terms.devices.unchanged_rule));
        }
        if !to.shares_terms_with(from) {
            self.stop_fee_discount_on_moving_in(from, first_day);
            self.note_edition(to);
        }
    }
}
