//! The cuts that deflation calls for, and whether the bills show them.

use super::clause::{Clause, Topic};
use super::fees::{Adjustment, Fees};
use super::inference::{Surprise, made, with};
use super::schedule::{self, Source, Step, is_whole};
use crate::domain::{EventKind, LineKind, Money, Percent};
use crate::invariants::case::Bounds;
use crate::invariants::facts::Month;
use crate::invariants::{Case, breach};

impl<'a> Fees<'a> {
    /// A cut that nobody has made falls due with the last period that starts before its deadline.
    pub(super) fn note_duty(
        &mut self,
        case: &Case<'a>,
        clause: Clause<'a>,
        month: &Month<'a>,
        to_come: &[Step<'a>],
    ) {
        let year = month.first_day.year();
        let duties = [year - 1, year].into_iter().filter_map(|year| clause.duty(year));
        for (rate, deadline) in duties.filter(|(_, deadline)| month.period.contains(*deadline)) {
            let is_cut = |step: &Step<'_>| {
                step.percent < Percent::default() && (rate.published..=deadline).contains(&step.day)
            };
            let is_bound =
                case.contract.tariff_on(deadline).is_some_and(|it| it.shares_terms_with(clause.tariff));
            // The first fee that is taken as given may already hold the cut.
            let may_be_made =
                self.inherits_fee(case) && self.first_clear.is_none_or(|seen| rate.published <= seen);
            let is_listed = clause
                .listed_changes()
                .any(|(day, by)| by < Money::ZERO && (rate.published..=deadline).contains(&day));
            // A carried-out indexation is not judged, for its day or for its size.
            let is_recorded = case.contract.accepted().any(|it| {
                it.event.carried_out
                    && it.event.action.kind() == EventKind::IndexPrices
                    && (rate.published..=month.last_day).contains(&it.day)
            });
            if is_bound
                && !may_be_made
                && !is_listed
                && !is_recorded
                && !self.steps.iter().chain(to_come).any(is_cut)
            {
                // An older cut that no bill has shown is taken as made, as far as its size is known.
                if let Some(older) = self.owed.take().filter(|_| !clause.allows_any_cut()) {
                    self.steps = with(&self.steps, older);
                }
                let (day, from) = (month.first_day, month.period);
                self.owed = Some(Step {
                    day,
                    from,
                    percent: rate.percent,
                    tariff: clause.tariff,
                    source: Source::Known,
                });
            }
        }
    }

    /// Whether the fee is too high only because it has not followed the latest cut.
    pub(super) fn lacks_announced_cut(&mut self, surprise: &Surprise<'_, 'a>) -> bool {
        let (month, billed) = (&surprise.months[0], surprise.billed);
        let Some((cut, earlier)) = self.steps.split_last() else { return false };
        let is_recent = cut.percent < Percent::default() && surprise.since <= cut.from.first_day();
        if !is_recent || surprise.bills_explained(earlier) == 0 {
            return false;
        }
        let Some(due) = schedule::bounds(surprise.case, month, &self.steps) else { return false };
        let message = format!(
            "the fee is {billed}, but it was cut by {}% on {}",
            cut.percent.0.abs().normalize(),
            cut.day
        );
        let finding = breach(surprise.clause.rules.deflation_rule, message).on_line(
            month,
            LineKind::MonthlyFee,
            due.most,
            billed,
        );
        self.adjustments
            .push(Adjustment { topics: Topic::Deflation..=Topic::Deflation, finding: Some(finding) });
        // It is reported once, and the fee as billed is the base of the next.
        self.steps.pop();
        true
    }

    pub(super) fn take_early_cut(&mut self, surprise: &Surprise<'_, 'a>, to_come: &[Step<'a>]) {
        let (clause, day) = (surprise.clause, surprise.months[0].first_day);
        let Some((rate, _)) =
            clause.duty(day.year()).filter(|_| to_come.iter().all(|it| it.day.year() != day.year()))
        else {
            return;
        };
        let least = if clause.allows_any_cut() { Percent::default() } else { rate.percent };
        let cut = surprise.fit(
            &self.steps,
            surprise.step(day, rate.percent, Source::Implied),
            rate.percent..=least,
        );
        let steps = with(&self.steps, cut);
        if surprise.since <= day
            && clause.objection(day, cut.percent, made(&self.steps)).is_none()
            && surprise.bills_explained(&steps) > 0
        {
            self.adjustments.push(Adjustment { topics: Topic::Start..=Topic::Deflation, finding: None });
            self.steps = steps;
        }
    }

    pub(super) fn take_cut(
        &mut self,
        surprise: &Surprise<'_, 'a>,
        uncut: Bounds,
        cut: Step<'a>,
        to_come: &[Step<'a>],
    ) -> bool {
        let (case, clause, month, billed) =
            (surprise.case, surprise.clause, &surprise.months[0], surprise.billed);
        let mut steps = with(&self.steps, cut);
        let Some(due) = schedule::bounds(case, month, &steps) else { return false };
        let due = Bounds { slack: uncut.slack, ..due };
        if !is_whole(case, month) && due.is_over(billed) || !due.is_over(uncut.most) {
            // This bill cannot tell a missing cut from a slip in its days.
            self.owed = Some(cut);
            return false;
        }
        if clause.allows_any_cut() && due.is_over(billed) {
            let smaller = Step { source: Source::Implied, ..cut };
            steps = if billed < uncut.most {
                with(&self.steps, surprise.fit(&self.steps, smaller, cut.percent..=Percent::default()))
            } else {
                self.steps.clone()
            };
        }
        let is_made = !due.is_over(billed)
            || (clause.allows_any_cut() && billed < uncut.most)
            || (!case.evidence.indexations_known && surprise.add_lawful_rises(&mut steps, to_come));
        let finding = (!is_made).then(|| {
            let message = format!(
                "the fee is {billed}, but deflation of {}% had to lower it from {}",
                cut.percent.0.abs().normalize(),
                cut.from
            );
            let rule = if billed < uncut.most { clause.rules.deflation_rule } else { clause.deadline_rule() };
            breach(rule, message).on_line(month, LineKind::MonthlyFee, due.most, billed)
        });
        self.adjustments.push(Adjustment { topics: Topic::Deflation..=Topic::Deflation, finding });
        if is_made {
            self.steps = steps;
        }
        is_made
    }
}
