use crate::domain::{Action, RuleId};
use crate::invariants::facts::Request;
use crate::invariants::{Case, Invariant, Judge, Verdict};
use crate::spec::Tariff;

pub const INVARIANT: Invariant = Invariant {
    name: "member-limits",
    description: "An account never holds more postpaid lines or prepaid members than its plan allows, or starts with fewer lines than it needs.",
    why: "The fee is priced for so many lines.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for request in
        case.contract.granted().filter(|request| !case.contract.has_unknown_members && request.postpaid > 0)
    {
        let tariff = request.target.unwrap_or(request.tariff);

        let changes_lines = matches!(request.event.action, Action::AddMember(_) | Action::RemoveMember(_));
        if (changes_lines || request.target.is_some())
            && (tariff.plan.lines.is_some() || tariff.terms.group.is_some())
        {
            verdict.forbid(objection(case, request, tariff), |(rule, why)| {
                case.wrongly_accepted(request, rule, &why)
            });
        }
    }
}

/// A request answers only for the limits that it comes nearer to: the records may have broken others.
fn objection(case: &Case<'_>, request: &Request<'_>, tariff: Tariff<'_>) -> Option<(RuleId, String)> {
    let (postpaid, prepaid) = (request.postpaid, request.prepaid);
    let is_prepaid = case.contract.is_prepaid(request.line, request.index + 1);
    let (bears_on_postpaid, bears_on_prepaid, bears_on_ratio) = match request.event.action {
        Action::AddMember(_) => (!is_prepaid, is_prepaid, is_prepaid),
        Action::RemoveMember(_) => (false, false, !is_prepaid),
        _ => (true, true, true),
    };
    if let Some(limit) = &tariff.plan.lines {
        if bears_on_postpaid && postpaid > limit.postpaid {
            return Some((
                limit.rule,
                format!("it makes {postpaid} postpaid lines, and {} are allowed", limit.postpaid),
            ));
        }
        if bears_on_prepaid && prepaid > limit.prepaid {
            let why = format!("it makes {prepaid} prepaid members, and {} are allowed", limit.prepaid);
            return Some((limit.prepaid_rule.unwrap_or(limit.rule), why));
        }
    }
    let group = tariff.terms.group.as_ref()?;
    if let Some(rule) = group.prepaid_ratio_rule.filter(|_| bears_on_ratio && prepaid > postpaid) {
        return Some((rule, format!("{prepaid} prepaid members then outnumber {postpaid} postpaid lines")));
    }
    let least =
        group.minimum.as_ref().filter(|least| request.target.is_some() && postpaid < least.postpaid)?;
    Some((least.rule, format!("the plan needs {} postpaid lines, not {postpaid}", least.postpaid)))
}
