//! The open period so far, as an opening has it.

use super::view::View;
use crate::domain::{
    BlockTime, ChargeSoFar, Day, FormerHolder, LineKind, OptionSoFar, PeriodSoFar, PlanSoFar, Restriction,
    UsageSoFar,
};
use crate::engine::ledger::Charges;
use crate::engine::state::{Days, Line, Meter, Segment, Speed, as_quantities};

pub fn written_period(view: View<'_, '_>, charges: &Charges) -> PeriodSoFar {
    let View { account, sub } = view;
    let running = sub.suspended_since.map_or(Days::NONE, |since| Days::from(since, account.period));
    let former = |&(line, until): &(usize, Day)| FormerHolder { line: sub.lines[line].id.clone(), until };
    let sums = LineKind::ALL.into_iter().zip(charges.sums).filter(|(_, sum)| !sum.exact.is_zero());
    PeriodSoFar {
        plans: written_plans(view),
        suspended: view.days_unless(sub.this_period.suspended, running),
        plan_change_requested: sub.changes.requested_in == Some(account.period),
        holder_moved_up: sub.changes.lead_left_in == Some(account.period),
        former_holders: sub.group.former_holders.iter().map(former).collect(),
        usage: written_usage(view),
        charges: sums.map(|(kind, sum)| ChargeSoFar { kind, amount: sum.exact, rule: sum.rule }).collect(),
        late_spend: sub.this_period.late_spend,
        blocked_bytes: sub.this_period.blocked_bytes,
    }
}

fn written_plans(view: View<'_, '_>) -> Vec<PlanSoFar> {
    let segments = &view.sub.this_period.segments;
    if matches!(segments[..], [only] if only.spent.is_zero()) {
        return Vec::new();
    }
    // A plan that has lost all its days starts on the day that the next one does.
    let written = |(index, segment): (usize, &Segment<'_>)| PlanSoFar {
        plan: segment.tariff.plan.id.clone(),
        from: segments[index..]
            .iter()
            .find_map(|it| it.days.first(view.account.period))
            .filter(|_| index > 0),
        spent: segment.spent,
    };
    segments.iter().enumerate().map(written).collect()
}

pub fn written_options(view: View<'_, '_>) -> Vec<OptionSoFar> {
    let lines = view.sub.lines.iter().enumerate();
    let held = lines.flat_map(|(index, line)| line.options.iter().map(move |option| (index, option)));
    held.map(|(line, option)| OptionSoFar {
        option: option.id.clone(),
        line: view.line(line),
        plan: view.plan(option.tariff),
        days: view.days_unless(option.days, Days::EVERY),
        switched_off: !option.on,
        granted: true,
    })
    .collect()
}

fn written_usage(view: View<'_, '_>) -> Vec<UsageSoFar> {
    let sub = view.sub;
    let restriction = |speed| match speed {
        Speed::Full => None,
        Speed::Blocked => Some(Restriction { blocked: true, ..Restriction::default() }),
        Speed::Throttled(block) => Some(Restriction {
            blocked: false,
            blocked_at: block.map(|(due, _)| BlockTime(due)),
            line: block.and_then(|(_, told)| view.line(told)),
        }),
    };
    let is_current = |&(index, line): &(usize, &Line<'_>)| sub.find_line(&line.id) == Some(index);
    let own =
        sub.lines.iter().enumerate().filter(is_current).map(|(index, line)| (index, false, &line.meter));
    let meters =
        own.chain([(sub.holder, true, &sub.group.pool)]).filter(|(_, _, meter)| **meter != Meter::default());
    meters
        .map(|(line, is_shared, meter)| UsageSoFar {
            line: view.line(line),
            shared: Some(is_shared).filter(|_| is_shared || sub.terms().group.is_some()),
            used: as_quantities(meter.used),
            bonus: as_quantities(meter.bonus),
            promotional_seconds: meter.promotional_used,
            eea_bytes: meter.eea_bytes,
            slowed_bytes: meter.slowed_bytes,
            block_bytes: (meter.data_blocks > 0).then_some(meter.block_bytes),
            data: restriction(meter.speed),
            roaming_data: restriction(meter.roaming_speed),
            named: meter.named.clone(),
            carried_over: meter.carried_over.clone(),
            blocks: meter.blocks.clone(),
            capped: meter.capped.clone(),
            passes: meter.passes.clone(),
        })
        .collect()
}
