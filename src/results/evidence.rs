//! What someone else needs to get the same result.

use std::fmt::{self, Write};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::Entry;
use crate::domain::{Day, InputError, text_serde};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Evidence {
    /// The release of the program.
    pub version: String,
    /// The arguments, with those from the settings file and without those that change no result.
    pub command: Vec<String>,
    /// The folder that the command's paths start from.
    pub folder: String,
    /// The day on which waivers were judged.
    pub date: Option<Day>,
    pub seed: Option<u64>,
    /// The readings that are not the default, as `ID=NAME`.
    pub readings: Vec<String>,
    pub inputs: Vec<FileDigest>,
    /// The specs and price lists.
    pub specs: Vec<FileDigest>,
    /// Of all findings' fingerprints and causes, in order.
    pub findings_sha256: String,
    /// The command of each part, if the result was merged.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct FileDigest {
    /// The flag that named the file, without its dashes.
    pub role: String,
    pub file: String,
    /// `None` for a pipe, which cannot be read a second time.
    pub sha256: Option<String>,
}

impl FileDigest {
    /// For a file that was hashed as it was read.
    pub fn known(role: &str, path: &Path, sha256: &[u8]) -> FileDigest {
        let sha256 = (path != Path::new("-") && path.is_file()).then(|| hex(sha256));
        FileDigest { role: role.to_owned(), file: path.display().to_string(), sha256 }
    }

    pub fn of(role: &str, path: &Path) -> Result<FileDigest, InputError> {
        let is_file = path != Path::new("-") && path.is_file();
        let sha256 = is_file.then(|| sha256_of(path)).transpose();
        let sha256 = sha256.map_err(|error| InputError::in_file(path.display(), error))?;
        Ok(FileDigest { role: role.to_owned(), file: path.display().to_string(), sha256 })
    }
}

fn sha256_of(path: &Path) -> io::Result<String> {
    let (mut file, mut hash, mut buffer) = (File::open(path)?, Sha256::new(), vec![0; 1 << 17]);
    loop {
        match file.read(&mut buffer) {
            Ok(0) => return Ok(hex(&hash.finalize())),
            Ok(count) => hash.update(&buffer[..count]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
}

/// Tells one run's findings from another's.
#[derive(Default)]
pub(super) struct FindingsDigest(Sha256);

impl FindingsDigest {
    pub fn add(&mut self, entry: &Entry, fingerprint: u64) {
        self.0.update(fingerprint.to_be_bytes());
        self.0.update(entry.cause.as_deref().unwrap_or_default());
        // A generated failure's fingerprint leaves out its history and amounts.
        if entry.seen.is_some() {
            for text in [&entry.expected, &entry.actual] {
                self.0.update(text.as_deref().unwrap_or_default());
            }
        }
    }

    pub fn finish(self) -> String {
        hex(&self.0.finalize())
    }
}

pub(super) fn hex(bytes: &[u8]) -> String {
    bytes.iter().fold(String::new(), |mut text, byte| {
        let _ = write!(text, "{byte:02x}");
        text
    })
}

/// One of several parts of a run, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    pub index: u64,
    pub count: u64,
}

impl Shard {
    /// Whether a history's number, or an account's hash, falls to this part.
    pub fn owns(self, number: u64) -> bool {
        self.owner_of(number) == self.index
    }

    pub fn owner_of(self, number: u64) -> u64 {
        number % self.count + 1
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let number = |text: &str| text.trim().parse().ok();
        match text.split_once('/').and_then(|(index, count)| number(index).zip(number(count))) {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Shard { index, count }),
            _ => Err(format!("`{text}` is not a part I/N with I from 1 to N, such as 2/4")),
        }
    }
}

text_serde!(Shard, {"type": "string", "pattern": "^[0-9]+/[0-9]+$"});
