//! A sample file → a first mapping for it.

use std::fmt::Write;
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use super::Mapping;
use crate::document::parse;
use crate::domain::{FORMAT_VERSION, InputError};
use crate::import::bills::{LineRole, PlanWords};
use crate::import::contracts;
use crate::import::fields::{Field, FileKind, Holds, bills, usage};
use crate::import::file::{self, ReadOptions, Sample};
use crate::import::{UsageRow, UsageSink, join_invoices, read_bills, read_usage, words};
use crate::spec::Catalog;

/// This much of a file shows whether a built-in mapping reads it.
const TRIAL_BYTES: u64 = 3 << 20;

const SETTINGS: &str = "\
# Remove the # from a setting that the file needs.
# zone: UTC                # of times without an offset; default: the market's
# date_order: day-first    # or month-first
# decimal_mark: comma      # or point
# duration_unit: seconds   # or milliseconds, minutes...
# data_unit: bytes         # or kb, mb, gb
# amount_unit: cents
# net: true                # amounts are net of VAT
";

/// The text of a mapping. Without a `kind`, it is for the kind of file that the sample fits best.
pub fn draft(catalog: &Catalog, path: &Path, kind: Option<FileKind>) -> Result<String, InputError> {
    let market = catalog.markets().next().ok_or_else(|| InputError::new("there is no market"))?;
    let stop = AtomicBool::new(false);
    let options =
        ReadOptions { catalog, market, mappings: &[], skip_bad_rows: true, stop: &stop, progress: &|_| {} };
    let kinds = kind.map_or(FileKind::ALL.to_vec(), |kind| vec![kind]);
    let samples: Vec<Sample> =
        kinds.iter().map(|&kind| file::sample(path, kind, &options)).collect::<Result<_, _>>()?;
    // Usage may name each record's plan too, but only events have requests.
    let has_request = |sample: &Sample| {
        let columns = &sample.layout.bindings[usage::TYPE.index].columns;
        columns.iter().flat_map(|&column| &sample.values[column]).any(|text| words::service(text).is_none())
    };
    let merit = |sample: &&Sample| {
        let (is_whole, is_marked, fields) = sample.layout.fit();
        (is_whole, is_marked && (sample.kind != FileKind::Events || has_request(sample)), fields)
    };
    let best = samples.iter().rev().max_by_key(merit).expect("there is a kind of file");
    let is_nested = best.layout.header.iter().any(|name| name.contains('.'));
    if best.layout.lacks().is_some() || is_nested {
        let suits = |mapping: &Mapping| {
            mapping.kinds().any(|kind| kinds.contains(&kind) && reads(mapping, kind, path, options))
        };
        if let Some(mapping) = Mapping::builtins()?.into_iter().find(suits) {
            let name = mapping.name();
            return Ok(format!(
                "# The built-in `--mapping {name}` reads this file. This is a copy of it.\n{}",
                mapping.text()
            ));
        }
    }
    let mut text = format!("version: {FORMAT_VERSION}\n{SETTINGS}");
    write_section(&mut text, best, catalog).map_err(InputError::new)?;
    Ok(text)
}

struct Discard;

impl UsageSink for Discard {
    fn take(&mut self, _: &UsageRow<'_>) {}
}

fn reads(mapping: &Mapping, kind: FileKind, path: &Path, options: ReadOptions<'_>) -> bool {
    let (stop, bytes) = (AtomicBool::new(false), AtomicU64::new(0));
    let progress = |more| stop.store(bytes.fetch_add(more, Relaxed) > TRIAL_BYTES, Relaxed);
    let options =
        ReadOptions { mappings: std::slice::from_ref(mapping), stop: &stop, progress: &progress, ..options };
    let reads_in = |market| match (kind, ReadOptions { market, ..options }) {
        (FileKind::Usage, options) => {
            read_usage(path, &options, &mut [Discard]).is_ok_and(|file| file.rows > file.bad_row_count)
        }
        (_, options) => read_bills(path, &options).is_ok_and(|bills| {
            let joined = join_invoices(bills.invoices);
            (joined.invoices.len() + bills.outcomes.len()) as u64
                > bills.file.bad_row_count + joined.errors.len() as u64
        }),
    };
    options.catalog.markets().any(|market| {
        bytes.store(0, Relaxed);
        reads_in(market)
    })
}

/// JSON's quotes are YAML's too, and keep a file's own text from changing the draft.
fn literal(text: &str) -> String {
    let json = serde_json::Value::from(text).to_string();
    json.chars().map(|c| if c.is_control() { format!("\\u{:04x}", u32::from(c)) } else { c.into() }).collect()
}

fn write_section(out: &mut String, sample: &Sample, catalog: &Catalog) -> std::fmt::Result {
    let (layout, kind) = (&sample.layout, sample.kind);
    let is_data = |text: &String| parse::clock(text, None).is_ok() || text.parse::<i64>().is_ok();
    let has_header = !layout.header.iter().any(is_data);
    let name = |column: usize| {
        if has_header { literal(&layout.header[column]) } else { format!("column{}", column + 1) }
    };
    let example = |column: usize| {
        let first = if has_header { sample.values[column].first() } else { layout.header.get(column) };
        first.map_or("empty".into(), |value| parse::quoted(value))
    };
    writeln!(out, "{kind}:")?;
    if !has_header {
        writeln!(out, "  header: [{}]", (0..layout.header.len()).map(name).collect::<Vec<_>>().join(", "))?;
    }
    if let Some(lines) = sample.lines.as_ref().filter(|_| kind == FileKind::Bills) {
        writeln!(out, "  lines: {}", literal(lines))?;
    }
    writeln!(out, "  columns:")?;
    let mut unread: Vec<usize> = (0..layout.header.len()).collect();
    let wanted: &[Field] = match kind {
        FileKind::Usage => &[usage::TYPE, usage::TO, usage::SECONDS, usage::COST],
        FileKind::Bills if !layout.has(bills::AMOUNT) => &[bills::TOTAL],
        _ => &[],
    };
    let is_unmet = |group: &&&[Field]| !has_header || !group.iter().any(|&field| layout.has(field));
    let wanted = || kind.needs().iter().filter(is_unmet).map(|group| &group[0]).chain(wanted);
    for field in kind.fields() {
        let is_wanted = wanted().any(|it| it.name == field.name);
        let named = layout.bindings[field.index].columns.first().copied().filter(|_| has_header);
        let is_free = |column: &usize| !has_header || layout.unread().any(|(unread, _)| unread == *column);
        let guessed = || {
            unread
                .iter()
                .copied()
                .filter(is_free)
                .find(|&column| is_wanted && looks_like(field, &sample.values[column]))
        };
        match named.or_else(guessed) {
            Some(column) => {
                let guess = if named.is_some() { "" } else { "a guess: " };
                writeln!(out, "    {}: {}   # {guess}{}", field.name, name(column), example(column))?;
                unread.retain(|&other| other != column);
            }
            None if is_wanted => writeln!(out, "    # {}: ?   # choose its column", field.name)?,
            None => {}
        }
    }
    for column in unread {
        writeln!(out, "    # ?: {}   # {}", name(column), example(column))?;
    }
    write_unknown_words(out, sample, catalog)
}

/// Only dates and types of usage are plain from their values.
fn looks_like(field: &Field, values: &[String]) -> bool {
    let suits = |text: &String| match field.name {
        "type" => words::service(text).is_some(),
        "period" => parse::period(text, Some(parse::DateOrder::DayFirst)).is_ok(),
        _ => {
            field.holds == Holds::Date
                && !matches!(parse::clock(text, None), Err(parse::ParseError::Invalid(_)))
        }
    };
    2 * values.iter().filter(|text| suits(text)).count() > values.len()
}

/// Whether a field's value is understood. Any value of a field that takes no list of words is.
fn is_known(catalog: &Catalog, kind: FileKind, field: &Field, text: &str) -> bool {
    match (kind, field.name) {
        (FileKind::Usage, "type") => words::service(text).is_some(),
        (FileKind::Bills, "kind") => LineRole::named(text, &PlanWords::of(catalog)).is_some(),
        (FileKind::Events, "type") => words::event_kind(text).is_ok(),
        (FileKind::Subscriptions, "status") => contracts::words::state(text).is_some(),
        (FileKind::Subscriptions, "role") => contracts::words::role(text).is_some(),
        (FileKind::Changes, "status") => contracts::words::progress(text).is_some(),
        (_, "cycle_day") => contracts::words::cycle(text).is_some(),
        (_, "plan" | "old_plan" | "new_plan") => catalog.plan(text).is_ok(),
        _ => true,
    }
}

fn write_unknown_words(out: &mut String, sample: &Sample, catalog: &Catalog) -> std::fmt::Result {
    let is_bills = sample.kind == FileKind::Bills;
    let mut heading = Some(if is_bills { "kinds:" } else { "  values:" });
    for field in sample.kind.fields() {
        let values =
            sample.layout.bindings[field.index].columns.iter().flat_map(|&column| &sample.values[column]);
        for (index, value) in values.filter(|value| !is_known(catalog, sample.kind, field, value)).enumerate()
        {
            if let Some(heading) = heading.take() {
                writeln!(out, "{heading}")?;
            }
            if index == 0 && !is_bills {
                writeln!(out, "    {}:", field.name)?;
            }
            writeln!(out, "{}# {}: ?", if is_bills { "  " } else { "      " }, literal(value))?;
        }
    }
    Ok(())
}
