//! Seeded histories, aimed at the edges that the specs declare, and their shrinking.
//!
//! The generator knows kinds of rule, never a tariff, and it does not call the engine. It only
//! guesses how each request is decided, so a history may hold an event that cannot be billed.

mod account;
mod boundary_dates;
mod clock;
mod core_fields;
mod draft;
mod estimate;
mod moves;

mod payments;
mod plan_figures;
mod plan_pool;
mod random;
mod shapes;
mod shrink;
mod start;

#[cfg(test)]
mod tests;

use proptest::strategy::{NewTree, Strategy};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

pub use core_fields::{EVENTS as CORE_EVENTS, is_core};
pub use plan_pool::Limits;
pub use shapes::{Shapes, further_starts};
pub use shrink::{Shrinker, first_tariff};

use crate::domain::History;
use crate::spec::Catalog;

use moves::Meeting;
use plan_pool::PlanPool;
use random::Random;

/// No history spans more billing periods.
pub const MOST_MONTHS: u32 = 36;

/// One history in this many has a request made while something else is running.
const MEETING_EVERY: u64 = 3;
/// After so many draws of one case, its pair is given up.
const MEETING_ATTEMPTS: u64 = 10;

/// A proptest strategy for the histories within some limits.
pub struct Generator<'c> {
    pool: PlanPool<'c>,
    meetings: Vec<Meeting>,
}

impl<'c> Generator<'c> {
    /// `None` if the limits leave no plan.
    pub fn new(catalog: &'c Catalog, limits: Limits) -> Option<Self> {
        PlanPool::new(catalog, limits).map(|pool| Generator { meetings: Meeting::all(&pool), pool })
    }

    /// A pure function of its arguments. Another `attempt` gives an unrelated history.
    pub fn history(&self, seed: u64, case: u64, attempt: u64) -> History {
        let key = [seed, case, attempt, 0].map(u64::to_le_bytes);
        let rng = TestRng::from_seed(RngAlgorithm::ChaCha, key.as_flattened());
        // Only the generator's random source is used, so no setting can change a history.
        let mut runner =
            TestRunner::new_with_rng(Config { failure_persistence: None, ..Config::default() }, rng);
        // The pair goes by the number alone, so that no history depends on those before it.
        let turn = (case / MEETING_EVERY).wrapping_add(seed).checked_rem(self.meetings.len() as u64);
        let turn = turn.filter(|_| case.is_multiple_of(MEETING_EVERY) && attempt < MEETING_ATTEMPTS);
        let meeting = turn.map(|turn| self.meetings[turn as usize]);
        History { account: format!("A{case}"), ..self.draw(&mut runner, meeting) }
    }

    pub fn shrinker(&self, history: History) -> Shrinker<'c> {
        Shrinker::new(self.pool.catalog, self.pool.subjects().collect(), history)
    }

    /// Days on which a plan is likely to be open and priced.
    pub fn sample_days(tariff: crate::spec::Tariff<'_>) -> [crate::domain::Day; 2] {
        let era = boundary_dates::Era::of(tariff);
        [era.first, era.last]
    }

    fn draw(&self, runner: &mut TestRunner, meeting: Option<Meeting>) -> History {
        account::write(&self.pool, &Random::new(runner.new_rng()), meeting)
    }
}

impl<'c> Strategy for Generator<'c> {
    type Tree = Shrinker<'c>;
    type Value = History;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        Ok(self.shrinker(self.draw(runner, None)))
    }
}

impl std::fmt::Debug for Generator<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.pool.subjects()).finish()
    }
}
