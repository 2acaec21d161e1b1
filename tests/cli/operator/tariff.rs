//! Plans with the terms' allowances, and illustrative prices in EUR with VAT.

use rust_decimal::{Decimal, RoundingStrategy};

use super::calendar::{Day, Days, date};

pub fn cents(count: i32) -> Decimal {
    Decimal::new(count.into(), 2)
}

pub fn rounded(amount: Decimal) -> Decimal {
    amount.round_dp_with_strategy(2, RoundingStrategy::MidpointAwayFromZero)
}

pub fn without_vat(gross: Decimal) -> Decimal {
    gross / cents(125)
}

pub fn raised(fee: Decimal, per_mille: i32) -> Decimal {
    rounded(fee * Decimal::new((1000 + per_mille).into(), 3))
}

/// What all plans of one terms share, in cents.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Terms {
    pub id: &'static str,
    pub access: i32,
    pub setup: i32,
    pub minute: i32,
    pub sms: i32,
}

pub const EXTRA: Terms = Terms { id: "extra", access: 145, setup: 6, minute: 16, sms: 9 };
pub const FAMILY: Terms = Terms { id: "obitelj", access: 145, setup: 0, minute: 12, sms: 8 };
/// The only terms with an inflation clause.
pub const INDEXED: Terms = Terms { id: "xs-unlimited", access: 0, setup: 3, minute: 19, sms: 10 };

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    pub terms: Terms,
    pub id: &'static str,
    pub name: &'static str,
    /// In cents, before any rise.
    pub fee: i32,
    pub minutes: i32,
    pub sms: i32,
}

const fn plan(terms: Terms, id: &'static str, name: &'static str, fee: i32, minutes: i32, sms: i32) -> Plan {
    Plan { terms, id, name, fee, minutes, sms }
}

pub const PRICA_XS: Plan = plan(EXTRA, "extra-prica-xs", "EXTRA priča XS", 749, 50, 25);
pub const PRICA_S: Plan = plan(EXTRA, "extra-prica-s", "EXTRA priča S", 1190, 150, 50);
pub const MIX_S: Plan = plan(EXTRA, "extra-mix-s", "EXTRA mix S", 1535, 150, 50);
pub const TOTAL_S: Plan = plan(EXTRA, "extra-total-s", "EXTRA total S", 1899, 150, 50);
pub const TOTAL_M: Plan = plan(EXTRA, "extra-total-m", "EXTRA total M", 2450, 250, 100);
pub const TOTAL_XL: Plan = plan(EXTRA, "extra-total-xl", "EXTRA total XL", 4777, 650, 450);
pub const FAMILY_L: Plan = plan(FAMILY, "obitelj-l", "Plan za obitelj L", 3690, 200, 200);
/// Up to three lines. Not sold since 2014-08-06.
pub const FAMILY_XL: Plan = plan(FAMILY, "obitelj-xl", "Plan za obitelj XL", 5215, 500, 500);
// Nobody here comes near 5,000 minutes, so the later bundle of 10,000 changes nothing.
pub const XS: Plan = plan(INDEXED, "xs", "XS", 1090, 5000, 5000);
pub const M: Plan = plan(INDEXED, "m", "M", 2275, 5000, 5000);
pub const L: Plan = plan(INDEXED, "l", "L", 3149, 5000, 5000);
const PLANS: [Plan; 11] =
    [PRICA_XS, PRICA_S, MIX_S, TOTAL_S, TOTAL_M, TOTAL_XL, FAMILY_L, FAMILY_XL, XS, M, L];

impl Plan {
    pub fn on_net_is_unlimited(self) -> bool {
        self.terms == FAMILY || self == TOTAL_XL
    }

    pub fn has_data(self) -> bool {
        self != PRICA_XS && self != PRICA_S
    }
}

/// How the fees of the indexed plans rise. Each way is lawful.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rise {
    None,
    ListedByDays,
    /// Needs `--reading listed-fee-change=next-period`.
    ListedNextPeriod,
    /// An indexation that the price list lacks. It counts from the next period.
    Unlisted,
}

pub struct PriceList {
    pub rise: Rise,
    pub rise_day: Day,
    pub rise_per_mille: i32,
    /// The year before's inflation, and at most 10%.
    pub ceiling_per_mille: i32,
}

impl PriceList {
    pub fn new(rise: Rise, window: Days) -> PriceList {
        let day = window.first + window.count() * 2 / 5;
        let (year, month, _) = day.parts();
        // The rate is published in the middle of January.
        let rise_day = if month == 1 { date(year, 2, 1) } else { day };
        let (rise_per_mille, ceiling_per_mille) = match year {
            2023 => (70, 100),
            2024 => (45, 80),
            2025 => (28, 30),
            2026 => (32, 37),
            _ => panic!("no inflation figure for a rise in {year}"),
        };
        PriceList { rise, rise_day, rise_per_mille, ceiling_per_mille }
    }

    /// The monthly fee at which one day of a period is billed.
    pub fn fee(&self, plan: Plan, day: Day, period: Days) -> Decimal {
        let risen = match self.rise {
            Rise::None => false,
            Rise::ListedByDays => day >= self.rise_day,
            Rise::ListedNextPeriod | Rise::Unlisted => period.first >= self.rise_day,
        };
        raised(cents(plan.fee), if risen && plan.terms == INDEXED { self.rise_per_mille } else { 0 })
    }

    /// It starts in 2023, so it lacks the prices at which old contracts were signed.
    pub fn yaml(&self) -> String {
        let mut text =
            "# Every price is invented, and includes VAT.\nversion: 1\nillustrative: true\n".to_owned();
        for terms in [EXTRA, FAMILY, INDEXED] {
            let [access, setup, minute, sms] =
                [terms.access, terms.setup, terms.minute, terms.sms].map(cents);
            text += &format!("{}:\n  currency: EUR\n  access_fee: {access}\n", terms.id);
            text += &format!("  call_setup: {setup}\n  call_minute: {minute}\n  sms: {sms}\n");
            if terms != EXTRA {
                text += "  call_unit_seconds: 60\n";
            }
        }
        for plan in PLANS {
            let mut fees = format!("2023-01-01: {}", cents(plan.fee));
            if plan.terms == INDEXED && matches!(self.rise, Rise::ListedByDays | Rise::ListedNextPeriod) {
                fees +=
                    &format!(", {}: {}", self.rise_day.iso(), raised(cents(plan.fee), self.rise_per_mille));
            }
            text += &format!("{}: {{monthly_fee: {{{fees}}}}}\n", plan.id);
        }
        text
    }
}
