//! The operator's own arithmetic, against figures worked out from the terms.

use rust_decimal::Decimal;

use super::billing::{Billing, Charge, Kind, remaining_fees, to_cents};
use super::calendar::{Day, Days, date};
use super::documents::{Document, Figures};
use super::errors::PLANTED;
use super::export::Export;
use super::rating::rated;
use super::shape::Shape;
use super::subscribers::{Change, Line, QUIET, Subscription};
use super::tariff::{FAMILY_L, M, PRICA_XS, Plan, PriceList, Rise, TOTAL_S, XS, cents, rounded};
use super::usage::{Record, Service};

fn days(first: Day, last: Day) -> Days {
    Days { first, last }
}

fn subscription(plan: Plan) -> Subscription {
    let line = Line { number: "985553001".to_owned(), start: date(2021, 1, 1), end: None, habit: QUIET };
    Subscription { plan, change: None, commitment: None, lines: vec![line] }
}

fn costs(plan: Plan, calls: &[(i32, &str)]) -> Vec<Decimal> {
    let call = |&(seconds, to)| Record::new("985553001", date(2025, 1, 9), 0, Service::Call { seconds }, to);
    let records: Vec<_> = calls.iter().map(call).collect();
    rated(&subscription(plan), &records, None).iter().map(Record::cost).collect()
}

#[test]
fn a_cycle_from_the_31st_returns_to_it_after_february() {
    let periods = days(date(2024, 1, 30), date(2024, 4, 30)).periods(31);
    let starts: Vec<_> = periods.iter().map(|period| period.first.iso()).collect();
    assert_eq!(starts, ["2023-12-31", "2024-01-31", "2024-02-29", "2024-03-31", "2024-04-30"]);
    assert_eq!(date(2025, 2, 27).period(29), days(date(2025, 1, 29), date(2025, 2, 27)));
    assert_eq!(days(date(2024, 1, 1), date(2025, 12, 31)).count(), 366 + 365);
}

#[test]
fn a_call_is_split_where_the_allowance_ends() {
    // 48 of 50 minutes, then an unanswered call, then 5 minutes with 3 beyond, then 1 beyond.
    let calls = [(2821, "915556000"), (0, "915556000"), (241, "985556000"), (1, "15556000")];
    assert_eq!(costs(PRICA_XS, &calls), [6, 0, 6 + 3 * 16, 6 + 16].map(cents));
}

#[test]
fn a_familys_on_net_calls_draw_nothing() {
    let calls = [(5400, "915556000"), (5400, "995556000"), (5400, "955556000"), (1500, "925556000")];
    assert_eq!(costs(FAMILY_L, &calls), [0, 0, 0, (90 + 90 + 25 - 200) * 12].map(cents));
}

#[test]
fn a_fee_goes_by_days_across_a_rise_and_a_plan_change() {
    let period = days(date(2025, 1, 17), date(2025, 2, 16));
    let change = Change { requested: date(2025, 2, 7), effective: date(2025, 2, 7), to: M };
    let subscription = Subscription { change: Some(change), ..subscription(XS) };
    let fee = |rise| {
        let prices = &PriceList::new(rise, Shape::winter().window);
        assert_eq!((prices.rise_day, prices.rise_per_mille), (date(2025, 2, 1), 28));
        let billing = Billing { prices, cycle_day: 17, period, error: None };
        to_cents(billing.charges(&subscription, &[]), true).iter().map(|line| line.gross).sum::<Decimal>()
    };
    // (15 × 10.90 + 6 × 11.21 + 10 × 23.39) / 31 = 14.989
    assert_eq!(fee(Rise::ListedByDays), cents(1499));
    // (21 × 10.90 + 10 × 22.75) / 31 = 14.723
    assert_eq!(fee(Rise::ListedNextPeriod), cents(1472));
}

#[test]
fn the_last_remaining_fee_goes_by_days() {
    let commitment = days(date(2023, 4, 15), date(2025, 4, 14));
    let fees = remaining_fees(TOTAL_S, commitment, date(2025, 1, 20).period(5), 5);
    // From 5 February, from 5 March, and 10 of the 30 days from 5 April.
    assert_eq!(rounded(fees), cents(2 * 1899 + 633));
}

#[test]
fn a_rounding_line_restores_the_sum_with_vat() {
    let period = date(2025, 1, 1).period(1);
    let lines = [749, 145, 18].map(|gross| Charge::new(Kind::Calls, "", cents(gross))).to_vec();
    let (number, figures) = (String::new(), Figures::default());
    let mut invoice = Document { number, corrects: None, issued: period.last + 1, period, lines, figures };
    invoice.add_up(true);
    // 5.99 + 1.16 + 0.14 = 7.29, and a quarter of that is 1.8225.
    let Figures { net, vat, rounding, total, .. } = invoice.figures;
    assert_eq!([net, vat, rounding, total], [729, 182, 1, 912].map(cents));
}

#[test]
fn every_planted_error_costs_money_that_the_export_shows() {
    let export = Export::new(9, Shape { faulty: true, ..Shape::winter() });
    let accounts: Vec<_> = export.truth.chunk_by(|a, b| a.account == b.account).collect();
    assert_eq!(accounts.len(), PLANTED.len());
    for periods in accounts {
        assert!(
            periods.iter().any(|truth| truth.shown && truth.overcharge.abs() >= cents(30)),
            "{periods:?}"
        );
    }
}
