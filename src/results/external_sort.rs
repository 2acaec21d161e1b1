//! An external sort of byte strings: sorted runs in one nameless temporary file, merged on reading.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Shared among the runs while they are merged.
const READ_BYTES: usize = 16 << 20;

pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[derive(Default)]
struct Batch {
    bytes: Vec<u8>,
    items: Vec<Range<usize>>,
}

impl Batch {
    fn sorted(&mut self) -> impl Iterator<Item = &[u8]> {
        self.items.sort_unstable_by_key(|item| &self.bytes[item.clone()]);
        self.items.iter().map(|item| &self.bytes[item.clone()])
    }
}

#[derive(Default)]
struct Disk {
    file: Option<File>,
    runs: Vec<Range<u64>>,
    /// The first failure, kept for the reader so that writers on many threads need not handle it.
    failure: Option<io::Error>,
}

impl Disk {
    fn write_run<'a>(&mut self, items: impl Iterator<Item = &'a [u8]>) -> io::Result<()> {
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(tempfile::tempfile()?),
        };
        let start = file.stream_position()?;
        let mut writer = BufWriter::with_capacity(1 << 18, file);
        for item in items {
            writer.write_all(&(item.len() as u32).to_le_bytes())?;
            writer.write_all(item)?;
        }
        self.runs.push(start..writer.stream_position()?);
        Ok(())
    }
}

pub(super) struct ExternalSort {
    run_bytes: usize,
    batch: Mutex<Batch>,
    disk: Mutex<Disk>,
}

impl ExternalSort {
    pub fn new(run_bytes: usize) -> ExternalSort {
        ExternalSort { run_bytes, batch: Mutex::default(), disk: Mutex::default() }
    }

    pub fn push(&self, item: &[u8]) {
        let mut batch = lock(&self.batch);
        let start = batch.bytes.len();
        batch.bytes.extend_from_slice(item);
        batch.items.push(start..start + item.len());
        if batch.bytes.len() >= self.run_bytes {
            let full = std::mem::take(&mut *batch);
            drop(batch);
            self.spill(full);
        }
    }

    fn spill(&self, mut batch: Batch) {
        let items = batch.sorted();
        let mut disk = lock(&self.disk);
        if disk.failure.is_none() {
            disk.failure = disk.write_run(items).err();
        }
    }

    /// Visits every item in order.
    pub fn drain(self, mut visit: impl FnMut(&[u8]) -> io::Result<()>) -> io::Result<()> {
        let mut last = std::mem::take(&mut *lock(&self.batch));
        if matches!(*lock(&self.disk), Disk { file: None, failure: None, .. }) {
            return last.sorted().try_for_each(visit);
        }
        self.spill(last);
        let mut disk = lock(&self.disk);
        if let Some(failure) = disk.failure.take() {
            let folder = std::env::temp_dir();
            let cause = format!("cannot keep the findings in {}: {failure}", folder.display());
            return Err(io::Error::new(failure.kind(), cause));
        }
        let Some(file) = &disk.file else { return Ok(()) };
        let capacity = (READ_BYTES / disk.runs.len()).clamp(4 << 10, 256 << 10);
        let open = |run: &Range<u64>| BufReader::with_capacity(capacity, Section { file, left: run.clone() });
        let mut readers: Vec<_> = disk.runs.iter().map(open).collect();
        let mut heads = BinaryHeap::new();
        for (run, reader) in readers.iter_mut().enumerate() {
            let mut item = Vec::new();
            if read_item(reader, &mut item)? {
                heads.push(Reverse((item, run)));
            }
        }
        while let Some(mut head) = heads.peek_mut() {
            let (item, run) = &mut head.0;
            visit(item)?;
            if !read_item(&mut readers[*run], item)? {
                PeekMut::pop(head);
            }
        }
        Ok(())
    }
}

fn read_item(reader: &mut impl BufRead, item: &mut Vec<u8>) -> io::Result<bool> {
    if reader.fill_buf()?.is_empty() {
        return Ok(false);
    }
    let mut length = [0; 4];
    reader.read_exact(&mut length)?;
    item.resize(u32::from_le_bytes(length) as usize, 0);
    reader.read_exact(item).map(|()| true)
}

/// A stretch of a file that other readers share.
struct Section<'a> {
    file: &'a File,
    left: Range<u64>,
}

impl Read for Section<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file.seek(SeekFrom::Start(self.left.start))?;
        let count = self.file.take(self.left.end - self.left.start).read(buffer)?;
        self.left.start += count as u64;
        Ok(count)
    }
}

#[cfg(test)]
mod tests {
    use super::ExternalSort;

    #[test]
    fn items_come_back_in_order_however_many_runs_they_fill() {
        for run_bytes in [1, 100, usize::MAX] {
            let sorted = ExternalSort::new(run_bytes);
            (0..1000u32).for_each(|n| sorted.push(&(n * 7919 % 1000).to_be_bytes()));
            let mut read = Vec::new();
            let keep = |item: &[u8]| {
                read.push(u32::from_be_bytes(item.try_into().unwrap()));
                Ok(())
            };
            sorted.drain(keep).unwrap();
            assert_eq!(read, (0..1000).collect::<Vec<_>>());
        }
    }
}
