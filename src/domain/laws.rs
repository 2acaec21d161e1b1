//! Laws of money, units and the calendar, on seeded random values.

use quickcheck::{Gen, QuickCheck, Testable};
use rust_decimal::Decimal;

use super::*;

fn holds(law: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 7)).tests(2000).quickcheck(law);
}

fn amount(ten_thousandths: i32) -> Money {
    Money::from_decimal(Decimal::new(ten_thousandths.into(), 4))
}

fn money(text: &str) -> Money {
    text.parse().unwrap()
}

#[test]
fn an_amount_survives_being_written_and_read() {
    holds((|raw| amount(raw).to_string().parse() == Ok(amount(raw))) as fn(i32) -> bool);
}

#[test]
fn rounding_is_symmetric_stable_and_moves_less_than_a_cent() {
    fn law(raw: i32) -> bool {
        let exact = amount(raw / 2);
        Rounding::ALL.into_iter().all(|mode| {
            let rounded = exact.rounded(2, mode);
            rounded == -(-exact).rounded(2, mode)
                && rounded == rounded.rounded(2, mode)
                && (rounded - exact).abs() < Money::from_cents(1)
        })
    }
    holds(law as fn(i32) -> bool);
}

#[test]
fn each_rounding_mode_takes_a_tie_its_own_way() {
    let rounded = Rounding::ALL.map(|mode| money("0.125").rounded(2, mode).to_string());
    assert_eq!(rounded, ["0.13", "0.12", "0.12", "0.13"]);
}

#[test]
fn the_parts_of_a_month_round_like_the_whole() {
    fn law(raw: i32, length: u8) -> bool {
        let days = 28 + u32::from(length % 4);
        let parts: Money = (0..days).map(|_| amount(raw).share(Share::of(1u32, days))).sum();
        Rounding::ALL.into_iter().all(|mode| parts.rounded(2, mode) == amount(raw).rounded(2, mode))
    }
    holds(law as fn(i32, u8) -> bool);
}

#[test]
fn units_cover_the_quantity_with_less_than_one_to_spare() {
    fn law(quantity: u32, unit: u16) -> bool {
        let (quantity, unit) = (u64::from(quantity), u64::from(unit) + 1);
        let rounded = round_up_to_unit(quantity, unit);
        rounded.is_multiple_of(unit) && (quantity..quantity + unit).contains(&rounded)
    }
    holds(law as fn(u32, u16) -> bool);
}

#[test]
fn every_day_agrees_with_the_calendar_library() {
    let mut date = jiff::civil::date(1970, 1, 1);
    for number in 0..84_000 {
        let day = Day::from_number(number);
        assert_eq!(day.to_string(), date.to_string());
        assert_eq!(day.to_string().parse(), Ok(day));
        assert_eq!(i64::from(day.weekday()), i64::from(date.weekday().to_monday_one_offset()));
        date = date.tomorrow().unwrap();
    }
}

#[test]
fn an_anniversary_that_the_month_lacks_is_its_last_day() {
    let day: Day = "2015-08-31".parse().unwrap();
    assert_eq!(day.plus_months(6).to_string(), "2016-02-29");
}

#[test]
fn clock_changes_skip_and_repeat_an_hour() {
    let zone: Zone = "Europe/Zagreb".parse().unwrap();
    let half_past_two = |day: &str| zone.local(day.parse().unwrap(), 9000);
    assert_eq!(half_past_two("2016-03-27"), Err(LocalTimeError::Skipped));
    assert!(matches!(half_past_two("2016-10-30"), Err(LocalTimeError::Repeated { .. })));
    assert_eq!(half_past_two("2016-03-28").unwrap().to_string(), "2016-03-28T02:30:00+02:00");
}
