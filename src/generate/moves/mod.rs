//! The moves that a history is made of. Each picks its own time and writes a few events.

mod allowances;
mod contract;
mod devices;
mod extras;
mod inflation;
mod meetings;
mod members;
mod plans;
mod rates;
mod rollover;
mod usage;

pub use meetings::Meeting;

use super::draft::Draft;
use super::plan_pool::PlanPool;
use super::random::Random;
use crate::domain::{Day, EventKind};
use crate::spec::{Bucket, DatedRule, Tariff};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Move {
    Call,
    Message,
    Data,
    Roam,
    /// Uses an allowance up, or nearly.
    Exhaust(Bucket),
    ChangePlan,
    Commit,
    AddMembers,
    RemoveMember,
    TopUp,
    Options,
    FreeApp,
    DataBlocks,
    BuyDevice,
    EarlyUpgrade,
    PayOffDevice,
    CancelDirectDebit,
    Transfer,
    Charge,
    Suspend,
    Index,
    Rate,
    Cap,
    OwnCap,
    Bar,
    Rollover,
    /// A request that has nothing to act on.
    Stray,
}

/// The moves of one history, with their weights. Leaving most kinds out lets the rest pile up
/// into states that an even mix would seldom reach.
pub struct Mix(Vec<(u32, Move)>);

impl Mix {
    pub fn draw(pool: &PlanPool<'_>, random: &Random, tariff: Tariff<'_>) -> Mix {
        let mut all = menu(tariff, pool.limits.roaming);
        let table = tariff.rate_table();
        let of_limits = if pool.limits.names_own_limits || !table.is_empty() { 8 } else { 0 };
        all.extend([
            (if table.rates.is_empty() { 0 } else { 90 }, EventKind::Activate, Move::Rate),
            (if table.caps.is_empty() { 0 } else { 50 }, EventKind::Activate, Move::Cap),
            (of_limits, EventKind::SetCap, Move::OwnCap),
            (of_limits, EventKind::BarService, Move::Bar),
            (if tariff.carries_over() { 60 } else { 0 }, EventKind::Activate, Move::Rollover),
        ]);
        all.retain(|&(weight, kind, _)| weight > 0 && pool.allows(kind));
        let all: Vec<_> = all.into_iter().map(|(weight, _, kind)| (weight, kind)).collect();
        if all.is_empty() {
            return Mix(vec![(1, Move::Stray)]);
        }
        match random.pick([1, 2, 2, 3, 3, 4, 6, 0]) {
            0 => Mix(all),
            kinds => Mix((0..kinds).map(|_| (random.within(1..=3), random.weighted(&all))).collect()),
        }
    }

    pub fn pick(&self, random: &Random) -> Move {
        random.weighted(&self.0)
    }

    pub fn has(&self, wanted: Move) -> bool {
        self.0.iter().any(|&(_, kind)| kind == wanted)
    }

    /// False if one of its moves is about a rule that has ended by this day, or is still far off.
    pub fn is_in_season(&self, tariff: Tariff<'_>, start: Day) -> bool {
        let terms = tariff.terms;
        let ends = [
            (Move::FreeApp, terms.free_app.as_ref().and_then(|app| app.closed.as_ref())),
            (Move::DataBlocks, terms.data_blocks.as_ref().and_then(|blocks| blocks.abolished.as_ref())),
        ];
        let is_too_early =
            terms.indexation.as_ref().is_some_and(|rules| start.plus_months(12) < rules.starts().from);
        let is_too_late = |&(kind, end): &(Move, Option<&DatedRule>)| {
            self.has(kind) && end.is_some_and(|end| end.from <= start)
        };
        !(ends.iter().any(is_too_late) || (is_too_early && self.has(Move::Index)))
    }

    pub fn needs_commitment(&self) -> bool {
        let moves =
            [Move::ChangePlan, Move::EarlyUpgrade, Move::CancelDirectDebit, Move::Transfer, Move::Suspend];
        moves.into_iter().any(|kind| self.has(kind))
    }
}

/// Every move with the event type it turns on. One that the terms have no rule for keeps a small
/// weight, since a system must refuse or ignore it.
fn menu(tariff: Tariff<'_>, roaming: bool) -> Vec<(u32, EventKind, Move)> {
    let (plan, terms) = (tariff.plan, tariff.terms);
    let weight = |applies: bool, weight: u32| if applies { weight } else { 1 };
    let has = |bucket| plan.allowances.iter().any(|allowance| allowance.of == bucket);
    let exhaust = |kind, bucket, weight| (if has(bucket) { weight } else { 0 }, kind, Move::Exhaust(bucket));
    let (benefit, debit) = (terms.devices.benefit.is_some(), terms.direct_debit.is_some());
    let abroad = if roaming { 7 } else { 0 };
    let has_app = terms.free_app.as_ref().map(|app| weight(app.plans.contains(&plan.id), 35) + 1);
    let has_blocks = terms.data_blocks.as_ref().map(|blocks| weight(blocks.plans.contains(&plan.id), 30));
    vec![
        (24, EventKind::Call, Move::Call),
        (10, EventKind::Sms, Move::Message),
        (10, EventKind::Data, Move::Data),
        (abroad, EventKind::Call, Move::Roam),
        (abroad, EventKind::Sms, Move::Roam),
        (abroad, EventKind::Data, Move::Roam),
        (18, EventKind::Call, Move::Exhaust(Bucket::Minutes)),
        exhaust(EventKind::Call, Bucket::OnNetMinutes, 3),
        exhaust(EventKind::Call, Bucket::EeaMinutes, 16),
        exhaust(EventKind::Call, Bucket::WorldMinutes, 16),
        exhaust(EventKind::Sms, Bucket::Sms, 12),
        exhaust(EventKind::Data, Bucket::Data, 22),
        exhaust(EventKind::Data, Bucket::RoamingData, 3 * abroad),
        (45, EventKind::ChangePlan, Move::ChangePlan),
        (weight(!terms.commitment.none, 6), EventKind::Commit, Move::Commit),
        (weight(terms.group.is_some(), 24), EventKind::AddMember, Move::AddMembers),
        (weight(terms.group.is_some(), 14), EventKind::RemoveMember, Move::RemoveMember),
        (weight(terms.prepaid.is_some(), 8), EventKind::TopUp, Move::TopUp),
        (12, EventKind::AddOption, Move::Options),
        (has_app.unwrap_or(0), EventKind::ChooseApp, Move::FreeApp),
        (has_blocks.unwrap_or(0), EventKind::AddOption, Move::DataBlocks),
        (
            weight(benefit || terms.fee_discount.is_some() || terms.budget.is_some(), 12) + 3,
            EventKind::BuyDevice,
            Move::BuyDevice,
        ),
        (weight(terms.early_upgrade.is_some(), 32), EventKind::EarlyUpgrade, Move::EarlyUpgrade),
        (weight(benefit, 4) + 1, EventKind::PayOffDevice, Move::PayOffDevice),
        (weight(debit, 9), EventKind::CancelDirectDebit, Move::CancelDirectDebit),
        (weight(debit || terms.commitment.transfer_rule.is_some(), 7), EventKind::Transfer, Move::Transfer),
        (weight(terms.minimum_spend.is_some(), 4) + 1, EventKind::Charge, Move::Charge),
        (weight(terms.commitment.suspension_rule.is_some(), 7) + 4, EventKind::Suspend, Move::Suspend),
        (weight(terms.indexation.is_some(), 36), EventKind::IndexPrices, Move::Index),
        (2, EventKind::Activate, Move::Stray),
    ]
}

impl Draft<'_, '_> {
    pub fn play(&mut self, chosen: Move) {
        if self.estimate.is_suspended && self.random.percent(70) {
            self.resume();
        }
        match chosen {
            Move::Call | Move::Message | Move::Data | Move::Roam => self.use_service(chosen),
            Move::Exhaust(bucket) => self.exhaust(bucket),
            Move::ChangePlan => self.change_plans(),
            Move::Commit => self.commit(),
            Move::AddMembers => self.add_members(),
            Move::RemoveMember => self.remove_member(true),
            Move::TopUp => self.top_up(),
            Move::Options => self.switch_options(),
            Move::FreeApp => self.use_free_app(),
            Move::DataBlocks => self.use_data_blocks(),
            Move::BuyDevice => self.buy_device(),
            Move::EarlyUpgrade => self.upgrade_early(),
            Move::PayOffDevice => self.pay_off_device(),
            Move::CancelDirectDebit => self.cancel_direct_debit(),
            Move::Transfer => self.transfer(),
            Move::Charge => self.charge(),
            Move::Suspend => self.suspend(),
            Move::Index => self.index_prices(),
            Move::Rate => self.meet_rate(),
            Move::Cap => self.reach_cap(),
            Move::OwnCap | Move::Bar => self.limit_own_line(chosen == Move::Bar),
            Move::Rollover => self.use_what_is_left(),
            Move::Stray => self.stray(),
        }
    }
}
