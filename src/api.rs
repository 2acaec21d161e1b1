//! The public Rust API. Histories and outcomes cross it in their documented text formats.

use std::fmt;
use std::path::PathBuf;

use proptest::strategy::ValueTree;

use crate::causes::Explainer;
use crate::check::{Check, Checked, Judges};
use crate::domain::{self, Cycle, InputErrors};
use crate::engine::{self, Options};
use crate::generate::Shapes;
use crate::import;
use crate::invariants::{Evidence, Tally};
use crate::report;
use crate::spec::{Catalog, Sources};
use crate::systems::Scope;
use crate::verify::{Cases, LeftOut};

/// What a [`Checker`] uses besides the built-in terms. The fields are the command line's flags.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// A folder of specs that add to or replace the built-in ones.
    pub specs: Option<PathBuf>,
    /// A price list. Without one the prices are illustrative.
    pub prices: Option<PathBuf>,
    /// Readings, each as `ID=NAME`.
    pub readings: Vec<String>,
    /// Generated accounts may have any cycle day.
    pub cycles: bool,
    /// Generated accounts may have several subscriptions.
    pub several_subscriptions: bool,
    /// Generated histories may have an `opening`, `carried_out` requests and `from`.
    pub openings: bool,
}

/// Terms, prices and readings, ready to bill with and to check against.
pub struct Checker {
    catalog: Catalog,
    explainer: Explainer,
    scope: Scope,
}

/// What one account did. It displays as one line of JSON.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct History(domain::History);

/// Something that the terms do not allow. The fields are those of a finding in `result.json`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    pub check: String,
    pub rule: Option<String>,
    pub period: Option<String>,
    pub expected: Option<String>,
    pub actual: Option<String>,
    pub cause: Option<String>,
    pub message: String,
}

/// Why something could not be checked.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

fn error(cause: impl fmt::Display) -> Error {
    Error(cause.to_string())
}

impl Checker {
    pub fn new(settings: &Settings) -> Result<Checker, Error> {
        let Settings { specs, prices, readings, cycles, several_subscriptions, openings } = settings.clone();
        let shapes =
            Shapes { cycles: Cycle::all().filter(|_| cycles).collect(), several_subscriptions, openings };
        let catalog =
            Catalog::load(&Sources { specs: Vec::from_iter(specs), prices, readings }).map_err(error)?;
        Ok(Checker {
            explainer: Explainer::new(&catalog),
            catalog,
            scope: Scope { shapes, ..Scope::default() },
        })
    }

    /// Reads one history from YAML or JSON.
    pub fn history(&self, text: &str) -> Result<History, Error> {
        match <[_; 1]>::try_from(import::histories(&self.catalog, "history", text).map_err(error)?) {
            Ok([only]) => Ok(History(only.history)),
            Err(all) => Err(error(format!("the text holds {} histories, not one", all.len()))),
        }
    }

    /// The first histories that `tariffcheck generate` writes for this seed and these settings.
    pub fn generate(&self, seed: u64, count: u64) -> Result<Vec<History>, Error> {
        let cases = self.cases(seed).map_err(error)?;
        let draw = |number| cases.draw(number, &mut LeftOut::default()).map(|case| History(case.history));
        (1..=count).map(draw).collect::<Result<_, _>>().map_err(error)
    }

    /// The reference's outcome, as one line of JSON.
    pub fn bill(&self, history: &History) -> Result<String, Error> {
        let options = Options { passes_over: true, ..Options::default() };
        let billed = engine::bill(&self.catalog, &history.0, options).map_err(error)?;
        report::json_line(&billed.outcome).map_err(error)
    }

    /// Holds a system's outcome, in JSON, against the reference and the invariants.
    pub fn check(&self, history: &History, outcome: &str) -> Result<Vec<Finding>, Error> {
        let (catalog, history) = (&self.catalog, &history.0);
        let signed = catalog.plan(history.signed_plan().unwrap_or_default()).map_err(error)?;
        let actual = import::outcome_line("outcome", outcome, &signed.market.zone).map_err(error)?;
        let expected = engine::bill(catalog, history, Options::default()).map_err(error)?;
        let check = Check { catalog, evidence: Evidence::default() };
        let judges =
            Judges { expected: Some(&expected), invariants: Some(&mut Tally::default()), rerun: None };
        let Checked { comparison, breaches } = check.run(history, &actual, judges);
        let comparison = comparison.filter(|comparison| comparison.compared.total() > 0);
        let mut findings = comparison.ok_or_else(|| error("the outcome holds nothing to compare"))?.findings;
        findings.extend(breaches);
        if !findings.is_empty() {
            self.explainer.name_causes(history, &actual, &check.diff_settings(history), &mut findings);
        }
        Ok(findings.into_iter().map(published).collect())
    }

    /// A small history like this one that can be billed and on which `fails` still holds.
    pub fn shrink(
        &self,
        history: &History,
        mut fails: impl FnMut(&History) -> bool,
    ) -> Result<History, Error> {
        let cases = self.cases(0).map_err(error)?;
        let (mut tree, mut smallest) = (cases.shrinker(history.0.clone()), history.clone());
        let mut has_candidate = tree.simplify();
        while has_candidate {
            let candidate = History(tree.current());
            if engine::bill(&self.catalog, &candidate.0, Options::default()).is_ok() && fails(&candidate) {
                smallest = candidate;
                has_candidate = tree.simplify();
            } else {
                has_candidate = tree.complicate();
            }
        }
        Ok(smallest)
    }

    fn cases(&self, seed: u64) -> Result<Cases<'_>, InputErrors> {
        Cases::new(&self.catalog, &self.scope, seed)
    }
}

impl History {
    pub fn event_count(&self) -> usize {
        self.0.events.len()
    }
}

impl fmt::Display for History {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(report::json_line(&self.0).map_err(|_| fmt::Error)?.trim_end())
    }
}

fn published(finding: domain::Finding) -> Finding {
    let domain::Finding { check, rule, period, expected, actual, cause, message, .. } = finding;
    let (rule, period) = (rule.map(|rule| rule.to_string()), period.map(|period| period.to_string()));
    Finding { check, rule, period, expected, actual, cause, message }
}

#[cfg(test)]
mod tests {
    use super::{Checker, Settings};

    #[test]
    fn a_generated_history_reads_back_and_shrinks_to_what_matters() {
        let checker = Checker::new(&Settings::default()).unwrap();
        let has_exit_fee = |history: &_| checker.bill(history).unwrap().contains("exit-fee");
        let history = checker.generate(1, 200).unwrap().into_iter().find(has_exit_fee).unwrap();
        assert_eq!(checker.history(&history.to_string()).unwrap(), history);
        let small = checker.shrink(&history, has_exit_fee).unwrap();
        assert!(has_exit_fee(&small) && small.event_count() <= 3, "{small}");
        assert!(checker.check(&small, "nonsense").is_err());
    }
}
