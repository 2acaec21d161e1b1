//! Blocks of bytes, held in memory while there is room and in temporary files after that.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Blocks take turns among this many files, so that threads seldom wait for each other.
const FILES: usize = 16;

pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Whole records only.
pub(super) enum Block {
    Held(Box<[u8]>),
    Spilled { file: u8, start: u64, length: usize },
}

impl Block {
    pub fn length(&self) -> usize {
        match self {
            Block::Held(bytes) => bytes.len(),
            Block::Spilled { length, .. } => *length,
        }
    }
}

#[derive(Default)]
struct Disk {
    /// It has no name, so the system removes it however the process ends.
    file: Option<File>,
    end: u64,
    /// The first failed write, kept for the readers so that the parsing threads need not handle it.
    failure: Option<String>,
}

impl Disk {
    fn at(&mut self, position: u64) -> io::Result<&mut File> {
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(tempfile::tempfile()?),
        };
        file.seek(SeekFrom::Start(position))?;
        Ok(file)
    }

    fn check(&self) -> io::Result<()> {
        self.failure.as_ref().map_or(Ok(()), |failure| {
            let folder = std::env::temp_dir();
            let cause = format!("cannot keep the records in {}: {failure}", folder.display());
            Err(io::Error::other(format!("{cause}; raise --memory, or set TMPDIR to a folder with room")))
        })
    }
}

pub(super) struct Blocks {
    room: AtomicUsize,
    disks: [Mutex<Disk>; FILES],
    spills: AtomicUsize,
}

impl Blocks {
    pub fn new(room: usize) -> Blocks {
        Blocks { room: AtomicUsize::new(room), disks: Default::default(), spills: AtomicUsize::new(0) }
    }

    pub fn keep(&self, bytes: Vec<u8>) -> Block {
        match self
            .room
            .fetch_update(Ordering::Relaxed, Ordering::Relaxed, |room| room.checked_sub(bytes.len()))
        {
            Ok(_) => Block::Held(bytes.into()),
            Err(_) => self.spill(&bytes),
        }
    }

    pub fn spill(&self, bytes: &[u8]) -> Block {
        let file = self.spills.fetch_add(1, Ordering::Relaxed) % FILES;
        let mut disk = lock(&self.disks[file]);
        let start = disk.end;
        disk.end += bytes.len() as u64;
        if disk.failure.is_none() {
            disk.failure =
                disk.at(start).and_then(|file| file.write_all(bytes)).err().map(|error| error.to_string());
        }
        Block::Spilled { file: file as u8, start, length: bytes.len() }
    }

    /// Fails if any block was lost.
    pub fn check(&self) -> io::Result<()> {
        self.disks.iter().try_for_each(|disk| lock(disk).check())
    }

    /// Appends a block's bytes.
    pub fn read(&self, block: &Block, into: &mut Vec<u8>) -> io::Result<()> {
        match *block {
            Block::Held(ref bytes) => into.extend_from_slice(bytes),
            Block::Spilled { file, start, length } => {
                let filled = into.len();
                into.resize(filled + length, 0);
                let mut disk = lock(&self.disks[usize::from(file)]);
                disk.check()?;
                disk.at(start)?.read_exact(&mut into[filled..])?;
            }
        }
        Ok(())
    }
}
