//! Faults in what the subscriber is told.

use super::{Fault, Plant, edit, fault};
use crate::domain::{DEFAULT_LINE, NoticeKind, Outcome};
use crate::spec::RuleKind;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "notice-missing",
        RuleKind::Notice,
        "Never says that an allowance is used up.",
        Plant::Terms(|terms| terms.usage.notices = None),
    )
    .reported("https://www.cio.com/article/205955/telstra-slapped-with-warning-over-excess-usage-notifications.html"),
    fault(
        "notice-only-once",
        RuleKind::Notice,
        "Never resets its notice flags, so each kind goes out in one month only.",
        Plant::Outcome(|_, outcome| {
            let mut sent = std::collections::BTreeSet::new();
            edit(&mut outcome.notices, |notices| notices.retain(|notice| sent.insert(notice.kind)));
        }),
    ),
    fault(
        "notice-to-holder",
        RuleKind::Notice,
        "Sends every member's notices to the holder's line.",
        Plant::Outcome(|case, outcome| {
            let holder = case.start().and_then(|start| start.line.as_deref()).unwrap_or(DEFAULT_LINE);
            outcome.notices.iter_mut().flatten().for_each(|notice| notice.line = Some(holder.to_owned()));
        }),
    ),
    fault(
        "throttle-missing",
        RuleKind::Limit,
        "Never slows data once the allowance is used.",
        Plant::Outcome(|_, outcome| withhold(outcome, NoticeKind::Throttled)),
    ),
    fault(
        "confirmation-missing",
        RuleKind::Notice,
        "Never confirms a request by phone in writing.",
        Plant::Outcome(|_, outcome| withhold(outcome, NoticeKind::Confirmation)),
    ),
    fault(
        "trial-warning-missing",
        RuleKind::Notice,
        "Never warns that a trial is ending.",
        Plant::Terms(|terms| edit(&mut terms.trial, |trial| trial.notice = None)),
    ),
];

fn withhold(outcome: &mut Outcome, kind: NoticeKind) {
    edit(&mut outcome.notices, |notices| notices.retain(|notice| notice.kind != kind));
}
