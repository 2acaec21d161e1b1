//! Looks for the readings and known faults under which an account's records are rated as exported.

use std::io;

use super::Audit;
use super::account::AuditedAccount;
use super::rater::Rater;
use super::records::Ratings;
use super::timeline::{Standing, Step};
use crate::causes::{CauseSet, Fit, Reach};

/// A set of causes is judged on this many steps from the first difference on.
const STEPS_TRIED: u64 = 20_000;

/// The best set of causes, and how many of the differences that were tried it leaves unexplained.
#[derive(Default)]
pub struct Diagnosis {
    pub cause_set: Vec<usize>,
    pub unexplained: u64,
}

struct Trials<'a> {
    audit: &'a Audit<'a>,
    audited: &'a AuditedAccount<'a>,
    ratings: &'a Ratings,
    last_difference: u64,
    end: u64,
    differences: usize,
}

impl Audit<'_> {
    pub(super) fn diagnose(&self, audited: &AuditedAccount, ratings: &Ratings) -> Diagnosis {
        let Some((first, last)) = ratings.misrated.first().zip(ratings.misrated.last()) else {
            return Diagnosis::default();
        };
        let end = first + STEPS_TRIED;
        let last_difference = last.min(end);
        let differences = (first..=last_difference).filter(|&number| ratings.misrated.has(number)).count();
        let trials = Trials { audit: self, audited, ratings, last_difference, end, differences };
        let Some(plain) = trials.fit(&[]) else { return Diagnosis::default() };
        let candidates = self.explainer.candidates(audited.timeline.history, Reach::Records);
        let cause_set = self.explainer.search(&candidates, plain, |cause_set| trials.fit(cause_set));
        let fit = if cause_set.is_empty() { plain } else { trials.fit(&cause_set).unwrap_or(plain) };
        Diagnosis { cause_set, unexplained: fit.left as u64 }
    }
}

impl Trials<'_> {
    /// `None` as soon as the set of causes has broken more than it could mend.
    fn fit(&self, cause_set: &CauseSet) -> Option<Fit> {
        let variant = self.audit.explainer.variant(cause_set);
        let mut rater = Rater::new(&self.audit.explainer, cause_set, &variant.catalog, self.audited);
        let (leeway, mut fit, mut number) = (self.audit.leeway(), Fit::default(), 0);
        let walked = self.audited.timeline.walk(|step| {
            match step {
                Step::Request(_, event) => rater.request(event),
                Step::Use(at, record, standing) if standing.is_real() => {
                    let rated = rater.rate(at, record);
                    let agrees = || {
                        rated.zip(record.cost).is_some_and(|(rated, cost)| leeway.admits(&rated, at, cost))
                    };
                    if self.ratings.misrated.has(number) {
                        fit.left += usize::from(!agrees());
                        fit.expects.add(rated.map(|rated| rated.cost));
                    } else if standing == Standing::Exported && record.cost.is_some() && !agrees() {
                        fit.broken += usize::from(!self.ratings.is_set_aside(number));
                    }
                }
                Step::Use(..) => {}
            }
            number += 1;
            let has_failed = number > self.last_difference && fit.left == self.differences;
            io::Result::Ok(
                !has_failed
                    && number <= self.end
                    && fit.broken < self.differences
                    && !self.audit.is_stopped(),
            )
        });
        walked.ok().filter(|()| fit.broken < self.differences).map(|()| fit)
    }
}
