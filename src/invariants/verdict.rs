//! Where an invariant counts what it judged and reports what failed.

use super::facts::Month;
use crate::domain::{Finding, LineKind, Money, RuleId};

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
        self.forbid((!holds).then_some(()), |()| breach());
    }

    pub fn breaches(&self) -> usize {
        self.findings.len()
    }

    /// Like `require`, where the description needs to know what is wrong.
    pub fn forbid<T>(&mut self, wrong: Option<T>, breach: impl FnOnce(T) -> Finding) {
        *self.judged += 1;
        if let Some(wrong) = wrong {
            self.findings.push(Finding {
                check: self.check.into(),
                account: self.account.into(),
                ..breach(wrong)
            });
        }
    }
}

/// A finding whose check and account [`Verdict::require`] fills in.
pub fn breach(rule: impl Into<Option<RuleId>>, message: String) -> Finding {
    Finding { rule: rule.into(), message, ..Finding::default() }
}

impl Finding {
    /// Places it on one line of a month's bill, which shows `billed` and so breaks `bound`.
    /// It carries no `difference`: the diff counts the money, and it is counted once.
    pub(super) fn on_line(self, month: &Month<'_>, kind: LineKind, bound: Money, billed: Money) -> Finding {
        Finding { kind: Some(kind), ..self }.in_period(month.period.name()).comparing(bound, billed)
    }
}
