//! Bills each scenario and holds the outcome against what it expects.

use std::borrow::Cow;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::thread;

use super::probe::Observed;
use super::{Mismatch, Scenario, ScenarioResult, Status, TestResult};
use crate::domain::{InputError, InputErrors, Money, Outcome};
use crate::engine::{self, Billed, BillingError, Options};
use crate::spec::Catalog;
use crate::systems::{Factory, FailureKind, Scope, System, closest_reference};

/// Each costs a whole timeout, so a system that hangs on everything is not asked for ever.
const MOST_TIMEOUTS: usize = 3;

pub struct Runner<'a> {
    pub catalog: &'a Catalog,
    pub factory: &'a Factory<'a>,
    pub scope: &'a Scope,
    pub jobs: usize,
    pub interrupted: &'a AtomicBool,
}

#[derive(Default)]
struct Shared {
    next: AtomicUsize,
    timeouts: AtomicUsize,
}

impl Runner<'_> {
    /// Fails only if the system would not start. `tick` is called after each scenario.
    pub fn run(&self, scenarios: &[Scenario], tick: &(dyn Fn() + Sync)) -> Result<TestResult, InputError> {
        let shared = Shared::default();
        let work = || {
            let mut system = self.factory.start()?;
            let mut done = Vec::new();
            loop {
                let index = shared.next.fetch_add(1, Ordering::Relaxed);
                let Some(scenario) = scenarios.get(index) else { return Ok(done) };
                done.push((index, self.judge(scenario, system.as_mut(), &shared)?));
                tick();
            }
        };
        let parts: Result<Vec<Vec<_>>, InputError> = thread::scope(|threads| {
            let workers: Vec<_> = (0..self.jobs.min(scenarios.len())).map(|_| threads.spawn(work)).collect();
            workers
                .into_iter()
                .map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
                .collect()
        });
        let mut results = parts?.concat();
        results.sort_by_key(|(index, _)| *index);
        let results = results.into_iter().map(|(_, result)| result).collect();
        let events = scenarios.iter().flat_map(|scenario| &scenario.history.events);
        let plans = events.filter_map(|event| event.action.new_plan());
        let terms = plans.filter_map(|plan| Some(self.catalog.plan(plan).ok()?.terms.id.clone())).collect();
        let is_illustrative = self.catalog.is_illustrative_for(&Default::default(), &terms);
        Ok(TestResult::new(self.factory.name(), is_illustrative, results))
    }

    fn judge(
        &self,
        scenario: &Scenario,
        system: &mut dyn System,
        shared: &Shared,
    ) -> Result<ScenarioResult, InputError> {
        let interrupted = || scenario.unchecked(Status::Error, "the run was interrupted");
        if self.interrupted.load(Ordering::Relaxed) {
            return Ok(interrupted());
        }
        if let Some(reason) = self.reason_to_skip(scenario, shared) {
            return Ok(scenario.unchecked(Status::Skipped, reason));
        }
        let catalog = match scenario.catalog(self.catalog) {
            Ok(catalog) => catalog,
            Err(errors) => return Ok(scenario.unchecked(Status::Error, errors)),
        };
        let is_reference = self.factory.is_reference();
        let reference = match engine::bill(&catalog, &scenario.history, Options::default()) {
            Ok(billed) if is_reference => return Ok(scenario.against_reference(&billed, self.scope)),
            Ok(billed) => Some(billed),
            // Another system has prices of its own.
            Err(error) if error.missing_price.is_some() && !is_reference && scenario.covers.is_empty() => {
                None
            }
            Err(error) => return Ok(scenario.unbillable(&error)),
        };
        if reference
            .as_ref()
            .and_then(|billed| self.scope.unwanted_refusal(&scenario.history, &billed.outcome))
            .is_some()
        {
            return Ok(scenario.unchecked(Status::Skipped, "refusals are out of scope"));
        }
        match system.bill(&scenario.history) {
            Ok(outcome) => Ok(self.against_system(scenario, &outcome, reference.as_ref())),
            Err(failure) if failure.kind == FailureKind::WouldNotStart => Err(InputError::new(failure)),
            Err(failure) if failure.kind == FailureKind::Interrupted => Ok(interrupted()),
            Err(failure) => {
                shared
                    .timeouts
                    .fetch_add(usize::from(failure.kind == FailureKind::Timeout), Ordering::Relaxed);
                Ok(scenario.unchecked(Status::Fail, failure))
            }
        }
    }

    fn reason_to_skip(&self, scenario: &Scenario, shared: &Shared) -> Option<String> {
        if shared.timeouts.load(Ordering::Relaxed) >= MOST_TIMEOUTS {
            return Some(format!("the system had timed out {MOST_TIMEOUTS} times"));
        }
        if !self.factory.is_reference() && (!scenario.readings.is_empty() || scenario.prices.is_some()) {
            return Some("its own readings or prices cannot be sent to a system".to_owned());
        }
        self.scope.excludes(&scenario.history)
    }

    fn against_system(
        &self,
        scenario: &Scenario,
        outcome: &Outcome,
        reference: Option<&Billed>,
    ) -> ScenarioResult {
        let observe = |outcome| Observed {
            outcome,
            cycle: scenario.history.cycle,
            scope: self.scope,
            is_reference: false,
        };
        // A scenario states one of the operator's permitted choices; the system may take another.
        let settings = self.scope.diff_settings(Money::ZERO, scenario.history.cycle);
        let chosen = reference
            .filter(|billed| billed.choice_count > 0)
            .and_then(|_| closest_reference(self.catalog, &scenario.history, outcome, &settings).ok());
        let mut scenario = Cow::Borrowed(scenario);
        if let (Some(stated), Some((chosen, _))) = (reference, &chosen) {
            for expectation in &mut scenario.to_mut().expectations {
                if observe(&stated.outcome).read(&expectation.probe).as_ref() == Ok(&expectation.value)
                    && let Ok(value) = observe(&chosen.outcome).read(&expectation.probe)
                {
                    expectation.value = value;
                }
            }
        }
        scenario.compare(&observe(outcome), reference)
    }
}

impl Scenario {
    /// The catalog with this scenario's own readings and prices.
    pub fn catalog<'a>(&self, base: &'a Catalog) -> Result<Cow<'a, Catalog>, InputErrors> {
        let mut catalog = Cow::Borrowed(base);
        if !self.readings.is_empty() {
            catalog = Cow::Owned(catalog.with_readings(&self.readings)?);
        }
        if let Some(prices) = &self.prices {
            catalog = Cow::Owned(catalog.with_prices_over(&self.file, prices)?);
        }
        Ok(catalog)
    }

    /// Whether the reference gives the expected outcome under these specs, whichever rules it cites.
    pub fn holds_under(&self, specs: &Catalog) -> bool {
        let Ok(catalog) = self.catalog(specs) else { return false };
        engine::bill(&catalog, &self.history, Options::default()).is_ok_and(|Billed { outcome, .. }| {
            let (cycle, scope) = (self.history.cycle, &Scope::everything());
            self.compare(&Observed { outcome: &outcome, cycle, scope, is_reference: true }, None)
                .mismatches
                .is_empty()
        })
    }

    pub(super) fn against_reference(&self, billed: &Billed, scope: &Scope) -> ScenarioResult {
        self.compare(
            &Observed { outcome: &billed.outcome, cycle: self.history.cycle, scope, is_reference: true },
            Some(billed),
        )
    }

    fn compare(&self, observed: &Observed, reference: Option<&Billed>) -> ScenarioResult {
        let mut result = self.result(Status::Pass);
        for expectation in &self.expectations {
            match observed.read(&expectation.probe) {
                Ok(actual) => {
                    result.compared += 1;
                    if actual != expectation.value {
                        let (what, expected) = (expectation.probe.to_string(), expectation.value.clone());
                        result.mismatches.push(Mismatch { line: expectation.line, what, expected, actual });
                    }
                }
                Err(omission) => drop(result.not_compared.insert(omission)),
            }
        }
        let word = |is_cited| if is_cited { "cited by the reference" } else { "not cited" }.to_owned();
        let listed =
            self.covers.iter().map(|rule| (rule, true)).chain(self.idle.iter().map(|rule| (rule, false)));
        for (&(rule, line), is_due) in listed {
            if reference.is_some_and(|billed| (billed.coverage.count(rule) > 0) != is_due) {
                let (expected, actual) = (word(is_due), word(!is_due));
                result.mismatches.push(Mismatch { line, what: format!("rule {rule}"), expected, actual });
            }
        }
        if !result.mismatches.is_empty() {
            result.status = Status::Fail;
        } else if result.compared == 0 {
            result.status = Status::Skipped;
            result.message = Some("nothing that it expects could be compared".to_owned());
        }
        result
    }

    fn unbillable(&self, error: &BillingError) -> ScenarioResult {
        let line = error.event.and_then(|index| self.event_lines.get(index).copied());
        ScenarioResult { line: line.unwrap_or(self.line), ..self.unchecked(Status::Error, &error.cause) }
    }

    fn unchecked(&self, status: Status, message: impl ToString) -> ScenarioResult {
        ScenarioResult { message: Some(message.to_string()), ..self.result(status) }
    }

    fn result(&self, status: Status) -> ScenarioResult {
        ScenarioResult {
            name: self.name.clone(),
            file: self.file.clone(),
            line: self.line,
            status,
            message: None,
            compared: 0,
            mismatches: Vec::new(),
            not_compared: Default::default(),
        }
    }
}
