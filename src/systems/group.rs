//! A process and its descendants, which end together.

use std::io;
use std::process::{Child, Command, ExitStatus};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

struct Running {
    leaders: Vec<u32>,
    stopped: bool,
}

static RUNNING: Mutex<Running> = Mutex::new(Running { leaders: Vec::new(), stopped: false });

fn running() -> MutexGuard<'static, Running> {
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Kills every system that is running and lets no other start. Systems have process groups of their
/// own, so the terminal's Ctrl-C does not reach them: the interrupt handler calls this.
pub fn stop_all() {
    let mut running = running();
    running.stopped = true;
    running.leaders.iter().copied().for_each(kill_group);
}

pub(super) fn all_stopped() -> bool {
    running().stopped
}

#[cfg(unix)]
#[allow(unsafe_code, reason = "the standard library cannot signal a process group")]
fn kill_group(leader: u32) {
    // SAFETY: `killpg` takes two integers and touches no memory.
    unsafe { libc::killpg(leader.cast_signed(), libc::SIGKILL) };
}

#[cfg(not(unix))]
fn kill_group(leader: u32) {
    let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &leader.to_string()]).output();
}

pub(super) struct Group {
    leader: Child,
}

impl Group {
    pub fn spawn(mut command: Command) -> io::Result<Group> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        // Held across the spawn, so that an interrupt cannot slip between it and the entry.
        let mut running = running();
        if running.stopped {
            return Err(io::ErrorKind::Interrupted.into());
        }
        let leader = command.spawn()?;
        running.leaders.push(leader.id());
        Ok(Group { leader })
    }

    /// How the first process ended, if it does so within `patience`.
    pub fn ended_within(&mut self, patience: Duration) -> Option<ExitStatus> {
        let start = Instant::now();
        loop {
            let status = self.leader.try_wait().ok().flatten();
            if status.is_some() || start.elapsed() >= patience {
                return status;
            }
            thread::sleep(Duration::from_millis(1));
        }
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        let id = self.leader.id();
        let mut running = running();
        kill_group(id);
        running.leaders.retain(|&leader| leader != id);
        drop(running);
        // It may have moved to another group. Both calls fail only if it is gone already.
        let _ = self.leader.kill();
        let _ = self.leader.wait();
    }
}
