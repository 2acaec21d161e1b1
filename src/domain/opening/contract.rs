//! The parts of an opening that outlast a period.

use std::collections::BTreeMap;

use super::fields::written;
use crate::domain::{Day, Money, Percent, RuleId, YearMonth};

written! {
    HeldCommitment {
        /// The last day, not yet extended by a suspension that is still running.
        until: Day = Day::EARLIEST,
    } optional {
        /// The day of signing. It may lie after the opening, and the commitment then starts on it.
        from: Option<Day>,
        /// All the benefit received for it.
        discount: Money,
        /// The part of `discount` that was not for a handset.
        service_discount: Money,
        /// The length that was signed. Left out: as its dates give it.
        months: Option<u32>,
        /// The plan that was signed.
        plan: Option<String>,
        iphone: bool,
        /// The plan has changed since signing. A `plan` other than the opening's implies it.
        plan_changed: Option<bool>,
        /// The first period on the lower plan, if its one move down is used.
        moved_down_in: Option<YearMonth>,
        /// It began with a trial.
        trial: bool,
        /// The warning of the trial's end has been sent. Left out: if its day has passed.
        trial_warned: Option<bool>,
        /// Left out: the price list's budget less `discount`.
        budget_left: Option<Money>,
        /// Left out: if there is a `discount`.
        budget_used: Option<bool>,
        /// It was signed for a further line's fee. Left out: if the line is a further one.
        as_member: Option<bool>,
        /// The line's earlier commitments that were still running when it was signed.
        earlier: Vec<HeldCommitment>,
    }

    /// Bills in a row whose periods ended on one plan.
    BillsOnPlan {
        count: u32 = 0,
    } optional {
        plan: Option<String>,
    }

    HeldDevice {} optional {
        line: Option<String>,
        instalment: Money,
        /// What one of the instalments carries on top, so that they add up. It may be negative.
        remainder: Money,
        /// Those not yet billed, the one of the opening's period included.
        instalments_left: u32,
        /// The first of them is on the next period's bill.
        starts_next_period: bool,
        /// The rule that its instalments cite.
        rule: Option<RuleId>,
        benefit: Option<HeldBenefit>,
    }

    /// A benefit on a device that is earned month by month.
    HeldBenefit {
        amount: Money = Money::ZERO,
        /// The period of the purchase.
        bought: YearMonth = Day::EARLIEST.year_month(),
    } optional {
        /// The plan that it was bought on.
        plan: Option<String>,
        /// A direct-debit reduction that is paid back with it.
        reduction: Money,
        paid_at_once: bool,
        /// What it would have been on other plans.
        benefit_on: BTreeMap<String, Money>,
    }

    /// A reduction for paying by direct debit.
    HeldReduction {
        granted: Day = Day::EARLIEST,
    } optional {
        line: Option<String>,
        /// It came with the line's own commitment, and not with the plan's. Left out: if the line is a further one.
        as_member: Option<bool>,
        /// The plan that it was granted on.
        plan: Option<String>,
        /// In the currency of the bill of `granted`. Left out: what the terms state.
        amount: Option<Money>,
        cancelled: bool,
        paid_back: bool,
    }

    HeldFeeDiscount {
        from: Day = Day::EARLIEST,
        until: Day = Day::EARLIEST,
    } optional {
        /// The plan that it was granted on.
        plan: Option<String>,
        /// Left out: the period before that of `from`.
        granted_in: Option<YearMonth>,
        /// It was earned by buying a device on instalments.
        by_instalments: bool,
        /// It has been on a plan that has none.
        lapsed: bool,
    }

    /// The app whose traffic is free.
    HeldApp {
        app: String = String::new(),
        since: Day = Day::EARLIEST,
    } optional {
        line: Option<String>,
        switched_off: bool,
    }

    /// An accepted plan change that takes effect with the next period.
    WaitingChange {
        plan: String = String::new(),
    } optional {
        /// It is the commitment's one move down.
        moves_down: bool,
        /// The lines that join with it.
        members: Vec<String>,
    }

    /// The latest plan change, if it came with a right to withdraw, and how things stood before it.
    WithdrawableChange {
        requested: Day = Day::EARLIEST,
        /// The last day for withdrawing.
        until: Day = Day::EARLIEST,
    } optional {
        /// The plan before it.
        plan: Option<String>,
        /// Left out: the rule on withdrawal of the present terms, or else of the earlier ones.
        rule: Option<RuleId>,
        /// Another change had been asked for in the opening's period.
        after_another: bool,
        /// The lines that it brought.
        members: Vec<String>,
        /// It signed an offer.
        signed: bool,
        commitment: Option<HeldCommitment>,
        /// The commitments that it ended in their trial, by further line.
        freed: BTreeMap<String, HeldCommitment>,
        direct_debit_reductions: Vec<HeldReduction>,
        fee_discount: Option<HeldFeeDiscount>,
        /// What the bills since then lack of the earlier plan's fees.
        fee_correction: Money,
        /// The fee that was charged for the change.
        change_fee: Money,
    }

    PastIndexation {
        percent: Percent = Percent::default(),
        /// The first period with the new fees.
        from: YearMonth = Day::EARLIEST.year_month(),
    } optional {
        /// Left out: the first day of `from`.
        decided: Option<Day>,
        /// Any plan of the terms that were indexed.
        plan: Option<String>,
    }
}
