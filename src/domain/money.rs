//! Exact amounts, percentages and fractions.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

use rust_decimal::{Decimal, RoundingStrategy};

use super::{named_enum, text_serde};

/// No input may exceed this, which keeps every sum and product far from `Decimal`'s limit.
const LARGEST_INPUT: i64 = 1_000_000_000_000;

/// An amount in a currency that the context gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Money(Decimal);

named_enum! {
    /// Which way an amount goes to the nearest cent. All are symmetric about zero.
    Rounding("rounding mode") { HalfUp = "half-up", HalfEven = "half-even", Down = "down", Up = "up" }
}

impl Money {
    pub const ZERO: Money = Money(Decimal::ZERO);

    /// Division leaves an error in the 28th digit. Dropping digits past this place first lets six
    /// sixths of half a cent still round as exactly half a cent.
    pub const EXACT_PLACES: u32 = 18;

    pub fn from_cents(cents: i64) -> Self {
        Self(Decimal::new(cents, 2))
    }

    pub fn from_decimal(value: Decimal) -> Self {
        Self(value)
    }

    pub fn decimal(self) -> Decimal {
        self.0
    }

    pub fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    pub fn is_positive(self) -> bool {
        !self.0.is_zero() && self.0.is_sign_positive()
    }

    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }

    /// Its digits and its scale, if it is not negative and they fit a word. Decimal's own operators
    /// are calls that cannot be inlined, and most amounts need only an integer's.
    #[inline(always)]
    fn small(self) -> Option<(u64, u32)> {
        let parts = self.0.unpack();
        (parts.hi == 0 && !parts.negative)
            .then(|| (u64::from(parts.mid) << 32 | u64::from(parts.lo), parts.scale))
    }

    #[inline(always)]
    fn from_small(digits: u64, scale: u32) -> Self {
        Self(Decimal::from_parts(digits as u32, (digits >> 32) as u32, 0, false, scale))
    }

    /// The same as `==`, and quicker where both have the same scale.
    #[inline(always)]
    pub fn equals(self, other: Money) -> bool {
        match (self.small(), other.small()) {
            (Some((one, scale)), Some((other, same))) if scale == same || one == 0 || other == 0 => {
                one == other
            }
            _ => self == other,
        }
    }

    #[inline(always)]
    pub fn times(self, count: u64) -> Self {
        if let Some((digits, scale)) = self.small()
            && let Some(product) = digits.checked_mul(count)
        {
            return Self::from_small(product, scale);
        }
        Self(self.0.saturating_mul(Decimal::from(count)))
    }

    /// Multiplies first and divides last.
    #[inline(always)]
    pub fn share(self, share: Share) -> Self {
        if share.part.is_multiple_of(share.whole) {
            return self.times(share.part / share.whole);
        }
        Self(self.times(share.part).0 / Decimal::from(share.whole))
    }

    /// The amount after a rise, or a cut if the percentage is negative. Not rounded.
    pub fn raised_by(self, percent: Percent) -> Self {
        Self(self.0.saturating_mul(Decimal::ONE_HUNDRED + percent.0) / Decimal::ONE_HUNDRED)
    }

    pub fn rounded(self, places: u32, rounding: Rounding) -> Self {
        if self.0.scale() <= places {
            return self;
        }
        let strategy = match rounding {
            Rounding::HalfUp => RoundingStrategy::MidpointAwayFromZero,
            Rounding::HalfEven => RoundingStrategy::MidpointNearestEven,
            Rounding::Down => RoundingStrategy::ToZero,
            Rounding::Up => RoundingStrategy::AwayFromZero,
        };
        Self(self.0.round_dp(Self::EXACT_PLACES).round_dp_with_strategy(places, strategy))
    }

    /// `110.00000000000001` is 110.00 that was summed in binary floating point.
    pub fn without_float_noise(self) -> Self {
        const NOISE_FROM_PLACE: u32 = 9;
        self.rounded(NOISE_FROM_PLACE - 1, Rounding::HalfUp)
    }

    /// To 0.01, half away from zero.
    pub fn to_cents(self) -> Self {
        self.rounded(2, Rounding::HalfUp)
    }
}

impl Add for Money {
    type Output = Money;
    #[inline(always)]
    fn add(self, other: Money) -> Money {
        if other.is_zero() {
            return self;
        }
        if let (Some((one, scale)), Some((more, other_scale))) = (self.small(), other.small())
            && (scale == other_scale || one == 0)
            && let Some(sum) = one.checked_add(more)
        {
            return Money::from_small(sum, other_scale);
        }
        Money(self.0.saturating_add(other.0))
    }
}

impl Sub for Money {
    type Output = Money;
    #[inline(always)]
    fn sub(self, other: Money) -> Money {
        if let (Some((one, scale)), Some((less, other_scale))) = (self.small(), other.small())
            && scale == other_scale
            && less > 0
            && let Some(rest) = one.checked_sub(less)
        {
            return Money::from_small(rest, scale);
        }
        Money(self.0.saturating_sub(other.0))
    }
}

impl Neg for Money {
    type Output = Money;
    fn neg(self) -> Money {
        Money::ZERO - self
    }
}

impl AddAssign for Money {
    #[inline(always)]
    fn add_assign(&mut self, other: Money) {
        *self = *self + other;
    }
}

impl SubAssign for Money {
    fn sub_assign(&mut self, other: Money) {
        *self = *self - other;
    }
}

impl Sum for Money {
    fn sum<I: Iterator<Item = Money>>(amounts: I) -> Money {
        amounts.fold(Money::ZERO, Add::add)
    }
}

/// At least two decimals, and as many more as the amount has.
impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut value = self.0.normalize();
        if value.scale() < 2 {
            value.rescale(2);
        }
        f.pad(&value.to_string())
    }
}

fn parse_decimal(text: &str, what: &str) -> Result<Decimal, String> {
    let text = text.trim();
    let parsed = if text.contains(['e', 'E']) {
        Decimal::from_scientific(text)
    } else {
        Decimal::from_str_exact(text)
    };
    match parsed {
        Ok(value) if value.abs() <= Decimal::from(LARGEST_INPUT) => Ok(value),
        Ok(_) => Err(format!("`{text}` is too large; the limit is {LARGEST_INPUT}")),
        Err(_) => Err(format!("`{text}` is not {what}")),
    }
}

impl FromStr for Money {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        parse_decimal(text, "an amount").map(Money)
    }
}

text_serde!(Money, {"type": ["number", "string"]});

/// A rate of change in percent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Percent(pub Decimal);

impl fmt::Display for Percent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.normalize().fmt(f)
    }
}

impl FromStr for Percent {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        parse_decimal(text.trim().trim_end_matches('%'), "a percentage").map(Percent)
    }
}

text_serde!(Percent, {"type": ["number", "string"]});

/// A fraction, kept whole until it meets an amount.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Share {
    part: u64,
    whole: u64,
}

impl Share {
    /// A share of nothing is nothing.
    pub fn of(part: impl Into<u64>, whole: impl Into<u64>) -> Self {
        match whole.into() {
            0 => Self { part: 0, whole: 1 },
            whole => Self { part: part.into(), whole },
        }
    }
}

impl fmt::Display for Share {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.part, self.whole)
    }
}

/// An ISO 4217 code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Currency([u8; 3]);

impl Currency {
    pub fn letters(self) -> [u8; 3] {
        self.0
    }

    /// The reverse of [`Currency::letters`].
    pub fn from_letters(letters: &[u8]) -> Option<Currency> {
        letters.try_into().ok().map(Currency)
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&String::from_utf8_lossy(&self.0))
    }
}

impl fmt::Debug for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Currency {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        match <[u8; 3]>::try_from(text.trim().as_bytes()) {
            Ok(code) if code.iter().all(u8::is_ascii_alphabetic) => {
                Ok(Currency(code.map(|letter| letter.to_ascii_uppercase())))
            }
            _ => Err(format!("`{text}` is not a three-letter currency code")),
        }
    }
}

text_serde!(Currency, {"type": "string", "pattern": "^[A-Za-z]{3}$"});
