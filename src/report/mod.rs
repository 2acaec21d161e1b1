//! One result in every format.

mod bill;
mod catalog;
mod cause_figures;
mod chart;
mod columns;
mod folder;
mod html;
mod junit;
mod markdown;
mod mutation;
mod plan_parts;
mod plan_sheet;
mod refunds;
mod rulebook;
mod safe;
mod sarif;
mod scenarios;
mod selftest;
mod table;
mod text;
mod withdrawn;
mod wording;

#[cfg(test)]
mod tests;

pub use bill::{bill_json, bill_text, history_json};
pub use catalog::{PlanList, ReadingList};
pub use cause_figures::CauseFigures;
pub use folder::Folder;
pub use mutation::mutation_text;
pub use plan_sheet::PlanSheet;
pub use rulebook::Rulebook;
pub use safe::{json, json_line, plain, shell_line};
pub use scenarios::{scenarios_junit, scenarios_text};
pub use selftest::selftest_text;
pub use text::{BAD, GOOD, WARNING, text};
