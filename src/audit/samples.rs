//! The accounts that are kept for the search for causes: all that differ, and some that are right.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::BuildHasher;
use std::sync::{Mutex, PoisonError};

use foldhash::fast::FixedState;
use rayon::prelude::*;

use super::assessment::{Assessment, Depth};
use super::bills::{ADD_UP_WRONG_RECORDS, UNLESS_USAGE};
use super::inputs::AccountInputs;
use super::record_causes::RecordTrial;
use super::store::Records;
use super::{Audit, Work};
use crate::causes::{OutcomeTrial, RunCauses, Sample, Trial};
use crate::diff;
use crate::domain::{EventKind, LineKind, Money, NoticeKind};

/// How many accounts stand for a sort of difference, and how many sorts are explained.
const ACCOUNTS_IN_A_SAMPLE: usize = 8;
const MOST_SAMPLES: usize = 100;
/// Right accounts of each make-up that are kept, how many in all, and the most records that one may have.
const RIGHT_OF_A_KIND: usize = 12;
const MOST_RIGHT: usize = 400;
const MOST_RECORDS_OF_RIGHT: u64 = 20_000;

pub struct Kept<'s> {
    pub inputs: AccountInputs,
    pub records: Records<'s>,
}

/// What makes two accounts' differences alike: their terms, and which lines are too high or too low.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Likeness {
    is_of_records: bool,
    terms: String,
    lines: BTreeSet<(Option<LineKind>, bool, bool)>,
}

/// An account with differences.
pub struct Differing<'s> {
    pub kept: Kept<'s>,
    pub likenesses: Vec<Likeness>,
    /// By how much its totals are too high, where usage that was not given could explain that.
    pub excesses: Vec<Money>,
}

/// What could tell two causes apart: the plan, the kinds of event, and the kinds of line.
type MakeUp = (String, BTreeSet<EventKind>, BTreeSet<LineKind>, BTreeSet<NoticeKind>, bool);

/// For each make-up, the right accounts that come first by a hash of their names. The order in which
/// they are offered changes nothing.
#[derive(Default)]
pub struct RightAccounts<'s>(Mutex<BTreeMap<MakeUp, ByRank<'s>>>);

type ByRank<'s> = BTreeMap<(u64, String), Kept<'s>>;

fn rank(name: &str) -> (u64, String) {
    (FixedState::default().hash_one(name), name.to_owned())
}

impl Assessment<'_> {
    /// `None` if it is too large to keep.
    pub fn make_up(&self) -> Option<MakeUp> {
        let (history, documents) = (self.audited.history(), self.audited.documents());
        let events = history.events.iter().map(|event| event.action.kind()).collect();
        let lines = documents
            .bills
            .iter()
            .flat_map(|bill| bill.lines.iter().flatten())
            .filter_map(|line| line.kind)
            .collect();
        let notices = documents.notices.iter().flatten().map(|notice| notice.kind).collect();
        let make_up = (
            self.audited.signed.plan.id.clone(),
            events,
            lines,
            notices,
            history.cycle == Default::default(),
        );
        (self.audited.timeline.records.count() <= MOST_RECORDS_OF_RIGHT).then_some(make_up)
    }

    pub fn likenesses(&self) -> Vec<Likeness> {
        let likeness = |is_of_records, lines: BTreeSet<_>| {
            (!lines.is_empty()).then(|| Likeness {
                is_of_records,
                terms: self.audited.signed.terms.id.clone(),
                lines,
            })
        };
        let wrong = self.ratings.charged.iter().filter(|_| self.ratings.misrated.last().is_some());
        let of_records = wrong.map(|charged| (None, charged.excess.is_positive(), charged.excess.is_zero()));
        let findings = self.bills.iter().flat_map(|bills| &bills.findings);
        let of_bills =
            findings.filter(|it| it.check == diff::CHECK && it.pattern != Some(ADD_UP_WRONG_RECORDS));
        let of_bills = of_bills.map(|it| {
            (it.kind, it.difference.is_some_and(|off| off.amount.is_positive()), it.difference.is_none())
        });
        [likeness(true, of_records.collect()), likeness(false, of_bills.collect())]
            .into_iter()
            .flatten()
            .collect()
    }

    pub fn excesses(&self) -> Vec<Money> {
        let findings = self.bills.iter().flat_map(|bills| &bills.findings);
        findings
            .filter(|it| it.pattern == Some(UNLESS_USAGE))
            .filter_map(|it| Some(it.difference?.amount))
            .collect()
    }
}

impl<'s> RightAccounts<'s> {
    /// `keep` is called only if the account is wanted so far.
    pub fn offer(
        &self,
        make_up: MakeUp,
        name: &str,
        keep: impl FnOnce() -> std::io::Result<Kept<'s>>,
    ) -> std::io::Result<()> {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let (kept, rank) = (all.entry(make_up).or_default(), rank(name));
        if kept.len() < RIGHT_OF_A_KIND || kept.last_key_value().is_some_and(|(last, _)| rank < *last) {
            kept.insert(rank, keep()?);
            if kept.len() > RIGHT_OF_A_KIND {
                kept.pop_last();
            }
        }
        Ok(())
    }

    /// The first of each make-up, then the second, and so on.
    pub fn chosen(self) -> Vec<Kept<'s>> {
        let all = self.0.into_inner().unwrap_or_else(PoisonError::into_inner);
        let mut all = Vec::from_iter(all.into_values().flat_map(|kept| kept.into_iter().enumerate()));
        all.sort_by(|(a, (one, _)), (b, (other, _))| (a, one).cmp(&(b, other)));
        all.into_iter().take(MOST_RIGHT).map(|(_, (_, kept))| kept).collect()
    }
}

impl Audit<'_> {
    pub(super) fn settle_causes(&self, differing: &[Differing], right: &[Kept]) -> RunCauses {
        let mut groups = BTreeMap::<&Likeness, Vec<&Kept>>::new();
        for account in differing {
            account
                .likenesses
                .iter()
                .for_each(|likeness| groups.entry(likeness).or_default().push(&account.kept));
        }
        if groups.is_empty() {
            return RunCauses::default();
        }
        let mut groups = Vec::from_iter(groups);
        groups.sort_by_key(|(_, accounts)| std::cmp::Reverse(accounts.len()));
        groups.truncate(MOST_SAMPLES);
        let sampled: Vec<_> = groups
            .par_iter_mut()
            .map(|(likeness, accounts)| {
                accounts.sort_by_cached_key(|kept| rank(&kept.inputs.name));
                let first =
                    accounts.iter().take(ACCOUNTS_IN_A_SAMPLE).filter_map(|kept| self.assess_again(kept));
                (likeness.is_of_records, accounts.len() as u64, Vec::from_iter(first))
            })
            .collect();
        let right: Vec<Assessment> = right.par_iter().filter_map(|kept| self.assess_again(kept)).collect();
        let trials = Vec::from_iter(sampled.iter().map(|(is_of_records, _, accounts)| {
            Vec::from_iter(accounts.iter().filter_map(|account| self.trial(account, *is_of_records)))
        }));
        // An account whose records are wrong may have right bills, but those only add the records up.
        let right: Vec<_> = right
            .par_iter()
            .flat_map_iter(|account| [true, false].map(|it| self.trial(account, it)))
            .flatten_iter()
            .collect();
        let samples = sampled.iter().zip(&trials).map(|((_, accounts, _), trials)| Sample {
            trials: trials.iter().map(|trial| &**trial).collect(),
            accounts: *accounts,
        });
        let right = Vec::from_iter(right.iter().map(|trial| &**trial));
        self.explainer.settle(&Vec::from_iter(samples), &right, self.request.stop)
    }

    fn assess_again<'a>(&'a self, kept: &'a Kept<'a>) -> Option<Assessment<'a>> {
        self.assess(&kept.inputs, &kept.records, Depth::DiffOnly, &mut Work::default()).ok().flatten()
    }

    fn trial<'a>(&'a self, account: &'a Assessment<'a>, is_of_records: bool) -> Option<Box<dyn Trial + 'a>> {
        let Assessment { audited, ratings, bills, .. } = account;
        if is_of_records {
            return (ratings.compared > 0).then(|| Box::new(RecordTrial::new(self, audited, ratings)) as _);
        }
        let history = bills.as_ref()?.whole_history.as_ref()?;
        Some(Box::new(OutcomeTrial::new(&self.explainer, history, self.differences(audited, ratings))?))
    }
}
