//! Options, the free app and blocks of data.

use super::allowances::option_part;
use crate::domain::{Action, Usage};
use crate::generate::draft::Draft;
use crate::spec::Bucket;

pub(super) const APPS: [&str; 2] = ["video", "music"];
/// An option that no terms list.
const UNLISTED_OPTION: &str = "unlisted-extra";

impl Draft<'_, '_> {
    pub(super) fn switch_options(&mut self) {
        self.drift();
        let random = self.random;
        let line =
            if random.percent(60) { 0 } else { random.below(self.estimate.lines.len() as u64) as usize };
        let can_bar = self.tariff().terms.options.bar_rule.is_some();
        if random.percent(if can_bar { 30 } else { 1 }) {
            self.emit_on(line, Action::BarOptions { barred: true });
            self.pause();
            if random.percent(30) {
                self.emit_on(line, Action::BarOptions { barred: false });
            }
        }
        let Some(option) = self.any_option() else { return };
        self.emit_on(line, Action::AddOption { option: option.clone() });
        let (tariff, today) = (self.tariff(), self.today());
        let adds_to = |&bucket: &Bucket| {
            option_part(bucket).and_then(|part| tariff.option_count(&option, part, today)).is_some()
        };
        match (random.below(10), Bucket::ALL.into_iter().find(adds_to)) {
            (0..4, Some(bucket)) => self.exhaust(bucket),
            (0..6, _) => {
                self.drift();
                self.emit_on(line, Action::RemoveOption { option });
            }
            (6, _) => {
                self.drift();
                self.emit_on(line, Action::AddOption { option });
            }
            _ => {}
        }
    }

    /// One that is priced, included, reserved or forbidden.
    pub(super) fn any_option(&self) -> Option<String> {
        let (random, tariff) = (self.random, self.tariff());
        let rules = &tariff.terms.options;
        let priced: Vec<&str> = tariff.priced_options().collect();
        let restricted = rules.forbidden.iter().chain(&rules.business_only).flat_map(|rule| &rule.options);
        let named = restricted.chain(rules.included.iter().map(|included| &included.option));
        let unlisted = rules.only.as_ref().filter(|_| random.percent(12)).map(|_| UNLISTED_OPTION);
        let named =
            random.among(named).map(String::as_str).filter(|_| priced.is_empty() || random.percent(50));
        unlisted.or(named).or_else(|| random.among(&priced).copied()).map(str::to_owned)
    }

    pub(super) fn add_option_for(&mut self, bucket: Bucket, line: usize) {
        let (tariff, today) = (self.tariff(), self.today());
        let adds = |option: &&str| {
            option_part(bucket).and_then(|part| tariff.option_count(option, part, today)).is_some()
        };
        let mut options: Vec<&str> = tariff.priced_options().filter(adds).collect();
        options.extend(
            tariff
                .terms
                .data_blocks
                .iter()
                .filter(|_| bucket == Bucket::Data)
                .map(|blocks| blocks.option.as_str()),
        );
        if let Some(&option) = self.random.among(&options) {
            self.emit_on(line, Action::AddOption { option: option.to_owned() });
        }
    }

    /// The app behind a data record.
    pub(super) fn traffic_app(&self) -> Option<String> {
        match &self.estimate.app {
            Some((app, _)) if self.random.percent(35) => Some(app.clone()),
            _ => self.random.percent(5).then(|| self.random.pick(APPS).to_owned()),
        }
    }

    pub(super) fn use_free_app(&mut self) {
        let random = self.random;
        let wait = self.tariff().terms.free_app.as_ref().map(|app| app.swap_after.months);
        for _ in 0..random.pick([1, 1, 2, 3]) {
            let held = self.estimate.app.clone();
            self.aim([held.as_ref().zip(wait).map(|((_, since), months)| since.plus_months(months))]);
            let other = APPS.into_iter().find(|app| held.as_ref().is_none_or(|(held, _)| held != app));
            self.emit(Action::ChooseApp { app: other.filter(|_| random.percent(88)).map(str::to_owned) });
        }
        let sample = self.drawing_on(Bucket::Data);
        let through_app = |draft: &mut Self, quantity| {
            let app = draft.estimate.app.clone().map(|(app, _)| app);
            draft.emit(Action::Usage(crate::domain::UsageEvent {
                usage: Usage { quantity, posted: None, ..sample },
                app,
            }));
        };
        self.pause();
        through_app(self, random.pick([self.quantity(&sample), self.edge(Bucket::Data, &sample)]));
        if random.percent(75) {
            self.fill(Bucket::Data, 0, sample, self.edge(Bucket::Data, &sample));
            self.wait(random.pick([
                random.below(24 * 3600),
                random.around(24 * 3600, 1),
                25 * 3600,
                48 * 3600,
            ]));
            through_app(self, self.quantity(&sample));
        }
    }

    /// Uses the allowance, then block after block, each asked for in time, late or too soon.
    pub(super) fn use_data_blocks(&mut self) {
        self.drift();
        let (random, tariff) = (self.random, self.tariff());
        let Some(blocks) = &tariff.terms.data_blocks else { return };
        let block = tariff.quantity(Bucket::Data, blocks.amount, self.today()).unwrap_or(0);
        let sample = self.drawing_on(Bucket::Data);
        let mut edge = self.edge(Bucket::Data, &sample);
        for _ in 0..random.within(1..=3) {
            self.fill(Bucket::Data, 0, sample, edge);
            self.wait(random.pick([60, 3600, random.around(24 * 3600, 1), 30 * 3600]));
            self.emit(Action::AddOption { option: blocks.option.clone() });
            edge = edge.saturating_add(block);
        }
        self.record(0, Usage { quantity: self.quantity(&sample), ..sample });
    }
}
