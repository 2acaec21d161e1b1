//! The result of `selftest`, for a terminal.

use super::columns::columns;
use super::text::{BAD, GOOD};
use super::wording::{counted, number};
use crate::verify::selftest::{Selftest, Trial};

const INVARIANTS_SHOWN: usize = 2;

pub fn selftest_text(result: &Selftest) -> String {
    let heading =
        ["Fault", "Diff", "Invariants", "Shrunk to", "Invariants that caught it"].map(str::to_owned);
    let mut text = columns(std::iter::once(heading).chain(result.faults.iter().map(row)));
    text += "\n`after N`: the first catch came with the Nth history.\n";
    if !result.idle_invariants.is_empty() {
        text +=
            &format!("Invariants that caught none of these faults: {}\n", result.idle_invariants.join(", "));
    }
    let (style, verdict) = if result.has_passed() { (GOOD, "PASS") } else { (BAD, "FAIL") };
    let (faults, histories) =
        (counted(result.faults.len() as u64, "fault"), counted(result.histories, "history"));
    text +=
        &format!("\n{style}{verdict}{style:#}  {} of {faults} caught within {histories}\n", result.caught);
    let count =
        |caught: fn(&Trial) -> Option<u64>| result.faults.iter().filter_map(caught).count().to_string();
    let figures = [
        ("By the diff", Some(count(|trial| trial.diff_after))),
        ("By invariants", Some(count(|trial| trial.invariants_after))),
        ("Median size", result.median_events.map(|events| counted(events as u64, "event"))),
        ("False alarms", (result.false_alarms > 0).then(|| counted(result.false_alarms, "history"))),
        ("Seed", Some(result.seed.to_string())),
    ];
    text + &columns(figures.into_iter().filter_map(|(label, value)| Some([label.to_owned(), value?])))
}

fn row(trial: &Trial) -> [String; 5] {
    let after = |case: Option<u64>| case.map_or("no".to_owned(), |case| format!("after {}", number(case)));
    let mut names: Vec<String> = trial.invariants.iter().take(INVARIANTS_SHOWN).cloned().collect();
    names.extend(
        (trial.invariants.len() > names.len())
            .then(|| format!("{} more", trial.invariants.len() - names.len())),
    );
    let size = trial.events.map_or("MISSED".to_owned(), |events| counted(events as u64, "event"));
    [trial.name.to_owned(), after(trial.diff_after), after(trial.invariants_after), size, names.join(", ")]
}
