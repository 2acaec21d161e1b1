//! `summary.md`, for a CI job's page.

use std::fmt::{self, Write};

use super::wording::{self, ILLUSTRATIVE, number, sentence};
use crate::results::RunResult;

pub const OPENING: &str = "## tariffcheck ";
const ROWS_SHOWN: usize = 20;

pub fn summary(result: &RunResult) -> String {
    let mut out = String::new();
    write_all(&mut out, result).expect("a string takes any text");
    out
}

fn write_all(out: &mut String, result: &RunResult) -> fmt::Result {
    writeln!(out, "{OPENING}{}: {}\n", result.run, result.verdict.name().to_uppercase())?;
    writeln!(out, "{}. {}\n", wording::headline(result), escaped(&wording::reasons(result).join(" ")))?;
    if result.illustrative_prices {
        writeln!(out, "> {ILLUSTRATIVE}\n")?;
    }
    for (label, value) in wording::figures(result) {
        writeln!(out, "- **{label}:** {}", escaped(&value))?;
    }
    if !result.groups.is_empty() {
        writeln!(out, "\n| Cause | Findings | Overcharged | Undercharged | Example |")?;
        writeln!(out, "| --- | ---: | ---: | ---: | --- |")?;
    }
    for group in result.groups.iter().take(ROWS_SHOWN) {
        let description = wording::description(group, result).map(|text| format!(" {}", escaped(&text)));
        let example = group.examples.first();
        let example =
            example.map(|example| format!("{}: {}", wording::place(example), wording::account_of(example)));
        let open = if group.open < group.stake.count {
            format!(" ({} open)", number(group.open))
        } else {
            String::new()
        };
        writeln!(
            out,
            "| **{}**{} | {}{open} | {} | {} | {} |",
            escaped(&wording::title(group)),
            description.unwrap_or_default(),
            number(group.stake.count),
            wording::amounts(&group.stake.overcharged),
            wording::amounts(&group.stake.undercharged),
            escaped(&example.unwrap_or_default()),
        )?;
    }
    if result.groups.len() > ROWS_SHOWN {
        writeln!(out, "\n{} more causes are in report.html.", result.groups.len() - ROWS_SHOWN)?;
    }
    write_list(out, "Warnings", result.gate.warnings.clone())?;
    write_list(out, "Not compared", wording::not_compared(result))?;
    write_list(out, "Overcharges that a credit has paid back", wording::paid_back(result))?;
    write_list(out, "Inferred from the files", wording::inferred(result))?;
    write_list(out, "Skipped rows", result.skipped_rows.iter().map(ToString::to_string).collect())?;
    write_list(out, "Notes", result.notes.clone())
}

fn write_list(out: &mut String, title: &str, lines: Vec<String>) -> fmt::Result {
    if !lines.is_empty() {
        writeln!(out, "\n### {title}\n")?;
    }
    for line in lines.iter().take(ROWS_SHOWN) {
        writeln!(out, "- {}", escaped(&sentence(line)))?;
    }
    if lines.len() > ROWS_SHOWN { writeln!(out, "- … and more, in result.json") } else { Ok(()) }
}

/// Text that makes no tag, link, image, emphasis or table cell.
pub(super) fn escaped(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '&' => safe.push_str("&amp;"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '#' | '$' | '@' => safe.extend(['\\', c]),
            _ => safe.push(c),
        }
    }
    safe.replace("://", "\\://").replace("www.", "www\\.")
}
