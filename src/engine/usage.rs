//! Rates one record. Nothing here allocates for each record, unless it is asked to explain.

use super::allowance::Balance;
use super::contract::Contract;
use super::month::{LateCharge, as_recorded};
use super::route::{Place, Route};
use super::verdict::Billing;
use super::{BillingError, Rated};
use crate::domain::{
    Currency, Destination, LineKind, Money, Roaming, RuleId, Service, Share, Usage, round_up_to_unit,
};
use crate::spec::{
    AllowanceRounding, Bucket, DataAfterAllowance, PrepaidRoaming, Price, SetupFeeAbroad,
    SetupFeeInAllowance, Tariff,
};

/// A record measured against what its line has left. Making one changes nothing.
pub struct Measured<'c> {
    pub route: Route,
    pub balance: Option<Balance<'c>>,
    pub unit: u64,
    unit_rule: Option<RuleId>,
    /// The record's quantity, after any cut-off.
    pub quantity: u64,
    /// What it asks of the balance.
    pub wanted: u64,
    pub covered: u64,
    pub charged: u64,
}

impl<'c> Contract<'c> {
    #[inline(always)]
    pub fn rate(&mut self, line: Option<&str>, usage: &Usage, app: Option<&str>) -> Billing<Rated<'c>> {
        let line = self.known_line(line)?;
        match self.rate_by_precedent(line, usage) {
            Some(rated) => Ok(rated),
            None => self.rate_in_full(line, usage, app),
        }
    }

    fn rate_in_full(&mut self, line: usize, usage: &Usage, app: Option<&str>) -> Billing<Rated<'c>> {
        let Some((outgoing, _)) = self.month.outgoing.filter(|&(_, last_day)| self.today <= last_day) else {
            return self.rate_record(line, usage, app);
        };
        let next = std::mem::replace(&mut self.tariff, outgoing);
        let rated = self.rate_record(line, usage, app);
        self.tariff = next;
        rated
    }

    fn rate_record(&mut self, line: usize, usage: &Usage, app: Option<&str>) -> Billing<Rated<'c>> {
        self.coverage.mark();
        if let Some(last_day) =
            self.end.into_iter().chain(self.lines[line].left).find(|&last| self.today > last)
        {
            let id = &self.lines[line].id;
            return Err(BillingError::outside_contract(format!(
                "line `{id}` has usage on {}, after its last day, {last_day}",
                self.today
            )));
        }
        let tariff = self.tariff_of(line);
        let late = usage.posted_abroad().filter(|&posted| posted > self.month.last_day);
        let place = Place::of(usage, tariff, self.today);
        let route = Route::of(usage, place);
        let mut rated = Rated {
            cost: Money::ZERO,
            setup: Money::ZERO,
            currency: late.map_or(self.month.currency, |posted| {
                tariff.market.currency_on(self.period_of(posted).first_day())
            }),
            rule: tariff.terms.usage.overage_rule,
            kind: route.map_or(LineKind::Calls, |route| route.kind),
            period: late.map_or(self.month.period, |posted| self.period_of(posted)),
            tariff,
        };
        let Some(route) = route else { return Ok(rated) };
        if let Some(rule) = self.off_the_bill(line, usage, place, app)? {
            rated.rule = rule.or(rated.rule);
            self.explain(rated.period, route.kind, rule, |contract| {
                format!("{}: not charged", contract.describe(line, usage))
            });
            return Ok(rated);
        }
        let measured = self.measure(line, usage, route)?;
        let (mut price, mut charge) = (Money::ZERO, Money::ZERO);
        if measured.charged > 0 {
            price = self.unit_price(tariff, route.price, rated.currency)?;
            charge = price.share(Share::of(measured.charged, Self::priced_per(usage.service, tariff)));
        }
        rated.setup = as_recorded(self.setup_fee(tariff, usage, &measured, rated.currency)?, tariff.readings);

        let surcharge = self.fair_use_surcharge(line, &measured, rated.currency);
        let amount = as_recorded(charge + surcharge, tariff.readings);
        rated.cost = amount + rated.setup;
        rated.rule = self.consume(line, usage, &measured);
        self.set_precedent(line, usage, &measured, price, &rated);
        self.post(line, usage, amount, &rated);
        self.explain(rated.period, route.kind, rated.rule, |contract| {
            contract.working(line, usage, &measured, [price, surcharge, amount])
        });
        Ok(rated)
    }

    /// `Some`, with its rule, if the record is free or is a prepaid member's own affair.
    #[inline(always)]
    fn off_the_bill(
        &mut self,
        line: usize,
        usage: &Usage,
        place: Place,
        app: Option<&str>,
    ) -> Billing<Option<Option<RuleId>>> {
        let is_group_call =
            usage.service == Service::Call && usage.to == Destination::Group && place != Place::Abroad;
        if self.lines[line].is_prepaid() {
            return Ok(self.pass_to_prepaid_account(line, usage, is_group_call));
        }
        if let Some(group) = self.terms().group.as_ref().filter(|_| is_group_call) {
            self.cite(group.ordinary_calls_rule);
            return Ok(self.cite(group.free_calls_rule).map(Some));
        }
        match app {
            Some(app) if usage.service == Service::Data && place == Place::Home => {
                Ok(self.use_app(line, app)?.map(Some))
            }
            _ => Ok(None),
        }
    }

    #[inline(always)]
    fn measure(&mut self, line: usize, usage: &Usage, route: Route) -> Billing<Measured<'c>> {
        let tariff = self.tariff_of(line);
        let (unit, unit_rule) = route.unit(usage.service, tariff, self.today)?;
        let cap = tariff.terms.usage.call_cap.as_ref().filter(|_| usage.service <= Service::IncomingCall);
        let quantity = cap.map_or(usage.quantity, |cap| usage.quantity.min(cap.seconds.into()));
        let bucket = route.bucket.filter(|_| !self.lines[line].is_prepaid());
        let balance = bucket.map(|bucket| self.balance(line, bucket, !usage.unlisted_country)).transpose()?;
        let left = balance.map_or(0, |balance| balance.total());
        let (wanted, beyond) = match tariff.readings.allowance_rounding {
            AllowanceRounding::BillingUnits => {
                let rounded = round_up_to_unit(quantity, unit);
                (rounded, rounded.saturating_sub(left))
            }
            AllowanceRounding::Exact => (quantity, round_up_to_unit(quantity.saturating_sub(left), unit)),
        };
        let restricted = balance.is_some_and(|balance| self.restriction(&balance).is_some());
        let is_free = restricted && tariff.readings.data_after_allowance == DataAfterAllowance::ThrottleOnly;
        Ok(Measured {
            route,
            balance,
            unit,
            unit_rule,
            quantity,
            wanted,
            covered: wanted.min(left),
            charged: if is_free { 0 } else { beyond },
        })
    }

    /// How many seconds, messages or bytes a price is for.
    pub fn priced_per(service: Service, tariff: Tariff<'c>) -> u64 {
        match service {
            Service::Call | Service::IncomingCall => 60,
            Service::Sms | Service::Mms => 1,
            Service::Data => tariff.readings.mega(),
        }
    }

    #[inline(always)]
    fn unit_price(&self, tariff: Tariff<'c>, price: Price, currency: Currency) -> Billing<Money> {
        tariff
            .price(price, self.today, currency)
            .ok_or_else(|| BillingError::no_price(price, tariff, self.today))
    }

    #[inline(always)]
    fn setup_fee(
        &mut self,
        tariff: Tariff<'c>,
        usage: &Usage,
        measured: &Measured<'c>,
        currency: Currency,
    ) -> Billing<Money> {
        if usage.service != Service::Call {
            return Ok(Money::ZERO);
        }
        let rule = self.cite(tariff.terms.usage.setup_fee_rule);
        let is_national = measured.route.place == Place::Home && usage.to.is_national();
        let applies = is_national || tariff.readings.setup_fee_abroad == SetupFeeAbroad::AllCalls;
        let waived =
            measured.covered > 0 && tariff.readings.setup_fee_in_allowance == SetupFeeInAllowance::Waived;
        match rule {
            _ if waived || !applies => Ok(Money::ZERO),
            Some(_) => self.unit_price(tariff, Price::CallSetup, currency),
            None => Ok(tariff.price(Price::CallSetup, self.today, currency).unwrap_or_default()),
        }
    }

    /// Included data in the EEA costs a little beyond the fair-use limit.
    #[inline(always)]
    fn fair_use_surcharge(&mut self, line: usize, measured: &Measured<'c>, currency: Currency) -> Money {
        if measured.route.place != Place::LikeHome || measured.route.bucket != Some(Bucket::Data) {
            return Money::ZERO;
        }
        let (tariff, today) = (self.tariff_of(line), self.today);
        let mega = tariff.readings.mega();
        let meter = self.meter(line, Bucket::Data);
        meter.eea_bytes = meter.eea_bytes.saturating_add(measured.covered);
        let limit = tariff.count(Price::EeaFairUseMb, today).map_or(u64::MAX, |mb| mb * mega);
        let beyond = meter.eea_bytes.saturating_sub(limit).min(measured.covered);
        tariff
            .price(Price::EeaSurchargeMb, today, currency)
            .unwrap_or_default()
            .share(Share::of(beyond, mega))
    }

    /// Draws on the balance and cites what decided the record. Returns the rule behind its cost.
    #[inline(always)]
    fn consume(&mut self, line: usize, usage: &Usage, measured: &Measured<'c>) -> Option<RuleId> {
        let tariff = self.tariff_of(line);
        let (rules, route) = (&tariff.terms.usage, measured.route);
        self.cite(measured.unit_rule);
        if let Some(cap) = &rules.call_cap
            && usage.service <= Service::IncomingCall
            && usage.quantity >= cap.seconds.into()
        {
            self.cite(cap.rule);
        }
        if let Some(balance) = measured.balance {
            self.draw(balance, measured.covered);
            if usage.service == Service::Data {
                self.restrict(&balance, measured.wanted);
            }
        }
        if usage.service == Service::Data && route.place != Place::LikeHome {
            self.cite(rules.home_data_rule);
        }
        let allowance_rule =
            measured.balance.and_then(|balance| balance.allowance).map(|allowance| allowance.rule);
        let charge_rule = match (usage.service, route.place) {
            _ if measured.charged == 0 => return allowance_rule.or(rules.overage_rule),
            (Service::Data, Place::Abroad) => {
                if usage.roaming == Some(Roaming::Satellite) {
                    self.cite(
                        self.allowance(tariff, Bucket::RoamingData)
                            .and_then(|allowance| allowance.satellite_rule),
                    );
                }
                rules.roaming_data_rule.or(rules.other_rates_rule)
            }
            (_, Place::Abroad) => rules.other_rates_rule,
            _ => rules.overage_rule,
        };
        self.cite(charge_rule).or(tariff.terms.general_rule)
    }

    /// Puts a record's cost on its bill.
    #[inline(always)]
    pub fn post(&mut self, line: usize, usage: &Usage, amount: Money, rated: &Rated<'c>) {
        let (terms, readings) = (rated.tariff.terms, rated.tariff.readings);
        let is_premium = usage.to == Destination::Premium && usage.service != Service::IncomingCall;
        let on_top = self.lines[line].is_prepaid() && readings.prepaid_roaming == PrepaidRoaming::OnTop;
        let counts_toward_minimum = terms.minimum_spend.is_some() && !is_premium && !on_top;
        if rated.period != self.month.period {
            let rule = self.cite(terms.usage.late_roaming_rule).or(rated.rule);
            return self.late_charges.push(LateCharge {
                period: rated.period,
                amount: rated.cost,
                rule,
                counts_toward_minimum,
            });
        }
        self.month.add(rated.kind, amount, rated.rule, readings);
        if !rated.setup.is_zero() {
            let kind = if rated.kind == LineKind::Roaming { rated.kind } else { LineKind::CallSetup };
            let rule = terms.usage.setup_fee_rule.or(terms.usage.overage_rule);
            self.month.add(kind, rated.setup, rule, readings);
            self.explain(rated.period, kind, rule, |contract| {
                format!("{}: set-up = {}", contract.describe(line, usage), rated.setup)
            });
        }
        if counts_toward_minimum {
            self.count_toward_minimum(rated.cost);
        } else if is_premium {
            self.cite(terms.minimum_spend.as_ref().and_then(|minimum| minimum.excluded_rule));
        }
    }
}
