//! A subscription as it stood at some moment, for a history that does not go back to its activation.
//!
//! Unless a field says otherwise, an amount is in the currency of the opening's bill, a `line` that is left
//! out is the holder's, and a `plan` that is left out is the opening's.

mod contract;
mod fields;
mod period;

pub use contract::{
    BillsOnPlan, HeldApp, HeldBenefit, HeldCommitment, HeldDevice, HeldFeeDiscount, HeldReduction,
    PastIndexation, WaitingChange, WithdrawableChange,
};
use fields::written;
pub use period::{
    BlockTime, BlocksSoFar, CarriedOver, ChargeSoFar, FormerHolder, HeldLimits, LateRoaming, OptionSoFar,
    PeriodSoFar, PlanSoFar, PrepaidSoFar, Quantities, Restriction, RunningPass, Span, UsageSoFar,
};

use crate::domain::{Activation, Day};

written! {
    /// Nothing in it is judged: the subscriber has the plan, whoever it is open to today.
    Opening {
        plan: String = String::new(),
    } optional {
        /// The first day of service. Left out: some day before the opening's period.
        since: Option<Day>,
        /// The further lines. Left out: they are unknown, and any line that turns up is one.
        members: Option<Vec<HeldLine>>,
        /// The holder's.
        commitment: Option<HeldCommitment>,
        /// The last day of service, if it is set.
        until: Option<Day>,
        /// There may be more lines than `members` lists.
        more_members: bool,
        /// For a holder that began as a further line: what it had as one.
        holder_as_member: Option<HeldLine>,
        business: bool,
        existing_customer: bool,
        suspended_since: Option<Day>,
        /// The bills so far, oldest first. Left out: one a period from `since`, or from the commitment's start.
        bills: Option<Vec<BillsOnPlan>>,
        /// How many of them are unpaid under `payments: listed`. Left out: those not yet due.
        unpaid_bills: Option<u32>,
        /// In the order of purchase.
        devices: Vec<HeldDevice>,
        direct_debit_reductions: Vec<HeldReduction>,
        /// The account's direct debit has been cancelled, and no new one started.
        direct_debit_cancelled: bool,
        fee_discount: Option<HeldFeeDiscount>,
        options: Vec<OptionSoFar>,
        /// The lines whose options are barred.
        options_barred: Vec<String>,
        apps: Vec<HeldApp>,
        limits: Vec<HeldLimits>,
        waiting_change: Option<WaitingChange>,
        withdrawable_change: Option<WithdrawableChange>,
        /// The indexations so far, in order. They hold for the whole account.
        indexations: Vec<PastIndexation>,
        late_roaming: Vec<LateRoaming>,
        this_period: PeriodSoFar,
    }

    /// A further line.
    HeldLine {
        line: String = String::new(),
    } optional {
        /// Its first day as a member. Left out: some day before the opening's period.
        since: Option<Day>,
        commitment: Option<HeldCommitment>,
        /// Its last day, if it has left.
        until: Option<Day>,
        /// Its days as a member in the opening's period, if it left and came back.
        days: Option<Vec<Span>>,
        /// A plan of its own, which it keeps until the period ends.
        plan: Option<String>,
        /// A plan of the group's terms that it keeps for as long as it is a member.
        own_plan: Option<String>,
        /// Its contract goes on after its last day in this subscription, on a plan that is not billed here.
        goes_on: bool,
        /// It left because the holder moved to a plan for one line, and its usage is on another bill.
        left_behind: bool,
        /// It is moving into another account's group, when this subscription ends.
        joins_group: bool,
        prepaid: bool,
        /// A prepaid line's period so far. Left out: the period's own top-up is still to be billed.
        prepaid_account: Option<PrepaidSoFar>,
    }
}

impl Opening {
    /// What an `activate` with `assumed` stands for.
    pub fn assumed(activation: &Activation, day: Day) -> Opening {
        let Activation { business, existing_customer, .. } = *activation;
        Opening {
            plan: activation.plan.clone(),
            since: Some(day),
            business,
            existing_customer,
            ..Opening::default()
        }
    }

    /// Whether it says more than a plan, postpaid lines, their first days, and commitments with their
    /// dates and discounts.
    pub fn has_further_state(&self) -> bool {
        let commitment = |held: &Option<HeldCommitment>| {
            held.as_ref().map(|&HeldCommitment { from, until, discount, .. }| HeldCommitment {
                from,
                until,
                discount,
                ..Default::default()
            })
        };
        let member = |held: &HeldLine| HeldLine {
            line: held.line.clone(),
            since: held.since,
            commitment: commitment(&held.commitment),
            ..HeldLine::default()
        };
        let basic = Opening {
            plan: self.plan.clone(),
            since: self.since,
            members: self.members.as_ref().map(|members| members.iter().map(member).collect()),
            commitment: commitment(&self.commitment),
            ..Opening::default()
        };
        *self != basic
    }
}
