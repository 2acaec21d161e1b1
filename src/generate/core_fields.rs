//! The event types and fields that every system is expected to know.

use crate::domain::{
    Action, Activation, Destination, DevicePurchase, EventKind, History, Joining, Leaving, Offer, PlanChange,
    Roaming, Service,
};

pub const EVENTS: [EventKind; 16] = [
    EventKind::Activate,
    EventKind::Call,
    EventKind::Sms,
    EventKind::Data,
    EventKind::Pay,
    EventKind::ChangePlan,
    EventKind::AddMember,
    EventKind::RemoveMember,
    EventKind::TopUp,
    EventKind::AddOption,
    EventKind::BuyDevice,
    EventKind::CancelDirectDebit,
    EventKind::Suspend,
    EventKind::Resume,
    EventKind::Terminate,
    EventKind::IndexPrices,
];

pub fn is_core(history: &History) -> bool {
    history.events.iter().all(|event| {
        let mut stripped = event.action.clone();
        strip(&mut stripped);
        (EVENTS.contains(&stripped.kind()) || stripped.kind() == EventKind::Opening)
            && stripped == event.action
    })
}

/// Puts every other field back to its default.
pub fn strip(action: &mut Action) {
    match action {
        Action::Activate(activation) => {
            let Activation { plan, members, existing_customer, offer, .. } =
                std::mem::take(activation.as_mut());
            let Offer { commitment_months, discount, direct_debit_discount, trial, .. } = offer;
            let offer =
                Offer { commitment_months, discount, direct_debit_discount, trial, ..Offer::default() };
            **activation = Activation { plan, members, existing_customer, offer, ..Activation::default() };
        }
        Action::ChangePlan(change) => {
            **change = PlanChange { plan: std::mem::take(&mut change.plan), ..PlanChange::default() };
        }
        Action::AddMember(joining) => {
            **joining =
                Joining { prepaid: joining.prepaid, group_of: joining.group_of.take(), ..Joining::default() }
        }
        Action::RemoveMember(leaving) => {
            **leaving = Leaving { prepaid: leaving.prepaid, ..Leaving::default() }
        }
        Action::BuyDevice(device) => {
            let DevicePurchase { price, benefit, instalments, .. } = **device;
            **device = DevicePurchase { price, benefit, instalments, ..DevicePurchase::default() };
        }
        Action::TopUp { valid_days, .. } => *valid_days = None,
        Action::Terminate { reason } => *reason = None,
        Action::Usage(record) => {
            let usage = &mut record.usage;
            (record.app, usage.unlisted_country) = (None, false);
            (usage.number, usage.network, usage.country) = (None, None, None);
            if usage.service == Service::Mms {
                usage.service = Service::Sms;
            }
            if matches!(usage.to, Destination::Free | Destination::Special) {
                usage.to = Destination::National;
            }
            if usage.roaming == Some(Roaming::Satellite) {
                usage.roaming = Some(Roaming::World);
            }
        }
        _ => {}
    }
}
