//! An event's fields → what the event does, with every value checked for sense.

use rust_decimal::Decimal;

use super::fields::{EventFields, Text};
use crate::document::parse::{self, ParseError, quoted};
use crate::domain::{
    Action, Activation, Destination, DevicePurchase, Dialled, EventKind, Joining, Leaving, Moment, Money,
    Offer, OwnCap, Percent, PlanChange, Service, Usage, UsageEvent,
};
use crate::import::quantity::{self, DataUnit, TimeUnit};
use crate::import::{phone, words};
use crate::spec::{Catalog, Market};

/// Far above any contract, and far below where dates would overflow.
const MOST_MONTHS: u32 = 600;
const MOST_DAYS: u32 = 36_600;

pub(super) struct ActionReader<'a> {
    pub catalog: &'a Catalog,
    pub market: &'a Market,
    /// The lines of the event's subscription when the event happens.
    pub lines: &'a [String],
    pub at: Moment,
    pub fields: &'a EventFields,
}

impl ActionReader<'_> {
    pub fn action(&self) -> Result<Action, String> {
        let f = self.fields;
        if matches!(f.kind, EventKind::AddMember | EventKind::RemoveMember) {
            self.required("line", f.line.as_ref())?;
        }
        Ok(match f.kind {
            EventKind::Call | EventKind::Sms | EventKind::Data => Action::Usage(self.usage()?),
            EventKind::Activate => Action::Activate(Box::new(self.activation()?)),
            EventKind::ChangePlan => Action::ChangePlan(Box::new(self.plan_change()?)),
            EventKind::Opening => {
                let opening = self.required("plan", f.opening.clone())?;
                Action::Opening(super::opening::checked(self.catalog, opening, self.at.day())?)
            }
            EventKind::Commit => Action::Commit(self.offer()?),
            EventKind::JoinGroup => Action::JoinGroup { plan: self.required("plan", self.plan(&f.plan)?)? },
            EventKind::AddMember => Action::AddMember(Box::new(self.joining()?)),
            EventKind::RemoveMember => Action::RemoveMember(Box::new(self.leaving()?)),
            EventKind::TopUp => Action::TopUp {
                amount: self.required_amount("amount", f.amount)?,
                valid_days: f.valid_days.map(|days| at_most("valid_days", days, MOST_DAYS)).transpose()?,
            },
            EventKind::AddOption => Action::AddOption { option: self.required("option", f.option.clone())? },
            EventKind::RemoveOption => {
                Action::RemoveOption { option: self.required("option", f.option.clone())? }
            }
            EventKind::BarOptions => Action::BarOptions { barred: f.barred.unwrap_or(true) },
            EventKind::SetCap => Action::SetCap(self.cap()?),
            EventKind::BarService => Action::BarService {
                service: self.required("service", f.service)?,
                barred: f.barred.unwrap_or(true),
            },
            EventKind::ChooseApp => Action::ChooseApp { app: f.app.clone() },
            EventKind::BuyDevice => Action::BuyDevice(self.device()?),
            EventKind::EarlyUpgrade => {
                Action::EarlyUpgrade { device: self.device()?, plan: self.plan(&f.plan)? }
            }
            EventKind::Transfer => Action::Transfer { keeps_direct_debit: is_set(f.keeps_direct_debit) },
            EventKind::Charge => Action::Charge { amount: self.required_amount("amount", f.amount)? },
            EventKind::Terminate => Action::Terminate { reason: f.reason },
            EventKind::IndexPrices => {
                Action::IndexPrices { percent: rate(self.required("percent", f.percent)?)? }
            }
            EventKind::Pay => Action::Pay,
            EventKind::Withdraw => Action::Withdraw,
            EventKind::PayOffDevice => Action::PayOffDevice,
            EventKind::StartDirectDebit => Action::StartDirectDebit,
            EventKind::CancelDirectDebit => Action::CancelDirectDebit,
            EventKind::Suspend => Action::Suspend,
            EventKind::Resume => Action::Resume,
        })
    }

    fn required<T>(&self, name: &str, value: Option<T>) -> Result<T, String> {
        value.ok_or_else(|| format!("`{}` needs `{name}`", self.fields.kind))
    }

    fn required_amount(&self, name: &str, value: Option<Money>) -> Result<Money, String> {
        amount(name, Some(self.required(name, value)?))
    }

    fn plan(&self, id: &Option<String>) -> Result<Option<String>, String> {
        id.as_deref().map(|id| plan_id(self.catalog, id)).transpose()
    }

    fn usage(&self) -> Result<UsageEvent, String> {
        let f = self.fields;
        let incoming = read("direction", f.direction.as_deref(), words::is_incoming)?.unwrap_or(false);
        let (service, quantity) = match f.kind {
            EventKind::Call => {
                let seconds =
                    read("seconds", text(&f.seconds), |it| quantity::seconds(it, TimeUnit::Seconds, None))?;
                (
                    if incoming { Service::IncomingCall } else { Service::Call },
                    self.required("seconds", seconds)?,
                )
            }
            EventKind::Sms => {
                let count = read("count", text(&f.count), |it| quantity::count(it, None))?;
                (if is_set(f.mms) { Service::Mms } else { Service::Sms }, count.unwrap_or(1))
            }
            _ => {
                let bytes = read("bytes", text(&f.bytes), |it| quantity::bytes(it, DataUnit::Bytes, None))?;
                (Service::Data, self.required("bytes", bytes)?)
            }
        };
        let to = match read("to", text(&f.to), |to| self.destination(to))? {
            None if matches!(service, Service::Data | Service::IncomingCall) => Destination::National.into(),
            to => self.required("to", to)?,
        };
        let posted = read("posted", f.posted.as_deref(), |posted| {
            let clock = parse::clock(posted, None)?;
            Ok(clock.in_zone(&self.market.zone).map_or(clock.day, Moment::day))
        })?;
        if let Some(posted) = posted.filter(|&posted| posted < self.at.day()) {
            return Err(format!("posted: {posted} is before the record's own day, {}", self.at.day()));
        }
        let is_country = |text: &str| self.market.numbers.keeps_countries && ["NO", "NE"].contains(&text);
        let place = read("roaming", f.roaming.as_deref(), |text| {
            if is_country(text) { words::country(text) } else { words::roaming(text) }
        })?;
        let usage = Usage {
            posted,
            unlisted_country: is_set(f.unlisted_country),
            ..Usage::at_home(service, to, quantity)
        };
        let usage = place.unwrap_or_default().of(usage, self.market, || self.at.day());
        Ok(UsageEvent { usage, app: f.app.clone() })
    }

    fn destination(&self, to: &str) -> Result<Dialled, ParseError> {
        if let Some(class) = words::destination(to) {
            return Ok(class);
        }
        if self.lines.iter().any(|line| phone::same_number(self.market, line, to)) {
            return Ok(Destination::Group.into());
        }
        phone::classify(self.market, to, self.at.day())
    }

    fn cap(&self) -> Result<OwnCap, String> {
        let f = self.fields;
        let cap = OwnCap { service: f.service.unwrap_or_default(), amount: f.amount, warn_at: f.warn_at };
        amount("amount", cap.amount)?;
        if cap.warn_at.is_some_and(|at| !at.is_positive() || Some(at) > cap.amount) {
            return Err("`warn_at` must be above zero, and no more than the cap's `amount`".into());
        }
        Ok(cap)
    }

    fn offer(&self) -> Result<Offer, String> {
        let f = self.fields;
        let offer = Offer {
            commitment_months: months("commitment_months", f.commitment_months)?,
            discount: amount("discount", f.discount)?,
            service_discount: amount("service_discount", f.service_discount)?,
            direct_debit_discount: is_set(f.direct_debit_discount),
            paper_bill: f.e_bill == Some(false),
            trial: is_set(f.trial),
            iphone: is_set(f.iphone),
            fee_discount_months: months("fee_discount_months", f.fee_discount_months)?,
        };
        if offer.service_discount > offer.discount {
            return Err("`service_discount` is a part of `discount`, so it cannot be larger".into());
        }
        Ok(offer)
    }

    fn members(&self) -> Vec<String> {
        let listed = self.fields.members.iter().flatten().flat_map(|member| member.0.split([',', ';', '|']));
        listed.map(str::trim).filter(|line| !line.is_empty()).map(str::to_owned).collect()
    }

    fn activation(&self) -> Result<Activation, String> {
        let f = self.fields;
        Ok(Activation {
            plan: self.required("plan", self.plan(&f.plan)?)?,
            members: self.members(),
            offer: self.offer()?,
            existing_customer: is_set(f.existing_customer),
            business: is_set(f.business),
            from_plan: self.plan(&f.from_plan)?,
            assumed: is_set(f.assumed),
        })
    }

    fn plan_change(&self) -> Result<PlanChange, String> {
        let f = self.fields;
        if let Some(confirmed) = f.confirmed.filter(|&confirmed| confirmed < self.at.day()) {
            return Err(format!("confirmed: {confirmed} is before the request's own day, {}", self.at.day()));
        }
        Ok(PlanChange {
            plan: self.required("plan", self.plan(&f.plan)?)?,
            channel: f.channel,
            confirmed: f.confirmed,
            members: self.members(),
            members_plan: self.plan(&f.members_plan)?,
            interim_plan: self.plan(&f.interim_plan)?,
            settle_in_cash: is_set(f.settle_in_cash),
            offer: self.offer()?,
        })
    }

    fn joining(&self) -> Result<Joining, String> {
        let f = self.fields;
        Ok(Joining {
            group_of: text(&f.group_of).map(str::to_owned),
            prepaid: is_set(f.prepaid),
            unregistered: f.registered == Some(false),
            from_plan: self.plan(&f.from_plan)?,
            paid_bills: months("paid_bills", f.paid_bills)?,
            commitment_months: months("commitment_months", f.commitment_months)?,
            discount: amount("discount", f.discount)?,
            new_owner: is_set(f.new_owner),
            takes_over: is_set(f.takes_over),
            settle_in_cash: is_set(f.settle_in_cash),
        })
    }

    fn leaving(&self) -> Result<Leaving, String> {
        let f = self.fields;
        Ok(Leaving {
            prepaid: is_set(f.prepaid),
            plan: self.plan(&f.plan)?,
            new_lead: text(&f.new_lead).map(str::to_owned),
            remaining_plan: self.plan(&f.remaining_plan)?,
            to_company: is_set(f.to_company),
        })
    }

    fn device(&self) -> Result<Box<DevicePurchase>, String> {
        let f = self.fields;
        let price = self.required_amount("price", f.price)?;
        let benefit = |name: &str, value: Option<Money>| match amount(name, value)? {
            benefit if benefit > price => Err(format!("{name}: {benefit} is more than the price, {price}")),
            benefit => Ok(benefit),
        };
        let elsewhere = f.benefit_on.iter().flatten();
        Ok(Box::new(DevicePurchase {
            price,
            benefit: benefit("benefit", f.benefit)?,
            instalments: months("instalments", f.instalments)?,
            use_budget: is_set(f.use_budget),
            benefit_on: elsewhere
                .map(|(plan, value)| Ok((plan_id(self.catalog, plan)?, benefit("benefit_on", Some(*value))?)))
                .collect::<Result<_, String>>()?,
            offer: self.offer()?,
        }))
    }
}

/// The catalog's spelling of a plan's id.
pub(super) fn plan_id(catalog: &Catalog, typed: &str) -> Result<String, String> {
    Ok(catalog.plan(typed)?.plan.id.clone())
}

fn is_set(flag: Option<bool>) -> bool {
    flag == Some(true)
}

fn text(value: &Option<Text>) -> Option<&str> {
    value.as_ref().map(|text| text.0.as_str())
}

fn read<T>(
    name: &str,
    text: Option<&str>,
    parse: impl Fn(&str) -> Result<T, ParseError>,
) -> Result<Option<T>, String> {
    text.map(parse).transpose().map_err(|cause| format!("{name}: {cause}"))
}

pub(super) fn amount(name: &str, value: Option<Money>) -> Result<Money, String> {
    match value.unwrap_or_default() {
        negative if negative < Money::ZERO => Err(format!("{name}: {negative} is negative")),
        amount => Ok(amount),
    }
}

fn at_most(name: &str, value: u32, limit: u32) -> Result<u32, String> {
    if value > limit { Err(format!("{name}: {value} is more than the limit of {limit}")) } else { Ok(value) }
}

pub(super) fn months(name: &str, value: Option<u32>) -> Result<u32, String> {
    at_most(name, value.unwrap_or(0), MOST_MONTHS)
}

pub(super) fn rate(percent: Percent) -> Result<Percent, String> {
    if percent.0 <= -Decimal::ONE_HUNDRED || percent.0 > Decimal::ONE_THOUSAND {
        return Err(format!("percent: {} is not above -100 and at most 1000", quoted(&percent.to_string())));
    }
    Ok(percent)
}
