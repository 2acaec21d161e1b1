//! An operator's own tables of contracts: its subscriptions, and its log of plan changes.

mod cells;
mod changes;
mod subscriptions;
pub(super) mod words;

use std::path::Path;

pub use changes::{ChangeRow, read_changes};
pub use subscriptions::{SubscriptionRow, read_subscriptions};
pub use words::State;

use super::fields::FileKind;
use super::file::{self, Cells, FileRead, ReadOptions, RowSink, Tally};
use crate::domain::InputError;

/// Gives `None` for a row that it leaves out, which it notes.
type ReadRow<T> = fn(&Cells<'_>, &mut Tally) -> Result<Option<T>, String>;

struct Reader<T> {
    read_row: ReadRow<T>,
    rows: Vec<T>,
}

impl<T: Send> RowSink for Reader<T> {
    fn take(&mut self, cells: &Cells<'_>, tally: &mut Tally) -> Result<(), String> {
        self.rows.extend((self.read_row)(cells, tally)?);
        Ok(())
    }
}

fn read_table<T: Send>(
    path: &Path,
    kind: FileKind,
    options: &ReadOptions<'_>,
    read_row: ReadRow<T>,
) -> Result<(FileRead, Vec<T>), InputError> {
    let mut readers = [Reader { read_row, rows: Vec::new() }];
    let (file, ()) = file::read(path, kind, options, &mut readers, |_, _, _| Ok(()))?;
    if file.rows + file.bad_row_count == 0 && !options.stop.load(std::sync::atomic::Ordering::Relaxed) {
        return Err(InputError::in_file(
            path.display(),
            format!("holds no {kind}; leave out --{kind} if there are none"),
        ));
    }
    let [Reader { rows, .. }] = readers;
    Ok((file, rows))
}
