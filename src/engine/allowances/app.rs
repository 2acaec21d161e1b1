//! Whether a plan offers a free app.

use crate::engine::state::Subscription;
use crate::spec::FreeApp;

pub fn app_offer<'c>(sub: &Subscription<'c>, line: usize) -> Option<&'c FreeApp> {
    sub.terms().free_app.as_ref().filter(|rules| rules.plans.contains(&sub.tariff_of(line).plan.id))
}
