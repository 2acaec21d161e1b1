//! Requests made while something else is running. Chance seldom brings the two together, so every
//! third history is given one such pair, in turn.

use super::extras::APPS;
use super::{Move, menu};
use crate::domain::{Action, Day, EventKind, Offer, PlanChange};
use crate::generate::boundary_dates::is_on_sale;
use crate::generate::draft::Draft;
use crate::generate::plan_pool::PlanPool;
use crate::spec::{Bucket, Tariff, When};

/// Something that lasts, and may change what a request does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Running {
    Commitment,
    Instalments,
    Promotion,
    Trial,
    Suspension,
    WaitingChange,
    Reduction,
    Option,
    PrepaidMember,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Meeting {
    pub running: Running,
    pub request: EventKind,
}

impl Running {
    const ALL: [Running; 9] = [
        Running::Commitment,
        Running::Instalments,
        Running::Promotion,
        Running::Trial,
        Running::Suspension,
        Running::WaitingChange,
        Running::Reduction,
        Running::Option,
        Running::PrepaidMember,
    ];

    pub fn is_possible(self, pool: &PlanPool<'_>, tariff: Tariff<'_>) -> bool {
        let terms = tariff.terms;
        let waits = terms.plan_change.timing.as_ref().is_some_and(|timing| timing.when == When::PeriodEnd);
        let (is_offered, started_by) = match self {
            Running::Commitment => (!terms.commitment.none, EventKind::Activate),
            Running::Instalments => (terms.budget.is_none(), EventKind::BuyDevice),
            Running::Promotion => (terms.promotion.is_some(), EventKind::Activate),
            Running::Trial => (terms.trial.is_some(), EventKind::Activate),
            Running::Suspension => (true, EventKind::Suspend),
            Running::WaitingChange => (waits, EventKind::ChangePlan),
            Running::Reduction => (terms.direct_debit.is_some(), EventKind::BuyDevice),
            Running::Option => (tariff.priced_options().next().is_some(), EventKind::AddOption),
            Running::PrepaidMember => (terms.prepaid.is_some(), EventKind::AddMember),
        };
        is_offered && pool.allows(started_by)
    }

    pub fn can_start_on(self, tariff: Tariff<'_>, day: Day) -> bool {
        let last = tariff.terms.trial.as_ref().and_then(|trial| trial.offered_until);
        is_on_sale(tariff, day) && (self != Running::Trial || last.is_none_or(|last| day <= last))
    }

    /// Puts into an activation's offer what it needs from there.
    pub fn shape(self, offer: &mut Offer) {
        (offer.trial, offer.paper_bill) = (self == Running::Trial, false);
    }

    pub fn needs_commitment(self) -> bool {
        matches!(self, Running::Commitment | Running::Promotion | Running::Trial)
    }
}

impl Meeting {
    /// Every pair that some plan in the pool can reach.
    pub fn all(pool: &PlanPool<'_>) -> Vec<Meeting> {
        let states =
            Running::ALL.into_iter().filter(|it| pool.subjects().any(|plan| it.is_possible(pool, plan)));
        states.flat_map(|running| requests(pool).map(move |request| Meeting { running, request })).collect()
    }

    /// Whether a plan's terms have a rule for the request, so that it may be more than refused.
    pub fn has_rule_in(self, tariff: Tariff<'_>) -> bool {
        let mut moves =
            menu(tariff, false).into_iter().filter(|&(_, kind, _)| kind == self.request).peekable();
        moves.peek().is_none() || moves.any(|(weight, ..)| weight > 1)
    }
}

fn requests<'p>(pool: &'p PlanPool<'_>) -> impl Iterator<Item = EventKind> + Clone + 'p {
    use EventKind::{Activate, BarService, Call, Data, Opening, Pay, SetCap, Sms};
    let is_request = |kind: &EventKind| {
        !matches!(kind, Activate | Opening | Call | Sms | Data | Pay | SetCap | BarService)
    };
    EventKind::ALL.into_iter().filter(is_request).filter(|&kind| pool.allows(kind))
}

impl Draft<'_, '_> {
    /// Starts the state, makes the request inside it, perhaps another, and uses the service after.
    pub fn meet(&mut self, Meeting { running, request }: Meeting) {
        let random = self.random;
        self.begin(running);
        let days = match running {
            Running::WaitingChange => self.period().last_day().days_since(self.today()),
            Running::Commitment | Running::Instalments | Running::Reduction => random.pick([20, 330, 330]),
            _ => 25,
        };
        self.visit(self.today().plus_days(random.signed(0..=days)));
        let other = random.among(requests(self.pool)).filter(|_| random.percent(50));
        for kind in [request].into_iter().chain(other) {
            self.request_now(kind);
            (self.pinned, self.again_on) = (false, None);
        }
        if self.estimate.is_suspended && random.percent(85) {
            self.resume();
        }
        let buckets = [Bucket::Minutes, Bucket::Sms, Bucket::Data].map(Move::Exhaust);
        self.play(random.pick([Move::Call, buckets[0], buckets[0], buckets[1], buckets[2]]));
    }

    fn begin(&mut self, running: Running) {
        let (tariff, today) = (self.tariff(), self.today());
        match running {
            Running::Commitment | Running::Promotion | Running::Trial => {}
            Running::Instalments | Running::Reduction => {
                let mut device = self.device(true);
                device.price += self.scale().times(10);
                device.instalments = device.instalments.max(12);
                (device.offer.direct_debit_discount, device.offer.paper_bill) =
                    (running == Running::Reduction, false);
                self.emit(Action::BuyDevice(Box::new(device)));
            }
            Running::Suspension => self.emit(Action::Suspend),
            Running::WaitingChange => {
                let value = |plan| self.estimate.value(plan, today);
                let others =
                    self.pool.siblings(tariff).filter(|&plan| plan != tariff && is_on_sale(plan, today));
                let higher = self.random.among(others.clone().filter(|&plan| value(plan) >= value(tariff)));
                let Some(target) = higher.or(self.random.among(others)) else { return };
                let change = PlanChange { plan: target.plan.id.clone(), ..PlanChange::default() };
                self.emit(Action::ChangePlan(Box::new(change)));
            }
            Running::Option => {
                if let Some(option) = self.random.among(Vec::from_iter(tariff.priced_options())) {
                    self.emit(Action::AddOption { option: option.to_owned() });
                }
            }
            Running::PrepaidMember => self.join(true),
        }
    }

    fn request_now(&mut self, kind: EventKind) {
        let random = self.random;
        let option = |draft: &Self| draft.estimate.options.last().cloned().or_else(|| draft.any_option());
        // The moves choose their own time unless the clock is pinned.
        self.pinned = true;
        let action = match kind {
            EventKind::ChangePlan => return self.request_change_now(),
            EventKind::Commit => return self.commit(),
            EventKind::JoinGroup => return self.join_group(),
            EventKind::AddMember => return self.join(random.percent(30)),
            EventKind::RemoveMember => return self.remove_member(false),
            EventKind::TopUp => return self.top_up(),
            EventKind::BuyDevice => return self.take_device(),
            EventKind::Charge => return self.charge(),
            EventKind::AddOption => self.any_option().map(|option| Action::AddOption { option }),
            EventKind::RemoveOption => option(self).map(|option| Action::RemoveOption { option }),
            EventKind::IndexPrices => Some(self.indexation()),
            EventKind::EarlyUpgrade => {
                Some(Action::EarlyUpgrade { device: Box::new(self.device(true)), plan: None })
            }
            EventKind::BarOptions => Some(Action::BarOptions { barred: true }),
            EventKind::ChooseApp => Some(Action::ChooseApp { app: Some(random.pick(APPS).to_owned()) }),
            EventKind::Transfer => Some(Action::Transfer { keeps_direct_debit: random.percent(30) }),
            EventKind::Terminate => Some(Action::Terminate { reason: None }),
            EventKind::Withdraw => Some(Action::Withdraw),
            EventKind::PayOffDevice => Some(Action::PayOffDevice),
            EventKind::CancelDirectDebit => Some(Action::CancelDirectDebit),
            EventKind::Suspend => Some(Action::Suspend),
            EventKind::Resume => Some(Action::Resume),
            _ => None,
        };
        action.into_iter().for_each(|action| self.emit(action));
    }
}
