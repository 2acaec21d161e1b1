//! The passes over the accounts: fees, differences, causes, and the report of those that differ.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::account_key::is_left;
use super::assessment::Depth;
use super::documents::CycleBasis;
use super::indexation::{Rises, SeenFee};
use super::inputs::{AccountInputs, InputsByAccount};
use super::intake::Intake;
use super::samples::{Differing, Kept, RightAccounts};
use super::store::{PARTITIONS, Records, Store};
use super::{Audit, Request, Work};
use crate::causes::{Explainer, RunCauses};
use crate::diff;
use crate::domain::{Cycle, InputError, InputErrors};
use crate::results::{Collector, Limits, Pipeline, Run, RunStats};
use crate::spec::RuleKind;

/// Totals that are too high by this many different amounts are not one fault.
const AMOUNTS_THAT_SHOW_USAGE: usize = 3;

pub fn run(request: &Request) -> Result<Run, InputErrors> {
    let store = Store::new(request.memory_bytes, rayon::current_num_threads());
    let mut intake = Intake::new(request);
    let evidence = intake.read_all(&store)?;
    let shows_cycle = |it: &AccountInputs| {
        it.documents.cycle_basis == CycleBasis::Shown && it.documents.cycle != Cycle::CALENDAR
    };
    let has_unstated_cycles = intake.all().any(shows_cycle);
    let Intake { market, stats, inputs, handovers, bytes, net_files, accounts, .. } = intake;
    let as_listed = Audit {
        request,
        catalog: request.catalog,
        market,
        evidence: &evidence,
        net_files: &net_files,
        has_unstated_cycles,
        totals_hold_unseen_usage: false,
        rises: Rises::default(),
        explainer: Explainer::new(request.catalog),
        causes: RunCauses::default(),
        findings: Collector::default(),
    };
    let (rises, catalog) = Rises::of(request.catalog, as_listed.all_fees_seen(&store, &accounts)?);
    let mut audit = Audit { catalog: &catalog, rises, explainer: Explainer::new(&catalog), ..as_listed };

    let (mut work, right) = (Work { stats, ..Work::default() }, RightAccounts::default());
    let first_pass = accounts.into_par_iter().enumerate().with_max_len(1).map(|(partition, accounts)| {
        let judged = audit.partition(&store, partition, accounts, &right);
        (request.progress)(bytes / PARTITIONS as u64);
        judged
    });
    let mut differing = Vec::new();
    for (part, accounts) in first_error(first_pass.collect())? {
        work.merge(part);
        differing.extend(accounts);
    }
    let excesses = BTreeSet::from_iter(differing.iter().flat_map(|account| &account.excesses));
    audit.totals_hold_unseen_usage = excesses.len() >= AMOUNTS_THAT_SHOW_USAGE;
    audit.causes = audit.settle_causes(&differing, &right.chosen());
    let second_pass = differing.par_chunks(64).map(|accounts| {
        let mut work = Work::default();
        for Differing { kept, .. } in accounts.iter().take_while(|_| !request.is_stopped()) {
            let assessment = audit.assess(&kept.inputs, &kept.records, Depth::All, &mut work)?;
            assessment.into_iter().try_for_each(|assessment| audit.report(assessment, &mut work))?;
        }
        Ok(work)
    });
    first_error(second_pass.collect())?.into_iter().for_each(|part| work.merge(part));

    let mut run = Run::new(Pipeline::Audit, request.catalog, audit.summed_up(work), audit.findings);
    (run.inputs, run.shard, run.handovers) = (inputs, request.shard, handovers);
    Ok(run)
}

/// The error is the same one however the threads ran.
fn first_error<T>(results: Vec<Result<T, InputError>>) -> Result<Vec<T>, InputError> {
    match results.iter().filter_map(|result| result.as_ref().err()).min() {
        Some(first) => Err(first.clone()),
        None => Ok(results.into_iter().flatten().collect()),
    }
}

impl Audit<'_> {
    /// The monthly fees on the bills of all accounts whose plans can be indexed, those of other shards
    /// too. A bare total shows its fee only beside its usage, which only the account's own shard has.
    fn all_fees_seen(&self, store: &Store, accounts: &[InputsByAccount]) -> Result<Vec<SeenFee>, InputError> {
        let can_rise = |inputs: &AccountInputs| {
            let named = inputs.plans().filter_map(|plan| self.catalog.plan(plan).ok());
            inputs.documents.count > 0
                && named.chain(self.request.plan).any(|plan| plan.terms.indexation.is_some())
        };
        let needs_usage = |inputs: &AccountInputs| {
            !self.request.usage.is_empty() && inputs.documents.bills.iter().any(|bill| bill.lines.is_none())
        };
        let of_partition = |(partition, accounts): (usize, &InputsByAccount)| {
            let mut seen = Vec::new();
            let mut look = |inputs: &AccountInputs, records: &Records| {
                if !self.request.is_stopped()
                    && let Ok(Ok(audited)) = self.prepare(inputs, records, None)
                {
                    seen.extend(self.fees_seen(&audited));
                }
            };
            let (waiting, ready): (Vec<_>, Vec<_>) =
                accounts.values().filter(|it| can_rise(it)).partition(|it| needs_usage(it));
            ready.into_iter().for_each(|inputs| look(inputs, &Records::none(store)));
            if !waiting.is_empty() {
                store.preview(partition, |key, records| {
                    accounts
                        .get(key)
                        .filter(|it| can_rise(it) && needs_usage(it))
                        .into_iter()
                        .for_each(|inputs| look(inputs, records));
                    Ok::<_, InputError>(())
                })?;
            }
            Ok(seen)
        };
        Ok(first_error(accounts.par_iter().enumerate().map(of_partition).collect())?.concat())
    }

    /// Reports the accounts that are right, and keeps those that differ until the causes are known.
    fn partition<'s>(
        &self,
        store: &'s Store,
        partition: usize,
        mut accounts: InputsByAccount,
        right: &RightAccounts<'s>,
    ) -> Result<(Work, Vec<Differing<'s>>), InputError> {
        let (mut work, mut differing) = (Work::default(), Vec::new());
        accounts.retain(|key, _| !is_left(self.request.shard, key, &mut BTreeSet::new()));
        let mut judge = |inputs: AccountInputs, records: &Records| -> Result<(), InputError> {
            if self.request.is_stopped() {
                return Ok(());
            }
            let stats = &mut work.stats;
            (stats.histories, stats.records) = (stats.histories + 1, stats.records + records.count());
            stats.accounting.accounts.given += 1;
            stats.accounting.bills.given += inputs.documents.count;
            stats.accounting.billed.given.merge(&inputs.documents.total);
            let Some(assessment) = self.assess(&inputs, records, Depth::AllIfRight, &mut work)? else {
                return Ok(());
            };
            if assessment.is_clean() {
                let (make_up, name) = (assessment.make_up(), inputs.name.clone());
                self.report(assessment, &mut work)?;
                let keep = || Ok(Kept { inputs, records: records.kept(store)? });
                return Ok(make_up.map_or(Ok(()), |make_up| right.offer(make_up, &name, keep))?);
            }
            let (likenesses, excesses) = (assessment.likenesses(), assessment.excesses());
            drop(assessment);
            differing.push(Differing {
                kept: Kept { inputs, records: records.kept(store)? },
                likenesses,
                excesses,
            });
            Ok(())
        };
        store.drain(partition, |key, records| {
            let name = || records.spelling.as_deref().unwrap_or(key).to_owned();
            judge(accounts.remove(key).unwrap_or_else(|| AccountInputs::named(name())), records)
        })?;
        accounts.into_values().try_for_each(|inputs| judge(inputs, &Records::none(store)))?;
        Ok((work, differing))
    }

    fn summed_up(&self, Work { mut stats, tally, has_seen_notices, .. }: Work) -> RunStats {
        stats.exercised(diff::CHECK, diff::DESCRIPTION, stats.compared.count());
        for (invariant, times) in tally
            .iter()
            .filter(|(invariant, _)| !invariant.is_relation())
            .filter(|&(invariant, times)| times > 0 || invariant.has_subject_in(self.catalog))
        {
            stats.exercised(invariant.name, invariant.description, times);
        }
        tally.skipped().for_each(|(what, bills)| stats.did_not_compare(what, bills));
        if !has_seen_notices {
            // The reference sent them, but that says nothing about the system.
            let notices = self.catalog.rules().filter(|rule| rule.kind == RuleKind::Notice);
            notices.for_each(|rule| stats.coverage.forget(rule.id));
        }
        stats.limits = Limits::same(self.request.limits(stats.compared.decisions > 0, has_seen_notices));
        stats.causes.extend(self.explainer.descriptions());
        for (cause, standing) in self.causes.stated(&self.explainer) {
            if let Some(support) = stats.support.get_mut(cause) {
                support.rivals = standing.rivals(&self.explainer);
                (support.alike, support.contradicted) =
                    (standing.alike.max(support.explained), standing.contradicted);
            }
        }
        stats.assumptions.extend(self.evidence.inferences());
        stats.inferred.extend(self.rises.inferred.iter().map(|(_, words)| words.clone()));
        if !self.request.subscriptions.is_empty() && self.request.changes.is_empty() {
            stats.assumptions.insert("No log of plan changes was given, so each subscription is taken to have had its present plan. Give one with --changes.".to_owned());
        }
        if let Some(what) = stats.accounting.imbalance().filter(|_| !self.request.is_stopped()) {
            stats.stopped =
                Some(format!("the {what} that were judged do not add up to those given, which is a bug"));
        }
        stats
    }
}
