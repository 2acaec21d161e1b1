//! Whether an option is paid for, and under which rule.

use crate::domain::RuleId;
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{IncludedOption, Tariff};

pub fn option_rule(sub: &Subscription<'_>) -> Option<RuleId> {
    let rules = &sub.terms().options;
    rules.rule.or(rules.only.as_ref().map(|only| only.rule))
}

pub fn inclusion<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    line: usize,
    id: &str,
    tariff: Tariff<'c>,
) -> Option<&'c IncludedOption> {
    tariff.terms.options.included.iter().find(|included| {
        included.option == id
            && included.plans.contains(&tariff.plan.id)
            && included.from.is_none_or(|from| from <= account.today)
            && (!included.lead_only || line == sub.holder)
    })
}
