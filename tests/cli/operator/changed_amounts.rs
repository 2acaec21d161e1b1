//! One amount changed in a correct export never passes, unless it is listed as not compared.

use rust_decimal::Decimal;

use super::documents::carry_balances;
use super::export::Export;
use super::random::Random;
use super::shape::{Layout, Shape};
use super::tariff::cents;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Target {
    Record,
    Line,
    Header,
}

/// Returns what was changed, and by how much.
fn change_record(export: &mut Export, random: &mut Random) -> (String, Decimal) {
    let place = random.index(export.records.len());
    let record = &mut export.records[place];
    // 0.16 is a minute's price, so the new cost can look like that of a call beyond the allowance.
    let step = cents(random.pick(&[16, 37, 250]));
    let step = if record.charge >= step && random.chance(50) { -step } else { step };
    record.charge += step;
    (format!("record Z{:05}", place + 1), step)
}

fn change_document(export: &mut Export, random: &mut Random, target: Target) -> (String, Decimal) {
    let Shape { net, layout, .. } = export.shape;
    let place = random.index(export.accounts.len());
    let (account, documents) = &mut export.accounts[place];
    let place = random.index(documents.len());
    let document = &mut documents[place];
    let number = document.number.clone();
    let step = cents(random.pick(&[-85, 85, 260, 50_000]));
    if target == Target::Header {
        let figures = &mut document.figures;
        let mut all = [
            ("net", &mut figures.net),
            ("vat", &mut figures.vat),
            ("total", &mut figures.total),
            ("prior balance", &mut figures.prior_balance),
            ("payments", &mut figures.payments),
            ("amount due", &mut figures.amount_due),
        ];
        let (name, figure) = &mut all[random.index(6)];
        **figure += step;
        return (format!("{name} of {number}"), step);
    }
    // The header and all later balances follow, so the documents' own arithmetic gives nothing away.
    let what = if net && layout != Layout::TotalsOnly && random.chance(15) {
        document.figures.rounding += step;
        document.figures.total += step;
        "rounding line".to_owned()
    } else {
        let line = random.index(document.lines.len());
        document.lines[line].gross += step;
        document.add_up(net);
        format!("line {}", line + 1)
    };
    carry_balances(account, documents);
    (format!("{what} of {number}"), step)
}

#[test]
fn a_changed_amount_fails_or_is_listed_as_not_compared() {
    for seed in 300..306 {
        let correct = Export::new(seed, Shape::drawn(seed));
        let before = correct.audit();
        assert_eq!(before.ran.code, 0, "{}\n{}", correct.label(), before.ran.stdout);
        let (count_before, money_before) = before.unchecked();
        let random = &mut Random(seed);
        for target in
            [Target::Record, Target::Record, Target::Line, Target::Line, Target::Line, Target::Header]
        {
            let mut export = correct.clone();
            let (what, step) = match target {
                Target::Record => change_record(&mut export, random),
                _ => change_document(&mut export, random, target),
            };
            let after = export.audit();
            let (count, money) = after.unchecked();
            // Part of a change may use up what was still unexplained, and a credit may count by its size.
            let moved = (money - money_before).abs() * Decimal::TWO >= step.abs();
            let listed = moved || (target == Target::Record && count != count_before);
            assert!(
                after.ran.code == 1 || listed,
                "{what} changed by {step} and passed; not compared: {count_before} for {money_before} before, \
                 {count} for {money} after\n{}\n{}",
                export.label(),
                after.ran.stdout
            );
        }
    }
}
