//! An external system: a process that reads a history a line and answers with an outcome a line.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::group::all_stopped;
use super::process::Process;
use super::{FailureKind, System, SystemFailure};
use crate::domain::{History, InputError, Outcome, Zone};
use crate::import;
use crate::spec::Catalog;

/// How much of a wrong answer is quoted.
const EXCERPT_CHARS: usize = 200;

pub(super) struct CommandLine {
    pub text: String,
    program: String,
    arguments: Vec<String>,
    pub timeout: Duration,
    /// Once any copy has answered, the command is known to start.
    has_answered: AtomicBool,
}

impl CommandLine {
    pub fn new(text: &str, timeout: Duration) -> Result<Self, InputError> {
        let unclosed =
            || InputError::new(format!("--system `{text}` has an unclosed quote or a stray backslash"));
        let mut words = shlex::split(text).ok_or_else(unclosed)?.into_iter();
        let program = words.next().ok_or_else(|| InputError::new("--system needs a command"))?;
        let has_answered = AtomicBool::new(false);
        Ok(Self { text: text.to_owned(), program, arguments: words.collect(), timeout, has_answered })
    }

    fn spawn(&self) -> Result<Process, String> {
        Process::spawn(&self.program, &self.arguments).map_err(|error| {
            let needs_shell = self.program.contains('=') || self.program.starts_with(['~', '$']);
            let hint = if needs_shell { "; it is not run through a shell, so use `sh -c '...'`" } else { "" };
            format!("the system would not start: `{}`: {error}{hint}", self.program)
        })
    }
}

pub(super) struct Child<'a> {
    catalog: &'a Catalog,
    command: &'a CommandLine,
    /// `None` after a failure, until the next history restarts it.
    process: Option<Process>,
}

impl<'a> Child<'a> {
    pub fn start(catalog: &'a Catalog, command: &'a CommandLine) -> Result<Self, InputError> {
        Ok(Child { catalog, command, process: Some(command.spawn().map_err(InputError::new)?) })
    }

    fn ask(&mut self, history: &History) -> Result<Outcome, SystemFailure> {
        let not_started = |cause: String| SystemFailure::new(FailureKind::WouldNotStart, cause);
        let zone = self.zone_of(history).map_err(not_started)?;
        let mut line = serde_json::to_vec(history).map_err(|error| not_started(error.to_string()))?;
        line.push(b'\n');
        let process = match &mut self.process {
            Some(process) => process,
            none => none.insert(self.command.spawn().map_err(not_started)?),
        };
        let answer = process.exchange(line, self.command.timeout)?;
        let outcome = read_answer(&answer, history, zone).map_err(|cause| {
            let text = String::from_utf8_lossy(&answer);
            let excerpt: String = text.trim_end().chars().take(EXCERPT_CHARS).collect();
            let cause =
                format!("the system's answer is not this history's outcome: {cause}; it begins: {excerpt}");
            SystemFailure::new(FailureKind::Nonsense, cause)
        })?;
        self.command.has_answered.store(true, Ordering::Relaxed);
        Ok(outcome)
    }

    /// The zone in which the answer's times are placed.
    fn zone_of(&self, history: &History) -> Result<&'a Zone, String> {
        let plan = history.signed_plan().ok_or("a history must start with `activate` or `opening`")?;
        Ok(&self.catalog.plan(plan)?.market.zone)
    }

    fn post_mortem(&mut self, mut failure: SystemFailure) -> SystemFailure {
        if let Some(remains) = self.process.take().map(Process::kill) {
            failure.stderr = remains.stderr;
            let never_ran = remains.read_nothing && !self.command.has_answered.load(Ordering::Relaxed);
            if never_ran && failure.kind == FailureKind::Crash {
                failure.kind = FailureKind::WouldNotStart;
                failure.cause = format!("`{}` would not start: {}", self.command.text, failure.cause);
            }
        }
        if all_stopped() {
            return SystemFailure::new(FailureKind::Interrupted, "the run was interrupted");
        }
        failure
    }
}

fn read_answer(answer: &[u8], history: &History, zone: &Zone) -> Result<Outcome, String> {
    let text = str::from_utf8(answer).map_err(|_| "it is not UTF-8".to_owned())?;
    let mut outcome = import::outcome_line("", text, zone).map_err(|error| error.cause)?;
    if outcome.account.is_empty() {
        outcome.account.clone_from(&history.account);
    }
    if outcome.account != history.account {
        return Err(format!("it is for account `{}`, not `{}`", outcome.account, history.account));
    }
    Ok(outcome)
}

impl System for Child<'_> {
    fn bill(&mut self, history: &History) -> Result<Outcome, SystemFailure> {
        self.ask(history).map_err(|failure| self.post_mortem(failure))
    }
}

impl Drop for Child<'_> {
    fn drop(&mut self) {
        if let Some(process) = self.process.take() {
            process.close();
        }
    }
}
