//! Sums of money, kept apart by currency.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::domain::{Currency, Money};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Amounts(pub BTreeMap<Currency, Money>);

impl Amounts {
    pub fn add(&mut self, currency: Currency, amount: Money) {
        *self.0.entry(currency).or_default() += amount;
    }

    pub fn merge(&mut self, other: &Amounts) {
        for (&currency, &amount) in &other.0 {
            self.add(currency, amount);
        }
    }

    pub fn get(&self, currency: Currency) -> Money {
        self.0.get(&currency).copied().unwrap_or_default()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

/// `12.00 EUR + 3.50 HRK`, or `0.00`.
impl fmt::Display for Amounts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let each: Vec<String> =
            self.0.iter().map(|(currency, amount)| format!("{amount} {currency}")).collect();
        f.write_str(&if each.is_empty() { Money::ZERO.to_string() } else { each.join(" + ") })
    }
}

/// Some findings and their money. Overcharges and undercharges never cancel out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stake {
    pub count: u64,
    pub overcharged: Amounts,
    pub undercharged: Amounts,
}

impl Stake {
    /// Counts one finding.
    pub fn add(&mut self, money: Option<(Currency, Money)>) {
        self.count += 1;
        match money {
            Some((currency, amount)) if amount.is_positive() => self.overcharged.add(currency, amount),
            Some((currency, amount)) if !amount.is_zero() => self.undercharged.add(currency, -amount),
            _ => {}
        }
    }

    /// All the money that is wrong, in either direction.
    pub fn gross(&self) -> Amounts {
        let mut gross = self.overcharged.clone();
        gross.merge(&self.undercharged);
        gross
    }
}
