//! Writes a subscription down as an opening. `requests::opening` reads it back.

mod contract;
mod period;
mod view;

use crate::domain::{
    Action, BillsOnPlan, Day, Event, HeldLine, LateRoaming, Opening, PastIndexation, Payments, PrepaidSoFar,
    PrepaidStatement, Span, WaitingChange,
};
use crate::engine::ledger::Ledger;
use crate::engine::state::{AccountState, Days, Line, Onward, PrepaidAccount, Subscription};
use contract::{
    written_apps, written_commitment, written_devices, written_fee_discount, written_limits,
    written_mandates, written_withdrawable,
};
use period::{written_options, written_period};
use view::View;

/// The event that starts a subscription as it stands now, which is the start of a day.
pub fn opening_event<'c>(account: &AccountState<'c>, sub: &Subscription<'c>, ledger: &Ledger) -> Event {
    let (view, charges) = (View { account, sub }, ledger.charges(sub.number));
    let holder = &sub.lines[sub.holder];
    let members = sub.lines.iter().enumerate().filter(|&(line, _)| line != sub.holder);
    let members = Vec::from_iter(members.map(|(_, line)| written_line(view, line)));
    let are_unknown = sub.group.holder_unnamed;
    let as_member = written_line(view, holder);
    let indexations = account.adjustments.iter().filter(|_| sub.number == 0).map(|made| PastIndexation {
        percent: made.percent,
        from: made.from.name(),
        decided: Some(made.made),
        plan: view.plan(made.of),
    });
    let late_roaming = charges.late.iter().map(|late| LateRoaming {
        period: late.period.name(),
        amount: late.amount,
        rule: late.rule,
        counts_toward_minimum: late.counts_toward_minimum,
    });
    let unpaid = sub.issued.len() - sub.payments_listed;
    let opening = Opening {
        plan: sub.tariff.plan.id.clone(),
        since: Some(sub.start).filter(|&start| start > Day::EARLIEST),
        until: sub.end,
        more_members: sub.group.admits_any_line && !(are_unknown && members.is_empty()),
        members: Some(members).filter(|members| !(are_unknown && members.is_empty())),
        holder_as_member: (as_member != HeldLine { line: holder.id.clone(), ..HeldLine::default() })
            .then_some(as_member),
        business: sub.business,
        existing_customer: sub.existing_customer,
        suspended_since: sub.suspended_since,
        bills: written_bills(view),
        unpaid_bills: (account.payments == Payments::Listed).then_some(unpaid as u32),
        commitment: sub.commitment.as_ref().map(|commitment| written_commitment(view, commitment, false)),
        devices: written_devices(view),
        direct_debit_reductions: written_mandates(view, &sub.mandates()),
        fee_discount: sub.fee_discount.as_ref().map(|discount| written_fee_discount(view, discount)),
        direct_debit_cancelled: account.direct_debit_cancelled && sub.number == 0,
        options: written_options(view),
        options_barred: sub
            .lines
            .iter()
            .filter(|line| line.options_barred)
            .map(|line| line.id.clone())
            .collect(),
        apps: written_apps(view),
        limits: written_limits(view),
        waiting_change: sub.changes.pending.as_ref().map(|change| WaitingChange {
            plan: change.to.plan.id.clone(),
            moves_down: change.is_downgrade,
            members: change.members.clone(),
        }),
        withdrawable_change: sub
            .changes
            .withdrawable
            .as_ref()
            .map(|change| written_withdrawable(view, change)),
        indexations: indexations.collect(),
        late_roaming: late_roaming.collect(),
        this_period: written_period(view, charges),
    };
    let line = (!are_unknown).then(|| holder.id.clone());
    Event { line, ..Event::new(account.now, Action::Opening(Box::new(opening))) }
}

fn written_line<'c>(view: View<'_, 'c>, line: &Line<'c>) -> HeldLine {
    let usual = Days::of_spans(&[Span { from: None, until: line.left }], view.account.period);
    HeldLine {
        line: line.id.clone(),
        since: None,
        until: line.left,
        left_behind: line.left_behind,
        days: view.days_unless(line.days, usual),
        plan: line.old_plan.map(|tariff| tariff.plan.id.clone()),
        commitment: line.commitment.as_ref().map(|commitment| written_commitment(view, commitment, true)),
        own_plan: line.own_plan.map(|tariff| tariff.plan.id.clone()),
        goes_on: line.onward == Some(Onward::Elsewhere),
        joins_group: line.onward == Some(Onward::Group),
        prepaid: line.is_prepaid(),
        prepaid_account: line.prepaid.as_ref().map(
            |&PrepaidAccount { ref statement, billed, last_top_up }| {
                let PrepaidStatement { credited, seconds, sms, bytes, valid_until, .. } = *statement;
                PrepaidSoFar { last_top_up, billed, credited, seconds, sms, bytes, valid_until }
            },
        ),
    }
}

/// `None` if there is one for each period from the start, all on the present plan.
fn written_bills(view: View<'_, '_>) -> Option<Vec<BillsOnPlan>> {
    let View { account, sub } = view;
    let periods = account.period_of(sub.start).through(sub.last_billed_period(account)).count();
    if periods == sub.issued.len() && sub.issued.iter().all(|bill| bill.tariff == sub.tariff) {
        return None;
    }
    let runs = sub.issued.chunk_by(|one, next| one.tariff == next.tariff);
    Some(runs.map(|run| BillsOnPlan { count: run.len() as u32, plan: view.plan(run[0].tariff) }).collect())
}
