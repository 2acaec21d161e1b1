//! The plans and lines that the parts of an opening name, or leave to their default.

use crate::engine::error::{Billing, BillingError};
use crate::engine::state::{AccountState, Subscription};
use crate::spec::Tariff;

pub fn plan_or_own<'c>(
    account: &AccountState<'c>,
    sub: &Subscription<'c>,
    id: &Option<String>,
) -> Billing<Tariff<'c>> {
    id.as_deref().map_or(Ok(sub.tariff), |id| account.plan_in_market(id))
}

pub fn line_or_holder(sub: &mut Subscription<'_>, id: &Option<String>) -> Billing<usize> {
    sub.known_line(id.as_deref())
}

/// For a part that has no meaning under a plan's terms.
pub fn not_under(tariff: Tariff<'_>, what: &str) -> BillingError {
    BillingError::senseless(format!(
        "the opening has {what}, which the terms of `{}` do not know",
        tariff.plan.id
    ))
}
