//! A contract that is first seen when it is already running.

use super::commitment::Commitment;
use super::handsets::in_currency_of;
use super::walk::Walk;
use crate::domain::{Day, HeldCommitment, Moment, Opening};
use crate::spec::Tariff;

impl<'a> Walk<'a> {
    pub(super) fn open(&mut self, line: &'a str, at: Moment, tariff: Tariff<'a>, opening: &'a Opening) {
        let (day, period) = (at.day(), self.period_of(at.day()));
        let contract = &mut self.contract;
        contract.plans.push((day, tariff));
        (contract.has_unknown_past, contract.began) = (true, opening.since);
        contract.has_unknown_members = opening.members.is_none();
        contract.has_unknown_commitments =
            opening.members.is_none() && (tariff.terms.group.is_some() || opening.commitment.is_none());
        contract.discounted_since = tariff.terms.fee_discount.as_ref().map(|_| day);
        if opening.since != Some(day) && (day != period.first_day() || at.second_of_day() > 0) {
            contract.opened_within = Some(period);
            contract.irregular.push(period);
        }
        self.holder = line;
        self.admit(line, false, day);
        self.hold(line, day, tariff, opening.commitment.as_ref());
        for member in opening.members.iter().flatten() {
            self.admit(&member.line, false, member.since.map_or(day, |since| since.max(day)));
            self.hold(&member.line, day, tariff, member.commitment.as_ref());
        }
        self.start_commitments(day);
    }

    fn hold(&mut self, line: &'a str, opened: Day, tariff: Tariff<'a>, held: Option<&HeldCommitment>) {
        let Some(held) = held else { return };
        let first_day = held.from.map_or(opened, |from| from.max(opened));
        let mut commitment = Commitment {
            last_day: held.until,
            used_budget: None,
            is_doubtful: true,
            is_from_opening: true,
            may_be_older: true,
            as_member: line != self.holder,
            ..Commitment::new(line, first_day, tariff, 0, self.contract.cycle)
        };
        let discount = in_currency_of(commitment.signed_in, held.discount, self.period_of(opened), tariff);
        commitment.receive(discount, first_day);
        commitment.has_unknown_discount = discount.is_zero();
        self.coming_commitments.push(commitment);
    }

    /// Puts in force those of the opening's commitments whose first day has come.
    pub(super) fn start_commitments(&mut self, day: Day) {
        while let Some(place) = self.coming_commitments.iter().position(|it| it.signed <= day) {
            let mut commitment = self.coming_commitments.remove(place);
            commitment.signed_on = self.contract.tariff_on(commitment.signed).unwrap_or(commitment.signed_on);
            self.detach_reductions(commitment.line);
            if let Some(mut signed_since) = self.commitment_mut(commitment.line).copied() {
                // A suspension has been lengthening that one before this one starts.
                if let Some(since) = self.suspended_since().filter(|&since| since < commitment.signed) {
                    signed_since.extend(self.contract.tariff_on(day), since, commitment.signed);
                }
                // Either of the two may be the one that holds.
                commitment.last_day = commitment.last_day.max(signed_since.last_day);
                commitment.has_unknown_discount = true;
            }
            // Any that ran beside that one go on.
            self.release_latest(commitment.line, |_| true);
            for earlier in self.commitments.iter_mut().filter(|it| it.line == commitment.line) {
                earlier.is_doubtful = true;
            }
            self.commitments.push(commitment);
        }
    }
}
