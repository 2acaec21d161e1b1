use std::collections::BTreeSet;

use crate::domain::{Event, LineKind, Money, NoticeKind, RuleId};
use crate::invariants::facts::{Month, Record, in_currency_of};
use crate::invariants::range::Range;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "cap-not-exceeded",
    description: "Usage under a cap of the plan or of the subscriber never costs a line more than the cap in a period, and each warning on the way is sent.",
    why: "A cap is the promise that no bill can run away.",
    judge: Judge::Outcome(judge),
};

#[derive(Clone)]
struct Capped {
    name: String,
    amount: Money,
    warnings: Vec<Money>,
    rule: Option<RuleId>,
}

/// A record on the bill, with the caps that it falls under.
struct Posted<'a> {
    line: &'a str,
    kind: LineKind,
    caps: Vec<Capped>,
}

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    let has_caps =
        |month: &&Month<'_>| case.contract.has_own_limits || !month.tariff.rate_table().caps.is_empty();
    for month in case
        .months
        .iter()
        .filter(has_caps)
        .filter(|month| month.has_one_plan && case.evidence.knows_all_usage(month.period))
    {
        let events = case.history.events.iter().enumerate();
        let records = Vec::from_iter(events.filter_map(|(index, event)| posted(case, month, index, event)));
        for name in BTreeSet::from_iter(records.iter().flat_map(|it| &it.caps).map(|cap| cap.name.as_str())) {
            judge_cap(case, month, &records, name, verdict);
        }
    }
}

fn posted<'a>(case: &Case<'a>, month: &Month<'a>, index: usize, event: &'a Event) -> Option<Posted<'a>> {
    let (usage, day, contract) = (event.usage()?, event.at.day(), &case.contract);
    if !month.period.contains(usage.posted_abroad().unwrap_or(day)) || contract.is_off_the_bill(index, event)
    {
        return None;
    }
    let line = contract.line_of(index, event);
    if day < month.first_day {
        // It counted toward the caps of its own period.
        return Some(Posted { line, kind: LineKind::Roaming, caps: Vec::new() });
    }
    let record = Record::measure(event.at, usage, false, month.tariff)?;
    let today = |series: &crate::spec::Series| Some(series.on(day)?.amount(month.currency));
    let of_plan = record.caps(month.tariff).filter_map(|cap| {
        let warnings = cap.warn_at.iter().filter_map(today).collect();
        Some(Capped {
            name: cap.selector.words.clone(),
            amount: today(&cap.amount)?,
            warnings,
            rule: cap.rule,
        })
    });
    let own = contract
        .own_limits(index, event)
        .caps
        .into_iter()
        .filter(|(cap, _)| cap.service.covers(&record.usage));
    let own = own.filter_map(|(cap, set)| {
        let now = |amount| in_currency_of(month.period, amount, contract.period_of(set), month.tariff);
        Some(Capped {
            name: format!("{}, set by the subscriber", cap.service),
            amount: now(cap.amount?),
            warnings: Vec::from_iter(cap.warn_at.map(now)),
            rule: None,
        })
    });
    Some(Posted { line, kind: record.kind(), caps: of_plan.chain(own).collect() })
}

/// A kind of line shows what a cap let through only if all its records are under that cap.
fn judge_cap(
    case: &Case<'_>,
    month: &Month<'_>,
    records: &[Posted<'_>],
    name: &str,
    verdict: &mut Verdict<'_>,
) {
    let under = |record: &Posted<'_>| record.caps.iter().find(|cap| cap.name == name).cloned();
    // A late record may come from a period that is not known.
    let is_whole = |&kind: &LineKind| {
        (kind != LineKind::Roaming || case.evidence.usage_periods.is_none())
            && records.iter().all(|it| it.kind != kind || under(it).is_some())
    };
    let mut kinds = BTreeSet::from_iter(records.iter().map(|it| it.kind).filter(is_whole));
    let shown = records.iter().filter(|it| kinds.contains(&it.kind));
    let (lines, caps) =
        (BTreeSet::from_iter(shown.clone().map(|it| it.line)), Vec::from_iter(shown.filter_map(under)));
    let (Some(&kind), Some(cap)) = (kinds.first(), caps.iter().max_by_key(|cap| cap.amount)) else { return };
    kinds.extend(kinds.contains(&LineKind::Calls).then_some(LineKind::CallSetup));
    let billed: Money = kinds.iter().filter_map(|&kind| case.billed(month, kind)).sum();
    if case.billed(month, kind).is_none() {
        return;
    }
    let bounds = case
        .on_bill(month, Range::up_to(cap.amount.times(lines.len() as u64)), 0)
        .widened(kinds.len() as u64 - 1);
    verdict.require(!bounds.is_over(billed), || {
        let message =
            format!("usage under the cap on {name} comes to {billed}, and the cap allows {}", bounds.most);
        breach(cap.rule, message).on_line(month, kind, bounds.most, billed)
    });
    let (is_steady, slack) = (
        lines.len() == 1 && caps.iter().all(|it| it.warnings == cap.warnings),
        Money::from_cents(kinds.len() as i64),
    );
    let due = cap
        .warnings
        .iter()
        .filter(|&&at| at.is_positive() && billed >= at + slack + case.evidence.tolerance)
        .count();
    // A cap that was set again may have counted more than these records.
    let is_fresh = !case.contract.has_own_limits || records.iter().all(|it| under(it).is_some());
    if let Some(sent) = case
        .notices(NoticeKind::CapWarning, month.period, None)
        .filter(|_| is_steady && is_fresh && due > 0)
        .map(Iterator::count)
    {
        verdict.require(sent >= due, || {
            let message = format!(
                "usage under the cap on {name} comes to {billed}, which calls for {due} of its warnings"
            );
            breach(cap.rule, message).in_period(month.period.name()).comparing(due, sent)
        });
    }
}
