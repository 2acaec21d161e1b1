//! A finding for each marked record, with its cause or with what is notable about it.

use std::io;

use super::Audit;
use super::account::AuditedAccount;
use super::plain_cause::PlainCause;
use super::rater::Rater;
use super::record_causes::RecordTrial;
use super::records::{Possible, Ratings};
use super::store::Record;
use super::timeline::{Standing, Step};
use crate::causes::{CauseSet, Trial};
use crate::diff;
use crate::domain::{Difference, Finding, Moment, Money, Rounding, Service};
use crate::engine::Rated;

const SECONDS_IN_DAY: u64 = 86_400;
/// A cost is shown to this many places; a division may leave many more.
const PLACES_SHOWN: u32 = 6;
/// With this many unexplained differences, an account's errors may be all over it.
const FEW: u64 = 3;

/// One marked record.
struct Marked<'a> {
    at: Moment,
    record: &'a Record<'a>,
    standing: Standing,
    /// As the reference rates it, and then as each further candidate of the set of causes does.
    stages: &'a [Option<Rated<'a>>],
}

/// A record's finding, with what is true of the record and the number of its step.
pub type Found = (Finding, Vec<String>, u64);

impl Audit<'_> {
    pub(super) fn record_findings(
        &self,
        audited: &AuditedAccount,
        ratings: &Ratings,
        mut take: impl FnMut(Found),
    ) -> io::Result<()> {
        let Some(last) = ratings.misrated.last().max(ratings.irregular.last()) else { return Ok(()) };
        let (cause_set, unexplained) = self.diagnose(audited, ratings);
        let is_rare = unexplained <= FEW.max(ratings.compared / 2);
        let prices = if unexplained > 0 { self.wrong_prices(audited, ratings)? } else { Default::default() };
        let stages = (0..=cause_set.len()).map(|count| &cause_set[..count]);
        let variants = Vec::from_iter(stages.map(|stage| (stage, self.explainer.variant(stage))));
        let raters = variants
            .iter()
            .map(|(stage, variant)| Rater::new(&self.explainer, stage, &variant.catalog, audited));
        let (mut raters, mut stages, mut number) = (Vec::from_iter(raters), Vec::new(), 0);
        audited.timeline.walk(|step| {
            match step {
                Step::Request(_, event) => raters.iter_mut().for_each(|rater| rater.request(event)),
                Step::Use(at, record, standing) => {
                    stages.clear();
                    stages.extend(
                        raters.iter_mut().map(|rater| standing.is_real().then(|| rater.rate(at, record))?),
                    );
                    let marked = Marked { at, record, standing, stages: &stages };
                    let found = match stages[0] {
                        Some(rated) if ratings.misrated.has(number) => {
                            let mut finding = misrated(&marked, &rated, ratings.range(number));
                            self.blame(&mut finding, &marked, &cause_set);
                            if finding.cause.is_none() {
                                finding.cause = prices
                                    .get(&number)
                                    .copied()
                                    .or(marked.plain_cause())
                                    .map(PlainCause::name);
                                finding.pattern = marked.pattern(&rated).filter(|_| is_rare);
                            }
                            Some((finding, marked.traits(&rated, record.cost.unwrap_or_default())))
                        }
                        _ => ratings.irregular.has(number).then(|| (irregular(&marked, audited), Vec::new())),
                    };
                    found.into_iter().for_each(|(finding, traits)| {
                        take((self.placed(finding, &marked, audited), traits, number))
                    });
                }
            }
            number += 1;
            Ok(number <= last && !self.request.is_stopped())
        })
    }

    /// Which of the run's causes are at work in an account, and how many differences they leave.
    fn diagnose(&self, audited: &AuditedAccount, ratings: &Ratings) -> (Vec<usize>, u64) {
        if self.causes.is_empty() || ratings.misrated.last().is_none() {
            return (Vec::new(), ratings.misrated.count());
        }
        let trial = RecordTrial::new(self, audited, ratings);
        let cause_set = self
            .explainer
            .search(&self.causes.among(trial.candidates()), trial.plain(), |set| trial.fit(set));
        let left = trial.fit(&cause_set).unwrap_or(trial.plain()).left as u64;
        let is_doubted = cause_set.iter().any(|&cause| self.causes.is_doubted(cause));
        (cause_set, if is_doubted { ratings.misrated.count() } else { left })
    }

    fn blame(&self, finding: &mut Finding, marked: &Marked, cause_set: &CauseSet) {
        let (record, last) = (marked.record, marked.stages.last().copied().flatten());
        if last
            .zip(record.cost)
            .is_some_and(|(last, actual)| self.leeway(record).admits(&last, marked.at, actual))
        {
            let cost = |stage: &Option<Rated>| stage.map_or(Money::ZERO, |rated| rated.cost);
            let step =
                |pair: &[Option<Rated>]| Some(cost(&pair[1]) - cost(&pair[0])).filter(|step| !step.is_zero());
            self.explainer.blame(finding, cause_set, &Vec::from_iter(marked.stages.windows(2).map(step)));
            self.causes.qualify(&self.explainer, finding);
        }
    }

    fn placed(&self, mut finding: Finding, marked: &Marked, audited: &AuditedAccount) -> Finding {
        (finding.check, finding.account) = (diff::CHECK.to_owned(), audited.name().to_owned());
        (finding.record, finding.source) = match marked.standing {
            Standing::Listed(index) => {
                (Some(audited.history().event_id(index).into_owned()), audited.places.get(index).cloned())
            }
            _ => (marked.record.name(), Some(self.place_of(marked.record))),
        };
        finding
    }
}

/// Where the right cost is only known to lie in a range, the money is what lies outside it.
fn misrated(marked: &Marked, rated: &Rated, range: Option<Possible>) -> Finding {
    let (what, actual) = (marked.described(), marked.record.cost.unwrap_or_default());
    let Some(Possible { least, most }) = range else {
        let message = format!("{what} costs {}, not {}", shown(actual), shown(rated.cost));
        let finding = priced(message, rated, rated.cost, actual);
        // All may be right but for the set-up fee.
        let setup_rule =
            rated.tariff.terms.usage.setup_fee_rule.filter(|_| actual + rated.setup == rated.cost);
        return Finding { rule: setup_rule.or(finding.rule), ..finding };
    };
    let message = format!(
        "{what} costs {}, but whatever was used before it costs from {} to {}, in whole units",
        shown(actual),
        shown(least),
        shown(most)
    );
    let finding = priced(message, rated, actual.clamp(least, most), actual);
    match finding.difference {
        Some(off) if off.amount.is_zero() => {
            Finding { difference: None, expected: None, ..finding }.concerning(off.currency, actual)
        }
        _ => finding,
    }
}

fn shown(cost: Money) -> Money {
    cost.rounded(PLACES_SHOWN, Rounding::HalfUp)
}

fn priced(message: String, rated: &Rated, right: Money, given: Money) -> Finding {
    let difference = Some(Difference { currency: rated.currency, amount: given - right });
    let finding =
        Finding { rule: rated.rule, kind: Some(rated.kind), difference, message, ..Finding::default() };
    finding.in_period(rated.period.name()).comparing(shown(right), shown(given))
}

fn irregular(marked: &Marked, audited: &AuditedAccount) -> Finding {
    let (what, cost) = (marked.described(), marked.record.cost.unwrap_or_default());
    let (pattern, message) = match (marked.standing, &marked.stages[0], marked.record.currency) {
        (Standing::Listed(_), Some(rated), _) => {
            let message = format!("a missing record: the history has {what}, and the export does not");
            return Finding {
                pattern: Some("missing records"),
                ..priced(message, rated, rated.cost, Money::ZERO)
            };
        }
        (Standing::Exported, Some(rated), Some(wrong)) => {
            let message = format!("{what} is priced in {wrong}, not {}", rated.currency);
            let finding =
                Finding { pattern: Some("records in another currency"), message, ..Finding::default() };
            return finding
                .in_period(rated.period.name())
                .comparing(rated.currency, wrong)
                .concerning(wrong, cost);
        }
        (Standing::Duplicate, ..) => {
            ("duplicate records", format!("a duplicate record: {what} is in the export more than once"))
        }
        (Standing::Extra, ..) => {
            ("extra records", format!("an extra record: the history does not have {what}"))
        }
        _ => (
            "records outside the contract",
            format!("{what} is charged, though its line had no contract then"),
        ),
    };
    let period = audited.period_of(marked.at.day());
    let difference =
        Some(Difference { currency: audited.signed.market.currency_on(period.first_day()), amount: cost });
    let cause = match marked.standing {
        Standing::Duplicate => Some(PlainCause::RecordBilledTwice),
        Standing::Extra => None,
        _ => (audited.evidence.service.1 < marked.at.day()).then_some(PlainCause::BilledAfterExit),
    };
    let finding = Finding {
        pattern: Some(pattern),
        cause: cause.map(PlainCause::name),
        message,
        difference,
        ..Finding::default()
    };
    finding.in_period(period.name()).comparing(Money::ZERO, shown(cost))
}

impl Marked<'_> {
    fn described(&self) -> String {
        format!("{} at {}", self.record.usage, self.at)
    }

    fn end(&self) -> Option<i64> {
        let usage = &self.record.usage;
        (usage.service <= Service::IncomingCall).then(|| self.at.unix() + usage.quantity.cast_signed())
    }

    fn crosses_midnight(&self) -> bool {
        self.end().is_some()
            && u64::from(self.at.second_of_day()) + self.record.usage.quantity > SECONDS_IN_DAY
    }

    fn plain_cause(&self) -> Option<PlainCause> {
        let is_unanswered = self.record.usage.service == Service::Call && self.record.usage.quantity == 0;
        (is_unanswered && self.record.cost.is_some_and(Money::is_positive))
            .then_some(PlainCause::UnansweredCallCharged)
    }

    /// Something so rare that it is likely to be the reason.
    fn pattern(&self, rated: &Rated) -> Option<&'static str> {
        let zone = &rated.tariff.market.zone;
        if self.end().is_some_and(|end| zone.at(end).offset() != self.at.offset()) {
            Some("calls across a clock change")
        } else if self.crosses_midnight() {
            Some("calls across midnight")
        } else if self.record.usage.quantity == 0 {
            Some("records of no length or size")
        } else {
            (!rated.period.contains(self.at.day())).then_some("late roaming records")
        }
    }

    /// Each completes "all of them".
    fn traits(&self, rated: &Rated, actual: Money) -> Vec<String> {
        let (usage, off) = (&self.record.usage, shown(actual - rated.cost));
        let direction = if off.is_positive() { "high" } else { "low" };
        let mut traits = vec![
            format!("all are on {}", rated.tariff.plan.id),
            format!("all are {} {} too {direction}", off.abs(), rated.currency),
            format!("all start on {}", self.at.day()),
        ];
        if usage.service != Service::Data {
            traits.push(format!("all go to {} numbers", usage.to));
        }
        traits.extend(usage.roaming.map(|zone| format!("all are roaming ({zone})")));
        let stats = [
            (self.crosses_midnight(), "all cross midnight"),
            (rated.cost == rated.setup, "all are covered by the plan"),
            (rated.cost != rated.setup, "all have units to pay for"),
            (actual.is_zero(), "all were charged nothing"),
        ];
        traits.extend(stats.into_iter().filter(|(holds, _)| *holds).map(|(_, phrase)| phrase.to_owned()));
        traits
    }
}
