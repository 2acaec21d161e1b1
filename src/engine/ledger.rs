//! What the rules write down: charges, citations, notices and their arithmetic.

use super::billed::{Options, Working};
use super::error::{Check, Halt};
use super::state::{Line, Subscription};
use crate::domain::{Coverage, Effect, LineKind, Moment, Money, Notice, NoticeKind, Period, RuleId};
use crate::spec::{Readings, RoundingStage};

#[derive(Default)]
pub struct Ledger {
    /// By subscription.
    charges: Vec<Charges>,
    /// The open period. `None` before the first.
    period: Option<Period>,
    /// Boxed, since `Account::rate` swaps it for each record.
    pub coverage: Box<Coverage>,
    pub notices: Vec<Notice>,
    /// The instant at which the rules that wait for a time are next asked.
    pub next_timer: Option<i64>,
    /// For the decision on the request in hand.
    pub device_price: Option<Money>,
    pub before_edition: Vec<String>,
    pub explains: bool,
    pub workings: Vec<Working>,
    choices: u32,
    pub choice_count: u32,
}

/// One subscription's charges that are on no closed bill yet.
#[derive(Default)]
pub struct Charges {
    /// The open period's, by kind.
    pub sums: [Sum; LineKind::ALL.len()],
    pub late: Vec<LateCharge>,
}

#[derive(Clone, Copy, Default)]
pub struct Sum {
    pub exact: Money,
    /// That of the first charge.
    pub rule: Option<RuleId>,
}

impl Charges {
    /// Returns the amount as it was added.
    #[inline(always)]
    pub fn add(&mut self, kind: LineKind, amount: Money, rule: Option<RuleId>, readings: &Readings) -> Money {
        if amount.is_zero() {
            return amount;
        }
        let (amount, sum) = (as_recorded(amount, readings), &mut self.sums[kind as usize]);
        sum.exact += amount;
        sum.rule = sum.rule.or(rule);
        amount
    }

    pub fn is_blank(&self) -> bool {
        self.sums.iter().all(|sum| sum.exact.is_zero())
    }
}

impl Ledger {
    pub fn new(options: Options) -> Self {
        Ledger { explains: options.explain, choices: options.choices, ..Ledger::default() }
    }

    pub fn open_period(&mut self, period: Period) {
        self.period = Some(period);
        self.charges.iter_mut().for_each(|charges| charges.sums = Default::default());
    }

    /// Makes room for this many subscriptions.
    pub fn hold(&mut self, subscriptions: usize) {
        self.charges.resize_with(subscriptions, Charges::default);
    }

    pub fn charges(&self, subscription: usize) -> &Charges {
        &self.charges[subscription]
    }

    #[inline(always)]
    pub fn charges_mut(&mut self, subscription: usize) -> &mut Charges {
        &mut self.charges[subscription]
    }

    /// Counts the rule as having come into play, and passes it on. That alone does not exercise it.
    #[inline(always)]
    pub fn cite(&mut self, rule: impl Into<Option<RuleId>>) -> Option<RuleId> {
        let rule = rule.into();
        self.coverage.cite(rule);
        rule
    }

    /// Cites a rule that makes the outcome what it is. A charge, a notice and a decision do so themselves.
    #[inline(always)]
    pub fn decide(&mut self, rule: impl Into<Option<RuleId>>) -> Option<RuleId> {
        self.decide_if(true, rule)
    }

    /// Cites a rule, which has decided something only if `matters`.
    #[inline(always)]
    pub fn decide_if(&mut self, matters: bool, rule: impl Into<Option<RuleId>>) -> Option<RuleId> {
        let rule = self.cite(rule);
        self.coverage.see(rule.filter(|_| matters), Effect::Decided);
        rule
    }

    /// A condition of a rule. It is exercised once it has gone both ways.
    pub fn require(&mut self, holds: bool, rule: impl Into<Option<RuleId>>) -> Check {
        let rule = self.cite(rule);
        self.coverage.see(rule, if holds { Effect::Met } else { Effect::Unmet });
        if holds { Ok(()) } else { Err(Halt::Refused(rule)) }
    }

    /// A condition that binds only under terms that have the rule.
    pub fn require_under(&mut self, rule: Option<RuleId>, holds: bool) -> Check {
        self.require(holds || rule.is_none(), rule)
    }

    /// Puts an amount on the open bill, and cites its rule.
    pub fn charge(
        &mut self,
        sub: &Subscription<'_>,
        kind: LineKind,
        amount: Money,
        rule: impl Into<Option<RuleId>>,
        working: impl FnOnce() -> String,
    ) {
        let rule = self.decide_if(!amount.is_zero(), rule).or(sub.terms().general_rule);
        let amount = self.charges[sub.number].add(kind, amount, rule, sub.readings());
        if let Some(period) = self.period {
            self.explain(period, kind, rule, || format!("{} = {}", working(), shown(amount)));
        }
    }

    #[inline(always)]
    pub fn explain(
        &mut self,
        period: Period,
        kind: LineKind,
        rule: Option<RuleId>,
        text: impl FnOnce() -> String,
    ) {
        if self.explains {
            self.workings.push(Working { period: period.name(), kind, rule, text: text() });
        }
    }

    pub fn notify(&mut self, at: Moment, kind: NoticeKind, line: &Line<'_>, rule: impl Into<Option<RuleId>>) {
        let rule = self.decide(rule);
        self.notices.push(Notice { at, kind, line: Some(line.id.clone()), rule });
    }

    /// Has the rules that wait for a time asked again at this instant.
    pub fn wake_at(&mut self, unix: i64) {
        self.next_timer = Some(self.next_timer.map_or(unix, |next| next.min(unix)));
    }

    /// Whether the operator takes a choice that the terms leave to it.
    pub fn operator_chooses(&mut self) -> bool {
        let taken = self.choices.checked_shr(self.choice_count).is_some_and(|bits| bits & 1 == 1);
        self.choice_count += 1;
        taken
    }
}

/// An exact amount, cut short enough to read.
pub fn shown(amount: Money) -> String {
    let short = amount.rounded(6, crate::domain::Rounding::Down);
    if short == amount { amount.to_string() } else { format!("{short}…") }
}

/// Roaming that waits for a later bill.
pub struct LateCharge {
    pub period: Period,
    pub amount: Money,
    pub rule: Option<RuleId>,
    pub counts_toward_minimum: bool,
}

/// A charge as it enters the sums.
#[inline(always)]
pub fn as_recorded(amount: Money, readings: &Readings) -> Money {
    match readings.rounding_stage {
        RoundingStage::PerKind => amount,
        RoundingStage::PerRecord => amount.rounded(2, readings.rounding_mode),
    }
}
