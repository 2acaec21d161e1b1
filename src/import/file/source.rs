//! A file or standard input → its unpacked bytes, hashed as they pass.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;
use sha2::{Digest, Sha256};

use crate::document;

/// How much of a file is looked at to tell what it is, and how much a thread takes at a time.
pub const CHUNK: usize = 1 << 20;
/// Packed data may grow this many times, once it is beyond `ALWAYS_UNPACKED`.
pub const LARGEST_EXPANSION: u64 = 500;
pub const ALWAYS_UNPACKED: u64 = 64 << 20;

pub type Stream<'a> = Box<dyn Read + Send + 'a>;

/// What has been read of the raw file.
#[derive(Default)]
pub struct Meter(Mutex<(Sha256, u64)>);

impl Meter {
    fn lock(&self) -> MutexGuard<'_, (Sha256, u64)> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn bytes(&self) -> u64 {
        self.lock().1
    }

    pub fn sha256(&self) -> [u8; 32] {
        self.lock().0.clone().finalize().into()
    }
}

struct Metered<'a> {
    raw: Stream<'a>,
    meter: &'a Meter,
    progress: &'a (dyn Fn(u64) + Sync),
}

impl Read for Metered<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.raw.read(buffer)?;
        let mut read = self.meter.lock();
        read.0.update(&buffer[..length]);
        read.1 += length as u64;
        (self.progress)(length as u64);
        Ok(length)
    }
}

struct Unpacked<'a> {
    packed: MultiGzDecoder<Stream<'a>>,
    meter: &'a Meter,
    bytes: u64,
}

impl Read for Unpacked<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let damaged = |error| io::Error::other(format!("its gzip data is cut short or damaged ({error})"));
        let length = self.packed.read(buffer).map_err(damaged)?;
        self.bytes += length as u64;
        if self.bytes > ALWAYS_UNPACKED.max(self.meter.bytes() * LARGEST_EXPANSION) {
            return Err(io::Error::other(format!(
                "it unpacks to more than {LARGEST_EXPANSION} times its size"
            )));
        }
        Ok(length)
    }
}

pub fn open(path: &Path) -> io::Result<Stream<'static>> {
    Ok(if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

/// A stream whose start is in view.
pub struct Source<'a> {
    pub start: Vec<u8>,
    rest: Stream<'a>,
}

impl<'a> Source<'a> {
    /// Gunzips and turns UTF-16 into UTF-8, where the content calls for it.
    pub fn new(raw: Stream<'a>, meter: &'a Meter, progress: &'a (dyn Fn(u64) + Sync)) -> io::Result<Self> {
        let mut source = Source::peek(Box::new(Metered { raw, meter, progress }))?;
        if source.start.starts_with(&[0x1f, 0x8b]) {
            let packed = MultiGzDecoder::new(source.into_stream());
            source = Source::peek(Box::new(Unpacked { packed, meter, bytes: 0 }))?;
        }
        if let Some(encoding) = document::utf16_encoding(&source.start) {
            let text = DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(source.into_stream());
            source = Source::peek(Box::new(text))?;
        }
        Ok(source)
    }

    pub fn peek(mut rest: Stream<'a>) -> io::Result<Self> {
        let mut start = Vec::new();
        rest.by_ref().take(CHUNK as u64).read_to_end(&mut start)?;
        Ok(Source { start, rest })
    }

    pub fn is_all_in_view(&self) -> bool {
        self.start.len() < CHUNK
    }

    pub fn into_stream(self) -> Stream<'a> {
        // A terminal would wait for a second end of input.
        let rest = if self.is_all_in_view() { Box::new(io::empty()) } else { self.rest };
        Box::new(Cursor::new(self.start).chain(rest))
    }
}
