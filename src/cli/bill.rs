//! `tariffcheck bill`: the reference's outcome for each history.

use std::io::{self, BufRead, Read, Write};
use std::path::{Path, PathBuf};

use clap::ValueHint;

use super::flags::{CatalogArgs, FormatArg};
use super::{Exit, Failure, terminal};
use crate::document;
use crate::domain::{Day, Event, InputError};
use crate::engine::{self, BillingError, Options};
use crate::import::{self, SourcedHistory};
use crate::report;
use crate::spec::Catalog;

const STANDARD_INPUT: &str = "<stdin>";

const EXAMPLES: &str = "\
Examples:
  tariffcheck bill history.yaml --explain              A bill with its arithmetic
  tariffcheck bill history.yaml --prices prices.yaml   At your prices
  tariffcheck bill history.yaml --opening 2024-03-15   The same account, as it stood on a day
  tariffcheck bill - --format json                     A history a line in, an outcome a line out";

/// Bill histories with the reference
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Histories in YAML, JSON or JSON Lines; `-` is standard input
    #[arg(value_name = "FILE", required = true, value_hint = ValueHint::FilePath)]
    files: Vec<PathBuf>,
    /// Show each line's events, allowance, rate, rounding and rule
    #[arg(long)]
    explain: bool,
    /// Print each history from this day on, with an `opening` for what came before, in place of its bills
    #[arg(long, value_name = "DATE", conflicts_with = "explain")]
    opening: Option<Day>,
    #[command(flatten)]
    catalog: CatalogArgs,
    #[command(flatten)]
    format: FormatArg,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let catalog = args.catalog.load()?;
    let mut biller = Biller { catalog: &catalog, args: &args, billed: 0 };
    for path in &args.files {
        let before = biller.billed;
        let name = if path == Path::new("-") {
            biller.standard_input()?;
            STANDARD_INPUT.to_owned()
        } else {
            let name = path.display().to_string();
            biller.text(&name, &document::read_text(path)?, 1)?;
            name
        };
        if biller.billed == before {
            return Err(InputError::in_file(name, "holds no history").into());
        }
    }
    Ok(Exit::Clean)
}

struct Biller<'a> {
    catalog: &'a Catalog,
    args: &'a Args,
    billed: u64,
}

impl Biller<'_> {
    /// JSON Lines are answered one by one, since the writer may be waiting. Other text is read whole.
    fn standard_input(&mut self) -> Result<(), Failure> {
        let (mut input, mut line) = (io::stdin().lock(), Vec::new());
        let mut is_first = true;
        for number in 1.. {
            line.clear();
            let read = input.by_ref().take(document::LARGEST_DOCUMENT + 1).read_until(b'\n', &mut line);
            if read
                .map_err(|error| InputError::in_file(STANDARD_INPUT, format!("cannot be read: {error}")))?
                == 0
            {
                break;
            }
            if line.trim_ascii().is_empty() {
                continue;
            }
            if std::mem::take(&mut is_first) && !is_json_line(&line) {
                let text = document::decode_stream(STANDARD_INPUT, line.chain(input))?;
                return self.text(STANDARD_INPUT, &text, number);
            }
            self.text(STANDARD_INPUT, &document::decode_stream(STANDARD_INPUT, &line[..])?, number)?;
        }
        Ok(())
    }

    /// Nothing is printed unless all of the text can be billed.
    fn text(&mut self, file: &str, text: &str, first_line: u64) -> Result<(), Failure> {
        let documents = document::parse_from_line(file, text, first_line)?;
        let mut output = String::new();
        for sourced in import::histories_in(self.catalog, file, &documents)? {
            output += &self.history(&sourced)?;
            self.billed += 1;
        }
        let mut out = io::stdout().lock();
        out.write_all(output.as_bytes()).and_then(|()| out.flush()).map_err(Failure::of_output)
    }

    fn history(&self, sourced: &SourcedHistory) -> Result<String, Failure> {
        let SourcedHistory { history, location, event_lines, .. } = sourced;
        let options = Options { explain: self.args.explain, passes_over: true, ..Options::default() };
        let located = |error: BillingError| {
            let line = error.event.and_then(|index| event_lines.get(index).copied()).or(location.line);
            InputError::at(&location.file, line.unwrap_or(1), error.cause)
        };
        if let Some(day) = self.args.opening {
            let rest = engine::opening_at(self.catalog, history, day).map_err(located)?;
            return Ok(report::history_json(&rest).map_err(|error| error.to_string())?);
        }
        let billed = engine::bill(self.catalog, history, options).map_err(located)?;
        for &index in &billed.passed_over {
            let line = event_lines.get(index).copied().or(location.line).unwrap_or(1);
            let cause = format!(
                "event {} is left out, because its line was refused when it asked to join",
                index + 1
            );
            terminal::warn(&InputError::at(&location.file, line, cause).to_string());
        }
        let billed_in =
            |event: &Event| event.usage().and_then(|usage| usage.posted).unwrap_or(event.at.day());
        let last_day = history.cycle.period_of(history.until).last_day();
        let later = history.events.iter().filter(|event| billed_in(event) > last_day);
        if let count @ 1.. = later.count() {
            terminal::warn(&format!("{location}: events that fall on bills after `until`: {count}"));
        }
        if self.args.format.is_json() {
            return Ok(report::bill_json(&billed, options.explain).map_err(|error| error.to_string())?);
        }
        let gap = if self.billed == 0 { "" } else { "\n" };
        Ok(format!("{gap}{}", report::bill_text(self.catalog, history, &billed, options.explain)))
    }
}

fn is_json_line(line: &[u8]) -> bool {
    let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
    serde_json::from_slice::<serde::de::IgnoredAny>(line).is_ok()
}
