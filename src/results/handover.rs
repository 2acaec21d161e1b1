//! The accounts that a part of an audit read and left to other parts.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::evidence::hex;

/// One file as a part read it. A pipe counts too.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Handover {
    pub role: String,
    pub file: String,
    pub sha256: String,
    /// The other parts that own accounts in it, and so must read it too.
    pub left_to: BTreeSet<u64>,
}

impl Handover {
    pub fn new(role: &str, file: impl ToString, sha256: &[u8], left_to: BTreeSet<u64>) -> Handover {
        Handover { role: role.to_owned(), file: file.to_string(), sha256: hex(sha256), left_to }
    }

    pub(super) fn is_same_file(&self, other: &Handover) -> bool {
        (&self.role, &self.sha256) == (&other.role, &other.sha256)
    }
}
