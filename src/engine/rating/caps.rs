//! Caps on what a line's usage may cost in a period.

use std::borrow::Cow;

use super::classify::Place;
use super::words::describe;
use crate::domain::{Money, NoticeKind, RuleId, Usage};
use crate::engine::billed::Rated;
use crate::engine::ledger::{Ledger, shown};
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{AtCap, Series};

/// A cap of the plan or of the subscriber, in the open period's currency.
pub struct InForce<'c> {
    name: Cow<'c, str>,
    amount: Money,
    warnings: Vec<Money>,
    then: AtCap,
    rule: Option<RuleId>,
}

pub fn caps_on<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    line: usize,
    usage: &Usage,
    place: Place,
) -> Vec<InForce<'c>> {
    let today = |series: &Series| series.on(account.today).map(|step| step.amount(account.currency));
    let of_plan = sub.tariff_of(line).rate_table().caps.iter();
    let of_plan = of_plan
        .filter(|cap| cap.selector.covers(usage, place == Place::LikeHome, account.today))
        .filter_map(|cap| {
            let warnings = cap.warn_at.iter().filter_map(today).collect();
            Some(InForce {
                name: Cow::Borrowed(cap.selector.words.as_str()),
                amount: today(&cap.amount)?,
                warnings,
                then: cap.then,
                rule: cap.rule,
            })
        });
    let own = sub.lines[line].limits.caps.iter().filter(|cap| cap.service.covers(usage)).filter_map(|cap| {
        let (name, warnings) = (Cow::Owned(format!("own {}", cap.service)), Vec::from_iter(cap.warn_at));
        Some(InForce { name, amount: cap.amount?, warnings, then: AtCap::Block, rule: None })
    });
    of_plan.chain(own).collect()
}

/// Cuts a record's cost to what every cap still has room for, and counts the rest toward each.
pub fn hold_to_caps<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    (line, usage, place): (usize, &Usage, Place),
    rated: &mut Rated<'c>,
) {
    let caps = caps_on(account, sub, line, usage, place);
    // A late record may go on a bill in a new currency.
    let convert = |amount, from, to| account.market.convert(amount, from, to, Money::EXACT_PLACES);
    let so_far = |sub: &Subscription<'c>, cap: &InForce<'c>| {
        sub.lines[line].meter.capped.get(&*cap.name).copied().unwrap_or_default()
    };
    let whole = convert(rated.cost, rated.currency, account.currency);
    let mut cost = whole;
    for cap in &caps {
        let room = (cap.amount - so_far(sub, cap)).max(Money::ZERO);
        ledger.decide_if(room < cost, cap.rule);
        if room < cost {
            (cost, rated.rule) = (room, cap.rule.or(rated.rule));
            ledger.explain(rated.period, rated.kind, cap.rule, || {
                let record = describe(account, sub, line, usage);
                format!(
                    "{record}: the cap of {} on {} has room for only {}",
                    cap.amount,
                    cap.name,
                    shown(room)
                )
            });
        }
    }
    for cap in caps.iter().filter(|_| cost.is_positive()) {
        let before = so_far(sub, cap);
        sub.lines[line].meter.capped.insert(cap.name.clone().into_owned(), before + cost);
        let warnings = cap.warnings.iter().map(|&at| (at, NoticeKind::CapWarning));
        for (at, kind) in
            warnings.chain((cap.then == AtCap::Block).then_some((cap.amount, NoticeKind::Blocked)))
        {
            if before < at && at <= before + cost {
                ledger.notify(account.now, kind, &sub.lines[line], cap.rule);
            }
        }
    }
    if cost < whole {
        rated.cost = convert(cost, account.currency, rated.currency);
        rated.setup = rated.setup.min(rated.cost);
    }
}
