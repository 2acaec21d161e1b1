//! The result of `test`, as text and as JUnit.

use std::collections::BTreeMap;
use std::io;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::safe::plain;
use super::text::{BAD, GOOD, WARNING};
use super::wording::{ILLUSTRATIVE, counted};
use crate::scenario::{ScenarioResult, Status, TestResult};

/// How many of the scenarios that were skipped for one reason are named.
const SKIPPED_SHOWN: usize = 3;

pub fn scenarios_text(result: &TestResult) -> String {
    let mut lines = Vec::new();
    for scenario in &result.scenarios {
        let label = match scenario.status {
            Status::Fail => "FAIL",
            Status::Error => "ERROR",
            Status::Pass | Status::Skipped => continue,
        };
        lines.push(format!("{BAD}{label}{BAD:#} {}", title(scenario)));
        lines.extend(details(scenario).iter().map(|line| format!("  {line}")));
        lines.push(String::new());
    }
    lines.extend(gaps(result));
    let (style, verdict) = match result.verdict {
        Status::Pass => (GOOD, "PASS"),
        Status::Fail => (BAD, "FAIL"),
        Status::Skipped | Status::Error => (WARNING, "INCOMPLETE"),
    };
    let others = [(result.failed, "failed"), (result.skipped, "skipped"), (result.errors, "not checked")];
    let others =
        others.iter().filter(|(count, _)| *count > 0).map(|(count, word)| format!(", {count} {word}"));
    lines.push(format!(
        "{style}{verdict}{style:#} {} against {}: {} passed{}",
        counted(result.scenarios.len() as u64, "scenario"),
        plain(&result.system),
        result.passed,
        others.collect::<String>()
    ));
    lines.extend(result.illustrative_prices.then(|| ILLUSTRATIVE.to_owned()));
    lines.join("\n") + "\n"
}

/// What was skipped or not compared, by reason.
fn gaps(result: &TestResult) -> Vec<String> {
    let mut skipped: BTreeMap<&str, Vec<&ScenarioResult>> = BTreeMap::new();
    let mut omitted: BTreeMap<&str, u64> = BTreeMap::new();
    for scenario in &result.scenarios {
        if scenario.status == Status::Skipped {
            skipped.entry(scenario.message.as_deref().unwrap_or_default()).or_default().push(scenario);
        }
        scenario.not_compared.iter().for_each(|what| *omitted.entry(what).or_default() += 1);
    }
    let mut lines = Vec::new();
    for (reason, scenarios) in skipped {
        lines.push(format!("{WARNING}Skipped{WARNING:#} {}: {}", scenarios.len(), plain(reason)));
        lines.extend(scenarios.iter().take(SKIPPED_SHOWN).map(|scenario| format!("  {}", title(scenario))));
        if scenarios.len() > SKIPPED_SHOWN {
            lines.push(format!("  and {} more; --format json lists them", scenarios.len() - SKIPPED_SHOWN));
        }
    }
    for (what, count) in omitted {
        lines.push(format!("{WARNING}Not compared{WARNING:#} in {}: {what}", counted(count, "scenario")));
    }
    lines
}

fn title(scenario: &ScenarioResult) -> String {
    plain(&format!("{} ({}:{})", scenario.name, scenario.file, scenario.line)).into_owned()
}

fn details(scenario: &ScenarioResult) -> Vec<String> {
    let message = scenario.message.iter().flat_map(|message| message.lines()).map(str::to_owned);
    let mismatches = scenario.mismatches.iter().map(|one| {
        format!(
            "{}:{}: {}: expected {}, actual {}",
            scenario.file, one.line, one.what, one.expected, one.actual
        )
    });
    message.chain(mismatches).map(|line| plain(&line).into_owned()).collect()
}

/// A suite for each file.
pub fn scenarios_junit(result: &TestResult) -> io::Result<String> {
    let mut report = Report::new("tariffcheck");
    for scenarios in result.scenarios.chunk_by(|a, b| a.file == b.file) {
        let mut suite = TestSuite::new(plain(&scenarios[0].file));
        suite.add_property(("illustrative_prices", &*result.illustrative_prices.to_string()));
        suite.add_test_cases(scenarios.iter().map(test_case));
        report.add_test_suite(suite);
    }
    super::junit::xml(&report)
}

fn test_case(scenario: &ScenarioResult) -> TestCase {
    let mut status = match scenario.status {
        Status::Pass => TestCaseStatus::success(),
        Status::Fail => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Status::Error => TestCaseStatus::non_success(NonSuccessKind::Error),
        Status::Skipped => TestCaseStatus::skipped(),
    };
    let details = details(scenario);
    if let Some(first) = details.first() {
        status.set_message(first.as_str()).set_description(details.join("\n"));
    }
    let mut case = TestCase::new(plain(&scenario.name), status);
    case.set_classname(plain(&scenario.file));
    if !scenario.not_compared.is_empty() {
        let omitted: Vec<&str> = scenario.not_compared.iter().map(String::as_str).collect();
        case.set_system_out(format!("Not compared: {}", omitted.join("; ")));
    }
    case
}
