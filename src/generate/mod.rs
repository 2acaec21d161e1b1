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

pub use core_fields::is_core;
pub use plan_pool::Limits;
pub use shapes::{Shapes, further_starts};
pub use shrink::{Shrinker, first_tariff};

use crate::domain::History;
use crate::spec::Catalog;

use plan_pool::PlanPool;
use random::Random;

/// No history spans more billing periods.
pub const MOST_MONTHS: u32 = 36;

/// A proptest strategy for the histories within some limits.
pub struct Generator<'c> {
    pool: PlanPool<'c>,
}

impl<'c> Generator<'c> {
    /// `None` if the limits leave no plan.
    pub fn new(catalog: &'c Catalog, limits: Limits) -> Option<Self> {
        PlanPool::new(catalog, limits).map(|pool| Generator { pool })
    }

    /// A pure function of its arguments. Another `attempt` gives an unrelated history.
    pub fn history(&self, seed: u64, case: u64, attempt: u64) -> History {
        let key = [seed, case, attempt, 0].map(u64::to_le_bytes);
        let rng = TestRng::from_seed(RngAlgorithm::ChaCha, key.as_flattened());
        // Only the generator's random source is used, so no setting can change a history.
        let mut runner =
            TestRunner::new_with_rng(Config { failure_persistence: None, ..Config::default() }, rng);
        History { account: format!("A{case}"), ..self.draw(&mut runner) }
    }

    pub fn shrinker(&self, history: History) -> Shrinker<'c> {
        Shrinker::new(self.pool.catalog, self.pool.subjects().collect(), history)
    }

    /// Days on which a plan is likely to be open and priced.
    pub fn sample_days(tariff: crate::spec::Tariff<'_>) -> [crate::domain::Day; 2] {
        let era = boundary_dates::Era::of(tariff);
        [era.first, era.last]
    }

    fn draw(&self, runner: &mut TestRunner) -> History {
        account::write(&self.pool, &Random::new(runner.new_rng()))
    }
}

impl<'c> Strategy for Generator<'c> {
    type Tree = Shrinker<'c>;
    type Value = History;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        Ok(self.shrinker(self.draw(runner)))
    }
}

impl std::fmt::Debug for Generator<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.pool.subjects()).finish()
    }
}
