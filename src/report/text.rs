//! The result for a terminal: causes first, and the verdict last, where the eye lands.

use std::fmt::{self, Write};
use std::path::Path;

use anstyle::{AnsiColor, Style};

use super::safe::plain;
use super::wording::{self, ILLUSTRATIVE, counted, number, sentence};
use crate::results::{Entry, Group, RunResult, Verdict};

pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const WARNING: Style = AnsiColor::Yellow.on_default().bold();
const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();

const GROUPS_SHOWN: usize = 12;
const RULES_SHOWN: usize = 3;
const LINES_SHOWN: usize = 10;

/// Styled; the terminal drops the styles where they are not wanted.
pub fn text(result: &RunResult, folder: &Path) -> String {
    let mut out = String::new();
    write_all(&mut out, result, folder).expect("a string takes any text");
    out
}

fn write_all(out: &mut String, result: &RunResult, folder: &Path) -> fmt::Result {
    let mut groups: Vec<&Group> = result.groups.iter().collect();
    groups.sort_by_key(|group| group.open == 0);
    for (group, rank) in groups.iter().take(GROUPS_SHOWN).zip(1..) {
        write_group(out, group, rank, result)?;
    }
    if groups.len() > GROUPS_SHOWN {
        writeln!(
            out,
            "… and {} in the report\n",
            counted((groups.len() - GROUPS_SHOWN) as u64, "more cause")
        )?;
    }
    write_gaps(out, result)?;
    let style = match result.verdict {
        Verdict::Pass => GOOD,
        Verdict::Fail => BAD,
        Verdict::Incomplete => WARNING,
    };
    let verdict = result.verdict.name().to_uppercase();
    let partial = if result.verdict == Verdict::Fail && !result.complete { " (incomplete)" } else { "" };
    writeln!(out, "{style}{verdict}{partial}{style:#}  {BOLD}{}{BOLD:#}", wording::headline(result))?;
    for reason in wording::reasons(result) {
        writeln!(out, "  {reason}")?;
    }
    for (label, value) in wording::figures(result) {
        writeln!(out, "  {label:<13} {value}")?;
    }
    writeln!(out, "  {:<13} {}", "Report", plain(&folder.join("report.html").to_string_lossy()))?;
    if result.illustrative_prices {
        writeln!(out, "{WARNING}{ILLUSTRATIVE}{WARNING:#}")?;
    }
    Ok(())
}

fn write_group(out: &mut String, group: &Group, rank: usize, result: &RunResult) -> fmt::Result {
    let style = if group.open > 0 { BAD } else { BOLD };
    writeln!(out, "{style}{rank}. {}{style:#}", wording::title(group))?;
    writeln!(out, "   {BOLD}{}{BOLD:#}", wording::capitalised(&wording::size(group, result)))?;
    if let Some(description) = wording::description(group, result) {
        writeln!(out, "   {description}")?;
    }
    if let Some(shared) = wording::shared(group) {
        writeln!(out, "   In common: {shared}")?;
    }
    for clause in group.rules.iter().filter_map(|&rule| result.clause(rule)).take(RULES_SHOWN) {
        writeln!(out, "   {DIM}Rule {}:{DIM:#} {}", plain(clause.id.as_str()), sentence(&clause.text))?;
    }
    let has_history = group.examples.iter().any(|example| example.history.is_some());
    let examples = &group.examples[..if has_history { 1 } else { group.examples.len() }];
    for example in examples {
        write_example(out, example)?;
    }
    if group.stake.count > examples.len() as u64 {
        let more = number(group.stake.count - examples.len() as u64);
        writeln!(out, "   {DIM}… and {more} more in findings.csv{DIM:#}")?;
    }
    if let Some(flags) = wording::accepting_flags(group) {
        writeln!(out, "   Another reading of the terms explains this. To accept it: {flags}")?;
    }
    writeln!(out)
}

fn write_example(out: &mut String, example: &Entry) -> fmt::Result {
    writeln!(out, "   - {}\n     {}", wording::place(example), wording::account_of(example))?;
    let written = wording::standard_error(example);
    if !written.is_empty() {
        writeln!(out, "     {DIM}Its standard error ends:{DIM:#}")?;
    }
    written.iter().try_for_each(|line| writeln!(out, "       {line}"))?;
    let steps = wording::timeline(example);
    if !steps.is_empty() {
        writeln!(out, "     {DIM}Shrunk history:{DIM:#}")?;
    }
    for step in steps {
        writeln!(out, "       {}", format!("{:<25}  {}  {}", step.at, step.kind, step.details).trim_end())?;
    }
    match &example.replay {
        Some(replay) => writeln!(out, "     {DIM}Replay:{DIM:#} {}", plain(replay)),
        None => Ok(()),
    }
}

/// What the verdict does not vouch for.
fn write_gaps(out: &mut String, result: &RunResult) -> fmt::Result {
    let start = out.len();
    let skipped = result.skipped_rows.iter().map(|row| sentence(&row.to_string()));
    // Each skipped row is a record that nobody checked, so more of them are shown than of the rest.
    write_list(out, "Skipped rows", skipped.take(10 * LINES_SHOWN), result.skipped_row_count)?;
    let lists = [
        ("Not compared", wording::not_compared(result)),
        ("Overcharges that a credit has paid back", wording::paid_back(result)),
        ("Inferred from the files", wording::inferred(result)),
    ];
    for (title, lines) in lists {
        write_list(out, title, lines.iter().take(LINES_SHOWN).cloned(), lines.len() as u64)?;
    }
    let notes = result.notes.iter().map(|note| sentence(note));
    write_list(out, "Notes", notes.take(LINES_SHOWN), result.notes.len() as u64)?;
    let missed = result.not_exercised.rules.iter().filter_map(|&rule| result.clause(rule));
    let rules: Vec<&str> = missed.filter(|rule| rule.is_in_reach()).map(|rule| rule.id.as_str()).collect();
    let checks: Vec<&str> = result.not_exercised.checks.iter().map(String::as_str).collect();
    for (what, names) in [("Rules", rules), ("Checks", checks)] {
        let more = if names.len() > LINES_SHOWN {
            format!(" and {} more", names.len() - LINES_SHOWN)
        } else {
            String::new()
        };
        if !names.is_empty() {
            let shown = names[..names.len().min(LINES_SHOWN)].join(", ");
            writeln!(out, "{BOLD}{what} not exercised:{BOLD:#} {}{more}", plain(&shown))?;
        }
    }
    if out.len() > start { writeln!(out) } else { Ok(()) }
}

fn write_list(out: &mut String, title: &str, lines: impl Iterator<Item = String>, total: u64) -> fmt::Result {
    let mut left = total;
    if total > 0 {
        writeln!(out, "{BOLD}{title}:{BOLD:#}")?;
    }
    for line in lines {
        writeln!(out, "  {line}")?;
        left = left.saturating_sub(1);
    }
    if left > 0 { writeln!(out, "  … and {} more", number(left)) } else { Ok(()) }
}
