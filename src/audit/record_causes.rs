//! An account's records as a test of readings and known faults.

use std::io;

use super::Audit;
use super::account::AuditedAccount;
use super::rater::Rater;
use super::records::Ratings;
use super::timeline::{Standing, Step};
use crate::causes::{CauseSet, Fit, Reach, Trial};

/// A set of causes is judged on this many steps from the first difference on.
const STEPS_TRIED: u64 = 20_000;

pub struct RecordTrial<'a> {
    audit: &'a Audit<'a>,
    audited: &'a AuditedAccount<'a>,
    ratings: &'a Ratings,
    candidates: Vec<usize>,
    end: u64,
    differences: usize,
    plain: Fit,
}

impl<'a> RecordTrial<'a> {
    pub fn new(
        audit: &'a Audit<'a>,
        audited: &'a AuditedAccount<'a>,
        ratings: &'a Ratings,
    ) -> RecordTrial<'a> {
        let first = ratings.misrated.first().unwrap_or(0);
        let (end, candidates) =
            (first + STEPS_TRIED, audit.explainer.candidates(audited.history(), Reach::Records));
        let last = ratings.misrated.last().map_or(0, |last| last.min(end));
        let differences = (first..=last).filter(|&number| ratings.misrated.has(number)).count();
        let mut trial =
            RecordTrial { audit, audited, ratings, candidates, end, differences, plain: Fit::default() };
        trial.plain = trial.fit(&[]).unwrap_or_default();
        trial
    }
}

impl Trial for RecordTrial<'_> {
    fn candidates(&self) -> &[usize] {
        &self.candidates
    }

    fn plain(&self) -> Fit {
        self.plain
    }

    /// It stops as soon as the causes have broken more than they could mend.
    fn fit(&self, cause_set: &CauseSet) -> Option<Fit> {
        let variant = self.audit.explainer.variant(cause_set);
        let mut rater = Rater::new(&self.audit.explainer, cause_set, &variant.catalog, self.audited);
        let (mut fit, mut number) = (Fit { left: self.differences, ..Fit::default() }, 0);
        let walked = self.audited.timeline.walk(|step| {
            match step {
                Step::Request(_, event) => rater.request(event),
                Step::Use(at, record, standing) if standing.is_real() => {
                    let rated = rater.rate(at, record);
                    let agrees = || {
                        rated
                            .zip(record.cost)
                            .is_some_and(|(rated, cost)| self.audit.leeway(record).admits(&rated, at, cost))
                    };
                    if self.ratings.misrated.has(number) {
                        fit.left -= usize::from(agrees());
                        fit.expects.add(rated.map(|rated| rated.cost));
                    } else if standing == Standing::Exported && record.cost.is_some() && !agrees() {
                        fit.broken += usize::from(!self.ratings.is_set_aside(number));
                    }
                }
                Step::Use(..) => {}
            }
            number += 1;
            io::Result::Ok(
                number <= self.end && fit.broken <= self.differences && !self.audit.request.is_stopped(),
            )
        });
        walked.ok().map(|()| fit)
    }
}
