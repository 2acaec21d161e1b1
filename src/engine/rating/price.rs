//! What the charged part of a record costs.

use super::classify::Place;
use super::round::Measured;
use crate::domain::{Currency, Money, Service, Share, Usage};
use crate::engine::error::{Billing, BillingError};
use crate::engine::ledger::{Ledger, as_recorded};
use crate::engine::state::{AccountState, Subscription};
use crate::spec::{Bucket, Price, SetupFeeAbroad, SetupFeeInAllowance, Tariff};

pub struct Priced {
    /// Of a minute, a message or a megabyte.
    pub price: Money,
    /// Without the set-up fee.
    pub charge: Money,
    pub setup: Money,
}

#[inline(always)]
pub fn price_record<'c>(
    account: &AccountState<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    usage: &Usage,
    measured: &Measured<'c>,
    currency: Currency,
) -> Billing<Priced> {
    let (mut price, mut charge) = (Money::ZERO, Money::ZERO);
    if measured.charged > 0 {
        price = unit_price(account, tariff, measured.route.price, currency)?;
        charge = price.share(Share::of(measured.charged, priced_per(usage.service, tariff)));
    }
    let setup = as_recorded(setup_fee(account, ledger, tariff, usage, measured, currency)?, tariff.readings);
    Ok(Priced { price, charge, setup })
}

/// How many seconds, messages or bytes a price is for.
pub fn priced_per(service: Service, tariff: Tariff<'_>) -> u64 {
    match service {
        Service::Call | Service::IncomingCall => 60,
        Service::Sms | Service::Mms => 1,
        Service::Data => tariff.readings.mega(),
    }
}

#[inline(always)]
fn unit_price<'c>(
    account: &AccountState<'c>,
    tariff: Tariff<'c>,
    price: Price,
    currency: Currency,
) -> Billing<Money> {
    tariff
        .price(price, account.today, currency)
        .ok_or_else(|| BillingError::no_price(price, tariff, account.today))
}

#[inline(always)]
fn setup_fee<'c>(
    account: &AccountState<'c>,
    ledger: &mut Ledger,
    tariff: Tariff<'c>,
    usage: &Usage,
    measured: &Measured<'c>,
    currency: Currency,
) -> Billing<Money> {
    if usage.service != Service::Call {
        return Ok(Money::ZERO);
    }
    let rule = ledger.decide(tariff.terms.usage.setup_fee_rule);
    let is_national = measured.route.place == Place::Home && usage.to.is_national();
    let applies = is_national || tariff.readings.setup_fee_abroad == SetupFeeAbroad::AllCalls;
    let waived =
        measured.covered > 0 && tariff.readings.setup_fee_in_allowance == SetupFeeInAllowance::Waived;
    match rule {
        _ if waived || !applies => Ok(Money::ZERO),
        Some(_) => unit_price(account, tariff, Price::CallSetup, currency),
        None => Ok(tariff.price(Price::CallSetup, account.today, currency).unwrap_or_default()),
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
