//! A plan's general parts in words: rates, caps, balances and fees.

use crate::domain::{Day, Money};
use crate::spec::{Allowance, AtCap, Direction, Discount, Draws, Rate, Rise, Rollover, Series, Tariff};

use super::plan_sheet::Item;

fn joined(phrases: impl IntoIterator<Item = Option<String>>) -> String {
    Vec::from_iter(phrases.into_iter().flatten()).join(", ")
}

fn amount(tariff: Tariff<'_>, series: &Series, on: Day) -> Option<Money> {
    Some(series.on(on)?.amount(tariff.market.currency_on(on)))
}

/// In the order in which they are tried.
pub fn rates(tariff: Tariff<'_>, on: Day) -> Vec<Item> {
    let table = tariff.rate_table();
    let rates = table.rates.iter().filter(|rate| rate.days.contains(&on));
    let mut items =
        Vec::from_iter(rates.map(|it| Item::new(&it.selector.words, rate(tariff, it, on), it.rule)));
    items.extend(table.caps.iter().filter_map(|cap| {
        let then = if cap.then == AtCap::Block { "blocked" } else { "free" };
        let limit = format!("capped at {} a period, then {then}", amount(tariff, &cap.amount, on)?);
        let warnings = cap.warn_at.iter().map(|at| Some(format!("a warning at {}", amount(tariff, at, on)?)));
        Some(Item::new(&cap.selector.words, joined([Some(limit)].into_iter().chain(warnings)), cap.rule))
    }));
    items
}

fn rate(tariff: Tariff<'_>, rate: &Rate, on: Day) -> String {
    let price = |series: &Option<Series>| amount(tariff, series.as_ref()?, on);
    let per = rate.per.map_or(String::new(), |per| format!(" for {per}"));
    let pass = rate.pass.as_ref().and_then(|pass| {
        let lasts = pass.hours.map_or("the calendar day".to_owned(), |hours| format!("{hours} hours"));
        let holds = pass.includes.map_or(String::new(), |volume| format!(" with {volume}"));
        Some(format!("a pass of {} for {lasts}{holds}", amount(tariff, &pass.price, on)?))
    });
    joined([
        rate.band.as_ref().map(|band| format!("in the band {}", band.name)),
        pass,
        price(&rate.price).map(|price| format!("{price}{per}")),
        (rate.price.is_none() && !rate.is_flat()).then(|| "the listed price".to_owned()),
        price(&rate.per_call).map(|price| format!("{price} a call")),
        rate.increment.map(|steps| format!("in steps of {steps}")),
        (rate.free_up_to > 0).then(|| format!("free up to {} s", rate.free_up_to)),
        (rate.free_first > 0).then(|| format!("the first {} s free", rate.free_first)),
        match &rate.draws {
            Draws::Usual => None,
            Draws::Nothing => Some("outside the allowances".to_owned()),
            Draws::Kind(bucket) => Some(format!("from the allowance {bucket}")),
            Draws::Named(id) => Some(format!("from the allowance {id}")),
        },
    ])
}

/// What is added to an allowance, to follow its size.
pub fn balance(tariff: Tariff<'_>, allowance: &Allowance, on: Day) -> String {
    let mut text = String::new();
    if let Some(rollover) = tariff.rollover(allowance) {
        let lasts =
            if rollover.periods < Rollover::FOR_GOOD { periods(rollover.periods) } else { "good".to_owned() };
        text += &format!(", carried over for {lasts}");
        text.extend(rollover.ceiling.map(|ceiling| format!(" up to {ceiling}")));
        text += &format!(" ({})", rollover.order);
    }
    if let Some(blocks) = allowance.blocks() {
        let most = blocks.most.map_or(String::new(), |most| format!("up to {most} "));
        text += &format!(", then {most}blocks of {} at {}", blocks.size, tariff.stated(blocks.price, on));
    }
    text
}

fn periods(count: u32) -> String {
    super::wording::counted(count.into(), "period")
}

pub fn fees(tariff: Tariff<'_>, on: Day) -> Vec<Item> {
    let (plan, terms) = (tariff.plan, tariff.terms);
    let mut items = Vec::from_iter(
        plan.discounts.iter().map(|it| Item::new("discount", discount(tariff, it, on), it.rule)),
    );
    items.extend(plan.one_off.iter().map(|it| {
        Item::new("one-off", format!("{} on bill {}", tariff.stated(it.amount, on), it.period), it.rule)
    }));
    items.extend(terms.rises.iter().map(|it| Item::new("rise", rise(tariff, it, on), it.rule)));
    for (of, direction) in [("change up", &terms.plan_change.up), ("change down", &terms.plan_change.down)] {
        items.extend(direction.iter().map(|Direction { when, fee, rule }| {
            let fee = fee.map(|fee| format!("for {}", tariff.stated(fee, on)));
            Item::new(of, joined([when.map(|when| when.to_string()), fee]), *rule)
        }));
    }
    items.extend(terms.exit_fee.iter().filter_map(|fee| {
        let basis = fee.at_present_fee.then(|| "each at the fee of the day of leaving".to_owned());
        let share = fee.percent.map(|percent| format!("{percent}% of the remaining fees"));
        (basis.is_some() || share.is_some()).then(|| Item::new("exit fee", joined([share, basis]), fee.rule))
    }));
    items
}

fn discount(tariff: Tariff<'_>, discount: &Discount, on: Day) -> String {
    joined([
        discount.percent.map(|percent| format!("{percent}%")),
        discount.amount.map(|amount| tariff.stated(amount, on).to_string()),
        Some(
            discount.periods.map_or("in every period".to_owned(), |count| format!("for {}", periods(count))),
        ),
        (discount.after > 0).then(|| format!("after {}", periods(discount.after))),
    ])
}

fn rise(tariff: Tariff<'_>, rise: &Rise, on: Day) -> String {
    let kinds = Vec::from_iter(rise.of.iter().map(|kind| kind.name()));
    joined([
        Some(format!("of {}", kinds.join(" and "))),
        rise.on.map(|day| format!("on {day}")),
        rise.every.map(|day| format!("every {day}")),
        rise.inflation.then(|| "by inflation".to_owned()),
        rise.floor.map(|floor| format!("counted as at least {floor}%")),
        rise.percent.map(|percent| format!("plus {percent}%")),
        rise.at_most.map(|most| format!("at most {most}%")),
        rise.amount.map(|amount| format!("plus {}", tariff.stated(amount, on))),
    ])
}
