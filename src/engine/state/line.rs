//! The lines of a subscription, and what each has of its own.

use super::balances::Meter;
use super::commitment::Commitment;
use super::days::Days;
use super::devices::{Device, Mandate};
use crate::domain::{Day, Money, OwnCap, PrepaidStatement, ServiceGroup};
use crate::spec::Tariff;

pub struct ChosenApp {
    pub name: String,
    pub since: Day,
    /// A pick that was switched off still holds back the next.
    pub on: bool,
}

pub struct Line<'c> {
    pub id: String,
    /// Set for a prepaid member.
    pub prepaid: Option<PrepaidAccount>,
    /// Its last day, once it has left.
    pub left: Option<Day>,
    /// The days of the open period on which it is a member.
    pub days: Days,
    /// A plan of its own, which it keeps until the open period ends.
    pub old_plan: Option<Tariff<'c>>,
    /// A plan that it keeps whenever the subscription is on that plan's terms.
    pub own_plan: Option<Tariff<'c>>,
    /// Set if its contract outlasts its time in this subscription.
    pub onward: Option<Onward<'c>>,
    /// It left because the holder moved to a plan for one line.
    pub left_behind: bool,
    /// A further line's own commitment.
    pub commitment: Option<Commitment<'c>>,
    pub devices: Vec<Device<'c>>,
    /// The reductions that it got for paying by direct debit.
    pub mandates: Vec<Mandate<'c>>,
    pub meter: Meter,
    pub options: Vec<HeldOption<'c>>,
    pub options_barred: bool,
    pub app: Option<ChosenApp>,
    pub limits: Limits,
}

/// What the subscriber has capped or barred.
#[derive(Default)]
pub struct Limits {
    pub caps: Vec<OwnCap>,
    pub barred: Vec<ServiceGroup>,
}

impl Limits {
    pub fn is_empty(&self) -> bool {
        self.caps.is_empty() && self.barred.is_empty()
    }
}

/// Where a line goes on.
#[derive(Clone, Copy, PartialEq)]
pub enum Onward<'c> {
    /// On a plan that is not billed here. What it owes stays on this account's bill.
    Elsewhere,
    /// The same, in another account's group.
    Group,
    /// In a subscription of its own, from the next day.
    Plan(Tariff<'c>),
}

impl<'c> Line<'c> {
    /// Its plan while the subscription is on `held`.
    #[inline(always)]
    pub fn plan_beside(&self, held: Tariff<'c>) -> Tariff<'c> {
        self.own_plan.filter(|own| own.shares_terms_with(held)).unwrap_or(held)
    }
    pub fn new(id: &str) -> Self {
        Line {
            id: id.to_owned(),
            prepaid: None,
            left: None,
            days: Days::EVERY,
            old_plan: None,
            commitment: None,
            devices: Vec::new(),
            mandates: Vec::new(),
            own_plan: None,
            onward: None,
            left_behind: false,
            meter: Meter::default(),
            options: Vec::new(),
            options_barred: false,
            app: None,
            limits: Limits::default(),
        }
    }

    /// Whether it brings charges even after its subscription has ended.
    pub fn has_bills_to_come(&self) -> bool {
        self.onward.is_some_and(|onward| {
            matches!(onward, Onward::Plan(_)) || self.devices.iter().any(Device::has_instalments)
        })
    }

    pub fn is_member(&self) -> bool {
        self.left.is_none()
    }

    pub fn is_prepaid(&self) -> bool {
        self.prepaid.is_some()
    }
}

/// An option that runs from month to month.
pub struct HeldOption<'c> {
    pub id: String,
    /// The plan whose prices it has.
    pub tariff: Tariff<'c>,
    pub days: Days,
    pub on: bool,
}

#[derive(Default)]
pub struct PrepaidAccount {
    /// The open period so far; its `line` is filled in at the close.
    pub statement: PrepaidStatement,
    /// The top-ups that went on the open bill.
    pub billed: Money,
    /// The day of the latest top-up that came by itself.
    pub last_top_up: Option<Day>,
}

impl PrepaidAccount {
    pub fn start_period(&mut self) {
        let statement =
            PrepaidStatement { valid_until: self.statement.valid_until, ..PrepaidStatement::default() };
        *self = PrepaidAccount { statement, billed: Money::ZERO, ..*self };
    }

    pub fn keep_valid(&mut self, until: Day) {
        self.statement.valid_until = self.statement.valid_until.max(Some(until));
    }
}
