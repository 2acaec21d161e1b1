//! Faults in measuring, dating and pricing usage records.

use super::{Case, Fault, Plant, edit, fault};
use crate::domain::{
    Day, Destination, Event, History, Moment, Money, Roaming, Rounding, Service, Share, Usage,
};
use crate::spec::{Price, RuleKind, Tariff};

const SECONDS_IN_DAY: u64 = 86_400;

pub(super) const FAULTS: &[Fault] = &[
    fault(
        "suspended-usage-free",
        RuleKind::Money,
        "Drops the records of a suspended line.",
        Plant::Reading("usage-in-suspension=not-charged"),
    ),
    fault(
        "round-each-unit",
        RuleKind::Money,
        "Rounds the price of each 10 kB of data up to a whole cent.",
        Plant::Prices(round_each_unit),
    )
    .reported("https://github.com/cgrates/cgrates/issues/357"),
    fault(
        "last-unit-dropped",
        RuleKind::Money,
        "Leaves the last started minute off a call of several.",
        Plant::Record(|_, _, usage| {
            if usage.service == Service::Call && usage.quantity > 60 {
                usage.quantity -= usage.quantity % 60;
            }
        }),
    )
    .reported("https://github.com/cgrates/cgrates/issues/118"),
    fault(
        "failed-call-counted",
        RuleKind::Money,
        "Counts an unanswered call as a started minute.",
        Plant::Record(|_, _, usage| {
            if usage.service == Service::Call {
                usage.quantity = usage.quantity.max(1);
            }
        }),
    )
    .reported("https://github.com/Star2Billing/a2billing/issues/9"),
    fault(
        "wrong-zone-month",
        RuleKind::Money,
        "Ends the month at midnight UTC, not at local midnight.",
        Plant::Record(|tariff, at, _| *at = month_by_offset(tariff, *at, 0)),
    )
    .reported("https://github.com/irontec/ivozprovider/issues/462"),
    fault(
        "frozen-offset",
        RuleKind::Money,
        "Ends every month by the UTC offset of the day of signing, summer and winter.",
        Plant::History(frozen_offset),
    )
    .reported("https://github.com/killbill/killbill/issues/1934"),
    fault(
        "boundary-gap",
        RuleKind::Money,
        "Puts usage in a month's very first second on neither bill.",
        Plant::Record(|_, at, usage| {
            if at.second_of_day() == 0 && at.day().of_month() == 1 {
                usage.quantity = 0;
            }
        }),
    )
    .reported("https://github.com/nadineproject/nadine/issues/56"),
    fault(
        "midnight-twice",
        RuleKind::Money,
        "Counts a call across midnight in full on both days.",
        Plant::Record(|_, at, usage| {
            if usage.service == Service::Call
                && u64::from(at.second_of_day()) + usage.quantity > SECONDS_IN_DAY
            {
                usage.quantity = (usage.quantity * 2).min(Usage::LARGEST_QUANTITY);
            }
        }),
    )
    .reported("https://github.com/yiliangs/agent-usage-stat/issues/93"),
    fault(
        "duplicate-record",
        RuleKind::Money,
        "Counts a month's last record again when the closing batch is resent.",
        Plant::History(duplicate_record),
    )
    .reported("https://github.com/flexprice/flexprice/issues/2763"),
    fault(
        "eea-prices-late",
        RuleKind::Money,
        "Goes on charging roaming prices in the EEA for a month after home prices became the law.",
        Plant::Record(|tariff, at, usage| {
            let is_recent = |from: Day| (from..from.plus_months(1)).contains(&at.day());
            if usage.roaming == Some(Roaming::Eea) && tariff.market.roam_like_home_from.is_some_and(is_recent)
            {
                usage.roaming = Some(Roaming::World);
            }
        }),
    ),
    fault(
        "late-record-lost",
        RuleKind::Money,
        "Ignores a roaming record that arrives more than two periods late.",
        Plant::Record(|_, at, usage| {
            if usage.posted.is_some_and(|posted| posted.year_month().months_since(at.day().year_month()) > 2)
            {
                usage.quantity = 0;
            }
        }),
    )
    .reported("https://github.com/killbill/killbill-docs/pull/118"),
    fault(
        "late-record-backdated",
        RuleKind::Money,
        "Adds a late roaming record to a bill that has already been issued.",
        Plant::Record(|_, _, usage| usage.posted = None),
    ),
    fault(
        "wrong-destination",
        RuleKind::Money,
        "Rates a call to the EEA as one to the rest of the world.",
        Plant::Record(|_, _, usage| {
            if usage.service == Service::Call && usage.to == Destination::InternationalEea {
                usage.to = Destination::International;
            }
        }),
    )
    .reported("http://www.bbc.co.uk/news/business-38661039"),
    fault(
        "counter-wrap",
        RuleKind::Limit,
        "Keeps a record's bytes in 32 bits, which wrap at 4 GiB.",
        Plant::Record(|_, _, usage| {
            if usage.service == Service::Data {
                usage.quantity %= 1 << 32;
            }
        }),
    )
    .reported("https://github.com/FreeRADIUS/freeradius-server/issues/5197"),
    fault(
        "call-cap-missing",
        RuleKind::Limit,
        "Bills a call beyond the length at which it must be cut off.",
        Plant::Terms(|terms| terms.usage.call_cap = None),
    ),
    fault(
        "incoming-roaming-by-minute",
        RuleKind::Money,
        "Bills calls received abroad by the minute, not by their own shorter unit.",
        Plant::Terms(|terms| edit(&mut terms.usage.roaming_in_unit, |unit| unit.seconds = 60)),
    ),
    fault(
        "freephone-charged",
        RuleKind::Money,
        "Rates a call to a freephone number as a national one.",
        Plant::Record(|_, _, usage| {
            if usage.service == Service::Call && usage.to == Destination::Free {
                usage.to = Destination::National;
            }
        }),
    ),
];

fn round_each_unit(price: Price, figure: Money) -> Money {
    match price {
        Price::DataMb => {
            figure.share(Share::of(10u8, 1024u16)).rounded(2, Rounding::Up).share(Share::of(1024u16, 10u8))
        }
        _ => figure,
    }
}

/// Moves a record into the month that a clock at this offset shows.
fn month_by_offset(tariff: Tariff, at: Moment, offset: i32) -> Moment {
    if Moment::with_offset(at.unix(), offset).day().year_month() == at.day().year_month() {
        return at;
    }
    tariff.market.zone.at(at.unix() + i64::from(offset - at.offset()))
}

fn frozen_offset(case: &Case, history: &mut History) {
    let Some((start, tariff)) =
        case.start().and_then(|start| Some((start.at, case.tariff_on(start.at.day())?)))
    else {
        return;
    };
    for event in history.events.iter_mut().filter(|event| event.usage().is_some()) {
        event.at = month_by_offset(tariff, event.at, start.offset());
    }
}

fn duplicate_record(case: &Case, history: &mut History) {
    let months = history.events.chunk_by(|a, b| case.bill_of(a.at.day()) == case.bill_of(b.at.day()));
    let last_records = months.filter_map(|events| events.iter().rfind(|event| event.usage().is_some()));
    let resent: Vec<Event> = last_records.map(|event| Event { id: None, ..event.clone() }).collect();
    history.events.extend(resent);
}
