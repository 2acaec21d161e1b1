//! Usage at the edges of a rate table: increments, bands, prefixes, passes and caps.

use rust_decimal::prelude::ToPrimitive;

use super::usage::LONG_CALL;
use crate::domain::{
    Action, Day, Destination, Dialled, Money, OwnCap, PhoneNumber, Roaming, Service, ServiceGroup, Usage,
};
use crate::generate::draft::Draft;
use crate::spec::{Area, Band, DayKind, Draws, Increment, Party, Rate, Selector};

const DAY: u64 = 86_400;

impl<'c> Draft<'_, 'c> {
    pub(super) fn meet_rate(&mut self) {
        self.drift();
        let random = self.random;
        let Some(rate) = random.among(&self.tariff().rate_table().rates) else { return };
        let spans = rate
            .selector
            .to
            .iter()
            .map(|it| &it.1)
            .chain(rate.selector.areas.iter().map(|it| &it.1))
            .chain([&rate.days]);
        let edges = spans.flat_map(|days| [*days.start(), days.end().plus_days(1)]);
        let is_near = |day: &Day| (1..=400).contains(&day.days_since(self.today()));
        if let Some(edge) = random.among(Vec::from_iter(edges.filter(is_near))) {
            self.visit(random.day_around(edge));
        }
        let line = random.among(self.estimate.places(false)).unwrap_or(0);
        for _ in 0..random.pick([1, 2, 2, 4]) {
            if let Some(band) =
                random.among(self.tariff().rate_table().rates.iter().filter_map(|rate| rate.band.as_ref()))
            {
                self.go_to_edge_of(band);
            }
            let sample = self.fitting(&rate.selector);
            self.record(line, Usage { quantity: self.quantity_for(rate, &sample), ..sample });
            match rate.pass.as_ref().map(|pass| pass.hours).filter(|_| random.percent(70)) {
                Some(Some(hours)) => {
                    self.wait(random.around(u64::from(hours) * 3600, random.pick([1, 1800])))
                }
                Some(None) => self.wait(random.around(DAY - u64::from(self.now.second_of_day()), 1)),
                None => self.pause(),
            }
        }
    }

    /// A day of some kind in the weeks ahead, at the start or the end of the band or at any time.
    fn go_to_edge_of(&mut self, band: &Band) {
        let (random, market) = (self.random, self.tariff().market);
        let kind = random.pick([
            DayKind::Holidays,
            DayKind::Weekends,
            DayKind::Monday,
            DayKind::Friday,
            DayKind::Weekdays,
            DayKind::WorkingDays,
        ]);
        let day = (0..70)
            .map(|days| self.today().plus_days(days))
            .find(|&day| kind.has(day, market))
            .unwrap_or(self.today());
        let edge =
            random.among(band.edges()).filter(|_| random.percent(75)).unwrap_or(random.within(0..=86_399));
        if let Ok(at) = self.zone.local(day, edge) {
            self.go_to(self.zone.at(at.unix() + random.pick([0, 0, -1, -1, -60, -61, 1, 1800, -1800])));
        }
    }

    /// A record of no length that mostly fits.
    fn fitting(&self, selector: &Selector) -> Usage {
        let (random, market, today) = (self.random, self.tariff().market, self.today());
        let service = random.among(selector.services.iter().copied()).unwrap_or(random.pick([
            Service::Call,
            Service::Sms,
            Service::Data,
        ]));
        let mut usage = Usage::at_home(service, Destination::National, 0);
        if usage.is_dialled() {
            usage = usage.dialling(match random.among(&selector.to).map(|(party, _)| *party) {
                Some(Party::Prefix(prefix)) => {
                    self.number_from(prefix).unwrap_or(Destination::International.into())
                }
                Some(Party::Network(network)) => {
                    Dialled { network: Some(network), ..Destination::National.into() }
                }
                Some(Party::Class(Destination::International)) => {
                    random.pick([Destination::International, Destination::InternationalEea]).into()
                }
                Some(Party::Class(Destination::Group)) if self.estimate.lines.len() < 2 => {
                    Destination::OnNet.into()
                }
                Some(Party::Class(class)) => class.into(),
                None => self.destination(service).into(),
            });
            let reclassed =
                random.among(&self.tariff().rate_table().reclassed).filter(|_| random.percent(20));
            usage = reclassed
                .and_then(|(prefix, ..)| self.number_from(*prefix))
                .map_or(usage, |number| usage.dialling(number));
        }
        usage.roaming = match random.among(&selector.areas).map_or(Area::Home, |(area, _)| *area) {
            Area::Home => random.percent(8).then_some(Roaming::Eea),
            Area::Anywhere => random.pick([None, None, Some(Roaming::Eea), Some(Roaming::World)]),
            Area::Abroad => Some(random.pick([Roaming::World, Roaming::World, Roaming::Satellite])),
            Area::Zone(zone) => Some(zone),
            Area::Country(country) => {
                usage.country = market.zone_of(country, today).map(|_| country);
                market.zone_of(country, today)
            }
        };
        Usage { posted: (usage.roaming.is_some() && random.percent(8)).then(|| self.posting_day()), ..usage }
    }

    /// A whole number that starts so, or now and then one that is just beside it.
    fn number_from(&self, prefix: PhoneNumber) -> Option<Dialled> {
        let (random, mut digits) = (self.random, prefix.to_string());
        let length = if prefix.is_short() { digits.len().max(3) } else { 12 };
        if prefix.length() > 1 && random.percent(12) {
            digits.pop();
        }
        digits.extend((digits.len()..length).map(|_| char::from(b'0' + random.within(1..=9) as u8)));
        self.tariff().market.numbers.classify(&digits, self.today()).ok()
    }

    fn quantity_for(&self, rate: &Rate, sample: &Usage) -> u64 {
        let (random, tariff) = (self.random, self.tariff());
        let (kilo, is_call, is_data) = (
            tariff.readings.kilo(),
            sample.service <= Service::IncomingCall,
            sample.service == Service::Data,
        );
        let increment = rate
            .increment
            .filter(|it| if matches!(it, Increment::Seconds { .. }) { is_call } else { is_data });
        let step = increment
            .map(|it| it.steps(kilo))
            .map(|(first, next)| first + next * random.below(3) + rate.free_first);
        let named = tariff
            .plan
            .allowances
            .iter()
            .find(|it| matches!(&rate.draws, Draws::Named(id) if id == it.key()));
        let edges = [
            step,
            Some(rate.free_up_to).filter(|&seconds| is_call && seconds > 0),
            Some(rate.free_first + 60 * random.below(2)).filter(|_| is_call && rate.free_first > 0),
            rate.pass.as_ref().and_then(|pass| pass.includes).filter(|_| is_data).map(|it| it.bytes(kilo)),
            named
                .and_then(|it| tariff.quantity(it.of, it.amount, self.today()).ok())
                .filter(|&size| size < Usage::LARGEST_QUANTITY / 2),
        ];
        let edge = random.among(edges.into_iter().flatten()).filter(|_| random.percent(70));
        edge.map_or_else(
            || self.quantity(sample),
            |edge| random.around(edge, random.pick([1, 1, 1, 1 + edge / 4])),
        )
    }

    pub(super) fn reach_cap(&mut self) {
        self.drift();
        let (random, tariff) = (self.random, self.tariff());
        let Some(cap) = random.among(&tariff.rate_table().caps) else { return };
        let marks =
            cap.warn_at.iter().chain([&cap.amount, &cap.amount]).filter_map(|series| series.on(self.today()));
        let amount = random
            .among(marks)
            .map_or(Money::ZERO, |step| step.amount(tariff.market.currency_on(self.today())));
        self.spend(
            random.among(self.estimate.places(false)).unwrap_or(0),
            self.fitting(&cap.selector),
            amount,
        );
    }

    /// Usage that costs about so much, and then some more.
    fn spend(&mut self, line: usize, sample: Usage, amount: Money) {
        let random = self.random;
        let (each, longest) = match sample.service {
            Service::Data => (self.tariff().readings.mega(), Usage::LARGEST_QUANTITY / 4),
            Service::Sms | Service::Mms => (1, 100_000),
            _ => (60, LONG_CALL),
        };
        let exact = self.price_of(&sample, each).and_then(|(price, per)| {
            amount.decimal().checked_mul(per.into())?.checked_div(price.decimal())?.to_u64()
        });
        let whole =
            exact.filter(|_| random.percent(85)).unwrap_or(each * random.magnitude(2000)).min(3 * longest);
        let mut rest = random.around(whole, random.pick([1, 1, each, whole / 3]));
        while rest > 0 {
            let quantity = if random.percent(40) { rest.div_ceil(2) } else { rest }.min(longest);
            self.record(line, Usage { quantity, ..sample });
            rest -= quantity;
        }
        for _ in 0..random.pick([0, 0, 1, 3]) {
            if random.percent(15) {
                self.month_edge()
            } else {
                self.pause()
            }
            self.record(line, Usage { quantity: self.quantity(&sample), ..sample });
        }
    }

    /// The listed price of a rate, with the quantity that it is for.
    fn price_of(&self, sample: &Usage, each: u64) -> Option<(Money, u64)> {
        let (tariff, today): (_, Day) = (self.tariff(), self.today());
        let rate = tariff.rate_table().find(
            sample,
            sample.roaming == Some(Roaming::Eea),
            self.now,
            tariff.market,
        )?;
        let per = rate
            .per
            .filter(|_| sample.service == Service::Data)
            .map_or(each, |per| per.bytes(tariff.readings.kilo()));
        Some((rate.price.as_ref()?.on(today)?.amount(tariff.market.currency_on(today)), per))
    }

    /// Caps or bars something, uses it, and may lift the limit again.
    pub(super) fn limit_own_line(&mut self, bars: bool) {
        self.drift();
        let random = self.random;
        let line = random.below(self.estimate.lines.len() as u64) as usize;
        let rate = random.among(&self.tariff().rate_table().rates).filter(|_| random.percent(70));
        let sample = rate.map_or_else(
            || self.any_record(random.pick([super::Move::Call, super::Move::Data, super::Move::Roam])),
            |rate| self.fitting(&rate.selector),
        );
        let covering = ServiceGroup::ALL.into_iter().filter(|service| service.covers(&sample));
        let service =
            random.among(covering).filter(|_| random.percent(85)).unwrap_or(random.pick(ServiceGroup::ALL));
        let amount = random.tenths_of(self.scale(), 0..=20);
        let warn_at = Some(random.tenths_of(amount, 1..=8))
            .filter(|&at| at.is_positive() && at <= amount && random.percent(50));
        let limit = |is_on: bool| match bars {
            true => Action::BarService { service, barred: is_on },
            false => Action::SetCap(OwnCap {
                service,
                amount: is_on.then_some(amount),
                warn_at: warn_at.filter(|_| is_on),
            }),
        };
        self.emit_on(line, limit(true));
        self.spend(line, sample, amount);
        if random.percent(35) {
            self.drift();
            self.emit_on(line, limit(false));
            self.record(line, Usage { quantity: self.quantity(&sample), posted: None, ..sample });
        }
    }
}
