//! How much of each allowance the generator takes to be used.

use super::AccountEstimate;
use crate::domain::{Day, Destination, Roaming, Service, Usage, round_up_to_unit};
use crate::generate::plan_figures::unit;
use crate::spec::Bucket;

impl AccountEstimate<'_> {
    pub fn used(&self, bucket: Bucket, line: usize) -> u64 {
        let counts =
            |&&(of, by, _): &&(Bucket, usize, u64)| of == bucket && (by == line || self.is_pooled(bucket));
        self.used.iter().filter(counts).fold(0, |sum, &(.., quantity)| sum.saturating_add(quantity))
    }

    pub fn is_pooled(&self, bucket: Bucket) -> bool {
        let terms = self.tariff.terms;
        let shares = terms.group.as_ref().is_some_and(|group| group.sharing_rule.is_some());
        terms.minimum_spend.is_some() || (shares && bucket != Bucket::Data)
    }

    pub(super) fn draw(&mut self, line: usize, day: Day, usage: &Usage) {
        let has = |bucket| self.tariff.plan.allowances.iter().any(|allowance| allowance.of == bucket);
        let like_home = self.tariff.market.roam_like_home_from.is_some_and(|from| day >= from);
        let at_home = usage.roaming.is_none() || (like_home && usage.roaming == Some(Roaming::Eea));
        let bucket = match (usage.service, usage.to) {
            _ if self.lines.get(line).is_none_or(|line| line.prepaid) => return,
            (Service::Data, _) if !at_home => Bucket::RoamingData,
            _ if !at_home => return,
            (Service::Data, _) => Bucket::Data,
            (Service::Sms, to) if to.is_national() => Bucket::Sms,
            (Service::Call, Destination::Group | Destination::OnNet) if has(Bucket::OnNetMinutes) => {
                Bucket::OnNetMinutes
            }
            (Service::Call, to) if to.is_national() => Bucket::Minutes,
            (Service::Call, Destination::InternationalEea) => Bucket::EeaMinutes,
            (Service::Call, Destination::International) => Bucket::WorldMinutes,
            _ => return,
        };
        let cap = self.tariff.terms.usage.call_cap.as_ref().filter(|_| usage.service == Service::Call);
        let quantity = cap.map_or(usage.quantity, |cap| usage.quantity.min(cap.seconds.into()));
        self.used.push((bucket, line, round_up_to_unit(quantity, unit(self.tariff, usage, day))));
    }
}
