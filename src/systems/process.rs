//! One running copy of an external system: a line in, a line out, and never an unbounded wait.
//!
//! Each pipe has a thread, because a system may leave any of them full or empty for ever.

use std::io::{self, BufRead, BufReader, PipeReader, PipeWriter, Read, Write};
use std::process::Command;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use super::failure::{FailureKind, SystemFailure};
use super::group::Group;

const LONGEST_ANSWER_MIB: u64 = 16;
const STDERR_BYTES: usize = 4096;
const STDERR_LINES: usize = 20;
/// How often a wait checks that the system is alive: a grandchild can keep its pipes open.
const PULSE: Duration = Duration::from_millis(50);
/// How long a system gets to leave by itself, and its pipes to empty.
const GRACE: Duration = Duration::from_secs(2);

enum Output {
    Line(Vec<u8>),
    Endless,
}

pub(super) struct Process {
    group: Group,
    input: Sender<Vec<u8>>,
    /// Our own copy of the system's end. It shows what was never read, and rules out a broken pipe.
    unread: PipeReader,
    bytes_sent: u64,
    output: Receiver<Output>,
    stderr: Arc<Mutex<Vec<u8>>>,
    /// Disconnects when standard error has been read to its end.
    stderr_open: Receiver<()>,
}

/// What is left to know of a process that was killed.
pub(super) struct Remains {
    pub stderr: String,
    pub read_nothing: bool,
}

impl Process {
    pub fn spawn(program: &str, arguments: &[String]) -> io::Result<Process> {
        let ((unread, stdin), (stdout, its_stdout), (errors, its_stderr)) =
            (io::pipe()?, io::pipe()?, io::pipe()?);
        let mut command = Command::new(program);
        command.args(arguments).stdin(unread.try_clone()?).stdout(its_stdout).stderr(its_stderr);
        let group = Group::spawn(command)?;

        let (input, to_write) = mpsc::channel();
        let (lines, output) = mpsc::sync_channel(1);
        let (still_open, stderr_open) = mpsc::channel();
        let stderr = Arc::new(Mutex::new(Vec::new()));
        let tail = Arc::clone(&stderr);
        thread::Builder::new().spawn(move || write_lines(stdin, &to_write))?;
        thread::Builder::new().spawn(move || read_lines(stdout, &lines))?;
        thread::Builder::new().spawn(move || {
            keep_tail(errors, &tail);
            drop(still_open);
        })?;
        Ok(Process { group, input, unread, bytes_sent: 0, output, stderr, stderr_open })
    }

    /// Sends one line and waits for one. After an error the process is of no more use.
    pub fn exchange(&mut self, line: Vec<u8>, timeout: Duration) -> Result<Vec<u8>, SystemFailure> {
        if self.output.try_recv().is_ok() {
            let cause = "the system wrote a line before it was sent this history, so the one before may have \
                 had two answers; logs belong on standard error";
            return Err(SystemFailure::new(FailureKind::Nonsense, cause));
        }
        self.bytes_sent += line.len() as u64;
        // The writer outlives us, since `unread` keeps its pipe whole.
        let _ = self.input.send(line);
        let start = Instant::now();
        let mut has_ended = false;
        loop {
            match self.output.recv_timeout(PULSE.min(timeout)) {
                Ok(Output::Line(answer)) => return Ok(answer),
                Ok(Output::Endless) => {
                    let cause =
                        format!("the system wrote over {LONGEST_ANSWER_MIB} MiB without ending the line");
                    return Err(SystemFailure::new(FailureKind::Nonsense, cause));
                }
                Err(RecvTimeoutError::Disconnected) => return Err(self.crash()),
                Err(RecvTimeoutError::Timeout) if has_ended => return Err(self.crash()),
                Err(RecvTimeoutError::Timeout) => {}
            }
            // One more round after its end, for an answer that is still on its way.
            has_ended = self.group.ended_within(Duration::ZERO).is_some();
            if !has_ended && start.elapsed() >= timeout {
                let cause = format!(
                    "the system gave no answer within {timeout:?} (--timeout); \
                     it must end each outcome with a newline and flush it"
                );
                return Err(SystemFailure::new(FailureKind::Timeout, cause));
            }
        }
    }

    fn crash(&mut self) -> SystemFailure {
        let cause = match self.group.ended_within(GRACE) {
            Some(status) => format!("the system ended ({status}) without an answer"),
            None => "the system closed its standard output without an answer".to_owned(),
        };
        SystemFailure::new(FailureKind::Crash, cause)
    }

    pub fn kill(self) -> Remains {
        let Process { group, input, mut unread, bytes_sent, stderr, stderr_open, .. } = self;
        drop((group, input));
        let left = io::copy(&mut unread, &mut io::sink()).unwrap_or(0);
        let _ = stderr_open.recv_timeout(GRACE);
        let stderr = last_lines(&stderr.lock().unwrap_or_else(PoisonError::into_inner));
        Remains { stderr, read_nothing: left == bytes_sent }
    }

    /// Ends its input and lets it tidy up, then kills whatever is left.
    pub fn close(self) {
        let Process { mut group, input, .. } = self;
        drop(input);
        group.ended_within(GRACE);
    }
}

fn write_lines(mut stdin: PipeWriter, lines: &Receiver<Vec<u8>>) {
    let _ = lines.iter().try_for_each(|line| stdin.write_all(&line));
}

fn read_lines(stdout: PipeReader, lines: &SyncSender<Output>) {
    const LONGEST: u64 = LONGEST_ANSWER_MIB << 20;
    let mut stdout = BufReader::with_capacity(1 << 16, stdout);
    loop {
        let mut line = Vec::new();
        let output = match stdout.by_ref().take(LONGEST).read_until(b'\n', &mut line) {
            Ok(0) | Err(_) => return,
            Ok(length) if length as u64 == LONGEST => Output::Endless,
            Ok(_) if line.trim_ascii().is_empty() => continue,
            Ok(_) => Output::Line(line),
        };
        if lines.send(output).is_err() {
            return;
        }
    }
}

fn keep_tail(mut stderr: PipeReader, tail: &Mutex<Vec<u8>>) {
    let mut chunk = [0; STDERR_BYTES];
    while let Ok(length @ 1..) = stderr.read(&mut chunk) {
        let mut tail = tail.lock().unwrap_or_else(PoisonError::into_inner);
        tail.extend_from_slice(&chunk[..length]);
        let excess = tail.len().saturating_sub(STDERR_BYTES);
        tail.drain(..excess);
    }
}

fn last_lines(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(bytes);
    let lines: Vec<&str> = text.trim_end().lines().collect();
    lines[lines.len().saturating_sub(STDERR_LINES)..].join("\n")
}
