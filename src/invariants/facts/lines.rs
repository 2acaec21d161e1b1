//! Lines that join and leave.

use super::commitment::{Commitment, ExitCause};
use super::contract::Line;
use super::handsets::Trigger;
use super::walk::Walk;
use crate::domain::{Day, Joining, Leaving};
use crate::spec::Tariff;
use crate::spec::{Catalog, DepartedLineBill, PlanClass};

impl<'a> Walk<'a> {
    pub(super) fn add_member(
        &mut self,
        line: &'a str,
        day: Day,
        tariff: Tariff<'a>,
        joining: &Joining,
        is_fact: bool,
    ) {
        if is_fact && self.contract.lines.iter().any(|it| it.id == line && it.until.is_none()) {
            return;
        }
        let is_back =
            self.contract.lines.iter().any(|it| {
                it.id == line && it.until.is_some_and(|left| left >= self.period_of(day).first_day())
            });
        self.admit(line, joining.prepaid, day);
        let old =
            self.arrives_from.or(joining.from_plan.as_ref().and_then(|plan| self.catalog.plan(plan).ok()));
        let is_bound = joining.commitment_months > 0 && self.arrives_from.is_none();
        self.contract.moves_in.extend(self.arrives_from.map(|_| self.index));
        let group = tariff.terms.group.as_ref().filter(|_| !joining.prepaid);
        if let Some(old) = old.filter(|_| group.is_some_and(|group| group.forming.is_some())) {
            self.contract.irregular.push(self.period_of(day));
            if !is_fact && !old.shares_terms_with(tariff) && !is_bound {
                self.bind_further_lines(&[line], day, tariff, &Default::default());
            }
        } else if let Some(old) =
            old.filter(|_| !is_fact && !is_back && group.is_some_and(|group| group.fee_per_line))
            && let Some(joined) = self.contract.lines.last_mut()
        {
            joined.own_plan = Some(old).filter(|old| old.shares_terms_with(tariff));
        }
        if !is_bound || joining.prepaid {
            return;
        }
        let mut commitment =
            Commitment::new(line, day, old.unwrap_or(tariff), joining.commitment_months, self.contract.cycle);
        commitment.receive(joining.discount, day);
        (commitment.as_member, commitment.sure_discount) = (true, joining.discount);
        if let Some(rules) = &tariff.terms.plan_change.moving_in {
            self.record_exit(commitment, day, ExitCause::Settlement(rules.shortfall_rule));
            self.commitment_mut(self.holder).into_iter().for_each(Commitment::may_have_used_budget);
            commitment.is_doubtful = true;
        }
        if is_fact {
            self.release(line);
        }
        if let Some(known) = self.running(line, day) {
            commitment.is_doubtful |= known.is_doubtful;
        }
        if self.running(line, day).is_none_or(|known| known.is_doubtful) {
            self.commitments.push(commitment);
        }
    }

    pub(super) fn remove_member(
        &mut self,
        line: &'a str,
        day: Day,
        tariff: Tariff<'a>,
        leaving: &'a Leaving,
    ) {
        let is_prepaid = self.contract.is_prepaid(line, self.index);
        self.dismiss(day, |member| member.id == line);
        if !is_prepaid {
            self.gone_on.push(line);
            if tariff.readings.departed_line_bill == DepartedLineBill::OwnAccount
                && own_plan(self.catalog, leaving).is_some()
            {
                self.move_to_other_account(line, day);
            }
        }
        self.call_off_change_if_too_few(day, tariff);
        let remaining_plan = leaving.remaining_plan.as_ref().and_then(|plan| self.catalog.plan(plan).ok());
        let dissolves = !is_prepaid && self.is_too_few(tariff);
        if line == self.holder && !(dissolves && remaining_plan.is_none()) {
            let named = leaving.new_lead.as_deref().filter(|_| !dissolves);
            self.call_off_move_down(day);
            self.holder = named.or(self.further_lines().first().copied()).unwrap_or(line);
        }
        if dissolves {
            self.dissolve(day, remaining_plan);
        }
    }

    pub(super) fn is_too_few(&self, tariff: Tariff<'_>) -> bool {
        let least = tariff.terms.group.as_ref().and_then(|group| group.minimum.as_ref());
        least.is_some_and(|least| self.count(false) < least.postpaid)
    }

    pub(super) fn call_off_change_if_too_few(&mut self, day: Day, tariff: Tariff<'a>) {
        if self.has_waiting_change(day)
            && self.contract.plans.last().is_some_and(|&(_, to)| self.is_too_few(to))
        {
            self.call_off_move_down(day);
            self.switch(day, day, tariff);
        }
    }

    pub(super) fn dissolve(&mut self, day: Day, remaining_plan: Option<Tariff<'a>>) {
        self.call_off_move_down(day);
        self.fee_discount = None;
        let Some(plan) = remaining_plan else {
            self.gone_on.extend(
                self.contract.lines.iter().filter(|it| !it.prepaid && it.until.is_none()).map(|it| it.id),
            );
            self.contract.plans.retain(|&(from, _)| from <= day);
            return self.close(day);
        };
        self.let_others_go(day);
        self.switch(day, day.plus_days(1), plan);
        self.between_plans = Some(day);
        // The rest of this day may be rated on either plan.
        self.contract.irregular.push(self.period_of(day));
    }

    /// All lines but the holder's leave, and the postpaid ones keep their contracts.
    pub(super) fn let_others_go(&mut self, last_day: Day) {
        let holder = self.holder;
        self.gone_on.extend(self.further_lines());
        self.dismiss(last_day, |member| member.id != holder);
    }

    fn move_to_other_account(&mut self, line: &'a str, day: Day) {
        self.gone_on.retain(|&other| other != line);
        self.release(line);
        self.give_up_handsets(&[line], day, None, false);
        self.repay_reductions(&[line], day, Trigger::Departure);
    }

    /// The records show that a line has left, and say nothing of where it went.
    pub(super) fn note_removal(&mut self, line: &'a str, day: Day, leaving: &'a Leaving) {
        if !self.contract.lines.iter().any(|member| member.id == line && member.until.is_none()) {
            return;
        }
        self.dismiss(day, |member| member.id == line);
        let commitments = Vec::from_iter(self.commitments.iter().copied().filter(|it| it.line == line));
        self.move_to_other_account(line, day);
        if line == self.holder {
            let staying = self.further_lines();
            let named = leaving.new_lead.as_deref().filter(|named| staying.contains(named));
            self.holder = named.or(staying.first().copied()).unwrap_or(line);
            let holder = self.holder;
            for coming in self.coming_commitments.iter_mut().filter(|it| it.line == line) {
                coming.line = holder;
            }
            for own in self.commitments.iter_mut().filter(|it| it.line == holder) {
                (own.is_doubtful, own.predates_lead) = (true, true);
            }
            self.contract.irregular.extend(named.is_none().then(|| self.period_of(day)));
            // The records do not say whether the lead's commitment leaves with it or stays with the plan.
            let predates_lead = self.running(holder, day).is_some();
            self.commitments.extend(commitments.into_iter().map(|it| Commitment {
                line: holder,
                is_doubtful: true,
                predates_lead,
                ..it
            }));
        }
    }

    /// The postpaid members besides the holder, in the order in which they first came.
    pub(super) fn further_lines(&self) -> Vec<&'a str> {
        let present = self.contract.lines.iter().filter(|line| !line.prepaid && line.until.is_none());
        let mut ids = Vec::from_iter(present.map(|line| line.id).filter(|&id| id != self.holder));
        ids.sort_by_key(|&id| self.contract.lines.iter().position(|line| line.id == id));
        ids
    }

    /// The lines that are in the subscription, or that left it for another account.
    pub(super) fn lines_not_gone_on(&self) -> Vec<&'a str> {
        self.contract.lines.iter().map(|line| line.id).filter(|id| !self.gone_on.contains(id)).collect()
    }

    pub(super) fn admit(&mut self, id: &'a str, prepaid: bool, from: Day) {
        let earlier = self.contract.lines.iter().rfind(|line| line.id == id);
        match earlier.map(|line| line.until) {
            Some(None) => return,
            Some(Some(left)) if self.period_of(left) == self.period_of(from) => {
                self.contract.irregular.push(self.period_of(from))
            }
            _ => {}
        }
        let own_plan = self
            .contract
            .lines
            .iter()
            .rfind(|line| line.id == id && line.prepaid == prepaid)
            .and_then(|line| line.own_plan);
        self.gone_on.retain(|&other| other != id || prepaid);
        self.contract.lines.push(Line { id, prepaid, from, until: None, joined_at: self.index, own_plan });
    }

    pub(super) fn dismiss(&mut self, day: Day, leaves: impl Fn(&Line<'a>) -> bool) {
        for line in self.contract.lines.iter_mut().filter(|line| leaves(line)) {
            line.until.get_or_insert(day);
        }
    }

    pub(super) fn count(&self, prepaid: bool) -> u32 {
        let present =
            self.contract.lines.iter().filter(|line| line.prepaid == prepaid && line.until.is_none());
        present.map(|_| 1).sum()
    }
}

/// The plan on which a postpaid line that leaves gets a subscription of its own.
pub fn own_plan<'c>(catalog: &'c Catalog, leaving: &Leaving) -> Option<Tariff<'c>> {
    let named = catalog.plan(leaving.plan.as_ref()?).ok()?;
    (!leaving.to_company && named.plan.class != PlanClass::Group).then_some(named)
}
