//! The reference, or a variant of it, taking an account's steps.

use super::account::AuditedAccount;
use super::store::Record;
use super::timeline::Step;
use crate::causes::{CauseSet, Explainer};
use crate::domain::{Event, InputError, Moment};
use crate::engine::{Account, Billed, BillingError, Options, Rated};
use crate::spec::{Catalog, Tariff};
use crate::systems::faults::UsageRewrite;

/// The reference as it would be if a set of causes held.
pub struct Rater<'c> {
    account: Account<'c>,
    rewrites: Vec<UsageRewrite>,
    tariff: Tariff<'c>,
    latest: Option<Moment>,
}

impl<'c> Rater<'c> {
    /// `catalog` is that of the set of causes's variant.
    pub fn new(
        explainer: &Explainer,
        cause_set: &CauseSet,
        catalog: &'c Catalog,
        audited: &AuditedAccount<'c>,
    ) -> Rater<'c> {
        Rater {
            account: Account::new(catalog, audited.history(), Options::default()),
            rewrites: cause_set.iter().filter_map(|&candidate| explainer.rewrite_of(candidate)).collect(),
            tariff: audited.signed,
            latest: None,
        }
    }

    /// A fault may make a request senseless. The system that has it would go on.
    pub fn request(&mut self, event: &Event) {
        self.latest = self.latest.max(Some(event.at));
        let _ = self.account.apply(event);
    }

    #[inline]
    pub fn rate(&mut self, mut at: Moment, record: &Record) -> Option<Rated<'c>> {
        let mut usage = record.usage;
        self.rewrites.iter().for_each(|rewrite| rewrite(self.tariff, &mut at, &mut usage));
        let at = *self.latest.insert(self.latest.map_or(at, |latest| latest.max(at)));
        let rated = self.account.rate(at, record.line, &usage, record.app).ok()?;
        self.tariff = rated.tariff;
        Some(rated)
    }
}

impl<'c> AuditedAccount<'c> {
    pub fn bill(&self, catalog: &Catalog, options: Options) -> Result<Billed, InputError> {
        let mut account = Account::new(catalog, self.history(), options);
        let failed = |error: BillingError| self.error(None, &error.cause);
        self.timeline.walk(|step| {
            match step {
                Step::Request(_, event) => account.apply(event).map_err(failed)?,
                // Those that cannot be rated have been reported.
                Step::Use(at, record, standing) if standing.is_real() => {
                    let _ = account.rate(at, record.line, &record.usage, record.app);
                }
                Step::Use(..) => {}
            }
            Ok::<_, InputError>(true)
        })?;
        account.finish().map_err(failed)
    }

    /// The reference's arithmetic for the record at this step.
    pub fn workings(&self, catalog: &Catalog, step_number: u64) -> Vec<String> {
        let mut account = Account::new(catalog, self.history(), Options::default());
        let (mut workings, mut numbers) = (Vec::new(), 0..);
        let _ = self.timeline.walk(|step| {
            let is_wanted = numbers.next() == Some(step_number);
            match step {
                Step::Request(_, event) => drop(account.apply(event)),
                Step::Use(_, _, standing) if !standing.is_real() => {}
                Step::Use(at, record, _) if is_wanted => {
                    workings = account.explain_rating(at, record.line, &record.usage, record.app);
                }
                Step::Use(at, record, _) => drop(account.rate(at, record.line, &record.usage, record.app)),
            }
            std::io::Result::Ok(!is_wanted)
        });
        workings
    }
}
