use std::collections::BTreeSet;
use std::fmt::Write;
use std::sync::LazyLock;

use super::*;
use crate::domain::{NoticeKind, YearMonth};
use crate::systems::Factory;
use crate::{document, import};

static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::embedded);

const INTRODUCTION: &str = "\
# Planted faults

<!-- Generated from src/systems/faults. `UPDATE_DOCS=1 cargo test` rewrites it. -->

A planted fault turns the reference into a billing system with one realistic mistake.
`tariffcheck verify --plant NAME` shows how it is caught, and `tariffcheck selftest` plants them all.

The reference has no switches for them. Each is a changed copy of the terms, prices or readings, or a
wrapper that alters each usage record, the history going in or the outcome coming out. `audit` tries
the first four sorts on recorded usage when it looks for a cause.

The faults of the last table need a tariff with the part that they are about, and are planted only
where one is loaded. `--specs examples/tariffs` has them all.

A link leads to a public report of a mistake of the same sort in some other system. The fault is our
recasting of it, not that system's code. Some reports are unconfirmed, and some concern usage
metering or exchange rates rather than bills.
";

fn page() -> String {
    let mut page = INTRODUCTION.to_owned();
    for (topic, faults) in TOPICS {
        write!(
            page,
            "\n## {topic}\n\n| Name | The faulty system | Breaks | Alters |\n| --- | --- | --- | --- |\n"
        )
        .unwrap();
        for Fault { name, description, breaks, reported_at, plant, .. } in faults {
            let alters = match plant {
                Plant::Terms(_) => "terms",
                Plant::Prices(_) | Plant::Rates(_) => "prices",
                Plant::Reading(_) => "reading",
                Plant::Record(_) => "record",
                Plant::History(_) => "history",
                Plant::Outcome(_) => "outcome",
            };
            let link = reported_at.map(|url| format!(" [Report]({url})")).unwrap_or_default();
            writeln!(page, "| `{name}` | {description}{link} | {breaks} | {alters} |").unwrap();
        }
    }
    page
}

#[test]
fn the_page_of_faults_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/faults.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, page()).unwrap();
    }
    assert!(std::fs::read_to_string(path).is_ok_and(|text| text == page()), "run with UPDATE_DOCS=1");
}

#[test]
fn names_are_unique_and_a_misspelt_one_gets_a_hint() {
    assert_eq!(all().map(|fault| fault.name).collect::<BTreeSet<_>>().len(), all().count());
    assert_eq!(
        find("counter-warp").unwrap_err(),
        "unknown fault `counter-warp`; did you mean `counter-wrap`?"
    );
}

/// One figure of a period: a line kind's sum, a count of notices, or what prepaid lines were credited.
/// An event's id stands for its decision.
fn figure(outcome: &Outcome, period: YearMonth, name: &str) -> String {
    if let Some(decision) = outcome.decisions.iter().flatten().find(|decision| decision.event == name) {
        return if decision.accepted { "accepted" } else { "refused" }.to_owned();
    }
    if let Ok(kind) = name.parse::<NoticeKind>() {
        let notices = outcome.notices.iter().flatten();
        return notices
            .filter(|notice| notice.kind == kind && notice.at.day().year_month() == period)
            .count()
            .to_string();
    }
    if name == "credited" {
        let accounts = outcome.bill(period).unwrap().prepaid.iter().flatten();
        return accounts.map(|account| account.credited).sum::<Money>().to_string();
    }
    case::billed(outcome, period, name.parse().unwrap()).to_string()
}

/// Each fault has a case, on which the reference gives the right figure and the fault the wrong one.
fn check_figures(cases: &str, faults: impl Iterator<Item = &'static Fault>) {
    let cases = document::documents("cases.yaml", cases).unwrap().remove(0);
    let mut mismatches = Vec::new();
    for fault in faults {
        let case = cases.get(fault.name).unwrap_or_else(|| panic!("`{}` has no case", fault.name));
        let [period, name, right, wrong]: [String; 4] =
            document::decode("", case.get("shows").unwrap()).unwrap();
        let mut history = import::history(&CATALOG, fault.name, case, &["shows"]).unwrap().history;
        let period: YearMonth = period.parse().unwrap();
        history.until = history.until.max(period.last_day());
        let figures = [Factory::reference(&CATALOG), Factory::planted(&CATALOG, fault)]
            .map(|system| figure(&system.start().unwrap().bill(&history).unwrap(), period, &name));
        assert_ne!(right, wrong, "{}", fault.name);
        if figures != [right, wrong] {
            mismatches.push((fault.name, figures));
        }
    }
    assert_eq!(mismatches, []);
}

#[test]
fn each_reported_fault_gives_the_wrong_figure_that_it_describes() {
    let reported = all().filter(|fault| fault.reported_at.is_some());
    check_figures(include_str!("../../../tests/reported-faults.yaml"), reported);
}

#[test]
fn each_corner_fault_gives_the_wrong_figure_that_it_describes() {
    use corners::{changes, commitments, lines, usage};
    let faults = [commitments::FAULTS, changes::FAULTS, lines::FAULTS, usage::FAULTS];
    check_figures(include_str!("../../../tests/corner-faults.yaml"), faults.into_iter().flatten());
}
