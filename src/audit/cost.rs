//! Whether an export's cost is the reference's, given that exports round.

use rust_decimal::Decimal;

use crate::domain::{Day, Moment, Money};
use crate::engine::Rated;

const CENT_PLACES: u32 = 2;
/// From this place on, the direction of rounding is not worth a dispute.
const FINE_PLACES: u32 = 4;

#[derive(Clone, Copy, Debug)]
pub struct Leeway {
    pub tolerance: Money,
    /// Whether the export gives net costs, to which the mapping adds VAT.
    pub is_net: bool,
}

impl Leeway {
    /// The exact cost agrees, and so does that cost rounded to the nearest at the last place that the
    /// export uses, with or without the set-up fee rounded apart. Rounding every record up to a cent
    /// does not: over a month it is real money.
    #[inline]
    pub fn admits(&self, rated: &Rated, at: Moment, actual: Money) -> bool {
        actual.equals(rated.cost) || self.admits_inexact(rated, at.day(), actual)
    }

    fn admits_inexact(&self, rated: &Rated, day: Day, actual: Money) -> bool {
        let vat = rated.tariff.market.vat_on(day).filter(|_| self.is_net);
        let gross = Decimal::ONE + vat.map_or(Decimal::ZERO, |percent| percent.0 / Decimal::ONE_HUNDRED);
        let [cost, setup, written] = [rated.cost, rated.setup, actual].map(|amount| amount.decimal() / gross);
        (actual - rated.cost).abs() <= self.tolerance || is_rounding_of(written, cost, setup)
    }
}

fn is_rounding_of(written: Decimal, cost: Decimal, setup: Decimal) -> bool {
    let places = written.normalize().scale().max(CENT_PLACES);
    let step = |places: u32| Decimal::new(1, places);
    let is_nearest = |value: Decimal, exact: Decimal| (value - exact).abs() * Decimal::TWO <= step(places);
    (written - cost).abs() < step(places.max(FINE_PLACES))
        || is_nearest(written, cost)
        || is_nearest(written - setup.round_dp(places), cost - setup)
}

#[cfg(test)]
mod tests {
    use super::is_rounding_of;

    fn admits(written: &str, cost: &str, setup: &str) -> bool {
        is_rounding_of(written.parse().unwrap(), cost.parse().unwrap(), setup.parse().unwrap())
    }

    #[test]
    fn a_cost_may_be_rounded_to_the_places_that_the_export_uses() {
        for written in ["0.01", "0.0100", "0.0098", "0.0097", "0.009766"] {
            assert!(admits(written, "0.009765625", "0"), "{written}");
        }
        assert!(admits("0.12", "0.125", "0") && admits("0.13", "0.125", "0"));
        assert!(admits("0.16", "0.1676", "0.0332"), "0.03 + 0.13");
    }

    #[test]
    fn nothing_coarser_passes_for_rounding() {
        for (written, cost) in
            [("0.01", "0.004"), ("2.24", "2.23"), ("2.2", "2.23"), ("2", "2.23"), ("2.2301", "2.23")]
        {
            assert!(!admits(written, cost, "0"), "{written}");
        }
        assert!(!admits("0", "0.009765625", "0"));
    }
}
