//! Where what usage costs depends on more than the period's own usage of that kind.

use super::UsageKind;
use crate::domain::{Action, Destination, History, Roaming, Service, Usage};
use crate::spec::{Area, Selector, Tariff};

const KINDS: usize = UsageKind::ALL.len();

/// Each array goes by [`UsageKind::ALL`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Links {
    /// The kinds with which each shares a cap or a pass.
    pub shares_with: [[bool; KINDS]; KINDS],
    pub rolls_over: [bool; KINDS],
    /// The most days that a pass can reach into the next period.
    pub pass_days: [u32; KINDS],
}

fn kinds_of(selector: &Selector) -> [bool; KINDS] {
    let is_at_home = selector.areas.iter().any(|(area, _)| matches!(area, Area::Home | Area::Anywhere));
    let mut kinds = [false; KINDS];
    for service in
        Service::ALL.into_iter().filter(|it| selector.services.is_empty() || selector.services.contains(it))
    {
        kinds[UsageKind::of(&Usage::at_home(service, Destination::National, 0)) as usize] |= is_at_home;
    }
    // Home prices hold in the EEA too.
    kinds[UsageKind::Roaming as usize] = true;
    kinds
}

impl Links {
    pub fn of<'c>(plans: impl Iterator<Item = Tariff<'c>>, history: &History) -> Links {
        let mut links = Links::default();
        for tariff in plans.filter(Tariff::has_general_parts) {
            let table = tariff.rate_table();
            table.caps.iter().for_each(|cap| links.join(kinds_of(&cap.selector)));
            for (rate, pass) in table.rates.iter().filter_map(|rate| Some((rate, rate.pass.as_ref()?))) {
                let sharing = table
                    .rates
                    .iter()
                    .filter(|other| other.pass.as_ref().is_some_and(|it| it.name == pass.name));
                let kinds = sharing
                    .map(|other| kinds_of(&other.selector))
                    .fold(kinds_of(&rate.selector), |all, more| {
                        std::array::from_fn(|at| all[at] || more[at])
                    });
                links.join(kinds);
                let days = pass.hours.map_or(0, |hours| hours.div_ceil(24));
                links
                    .pass_days
                    .iter_mut()
                    .zip(kinds)
                    .filter(|(_, has)| *has)
                    .for_each(|(most, _)| *most = days.max(*most));
            }
            for allowance in
                tariff.plan.allowances.iter().filter(|allowance| tariff.rollover(allowance).is_some())
            {
                for service in Service::ALL.into_iter().filter(|&service| allowance.of.measures(service)) {
                    links.rolls_over
                        [UsageKind::of(&Usage::at_home(service, Destination::National, 0)) as usize] = true;
                }
                links.rolls_over[UsageKind::Roaming as usize] = true;
            }
        }
        for event in &history.events {
            let own = match &event.action {
                Action::SetCap(cap) => vec![cap],
                Action::Opening(opening) => opening.limits.iter().flat_map(|limits| &limits.caps).collect(),
                _ => continue,
            };
            for cap in own {
                let mut kinds = [false; KINDS];
                for (service, to) in
                    Service::ALL.into_iter().flat_map(|service| Destination::ALL.map(|to| (service, to)))
                {
                    let usages = [None, Some(Roaming::World)]
                        .map(|roaming| Usage { roaming, ..Usage::at_home(service, to, 0) });
                    usages
                        .iter()
                        .filter(|it| cap.service.covers(it))
                        .for_each(|it| kinds[UsageKind::of(it) as usize] = true);
                }
                links.join(kinds);
            }
        }
        links
    }

    fn join(&mut self, kinds: [bool; KINDS]) {
        for (shared, _) in self.shares_with.iter_mut().zip(kinds).filter(|(_, has)| *has) {
            *shared = std::array::from_fn(|at| shared[at] || kinds[at]);
        }
    }
}
