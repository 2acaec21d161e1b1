//! Whether some results are all the parts of one run, and nothing else.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::merge::Part;
use super::{Evidence, FileDigest, Pipeline, RunResult};
use crate::domain::{InputError, InputErrors};

/// The gate is applied anew to the whole.
const GATE_FLAGS: [&str; 7] =
    ["strict", "fail-on", "max-error-rate", "min-coverage", "baseline", "waivers", "today"];
/// Flags that differ by design, or whose effect is compared in place of their text.
const COMPARED_OTHERWISE: [&str; 5] = ["shard", "seed", "reading", "prices", "specs"];
const MISSING_LISTED: usize = 10;

/// `parts` is in the order of its shards.
pub(super) fn belong_together(parts: &[Part]) -> Result<(), InputErrors> {
    let first = parts.first().ok_or_else(|| InputError::new("there are no parts to merge"))?;
    let mut errors = Vec::new();
    let mut seen = BTreeMap::new();
    for part in parts {
        let mut refuse = |cause: String| errors.push(InputError::in_file(part.path.display(), cause));
        let Some(shard) = part.result.shard else {
            refuse("not a part: it comes from a run without --shard".to_owned());
            return Err(InputErrors(errors));
        };
        if let Some(other) = seen.insert(shard.index, &part.path) {
            refuse(format!("part {shard} is repeated: it is also {}", other.display()));
        }
        for ((what, own), (_, usual)) in identity(&part.result).into_iter().zip(identity(&first.result)) {
            if own != usual {
                refuse(format!("mismatched {what}: `{own}` here, but `{usual}` in {}", first.path.display()));
            }
        }
    }
    errors.extend(changed_input(parts));
    errors.extend(parts.iter().flat_map(|part| dropped_accounts(part, parts)).take(MISSING_LISTED));
    let count = first.result.shard.map_or(0, |shard| shard.count);
    let missing = (1..=count).filter(|index| !seen.contains_key(index)).take(MISSING_LISTED);
    errors.extend(missing.map(|index| InputError::new(format!("part {index}/{count} is missing"))));
    if errors.is_empty() { Ok(()) } else { Err(InputErrors(errors)) }
}

/// All that the parts of one run have in common.
fn identity(result: &RunResult) -> [(&'static str, String); 9] {
    let evidence = &result.evidence;
    let roles: BTreeSet<&str> = evidence.data_files().map(|input| input.role.as_str()).collect();
    let mappings = evidence.inputs.iter().filter(|input| input.role == "mapping");
    [
        ("command", result.run.to_string()),
        ("number of parts", result.shard.map_or(0, |shard| shard.count).to_string()),
        ("version", evidence.version.clone()),
        ("seed", evidence.seed.map(|seed| seed.to_string()).unwrap_or_default()),
        ("readings", evidence.readings.join(" ")),
        ("specs or prices", short_digest(evidence.specs.iter())),
        ("mapping", short_digest(mappings)),
        ("kinds of file", Vec::from_iter(roles).join(", ")),
        ("settings", settings(evidence).join(" ")),
    ]
}

/// The same for the same contents, wherever the files lie.
fn short_digest<'a>(files: impl Iterator<Item = &'a FileDigest>) -> String {
    let head = |file: &FileDigest| u64::from_str_radix(file.sha256.as_ref()?.get(..16)?, 16).ok();
    format!("digest {:016x}", files.filter_map(head).fold(0, u64::wrapping_add))
}

fn settings(evidence: &Evidence) -> Vec<&str> {
    let files: BTreeSet<&str> = evidence.inputs.iter().map(|input| input.role.as_str()).collect();
    let is_setting = |word: &&str| {
        let flag = word.trim_start_matches('-').split('=').next().unwrap_or_default();
        !(GATE_FLAGS.contains(&flag) || COMPARED_OTHERWISE.contains(&flag) || files.contains(flag))
    };
    evidence.command.iter().skip(1).map(String::as_str).filter(is_setting).collect()
}

/// A part passes over the accounts of other parts, so each of those must have read the same file.
fn dropped_accounts<'a>(part: &'a Part, parts: &'a [Part]) -> impl Iterator<Item = InputError> + 'a {
    part.result.handovers.iter().filter_map(move |file| {
        let lacks_it = |other: &&Part| {
            other.result.shard.is_some_and(|shard| file.left_to.contains(&shard.index))
                && !other.result.handovers.iter().any(|read| read.is_same_file(file))
        };
        let owner = parts.iter().find(lacks_it)?.result.shard?;
        let cause = format!(
            "accounts fell between the parts: {} has some that belong to part {owner}, which did not read that \
            file; give every part the same files, or split them as --shard does",
            file.file
        );
        Some(InputError::in_file(part.path.display(), cause))
    })
}

/// The first release did not record which accounts a part passed over.
pub(super) fn unproven(parts: &[Part]) -> Option<String> {
    let files = |part: &Part| -> Option<BTreeSet<_>> {
        part.result.evidence.data_files().map(|input| input.sha256.clone()).collect()
    };
    let is_silent = |part: &Part| part.result.run == Pipeline::Audit && part.result.handovers.is_empty();
    let is_proven = !parts.iter().any(is_silent)
        || parts.iter().all(|part| files(part).is_some() && files(part) == files(&parts[0]));
    let what = "whether accounts fell between the parts, which read different files and do not say";
    (!is_proven).then(|| what.to_owned())
}

impl Evidence {
    /// The baseline and the waivers.
    pub fn gate_files(&self) -> impl Iterator<Item = &FileDigest> {
        self.inputs.iter().filter(|input| GATE_FLAGS.contains(&input.role.as_str()))
    }

    /// The inputs that findings come from: all but the gate's.
    pub fn data_files(&self) -> impl Iterator<Item = &FileDigest> {
        self.inputs.iter().filter(|input| !GATE_FLAGS.contains(&input.role.as_str()))
    }
}

/// Each part may read files of its own, but one file may not change between two parts.
fn changed_input(parts: &[Part]) -> Option<InputError> {
    let mut digests = BTreeMap::new();
    for Part { path, result } in parts {
        for input in
            result.evidence.data_files().filter(|input| input.file != "-" && !input.file.starts_with("/dev/"))
        {
            let place = Path::new(&result.evidence.folder).join(&input.file);
            let (digest, other) = *digests.entry(place).or_insert((&input.sha256, path));
            if *digest != input.sha256 {
                let cause =
                    format!("mismatched input: {} had other contents for {}", input.file, other.display());
                return Some(InputError::in_file(path.display(), cause));
            }
        }
    }
    None
}
