//! What the charged part of a record costs.

use super::bands::runs_by_band;
use super::classify::Place;
use super::round::Measured;
use crate::domain::{Currency, Day, LineKind, Money, Service, ServiceGroup, Share, Usage};
use crate::engine::error::{Billing, BillingError};
use crate::engine::fees::Listed;
use crate::engine::ledger::{Ledger, as_recorded};
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{Bucket, Price, Rate, Series, SetupFeeAbroad, SetupFeeInAllowance, Tariff, TimeBand};

#[derive(Default)]
pub struct Priced {
    /// Of the first charged part, and the seconds, messages or bytes that it is for.
    pub price: (Money, u64),
    /// For a call in several bands, the seconds at each price.
    pub bands: Vec<(u64, Money)>,
    /// For the charged quantity.
    pub charge: Money,
    pub per_call: Money,
    pub pass: Money,
    pub blocks: Money,
    pub setup: Money,
}

impl Priced {
    /// Without the set-up fee.
    #[inline(always)]
    pub fn amount(&self) -> Money {
        let extras = [self.per_call, self.pass, self.blocks].into_iter().filter(|extra| !extra.is_zero());
        extras.fold(self.charge, |sum, extra| sum + extra)
    }
}

/// Looks up the prices of one record.
struct Prices<'a, 'c> {
    account: &'a AccountState<'c>,
    sub: &'a Subscription<'c>,
    ledger: &'a mut Ledger,
    tariff: Tariff<'c>,
    usage: &'a Usage,
    measured: &'a Measured<'c>,
    currency: Currency,
}

#[inline(always)]
pub fn price_record<'c>(
    account: &AccountState<'c>,
    (sub, line): (&Subscription<'c>, usize),
    ledger: &mut Ledger,
    usage: &Usage,
    measured: &Measured<'c>,
    currency: Currency,
) -> Billing<Priced> {
    let (tariff, rate) = (sub.tariff_of(line), measured.route.rate);
    let mut prices = Prices { account, sub, ledger, tariff, usage, measured, currency };
    let mut priced = Priced { price: (Money::ZERO, 1), ..Priced::default() };
    let is_call = usage.service <= Service::IncomingCall;
    if measured.charged > 0 && is_call && tariff.readings.time_band == TimeBand::Split {
        for (rate, seconds) in runs_by_band(account, tariff, usage, measured) {
            priced.bands.push((seconds, prices.of_unit(rate)?.0));
        }
        priced.price = (priced.bands[0].1, 60);
        priced.charge = priced
            .bands
            .iter()
            .map(|&(seconds, price)| price.times(seconds))
            .sum::<Money>()
            .share(Share::of(1u32, 60u32));
    } else if measured.charged > 0 {
        priced.price = prices.of_unit(rate)?;
        priced.charge = priced.price.0.share(Share::of(measured.charged, priced.price.1));
    }
    if let Some(pass) = measured.pass.filter(|pass| pass.used.is_none()) {
        priced.pass = prices.of_series(&pass.pass.price)?;
    }
    if let Some((blocks, count)) = measured.balance.and_then(|balance| balance.blocks_for(measured.covered)) {
        let listed = (tariff.stated_in(blocks.price, currency), Day::EARLIEST);
        priced.blocks = prices.risen(measured.route.kind, listed)?.times(count);
    }
    match rate.and_then(|rate| rate.per_call.as_ref()).filter(|_| is_call) {
        Some(per_call) => priced.per_call = prices.of_series(per_call)?,
        None => priced.setup = as_recorded(prices.setup_fee()?, tariff.readings),
    }
    Ok(priced)
}

impl<'c> Prices<'_, 'c> {
    #[inline(always)]
    fn risen(&mut self, kind: LineKind, (amount, since): (Money, Day)) -> Billing<Money> {
        let listed = Listed { tariff: self.tariff, kind, amount, currency: self.currency, since };
        listed.cite_rises(self.account, self.sub, self.ledger);
        listed.risen(self.account, self.sub, self.account.today)
    }

    fn no_rate(&self) -> BillingError {
        let (plan, usage) = (&self.tariff.plan.id, self.usage);
        let cause = format!("the price list has no rate of `{plan}` for {usage} on {}", self.account.today);
        BillingError { cause, ..BillingError::no_price("rates", self.tariff, self.account.today) }
    }

    fn of_series(&mut self, series: &Series) -> Billing<Money> {
        let step = series.on(self.account.today).ok_or_else(|| self.no_rate())?;
        self.risen(self.measured.route.kind, (step.amount(self.currency), step.from))
    }

    #[inline(always)]
    fn of_list(&mut self, kind: LineKind, price: Price) -> Billing<Money> {
        let (tariff, today) = (self.tariff, self.account.today);
        let amount = tariff
            .price(price, today, self.currency)
            .ok_or_else(|| BillingError::no_price(price, tariff, today))?;
        self.risen(kind, (amount, tariff.price_start(price, today).unwrap_or(today)))
    }

    /// With the seconds, messages or bytes that it is for.
    #[inline(always)]
    fn of_unit(&mut self, rate: Option<&Rate>) -> Billing<(Money, u64)> {
        let (route, service) = (self.measured.route, self.usage.service);
        let per = rate.and_then(|rate| rate.per).filter(|_| service == Service::Data);
        let per = per.map_or(priced_per(service, self.tariff), |per| per.bytes(self.tariff.readings.kilo()));
        let price = match (rate.and_then(|rate| rate.price.as_ref()), route.price) {
            (Some(series), _) => self.of_series(series)?,
            _ if rate.is_some_and(Rate::is_flat) => Money::ZERO,
            (None, Some(price)) => self.of_list(route.kind, price)?,
            // Only a band has made an incoming or a free call cost anything.
            (None, None) if !ServiceGroup::Premium.covers(self.usage) => Money::ZERO,
            (None, None) => return Err(self.no_rate()),
        };
        Ok((price, per))
    }

    #[inline(always)]
    fn setup_fee(&mut self) -> Billing<Money> {
        let (tariff, route) = (self.tariff, self.measured.route);
        if self.usage.service != Service::Call {
            return Ok(Money::ZERO);
        }
        let rule = self.ledger.decide(tariff.terms.usage.setup_fee_rule);
        let is_national = route.place == Place::Home && self.usage.to.is_national();
        let applies = is_national || tariff.readings.setup_fee_abroad == SetupFeeAbroad::AllCalls;
        let waived = self.measured.covered > 0
            && tariff.readings.setup_fee_in_allowance == SetupFeeInAllowance::Waived;
        if waived
            || !applies
            || (rule.is_none() && tariff.price_start(Price::CallSetup, self.account.today).is_none())
        {
            return Ok(Money::ZERO);
        }
        self.of_list(
            if route.kind == LineKind::Roaming { route.kind } else { LineKind::CallSetup },
            Price::CallSetup,
        )
    }
}

/// How many seconds, messages or bytes a price is for.
pub fn priced_per(service: Service, tariff: Tariff<'_>) -> u64 {
    match service {
        Service::Call | Service::IncomingCall => 60,
        Service::Sms | Service::Mms => 1,
        Service::Data => tariff.readings.mega(),
    }
}

/// Included data in the EEA costs a little beyond the fair-use limit.
#[inline(always)]
pub fn fair_use_surcharge<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    line: usize,
    measured: &Measured<'c>,
    currency: Currency,
) -> Money {
    if measured.route.place != Place::LikeHome || measured.route.bucket != Some(Bucket::Data) {
        return Money::ZERO;
    }
    let (tariff, today) = (sub.tariff_of(line), account.today);
    let mega = tariff.readings.mega();
    let meter = sub.meter_mut(line, Bucket::Data);
    meter.eea_bytes = meter.eea_bytes.saturating_add(measured.covered);
    let limit = tariff.count(Price::EeaFairUseMb, today).map_or(u64::MAX, |mb| mb * mega);
    let beyond = meter.eea_bytes.saturating_sub(limit).min(measured.covered);
    tariff.price(Price::EeaSurchargeMb, today, currency).unwrap_or_default().share(Share::of(beyond, mega))
}
