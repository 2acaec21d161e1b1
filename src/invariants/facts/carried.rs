//! The least and the most that earlier months can have left of an allowance.

use super::allowance::Included;
use super::record::SERVICES;
use super::{Month, ObservedContract};
use crate::invariants::Evidence;
use crate::spec::{Bundle, DrawOrder, Rollover};

/// What one month has left, and for how many more it serves. Oldest first.
type Parts = Vec<(u64, u32)>;

/// `line` is `None` for an allowance that the lines share.
pub fn carried_into(
    earlier: &[Month<'_>],
    (service, line): (usize, Option<&str>),
    contract: &ObservedContract<'_>,
    evidence: &Evidence,
) -> (u64, u64) {
    let (bucket, own) = (SERVICES[service].bucket, contract.lines.iter().filter_map(|line| line.own_plan));
    let plans = contract.plans.iter().map(|&(_, tariff)| tariff).chain(own);
    let longest = plans
        .flat_map(|tariff| tariff.plan.allowances.iter().filter_map(move |it| tariff.rollover(it)))
        .map(|it| it.periods)
        .max();
    let anything = Parts::from_iter(longest.map(|periods| (u64::MAX, periods)));
    let (mut least, mut most) =
        (Parts::new(), if contract.has_unknown_past { anything.clone() } else { Parts::new() });
    for month in earlier {
        let (tariff, included) = (month.tariff, Included::of(bucket, month, contract));
        let usage = month.usage.as_deref();
        let is_known = month.has_one_plan
            && month.is_billed
            && evidence.knows_usage(month.period, SERVICES[service].event)
            && tariff.readings.bundle == Bundle::Separate
            && Some(tariff) == earlier.last().map(|last| last.tariff)
            && tariff.plan.allowances.iter().filter(|entry| entry.is_main(bucket)).count() < 2
            && usage.is_none_or(|usage| !usage.lacks_unit[service]);
        let stays = line.is_none_or(|id| {
            contract.lines.iter().any(|it| {
                it.id == id
                    && !it.prepaid
                    && it.from <= month.last_day
                    && it.until.is_none_or(|until| until > month.last_day)
            })
        });
        let meter =
            usage.and_then(|usage| usage.meters.iter().find(|it| (it.service, it.line) == (service, line)));
        match included
            .entry
            .and_then(|entry| tariff.rollover(entry))
            .filter(|_| stays && included.most < u64::MAX)
        {
            _ if !is_known => (least, most) = (Parts::new(), anything.clone()),
            Some(rollover) => {
                let ceiling = rollover.ceiling.map(|size| tariff.quantity(bucket, size, month.last_day).ok());
                close(
                    &mut least,
                    (included.least, meter.map_or(0, |it| it.most)),
                    rollover,
                    ceiling.map(|it| it.unwrap_or(0)),
                );
                close(
                    &mut most,
                    (included.most, meter.map_or(0, |it| it.least)),
                    rollover,
                    ceiling.flatten(),
                );
            }
            None => (least, most) = Default::default(),
        }
    }
    (sum(&least), sum(&most))
}

fn sum(parts: &Parts) -> u64 {
    parts.iter().fold(0, |sum, part| sum.saturating_add(part.0))
}

fn close(parts: &mut Parts, (size, used): (u64, u64), rollover: Rollover, ceiling: Option<u64>) {
    let from_earlier = match rollover.order {
        DrawOrder::OwnFirst => used.saturating_sub(size),
        DrawOrder::OldestFirst => used,
    }
    .min(sum(parts));
    take_oldest(parts, from_earlier);
    parts.iter_mut().for_each(|part| part.1 = part.1.saturating_sub(1));
    parts.push((size.saturating_sub(used - from_earlier), rollover.periods));
    parts.retain(|&(_, months)| months > 0);
    if let Some(ceiling) = ceiling {
        parts.iter_mut().for_each(|part| part.0 = part.0.min(ceiling));
        take_oldest(parts, sum(parts).saturating_sub(ceiling));
    }
}

fn take_oldest(parts: &mut Parts, mut quantity: u64) {
    for part in parts {
        let taken = part.0.min(quantity);
        (part.0, quantity) = (part.0 - taken, quantity - taken);
    }
}
