//! What recurs each period, and how discounts, rises and indexation change it.

use std::fmt;
use std::str::FromStr;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Deserialize;

use super::DatedRule;
use crate::domain::{Day, LineKind, Money, Percent, RuleId, named_enum, text_serde};

named_enum! {
    /// The day on which billing periods start.
    #[derive(Default)]
    CycleStart("start of a period") {
        /// The account's `cycle_day`.
        #[default]
        Account = "account",
        Activation = "activation",
    }
}

/// A discount on the plan's monthly fee, as a `percent` or an `amount`.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Discount {
    pub percent: Option<Percent>,
    pub amount: Option<Money>,
    /// Left out, for good.
    pub periods: Option<u32>,
    /// How many of the subscription's periods pass before it starts.
    #[serde(default)]
    pub after: u32,
    pub rule: RuleId,
}

impl Discount {
    /// `period` counts the subscription's from 1.
    pub fn holds_in(&self, period: u32) -> bool {
        period > self.after && self.periods.is_none_or(|periods| period - self.after <= periods)
    }
}

/// A fee on one bill, or a credit if the amount is negative.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct OneOff {
    pub amount: Money,
    /// Which of the subscription's bills it is on. Left out, the first.
    #[serde(default = "first")]
    pub period: u32,
    pub rule: RuleId,
}

fn first() -> u32 {
    1
}

impl OneOff {
    pub fn kind(&self) -> LineKind {
        if self.amount < Money::ZERO { LineKind::Discount } else { LineKind::Other }
    }
}

/// Prices rise on a set day, for the contracts that began before it.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Rise {
    /// A month and a day, such as `04-01`.
    pub every: Option<YearlyDay>,
    /// The day of a rise that comes once.
    pub on: Option<Day>,
    /// The rise is the inflation of the year before, plus `percent`.
    #[serde(default)]
    pub inflation: bool,
    /// Lower inflation counts as this.
    pub floor: Option<Percent>,
    pub percent: Option<Percent>,
    /// The most that inflation and `percent` come to.
    pub at_most: Option<Percent>,
    /// It is added after any percentage.
    pub amount: Option<Money>,
    /// The kinds of bill line whose prices rise. Left out, the plan's fee or minimum spend.
    #[serde(default = "plan_value")]
    pub of: Vec<LineKind>,
    pub rule: RuleId,
}

fn plan_value() -> Vec<LineKind> {
    vec![LineKind::MonthlyFee, LineKind::MinimumSpend]
}

impl Rise {
    pub const OF_FEES: [LineKind; 4] =
        [LineKind::MonthlyFee, LineKind::MinimumSpend, LineKind::AccessFee, LineKind::PrepaidMemberFee];
    pub const OF_USAGE: [LineKind; 5] =
        [LineKind::Calls, LineKind::CallSetup, LineKind::Sms, LineKind::Data, LineKind::Roaming];

    /// Its days after one day and through another.
    pub fn days(&self, after: Day, through: Day) -> impl Iterator<Item = Day> + Clone + use<> {
        let every = self.every;
        let yearly = (after.year()..=through.year()).filter_map(move |year| every?.in_year(year));
        self.on.into_iter().chain(yearly).filter(move |&day| after < day && day <= through)
    }
}

/// A day that every year has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct YearlyDay {
    month: u32,
    day: u32,
}

impl YearlyDay {
    pub fn in_year(self, year: i32) -> Option<Day> {
        Day::new(year, self.month, self.day)
    }
}

impl fmt::Display for YearlyDay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}-{:02}", self.month, self.day)
    }
}

impl FromStr for YearlyDay {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        const COMMON_YEAR: i32 = 2001;
        let parts =
            text.trim().split_once('-').and_then(|(month, day)| month.parse().ok().zip(day.parse().ok()));
        let yearly =
            parts.map(|(month, day)| YearlyDay { month, day }).filter(|it| it.in_year(COMMON_YEAR).is_some());
        yearly.ok_or_else(|| format!("`{text}` is not a month and a day that every year has, such as 04-01"))
    }
}

text_serde!(YearlyDay, {"type": "string", "pattern": "^[0-9]{1,2}-[0-9]{1,2}$"});

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Fees {
    /// The monthly fee.
    pub rule: Option<RuleId>,
    /// The access fee for each postpaid line. The price list must then give one.
    #[schemars(extend("x-switch" = true))]
    pub access_rule: Option<RuleId>,
    /// Prices are shown in the market's new currency at the fixed rate.
    pub currency_rule: Option<RuleId>,
}

/// The plan has no fee; its lines must together spend a minimum.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MinimumSpend {
    /// The shortfall is billed.
    pub rule: RuleId,
    /// Ordinary usage counts.
    pub counting_rule: Option<RuleId>,
    /// Premium numbers, fees and penalties do not.
    pub excluded_rule: Option<RuleId>,
    pub shared_rule: Option<RuleId>,
    pub part_month_rule: Option<RuleId>,
    /// After a change, each minimum goes by its days.
    pub split_month_rule: Option<RuleId>,
    /// Usage keeps the price of the plan it was rated under.
    pub no_repricing_rule: Option<RuleId>,
    pub no_carry_over_rule: Option<RuleId>,
}

/// Monthly fees may follow last year's inflation, and may have to follow deflation.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Indexation {
    /// The operator may raise fees.
    pub rule: RuleId,
    /// Never more than the rate.
    pub rate_rule: RuleId,
    pub once_a_year_rule: RuleId,
    /// A rise is due by the end of the year in which its rate is published.
    pub year_end_rule: RuleId,
    /// Within this distance of zero, nothing may change.
    pub band: Option<PercentRule>,
    /// The greatest rise.
    pub cap: Option<PercentRule>,
    pub starts: Option<DatedRule>,
    pub deflation_rule: RuleId,
    /// From the rate's publication to the cut. Left out, no cut is owed.
    pub deflation_deadline: Option<DaysRule>,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PercentRule {
    pub percent: Percent,
    pub rule: RuleId,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DaysRule {
    pub days: u32,
    pub rule: RuleId,
}

impl Indexation {
    pub fn band(&self) -> PercentRule {
        self.band.unwrap_or(PercentRule { percent: Percent::default(), rule: self.rule })
    }

    /// Without one, the most that any history may ask for.
    pub fn cap(&self) -> PercentRule {
        self.cap.unwrap_or(PercentRule { percent: Percent(Decimal::ONE_THOUSAND), rule: self.rule })
    }

    pub fn starts(&self) -> DatedRule {
        self.starts.clone().unwrap_or(DatedRule { from: Day::EARLIEST, rule: self.rule })
    }
}
