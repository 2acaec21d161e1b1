//! Clawback lines, which two invariants share.

use crate::domain::LineKind;
use crate::invariants::{Case, Verdict, breach};

/// Judges the months in which a handset benefit is settled, or all the others.
pub fn judge(of_benefit: bool, case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for month in case.months.iter().filter(|_| !case.contract.has_unknown_past) {
        let due = case.contract.repayments.iter().filter(|repayment| repayment.period == month.period);
        let benefit = due.clone().find(|repayment| repayment.is_benefit);
        if benefit.is_some() != of_benefit {
            continue;
        }
        let Some(billed) = case.billed(month, LineKind::Clawback) else { continue };
        let count = due.clone().count() as u64;
        if count == 0 && billed.is_zero() {
            continue;
        }
        // A benefit in a currency that has since changed may be converted before or after it is shared.
        let is_converted =
            of_benefit && (month.currency != case.months[0].currency || case.is_one_of_several);
        let bounds = case.on_bill(month, due.clone().map(|repayment| repayment.amount).sum(), count);
        verdict.forbid(bounds.widened(if is_converted { count } else { 0 }).broken_by(billed), |bound| {
            let terms = month.tariff.terms;
            let of_terms =
                terms.direct_debit.as_ref().map(|debit| debit.cancelled_before.rule).or(terms.general_rule);
            let rule = benefit.or(due.clone().next()).map(|repayment| repayment.rule).or(of_terms);
            let message = match (count, billed > bound) {
                (0, _) => format!("{billed} is taken back, but nothing has become repayable in this period"),
                (_, true) => format!("{billed} is taken back, and at most {bound} is repayable"),
                (_, false) => format!("{billed} is taken back, and at least {bound} is repayable"),
            };
            breach(rule, message).on_line(month, LineKind::Clawback, bound, billed)
        });
    }
}
