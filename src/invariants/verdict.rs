//! Where an invariant counts what it judged and reports what failed.

use crate::domain::{Finding, RuleId};

pub struct Verdict<'a> {
    check: &'static str,
    account: &'a str,
    judged: &'a mut u64,
    findings: &'a mut Vec<Finding>,
}

impl<'a> Verdict<'a> {
    pub fn new(
        check: &'static str,
        account: &'a str,
        judged: &'a mut u64,
        findings: &'a mut Vec<Finding>,
    ) -> Self {
        Verdict { check, account, judged, findings }
    }

    /// Counts one judgement, and describes it only if it failed.
    pub fn require(&mut self, holds: bool, breach: impl FnOnce() -> Finding) {
        *self.judged += 1;
        if !holds {
            self.findings.push(Finding {
                check: self.check.into(),
                account: self.account.into(),
                ..breach()
            });
        }
    }
}

/// A finding whose check and account [`Verdict::require`] fills in.
pub fn breach(rule: impl Into<Option<RuleId>>, message: String) -> Finding {
    Finding { rule: rule.into(), message, ..Finding::default() }
}
