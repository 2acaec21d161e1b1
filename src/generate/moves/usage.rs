//! Single calls, messages and data sessions, at home and abroad.

use super::Move;
use crate::domain::{Action, Destination, Roaming, Service, Usage, UsageEvent};
use crate::generate::draft::Draft;
use crate::generate::plan_figures::unit;

/// Where terms set no cap, calls still reach the lengths at which other terms cut them off.
pub const LONG_CALL: u64 = 4 * 3600;

impl Draft<'_, '_> {
    pub(super) fn use_service(&mut self, kind: Move) {
        self.drift();
        let random = self.random;
        let line = random.below(self.estimate.lines.len() as u64) as usize;
        let mut usage = self.any_record(kind);
        // Runs of like records show what is rounded, or counted, once too often.
        for _ in
            0..random.weighted(&[(60, 1), (22, 2), (15, random.within(3..=6)), (3, random.within(7..=30))])
        {
            self.record(line, usage);
            match random.below(10) {
                0..2 => {}
                2..5 => self.wait(random.magnitude(3600)),
                5..8 => usage.quantity = self.quantity(&usage),
                _ => usage = self.any_record(kind),
            }
            if random.percent(50) {
                self.pause();
            }
        }
    }

    pub(super) fn record(&mut self, line: usize, mut usage: Usage) {
        usage.posted = usage.posted.map(|posted| posted.max(self.today()));
        let app = (usage.service == Service::Data && self.tariff().terms.free_app.is_some())
            .then(|| self.traffic_app());
        self.emit_on(line, Action::Usage(UsageEvent { usage, app: app.flatten() }));
    }

    pub(super) fn any_record(&self, kind: Move) -> Usage {
        let random = self.random;
        let service = match if kind == Move::Roam {
            random.pick([Move::Call, Move::Call, Move::Message, Move::Data, Move::Data])
        } else {
            kind
        } {
            Move::Call if random.percent(if kind == Move::Roam { 40 } else { 6 }) => Service::IncomingCall,
            Move::Call => Service::Call,
            Move::Message if random.percent(12) => Service::Mms,
            Move::Message => Service::Sms,
            _ => Service::Data,
        };
        let to = if service == Service::Data { Destination::National } else { self.destination(service) };
        let mut usage = Usage::at_home(service, to, 0);
        if kind == Move::Roam {
            usage.roaming =
                Some(random.weighted(&[(9, Roaming::Eea), (9, Roaming::World), (2, Roaming::Satellite)]));
            usage.posted = random.percent(35).then(|| self.posting_day());
        }
        let is_listed = (service, to) == (Service::Call, Destination::International)
            || (service, usage.roaming) == (Service::Data, Some(Roaming::World));
        usage.unlisted_country = is_listed && random.percent(15);
        Usage { quantity: self.quantity(&usage), ..usage }
    }

    pub(super) fn destination(&self, service: Service) -> Destination {
        let outgoing = u32::from(service != Service::IncomingCall);
        self.random.weighted(&[
            (40, Destination::National),
            (16, Destination::OnNet),
            (if self.estimate.lines.len() > 1 { 22 } else { 0 }, Destination::Group),
            (8, Destination::InternationalEea),
            (8, Destination::International),
            (7 * outgoing, Destination::Premium),
            (3 * outgoing, Destination::Free),
        ])
    }

    pub(super) fn posting_day(&self) -> crate::domain::Day {
        let (random, today) = (self.random, self.today());
        let next = self.next_period(today);
        let later = next.plus_months(random.within(1..=5)).plus_days(random.signed(0..=27));
        random
            .pick([
                today,
                next.plus_days(-1),
                next,
                next,
                next.plus_days(random.signed(1..=27)),
                later,
                later,
            ])
            .min(self.limit)
    }

    /// Nothing, one, a few units and their neighbours, the cap and its neighbours, or anything.
    pub(super) fn quantity(&self, usage: &Usage) -> u64 {
        let (random, tariff) = (self.random, self.tariff());
        let unit = unit(tariff, usage, self.today());
        let units = random.around(unit * random.pick([1, 1, 2, random.magnitude(40)]), 1);
        match usage.service {
            Service::Sms | Service::Mms => {
                random.weighted(&[(6, 1), (3, random.magnitude(10)), (1, random.magnitude(400))])
            }
            Service::Call | Service::IncomingCall => {
                let cap = tariff.terms.usage.call_cap.as_ref().map(|cap| u64::from(cap.seconds));
                let long = 1 + random.below(LONG_CALL);
                let capped = cap.map_or(long, |cap| random.around(cap, random.pick([1, unit, 5 * unit])));
                random.weighted(&[
                    (7, 0),
                    (6, 1),
                    (35, units),
                    (12, capped),
                    (36, 1 + random.below(900)),
                    (4, long),
                ])
            }
            Service::Data => {
                let mega = tariff.readings.mega();
                let megabytes = random.around(mega * random.magnitude(300), 1);
                let counter_limit = random.around(1 << random.within(31..=33), 1);
                let any = random.magnitude(2000 * mega);
                random.weighted(&[
                    (3, 0),
                    (5, 1),
                    (if unit > 1 { 30 } else { 3 }, units),
                    (25, megabytes),
                    (32, any),
                    (5, counter_limit),
                ])
            }
        }
    }
}
