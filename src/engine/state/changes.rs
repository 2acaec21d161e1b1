//! Plan changes that wait, or that can still be taken back.

use super::commitment::{Commitment, RunningDiscount};
use super::devices::Mandate;
use crate::domain::{Day, Money, Period, RuleId};
use crate::engine::error::BillingError;
use crate::spec::Tariff;

#[derive(Default)]
pub struct Changes<'c> {
    /// A change that waits for the period's end.
    pub pending: Option<Pending<'c>>,
    /// The period of the latest accepted request.
    pub requested_in: Option<Period>,
    pub withdrawable: Option<Box<Withdrawable<'c>>>,
    /// The period in which a lead last left for an equal or higher plan.
    pub lead_left_in: Option<Period>,
}

#[derive(Clone)]
pub struct Pending<'c> {
    pub to: Tariff<'c>,
    /// It uses the commitment's one downgrade.
    pub is_downgrade: bool,
    /// Lines that join with the change.
    pub members: Vec<String>,
}

impl<'c> Pending<'c> {
    pub fn to(to: Tariff<'c>) -> Self {
        Pending { to, is_downgrade: false, members: Vec::new() }
    }
}

/// A request that can still be taken back, with how things stood before it.
pub struct Withdrawable<'c> {
    pub rule: RuleId,
    pub last_day: Day,
    pub requested_on: Day,
    pub tariff: Tariff<'c>,
    pub requested_in: Option<Period>,
    /// Kept only if the request signs or ends one; otherwise the running one just forgets the change.
    pub commitment: Option<Commitment<'c>>,
    pub signs: bool,
    /// The further lines' commitments that a change in their trial has ended.
    pub freed: Vec<(usize, Commitment<'c>)>,
    /// Each with its line.
    pub mandates: Vec<(usize, Mandate<'c>)>,
    pub fee_discount: Option<RunningDiscount<'c>>,
    pub members: Vec<String>,
    /// What bills issued since then lack of the old plan's fees.
    pub fee_correction: Money,
    /// What the change itself cost.
    pub change_fee: Money,
    /// A price that the correction lacks, of a period that is not billed.
    pub unpriced: Option<BillingError>,
}

impl Withdrawable<'_> {
    pub fn restate(&mut self, convert: &impl Fn(&mut Money)) {
        convert(&mut self.fee_correction);
        convert(&mut self.change_fee);
        self.freed.iter_mut().for_each(|(_, commitment)| commitment.restate(convert));
        self.commitment.iter_mut().for_each(|commitment| commitment.restate(convert));
    }
}
