//! What a record would cost after earlier usage that nobody has seen.

use super::contract::Contract;
use super::month::as_recorded;
use super::route::{Place, Route};
use crate::domain::{Destination, Money, Service, Share, Usage, round_up_to_unit};
use crate::spec::{
    AllowanceRounding, Bucket, Bundle, DataAfterAllowance, Price, RoundingStage, SetupFeeAbroad,
    SetupFeeInAllowance,
};

/// What a record would cost if every limited allowance had been used up before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SpentCost {
    /// The set-up fee included.
    pub cost: Money,
    /// The price of one billing unit. Zero if any smaller amount is possible.
    pub unit: Money,
}

impl Contract<'_> {
    pub fn cost_if_spent(&self, line: usize, usage: &Usage) -> Option<SpentCost> {
        let outgoing = self.month.outgoing.filter(|&(_, last_day)| self.today <= last_day);
        let tariff = outgoing.map_or(self.tariff_of(line), |(tariff, _)| tariff);
        let (today, readings) = (self.today, tariff.readings);
        let place = Place::of(usage, tariff, today);
        let Some(route) = Route::of(usage, place) else { return Some(SpentCost::default()) };
        if self.lines[line].is_prepaid() {
            return None;
        }
        let is_group_call =
            usage.service == Service::Call && usage.to == Destination::Group && place != Place::Abroad;
        if is_group_call && tariff.terms.group.as_ref().is_some_and(|group| group.free_calls_rule.is_some()) {
            return Some(SpentCost::default());
        }
        let billed_on = usage.posted_abroad().unwrap_or(today).max(today);
        let currency = tariff.market.currency_on(self.period_of(billed_on).first_day());
        let price = |price| tariff.price(price, today, currency);
        let has_fair_use = tariff.count(Price::EeaFairUseMb, today).is_some();
        if place == Place::LikeHome && usage.service == Service::Data && has_fair_use {
            return None;
        }
        let allowance = route.bucket.and_then(|bucket| match self.allowance(tariff, bucket) {
            None if bucket == Bucket::OnNetMinutes => self.allowance(tariff, Bucket::Minutes),
            found => found,
        });
        let allowance = allowance.filter(|allowance| !(usage.unlisted_country && allowance.listed_countries));
        let limit = allowance.map_or(Ok(0), |allowance| self.monthly_limit(tariff, allowance)).ok()?;
        let then = allowance.and_then(|allowance| allowance.then.as_ref());
        let is_restricted = then.is_some_and(|then| then.starts.as_ref().is_none_or(|it| it.from <= today));
        let is_unlimited = limit == u64::MAX;
        let is_waivable = readings.setup_fee_in_allowance == SetupFeeInAllowance::Waived;
        let has_setup = usage.service == Service::Call
            && !(is_unlimited && is_waivable)
            && (place == Place::Home && usage.to.is_national()
                || readings.setup_fee_abroad == SetupFeeAbroad::AllCalls);
        let setup = match tariff.terms.usage.setup_fee_rule {
            _ if !has_setup => Money::ZERO,
            Some(_) => price(Price::CallSetup)?,
            None => price(Price::CallSetup).unwrap_or_default(),
        };
        let setup = as_recorded(setup, readings);
        if is_unlimited
            || (is_restricted && readings.data_after_allowance == DataAfterAllowance::ThrottleOnly)
        {
            return Some(SpentCost { cost: setup, unit: Money::ZERO });
        }
        let (unit, _) = route.unit(usage.service, tariff, today).ok()?;
        let cap = tariff.terms.usage.call_cap.as_ref().filter(|_| usage.service <= Service::IncomingCall);
        let quantity = cap.map_or(usage.quantity, |cap| usage.quantity.min(cap.seconds.into()));
        let (price, per) = (price(route.price)?, Self::priced_per(usage.service, tariff));
        let charge = price.share(Share::of(round_up_to_unit(quantity, unit), per));
        let leaves_whole_units = readings.allowance_rounding == AllowanceRounding::Exact
            || (limit.is_multiple_of(unit)
                && self.month.segments.len() == 1
                && (readings.bundle == Bundle::Separate || 60u64.is_multiple_of(unit)));
        let is_stepped = leaves_whole_units
            && readings.rounding_stage == RoundingStage::PerKind
            && (setup.is_zero() || !is_waivable);
        Some(SpentCost {
            cost: as_recorded(charge, readings) + setup,
            unit: if is_stepped { price.share(Share::of(unit, per)) } else { Money::ZERO },
        })
    }
}
