use crate::invariants::facts::SERVICES;
use crate::invariants::{Case, Invariant, Judge, Verdict, breach};
use crate::spec::Size;

pub const INVARIANT: Invariant = Invariant {
    name: "allowance-notices",
    description: "The line that uses up an allowance is told so in that period, and nobody is told before.",
    why: "Without the notice, charges start unseen.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    for (month, usage) in case.months.iter().filter_map(|month| Some((month, month.usage.as_ref()?))) {
        let Some(promised) = &month.tariff.terms.usage.notices else { continue };
        for meter in usage.meters.iter().filter(|meter| meter.included.entry.is_some()) {
            let service = &SERVICES[meter.service];
            let Some(sent) = case.notices(service.notice, month.period, meter.line).map(Iterator::count)
            else {
                return;
            };
            // Where minutes and messages share an allowance, the other service may have used it up.
            let least = usage.least_included(meter, month.tariff);
            let is_due = meter.end.latest.is_some()
                && least > 0
                && least == meter.included.least
                && meter.included.entry.is_some_and(|it| it.amount != Size::Count(0));
            let is_early = meter.most < least
                && case.evidence.knows_all_usage(month.period)
                && !case.has_unnamed_notices()
                && !usage.has_other_allowance[meter.service];
            if !promised.kinds.contains(&service.notice)
                || !(is_due || is_early)
                || usage.lacks_unit[meter.service]
            {
                continue;
            }
            verdict.require((sent > 0) == is_due, || {
                let whose = meter.line.map_or("the shared allowance".to_owned(), |line| {
                    format!("the allowance of line {line}")
                });
                let message = match is_due {
                    true => format!("{whose} is used up, and no `{}` notice is sent", service.notice),
                    false => format!("a `{}` notice is sent, but {whose} is not used up", service.notice),
                };
                breach(promised.rule, message)
                    .in_period(month.period.name())
                    .comparing(u8::from(is_due), sent)
            });
        }
    }
}
