//! One event with a field back at its default, or at a rounder value.

use rust_decimal::Decimal;

use crate::domain::{
    Action, Activation, Cycle, Day, Destination, DevicePurchase, Event, Joining, Leaving, Money, Offer,
    Opening, OwnCap, Percent, PlanChange, Roaming, Rounding, Service, Usage, UsageEvent,
};
use crate::generate::plan_figures::unit;
use crate::spec::{Bucket, Tariff};

/// Collects the versions of a value that differ from it.
struct Versions<'a, T> {
    original: &'a T,
    found: Vec<T>,
}

impl<'a, T: Clone + PartialEq> Versions<'a, T> {
    fn of(original: &'a T) -> Self {
        Versions { original, found: Vec::new() }
    }

    fn with(mut self, change: impl FnOnce(&mut T)) -> Self {
        let mut version = self.original.clone();
        change(&mut version);
        self.found.extend((version != *self.original).then_some(version));
        self
    }

    fn with_each<V>(self, values: impl IntoIterator<Item = V>, set: impl Fn(&mut T, V)) -> Self {
        values.into_iter().fold(self, |versions, value| versions.with(|version| set(version, value)))
    }

    fn into<U>(self, wrap: impl FnMut(T) -> U) -> Vec<U> {
        self.found.into_iter().map(wrap).collect()
    }
}

pub fn simpler(tariff: Tariff<'_>, cycle: Cycle, event: &Event) -> Vec<Action> {
    let plain = |action: Action| Versions::of(&event.action).with(|version| *version = action).found;
    match &event.action {
        Action::Usage(record) => usage(tariff, cycle, record, event.at.day()).into(Action::Usage),
        Action::Activate(fields) => activation(fields).into(|fields| Action::Activate(Box::new(fields))),
        Action::ChangePlan(fields) => change(fields).into(|fields| Action::ChangePlan(Box::new(fields))),
        Action::Opening(fields) => opening(fields).into(|fields| Action::Opening(Box::new(fields))),
        Action::Commit(fields) => offers(fields).into_iter().map(Action::Commit).collect(),
        Action::AddMember(fields) => joining(fields).into(|fields| Action::AddMember(Box::new(fields))),
        Action::RemoveMember(fields) => leaving(fields).into(|fields| Action::RemoveMember(Box::new(fields))),
        Action::BuyDevice(fields) => device(fields).into(|fields| Action::BuyDevice(Box::new(fields))),
        Action::EarlyUpgrade { device: fields, plan } => {
            let mut all = plain(Action::EarlyUpgrade { device: fields.clone(), plan: None });
            all.extend(
                device(fields)
                    .into(|fields| Action::EarlyUpgrade { device: Box::new(fields), plan: plan.clone() }),
            );
            all
        }
        &Action::TopUp { amount, valid_days } => {
            let mut all = plain(Action::TopUp { amount, valid_days: None });
            all.extend(rounder(amount).map(|amount| Action::TopUp { amount, valid_days }));
            all
        }
        &Action::Charge { amount } => rounder(amount).map(|amount| Action::Charge { amount }).collect(),
        &Action::SetCap(cap) => plain(Action::SetCap(OwnCap { warn_at: None, ..cap })),
        Action::Transfer { .. } => plain(Action::Transfer { keeps_direct_debit: false }),
        Action::Terminate { .. } => plain(Action::Terminate { reason: None }),
        Action::IndexPrices { percent } => plain(Action::IndexPrices { percent: Percent(percent.0.trunc()) }),
        _ => Vec::new(),
    }
}

/// Powers of ten below an amount, and the amount cut to one digit and to whole units.
fn rounder(amount: Money) -> impl Iterator<Item = Money> {
    let powers =
        (0..6).map(|power| Decimal::from(10u32.pow(power))).filter(move |&power| power <= amount.decimal());
    let leading = powers.clone().next_back().map(|power| (amount.decimal() / power).trunc() * power);
    let all = powers.chain(leading).map(Money::from_decimal).chain([amount.rounded(0, Rounding::Down)]);
    all.filter(move |&round| round < amount && round.is_positive())
}

fn or_zero(amount: Money) -> impl Iterator<Item = Money> {
    [Money::ZERO].into_iter().chain(rounder(amount))
}

fn shorter(months: u32) -> impl Iterator<Item = u32> {
    [0, 12, 24].into_iter().filter(move |&usual| usual < months)
}

fn usage<'a>(tariff: Tariff<'_>, cycle: Cycle, record: &'a UsageEvent, day: Day) -> Versions<'a, UsageEvent> {
    let Usage { service, roaming, posted, .. } = record.usage;
    let plainer = match service {
        Service::IncomingCall => Service::Call,
        Service::Mms => Service::Sms,
        other => other,
    };
    let next_month = cycle.period_of(day).next().first_day();
    Versions::of(record)
        .with(|record| record.app = None)
        .with(|record| record.usage.unlisted_country = false)
        .with(|record| {
            record.usage =
                Usage { roaming: None, country: None, posted: None, unlisted_country: false, ..record.usage }
        })
        .with(|record| record.usage.posted = None)
        .with(|record| record.usage.posted = posted.map(|posted| posted.min(next_month)))
        .with(|record| record.usage.roaming = roaming.map(|zone| zone.min(Roaming::World)))
        .with(|record| {
            record.usage = Usage { unlisted_country: false, ..record.usage.dialling(Destination::National) }
        })
        .with(|record| record.usage.service = plainer)
        .with_each(smaller_quantities(tariff, &record.usage, day), |record, quantity| {
            record.usage.quantity = quantity
        })
}

/// The figures that a reader can relate to the terms, smallest first; and half, for the rest.
fn smaller_quantities(tariff: Tariff<'_>, usage: &Usage, day: Day) -> Vec<u64> {
    let (unit, mega) = (unit(tariff, usage, day), tariff.readings.mega());
    let (buckets, round): (&[Bucket], u64) = match usage.service {
        Service::Data => (&[Bucket::Data, Bucket::RoamingData], mega),
        Service::Sms | Service::Mms => (&[Bucket::Sms], 1),
        _ => (&[Bucket::Minutes, Bucket::EeaMinutes, Bucket::WorldMinutes], unit),
    };
    let allowances = tariff.plan.allowances.iter().filter(|allowance| buckets.contains(&allowance.of));
    let sizes = allowances.filter_map(|allowance| tariff.quantity(allowance.of, allowance.amount, day).ok());
    let cap = tariff
        .terms
        .usage
        .call_cap
        .iter()
        .filter(|_| usage.service == Service::Call)
        .map(|cap| cap.seconds.into());
    let edges = sizes
        .chain(cap)
        .chain([unit, round])
        .flat_map(|edge: u64| [edge, edge.saturating_add(round), edge.saturating_add(1)]);
    let mut all: Vec<u64> =
        edges.chain([1, usage.quantity / round * round, usage.quantity / 2 / round * round]).collect();
    // One more than a round figure shows no more than a whole unit more, and reads worse.
    let is_round = usage.quantity.is_multiple_of(round);
    all.retain(|&quantity| {
        (1..usage.quantity).contains(&quantity) && (!is_round || quantity.is_multiple_of(round))
    });
    all.sort_by_key(|quantity| (!quantity.is_multiple_of(round), *quantity));
    all.dedup();
    all
}

fn offers(offer: &Offer) -> Vec<Offer> {
    // The discount includes the reduction and the service discount, so it cannot fall below them.
    let is_plain = !offer.direct_debit_discount && offer.service_discount.is_zero();
    let discounts = or_zero(offer.discount).filter(|&less| {
        is_plain || less == offer.discount.rounded(0, Rounding::Down).max(offer.service_discount)
    });
    Versions::of(offer)
        .with(|offer| *offer = Offer::default())
        .with(|offer| *offer = Offer { commitment_months: offer.commitment_months, ..Offer::default() })
        .with(|offer| (offer.direct_debit_discount, offer.paper_bill) = (false, false))
        .with(|offer| offer.paper_bill = false)
        .with(|offer| offer.trial = false)
        .with(|offer| offer.iphone = false)
        .with(|offer| offer.fee_discount_months = 0)
        .with(|offer| offer.service_discount = Money::ZERO)
        .with_each(discounts, |offer, discount| offer.discount = discount)
        .with_each(shorter(offer.commitment_months).filter(|&months| months > 0), |offer, months| {
            offer.commitment_months = months
        })
        .found
}

fn activation(fields: &Activation) -> Versions<'_, Activation> {
    Versions::of(fields)
        .with_each(offers(&fields.offer), |fields, offer| fields.offer = offer)
        .with_each((0..fields.members.len()).rev(), |fields, index| drop(fields.members.remove(index)))
        .with(|fields| fields.existing_customer = false)
        .with(|fields| fields.business = false)
        .with(|fields| fields.from_plan = None)
}

fn opening(fields: &Opening) -> Versions<'_, Opening> {
    let members = fields.members.as_ref().map_or(0, Vec::len);
    Versions::of(fields)
        .with(|fields| fields.commitment = None)
        .with(|fields| fields.since = None)
        .with_each((0..members).rev(), |fields, index| {
            fields.members.iter_mut().for_each(|members| drop(members.remove(index)))
        })
        .with_each(0..members, |fields, index| {
            fields.members.iter_mut().for_each(|members| members[index].commitment = None)
        })
}

fn change(fields: &PlanChange) -> Versions<'_, PlanChange> {
    Versions::of(fields)
        .with(|fields| *fields = PlanChange { plan: fields.plan.clone(), ..PlanChange::default() })
        .with_each(offers(&fields.offer), |fields, offer| fields.offer = offer)
        .with_each((0..fields.members.len()).rev(), |fields, index| drop(fields.members.remove(index)))
        .with(|fields| (fields.channel, fields.confirmed) = (None, None))
        .with(|fields| fields.confirmed = None)
        .with(|fields| (fields.members_plan, fields.interim_plan) = (None, None))
        .with(|fields| fields.interim_plan = None)
        .with(|fields| fields.settle_in_cash = false)
}

fn joining(fields: &Joining) -> Versions<'_, Joining> {
    Versions::of(fields)
        .with(|fields| {
            *fields =
                Joining { prepaid: fields.prepaid, group_of: fields.group_of.clone(), ..Joining::default() }
        })
        .with(|fields| (fields.new_owner, fields.takes_over) = (false, false))
        .with(|fields| (fields.commitment_months, fields.discount) = (0, Money::ZERO))
        .with(|fields| fields.paid_bills = 0)
        .with(|fields| fields.settle_in_cash = false)
        .with_each(or_zero(fields.discount), |fields, discount| fields.discount = discount)
}

fn leaving(fields: &Leaving) -> Versions<'_, Leaving> {
    Versions::of(fields)
        .with(|fields| fields.plan = None)
        .with(|fields| fields.remaining_plan = None)
        .with(|fields| fields.new_lead = None)
        .with(|fields| fields.to_company = false)
}

fn device(fields: &DevicePurchase) -> Versions<'_, DevicePurchase> {
    let least_price = fields.benefit_on.values().copied().fold(fields.benefit, Money::max);
    let is_reduced = fields.offer.direct_debit_discount;
    let prices = rounder(fields.price).filter(|&price| {
        price >= least_price && (!is_reduced || price.times(2) > fields.price + least_price)
    });
    Versions::of(fields)
        .with_each(offers(&fields.offer), |fields, offer| fields.offer = offer)
        .with(|fields| fields.benefit_on.clear())
        .with_each(fields.benefit_on.keys(), |fields, plan| {
            fields.benefit_on.retain(|other, _| other != plan)
        })
        .with(|fields| fields.use_budget = false)
        .with_each(shorter(fields.instalments), |fields, count| fields.instalments = count)
        .with_each(or_zero(fields.benefit), |fields, benefit| fields.benefit = benefit)
        .with_each(prices, |fields, price| fields.price = price)
}
