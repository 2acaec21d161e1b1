use crate::domain::{LineKind, Money, Share};
use crate::invariants::facts::{Handset, Month, in_currency_of};
use crate::invariants::range::Range;
use crate::invariants::verdict::breach;
use crate::invariants::{Case, Invariant, Judge, Verdict};

pub const INVARIANT: Invariant = Invariant {
    name: "no-free-way-out",
    description: "Whatever a line joins, leaves or signs, its instalments are billed, it can end its contract, and ending a commitment early costs the exit fee.",
    why: "Otherwise a few requests in the right order make a handset free.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for month in &case.months {
        judge_exit_fees(case, month, verdict);
        judge_instalments(case, month, verdict);
    }
    for &index in &case.contract.refused_exits {
        let day = case.history.events[index].at.day();
        if case.unjudged_from.is_some_and(|first| first.first_day() <= day) {
            continue;
        }
        verdict.require(case.contract.has_unknown_members, || {
            let rule = case.contract.tariff_on(day).and_then(|tariff| tariff.terms.general_rule);
            let mut finding =
                breach(rule, "`terminate` was refused, but the line's contract was running".into());
            finding.record = Some(case.history.event_id(index).into_owned());
            finding.in_period(case.contract.period_of(day).name()).comparing("accepted", "refused")
        });
    }
}

/// Where the bills are whole, a period that has none charges nothing.
fn billed(case: &Case<'_>, month: &Month<'_>, kind: LineKind) -> Option<Money> {
    let has_none =
        case.outcome.bill(month.period.name()).is_none() && month.is_billed && !case.evidence.some_bills;
    case.billed(month, kind).or((has_none && case.evidence.covers(kind)).then_some(Money::ZERO))
}

fn judge_exit_fees(case: &Case<'_>, month: &Month<'_>, verdict: &mut Verdict<'_>) {
    let Some(((least, rule), billed)) =
        case.exit_fees.floor_in(month.period).zip(billed(case, month, LineKind::ExitFee))
    else {
        return;
    };
    let count = case.contract.exits.len() as u64;
    let bounds = case.on_bill(month, Range::exactly(least), count).widened(2 * count);
    verdict.require(!bounds.is_under(billed), || {
        let message = format!(
            "the exit fee is {billed}, but the commitments that ended early cost at least {}",
            bounds.least
        );
        breach(rule, message).on_line(month, LineKind::ExitFee, bounds.least, billed)
    });
}

fn judge_instalments(case: &Case<'_>, month: &Month<'_>, verdict: &mut Verdict<'_>) {
    let due = case.contract.handsets.iter().filter_map(|handset| Some((handset, least_due(handset, month)?)));
    let (Some((first, _)), Some(billed)) = (due.clone().next(), billed(case, month, LineKind::Instalment))
    else {
        return;
    };
    // One instalment may carry the odd cents of all, before and after a change of currency.
    let cents = due.clone().map(|(handset, _)| 2 * u64::from(handset.purchase.instalments)).sum();
    let bounds = case.on_bill(month, Range::exactly(due.map(|(_, amount)| amount).sum()), 1).widened(cents);
    verdict.require(!bounds.is_under(billed), || {
        let terms = first.tariff.terms;
        let of_benefit = terms.devices.benefit.as_ref().map(|it| it.instalments_due_rule);
        let message = format!("instalments come to {billed}, but {} is due in this period", bounds.least);
        breach(terms.devices.unchanged_rule.or(of_benefit).or(terms.general_rule), message).on_line(
            month,
            LineKind::Instalment,
            bounds.least,
            billed,
        )
    });
}

/// What a handset is sure to put on a month's bill.
fn least_due(handset: &Handset<'_>, month: &Month<'_>) -> Option<Money> {
    let (purchase, period) = (handset.purchase, month.period);
    let is_here = handset.arrived_in.unwrap_or(handset.bought_in) <= period
        && handset.left_in.is_none_or(|left| period < left);
    if !is_here || purchase.use_budget || handset.due.is_some_and(|due| due < period) {
        return None;
    }
    let earlier = period.periods_since(handset.bought_in)
        - i32::from(handset.tariff.terms.devices.next_month_rule.is_some());
    let left = purchase.instalments.checked_sub(earlier.max(0).unsigned_abs())?;
    let count = match handset.due {
        Some(due) if due == period && handset.is_called_in => left,
        _ => left.min(u32::from(earlier >= 0)),
    };
    let financed = (purchase.price - purchase.benefit - handset.reduction).max(Money::ZERO);
    (count > 0).then(|| {
        in_currency_of(
            period,
            financed.share(Share::of(count, purchase.instalments)),
            handset.bought_in,
            handset.tariff,
        )
    })
}
