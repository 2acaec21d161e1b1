//! A subscription that starts as it stood, with nothing judged.

use super::BillingError;
use super::commitment::Commitment;
use super::contract::Contract;
use super::days::Days;
use super::payments::Issued;
use super::verdict::Billing;
use crate::domain::{Day, HeldCommitment, Offer, Opening};

/// For a commitment whose start is not known, in a market with no limit.
const USUAL_COMMITMENT_MONTHS: u32 = 24;

impl<'c> Contract<'c> {
    pub fn open(&mut self, opening: &Opening, names_holder: bool) -> Billing<()> {
        self.start = opening.since.unwrap_or(Day::EARLIEST);
        self.admits_any_line = opening.members.is_none();
        self.holder_unnamed = self.admits_any_line && !names_holder;
        self.commitment = opening.commitment.as_ref().map(|held| self.held_commitment(held));
        for member in opening.members.iter().flatten() {
            if self.is_member(&member.line) {
                return Err(BillingError::senseless(format!("line `{}` is named twice", member.line)));
            }
            let line = self.admit(&member.line, false);
            self.lines[line].days = Days::from(member.since.unwrap_or(Day::EARLIEST), self.month.period);
            self.lines[line].commitment = member.commitment.as_ref().map(|held| self.held_commitment(held));
        }
        if let Some(first) = opening.since.or(self.commitment.as_ref().map(|commitment| commitment.start)) {
            let periods = self.period_of(first).through(self.month.period.plus(-1));
            self.issued = periods.map(|period| Issued { period, tariff: self.tariff }).collect();
            self.payments_listed = self.issued.partition_point(|bill| bill.due() <= self.today);
        }
        self.note_edition(self.tariff);
        Ok(())
    }

    fn held_commitment(&self, held: &HeldCommitment) -> Commitment<'c> {
        let after = held.until.plus_days(1);
        let longest = self.tariff.market.longest_commitment_months.unwrap_or(USUAL_COMMITMENT_MONTHS);
        let earliest = after.year_month().plus(-longest.cast_signed()).day_or_last(after.of_month());
        let start = held.from.unwrap_or(earliest.max(self.start).min(self.today));
        let months = (1..).find(|&months| start.plus_months(months) >= held.until).unwrap_or(longest);
        let offer = Offer { commitment_months: months, discount: held.discount, ..Offer::default() };
        Commitment {
            last_day: held.until,
            budget: self.fund_for(self.tariff, &offer),
            ..Commitment::new(self.tariff, start, months, held.discount)
        }
    }
}
