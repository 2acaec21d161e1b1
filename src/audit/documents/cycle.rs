//! The bill cycle that an account's invoices show.

use crate::domain::{Cycle, Day};
use crate::import::StatedPeriod;

/// How an account's cycle is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CycleBasis {
    Stated,
    /// The invoices' dates fit it, and no stated one.
    Shown,
    /// Nothing says it, so periods are calendar months.
    #[default]
    Unstated,
    /// The invoices' dates fit no cycle.
    Irregular,
}

/// `service` has the account's first and last day, on which a part period may start and end.
pub fn settle(stated: Option<Cycle>, periods: &[StatedPeriod], service: (Day, Day)) -> (Cycle, CycleBasis) {
    let days = periods.iter().filter_map(|period| match *period {
        StatedPeriod::Days { first, last } => Some((first, last)),
        _ => None,
    });
    let mut days = Vec::from_iter(days);
    if days.is_empty() && stated.is_none() {
        days = lone_dates(periods);
    }
    let fits = |cycle: Cycle, &(first, last): &(Day, Option<Day>)| {
        let period = cycle.period_of(first);
        // Some systems give the first day after the period as its end.
        let ends = [period.last_day(), period.next().first_day(), service.1, service.1.plus_days(1)];
        (first == period.first_day() || first == service.0)
            && last.is_none_or(|last| ends.contains(&last) && last <= period.next().first_day())
    };
    let misfits = |cycle: Cycle| days.iter().filter(|days| !fits(cycle, days)).count();
    // Of the cycles that fit, one on whose day a bill starts comes first.
    let starts_off =
        |cycle: Cycle| days.iter().filter(|(first, _)| cycle.period_of(*first).first_day() != *first).count();
    let ends_off = |cycle: Cycle| {
        days.iter()
            .filter(|(first, last)| last.is_some_and(|last| last != cycle.period_of(*first).last_day()))
            .count()
    };
    let usual = stated.unwrap_or_default();
    if misfits(usual) == 0 && (stated.is_some() || ends_off(usual) == 0) {
        let is_shown = days.iter().any(|(first, last)| last.is_some() || *first != service.0);
        let shown = if is_shown { CycleBasis::Shown } else { CycleBasis::Unstated };
        return (usual, if stated.is_some() { CycleBasis::Stated } else { shown });
    }
    let merit = |&cycle: &Cycle| (misfits(cycle), ends_off(cycle), cycle != usual, starts_off(cycle));
    match Cycle::all().min_by_key(merit) {
        Some(cycle) if misfits(cycle) == 0 => (cycle, CycleBasis::Shown),
        // Parts of a period may be invoiced apart.
        _ if days
            .iter()
            .all(|&(first, last)| last.is_some_and(|last| usual.period_of(first).contains(last))) =>
        {
            (usual, if stated.is_some() { CycleBasis::Stated } else { CycleBasis::Shown })
        }
        _ => (usual, CycleBasis::Irregular),
    }
}

/// A column of periods may hold any day of each month. Only days that repeat one day of the month,
/// and not its last, are taken for first days.
fn lone_dates(periods: &[StatedPeriod]) -> Vec<(Day, Option<Day>)> {
    let days = periods
        .iter()
        .filter_map(|period| if let StatedPeriod::DayIn(day) = period { Some(*day) } else { None });
    let days = Vec::from_iter(days);
    let repeats = days.windows(2).all(|pair| pair[0].of_month() == pair[1].of_month());
    let ends_months = days.iter().all(|&day| day == day.year_month().last_day());
    let are_first_days = repeats && !ends_months && days.iter().any(|&day| day != days[0]);
    days.into_iter().filter(|_| are_first_days).map(|day| (day, None)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn settled(stated: Option<u32>, start: &str, periods: &[(&str, &str)]) -> (u32, CycleBasis) {
        let day = |text: &str| format!("2024-{text}").parse::<Day>().unwrap();
        let days =
            |&(first, last): &(&str, &str)| StatedPeriod::Days { first: day(first), last: Some(day(last)) };
        let service = (day(start), day("12-31"));
        let (cycle, basis) =
            settle(stated.and_then(Cycle::new), &Vec::from_iter(periods.iter().map(days)), service);
        (cycle.day(), basis)
    }

    #[test]
    fn the_dates_of_invoices_give_the_cycle() {
        assert_eq!(
            settled(None, "01-15", &[("01-15", "02-14"), ("02-15", "03-14")]),
            (15, CycleBasis::Shown)
        );
        assert_eq!(settled(None, "03-05", &[("03-05", "03-14")]), (15, CycleBasis::Shown));
        assert_eq!(settled(None, "03-05", &[("03-05", "03-31")]), (1, CycleBasis::Shown));
        assert_eq!(
            settled(None, "01-01", &[("02-29", "03-30"), ("03-31", "04-29")]),
            (31, CycleBasis::Shown)
        );
        assert_eq!(settled(Some(1), "01-01", &[("02-08", "03-07")]), (8, CycleBasis::Shown));
        assert_eq!(settled(Some(8), "01-01", &[("02-08", "03-07")]), (8, CycleBasis::Stated));
        assert_eq!(
            settled(Some(8), "01-01", &[("02-01", "03-07"), ("03-08", "04-07")]).1,
            CycleBasis::Irregular
        );
    }
}
