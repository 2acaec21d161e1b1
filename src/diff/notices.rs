//! Notices, counted by period, kind and line.

use std::collections::BTreeMap;

use super::{CHECK, Differ, Omission};
use crate::domain::{Finding, Notice, NoticeKind, RuleId, YearMonth};

#[derive(Default)]
struct Counts {
    due: u64,
    sent: u64,
    rule: Option<RuleId>,
}

impl Differ<'_> {
    pub(super) fn notices(&mut self, expected: &[Notice], actual: Option<&[Notice]>) {
        let Some(actual) = actual else { return self.omit(Omission::Notices) };
        let mut counts: BTreeMap<(YearMonth, NoticeKind), BTreeMap<Option<&str>, Counts>> = BTreeMap::new();
        for (notice, is_due) in
            expected.iter().map(|one| (one, true)).chain(actual.iter().map(|one| (one, false)))
        {
            let period = self.settings.cycle.period_of(notice.at.day()).name();
            let lines = counts.entry((period, notice.kind)).or_default();
            let count = lines.entry(notice.line.as_deref()).or_default();
            if is_due {
                count.due += 1;
                count.rule = count.rule.or(notice.rule);
            } else {
                count.sent += 1;
            }
        }
        for ((period, kind), mut lines) in counts {
            place_unnamed(&mut lines);
            for (line, Counts { due, sent, rule }) in lines {
                self.result.compared.notices += due.max(sent);
                if due != sent {
                    let to = line.map(|line| format!(" to line {line}")).unwrap_or_default();
                    let message = format!("`{kind}` notices{to}: {sent} sent, {due} due");
                    let rule = rule.or_else(|| expected.iter().find(|notice| notice.kind == kind)?.rule);
                    let finding = Finding::new(CHECK, rule, self.account, message);
                    self.report(finding.in_period(period).comparing(due, sent));
                }
            }
        }
    }
}

/// A notice that names no line stands for one that is still due on any.
fn place_unnamed(lines: &mut BTreeMap<Option<&str>, Counts>) {
    let Some(mut unnamed) = lines.remove(&None) else { return };
    for count in lines.values_mut() {
        let placed = count.due.saturating_sub(count.sent).min(unnamed.sent.saturating_sub(unnamed.due));
        count.sent += placed;
        unnamed.sent -= placed;
    }
    lines.insert(None, unnamed);
}
