//! Arguments, progress and exit status.

/// Runs the command line that the process was started with.
pub fn run() -> std::process::ExitCode {
    std::process::ExitCode::from(2)
}
