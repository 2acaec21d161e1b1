//! Periods that leave some of an allowance, and a later one that uses all that can be left.

use crate::generate::draft::Draft;

impl Draft<'_, '_> {
    pub(super) fn use_what_is_left(&mut self) {
        self.drift();
        let (random, tariff) = (self.random, self.tariff());
        let rolling = tariff
            .plan
            .allowances
            .iter()
            .filter(|it| it.id.is_none())
            .filter_map(|it| Some((it, tariff.rollover(it)?)));
        let Some((allowance, rollover)) = random.among(rolling) else { return };
        let size = |size| tariff.quantity(allowance.of, size, self.today()).unwrap_or(0).min(1 << 44);
        let (own, ceiling, periods) =
            (size(allowance.amount), rollover.ceiling.map(size), u64::from(rollover.periods.min(6)));
        let line = random.among(self.estimate.places(false)).unwrap_or(0);
        for _ in 0..random.within(1..=periods as u32 + 2) {
            let carried =
                ceiling.filter(|_| random.percent(50)).unwrap_or(own * (1 + random.below(periods + 1)));
            let edge = random.pick([0, 0, own / 2, own, own + own / 2, own + carried, own + carried]);
            if edge > 0 {
                self.fill(allowance.of, line, self.drawing_on(allowance.of), edge);
            }
            self.visit(self.next_period(self.today()).plus_days(random.pick([0, 0, 9])));
        }
        self.fill(allowance.of, line, self.drawing_on(allowance.of), own * (2 + random.below(periods + 1)));
    }
}
