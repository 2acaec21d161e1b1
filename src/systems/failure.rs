//! Why a system gave no outcome for a history.

use std::fmt;

use crate::domain::{Finding, History};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FailureKind {
    /// It ended without reading anything, and no copy of it has ever answered. The run cannot check.
    WouldNotStart,
    /// The user stopped the run, which says nothing about the system.
    Interrupted,
    Crash,
    Timeout,
    /// What it wrote is not this history's outcome.
    Nonsense,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SystemFailure {
    pub kind: FailureKind,
    pub cause: String,
    /// The end of what it wrote to standard error.
    pub stderr: String,
}

impl SystemFailure {
    /// In a finding's message, what stands between the cause and the lines of standard error.
    pub const BEFORE_STDERR: &str = "; its standard error ends:\n";

    pub(super) fn new(kind: FailureKind, cause: impl fmt::Display) -> Self {
        Self { kind, cause: cause.to_string(), stderr: String::new() }
    }

    pub fn finding(&self, history: &History) -> Finding {
        let check = match self.kind {
            FailureKind::Timeout => "system-timeout",
            FailureKind::Nonsense => "system-nonsense",
            FailureKind::Crash | FailureKind::WouldNotStart | FailureKind::Interrupted => "system-crash",
        };
        let finding = Finding::new(check, None, &history.account, self.to_string());
        Finding { history: Some(Box::new(history.clone())), ..finding }
    }
}

impl fmt::Display for SystemFailure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)?;
        if !self.stderr.is_empty() {
            write!(f, "{}{}", Self::BEFORE_STDERR, self.stderr)?;
        }
        Ok(())
    }
}
