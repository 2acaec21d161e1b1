//! A commitment, and what comes with one: a budget, a trial and a fee discount.

use super::days::Days;
use crate::domain::{Day, Money, Period};
use crate::spec::{Price, SuspensionExtends, Tariff, Trial};

#[derive(Clone)]
pub struct Fund {
    /// `None` if the price list has no budget: an error only once it is needed.
    pub left: Option<Money>,
    pub used: bool,
    pub price: Price,
}

#[derive(Clone)]
pub struct Commitment<'c> {
    pub signed: Tariff<'c>,
    pub start: Day,
    pub months: u32,
    /// Not yet extended by a suspension that is still running.
    pub last_day: Day,
    /// All the benefit received for it.
    pub discount: Money,
    /// The part of that which was not for a handset.
    pub service_discount: Money,
    /// The part that was for handsets, as far as no purchase has claimed it yet.
    pub unclaimed: Money,
    /// An opening told of it, so no request says which plan it was signed for.
    pub is_from_opening: bool,
    pub iphone: bool,
    /// The plan has changed since signing.
    pub changed: bool,
    /// The first period on the lower plan, after the one downgrade.
    pub downgraded: Option<Period>,
    pub trial: Option<RunningTrial<'c>>,
    pub budget: Option<Fund>,
    /// It was signed for a further line's fee, or brought by one.
    pub as_member: bool,
    /// Those that were still running when it was signed, oldest first. They have none of their own.
    pub earlier: Vec<Commitment<'c>>,
}

impl<'c> Commitment<'c> {
    pub fn new(signed: Tariff<'c>, start: Day, months: u32, discount: Money) -> Self {
        Commitment {
            signed,
            start,
            months,
            last_day: start.plus_months(months).plus_days(-1),
            discount,
            service_discount: Money::ZERO,
            unclaimed: Money::ZERO,
            is_from_opening: false,
            iphone: false,
            changed: false,
            downgraded: None,
            trial: None,
            budget: None,
            as_member: false,
            earlier: Vec::new(),
        }
    }

    /// The length of one with these days, a part month counted.
    pub fn months_from(start: Day, last_day: Day) -> u32 {
        let months = last_day.year_month().months_since(start.year_month()).max(1).unsigned_abs();
        months + u32::from(start.plus_months(months) < last_day)
    }

    /// Whether its trial still lets the subscriber go freely.
    pub fn is_on_trial(&self, day: Day) -> bool {
        self.trial.as_ref().is_some_and(|trial| day <= trial.deadline)
    }

    /// The earlier ones and itself, oldest first.
    pub fn parts(&self) -> impl DoubleEndedIterator<Item = &Commitment<'c>> + Clone {
        self.earlier.iter().chain([self])
    }

    pub fn for_each_part(&mut self, mut change: impl FnMut(&mut Commitment<'c>)) {
        self.earlier.iter_mut().for_each(&mut change);
        change(self);
    }

    /// The latest part that fits.
    pub fn part_mut(&mut self, fits: impl Fn(&Commitment<'c>) -> bool) -> Option<&mut Commitment<'c>> {
        if fits(self) { Some(self) } else { self.earlier.iter_mut().rfind(|part| fits(part)) }
    }

    /// Lets an older commitment of the same line run beside it.
    pub fn beside(mut self, older: Option<Commitment<'c>>) -> Self {
        if let Some(mut older) = older {
            let oldest = std::mem::take(&mut older.earlier);
            self.earlier.splice(..0, oldest.into_iter().chain([older]));
        }
        self
    }

    /// What is left when the latest part ends.
    pub fn into_earlier(mut self) -> Option<Self> {
        let latest = self.earlier.pop()?;
        Some(Commitment { earlier: self.earlier, ..latest })
    }

    pub fn restate(&mut self, convert: &impl Fn(&mut Money)) {
        self.earlier.iter_mut().for_each(|earlier| earlier.restate(convert));
        convert(&mut self.discount);
        convert(&mut self.service_discount);
        self.budget.iter_mut().flat_map(|fund| &mut fund.left).for_each(convert);
    }

    /// The last day, if a suspension from `since` ended with `resumed` billed again.
    pub fn extended(&self, held: Tariff<'c>, since: Day, resumed: Day) -> Day {
        let extends = |tariff: Tariff<'c>| {
            tariff.terms.commitment.suspension_rule.is_some()
                || tariff.readings.suspension_extends == SuspensionExtends::Always
        };
        if since > self.last_day || !(extends(held) || extends(self.signed)) {
            return self.last_day;
        }
        self.last_day.plus_days(resumed.days_since(since.max(self.start)))
    }
}

#[derive(Clone)]
pub struct RunningDiscount<'c> {
    /// The plan it was granted on.
    pub signed: Tariff<'c>,
    pub granted_in: Period,
    pub first_day: Day,
    pub last_day: Day,
    pub by_instalments: bool,
    /// It has been on a plan that has none.
    pub lapsed: bool,
    pub billed: Option<Period>,
}

impl RunningDiscount<'_> {
    pub fn days_in(&self, period: Period) -> Days {
        Days::from(self.first_day, period) & Days::through(self.last_day, period)
    }
}

#[derive(Clone)]
pub struct RunningTrial<'c> {
    pub rules: &'c Trial,
    pub last_day: Day,
    /// The last day for leaving or changing freely.
    pub deadline: Day,
    /// When the warning is due, until it is sent.
    pub warning: Option<i64>,
}
