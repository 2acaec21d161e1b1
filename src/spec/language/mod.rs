//! A terms file as its author wrote it → the same in full.
//!
//! An author may write a section as `true` or as its one figure, and may leave out every rule id. What is
//! possible where follows from the schema of [`Terms`](super::Terms), so a new key needs nothing here.

mod expand;
mod schema;

pub use expand::in_full;
pub use schema::{is_citation, terms_schema};

use crate::document::Node;

/// In version 1, a key such as `once_a_period_rule` both cited a rule and turned its behaviour on.
pub const VERSION: u32 = 2;

pub fn version(root: &Node) -> u32 {
    root.get("version").and_then(Node::text).and_then(|text| text.parse().ok()).unwrap_or(1)
}
