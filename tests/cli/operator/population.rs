//! The seeded accounts. Each kind of story comes up in turn, so a small export has them all.

use super::calendar::{Day, Days, date};
use super::errors::{Error, Lasting, ODDITIES, PLANTED};
use super::random::Random;
use super::shape::Shape;
use super::subscribers::{Account, Change, Commitment, Habit, Line, QUIET, Subscription, TALKER, TEXTER};
use super::tariff::{
    FAMILY, FAMILY_L, FAMILY_XL, INDEXED, L, M, MIX_S, PRICA_S, PRICA_XS, Plan, Rise, TOTAL_M, TOTAL_S,
    TOTAL_XL, XS,
};

const CYCLE_DAYS: [i32; 7] = [1, 5, 17, 28, 29, 30, 31];
const FIRST_NAMES: [&str; 8] = ["Đurđa", "Šime", "Nives", "Krešo", "Željka", "Tin", "Jagoda", "Frane"];
const SURNAMES: [&str; 5] = ["Izmišljenić", "Nepostojić", "Ogledić", "Pokusić", "Vježbić"];

pub struct Population {
    pub random: Random,
    shape: Shape,
    lines: usize,
    pub accounts: Vec<Account>,
}

impl Population {
    pub fn empty(seed: u64, shape: Shape) -> Population {
        Population { random: Random(seed), shape, lines: 0, accounts: Vec::new() }
    }

    pub fn drawn(seed: u64, shape: Shape) -> Population {
        let mut all = Population::empty(seed, shape);
        all.add_stories();
        for oddity in ODDITIES {
            let plan = all.random.pick(&[PRICA_S, TOTAL_S, MIX_S]);
            all.add(plan, QUIET).oddity = Some(oddity);
        }
        // Enough accounts on each indexed plan for a rise to show as the operator's act.
        let plain = [M, XS, L, M, XS, L, M, PRICA_XS].into_iter().cycle();
        for plan in plain.take(shape.accounts.saturating_sub(all.accounts.len())) {
            all.add(plan, QUIET);
        }
        if shape.faulty {
            for (error, lasting) in PLANTED {
                let cycle_day = all.random.pick(&CYCLE_DAYS);
                all.add_faulty(error, lasting, cycle_day);
            }
        }
        all
    }

    fn line(&mut self, start: Day, habit: Habit) -> Line {
        self.lines += 1;
        Line {
            number: format!("{}555{:04}", 98 + self.lines % 2, 3000 + self.lines),
            start,
            end: None,
            habit,
        }
    }

    /// Signed before the price list starts.
    fn subscription(&mut self, plan: Plan, habit: Habit) -> Subscription {
        let (from, until) = match plan {
            FAMILY_XL => (2014, 2014),
            _ if plan.terms == INDEXED => (2021, 2022),
            _ => (2017, 2020),
        };
        let start = self.random.day(Days { first: date(from, 1, 1), last: date(until, 7, 31) });
        let lines = (0..if plan.terms == FAMILY { 2 } else { 1 }).map(|_| self.line(start, habit)).collect();
        Subscription { plan, change: None, commitment: None, lines }
    }

    pub fn add_on_cycle(&mut self, plan: Plan, habit: Habit, cycle_day: i32) -> &mut Account {
        let periods = self.shape.window.periods(cycle_day);
        let whole = periods.iter().find(|period| self.shape.window.widened(-3).covers(**period));
        assert!(whole.is_some() || !self.shape.faulty, "the window is too short to plant errors in");
        let account = Account {
            id: format!("K{}", 4101 + self.accounts.len()),
            holder: format!("{} {}", self.random.pick(&FIRST_NAMES), self.random.pick(&SURNAMES)),
            cycle_day,
            subscriptions: vec![self.subscription(plan, habit)],
            marked: *whole.unwrap_or(&periods[0]),
            error: None,
            oddity: None,
        };
        self.accounts.push(account);
        self.accounts.last_mut().unwrap()
    }

    fn add(&mut self, plan: Plan, habit: Habit) -> &mut Account {
        // The first seven accounts have every cycle day.
        let cycle_day = CYCLE_DAYS.get(self.accounts.len()).copied();
        let cycle_day = cycle_day.unwrap_or_else(|| self.random.pick(&CYCLE_DAYS));
        self.add_on_cycle(plan, habit, cycle_day)
    }

    fn add_subscription(&mut self, plan: Plan, habit: Habit) -> &mut Subscription {
        &mut self.add(plan, habit).subscriptions[0]
    }

    fn add_change(&mut self, from: Plan, to: Plan, habit: Habit, requested: Day) {
        let account = self.add(from, habit);
        let next_period = requested.period(account.cycle_day).last + 1;
        let effective = if from.terms == INDEXED { requested } else { next_period };
        account.subscriptions[0].change = Some(Change { requested, effective, to });
    }

    fn add_stories(&mut self) {
        let window = self.shape.window;
        let [start, exit, late_exit, renewal, joins, leaves, up, down, switch] =
            [(); 9].map(|()| self.random.day(window));

        // Allowances that run out early in each period, or late, or are shared.
        self.add(PRICA_XS, TALKER);
        let plan = self.random.pick(&[MIX_S, TOTAL_M, TOTAL_XL]);
        self.add(plan, TALKER);
        let second = self.subscription(XS, QUIET);
        self.add(PRICA_XS, TEXTER).subscriptions.push(second);
        self.add_subscription(FAMILY_L, TALKER).commitment = Commitment::two_years(renewal, 15_000);

        let joining = self.line(joins, QUIET);
        self.add_subscription(FAMILY_XL, QUIET).lines.push(joining);
        let leaving = Line { end: Some(leaves), ..self.line(date(2019, 5, 6), TALKER) };
        self.add_subscription(FAMILY_XL, QUIET).lines.push(leaving);

        // The terms do not say what a newcomer pays in the period of a rise that is in no list.
        let plan = if self.shape.rise == Rise::Unlisted { PRICA_S } else { self.random.pick(&[PRICA_S, M]) };
        let newcomer = self.add_subscription(plan, TALKER);
        newcomer.lines[0].start = start;
        newcomer.commitment = Commitment::two_years(start, 9_000).filter(|_| plan.terms != INDEXED);

        // One exit fee is the discount, and the other the few fees that remain.
        let plan = self.random.pick(&[TOTAL_M, FAMILY_L]);
        for (plan, day, months, discount) in [(plan, exit, 7, 8_500), (TOTAL_S, late_exit, 21, 24_000)] {
            let leaver = self.add_subscription(plan, QUIET);
            leaver.commitment = Commitment::two_years(day.months_later(-months) - 11, discount);
            leaver.end_on(day);
        }

        let given_up = window.first + window.count() / 3;
        let old = self.add_subscription(L, QUIET);
        old.end_on(given_up);
        let number = old.lines[0].number.clone();
        let start = given_up + self.random.between(1, 10);
        self.add_subscription(PRICA_XS, TALKER).lines[0] = Line { number, start, end: None, habit: TALKER };

        self.add_change(PRICA_XS, PRICA_S, TALKER, up - 20);
        // This one may fall after the window, where the snapshot names a plan that no invoice has.
        self.add_change(TOTAL_M, TOTAL_S, QUIET, down + 10);
        self.add_change(XS, M, QUIET, switch);
    }

    /// An account whose story gives the error room to happen.
    pub fn add_faulty(&mut self, error: Error, lasting: Lasting, cycle_day: i32) {
        let (plan, habit) = match error {
            Error::OldPlanStillBilled | Error::ExitFeeNotLesser => (TOTAL_M, QUIET),
            Error::IndexedAboveInflation => (L, QUIET),
            Error::LoneRise => (M, QUIET),
            Error::FamilyFeePerLine => (FAMILY_L, QUIET),
            Error::RatedTwice | Error::WrongMinutePrice => (PRICA_XS, Habit { calls: 45, ..TALKER }),
            Error::WrongSmsPrice => (PRICA_XS, TEXTER),
            Error::UnansweredCharged => (MIX_S, Habit { calls: 50, unanswered_percent: 45, ..QUIET }),
            _ => (TOTAL_S, QUIET),
        };
        let account = self.add_on_cycle(plan, habit, cycle_day);
        account.error = Some((error, lasting));
        let first = account.marked.first;
        let subscription = &mut account.subscriptions[0];
        match error {
            Error::ExitFeeNotLesser => {
                subscription.commitment = Commitment::two_years(first.months_later(-15), 12_000);
                subscription.end_on(first + 19);
            }
            Error::OldPlanStillBilled => {
                subscription.change = Some(Change { requested: first - 9, effective: first, to: TOTAL_S });
            }
            Error::BilledAfterExit => subscription.end_on(first - 2),
            Error::RecordAfterExit => subscription.end_on(first + 14),
            Error::PartPeriodBilledWhole => subscription.lines[0].start = first + 12,
            _ => {}
        }
    }
}
