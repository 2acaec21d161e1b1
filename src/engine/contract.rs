//! An account's state, and the few things that every rule needs from it.

use super::commitment::Commitment;
use super::devices::Device;
use super::direct_debit::Mandate;
use super::fee_discount::RunningDiscount;
use super::indexation::Adjustment;
use super::line::Line;
use super::month::{LateCharge, OpenBill, Statement};
use super::payments::Issued;
use super::plan_change::Changes;
use super::verdict::{Billing, Check, Halt};
use super::{BillingError, Options, Working};
use crate::domain::{
    Activation, Coverage, CpiRate, DEFAULT_LINE, Day, LineKind, Moment, Money, Notice, NoticeKind, Payments,
    Period, RuleId,
};
use crate::spec::{Catalog, Price, Readings, Tariff, Terms};

/// What a history fixes before its first event.
#[derive(Clone)]
pub struct Setting<'c> {
    pub catalog: &'c Catalog,
    pub options: Options,
    pub from: Option<Day>,
    pub until: Period,
    pub payments: Payments,
    pub cpi: Option<Vec<CpiRate>>,
}

pub struct Contract<'c> {
    pub setting: Setting<'c>,
    pub tariff: Tariff<'c>,
    pub start: Day,
    /// The last day, once it is known.
    pub end: Option<Day>,
    pub business: bool,
    pub existing_customer: bool,
    /// Any line that turns up is taken to be the account's.
    pub admits_any_line: bool,
    /// In such an account, the first line that is named is the holder's.
    pub holder_unnamed: bool,

    pub now: Moment,
    pub today: Day,
    pub month: OpenBill<'c>,
    /// Every line that was ever a member.
    pub lines: Vec<Line<'c>>,
    pub holder: usize,
    pub commitment: Option<Commitment<'c>>,
    pub suspended_since: Option<Day>,
    pub changes: Changes<'c>,
    pub devices: Vec<Device<'c>>,
    pub mandate: Option<Mandate<'c>>,
    pub fee_discount: Option<RunningDiscount<'c>>,
    pub adjustments: Vec<Adjustment<'c>>,
    pub late_charges: Vec<LateCharge>,
    pub issued: Vec<Issued<'c>>,
    /// How many `pay` events found a bill.
    pub payments_listed: usize,
    /// No notice is due before this instant.
    pub next_timer: i64,

    pub bills: Vec<Statement>,
    pub notices: Vec<Notice>,
    /// For the decision on the request in hand.
    pub device_price: Option<Money>,
    /// Boxed, since `Account::rate` swaps it for each record.
    pub coverage: Box<Coverage>,
    pub choice_count: u32,
    pub workings: Vec<Working>,
    pub before_edition: Vec<String>,
}

impl<'c> Contract<'c> {
    pub fn new(setting: Setting<'c>, at: Moment, line: Option<&str>, request: &Activation) -> Billing<Self> {
        let tariff = setting.catalog.plan(&request.plan).map_err(BillingError::senseless)?;
        let today = at.day();
        let period = setting.until.cycle().period_of(today);
        Ok(Contract {
            setting,
            tariff,
            start: today,
            end: None,
            business: request.business,
            existing_customer: request.existing_customer,
            admits_any_line: request.assumed,
            holder_unnamed: request.assumed && line.is_none(),
            now: at,
            today,
            month: OpenBill::new(period, tariff),
            lines: vec![Line::new(line.unwrap_or(DEFAULT_LINE))],
            holder: 0,
            commitment: None,
            suspended_since: None,
            changes: Changes::default(),
            devices: Vec::new(),
            mandate: None,
            fee_discount: None,
            adjustments: Vec::new(),
            late_charges: Vec::new(),
            issued: Vec::new(),
            payments_listed: 0,
            next_timer: i64::MAX,
            bills: Vec::new(),
            notices: Vec::new(),
            device_price: None,
            coverage: Box::default(),
            choice_count: 0,
            workings: Vec::new(),
            before_edition: Vec::new(),
        })
    }

    pub fn period_of(&self, day: Day) -> Period {
        self.month.period.cycle().period_of(day)
    }

    /// False for a period that ends before the history's `from`.
    pub fn is_billed(&self) -> bool {
        self.setting.from.is_none_or(|from| from <= self.month.last_day)
    }

    /// For what only the open bill needs: a period that is not billed needs no price.
    pub fn if_billed<T: Default>(&self, result: Billing<T>) -> Billing<T> {
        match result {
            Err(error) if error.missing_price.is_some() && !self.is_billed() => Ok(T::default()),
            result => result,
        }
    }

    pub fn terms(&self) -> &'c Terms {
        self.tariff.terms
    }

    pub fn readings(&self) -> &'c Readings {
        self.tariff.readings
    }

    pub fn plan_named(&self, id: &str) -> Billing<Tariff<'c>> {
        self.setting.catalog.plan(id).map_err(BillingError::senseless)
    }

    pub fn plan_if_named(&self, id: Option<&str>) -> Billing<Option<Tariff<'c>>> {
        id.map(|id| self.plan_named(id)).transpose()
    }

    /// Counts the rule as having decided something, and passes it on.
    #[inline(always)]
    pub fn cite(&mut self, rule: impl Into<Option<RuleId>>) -> Option<RuleId> {
        let rule = rule.into();
        self.coverage.cite(rule);
        rule
    }

    /// A condition of a rule. The rule has decided something whichever way it goes.
    pub fn require(&mut self, holds: bool, rule: impl Into<Option<RuleId>>) -> Check {
        let rule = self.cite(rule);
        if holds { Ok(()) } else { Err(Halt::Refused(rule)) }
    }

    /// A condition that binds only under terms that have the rule.
    pub fn require_under(&mut self, rule: Option<RuleId>, holds: bool) -> Check {
        self.require(holds || rule.is_none(), rule)
    }

    /// A price in the open bill's currency.
    pub fn price(&self, tariff: Tariff<'c>, price: Price, day: Day) -> Billing<Money> {
        tariff
            .price(price, day, self.month.currency)
            .ok_or_else(|| BillingError::no_price(price, tariff, day))
    }

    /// A price that is zero unless the list has it.
    pub fn price_or_zero(&self, tariff: Tariff<'c>, price: Price, day: Day) -> Money {
        tariff.price(price, day, self.month.currency).unwrap_or_default()
    }

    /// Puts an amount on the open bill, and cites its rule.
    pub fn charge(
        &mut self,
        kind: LineKind,
        amount: Money,
        rule: impl Into<Option<RuleId>>,
        working: impl FnOnce(&Self) -> String,
    ) {
        let rule = self.cite(rule).or(self.terms().general_rule);
        let amount = self.month.add(kind, amount, rule, self.tariff.readings);
        self.explain(self.month.period, kind, rule, |contract| {
            format!("{} = {}", working(contract), shown(amount))
        });
    }

    #[inline(always)]
    pub fn explain(
        &mut self,
        period: Period,
        kind: LineKind,
        rule: Option<RuleId>,
        text: impl FnOnce(&Self) -> String,
    ) {
        if self.setting.options.explain {
            let text = text(self);
            self.workings.push(Working { period: period.name(), kind, rule, text });
        }
    }

    pub fn notify(&mut self, at: Moment, kind: NoticeKind, line: usize, rule: RuleId) {
        let rule = self.cite(rule);
        self.notices.push(Notice { at, kind, line: Some(self.lines[line].id.clone()), rule });
    }

    /// Whether the operator takes a choice that the terms leave to it.
    pub fn operator_chooses(&mut self) -> bool {
        let taken =
            self.setting.options.choices.checked_shr(self.choice_count).is_some_and(|bits| bits & 1 == 1);
        self.choice_count += 1;
        taken
    }
}

/// An exact amount, cut short enough to read.
pub fn shown(amount: Money) -> String {
    let short = amount.rounded(6, crate::domain::Rounding::Down);
    if short == amount { amount.to_string() } else { format!("{short}…") }
}
