//! Plans, their allowances and their recurring fees.

use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::Deserialize;

use super::DatedRule;
use crate::domain::{Day, Percent, RuleId, named_enum, text_serde};

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Plan {
    pub id: String,
    pub name: String,
    /// Downgrades may be held to one family.
    pub family: Option<String>,
    #[serde(default)]
    pub class: PlanClass,
    /// When the plan stopped being sold.
    pub closed: Option<Closed>,
    /// The plan existed under an earlier edition, so existing customers may have held it sooner.
    pub earlier_edition: Option<DatedRule>,
    /// For each kind, the last entry that has started and not ended is in force.
    #[serde(default)]
    pub allowances: Vec<Allowance>,
    pub lines: Option<LineLimit>,
}

named_enum! {
    /// What other terms need to know of a plan that they only name.
    #[derive(Default)]
    PlanClass("plan class") {
        #[default]
        Commercial = "commercial",
        Legacy = "legacy",
        Prepaid = "prepaid",
        Business = "business",
        Group = "group",
    }
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Closed {
    pub from: Day,
    pub rule: RuleId,
    /// Those already on the plan stay on it.
    pub staying_rule: Option<RuleId>,
}

/// The most lines an account may hold.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LineLimit {
    pub postpaid: u32,
    pub prepaid: u32,
    pub rule: RuleId,
    /// Where the prepaid limit has a clause of its own.
    pub prepaid_rule: Option<RuleId>,
}

named_enum! {
    /// What an allowance is for.
    Bucket("kind of allowance") {
        /// National calls, on-net ones too unless they have their own allowance.
        Minutes = "minutes",
        OnNetMinutes = "on-net-minutes",
        /// Calls from home to the EEA.
        EeaMinutes = "eea-minutes",
        /// Calls from home to listed countries outside the EEA.
        WorldMinutes = "world-minutes",
        Sms = "sms",
        Data = "data",
        /// Data outside the EEA.
        RoamingData = "roaming-data",
    }
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Allowance {
    pub of: Bucket,
    pub amount: Size,
    pub rule: RuleId,
    /// Further rules that state the same figure.
    #[serde(default)]
    pub also: Vec<RuleId>,
    pub from: Option<Day>,
    /// The last day.
    pub until: Option<Day>,
    /// The dates hold to the day, whatever `mid-period-allowance-change` says.
    #[serde(default)]
    pub exact_dates: bool,
    /// A later start for customers who activated on or after `from`.
    pub new_customers: Option<DatedRule>,
    /// The day from which those customers keep it for good.
    pub permanent: Option<DatedRule>,
    /// Only usage in or to a listed country draws on it.
    #[serde(default)]
    pub listed_countries: bool,
    /// The rule that keeps ship, aircraft and satellite networks out of it.
    pub satellite_rule: Option<RuleId>,
    /// What follows once it is used. Left out, further usage is charged.
    pub then: Option<WhenUsed>,
}

/// Data beyond an allowance is not charged: it is slowed, or blocked, or one and then the other.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WhenUsed {
    pub throttle_rule: Option<RuleId>,
    pub block_rule: Option<RuleId>,
    /// How long the throttle lasts before the block.
    #[serde(default)]
    pub block_after_hours: u32,
    /// Before this day, the data is charged.
    pub starts: Option<DatedRule>,
}

/// Minutes or messages, `250 MB`, `3 GB`, `unlimited`, or `price-list`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    Count(u64),
    Megabytes(u64),
    Gigabytes(u64),
    Unlimited,
    /// `included_minutes`, `included_sms` or `included_mb`.
    PriceList,
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Size::Count(count) => write!(f, "{count}"),
            Size::Megabytes(count) => write!(f, "{count} MB"),
            Size::Gigabytes(count) => write!(f, "{count} GB"),
            Size::Unlimited => f.write_str("unlimited"),
            Size::PriceList => f.write_str("price-list"),
        }
    }
}

impl FromStr for Size {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let lower = text.trim().to_lowercase();
        let count = |digits: &str| {
            let wrong = |_| format!("`{text}` is not a count, `N MB`, `N GB`, `unlimited` or `price-list`");
            digits.trim().parse::<u32>().map(u64::from).map_err(wrong)
        };
        match (lower.as_str(), lower.strip_suffix("mb"), lower.strip_suffix("gb")) {
            ("unlimited", ..) => Ok(Size::Unlimited),
            ("price-list", ..) => Ok(Size::PriceList),
            (_, Some(digits), _) => count(digits).map(Size::Megabytes),
            (_, _, Some(digits)) => count(digits).map(Size::Gigabytes),
            (digits, ..) => count(digits).map(Size::Count),
        }
    }
}

text_serde!(Size, {"type": ["integer", "string"]});

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Fees {
    /// The monthly fee.
    pub rule: Option<RuleId>,
    /// The access fee for each postpaid line. With this rule the price list must give one.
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

/// Monthly fees may follow last year's inflation, and must follow deflation.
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
    pub band: PercentRule,
    pub cap: PercentRule,
    pub starts: DatedRule,
    pub deflation_rule: RuleId,
    /// From the rate's publication to the cut.
    pub deflation_deadline: DaysRule,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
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

impl Plan {
    /// The days on which an allowance, or a rule about one, starts or stops.
    pub fn allowance_changes(&self) -> impl Iterator<Item = Day> {
        self.allowances.iter().flat_map(|allowance| {
            let later =
                [&allowance.new_customers, &allowance.permanent].map(|it| it.as_ref().map(|it| it.from));
            [allowance.from, allowance.until.map(|last| last.plus_days(1))].into_iter().chain(later).flatten()
        })
    }
}
