use super::variant::{first_difference, with_fixed_ids};
use crate::invariants::answers::Answer;
use crate::invariants::{Case, Invariant, Judge, Rerun, Verdict, breach};

pub const INVARIANT: Invariant = Invariant {
    name: "refusal-changes-nothing",
    description: "The bills are the same with and without the requests that were refused.",
    why: "A subscriber who is told no must not pay for asking.",
    judge: Judge::Relation(judge),
};

fn judge(case: &Case<'_>, rerun: &mut Rerun<'_>, verdict: &mut Verdict<'_>) {
    let refused: Vec<_> = case
        .contract
        .requests
        .iter()
        .filter(|it| it.answer == Answer::Refused && it.stated.is_some())
        .collect();
    // Where the members are unknown, even a refused request tells which lines there are.
    let Some(first) = refused.first().filter(|_| !case.contract.has_unknown_members) else { return };
    let mut history = with_fixed_ids(case.history);
    for request in refused.iter().rev() {
        history.events.remove(request.index);
    }
    let Some(other) = rerun(&history) else { return };
    verdict.forbid(
        first_difference(case, &other, history.cycle.period_of(history.until)),
        |(period, without, with)| {
            breach(
                first.tariff.terms.general_rule,
                format!("the bill is {with}, and {without} without the refused requests"),
            )
            .in_period(period)
            .comparing(without, with)
        },
    );
}
