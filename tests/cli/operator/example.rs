//! The small export in `examples/operator`.

use super::calendar::{Days, date};
use super::errors::{Error, Lasting, Oddity};
use super::export::Export;
use super::population::Population;
use super::shape::Shape;
use super::subscribers::{QUIET, TALKER};
use super::tariff::{M, PRICA_S, Rise, XS};

pub fn export() -> Export {
    let window = Days { first: date(2025, 9, 10), last: date(2025, 11, 20) };
    let shape = Shape { window, faulty: true, rise: Rise::None, ..Shape::winter() };
    let mut population = Population::empty(1, shape);
    population.add_on_cycle(M, QUIET, 1);
    population.add_faulty(Error::ExitFeeNotLesser, Lasting::OnePeriod, 1);
    population.add_on_cycle(PRICA_S, QUIET, 15).oddity = Some(Oddity::OverchargeCredited);
    population.add_faulty(Error::WrongMinutePrice, Lasting::OnePeriod, 15);
    population.add_on_cycle(XS, TALKER, 15);
    population.add_faulty(Error::OldPlanStillBilled, Lasting::OnePeriod, 1);
    population.add_faulty(Error::FamilyFeePerLine, Lasting::OnePeriod, 15);
    population.add_on_cycle(PRICA_S, TALKER, 1);
    Export::of(1, shape, population)
}
