//! Which findings count, and what verdict they lead to.

use serde::{Deserialize, Serialize};

use super::error_rate::{Errors, share};
use super::{Baseline, Entry, Pipeline, RunResult, Status, Verdict, Waiver, WaiverUse};
use crate::domain::{Percent, named_enum};

/// Ends the name of what only the invariants skipped. It was checked, so `--strict` lets it pass.
pub const LEFT_TO_THE_DIFF: &str = ", which only the diff judged";

named_enum! {
    #[derive(Default)]
    FailOn("kind of finding") { #[default] Any = "any", Overcharge = "overcharge" }
}

#[derive(Debug, Default)]
pub struct Gate {
    pub waivers: Vec<WaiverUse>,
    pub baseline: Option<Baseline>,
    pub fail_on: FailOn,
    pub max_error_rate: Option<Percent>,
    pub min_coverage: Option<Percent>,
    /// Whether anything that was not checked makes the run incomplete.
    pub strict: bool,
}

/// How the gate came to its verdict.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Judgement {
    /// Why the run failed or is incomplete, or why it passed in spite of findings.
    pub reasons: Vec<String>,
    pub warnings: Vec<String>,
    /// The findings that fail the gate.
    pub failing: u64,
    pub waived: u64,
    /// Those that the baseline has too.
    pub known: u64,
    pub fail_on: FailOn,
    /// The share of the rules within reach that were exercised, in percent.
    pub coverage: Option<Percent>,
    pub waivers: Vec<WaiverUse>,
}

impl FailOn {
    /// `Overcharge` lets through only what is known to favour the subscriber.
    pub fn counts(self, entry: &Entry) -> bool {
        let number = |text: &Option<String>| text.as_ref()?.parse::<crate::domain::Money>().ok();
        let on_a_bill = || entry.kind.and(number(&entry.actual).zip(number(&entry.expected)));
        let difference = entry.amount().or_else(|| on_a_bill().map(|(actual, owed)| actual - owed));
        let undercharge = difference.is_some_and(|amount| (-amount).is_positive());
        entry.status == Status::Open && !(self == FailOn::Overcharge && undercharge)
    }
}

impl Gate {
    pub(super) fn status(&mut self, entry: &Entry, fingerprint: u64) -> Status {
        let known = self.baseline.as_mut().is_some_and(|baseline| baseline.excuses(entry, fingerprint));
        let matching = self.waivers.iter_mut().filter(|used| used.waiver.matches(entry));
        let in_force: Vec<&Waiver> =
            matching.filter_map(|used| used.covers(entry).then_some(&used.waiver)).collect();
        match (Waiver::together_excuse(&in_force, entry), known) {
            (true, _) => Status::Waived,
            (_, true) => Status::Known,
            _ => Status::Open,
        }
    }

    /// Fills in the verdict and its reasons. `counted` measures the findings that `fail_on` counts.
    pub(super) fn judge(self, counted: &Errors, result: &mut RunResult) {
        let mut gaps = gaps(result);
        if self.strict {
            gaps.extend(unchecked(result).into_iter().map(|what| format!("--strict: {what}")));
        }
        let mut failures = Vec::new();
        let mut excuses = self.excuses(counted, result);
        let (count, rate) = (counted.stake.count, counted.rate(result));
        let worst = rate.by_count.max(rate.by_value);
        match self.max_error_rate.zip(worst) {
            _ if count == 0 => {}
            Some((limit, rate)) if rate <= limit => {
                result.checks.values_mut().for_each(|check| check.failing = 0);
                excuses.push(format!("the error rate of {}% is within the limit of {limit}%", brief(rate)));
            }
            over => {
                result.gate.failing = count;
                let new = if self.baseline.is_some() { "new " } else { "" };
                failures.push(format!("{count} {new}{}", if count == 1 { "finding" } else { "findings" }));
                failures.extend(over.map(|(limit, rate)| {
                    format!("the error rate of {}% is over the limit of {limit}%", brief(rate))
                }));
            }
        }
        result.gate.coverage = coverage(result);
        let reached = result.gate.coverage.unwrap_or_default();
        // A run cut short has had no chance to reach its coverage.
        let whole = result.stopped.is_none() && result.compared.count() > 0;
        if let Some(least) = self.min_coverage.filter(|&least| whole && reached < least) {
            failures.push(format!("rule coverage of {}% is under the minimum of {least}%", brief(reached)));
        }
        for WaiverUse { waiver, source, expired, findings, over_limit, .. } in &self.waivers {
            let name = format!("the waiver of {} ({source}, owner {})", waiver.scope(), waiver.owner);
            if *expired {
                failures.push(format!("{name} expired on {}", waiver.expires));
            } else if *over_limit > 0 {
                result.gate.warnings.push(format!(
                    "{name} has limits that leave out {over_limit} of the {findings} findings it matches"
                ));
            } else if *findings == 0 {
                result.gate.warnings.push(format!("{name} is unused: it matches no finding"));
            }
        }
        if let Some(gone) = self.baseline.as_ref().map(Baseline::gone).filter(|&gone| whole && gone > 0) {
            result.gate.warnings.push(format!("{gone} of the baseline's findings did not occur in this run"));
        }
        if let Some(grown) = self.baseline.as_ref().map(Baseline::grown).filter(|&grown| grown > 0) {
            result
                .gate
                .warnings
                .push(format!("{grown} of the baseline's findings have grown, and count as new"));
        }
        result.complete = gaps.is_empty();
        result.verdict = match (failures.is_empty(), result.complete) {
            (false, _) => Verdict::Fail,
            (true, false) => Verdict::Incomplete,
            (true, true) => Verdict::Pass,
        };
        result.gate.reasons = [failures, gaps, excuses].concat();
        result.gate.fail_on = self.fail_on;
        result.gate.waivers = self.waivers;
    }

    fn excuses(&self, counted: &Errors, result: &RunResult) -> Vec<String> {
        let Judgement { waived, known, .. } = result.gate;
        let undercharges = result.finding_count - waived - known - counted.stake.count;
        let kinds = [
            (waived, "waived"),
            (known, "already in the baseline"),
            (undercharges, "in the subscriber's favour, which --fail-on overcharge lets through"),
        ];
        kinds.iter().filter(|(count, _)| *count > 0).map(|(count, why)| format!("{count} {why}")).collect()
    }
}

/// Why the run cannot vouch for all that it was given.
fn gaps(result: &RunResult) -> Vec<String> {
    let mut gaps = Vec::from_iter(result.stopped.clone());
    match result.skipped_row_count {
        0 => {}
        1 => gaps.push("1 bad row was skipped".to_owned()),
        rows => gaps.push(format!("{rows} bad rows were skipped")),
    }
    let share = result.accounting.as_ref().map(|all| all.money()).filter(|money| money.is_none_compared());
    if result.compared.count() == 0 || (share.is_some() && result.finding_count == 0) {
        gaps.push("nothing was compared".to_owned());
    } else if result.run == Pipeline::Verify {
        let has_diff = result.checks.contains_key("diff");
        if result.compared.billed.is_empty() && (result.finding_count > 0 || !has_diff) {
            gaps.push("the system issued no bill".to_owned());
        } else if has_diff && result.coverage.values().all(|&times| times == 0) {
            gaps.push("no rule was exercised".to_owned());
        }
    }
    gaps
}

/// What a run that is not strict only reports.
fn unchecked(result: &RunResult) -> Vec<String> {
    // No export has decisions or notices, so an audit answers for what its files hold.
    let is_held =
        |what: &String| result.accounting.is_none() || result.unchecked.iter().any(|it| it.reason == *what);
    let not_compared = result
        .not_compared
        .iter()
        .filter(|(what, _)| is_held(what) && !what.ends_with(LEFT_TO_THE_DIFF))
        .map(|(what, times)| format!("not compared: {what} ({times}×)"));
    let inferred =
        result.inferred.iter().map(|what| format!("only inferred: {}", what.trim_end_matches('.')));
    let others = [
        (result.illustrative_prices, "the prices are illustrative"),
        (result.system_is_reference, "no system was checked, only the built-in reference"),
    ];
    let others = others.into_iter().filter(|(is_so, _)| *is_so).map(|(_, what)| what.to_owned());
    others.chain(inferred).chain(not_compared).collect()
}

fn coverage(result: &RunResult) -> Option<Percent> {
    let rules = result.rule_counts();
    share(rules.exercised, rules.in_reach)
}

/// To four significant digits.
pub fn brief(percent: Percent) -> Percent {
    Percent(percent.0.round_sf(4).unwrap_or(percent.0))
}
