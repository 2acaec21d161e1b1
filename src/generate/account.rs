//! A whole account: one subscription or several, each drafted on its own and merged in time.

use super::boundary_dates::{is_on_sale, is_priced};
use super::draft::{Draft, Setting};
use super::moves::Meeting;
use super::plan_pool::PlanPool;
use super::random::Random;
use crate::domain::{Action, History};

pub fn write(pool: &PlanPool<'_>, random: &Random, meeting: Option<Meeting>) -> History {
    let shapes = &pool.limits.shapes;
    let further = match shapes.several_subscriptions {
        true => random.weighted(&[(85, 0), (12, 1), (3, 2)]),
        false => 0,
    };
    let setting = Setting { cycle: shapes.pick_cycle(random), is_shared: further > 0, number: 1 };
    let aimed = meeting.and_then(|meeting| Draft::open_for(pool, random, setting, meeting));
    let mut first = aimed.unwrap_or_else(|| Draft::open(pool, random, setting));
    let mut history = first.write();
    for number in 2..2 + further {
        let Some(mut draft) = further_draft(&first, &history, Setting { number, ..setting }) else {
            continue;
        };
        let other = draft.write();
        history.until = history.until.max(other.until);
        history.cpi = other.cpi;
        history.events.extend(other.events);
        history.events.sort_by_key(|event| event.at);
    }
    if shapes.openings && random.percent(6) {
        let start = history.events[0].at.day();
        history.from = Some(start.plus_days(random.signed(0..=history.until.days_since(start))));
    }
    if random.percent(5) {
        history.events.iter_mut().zip(1..).for_each(|(event, number)| event.id = Some(format!("e{number}")));
    }
    history
}

/// It starts beside the first subscription, or after its end and on its number.
fn further_draft<'a, 'c>(
    first: &Draft<'a, 'c>,
    history: &History,
    setting: Setting,
) -> Option<Draft<'a, 'c>> {
    let (pool, random, opened) = (first.pool, first.random, history.events[0].at);
    let ended = history.events.iter().find(|event| matches!(event.action, Action::Terminate { .. }));
    let ended = ended.filter(|_| setting.number == 2 && random.percent(60)).map(|event| event.at.day());
    let start = match ended {
        Some(day) => day.plus_days(random.pick([1, 1, random.signed(2..=70)])),
        None => {
            let days = history.until.days_since(opened.day());
            opened.day().plus_days(random.pick([0, random.signed(0..=days.min(40)), random.signed(0..=days)]))
        }
    };
    let is_possible = |plan| is_on_sale(plan, start) && is_priced(plan, start);
    let plans = pool.subjects().filter(|plan| std::ptr::eq(plan.market, first.tariff().market));
    let plans = Vec::from_iter(plans.filter(|&plan| is_possible(plan)));
    let same = Some(first.tariff()).filter(|plan| plans.contains(plan) && random.percent(30));
    let tariff = same.or(random.among(plans.iter().copied())).filter(|_| start <= first.limit)?;
    let mut draft = Draft::new(pool, random, setting, tariff, start);
    (draft.now, draft.limit, draft.payer) = (draft.now.max(opened), first.limit, None);
    draft.cpi.clone_from(&history.cpi);
    draft.holder = Some(match (ended, first.estimate.lines.first()) {
        (Some(_), Some(lead)) => lead.id.clone(),
        _ => format!("S{}", setting.number),
    });
    Some(draft)
}
