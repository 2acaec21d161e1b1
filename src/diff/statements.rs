//! What a bill states besides its charges: prepaid accounts, the handset budget, blocked data.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::{CHECK, Differ, Omission};
use crate::domain::{Bill, Difference, Finding, LineKind, PrepaidStatement};

impl Differ<'_> {
    pub(super) fn statements(&mut self, due: &Bill, bill: &Bill) {
        match (due.budget_left, bill.budget_left) {
            (Some(right), Some(given)) if !self.settings.allows(right, given) => {
                self.report(self.misstated(due, "the handset budget left", right, given));
            }
            (Some(_), None) => self.omit(Omission::Budget),
            _ => {}
        }
        match (due.blocked_bytes.unwrap_or(0), bill.blocked_bytes) {
            (right, Some(given)) if right != given => {
                self.report(self.misstated(due, "the number of blocked bytes", right, given));
            }
            (1.., None) => self.omit(Omission::BlockedBytes),
            _ => {}
        }
        match (due.prepaid.as_deref().unwrap_or_default(), bill.prepaid.as_deref()) {
            (right, Some(given)) => {
                let lines: BTreeSet<&str> = right.iter().chain(given).map(|one| one.line.as_str()).collect();
                let nothing = PrepaidStatement::default();
                for line in lines {
                    let [right, given] =
                        [right, given].map(|all| all.iter().find(|one| one.line == line).unwrap_or(&nothing));
                    self.prepaid_account(due, line, right, given);
                }
            }
            ([_, ..], None) => self.omit(Omission::PrepaidAccounts),
            _ => {}
        }
    }

    fn prepaid_account(
        &mut self,
        due: &Bill,
        line: &str,
        right: &PrepaidStatement,
        given: &PrepaidStatement,
    ) {
        if !self.settings.allows(right.credited, given.credited) {
            let what = format!("the credit to prepaid line {line}");
            let finding = self.misstated(due, &what, right.credited, given.credited);
            let top_up = due.lines.iter().flatten().find(|line| line.kind == LineKind::TopUp);
            // Credit that never arrived is owed to the subscriber, like an overcharge.
            let amount = right.credited - given.credited;
            let difference = due.currency.map(|currency| Difference { currency, amount });
            self.report(Finding { rule: top_up.and_then(|line| line.rule), difference, ..finding });
        }
        let counts = [
            ("seconds", right.seconds, given.seconds),
            ("messages", right.sms, given.sms),
            ("bytes", right.bytes, given.bytes),
        ];
        for (unit, right, given) in counts.into_iter().filter(|(_, right, given)| right != given) {
            let what = format!("the number of {unit} passed to prepaid line {line}");
            self.report(self.misstated(due, &what, right, given));
        }
        if let Some((right, given)) = right.valid_until.zip(given.valid_until)
            && right != given
        {
            self.report(self.misstated(
                due,
                &format!("the last valid day of prepaid line {line}"),
                right,
                given,
            ));
        }
    }

    fn misstated(&self, due: &Bill, what: &str, right: impl Display, given: impl Display) -> Finding {
        let message = format!("{what} is {given}, not {right}");
        Finding::new(CHECK, None, self.account, message).in_period(due.period).comparing(right, given)
    }
}
