//! Ctrl-C and SIGTERM. The first asks the run to stop and report; a later one ends it at once.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::{Exit, terminal};

/// Tools that signal a process and then its group deliver one request twice.
const ECHO: Duration = Duration::from_secs(1);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// From now on a signal sets [`flag`]. Without this call it ends the process as usual.
pub fn watch() {
    let mut first = None;
    // If a handler is already set, it is this one.
    let _ = ctrlc::set_handler(move || {
        let again = INTERRUPTED.swap(true, Ordering::SeqCst);
        crate::systems::stop_all();
        if first.get_or_insert_with(Instant::now).elapsed() > ECHO {
            std::process::exit(Exit::CouldNotCheck as i32);
        }
        if !again {
            terminal::warn("interrupted: stopping with what has been checked (interrupt again to quit now)");
        }
    });
}

pub fn flag() -> &'static AtomicBool {
    &INTERRUPTED
}

pub fn happened() -> bool {
    INTERRUPTED.load(Ordering::SeqCst)
}
