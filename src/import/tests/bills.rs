use proptest::prelude::*;

use super::*;
use crate::domain::{Cycle, LineKind, Money, Percent, Share};

const VAT: Option<Percent> = Some(Percent(rust_decimal::Decimal::from_parts(25, 0, 0, false, 0)));

/// The texts are files of one run.
fn invoices(texts: &[&str], mapping: &str) -> Result<Vec<Invoice>, String> {
    let files = texts.iter().map(|text| with_file(text, mapping, false, read_bills));
    let parts = files.collect::<Result<Vec<_>, _>>()?.into_iter().flat_map(|bills| bills.invoices);
    let joined = join_invoices(parts.collect());
    joined.errors.first().map_or(Ok(joined.invoices), |error| Err(error.cause.clone()))
}

/// Account, month, total and each kind's sum, with VAT.
fn shown(invoice: &Invoice) -> String {
    let gross = invoice.with_vat(VAT).unwrap();
    let lines = gross.lines.as_ref().map_or(" alone".into(), |lines| {
        let sum = |kind| {
            lines.iter().filter(|(line, _)| line.kind() == kind).map(|(_, it)| it.amount).sum::<Money>()
        };
        let kinds = LineKind::ALL.map(Some).into_iter().chain([None]).filter(|&kind| !sum(kind).is_zero());
        kinds.map(|kind| format!(" {}={}", kind.map_or("?", LineKind::name), sum(kind))).collect::<String>()
    });
    let period = invoice.stated_period().unwrap().on(Cycle::CALENDAR);
    format!("{} {period} {}{lines}", invoice.account, gross.total.amount)
}

fn bills(text: &str, mapping: &str) -> Result<Vec<String>, String> {
    Ok(invoices(&[text], mapping)?.iter().map(shown).collect())
}

#[test]
fn every_shape_of_a_bill_is_the_same_bill() {
    for text in [
        "account,period,monthly-fee,calls,discount,sms,total\nA,2016-03,100,25,-12.50,,112.50\nTotal,2016-03,100,25,-12.5,,112.5",
        "Korisnik;Razdoblje;Mjesečna naknada;Pozivi;Popust;Ukupno (kn)\nA;1.3.2016. - 31.3.2016.;100,00;25,00;12,50;112,50",
        "account,year,month,monthly-fee,calls,discount\nA,2016,3,100,25,-12.5",
        "account,period,monthly-fee,calls,discount\nA,03/01/2016,100,25,-12.5",
        "account,period,kind,amount\nA,3/2016,calls,20\nA,3/2016,discount,-12.5\nA,3/2016,Monthly fee,100\nA,3/2016,calls,5",
        "account,period,kind,amount,total\nA,201603,monthly-fee,100,112.5\nA,201603,calls,25,112.5\nA,201603,discount,12.5,112.5",
        "account,invoice date,item,amount\nA,1.4.2016.,Total,112.5\nA,1.4.2016.,Pretplata,80\nA,1.4.2016.,Pozivi,20\n\
         A,1.4.2016.,Popust,-10\nA,1.4.2016.,Osnovica,90\nA,1.4.2016.,PDV 25%,22.5",
        "account,month,type,amount,vat,total\nA,Mar-16,subscription,80,20,100\nA,Mar-16,calls,20,5,25\nA,Mar-16,discount,-10,-2.5,-12.5",
        "account,period,monthly_fee,calls,discount,vat,total\nA,2016-03,100,25,-12.5,22.5,112.5",
        "account,period,monthly_fee,calls,discount,vat,total\nA,2016-03,80,20,-10,22.5,90",
        r#"{"invoices": [{"account": "A", "period": "2016-02-29T23:00:00Z", "total": 112.5, "lines": [{"kind": "calls",
            "amount": 25}, {"kind": "monthly-fee", "amount": 100}, {"kind": "discount", "amount": -12.5}]}]}"#,
        "account,period,description,net\nA,2016-03,Monthly fee,80\nA,2016-03,Calls,20\nA,2016-03,Discount,-10",
        "account,period,description,net,gross\nA,2016-03,Monthly fee,80,100\nA,2016-03,Calls,20,25\nA,2016-03,Discount,-10,-12.5",
    ] {
        let expected = "A 2016-03 112.50 monthly-fee=100.00 calls=25.00 discount=-12.50";
        assert_eq!(bills(text, ""), Ok(vec![expected.into()]), "{text}");
    }
}

#[test]
fn what_a_bill_has_wrong_is_kept_for_the_audit() {
    let twice = "account,period,amount\nA,2016-03,60\nB,2016-03,70\nA,2016-03,60";
    assert_eq!(
        bills(twice, "").unwrap(),
        ["A 2016-03 60.00 alone", "B 2016-03 70.00 alone", "A 2016-03 60.00 alone"]
    );
    let added = "account,period,monthly-fee,discount,total\nA,2016-03,100,10,110";
    assert_eq!(bills(added, "").unwrap(), ["A 2016-03 110.00 monthly-fee=100.00 discount=10.00"]);
    let off = "account,period,monthly-fee,total_with_vat\nA,2016-03,80,100.05";
    assert_eq!(bills(off, "net=true").unwrap(), ["A 2016-03 100.05 monthly-fee=100.00"]);
    refused(bills("account,period,total\nA,2016-03,", ""), &["f:2: `total` is empty"]);
    refused(
        bills("account,period,kind,amount,total\nA,2016-03,sms,1,3\nA,2016-03,data,2,4", ""),
        &["f:3: ", "line 2"],
    );
}

#[test]
fn lines_that_cannot_be_trusted_are_given_no_kind() {
    let named = "account,period,kind,amount\nA,2016-03,monthly-fee,100\nA,2016-03,Razgovori BH,5";
    assert_eq!(bills(named, "").unwrap(), ["A 2016-03 105.00 monthly-fee=100.00 ?=5.00"]);
    assert!(with_file(named, "", false, read_bills).unwrap().file.notes[0].contains("`Razgovori BH`"));
    assert_eq!(
        bills(named, "kinds: {razgovori*: calls}").unwrap(),
        ["A 2016-03 105.00 monthly-fee=100.00 calls=5.00"]
    );
    let partial = "account,period,monthly-fee,sundries,total\nA,2016-03,100,5,105";
    assert_eq!(bills(partial, "").unwrap(), ["A 2016-03 105.00 alone"]);
    let summed = bills(partial, "bills: {columns: {monthly-fee: [monthly-fee, sundries]}}");
    assert_eq!(summed.unwrap(), ["A 2016-03 105.00 monthly-fee=105.00"]);
}

#[test]
fn headers_and_lines_are_joined_by_number_in_any_order_of_files() {
    let headers = "invoice_no,doc_type,ref_invoice,account_no,issue_date,period_start,period_end,net,vat,total\n\
        R1,INVOICE,,A,2016-04-01,2016-03-01,2016-03-31,84,21,105\nC1,CREDIT_NOTE,R1,A,2016-06-10,,,4,1,5";
    let lines = "invoice_no,msisdn,description,net\nC1,098111222,Pozivi,4\nR1,098111222,Pozivi,4\n\
        R1,098111222,Mjesečna naknada EXTRA priča S,80";
    for files in [&[headers, lines][..], &[lines, headers, lines]] {
        let mut read = Vec::from_iter(invoices(files, "").unwrap().iter().map(shown));
        read.sort();
        assert_eq!(read, ["A 2016-03 -5.00 calls=-5.00", "A 2016-03 105.00 monthly-fee=100.00 calls=5.00"]);
    }
    refused(invoices(&[lines], ""), &["invoice `C1`", "`bills.columns.period`"]);
    refused(
        invoices(&[&headers.replace("CREDIT_NOTE", "PROFORMA")], ""),
        &["f:3: ", "bills.values.document_type"],
    );
}

#[test]
fn a_correct_bill_stated_net_of_vat_stays_within_each_lines_leeway() {
    let kinds = [LineKind::MonthlyFee, LineKind::Calls, LineKind::Sms];
    let lines = proptest::collection::vec((0..kinds.len(), 1..20_000i64), 1..8);
    super::fuzz::check(100, (lines, any::<bool>()), |(lines, is_vat_by_line)| {
        let net = |cents: i64| Money::from_cents(cents).share(Share::of(4u8, 5u8)).to_cents();
        let vat = |net: Money| net.share(Share::of(1u8, 4u8)).to_cents();
        let nets = || lines.iter().map(|&(_, cents)| net(cents));
        let vat = if is_vat_by_line { nets().map(vat).sum() } else { vat(nets().sum()) };
        let rows: String = lines
            .iter()
            .map(|&(kind, cents)| format!("A,2016-03,{},{}\n", kinds[kind], net(cents)))
            .collect();
        let text = format!("account,period,kind,amount\n{rows}A,2016-03,VAT,{vat}");
        let invoice = invoices(&[&text], "net=true").unwrap().remove(0);
        let gross = invoice.with_vat(VAT).unwrap().lines.unwrap();
        for ((line, gross), &(kind, cents)) in gross.into_iter().zip(&lines) {
            assert_eq!(line.kind(), Some(kinds[kind]));
            assert!(gross.admits(Money::from_cents(cents)) && gross.leeway < Money::from_cents(1));
        }
    });
}
