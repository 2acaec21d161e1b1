use crate::domain::{EventKind, Finding, Moment, NoticeKind, RuleId};
use crate::invariants::facts::{Meter, Month};
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::{Bucket, WhenUsed};

pub const INVARIANT: Invariant = Invariant {
    name: "throttle-and-block",
    description: "Data is slowed once its allowance is used and not before, and is blocked after the stated hours and not before.",
    why: "The subscriber paid for full speed up to the limit, and is promised a day's grace.",
    judge: Judge::Outcome(judge),
};

const HOUR: i64 = 3600;

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for (month, usage) in case.months.iter().filter_map(|month| Some((month, month.usage.as_ref()?))) {
        for meter in &usage.meters {
            let Some(then) = meter.included.entry.and_then(|entry| entry.then.as_ref()) else { continue };
            if then.starts.as_ref().is_some_and(|starts| starts.from > month.first_day) {
                continue;
            }
            let judged = Judged { case, month, meter };
            if let Some(rule) = then
                .throttle_rule
                .filter(|_| !usage.has_other_allowance[meter.service] || !has_other_throttle(month))
            {
                judged.step(NoticeKind::Throttled, rule, 0, meter.end_of_blocks.latest, verdict);
            }
            // A spent roaming allowance gives the same notice, and so does a cap.
            if let Some(rule) =
                then.block_rule.filter(|_| !usage.has_data_beyond_eea && !usage.has_capped_usage)
            {
                judged.step(
                    NoticeKind::Blocked,
                    rule,
                    then.block_after_hours,
                    judged.block_due(then),
                    verdict,
                );
            }
        }
    }
}

fn has_other_throttle(month: &Month<'_>) -> bool {
    let mut others = month.tariff.plan.allowances.iter().filter(|entry| entry.of == Bucket::RoamingData);
    others.any(|entry| entry.then.as_ref().is_some_and(|then| then.throttle_rule.is_some()))
}

struct Judged<'c, 'a> {
    case: &'c Case<'a>,
    month: &'c Month<'a>,
    meter: &'c Meter<'a>,
}

impl Judged<'_, '_> {
    /// Judges the notices of a step that comes so many hours after the allowance ends.
    fn step(
        &self,
        kind: NoticeKind,
        rule: RuleId,
        hours: u32,
        due: Option<Moment>,
        verdict: &mut Verdict<'_>,
    ) {
        let Judged { case, month, meter } = *self;
        let Some(first) = case.notices(kind, month.period, meter.line).map(|sent| sent.map(|it| it.at).min())
        else {
            return;
        };
        let finding = |message: String| -> Finding { breach(rule, message).in_period(month.period.name()) };
        if let Some(due) = due {
            verdict.require(first.is_some(), || {
                finding(format!("data must be {kind} by {due}, and never is")).comparing(1, 0)
            });
        }
        if case.evidence.knows_usage(month.period, EventKind::Data) && !case.has_unnamed_notices() {
            let earliest = meter.end_of_blocks.earliest.map(|end| self.after(end, hours));
            // A notice at 00:00 may give no more than its day.
            let is_early = |sent: &Moment| {
                earliest.is_none_or(|it| {
                    if sent.second_of_day() == 0 { sent.day() < it.day() } else { *sent < it }
                })
            };
            verdict.forbid(first.filter(is_early), |sent| match earliest {
                Some(earliest) => {
                    finding(format!("data is {kind} at {sent}, and may not be before {earliest}"))
                        .comparing(earliest, sent)
                }
                None => finding(format!("data is {kind} at {sent}, but its allowance is not used up"))
                    .comparing(0, 1),
            });
        }
    }

    /// When the block must come, unless the month ends first or some request may have put it off.
    fn block_due(&self, then: &WhenUsed) -> Option<Moment> {
        // Data used while slowed does not count against what is granted later.
        let ended = self
            .meter
            .end_of_blocks
            .latest
            .filter(|_| self.meter.included.least == self.meter.included.most)?;
        let due = self.after(ended, then.block_after_hours);
        let is_undisturbed =
            !self.case.contract.not_refused().any(|it| (ended.day()..=due.day()).contains(&it.day));
        (is_undisturbed && due.day() <= self.month.last_day).then_some(due)
    }

    fn after(&self, moment: Moment, hours: u32) -> Moment {
        self.month.tariff.market.zone.at(moment.unix() + i64::from(hours) * HOUR)
    }
}
