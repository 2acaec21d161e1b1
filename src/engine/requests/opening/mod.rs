//! A subscription that starts as it stood, with nothing judged.

mod contract;
mod names;
mod period;

use crate::domain::{Day, HeldLine, Opening, PrepaidSoFar, PrepaidStatement, Span};
use crate::engine::error::{Billing, BillingError};
use crate::engine::fees::top_up_member;
use crate::engine::ledger::Ledger;
use crate::engine::requests::eligibility::note_edition;
use crate::engine::state::{
    AccountState, Adjustment, Commitment, Days, Issued, Line, Onward, PrepaidAccount, Subscription,
};
use contract::{held_commitment, restore_contract};
use names::plan_or_own;
use period::restore_period;

pub fn open<'c>(
    account: &mut AccountState<'c>,
    sub: &mut Subscription<'c>,
    ledger: &mut Ledger,
    opening: &Opening,
    names_holder: bool,
) -> Billing<()> {
    (sub.start, sub.end) = (opening.since.unwrap_or(Day::EARLIEST), opening.until);
    (sub.business, sub.existing_customer) = (opening.business, opening.existing_customer);
    sub.suspended_since = opening.suspended_since;
    account.direct_debit_cancelled |= opening.direct_debit_cancelled;
    restore_lines(account, sub, opening)?;
    sub.group.admits_any_line = opening.members.is_none() || opening.more_members;
    sub.group.holder_unnamed = opening.members.is_none() && !names_holder;
    restore_contract(account, sub, opening)?;
    restore_bills(account, sub, opening)?;
    restore_period(account, sub, ledger, opening)?;
    let earlier = account.adjustments.len();
    for past in &opening.indexations {
        let from = account.period.cycle().period(past.from);
        let (of, made) = (plan_or_own(account, sub, &past.plan)?, past.decided.unwrap_or(from.first_day()));
        // Another subscription's opening may have told of it already.
        let is_known = |known: &Adjustment<'c>| {
            known.of.shares_terms_with(of)
                && (known.from, known.made, known.percent) == (from, made, past.percent)
        };
        if !account.adjustments[..earlier].iter().any(is_known) {
            account.adjustments.push(Adjustment { of, made, from, percent: past.percent });
        }
    }
    note_edition(account, ledger, sub.tariff);
    // A block, a trial's warning or a top-up may be waiting for its time.
    ledger.wake_at(account.now.unix());
    let runs = sub.end.is_none_or(|end| account.today <= end);
    let is_owed = |held: &&HeldLine| runs && held.until.is_none() && held.prepaid_account.is_none();
    for held in opening.members.iter().flatten().filter(is_owed) {
        let line = sub.known_line(Some(&held.line))?;
        top_up_member(account, sub, ledger, line)?;
    }
    Ok(())
}

fn restore_lines<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    opening: &Opening,
) -> Billing<()> {
    if let Some(held) = &opening.holder_as_member {
        if held.line != sub.lines[sub.holder].id || held.prepaid || held.until.is_some() {
            return Err(BillingError::senseless(
                "`holder_as_member` must be the opening's own postpaid line, in service",
            ));
        }
        sub.lines[sub.holder] = held_line(account, sub, held)?;
    }
    for held in opening.members.iter().flatten() {
        let is_holders_past = held.until.is_some() && held.line == sub.lines[sub.holder].id;
        if sub.is_member(&held.line) && !is_holders_past {
            return Err(BillingError::senseless(format!("line `{}` is named twice", held.line)));
        }
        // Of two lines with one id, the later is the one that events mean.
        let place = if is_holders_past { sub.holder } else { sub.lines.len() };
        sub.lines.insert(place, held_line(account, sub, held)?);
        sub.holder += usize::from(is_holders_past);
    }
    Ok(())
}

fn held_line<'c>(account: &AccountState<'c>, sub: &Subscription<'c>, held: &HeldLine) -> Billing<Line<'c>> {
    let whole = [Span { from: held.since, until: held.until }];
    let prepaid = match &held.prepaid_account {
        Some(so_far) => {
            let PrepaidSoFar { last_top_up, billed, credited, seconds, sms, bytes, valid_until } = *so_far;
            let statement =
                PrepaidStatement { line: String::new(), credited, seconds, sms, bytes, valid_until };
            Some(PrepaidAccount { statement, billed, last_top_up })
        }
        None => held.prepaid.then(|| {
            let was_member = held.since.is_none_or(|since| since < account.first_day);
            PrepaidAccount {
                last_top_up: was_member.then(|| account.first_day.plus_days(-1)),
                ..PrepaidAccount::default()
            }
        }),
    };
    let commitment =
        held.commitment.as_ref().map(|held| held_commitment(account, sub, held, true)).transpose()?;
    Ok(Line {
        prepaid,
        left: held.until,
        left_behind: held.left_behind,
        days: Days::of_spans(held.days.as_deref().unwrap_or(&whole), account.period),
        old_plan: held.plan.as_deref().map(|id| account.plan_in_market(id)).transpose()?,
        own_plan: held.own_plan.as_deref().map(|id| account.plan_in_market(id)).transpose()?,
        onward: if held.joins_group {
            Some(Onward::Group)
        } else {
            held.goes_on.then_some(Onward::Elsewhere)
        },
        commitment: commitment.map(|own| Commitment { budget: None, ..own }),
        ..Line::new(&held.line)
    })
}

fn restore_bills<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    opening: &Opening,
) -> Billing<()> {
    let last = sub.last_billed_period(account);
    let mut plans = Vec::new();
    for run in opening.bills.iter().flatten() {
        plans.extend(std::iter::repeat_n(plan_or_own(account, sub, &run.plan)?, run.count as usize));
    }
    let first = opening.since.or(sub.commitment.as_ref().map(|commitment| commitment.start));
    if let (None, Some(first)) = (&opening.bills, first) {
        plans.extend(account.period_of(first).through(last).map(|_| sub.tariff));
    }
    let periods = (1 - plans.len() as i32..=0).map(|back| last.plus(back));
    sub.issued = periods.zip(plans).map(|(period, tariff)| Issued { period, tariff }).collect();
    sub.payments_listed = match opening.unpaid_bills {
        None => sub.issued.partition_point(|bill| bill.due() <= account.today),
        Some(unpaid) => sub.issued.len().checked_sub(unpaid as usize).ok_or_else(|| {
            BillingError::senseless(format!(
                "unpaid_bills: there are only {} bills; give `since` or `bills`",
                sub.issued.len()
            ))
        })?,
    };
    Ok(())
}
