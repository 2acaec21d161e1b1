//! A history as it is written, and which fields each type of event takes.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::domain::{
    Channel, CpiRate, Day, EventKind, ExitReason, Money, Opening, Payments, Percent, ServiceGroup,
};

/// Text that may be typed as a bare number. It keeps its digits, leading zeros included.
#[derive(Deserialize)]
#[serde(transparent)]
pub(super) struct Text(pub String);

impl JsonSchema for Text {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Text".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({"type": ["string", "number"]})
    }
}

/// One account and what it did.
#[derive(Deserialize, JsonSchema)]
#[schemars(title = "History", deny_unknown_fields)]
pub(super) struct HistoryFile {
    /// The format's version; 1 when left out.
    #[expect(dead_code, reason = "it is checked before the rest is decoded")]
    pub version: Option<u32>,
    pub account: Text,
    /// Periods that end before this day are not billed.
    pub from: Option<Text>,
    /// The day of the month on which each period starts. Default: 1.
    #[schemars(range(min = 1, max = 31))]
    pub cycle_day: Option<u32>,
    /// Bills run through this day's period. Default: the last event's period.
    pub until: Option<Text>,
    pub payments: Option<Payments>,
    /// In place of the real inflation series.
    pub cpi: Option<Vec<CpiRate>>,
    /// In time order.
    #[schemars(with = "Vec<WrittenEvent>")]
    #[expect(dead_code, reason = "events are decoded one by one, so that each keeps its line")]
    pub events: serde::de::IgnoredAny,
}

#[derive(JsonSchema)]
#[schemars(untagged, inline)]
#[expect(dead_code, reason = "it only describes the format")]
enum WrittenEvent {
    Event(Box<EventFields>),
    Opening(Box<OpeningEvent>),
}

/// A subscription as it stood at some moment.
#[derive(JsonSchema)]
#[schemars(deny_unknown_fields)]
#[expect(dead_code, reason = "it only describes the format")]
struct OpeningEvent {
    at: String,
    #[schemars(rename = "type", extend("const" = "opening"))]
    kind: String,
    id: Option<Text>,
    line: Option<Text>,
    #[schemars(flatten)]
    opening: Opening,
}

/// An event. Its `type` decides which of the other fields it takes.
#[derive(Deserialize, JsonSchema)]
#[schemars(rename = "Event", deny_unknown_fields)]
pub(super) struct EventFields {
    /// A date, a local time, or RFC 3339 with an offset.
    pub at: String,
    #[serde(rename = "type")]
    pub kind: EventKind,
    pub id: Option<Text>,
    pub line: Option<Text>,
    /// A class of destination or a dialled number.
    pub to: Option<Text>,
    pub seconds: Option<Text>,
    pub count: Option<Text>,
    pub bytes: Option<Text>,
    /// `out` or `in`.
    pub direction: Option<String>,
    /// `none`, `eea`, `world`, `satellite` or a country's code.
    pub roaming: Option<String>,
    pub posted: Option<String>,
    pub unlisted_country: Option<bool>,
    pub mms: Option<bool>,
    pub app: Option<String>,
    pub plan: Option<String>,
    pub members: Option<Vec<Text>>,
    pub commitment_months: Option<u32>,
    pub discount: Option<Money>,
    pub service_discount: Option<Money>,
    pub direct_debit_discount: Option<bool>,
    pub e_bill: Option<bool>,
    pub trial: Option<bool>,
    pub iphone: Option<bool>,
    pub fee_discount_months: Option<u32>,
    pub existing_customer: Option<bool>,
    pub business: Option<bool>,
    pub from_plan: Option<String>,
    pub assumed: Option<bool>,
    pub channel: Option<Channel>,
    pub confirmed: Option<Day>,
    pub members_plan: Option<String>,
    pub interim_plan: Option<String>,
    pub settle_in_cash: Option<bool>,
    pub prepaid: Option<bool>,
    pub registered: Option<bool>,
    pub paid_bills: Option<u32>,
    pub new_owner: Option<bool>,
    pub takes_over: Option<bool>,
    pub new_lead: Option<Text>,
    pub remaining_plan: Option<String>,
    pub to_company: Option<bool>,
    pub amount: Option<Money>,
    pub valid_days: Option<u32>,
    pub option: Option<String>,
    pub barred: Option<bool>,
    pub service: Option<ServiceGroup>,
    pub warn_at: Option<Money>,
    pub price: Option<Money>,
    pub benefit: Option<Money>,
    pub instalments: Option<u32>,
    pub use_budget: Option<bool>,
    pub benefit_on: Option<BTreeMap<String, Money>>,
    pub keeps_direct_debit: Option<bool>,
    pub reason: Option<ExitReason>,
    pub percent: Option<Percent>,
    pub group_of: Option<Text>,
    /// The request took effect at this moment, and is not judged.
    pub carried_out: Option<bool>,
    /// An opening's own fields.
    #[serde(skip)]
    pub opening: Option<Box<Opening>>,
}

type Names = &'static [&'static str];

pub(in crate::import) const AMOUNT_FIELDS: Names =
    &["discount", "service_discount", "amount", "warn_at", "price", "benefit"];

pub(super) const EVERY_EVENT: Names = &["at", "type", "id", "line"];
const OFFER: Names = &[
    "commitment_months",
    "discount",
    "service_discount",
    "direct_debit_discount",
    "e_bill",
    "trial",
    "iphone",
    "fee_discount_months",
];
const DEVICE: Names = &["price", "benefit", "instalments", "use_budget", "benefit_on"];

pub(in crate::import) fn fields_of(kind: EventKind) -> impl Iterator<Item = &'static str> + Clone {
    use EventKind::*;
    let groups: &[Names] = match kind {
        Call => &[&["to", "seconds", "direction", "roaming", "posted", "unlisted_country"]],
        Sms => &[&["to", "count", "mms", "roaming", "posted"]],
        Data => &[&["bytes", "app", "roaming", "posted", "unlisted_country"]],
        Activate => &[&["plan", "members", "existing_customer", "business", "from_plan", "assumed"], OFFER],
        ChangePlan => &[
            &["plan", "channel", "confirmed", "members", "members_plan", "interim_plan", "settle_in_cash"],
            OFFER,
        ],
        Commit => &[OFFER],
        JoinGroup => &[&["plan"]],
        AddMember => &[
            &["prepaid", "registered", "from_plan", "paid_bills", "commitment_months", "discount"],
            &["new_owner", "takes_over", "settle_in_cash", "group_of"],
        ],
        RemoveMember => &[&["prepaid", "plan", "new_lead", "remaining_plan", "to_company"]],
        TopUp => &[&["amount", "valid_days"]],
        AddOption | RemoveOption => &[&["option"]],
        BarOptions => &[&["barred"]],
        SetCap => &[&["service", "amount", "warn_at"]],
        BarService => &[&["service", "barred"]],
        ChooseApp => &[&["app"]],
        BuyDevice => &[DEVICE, OFFER],
        EarlyUpgrade => &[DEVICE, &["plan"], OFFER],
        Transfer => &[&["keeps_direct_debit"]],
        Charge => &[&["amount"]],
        Terminate => &[&["reason"]],
        IndexPrices => &[&["percent"]],
        Opening => &[&["plan", "members", "since"]],
        Pay | Withdraw | PayOffDevice | CancelDirectDebit | StartDirectDebit | Suspend | Resume => &[],
    };
    let can_be_done =
        matches!(kind, ChangePlan | AddMember | RemoveMember | Terminate | Suspend | Resume | IndexPrices);
    let own = groups.iter().copied().flatten().copied().chain(can_be_done.then_some("carried_out"));
    EVERY_EVENT.iter().copied().chain(own)
}
