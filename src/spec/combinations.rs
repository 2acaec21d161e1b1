//! Keys that are well formed, and that the reference could not obey as they stand.

use rust_decimal::Decimal;

use super::{Allowance, Bucket, Discount, Plan, PlanClass, Rise, Size, Terms, language};
use crate::document::Node;
use crate::domain::{InputError, Money, Percent};

const PREPAID: &str =
    "stand-alone prepaid tariffs are not supported; prepaid lines can only be members of a `group`";

/// Whether something is wrong, the key that it is about, and the cause.
type Problem = (bool, &'static str, &'static str);

pub(super) fn check(terms: &Terms, file: &str, root: &Node, errors: &mut Vec<InputError>) {
    let mut report = |node: &Node, problems: &[Problem]| {
        for (_, key, cause) in problems.iter().filter(|(is_wrong, ..)| *is_wrong) {
            let named = node.entries().unwrap_or_default().iter().find(|(name, _)| name.text() == Some(key));
            errors.push(InputError::at(file, named.map_or(node.line, |(name, _)| name.line), cause));
        }
    };
    // Version 1 took these and did nothing with them, and its files must still open.
    let is_strict = language::version(root) > 1;
    if is_strict {
        report(root, &idle_sections(terms));
    }
    report(root, &of_terms(terms));
    terms.rises.iter().zip(items(root, "rises")).for_each(|(rise, node)| report(node, &of_rise(rise, terms)));
    for (plan, node) in terms.plans.iter().zip(items(root, "plans")) {
        if is_strict {
            report(node, &idle_in_plan(plan, terms));
        }
        plan.discounts
            .iter()
            .zip(items(node, "discounts"))
            .for_each(|(it, node)| report(node, &of_discount(it, terms)));
        for (allowance, node) in plan.allowances.iter().zip(items(node, "allowances")) {
            report(node, &of_allowance(allowance, plan, is_strict));
        }
    }
}

/// What is wrong with a terms file before it is decoded, where the decoder would only say "unknown".
pub(super) fn unsupported(file: &str, root: &Node) -> Option<InputError> {
    let said = |key: &str| root.get(key).and_then(|node| Some((node.line, node.text()?.to_lowercase())));
    let in_days = ["cycle", "period"]
        .into_iter()
        .filter_map(said)
        .find(|(_, text)| text.contains("28") || text.contains("week"));
    let prepaid =
        ["payment", "billing", "type"].into_iter().filter_map(said).find(|(_, text)| text == "prepaid");
    let in_days = in_days
        .map(|(line, _)| (line, "periods of 28 days or of weeks are not supported; a period is a month"));
    in_days
        .or(prepaid.map(|(line, _)| (line, PREPAID)))
        .map(|(line, cause)| InputError::at(file, line, cause))
}

fn items<'n>(node: &'n Node, key: &str) -> &'n [Node] {
    node.get(key).and_then(Node::list).unwrap_or_default()
}

fn is_share(percent: Option<Percent>) -> bool {
    percent.is_none_or(|percent| (Decimal::ZERO..=Decimal::ONE_HUNDRED).contains(&percent.0))
}

fn idle_sections(terms: &Terms) -> [Problem; 9] {
    const UNBOUND: &str = "this section needs a commitment, and `commitment.none` rules one out";
    let (unbound, changes) = (terms.commitment.none, &terms.plan_change);
    [
        (terms.prepaid.is_some() && terms.group.is_none(), "prepaid", PREPAID),
        (unbound && terms.trial.is_some(), "trial", UNBOUND),
        (unbound && terms.promotion.is_some(), "promotion", UNBOUND),
        (unbound && terms.budget.is_some(), "budget", UNBOUND),
        (unbound && terms.early_upgrade.is_some(), "early_upgrade", UNBOUND),
        (unbound && terms.entry.required_commitment.is_some(), "entry", UNBOUND),
        (
            unbound && (terms.commitment.new_customers.is_some() || terms.commitment.lengths.is_some()),
            "commitment",
            UNBOUND,
        ),
        (
            changes.in_commitment.is_some() && changes.downgrade_penalty.is_some(),
            "plan_change",
            "give `in_commitment` or `downgrade_penalty`, not both",
        ),
        (
            terms.promotion.as_ref().is_some_and(|it| it.after_trial.is_some()) && terms.trial.is_none(),
            "promotion",
            "`after_trial` needs a `trial`",
        ),
    ]
}

fn of_terms(terms: &Terms) -> [Problem; 3] {
    let mut directions = terms.plan_change.up.iter().chain(&terms.plan_change.down);
    [
        (
            !terms.exit_fee.as_ref().is_none_or(|fee| is_share(fee.percent)),
            "exit_fee",
            "`percent` must be from 0 to 100",
        ),
        (
            directions.clone().any(|it| it.when.is_none() && it.fee.is_none()),
            "plan_change",
            "`up` and `down` need `when` or `fee`",
        ),
        (
            directions.any(|it| it.fee.is_some_and(|fee| fee < Money::ZERO)),
            "plan_change",
            "a `fee` cannot be negative",
        ),
    ]
}

fn of_rise(rise: &Rise, terms: &Terms) -> [Problem; 7] {
    let is_percent = |it: &Percent| it.0 > -Decimal::ONE_HUNDRED && it.0 <= Decimal::ONE_THOUSAND;
    let can_rise = |kind| Rise::OF_FEES.contains(kind) || Rise::OF_USAGE.contains(kind);
    [
        (rise.every.is_some() == rise.on.is_some(), "", "a rise needs `every` or `on`, and not both"),
        (
            !rise.inflation && rise.percent.is_none() && rise.amount.is_none(),
            "",
            "a rise needs `inflation`, `percent` or `amount`",
        ),
        (
            !rise.inflation && rise.floor.or(rise.at_most).is_some(),
            "",
            "`floor` and `at_most` need `inflation`",
        ),
        (
            ![rise.percent, rise.floor, rise.at_most].iter().flatten().all(is_percent),
            "",
            "a percentage must be above -100 and at most 1000",
        ),
        (
            rise.amount.is_some_and(|amount| amount < Money::ZERO),
            "amount",
            "the `amount` of a rise cannot be negative",
        ),
        (
            rise.of.is_empty() || !rise.of.iter().all(can_rise),
            "of",
            "only recurring fees and usage can rise; an option's dated prices go in the price list",
        ),
        (
            terms.indexation.is_some() && Rise::OF_FEES[..2].iter().any(|kind| rise.of.contains(kind)),
            "",
            "the plan's fee follows `indexation`, so it cannot also rise",
        ),
    ]
}

fn idle_in_plan(plan: &Plan, terms: &Terms) -> [Problem; 2] {
    [
        (plan.class == PlanClass::Prepaid && !terms.name_only, "class", PREPAID),
        (
            plan.lines.is_some() && terms.group.is_none(),
            "lines",
            "`lines` needs a `group` section in the terms",
        ),
    ]
}

fn of_discount(discount: &Discount, terms: &Terms) -> [Problem; 4] {
    [
        (
            discount.percent.is_some() == discount.amount.is_some(),
            "",
            "a discount needs `percent` or `amount`, and not both",
        ),
        (!is_share(discount.percent), "percent", "`percent` must be from 0 to 100"),
        (
            discount.amount.is_some_and(|amount| amount < Money::ZERO),
            "amount",
            "write a discount's `amount` without a minus",
        ),
        (
            terms.minimum_spend.is_some(),
            "",
            "a discount is on a monthly fee, and these plans have a minimum spend",
        ),
    ]
}

fn of_allowance(allowance: &Allowance, plan: &Plan, is_strict: bool) -> [Problem; 7] {
    let (is_unlimited, then) = (allowance.amount == Size::Unlimited, allowance.then.as_ref());
    let has_both = then.is_some_and(|then| then.throttle_rule.and(then.block_rule).is_some());
    let has_other_kind =
        plan.allowances.iter().any(|other| other.key() == allowance.key() && other.of != allowance.of);
    [
        (
            is_unlimited && (allowance.rollover.is_some() || allowance.blocks().is_some()),
            "",
            "an unlimited allowance has no rollover or blocks",
        ),
        (
            allowance.blocks().is_some_and(|blocks| blocks.price < Money::ZERO),
            "then",
            "a block's `price` cannot be negative",
        ),
        (
            allowance.blocks().is_some_and(|blocks| blocks.most.is_none())
                && then.is_some_and(|it| it.restricts()),
            "then",
            "without `most` the blocks never end, so nothing is slowed or blocked",
        ),
        (
            allowance.id.as_deref().is_some_and(|id| id == "none" || id.parse::<Bucket>().is_ok())
                || has_other_kind,
            "id",
            "this `id` is taken by another kind of allowance",
        ),
        (
            allowance.id.is_some() && then.is_some_and(|it| it.restricts()),
            "then",
            "an allowance with an `id` cannot slow or block data; use `of: roaming-data`, or a cap",
        ),
        (
            is_strict && then.is_some_and(|then| then.block_after_hours > 0) && !has_both,
            "then",
            "`block_after_hours` needs both `throttle` and `block`",
        ),
        (
            is_strict && allowance.new_customers.is_some() && allowance.from.is_none(),
            "new_customers",
            "`new_customers` needs `from`",
        ),
    ]
}
