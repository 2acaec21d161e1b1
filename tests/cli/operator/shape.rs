//! The ways in which exports differ.

use super::calendar::{Day, Days, date};
use super::language::Language;
use super::random::Random;
use super::tariff::Rise;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    TwoFiles,
    /// The header is repeated on each of its lines.
    OneFile,
    TotalsOnly,
}

#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// Accounts with no error. A faulty export has one more for each planted error.
    pub accounts: usize,
    /// Needs a window of 70 days, so that every cycle has a whole period.
    pub faulty: bool,
    pub window: Days,
    /// Whether the audit gets `--from` and `--until`.
    pub window_stated: bool,
    pub rise: Rise,
    pub language: Language,
    /// Whether records and invoice lines are without VAT.
    pub net: bool,
    pub layout: Layout,
    /// A line for each number and kind, or else one for each kind.
    pub lines_per_number: bool,
    /// Correct records from outside the window.
    pub strays: usize,
    pub shuffled: bool,
    pub usage_files: usize,
}

fn window(first: Day, last: Day) -> Days {
    Days { first, last }
}

impl Shape {
    /// English and net, across a new year and a February of 28 days.
    pub fn winter() -> Shape {
        Shape {
            accounts: 36,
            faulty: false,
            window: window(date(2024, 12, 10), date(2025, 3, 12)),
            window_stated: false,
            rise: Rise::ListedByDays,
            language: Language::English,
            net: true,
            layout: Layout::TwoFiles,
            lines_per_number: true,
            strays: 0,
            shuffled: false,
            usage_files: 1,
        }
    }

    /// Croatian and gross, across the night when the clocks go back.
    pub fn autumn() -> Shape {
        Shape {
            window: window(date(2025, 9, 3), date(2025, 11, 24)),
            window_stated: true,
            rise: Rise::ListedNextPeriod,
            language: Language::Croatian,
            net: false,
            layout: Layout::OneFile,
            lines_per_number: false,
            strays: 3,
            shuffled: true,
            usage_files: 3,
            ..Shape::winter()
        }
    }

    /// A rise that the price list lacks, across a leap day and the night when the clocks go forward.
    pub fn spring() -> Shape {
        let window = window(date(2024, 1, 20), date(2024, 4, 25));
        Shape { window, rise: Rise::Unlisted, language: Language::Croatian, strays: 4, ..Shape::winter() }
    }

    /// Totals only, for three calendar months.
    pub fn summer() -> Shape {
        let window = window(date(2023, 6, 1), date(2023, 8, 31));
        Shape { window, window_stated: true, rise: Rise::None, layout: Layout::TotalsOnly, ..Shape::winter() }
    }

    /// Any correct export with its rises in the price list.
    pub fn drawn(seed: u64) -> Shape {
        let random = &mut Random(!seed);
        let first = random.day(window(date(2023, 3, 1), date(2026, 2, 1)));
        Shape {
            accounts: random.between(20, 26) as usize,
            faulty: false,
            window: window(first, first + random.between(20, 85)),
            window_stated: random.chance(50),
            rise: random.pick(&[Rise::None, Rise::ListedByDays, Rise::ListedNextPeriod]),
            language: random.pick(&[Language::English, Language::Croatian]),
            net: random.chance(50),
            layout: random.pick(&[Layout::TwoFiles, Layout::OneFile, Layout::TotalsOnly]),
            lines_per_number: random.chance(50),
            strays: random.pick(&[0, 1, 4]),
            shuffled: random.chance(50),
            usage_files: random.pick(&[1, 1, 2, 3]),
        }
    }

    /// The days that an audit can be sure of: an inferred window is doubtful at its ends.
    pub fn certain_days(&self) -> Days {
        self.window.widened(if self.window_stated { 0 } else { -2 })
    }
}
