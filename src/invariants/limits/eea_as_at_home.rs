use super::roaming_as_priced::judge_months;
use crate::domain::{Destination, Event, Money, Roaming, Service, Usage};
use crate::invariants::facts::{Month, Record, cost};
use crate::invariants::{Case, Invariant, Judge, Verdict};
use crate::spec::{Price, Tariff};

pub const INVARIANT: Invariant = Invariant {
    name: "eea-as-at-home",
    description: "From the day on which the law says so, usage in the EEA costs no more than at home, and incoming calls there are free.",
    why: "Roaming prices are many times the home prices.",
    judge: Judge::Outcome(judge),
};

fn judge(case: &Case<'_>, verdict: &mut Verdict<'_>) {
    judge_months(true, case, verdict);
}

pub(super) fn is_as_at_home(tariff: Tariff<'_>, event: &Event, usage: &Usage) -> bool {
    usage.roaming == Some(Roaming::Eea)
        && tariff.market.roam_like_home_from.is_some_and(|from| from <= event.at.day())
}

/// What a record costs with no allowance left. `None` if a price or its unit is unknown.
pub(super) fn most_at_home(
    tariff: Tariff<'_>,
    month: &Month<'_>,
    event: &Event,
    usage: &Usage,
) -> Option<Money> {
    let Some(record) = Record::measure(event.at, usage, false, tariff) else { return Some(Money::ZERO) };
    record.unit?;
    let price = |price| tariff.price(price, event.at.day(), month.currency);
    let rate = match (usage.service, usage.to) {
        (Service::Data, _) => price(Price::DataMb)? + price(Price::EeaSurchargeMb).unwrap_or_default(),
        (Service::Call, Destination::InternationalEea) => price(Price::CallMinute)?,
        (Service::Sms, Destination::InternationalEea) => price(Price::Sms)?,
        (Service::Call | Service::Sms, to) if to.is_national() => price(record.price())?,
        _ => return None,
    };
    let setup = price(Price::CallSetup).filter(|_| usage.service == Service::Call).unwrap_or_default();
    Some(cost(tariff, record.service, rate, record.units) + setup)
}
