//! The readers, on files written to a temporary folder.

mod bills;
mod contracts;
mod events;
mod fuzz;
mod limits;
mod usage;
mod usage_columns;

use std::io::Write;
use std::path::Path;
use std::sync::LazyLock;
use std::sync::atomic::AtomicBool;

use super::*;
use crate::domain::InputError;
use crate::spec::Catalog;

/// Reads bytes with a mapping, which may be empty. The file is called `f` in what comes back.
fn with_file<T>(
    bytes: impl AsRef<[u8]>,
    mapping: &str,
    skip_bad_rows: bool,
    read: impl FnOnce(&Path, &ReadOptions<'_>) -> Result<T, InputError>,
) -> Result<T, String> {
    static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::embedded);
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes.as_ref()).unwrap();
    let mappings = match mapping {
        "" => Vec::new(),
        _ if mapping.contains(':') => {
            vec![Mapping::parse("m", mapping.into()).map_err(|it| it.to_string())?]
        }
        _ => mapping.split(' ').map(|name| Mapping::load(name).unwrap()).collect(),
    };
    let options = ReadOptions {
        catalog: &CATALOG,
        market: CATALOG.markets().find(|market| market.id == "hr").unwrap(),
        mappings: &mappings,
        skip_bad_rows,
        stop: &AtomicBool::new(false),
        progress: &|_| {},
    };
    read(file.path(), &options).map_err(|error| error.to_string().replace(file.path().to_str().unwrap(), "f"))
}

/// Each row's line, and its values as a sentence.
#[derive(Default)]
struct Collected(Vec<(u64, String)>);

impl UsageSink for Collected {
    fn take(&mut self, row: &UsageRow<'_>) {
        let UsageRow { account, id, usage, .. } = row;
        let at = crate::domain::Moment::with_offset(row.unix, 0).to_string().replace("+00:00", "Z");
        let cost = row.cost.map_or("-".into(), |cost| cost.to_string());
        let values =
            format!("{id} {account} {at} {:?} {} {} {cost}", usage.service, usage.to, usage.quantity);
        self.0.push((row.source_line, values));
    }
}

fn usage_lines(
    bytes: impl AsRef<[u8]>,
    mapping: &str,
    skip: bool,
) -> Result<(Vec<(u64, String)>, FileRead), String> {
    let mut sinks: [Collected; 3] = Default::default();
    let file = with_file(bytes, mapping, skip, |path, options| read_usage(path, options, &mut sinks))?;
    let mut rows: Vec<_> = sinks.into_iter().flat_map(|sink| sink.0).collect();
    rows.sort();
    Ok((rows, file))
}

fn usage(bytes: impl AsRef<[u8]>, mapping: &str) -> Result<Vec<String>, String> {
    Ok(usage_lines(bytes, mapping, false)?.0.into_iter().map(|(_, values)| values).collect())
}

#[track_caller]
fn refused<T: std::fmt::Debug>(result: Result<T, String>, words: &[&str]) {
    let message = result.unwrap_err();
    assert!(words.iter().all(|word| message.contains(word)), "{message}");
}

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(bytes).unwrap();
    packed.finish().unwrap()
}
