//! Ctrl-C and SIGTERM. The first asks the run to stop and report; a later one ends it at once,
//! and so does the first if the run takes too long over it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::{Exit, terminal};

/// Tools that signal a process and then its group deliver one request twice.
const ECHO: Duration = Duration::from_secs(1);

/// Leaves time to exit within two seconds of the signal.
const GRACE: Duration = Duration::from_millis(1700);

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
            std::thread::spawn(|| {
                std::thread::sleep(GRACE);
                terminal::error("the run was interrupted, and ended before it could write its reports");
                std::process::exit(Exit::CouldNotCheck as i32);
            });
        }
    });
}

/// Waits for another run of this program, and passes a signal on to it.
pub fn wait_for(mut child: std::process::Child) -> std::io::Result<()> {
    while child.try_wait()?.is_none() {
        if happened() {
            ask_to_stop(&mut child);
            return child.wait().map(drop);
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    Ok(())
}

/// Killed outright, it would leave its systems running.
#[cfg(unix)]
#[allow(unsafe_code, reason = "the standard library can only kill a process")]
fn ask_to_stop(child: &mut std::process::Child) {
    // SAFETY: `kill` takes two integers and touches no memory.
    unsafe { libc::kill(child.id().cast_signed(), libc::SIGTERM) };
}

#[cfg(not(unix))]
fn ask_to_stop(child: &mut std::process::Child) {
    let _ = child.kill();
}

pub fn flag() -> &'static AtomicBool {
    &INTERRUPTED
}

pub fn happened() -> bool {
    INTERRUPTED.load(Ordering::SeqCst)
}
