//! Lines that move between the subscriptions of one account, and what they take along.

use super::commitment::{Commitment, ExitCause};
use super::handsets::{Handset, Reduction};
use super::walk::Walk;
use crate::domain::Day;
use crate::spec::{Price, Tariff};

/// One side of a move.
#[derive(Clone)]
pub struct LineMove<'a> {
    /// It comes before the event at this index of the subscription's history.
    pub before: usize,
    pub line: &'a str,
    /// The line's first day in the other subscription.
    pub day: Day,
    pub side: Side<'a>,
}

#[derive(Clone)]
pub enum Side<'a> {
    /// With `true`, the line was the subscription's only one, and that ends.
    Gives(bool),
    /// `None` if the line's course so far is not known.
    Takes(Option<Debts<'a>>),
}

#[derive(Clone)]
pub struct Debts<'a> {
    plan: Option<Tariff<'a>>,
    was_in_service: bool,
    commitments: Vec<Commitment<'a>>,
    handsets: Vec<Handset<'a>>,
    reductions: Vec<Reduction<'a>>,
    business: bool,
    has_unknown_past: bool,
    has_unknown_commitments: bool,
}

impl<'a> LineMove<'a> {
    /// The plan of the subscription that the line gives up with the event at this index.
    pub(super) fn plan_given_up(&self, index: usize) -> Option<Tariff<'a>> {
        let Side::Takes(Some(debts)) = &self.side else { return None };
        debts.plan.filter(|_| debts.was_in_service && self.before == index + 1)
    }
}

impl<'a> Walk<'a> {
    /// `None` once the contract's course is unknown.
    pub(super) fn follow_move(&mut self, moved: &LineMove<'a>) -> Option<()> {
        match &moved.side {
            &Side::Gives(ends) => self.give(moved.line, moved.day, ends),
            Side::Takes(Some(debts)) => self.take(moved.line, moved.day, debts.clone()),
            Side::Takes(None) => {
                self.contract.unjudged_from = Some(self.period_of(moved.day));
                return None;
            }
        }
        Some(())
    }

    fn give(&mut self, line: &'a str, day: Day, ends: bool) {
        let (period, plan) = (self.period_of(day), self.contract.tariff_on(day));
        self.start_commitments(day);
        if ends && self.contract.end.is_none() {
            self.contract.irregular.push(period);
            self.close(day.plus_days(-1));
            self.gone_on.push(line);
        }
        let goes = self.gone_on.contains(&line);
        self.gone_on.retain(|&other| other != line);
        let mut commitments = Vec::from_iter(self.commitments.extract_if(.., |it| goes && it.line == line));
        self.before_change
            .iter_mut()
            .for_each(|before| before.commitments.retain(|it| !goes || it.line != line));
        let paused = self.suspended_since();
        for commitment in &mut commitments {
            paused.into_iter().for_each(|since| commitment.extend(plan, since, day));
            self.add_fee_discounts(commitment, day);
        }
        let mut handsets = Vec::new();
        for handset in
            self.contract.handsets.iter_mut().filter(|it| goes && it.line == line && it.left_in.is_none())
        {
            handsets.push(handset.clone());
            handset.leave(period);
        }
        let reductions = self.reductions.extract_if(.., |it| goes && it.line == line).collect();
        let contract = &mut self.contract;
        let has_coming = self.coming_commitments.iter().any(|it| it.line == line);
        contract.handed_over.push(Debts {
            plan,
            was_in_service: ends,
            commitments,
            handsets,
            reductions,
            business: contract.business,
            has_unknown_past: goes && contract.has_unknown_past,
            has_unknown_commitments: goes && (contract.has_unknown_commitments || has_coming),
        });
    }

    /// The most that this subscription's fee discounts can have added to a commitment's.
    fn add_fee_discounts(&self, commitment: &mut Commitment<'a>, day: Day) {
        commitment.has_unknown_discount |= self.contract.has_plan_discounts();
        let Some(since) = self.contract.discounted_since else { return };
        for period in self.period_of(since.max(commitment.signed)).through(self.period_of(day)) {
            let days = (period.first_day(), period.last_day());
            let most = |(plan, ..): (Tariff<'a>, Day, Day)| {
                Some(
                    super::listed(plan, Price::FeeDiscount, days, plan.market.currency_on(days.0), None)?
                        .most,
                )
            };
            commitment
                .receive(self.contract.plans_in(period).filter_map(most).max().unwrap_or_default(), days.0);
        }
    }

    fn take(&mut self, line: &'a str, day: Day, debts: Debts<'a>) {
        let (period, held) = (self.period_of(day), self.contract.tariff_on(day));
        let contract = &mut self.contract;
        contract.business |= debts.business && line == self.holder;
        contract.has_unknown_past |= debts.has_unknown_past;
        contract.has_unknown_commitments |= debts.has_unknown_commitments;
        let arrived = |mut handset: Handset<'a>| {
            // What fell due before the move was the other subscription's to bill.
            handset.arrived_in = Some(period.plus(handset.due.is_some().into()));
            handset
        };
        contract.handsets.extend(debts.handsets.into_iter().map(arrived));
        self.reductions.extend(debts.reductions);
        let settles =
            held.and_then(|it| it.terms.plan_change.moving_in.as_ref()).filter(|_| line != self.holder);
        for (place, mut commitment) in debts.commitments.into_iter().enumerate() {
            if let Some((rules, plan)) = settles.zip(debts.plan) {
                let owed = Commitment { signed_on: plan, as_member: false, ..commitment };
                self.record_exit(owed, day, ExitCause::Settlement(rules.shortfall_rule));
                self.commitment_mut(self.holder).into_iter().for_each(Commitment::may_have_used_budget);
                commitment.is_doubtful = true;
            }
            self.commitments.insert(place, commitment);
        }
    }
}
