//! Standard output and standard error. Colour is dropped off a terminal and under `NO_COLOR`.

use std::io::{IsTerminal, Write};
use std::time::Duration;

use anstyle::Style;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;

use super::Failure;
use crate::report::{BAD, WARNING, plain};

/// Prints a result. A closed pipe is no error, so the exit status still gives the verdict.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut out = anstream::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()).map_err(Failure::of_output) {
        Err(Failure::ClosedPipe) => Ok(()),
        written => written,
    }
}

pub fn print_json(value: &impl Serialize) -> Result<(), Failure> {
    print(&crate::report::json(value).map_err(|error| error.to_string())?)
}

pub fn error(message: &str) {
    labelled(BAD, "error", message);
}

pub fn warn(message: &str) {
    labelled(WARNING, "warning", message);
}

pub fn note(message: &str) {
    labelled(Style::new().bold(), "note", message);
}

/// Further lines are indented, so that none can pose as a message of its own.
fn labelled(style: Style, label: &str, message: &str) {
    let lines: Vec<_> = message.lines().map(plain).collect();
    let _ = writeln!(anstream::stderr(), "{style}{label}:{style:#} {}", lines.join("\n  "));
}

/// A bar on standard error, if that is a terminal. It clears itself when dropped.
pub struct Progress(ProgressBar);

impl Progress {
    /// `label` names what is counted.
    pub fn counting(label: &str, total: Option<u64>) -> Progress {
        let template = match total {
            Some(_) => "{wide_bar} {human_pos}/{human_len} {msg}, {eta} left",
            None => "{spinner} {human_pos} {msg}, {elapsed}",
        };
        Progress::new(label, total, template)
    }

    /// For work in no unit that a user would know.
    pub fn of_work(label: &str, total: u64) -> Progress {
        Progress::new(label, Some(total), "{wide_bar} {msg} {percent}%, {eta} left")
    }

    fn new(label: &str, total: Option<u64>, template: &str) -> Progress {
        if !std::io::stderr().is_terminal() {
            return Progress(ProgressBar::hidden());
        }
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = total.map_or_else(ProgressBar::no_length, ProgressBar::new).with_style(style);
        let bar = bar.with_message(label.to_owned()).with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(Duration::from_millis(120));
        Progress(bar)
    }

    pub fn add(&self, count: u64) {
        self.0.inc(count);
    }
}
