//! Looks for the readings and known faults under which an account's records are rated as exported.

use std::io;

use super::Audit;
use super::account::Subject;
use super::rater::Rater;
use super::records::Ratings;
use super::timeline::{Standing, Step};
use crate::causes::{Fit, Reach, Theory};

/// A theory is judged on this many steps from the first difference on.
const STEPS_TRIED: u64 = 20_000;

/// The best theory, and how many of the differences that were tried it leaves unexplained.
#[derive(Default)]
pub struct Diagnosis {
    pub theory: Vec<usize>,
    pub unexplained: u64,
}

struct Trials<'a> {
    audit: &'a Audit<'a>,
    subject: &'a Subject<'a>,
    ratings: &'a Ratings,
    last_difference: u64,
    end: u64,
    differences: usize,
}

impl Audit<'_> {
    pub(super) fn diagnose(&self, subject: &Subject, ratings: &Ratings) -> Diagnosis {
        let Some((first, last)) = ratings.misrated.first().zip(ratings.misrated.last()) else {
            return Diagnosis::default();
        };
        let end = first + STEPS_TRIED;
        let last_difference = last.min(end);
        let differences = (first..=last_difference).filter(|&number| ratings.misrated.has(number)).count();
        let trials = Trials { audit: self, subject, ratings, last_difference, end, differences };
        let Some(plain) = trials.fit(&[]) else { return Diagnosis::default() };
        let suspects = self.explainer.suspects(subject.timeline.history, Reach::Records);
        let theory = self.explainer.search(&suspects, plain, |theory| trials.fit(theory));
        let fit = if theory.is_empty() { plain } else { trials.fit(&theory).unwrap_or(plain) };
        Diagnosis { theory, unexplained: fit.left as u64 }
    }
}

impl Trials<'_> {
    /// `None` as soon as the theory has broken more than it could mend.
    fn fit(&self, theory: &Theory) -> Option<Fit> {
        let variant = self.audit.explainer.variant(theory);
        let mut rater = Rater::new(&self.audit.explainer, theory, &variant.catalog, self.subject);
        let (leeway, mut fit, mut number) = (self.audit.leeway(), Fit::default(), 0);
        let walked = self.subject.timeline.walk(|step| {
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
