//! A finding for each marked record, with its cause or with what is notable about it.

use std::io;

use super::Audit;
use super::account::AuditedAccount;
use super::bills::BillCheck;
use super::rater::Rater;
use super::record_causes::Diagnosis;
use super::records::Ratings;
use super::store::Record;
use super::timeline::{Standing, Step};
use crate::diff;
use crate::domain::{Difference, Finding, Moment, Money, Rounding, Service};
use crate::engine::Rated;
use crate::results::Details;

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

impl Audit<'_> {
    pub(super) fn report_records(
        &self,
        audited: &AuditedAccount,
        ratings: &Ratings,
        bills: Option<&BillCheck>,
    ) -> io::Result<()> {
        let Some(last) = ratings.misrated.last().max(ratings.irregular.last()) else { return Ok(()) };
        let diagnosis = self.diagnose(audited, ratings);
        let cause_sets = (0..=diagnosis.cause_set.len()).map(|count| &diagnosis.cause_set[..count]);
        let variants =
            Vec::from_iter(cause_sets.map(|cause_set| (cause_set, self.explainer.variant(cause_set))));
        let mut raters =
            Vec::from_iter(variants.iter().map(|(cause_set, variant)| {
                Rater::new(&self.explainer, cause_set, &variant.catalog, audited)
            }));
        let (mut stages, mut number) = (Vec::new(), 0);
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
                            Some(self.misrated(&marked, &rated, &diagnosis, ratings))
                        }
                        _ => ratings.irregular.has(number).then(|| (irregular(&marked, audited), Vec::new())),
                    };
                    if let Some((finding, traits)) = found {
                        let finding = self.placed(finding, &marked, audited, bills);
                        let workings = || audited.workings(self.request.catalog, number);
                        self.findings.add_with(finding, Details { traits, ..Details::default() }, workings);
                    }
                }
            }
            number += 1;
            Ok(number <= last && !self.is_stopped())
        })
    }

    fn misrated(
        &self,
        marked: &Marked,
        rated: &Rated,
        diagnosis: &Diagnosis,
        ratings: &Ratings,
    ) -> (Finding, Vec<String>) {
        let actual = marked.record.cost.unwrap_or_default();
        let (right, given) = (shown(rated.cost), shown(actual));
        let message = format!("{} costs {given}, not {right}", marked.described());
        let mut finding = priced(message, rated, rated.cost, actual);
        if actual + rated.setup == rated.cost {
            // All is right but for the set-up fee.
            finding.rule = rated.tariff.terms.usage.setup_fee_rule.or(finding.rule);
        }
        if marked
            .stages
            .last()
            .copied()
            .flatten()
            .is_some_and(|last| self.leeway().admits(&last, marked.at, actual))
        {
            let cost = |stage: &Option<Rated>| stage.map_or(Money::ZERO, |rated| rated.cost);
            let step =
                |pair: &[Option<Rated>]| Some(cost(&pair[1]) - cost(&pair[0])).filter(|step| !step.is_zero());
            self.explainer.blame(
                &mut finding,
                &diagnosis.cause_set,
                &Vec::from_iter(marked.stages.windows(2).map(step)),
            );
        } else if diagnosis.unexplained <= FEW.max(ratings.compared / 2) {
            finding.pattern = marked.pattern(rated);
        }
        (finding, marked.traits(rated, actual))
    }

    fn placed(
        &self,
        mut finding: Finding,
        marked: &Marked,
        audited: &AuditedAccount,
        bills: Option<&BillCheck>,
    ) -> Finding {
        (finding.check, finding.account) = (diff::CHECK.to_owned(), audited.name().to_owned());
        (finding.record, finding.source) = match marked.standing {
            Standing::Listed(index) => (
                Some(audited.timeline.history.event_id(index).into_owned()),
                audited.places.get(index).cloned(),
            ),
            _ => (marked.record.name(), Some(self.place_of(marked.record))),
        };
        if bills.zip(finding.period).is_some_and(|(bills, period)| bills.counts_money_of(period)) {
            finding.difference = None;
            finding.shares.fill(Money::ZERO);
        }
        finding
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
    let difference =
        Some(Difference { currency: audited.signed.market.currency_on(marked.at.day()), amount: cost });
    let finding = Finding { pattern: Some(pattern), message, difference, ..Finding::default() };
    finding.in_period(marked.at.period()).comparing(Money::ZERO, shown(cost))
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
            (rated.period.name() != self.at.period()).then_some("late roaming records")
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
