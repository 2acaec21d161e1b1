//! What a finding looks like, apart from the history that shows it.

use std::fmt;

use crate::diff;
use crate::domain::{Finding, History, LineKind, Money, RuleId};
use crate::generate::first_tariff;
use crate::spec::Catalog;
use crate::systems::SystemFailure;

/// A run shrinks the first history that shows each symptom, and counts the others.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Symptom {
    pub check: String,
    kind: Option<LineKind>,
    /// `over` or `under` for an amount, the decision taken, or the sort of error that a system died of.
    manner: String,
    rule: Option<RuleId>,
    /// The terms that the account opened on, where no rule is named.
    terms: Option<String>,
}

impl Symptom {
    pub fn of(catalog: &Catalog, history: &History, finding: &Finding) -> Symptom {
        let is_vague = finding.rule.is_none() && finding.expected.is_some();
        let terms = first_tariff(catalog, history).filter(|_| is_vague).map(|tariff| tariff.terms.id.clone());
        Symptom {
            check: finding.check.clone(),
            kind: finding.kind,
            manner: manner(finding),
            rule: finding.rule,
            terms,
        }
    }

    /// A wrong sum cites the rule of its largest line, which may be innocent, so that rule is free to
    /// change as the history shrinks.
    pub fn shows_in(&self, finding: &Finding) -> bool {
        let is_sum = finding.check == diff::CHECK && (finding.kind.is_some() || finding.difference.is_some());
        (self.check == finding.check && self.kind == finding.kind)
            && (is_sum || self.rule == finding.rule)
            && self.manner == manner(finding)
    }
}

fn manner(finding: &Finding) -> String {
    if let Some((_, written)) = finding.message.split_once(SystemFailure::BEFORE_STDERR) {
        // The first word of the last line, such as `KeyError`; the rest may quote the history.
        let mut words = written.lines().last().unwrap_or_default().split(|c: char| !c.is_ascii_alphabetic());
        return words.find(|word| !word.is_empty()).unwrap_or_default().chars().take(40).collect();
    }
    let number = |text: &Option<String>| text.as_ref()?.parse::<Money>().ok();
    let stated = || Some(number(&finding.actual)? - number(&finding.expected)?);
    match finding.difference.map(|difference| difference.amount).or_else(stated) {
        Some(excess) if excess.is_positive() => "over".to_owned(),
        Some(_) => "under".to_owned(),
        None => finding.actual.clone().filter(|_| is_wrong_decision(finding)).unwrap_or_default(),
    }
}

fn is_wrong_decision(finding: &Finding) -> bool {
    finding.check == diff::CHECK && matches!(finding.actual.as_deref(), Some("accepted" | "refused"))
}

/// After a wrong decision the two accounts are no longer alike, so later differences say nothing new.
pub fn drop_consequences(history: &History, findings: &mut Vec<Finding>) {
    let place = |finding: &Finding| {
        (0..history.events.len()).find(|&index| Some(&*history.event_id(index)) == finding.record.as_deref())
    };
    let Some(turn) = findings.iter().filter(|finding| is_wrong_decision(finding)).filter_map(place).min()
    else {
        return;
    };
    let period = history.cycle.period_of(history.events[turn].at.day()).name();
    findings.retain(|finding| match place(finding) {
        Some(index) => index <= turn,
        None => finding.period.is_none_or(|own| own < period),
    });
}

impl fmt::Display for Symptom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let manner = Some(self.manner.as_str()).filter(|manner| !manner.is_empty());
        let parts =
            [self.rule.map(RuleId::as_str), self.terms.as_deref(), self.kind.map(LineKind::name), manner];
        f.write_str(&self.check)?;
        parts.into_iter().flatten().try_for_each(|part| write!(f, " {part}"))
    }
}
