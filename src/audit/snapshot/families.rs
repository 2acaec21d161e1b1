//! Which of an account's rows share one plan.

use crate::import::SubscriptionRow;
use crate::spec::{Catalog, Tariff};

/// Whether one fee covers several lines.
pub fn is_family_plan(tariff: Tariff) -> bool {
    tariff.terms.group.as_ref().is_some_and(|group| !group.fee_per_line)
}

/// Whether lines that have this plan together are billed otherwise than each alone.
fn binds_lines(tariff: Tariff) -> bool {
    is_family_plan(tariff) || tariff.terms.group.as_ref().is_some_and(|group| group.free_calls_rule.is_some())
}

/// Each subscription as the indexes of its rows, the lead's first.
pub fn subscriptions<'r>(
    catalog: &Catalog,
    rows: impl Iterator<Item = &'r SubscriptionRow>,
) -> Vec<Vec<usize>> {
    let rows = Vec::from_iter(rows);
    let has = |row: &SubscriptionRow, is: fn(Tariff) -> bool| catalog.plan(&row.plan).is_ok_and(is);
    let belongs = |lead: &SubscriptionRow, row: &SubscriptionRow| match (&lead.group, &row.group) {
        (Some(one), Some(other)) => {
            one == other && (has(lead, is_family_plan) || (has(lead, binds_lines) && lead.plan == row.plan))
        }
        (None, None) => has(lead, is_family_plan) && has(row, is_family_plan) && row.is_lead != Some(true),
        _ => false,
    };
    // The lead is the one that is named so, or else the one that stays longest and came first.
    let mut order = Vec::from_iter(0..rows.len());
    order.sort_by_key(|&at| {
        let row = rows[at];
        let stay = row.end.map(std::cmp::Reverse);
        (
            row.is_lead != Some(true),
            !has(row, is_family_plan),
            stay,
            row.start,
            row.commitment_end.is_none(),
            &row.number,
        )
    });
    let mut all: Vec<Vec<usize>> = Vec::new();
    for at in order {
        match all.iter_mut().find(|family| belongs(rows[family[0]], rows[at])) {
            Some(family) => family.push(at),
            None => all.push(vec![at]),
        }
    }
    all.sort_by_key(|family| (rows[family[0]].start, &rows[family[0]].number));
    all
}
