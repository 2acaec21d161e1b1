//! The result of `selftest --mutate`, for a terminal.

use super::columns::columns;
use super::safe::plain;
use super::text::{BAD, GOOD};
use super::wording::{counted, number};
use crate::mutate::{Counts, Fate, Mutation};

pub fn mutation_text(result: &Mutation) -> String {
    let survivors = result.mutants.iter().filter(|trial| trial.fate == Fate::Survived);
    let survivors = survivors.map(|trial| format!("{}: {}", trial.source, trial.name));
    let errors = result.list_errors.iter().map(|error| format!("{}: {}", error.source, error.message));
    let mut text = list("Nothing noticed these changes", survivors)
        + &list("The list of equivalent mutants is wrong", errors);

    let heading =
        ["Terms", "Mutants", "Caught", "By verify", "By scenarios", "Equivalent", "Survived", "Refused"];
    let rows = result.by_terms.iter().map(|(terms, counts)| row(terms, counts));
    let total = (result.by_terms.len() > 1).then(|| row("All", &result.counts));
    text += &columns(std::iter::once(heading.map(str::to_owned)).chain(rows).chain(total));
    text += "\nA refused change is no valid spec, and is not among the mutants.\n";

    let (style, verdict) = if result.has_passed() { (GOOD, "PASS") } else { (BAD, "FAIL") };
    let Counts { tried, caught, equivalent, survived, .. } = result.counts;
    text += &format!(
        "\n{style}{verdict}{style:#}  {} of {} caught, {} equivalent, {} survived\n",
        number(caught),
        counted(tried, "mutant"),
        number(equivalent),
        number(survived),
    );
    let left_out = match result.scenarios_left_out {
        0 => String::new(),
        count => format!("; {count} more do not pass under the unchanged specs, and were left out"),
    };
    text + &columns([
        ["Histories".to_owned(), number(result.histories)],
        ["Scenarios".to_owned(), number(result.scenarios as u64) + &left_out],
        ["Seed".to_owned(), result.seed.to_string()],
    ])
}

fn list(title: &str, lines: impl Iterator<Item = String>) -> String {
    let lines: String = lines.map(|line| format!("  {}\n", plain(&line))).collect();
    if lines.is_empty() { lines } else { format!("{title}:\n{lines}\n") }
}

fn row(terms: &str, counts: &Counts) -> [String; 8] {
    let Counts { tried, caught, by_verify, by_scenarios, equivalent, survived, refused } = *counts;
    let figures = [tried, caught, by_verify, by_scenarios, equivalent, survived, refused];
    std::array::from_fn(
        |column| if column == 0 { plain(terms).to_string() } else { number(figures[column - 1]) },
    )
}
