use crate::domain::{LineKind, Money};
use crate::invariants::facts::Handset;
use crate::invariants::verdict::breach;
use crate::invariants::{Case, Invariant, Judge, Verdict};
use crate::spec::InstalmentRemainder;

pub const INVARIANT: Invariant = Invariant {
    name: "instalments-add-up",
    description: "Once all are billed, instalments come to the amount financed, to the cent.",
    why: "Rounding each one up overcharges every buyer by a little.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    let (Some(first), Some(last)) = (case.months.first(), case.months.last()) else { return };
    let handsets = case
        .contract
        .handsets
        .iter()
        .filter(|it| it.purchase.instalments > 0 || !it.purchase.benefit_on.is_empty());
    let is_settled = |handset: &Handset<'_>| {
        let (purchase, terms) = (handset.purchase, handset.tariff.terms);
        let months = purchase.instalments + u32::from(terms.devices.next_month_rule.is_some());
        let end = handset.due.unwrap_or(handset.bought_in.plus(months.cast_signed() - 1));
        end <= last.period
            && (handset.due.is_none() || handset.is_called_in)
            && handset.arrived_in.or(handset.left_in).is_none()
            && purchase.benefit_on.is_empty()
            && terms.budget.is_none()
            && handset.tariff.readings.instalment_remainder != InstalmentRemainder::Equal
    };
    let is_whole =
        !case.contract.has_unknown_past && first.currency == last.currency && case.unjudged_from.is_none();
    let Some(handset) = handsets.clone().next().filter(|_| is_whole && handsets.clone().all(is_settled))
    else {
        return;
    };
    let is_over = |month: &&crate::invariants::facts::Month<'_>| {
        month.bill.is_none()
            && month.is_billed
            && !case.evidence.some_bills
            && case.contract.end.is_some_and(|end| end < month.first_day)
    };
    let months = case.months.iter().filter(|month| month.period >= handset.bought_in && !is_over(month));
    let Some(billed) =
        months.clone().map(|month| case.billed(month, LineKind::Instalment)).sum::<Option<Money>>()
    else {
        return;
    };
    let financed: Money =
        handsets.map(|it| (it.purchase.price - it.purchase.benefit - it.reduction).max(Money::ZERO)).sum();
    verdict.require(
        (billed - financed.to_cents()).abs() <= case.evidence.tolerance.times(months.count() as u64),
        || {
            let message = format!("the instalments add up to {billed}, but {financed} was financed");
            breach(handset.tariff.terms.general_rule, message)
                .in_period(last.period.name())
                .comparing(financed, billed)
        },
    );
}
