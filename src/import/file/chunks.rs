//! A stream of records → chunks that end where a record ends, for several threads to read.

use std::io::Read;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use super::delimited;
use super::source::{CHUNK, Source, Stream};
use super::tally::Tally;
use super::{Job, RowSink, Worker};
use crate::domain::InputError;

const LONGEST_ROW: usize = 4 << 20;
const LONGEST_JSON_LINE: usize = 64 << 20;
/// The last chunk has at least this much, so that a table's footer is not cut from it.
const FOOTER: usize = 4096;

pub struct Chunk<'a> {
    pub text: &'a str,
    pub first_line: u64,
    pub is_last: bool,
}

struct Chunks<'a> {
    stream: Stream<'a>,
    /// `None` for JSON Lines, where every line break ends a record.
    delimiter: Option<u8>,
    ends_lines_with_cr: bool,
    carried: Vec<u8>,
    line: u64,
    is_done: bool,
}

impl Chunks<'_> {
    /// Fills the buffer with whole records, and gives the line of the first.
    fn next(&mut self, buffer: &mut Vec<u8>) -> Result<Option<u64>, String> {
        if self.is_done {
            return Ok(None);
        }
        // It stays so if anything below fails.
        self.is_done = true;
        buffer.clear();
        buffer.append(&mut self.carried);
        loop {
            let wanted = CHUNK.max(buffer.len());
            buffer.reserve(wanted);
            let read = self.stream.by_ref().take(wanted as u64).read_to_end(buffer);
            let is_last = read.map_err(|error| format!("cannot be read: {error}"))? < wanted;
            if self.ends_lines_with_cr {
                buffer.iter_mut().filter(|byte| **byte == b'\r').for_each(|byte| *byte = b'\n');
            }
            if is_last {
                break;
            }
            let body = &buffer[..buffer.len() - FOOTER];
            let (end, longest) = match self.delimiter {
                Some(delimiter) => (delimited::last_row_end(body, delimiter), LONGEST_ROW),
                None => (memchr::memrchr(b'\n', body), LONGEST_JSON_LINE),
            };
            if let Some(end) = end {
                self.carried.extend(buffer.drain(end + 1..));
                self.is_done = false;
                break;
            }
            if body.len() > longest {
                let limit = longest >> 20;
                return Err(format!(
                    "this record is longer than the limit of {limit} MB; is a quote left open?"
                ));
            }
        }
        let first_line = self.line;
        self.line += memchr::memchr_iter(b'\n', buffer).count() as u64;
        Ok(Some(first_line))
    }
}

/// Whether the file's lines end as an old Mac ends them.
pub fn ends_lines_with_cr(start: &[u8]) -> bool {
    let crs = start.windows(2).take(1 << 16).filter(|pair| pair[0] == b'\r' && !b"\r\n".contains(&pair[1]));
    crs.count() > start.iter().take(1 << 16).filter(|&&byte| byte == b'\n').count()
}

/// Hands each chunk to a worker. Chunks go out in order and each is finished, so the error with the
/// lowest line is the file's first whatever the threads' timing.
pub fn read_in_parallel<S: RowSink>(
    job: &Job<'_>,
    source: Source<'_>,
    delimiter: Option<u8>,
    workers: &mut [Worker<'_, S>],
    read: impl Fn(&Chunk<'_>, &mut S, &mut Tally) -> Result<(), InputError> + Sync,
) -> Result<(), InputError> {
    let threads = if source.is_all_in_view() { 1 } else { workers.len() };
    let ends_lines_with_cr = ends_lines_with_cr(&source.start);
    let stream = source.into_stream();
    let chunks =
        Chunks { stream, delimiter, ends_lines_with_cr, carried: Vec::new(), line: 1, is_done: false };
    let (chunks, has_failed) = (Mutex::new(chunks), AtomicBool::new(false));
    let read_all = |worker: &mut Worker<'_, S>| {
        let mut buffer = Vec::new();
        while !has_failed.load(Relaxed) && !job.stop.load(Relaxed) {
            let mut chunks = chunks.lock().unwrap_or_else(PoisonError::into_inner);
            let next =
                chunks.next(&mut buffer).map_err(|cause| InputError::at(job.name, chunks.line, cause))?;
            let (Some(first_line), is_last) = (next, chunks.is_done) else { break };
            drop(chunks);
            let text = job.decode(&buffer, &mut worker.tally);
            // DOS tools end a file with Ctrl-Z.
            let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
            worker.sink.begin_chunk();
            read(&Chunk { text, first_line, is_last }, worker.sink, &mut worker.tally)
                .inspect_err(|_| has_failed.store(true, Relaxed))?;
        }
        Ok::<(), InputError>(())
    };
    let first_error = std::thread::scope(|scope| {
        let (own, others) = workers[..threads].split_first_mut()?;
        let threads: Vec<_> = others.iter_mut().map(|worker| scope.spawn(|| read_all(worker))).collect();
        let own = read_all(own);
        let others = threads
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|it| std::panic::resume_unwind(it)));
        others.chain([own]).filter_map(Result::err).min()
    });
    first_error.map_or(Ok(()), Err)
}
