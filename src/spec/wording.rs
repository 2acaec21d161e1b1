//! The rules and open readings of a set of terms, in words.

use std::collections::BTreeMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;

use super::rule_reach::RuleUse;
use crate::domain::{Location, RuleId, named_enum};

/// Rules and readings kept apart from the terms they belong to.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WordingFile {
    /// The format's version.
    #[expect(dead_code, reason = "the loader reads it from the tree")]
    pub version: Option<u32>,
    #[expect(dead_code, reason = "the loader reads it from the tree")]
    pub rules_of: String,
    pub rules: Vec<Rule>,
    #[serde(default)]
    pub readings: Vec<Reading>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Rule {
    pub id: RuleId,
    pub kind: RuleKind,
    /// A one-line paraphrase.
    pub text: String,
    /// Why no history or bill could show it. Only for notice and eligibility rules.
    pub not_checkable: Option<String>,
    #[serde(skip, default = "nowhere")]
    pub source: Location,
    #[serde(skip)]
    pub(super) uses: Arc<[RuleUse]>,
}

fn nowhere() -> Location {
    Location { file: String::new(), line: None }
}

impl Rule {
    pub fn has_effect(&self) -> bool {
        !matches!(self.kind, RuleKind::Reference | RuleKind::NoEffect)
    }

    pub fn is_checkable(&self) -> bool {
        self.has_effect() && self.not_checkable.is_none()
    }
}

named_enum! {
    RuleKind("kind of rule") {
        Money = "money",
        Limit = "limit",
        Transition = "transition",
        Notice = "notice",
        Eligibility = "eligibility",
        Reference = "reference",
        NoEffect = "no-effect",
    }
}

/// A point on which the terms can be read in more than one way.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Reading {
    pub id: String,
    pub rules: Vec<RuleId>,
    pub default: String,
    /// Contested enough in these terms to be a switch. A switch also moves other terms that list it.
    #[serde(default)]
    #[cfg_attr(not(test), expect(dead_code, reason = "the loader reads it from the tree"))]
    pub switch: bool,
    /// What each reading means, by name.
    pub choices: BTreeMap<String, String>,
}
