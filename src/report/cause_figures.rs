//! How often an audit of a planted fault's export states the right cause, and how often a wrong one.

use serde::Serialize;

use crate::audit::CauseTrial;

#[derive(Serialize)]
pub struct CauseFigures {
    /// Of each export.
    pub accounts: u64,
    /// The faults that showed in their export, those of them that were named, and those for which
    /// another reading or fault was stated as a fact.
    pub shown: usize,
    pub named: usize,
    pub wrongly_named: usize,
    pub faults: Vec<CauseTrial>,
}

impl CauseFigures {
    pub fn of(accounts: u64, faults: Vec<CauseTrial>) -> CauseFigures {
        let count = |is: fn(&CauseTrial) -> bool| faults.iter().filter(|trial| is(trial)).count();
        let (shown, named) =
            (count(|trial| trial.accounts > 0), count(|trial| trial.is_named || trial.is_like_a_reading));
        CauseFigures {
            accounts,
            shown,
            named,
            wrongly_named: count(|trial| !trial.wrong_causes.is_empty()),
            faults,
        }
    }

    pub fn text(&self) -> String {
        let CauseFigures { accounts, shown, named, wrongly_named, faults } = self;
        let wrong = faults.iter().filter(|trial| !trial.wrong_causes.is_empty());
        let each = wrong
            .map(|trial| format!("  {} was put down to {}\n", trial.fault, trial.wrong_causes.join(", ")));
        format!(
            "Audited as exports of {accounts} accounts, {shown} faults show in the bills. The fault is named for \
            {named}, and a wrong cause is stated as fact for {wrongly_named}.\n{}",
            String::from_iter(each)
        )
    }
}
