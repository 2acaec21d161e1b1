//! `junit.xml`: a test case for each check.

use std::io;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::safe::plain;
use super::wording::{self, ILLUSTRATIVE, counted, sentence};
use crate::results::{Check, Group, Pipeline, RunResult, Verdict};

const GROUPS_SHOWN: usize = 20;

pub fn junit(result: &RunResult) -> io::Result<String> {
    let suite_name = format!("tariffcheck.{}", result.run);
    let mut suite = TestSuite::new(&suite_name);
    suite.add_property(("illustrative_prices", &*result.illustrative_prices.to_string()));
    if result.run == Pipeline::Verify {
        suite.add_property(("system_is_reference", &*result.system_is_reference.to_string()));
    }
    suite.add_properties(
        result.evidence.seed.map(|seed| quick_junit::Property::new("seed", seed.to_string())),
    );
    let checks = result.checks.iter().map(|(name, check)| check_case(name, check, result));
    for mut case in checks.chain(system_case(result)).chain(gate_case(result)) {
        case.set_classname(&suite_name);
        suite.add_test_case(case);
    }
    if result.illustrative_prices {
        suite.set_system_out(ILLUSTRATIVE);
    }
    xml(Report::new("tariffcheck").add_test_suite(suite))
}

/// Jenkins' schema allows `skipped` on a suite, but not on the root.
pub(super) fn xml(report: &Report) -> io::Result<String> {
    let text = report.to_string().map_err(io::Error::other)?;
    Ok(text.replacen(&format!(" skipped=\"{}\"", report.skipped), "", 1))
}

fn check_case(name: &str, check: &Check, result: &RunResult) -> TestCase {
    let groups = result.groups.iter().filter(|group| group.checks.contains(name));
    let details: Vec<String> = groups.take(GROUPS_SHOWN).map(|group| describe(group, result)).collect();
    let mut status = match check {
        Check { failing: 1.., .. } => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Check { exercised: 0, findings: 0, .. } => TestCaseStatus::skipped(),
        _ => TestCaseStatus::success(),
    };
    if check.failing > 0 {
        status.set_message(counted(check.failing, "finding")).set_description(details.join("\n\n"));
    } else {
        status.set_message("not exercised");
    }
    let mut case = TestCase::new(plain(name), status);
    if check.failing == 0 && check.findings > 0 {
        let excused = counted(check.findings, "finding");
        case.set_system_out(format!("The gate lets {excused} through.\n\n{}", details.join("\n\n")));
    }
    case
}

/// Keeps a run that checked only the reference from passing for a check of a billing system.
fn system_case(result: &RunResult) -> Option<TestCase> {
    let mut status = TestCaseStatus::skipped();
    status.set_message("No --system was given: the system was the built-in reference.");
    result.system_is_reference.then(|| TestCase::new("system", status))
}

/// Keeps a run that did not pass from showing green when no check failed.
fn gate_case(result: &RunResult) -> Option<TestCase> {
    let kind = match result.verdict {
        _ if !result.complete => NonSuccessKind::Error,
        Verdict::Fail if result.gate.failing == 0 => NonSuccessKind::Failure,
        _ => return None,
    };
    let mut status = TestCaseStatus::non_success(kind);
    status.set_message(wording::reasons(result).join(" "));
    Some(TestCase::new("gate", status))
}

fn describe(group: &Group, result: &RunResult) -> String {
    let mut lines = vec![format!("{}: {}", wording::title(group), wording::size(group, result))];
    lines.extend(wording::description(group, result));
    for example in &group.examples {
        lines.push(format!("- {}: {}", wording::place(example), wording::account_of(example)));
        lines.extend(wording::standard_error(example).iter().map(|line| format!("  | {line}")));
        let steps = wording::timeline(example).into_iter();
        lines.extend(steps.map(|step| format!("    {}  {}  {}", step.at, step.kind, step.details)));
        lines.extend(example.replay.as_ref().map(|replay| format!("  Replay: {}", sentence(replay))));
    }
    lines.join("\n")
}
