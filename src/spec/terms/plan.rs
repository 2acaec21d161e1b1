//! Plans and their allowances.

use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::Deserialize;

use super::{DatedRule, Discount, OneOff, OwnPrices};
use crate::domain::{Day, Money, RuleId, Service, named_enum, text_serde};
use crate::spec::Volume;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Plan {
    pub id: String,
    /// Left out, its id.
    #[serde(default)]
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
    #[serde(default)]
    pub discounts: Vec<Discount>,
    #[serde(default)]
    pub one_off: Vec<OneOff>,
    /// As under the plan's id in a price list.
    #[expect(dead_code, reason = "the loader reads it from the tree")]
    pub prices: Option<OwnPrices>,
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
    #[serde(default)]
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

impl Bucket {
    pub fn measures(self, service: Service) -> bool {
        match self {
            Bucket::Sms => matches!(service, Service::Sms | Service::Mms),
            Bucket::Data | Bucket::RoamingData => service == Service::Data,
            _ => matches!(service, Service::Call | Service::IncomingCall),
        }
    }
}

/// What the plan includes in each period.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Allowance {
    /// An allowance with an id serves only the rates that name it.
    pub id: Option<String>,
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
    pub rollover: Option<Rollover>,
}

impl Allowance {
    /// What its use is counted under, on any plan.
    pub fn key(&self) -> &str {
        self.id.as_deref().unwrap_or(self.of.name())
    }

    /// Whether it is the one for its kind of usage, and not for some rates alone.
    #[inline(always)]
    pub fn is_main(&self, of: Bucket) -> bool {
        self.of == of && self.id.is_none()
    }

    pub fn blocks(&self) -> Option<&Blocks> {
        self.then.as_ref()?.blocks.as_ref()
    }
}

named_enum! {
/// Of what was carried over, the oldest is drawn first either way.
#[derive(Default)]
DrawOrder("order of drawing") { #[default] OwnFirst = "own-first", OldestFirst = "oldest-first" }
}

/// What is left of an allowance can be used in later periods.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Rollover {
    /// For how many further periods, or `unlimited`.
    #[serde(deserialize_with = "periods_or_unlimited")]
    #[schemars(extend("type" = ["integer", "string"]))]
    pub periods: u32,
    /// The most that is carried into a period. The oldest lapses first.
    pub ceiling: Option<Size>,
    #[serde(default)]
    pub order: DrawOrder,
    pub rule: RuleId,
}

fn periods_or_unlimited<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    let text = String::deserialize(deserializer)?;
    let unlimited = text.trim().eq_ignore_ascii_case("unlimited").then_some(Rollover::FOR_GOOD);
    let wrong = || serde::de::Error::custom(format!("`{text}` is not a number of periods or `unlimited`"));
    unlimited.or(text.trim().parse().ok()).ok_or_else(wrong)
}

impl Rollover {
    /// More periods than any history has.
    pub const FOR_GOOD: u32 = 1200;

    pub fn for_one_period(rule: RuleId) -> Rollover {
        Rollover { periods: 1, ceiling: None, order: DrawOrder::OwnFirst, rule }
    }
}

/// Blocks are bought automatically, each when its first unit is needed.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Blocks {
    pub size: Size,
    pub price: Money,
    /// In a period. Left out, any number.
    pub most: Option<u32>,
    pub rule: RuleId,
}

/// What follows an allowance: first any blocks, and then data is slowed, or blocked, or one and then the other.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct WhenUsed {
    pub blocks: Option<Blocks>,
    /// Further data is slowed, and not charged.
    #[schemars(extend("x-switch" = true))]
    pub throttle_rule: Option<RuleId>,
    /// Further data is blocked.
    #[schemars(extend("x-switch" = true))]
    pub block_rule: Option<RuleId>,
    /// How long the throttle lasts before the block.
    #[serde(default)]
    pub block_after_hours: u32,
    /// Before this day, the data is charged.
    pub starts: Option<DatedRule>,
}

impl WhenUsed {
    pub fn restricts(&self) -> bool {
        self.throttle_rule.or(self.block_rule).is_some()
    }
}

/// Minutes or messages, `250 MB`, `1.25 GB`, `unlimited`, or `price-list`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    Count(u64),
    Volume(Volume),
    Unlimited,
    /// `included_minutes`, `included_sms` or `included_mb`.
    PriceList,
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Size::Count(count) => write!(f, "{count}"),
            Size::Volume(volume) => volume.fmt(f),
            Size::Unlimited => f.write_str("unlimited"),
            Size::PriceList => f.write_str("price-list"),
        }
    }
}

impl FromStr for Size {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let wrong = |_| {
            format!("`{text}` is not a count, an amount of data such as 1.25 GB, `unlimited` or `price-list`")
        };
        match text.trim().to_lowercase().as_str() {
            "unlimited" => Ok(Size::Unlimited),
            "price-list" => Ok(Size::PriceList),
            figure => figure
                .parse::<u32>()
                .map(|count| Size::Count(count.into()))
                .or_else(|_| figure.parse().map(Size::Volume))
                .map_err(wrong),
        }
    }
}

text_serde!(Size, {"type": ["integer", "string"]});

impl Plan {
    /// Whether some charge goes by the number of the subscription's period.
    pub fn counts_periods(&self) -> bool {
        !(self.discounts.is_empty() && self.one_off.is_empty())
    }

    /// The days on which an allowance, or a rule about one, starts or stops.
    pub fn allowance_changes(&self) -> impl Iterator<Item = Day> {
        self.allowances.iter().flat_map(|allowance| {
            let later =
                [&allowance.new_customers, &allowance.permanent].map(|it| it.as_ref().map(|it| it.from));
            [allowance.from, allowance.until.map(|last| last.plus_days(1))].into_iter().chain(later).flatten()
        })
    }
}
