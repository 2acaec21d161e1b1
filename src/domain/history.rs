//! What one account did. Histories are read by `import`, which knows zones and number plans.

use std::borrow::Cow;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::request::is_default;
use super::{
    Activation, Cycle, Day, DevicePurchase, ExitReason, HeldLine, Joining, Leaving, Moment, Money, Offer,
    Opening, OwnCap, Percent, PlanChange, Service, ServiceGroup, Usage, UsageEvent, named_enum,
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct History {
    pub account: String,
    /// Periods that end before this day are not billed, and need no prices.
    #[serde(skip_serializing_if = "is_default")]
    pub from: Option<Day>,
    pub until: Day,
    #[serde(rename = "cycle_day", skip_serializing_if = "is_default")]
    pub cycle: Cycle,
    #[serde(skip_serializing_if = "is_default")]
    pub payments: Payments,
    /// Replaces the real series.
    #[serde(skip_serializing_if = "is_default")]
    pub cpi: Option<Vec<CpiRate>>,
    /// The first day from which its usage is whole, if an audit has less than all. No earlier period
    /// leaves anything to carry over.
    #[serde(skip)]
    pub usage_from: Option<Day>,
    /// Their moments carry the offsets of the market's zone, so `at.day()` is the local day.
    pub events: Vec<Event>,
}

impl History {
    /// On calendar months, with bills paid on time.
    pub fn new(account: String, until: Day, events: Vec<Event>) -> History {
        let (from, cycle, payments, cpi, usage_from) = Default::default();
        History { account, from, until, cycle, payments, cpi, usage_from, events }
    }

    /// The same account and settings, with other events.
    pub fn with_events(&self, events: Vec<Event>) -> History {
        History { account: self.account.clone(), cpi: self.cpi.clone(), events, ..*self }
    }

    /// The plan of its first subscription.
    pub fn signed_plan(&self) -> Option<&str> {
        self.events.iter().find_map(|event| event.action.starting_plan())
    }

    /// Whether an event is an earlier usage record sent again: the same in all, its id too.
    pub fn is_resent(events: &[Event], index: usize) -> bool {
        /// Keeps the search short. A copy that is further away is refused as a repeated id.
        const MOST_AT_ONCE: usize = 1000;
        let event = &events[index];
        let mut at_once =
            events[..index].iter().rev().take_while(|earlier| earlier.at == event.at).take(MOST_AT_ONCE);
        event.id.is_some() && event.usage().is_some() && at_once.any(|earlier| earlier == event)
    }

    /// With each record once. The other events keep their ids.
    pub fn without_resent(&self) -> Cow<'_, History> {
        let kept = (0..self.events.len()).filter(|&index| !History::is_resent(&self.events, index));
        if kept.clone().count() == self.events.len() {
            return Cow::Borrowed(self);
        }
        let named =
            |index| Event { id: Some(self.event_id(index).into_owned()), ..self.events[index].clone() };
        Cow::Owned(self.with_events(kept.map(named).collect()))
    }

    /// The id of the event at this index: its own, or its position from 1.
    pub fn event_id(&self, index: usize) -> Cow<'_, str> {
        match &self.events[index].id {
            Some(id) => Cow::Borrowed(id),
            None => Cow::Owned((index + 1).to_string()),
        }
    }
}

named_enum! {
    #[derive(Default)]
    Payments("way of paying") { #[default] OnTime = "on-time", Listed = "listed" }
}

/// One year's average inflation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CpiRate {
    pub year: i32,
    pub percent: Percent,
    pub published: Day,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Event {
    pub at: Moment,
    #[serde(flatten)]
    pub action: Action,
    /// `None` is the holder's line.
    #[serde(skip_serializing_if = "is_default")]
    pub line: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub id: Option<String>,
    /// The operator's records show that the request took effect at this moment. It is not judged,
    /// and gets no decision.
    #[serde(skip_serializing_if = "is_default")]
    pub carried_out: bool,
}

impl Event {
    pub fn new(at: Moment, action: Action) -> Event {
        Event { at, action, line: None, id: None, carried_out: false }
    }

    /// Whether it gets a decision.
    pub fn is_decided(&self) -> bool {
        self.action.is_request() && !self.carried_out
    }

    /// The lines that it would put in service, as far as it names them.
    pub fn lines_brought(&self) -> impl Iterator<Item = &str> {
        let (is_own, listed, held): (_, &[String], &[HeldLine]) = match &self.action {
            Action::Activate(activation) => (true, &activation.members, &[]),
            Action::Opening(opening) => (true, &[], opening.members.as_deref().unwrap_or_default()),
            Action::ChangePlan(change) => (false, &change.members, &[]),
            Action::AddMember(_) => (true, &[], &[]),
            _ => (false, &[], &[]),
        };
        let own = self.line.iter().filter(move |_| is_own);
        own.chain(listed).chain(held.iter().map(|member| &member.line)).map(String::as_str)
    }

    pub fn usage(&self) -> Option<&Usage> {
        match &self.action {
            Action::Usage(event) => Some(&event.usage),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Action {
    Activate(Box<Activation>),
    Opening(Box<Opening>),
    Pay,
    ChangePlan(Box<PlanChange>),
    Withdraw,
    Commit(Offer),
    JoinGroup {
        plan: String,
    },
    AddMember(Box<Joining>),
    RemoveMember(Box<Leaving>),
    TopUp {
        amount: Money,
        #[serde(skip_serializing_if = "is_default")]
        valid_days: Option<u32>,
    },
    AddOption {
        option: String,
    },
    RemoveOption {
        option: String,
    },
    BarOptions {
        barred: bool,
    },
    ChooseApp {
        #[serde(skip_serializing_if = "is_default")]
        app: Option<String>,
    },
    BuyDevice(Box<DevicePurchase>),
    EarlyUpgrade {
        #[serde(flatten)]
        device: Box<DevicePurchase>,
        #[serde(skip_serializing_if = "is_default")]
        plan: Option<String>,
    },
    PayOffDevice,
    CancelDirectDebit,
    StartDirectDebit,
    Transfer {
        #[serde(skip_serializing_if = "is_default")]
        keeps_direct_debit: bool,
    },
    Charge {
        amount: Money,
    },
    Suspend,
    Resume,
    Terminate {
        #[serde(skip_serializing_if = "is_default")]
        reason: Option<ExitReason>,
    },
    IndexPrices {
        percent: Percent,
    },
    SetCap(OwnCap),
    BarService {
        service: ServiceGroup,
        barred: bool,
    },
    #[serde(untagged)]
    Usage(UsageEvent),
}

named_enum! {
    /// An event's `type`.
    EventKind("event type") {
        Activate = "activate",
        Opening = "opening",
        Call = "call",
        Sms = "sms",
        Data = "data",
        Pay = "pay",
        ChangePlan = "change-plan",
        Withdraw = "withdraw",
        Commit = "commit",
        JoinGroup = "join-group",
        AddMember = "add-member",
        RemoveMember = "remove-member",
        TopUp = "top-up",
        AddOption = "add-option",
        RemoveOption = "remove-option",
        BarOptions = "bar-options",
        ChooseApp = "choose-app",
        BuyDevice = "buy-device",
        EarlyUpgrade = "early-upgrade",
        PayOffDevice = "pay-off-device",
        CancelDirectDebit = "cancel-direct-debit",
        StartDirectDebit = "start-direct-debit",
        Transfer = "transfer",
        Charge = "charge",
        Suspend = "suspend",
        Resume = "resume",
        Terminate = "terminate",
        IndexPrices = "index-prices",
        SetCap = "set-cap",
        BarService = "bar-service",
    }
}

impl Action {
    pub fn kind(&self) -> EventKind {
        match self {
            Action::Usage(event) => match event.usage.service {
                Service::Call | Service::IncomingCall => EventKind::Call,
                Service::Sms | Service::Mms => EventKind::Sms,
                Service::Data => EventKind::Data,
            },
            Action::Activate(_) => EventKind::Activate,
            Action::Opening(_) => EventKind::Opening,
            Action::Pay => EventKind::Pay,
            Action::ChangePlan(_) => EventKind::ChangePlan,
            Action::Withdraw => EventKind::Withdraw,
            Action::Commit(_) => EventKind::Commit,
            Action::JoinGroup { .. } => EventKind::JoinGroup,
            Action::AddMember(_) => EventKind::AddMember,
            Action::RemoveMember(_) => EventKind::RemoveMember,
            Action::TopUp { .. } => EventKind::TopUp,
            Action::AddOption { .. } => EventKind::AddOption,
            Action::RemoveOption { .. } => EventKind::RemoveOption,
            Action::BarOptions { .. } => EventKind::BarOptions,
            Action::ChooseApp { .. } => EventKind::ChooseApp,
            Action::BuyDevice(_) => EventKind::BuyDevice,
            Action::EarlyUpgrade { .. } => EventKind::EarlyUpgrade,
            Action::PayOffDevice => EventKind::PayOffDevice,
            Action::CancelDirectDebit => EventKind::CancelDirectDebit,
            Action::StartDirectDebit => EventKind::StartDirectDebit,
            Action::Transfer { .. } => EventKind::Transfer,
            Action::Charge { .. } => EventKind::Charge,
            Action::Suspend => EventKind::Suspend,
            Action::Resume => EventKind::Resume,
            Action::Terminate { .. } => EventKind::Terminate,
            Action::IndexPrices { .. } => EventKind::IndexPrices,
            Action::SetCap(_) => EventKind::SetCap,
            Action::BarService { .. } => EventKind::BarService,
        }
    }

    /// The plan of the subscription that this starts or opens.
    pub fn starting_plan(&self) -> Option<&str> {
        match self {
            Action::Activate(activation) => Some(&activation.plan),
            Action::Opening(opening) => Some(&opening.plan),
            _ => None,
        }
    }

    /// The same, or the plan that a `change-plan` asks for.
    pub fn new_plan(&self) -> Option<&str> {
        match self {
            Action::ChangePlan(change) => Some(&change.plan),
            other => other.starting_plan(),
        }
    }

    /// Whether the event gets a decision, unless it is marked as carried out.
    pub fn is_request(&self) -> bool {
        !matches!(self, Action::Usage(_) | Action::Pay | Action::Opening(_))
    }
}
