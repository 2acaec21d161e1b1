//! What the histories of a run reach, read from the histories and the reference's decisions.

use std::collections::BTreeMap;

use super::cases::Case;
use super::{Cases, LeftOut};
use crate::domain::{Action, Day, Event, EventKind, Percent};
use crate::generate::further_starts;
use crate::spec::{Catalog, Tariff, When};
use crate::systems::Scope;
use crate::{import, report};

/// A state, its last day, and the requests that end it sooner.
type Running = (&'static str, Day, &'static [EventKind]);

/// What an accepted request starts.
fn started(case: &Case, tariff: Tariff<'_>, event: &Event) -> Vec<Running> {
    use EventKind::{
        CancelDirectDebit, ChangePlan, PayOffDevice, RemoveMember, RemoveOption, Resume, Withdraw,
    };
    let (day, terms, end) = (event.at.day(), tariff.terms, case.history.until);
    let after = |months| day.plus_months(months).plus_days(-1);
    let mut all: Vec<Running> = Vec::new();
    match &event.action {
        Action::Activate(it) if it.offer.commitment_months > 0 && !terms.commitment.none => {
            all.push(("commitment", after(it.offer.commitment_months), &[]));
            match (&terms.trial, &terms.promotion) {
                (Some(trial), _) if it.offer.trial => all.push(("trial", after(trial.months), &[ChangePlan])),
                (_, Some(promotion)) => all.push(("promotion", after(promotion.months), &[ChangePlan])),
                _ => {}
            }
        }
        Action::BuyDevice(device) => {
            all.push(("instalments", after(device.instalments), &[PayOffDevice]));
            if let Some(debit) = terms.direct_debit.as_ref().filter(|_| device.offer.direct_debit_discount) {
                all.push(("reduction", after(debit.months), &[CancelDirectDebit]));
            }
        }
        Action::ChangePlan(_)
            if terms.plan_change.timing.as_ref().is_some_and(|it| it.when == When::PeriodEnd) =>
        {
            all.push(("waiting change", case.history.cycle.period_of(day).last_day(), &[Withdraw]));
        }
        Action::Suspend => all.push(("suspension", end, &[Resume])),
        Action::AddOption { .. } => all.push(("option", end, &[RemoveOption])),
        Action::AddMember(joining) if joining.prepaid => all.push(("prepaid member", end, &[RemoveMember])),
        _ => {}
    }
    all
}

/// The pairs of running state and request that a history holds while it has one subscription.
fn pairs(catalog: &Catalog, case: &Case) -> Vec<(&'static str, EventKind)> {
    let history = &case.history;
    let tariff = catalog.plan(history.signed_plan().unwrap()).unwrap();
    let alone_until = further_starts(history).next().map_or(usize::MAX, |(index, _)| index);
    let requests = history.events.iter().take(alone_until).filter(|event| event.is_decided());
    let (mut running, mut pairs) = (Vec::<Running>::new(), Vec::new());
    for (event, decision) in requests.zip(case.reference.outcome.decisions.iter().flatten()) {
        let kind = event.action.kind();
        running.retain(|&(_, last_day, _)| event.at.day() <= last_day);
        pairs.extend(running.iter().map(|&(state, ..)| (state, kind)));
        if decision.accepted && kind == EventKind::Terminate {
            break;
        } else if decision.accepted {
            running.retain(|(.., ended_by)| !ended_by.contains(&kind));
            running.extend(started(case, tariff, event));
        }
    }
    pairs.sort();
    pairs.dedup();
    pairs
}

#[test]
fn the_first_two_thousand_histories_hold_every_request_in_every_running_state() {
    const STATES: usize = 9;
    const REQUESTS: usize = 21;
    let catalog = Catalog::embedded();
    for seed in [1, 2] {
        let cases = Cases::new(&catalog, &Scope::default(), seed).unwrap();
        let mut counts = BTreeMap::<_, u32>::new();
        for number in 1..=2000 {
            let case = cases.draw(number, &mut LeftOut::default()).unwrap();
            pairs(&catalog, &case).into_iter().for_each(|pair| *counts.entry(pair).or_default() += 1);
        }
        assert_eq!(Vec::from_iter(counts.iter().filter(|&(_, &count)| count < 3)), [], "seed {seed}");
        assert_eq!(counts.len(), STATES * REQUESTS, "seed {seed}");
    }
}

#[test]
fn the_reader_takes_back_every_history_even_at_a_cap_of_a_hundred_percent() {
    let catalog = Catalog::embedded().with_terms_changed(|terms| {
        terms
            .indexation
            .iter_mut()
            .flat_map(|rules| &mut rules.cap)
            .for_each(|cap| cap.percent = Percent(100.into()));
    });
    let cases = Cases::new(&catalog, &Scope::everything(), 1).unwrap();
    for number in 1..=1000 {
        let history = cases.draw(number, &mut LeftOut::default()).unwrap().history;
        let text = report::json_line(&history).unwrap();
        let read =
            import::histories(&catalog, "generated", &text).unwrap_or_else(|why| panic!("{why}: {text}"));
        assert_eq!(read[0].history, history);
    }
}
