//! The reduction for paying by direct debit, and paying it back.

use super::contract::Contract;
use super::verdict::{Check, Verdict};
use crate::domain::{Currency, Day, LineKind, Money, Offer, RuleId};
use crate::spec::{ClawbackStacking, DirectDebit, Tariff};

#[derive(Clone)]
pub struct Mandate<'c> {
    rules: &'c DirectDebit,
    tariff: Tariff<'c>,
    /// The further line whose commitment it came with.
    member: Option<usize>,
    signed: Day,
    currency: Currency,
    amount: Money,
    cancelled: bool,
    recovered: bool,
    has_device: bool,
}

impl Mandate<'_> {
    fn stacks(&self) -> bool {
        self.tariff.readings.clawback_stacking == ClawbackStacking::Stacked
    }

    fn amount_in(&self, currency: Currency, places: u32) -> Money {
        let market = self.tariff.market;
        market.convert(self.amount, self.currency, currency, places)
    }

    fn can_be_claimed_on(&self, day: Day) -> bool {
        day < self.signed.plus_months(self.rules.months) && (self.stacks() || !self.recovered)
    }
}

/// The terms' reduction, if the offer takes it.
fn taken<'c>(tariff: Tariff<'c>, offer: &Offer) -> Option<&'c DirectDebit> {
    tariff.terms.direct_debit.as_ref().filter(|_| offer.direct_debit_discount)
}

impl<'c> Contract<'c> {
    pub fn check_direct_debit(&mut self, tariff: Tariff<'c>, offer: &Offer) -> Check {
        taken(tariff, offer)
            .map_or(Ok(()), |rules| self.require(!(rules.needs_e_bill && offer.paper_bill), rules.rule))
    }

    pub fn check_device_reduction(&mut self, line: usize, tariff: Tariff<'c>, offer: &Offer) -> Check {
        let Some(rules) = taken(tariff, offer).filter(|rules| rules.needs_commitment) else { return Ok(()) };
        let bound = if line == self.holder { &self.commitment } else { &self.lines[line].commitment };
        let signs =
            offer.commitment_months > 0 || bound.as_ref().is_some_and(|bound| bound.start == self.today);
        self.require(signs, rules.rule)
    }

    pub fn direct_debit_reduction(&self, tariff: Tariff<'c>, offer: &Offer) -> Money {
        taken(tariff, offer).map_or(Money::ZERO, |rules| tariff.stated(rules.amount, self.month.first_day))
    }

    pub fn grant_direct_debit(&mut self, member: Option<usize>, tariff: Tariff<'c>, offer: &Offer) {
        if let Some(rules) = taken(tariff, offer) {
            let stated = tariff.stated(rules.amount, self.month.first_day);
            let is_less = rules.as_granted && offer.discount.is_positive();
            self.mandate = Some(Mandate {
                rules,
                tariff,
                member,
                signed: self.today,
                currency: self.month.currency,
                amount: if is_less { stated.min(offer.discount) } else { stated },
                cancelled: false,
                recovered: false,
                has_device: false,
            });
        }
    }

    /// A further line becomes the holder of what is left, and only its own reduction is still owed.
    pub fn keep_mandate_of(&mut self, line: usize) {
        let own = self.mandate.take().filter(|mandate| mandate.member == Some(line));
        self.mandate = own.map(|mandate| Mandate { member: None, ..mandate });
    }

    /// Where clawbacks stack, a reduction is part of the benefit of the first device bought on its day.
    pub fn stack_reduction_on_device(&mut self) -> Money {
        match &mut self.mandate {
            Some(mandate) if mandate.stacks() && mandate.signed == self.today && !mandate.has_device => {
                mandate.has_device = true;
                mandate.amount
            }
            _ => Money::ZERO,
        }
    }

    pub fn cancel_direct_debit(&mut self) -> Verdict {
        let Some(mandate) = self.mandate.clone().filter(|mandate| !mandate.cancelled) else {
            return Ok(None);
        };
        let limit = &mandate.rules.cancelled_before;
        if mandate.can_be_claimed_on(self.today) && !self.has_issued_since(mandate.signed, limit.bills) {
            self.recover(&mandate, limit.rule, "the direct debit ended");
        }
        self.mandate.iter_mut().for_each(|mandate| mandate.cancelled = true);
        Ok(self.cite(limit.rule))
    }

    pub fn claw_back_on_exit(&mut self) -> Option<RuleId> {
        let mandate = self.mandate.clone()?;
        if mandate.can_be_claimed_on(self.today) {
            self.recover(&mandate, mandate.rules.exit_rule, "the contract ended");
        }
        self.cite(mandate.rules.exit_rule)
    }

    /// The claim is against the predecessor, so it does not outlive a transfer.
    pub fn claw_back_on_transfer(&mut self, keeps_direct_debit: bool) -> Option<RuleId> {
        let mandate = self.mandate.take()?;
        let rule = mandate.rules.transfer_rule?;
        if !keeps_direct_debit && mandate.can_be_claimed_on(self.today) && self.operator_chooses() {
            self.recover(&mandate, rule, "the contract was transferred");
        }
        self.cite(rule)
    }

    fn recover(&mut self, mandate: &Mandate<'c>, rule: RuleId, why: &str) {
        let amount = mandate.amount_in(self.month.currency, Money::EXACT_PLACES);
        self.charge(LineKind::Clawback, mandate.amount_in(self.month.currency, 2), rule, |contract| {
            format!("the reduction granted on {}, since {why} on {}", mandate.signed, contract.today)
        });
        self.mandate.iter_mut().for_each(|mandate| mandate.recovered = true);
        let bound = match mandate.member {
            Some(line) => self.lines[line].commitment.as_mut(),
            None => self.commitment.as_mut(),
        };
        if let Some(commitment) =
            bound.filter(|commitment| commitment.start <= mandate.signed && !mandate.stacks())
        {
            commitment.discount = (commitment.discount - amount).max(Money::ZERO);
        }
    }
}
