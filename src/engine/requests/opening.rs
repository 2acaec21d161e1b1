//! A subscription that starts as it stood, with nothing judged.

use super::budget::fund_for;
use super::eligibility::note_edition;
use super::members::admit;
use crate::domain::{Day, HeldCommitment, Offer, Opening};
use crate::engine::error::{Billing, BillingError};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Commitment, Days, Issued, Subscription};

/// For a commitment whose start is not known, in a market with no limit.
const USUAL_COMMITMENT_MONTHS: u32 = 24;

pub fn open<'c>(
    account: &mut AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    opening: &Opening,
    names_holder: bool,
) -> Billing<()> {
    sub.start = opening.since.unwrap_or(Day::EARLIEST);
    sub.group.admits_any_line = opening.members.is_none();
    sub.group.holder_unnamed = sub.group.admits_any_line && !names_holder;
    sub.commitment = opening.commitment.as_ref().map(|held| held_commitment(account, sub, held));
    for member in opening.members.iter().flatten() {
        if sub.is_member(&member.line) {
            return Err(BillingError::senseless(format!("line `{}` is named twice", member.line)));
        }
        let line = admit(account, sub, &member.line, false);
        sub.lines[line].days = Days::from(member.since.unwrap_or(Day::EARLIEST), account.period);
        sub.lines[line].commitment =
            member.commitment.as_ref().map(|held| held_commitment(account, sub, held));
    }
    if let Some(first) = opening.since.or(sub.commitment.as_ref().map(|commitment| commitment.start)) {
        let periods = account.period_of(first).through(account.period.plus(-1));
        sub.issued = periods.map(|period| Issued { period, tariff: sub.tariff }).collect();
        sub.payments_listed = sub.issued.partition_point(|bill| bill.due() <= account.today);
    }
    note_edition(account, ledger, sub.tariff);
    Ok(())
}

fn held_commitment<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    held: &HeldCommitment,
) -> Commitment<'c> {
    let after = held.until.plus_days(1);
    let longest = sub.tariff.market.longest_commitment_months.unwrap_or(USUAL_COMMITMENT_MONTHS);
    let earliest = after.year_month().plus(-longest.cast_signed()).day_or_last(after.of_month());
    let start = held.from.unwrap_or(earliest.max(sub.start).min(account.today));
    let months = (1..).find(|&months| start.plus_months(months) >= held.until).unwrap_or(longest);
    let offer = Offer { commitment_months: months, discount: held.discount, ..Offer::default() };
    Commitment {
        last_day: held.until,
        budget: fund_for(account, sub.tariff, &offer),
        ..Commitment::new(sub.tariff, start, months, held.discount)
    }
}
