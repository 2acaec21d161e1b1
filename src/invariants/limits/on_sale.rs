use crate::domain::{Action, RuleId};
use crate::invariants::facts::Request;
use crate::invariants::{Case, Invariant, Judge, Verdict};
use crate::spec::{OptionsRule, option_id};

pub const INVARIANT: Invariant = Invariant {
    name: "on-sale",
    description: "A plan is sold only on the days it is open, and an option only to those who may have it.",
    why: "A closed plan or a barred option must not reach a bill.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for request in case.contract.granted().filter(|_| !case.contract.has_unknown_commitments) {
        let objection = match &request.event.action {
            Action::Activate(activation) if !activation.existing_customer => closed_plan(request, true),
            Action::ChangePlan(_)
                if request.commitment.is_none_or(|it| {
                    !it.is_from_opening && ![Some(it.signed_on), it.also_signed_on].contains(&request.target)
                }) =>
            {
                closed_plan(request, request.target.is_some_and(|to| !to.shares_terms_with(request.tariff)))
            }
            Action::AddOption { option } => barred_option(case, request, &option_id(option)),
            _ => continue,
        };
        verdict.forbid(objection, |(rule, why)| case.wrongly_accepted(request, rule, why));
    }
}

fn closed_plan(request: &Request<'_>, enters_terms: bool) -> Option<(RuleId, &'static str)> {
    let tariff = request.target?;
    let closed =
        tariff.plan.closed.as_ref().filter(|closed| request.day >= closed.from && !request.keeps_plan());
    let window = tariff
        .terms
        .entry
        .window
        .as_ref()
        .filter(|window| enters_terms && window.until.is_some_and(|until| request.day > until));
    Some((
        closed.map(|closed| closed.rule).or(window.map(|window| window.rule))?,
        "the plan is no longer sold",
    ))
}

fn barred_option(case: &Case<'_>, request: &Request<'_>, option: &str) -> Option<(RuleId, &'static str)> {
    let options = &request.tariff.terms.options;
    let listing = |list: &Option<OptionsRule>, listed: bool| {
        list.as_ref().filter(|list| list.covers(option) == listed).map(|list| list.rule)
    };
    if let Some(rule) = listing(&options.forbidden, true).or(listing(&options.only, false)) {
        return Some((rule, "the plan does not allow that option"));
    }
    let may_be_business = case.contract.business || case.contract.has_unknown_past;
    if let Some(rule) = listing(&options.business_only, true).filter(|_| !may_be_business) {
        return Some((rule, "that option is for businesses"));
    }
    let is_paid = !options.included.iter().any(|included| included.option == option);
    let earlier = case.contract.not_refused().take_while(|earlier| earlier.index < request.index);
    let latest = earlier.filter(|earlier| earlier.line == request.line).filter_map(|earlier| {
        match earlier.event.action {
            Action::BarOptions { barred } => Some(barred && earlier.stated.is_some()),
            Action::AddMember(_) => Some(false),
            _ => None,
        }
    });
    options
        .bar_rule
        .filter(|_| is_paid && latest.last() == Some(true))
        .map(|rule| (rule, "options are barred on that line"))
}
