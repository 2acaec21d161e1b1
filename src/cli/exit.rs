//! How a command ends.

use std::io;
use std::panic::{self, UnwindSafe};
use std::process::ExitCode;

use super::terminal;
use crate::domain::{InputError, InputErrors};
use crate::results::Verdict;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Clean = 0,
    Findings = 1,
    CouldNotCheck = 2,
}

impl From<Verdict> for Exit {
    fn from(verdict: Verdict) -> Exit {
        match verdict {
            Verdict::Pass => Exit::Clean,
            Verdict::Fail => Exit::Findings,
            Verdict::Incomplete => Exit::CouldNotCheck,
        }
    }
}

/// Why a command stopped short.
#[derive(Debug)]
pub enum Failure {
    Input(InputErrors),
    /// Also `--help` and `--version`.
    Arguments(clap::Error),
    /// Whoever read standard output has had enough.
    ClosedPipe,
}

impl Failure {
    /// For an error in writing to standard output.
    pub fn of_output(error: io::Error) -> Failure {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            _ => format!("cannot write to standard output: {error}").into(),
        }
    }
}

impl From<InputErrors> for Failure {
    fn from(errors: InputErrors) -> Failure {
        Failure::Input(errors)
    }
}

impl From<InputError> for Failure {
    fn from(error: InputError) -> Failure {
        Failure::Input(error.into())
    }
}

impl From<String> for Failure {
    fn from(cause: String) -> Failure {
        InputError::new(cause).into()
    }
}

impl From<clap::Error> for Failure {
    fn from(error: clap::Error) -> Failure {
        Failure::Arguments(error)
    }
}

/// Runs a command and prints what stopped it. A bug of ours must not pass for a verdict.
pub fn guarded(command: impl FnOnce() -> Result<Exit, Failure> + UnwindSafe) -> ExitCode {
    panic::set_hook(Box::new(|panic| {
        // The spreadsheet library reports a full disk by panicking; `report` makes an error of that.
        if panic.location().is_some_and(|place| place.file().contains("rust_xlsxwriter")) {
            return;
        }
        let place = panic.location().map(|place| format!(" at {place}")).unwrap_or_default();
        let text = panic.payload().downcast_ref::<String>().map(String::as_str);
        let cause = text.or(panic.payload().downcast_ref().copied()).unwrap_or("no message");
        terminal::error(&format!("a bug in tariffcheck{place}: {cause}"));
    }));
    survive_file_size_limit();
    let exit = match panic::catch_unwind(command) {
        Ok(Ok(exit)) => exit,
        Ok(Err(Failure::ClosedPipe)) => Exit::Clean,
        Ok(Err(Failure::Arguments(error))) => {
            let _ = error.print();
            if error.use_stderr() { Exit::CouldNotCheck } else { Exit::Clean }
        }
        Ok(Err(Failure::Input(errors))) => {
            errors.0.iter().for_each(|error| terminal::error(&error.to_string()));
            Exit::CouldNotCheck
        }
        Err(_) => Exit::CouldNotCheck,
    };
    // However the command ended, no system that it started may outlive it.
    crate::systems::stop_all();
    ExitCode::from(exit as u8)
}

/// Makes a write beyond `ulimit -f` an error like any other full disk, not a fatal signal.
#[allow(unsafe_code)]
fn survive_file_size_limit() {
    // SAFETY: ignoring a signal installs no handler, and no other thread runs yet.
    #[cfg(unix)]
    unsafe {
        libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
    }
}
