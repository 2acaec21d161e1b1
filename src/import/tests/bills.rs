use proptest::prelude::*;

use super::*;
use crate::domain::{Bill, LineKind, Money, Share};
use crate::import::bills::Bills;

fn read(text: &str, mapping: &str) -> Result<Bills, String> {
    with_file(text, mapping, false, read_bills)
}

fn bills(text: &str, mapping: &str) -> Result<Vec<String>, String> {
    let shown = |account: &str, bill: &Bill| {
        let lines = bill.lines.as_ref().map_or(" alone".into(), |lines| {
            lines.iter().map(|line| format!(" {}={}", line.kind, line.amount)).collect::<String>()
        });
        format!("{account} {} {}{lines}", bill.period, bill.total)
    };
    let outcomes = read(text, mapping)?.outcomes;
    Ok(outcomes
        .iter()
        .flat_map(|it| it.outcome.bills.iter().map(|bill| shown(&it.outcome.account, bill)))
        .collect())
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
        "account: A\nbills:\n- {period: 2016-03, total: 112.5, lines: [{kind: monthly-fee, amount: 100},\n\
         \x20  {kind: calls, amount: 25}, {kind: discount, amount: -12.5}]}",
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
fn lines_that_cannot_be_trusted_leave_the_total_alone() {
    let named = "account,period,kind,amount\nA,2016-03,monthly-fee,100\nA,2016-03,Razgovori HT,5";
    assert_eq!(bills(named, "").unwrap(), ["A 2016-03 105.00 alone"]);
    assert!(read(named, "").unwrap().file.notes[0].contains("`Razgovori HT`"));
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
fn an_invoice_that_charges_ahead_is_split_by_month_and_a_repeated_one_stays_apart() {
    let invoice = |id: u8, amount: &str, items: &[(&str, &str, &str)]| {
        let items = items.iter().map(|(kind, start, amount)| {
            let (kind, name) = kind.split_once(' ').map_or((*kind, None), |(kind, name)| (kind, Some(name)));
            serde_json::json!({"itemType": kind, "usageName": name, "startDate": start, "amount": amount})
        });
        let items: Vec<_> = items.collect();
        serde_json::json!({"accountId": "A", "invoiceId": id, "amount": amount, "items": items}).to_string()
            + "\n"
    };
    let first = invoice(
        1,
        "100",
        &[("RECURRING", "2016-03-01", "80"), ("TAX", "2016-03-01", "20"), ("CBA_ADJ", "2016-03-01", "-5")],
    );
    let second = invoice(2, "105", &[("RECURRING", "2016-04-01", "100"), ("USAGE calls", "2016-03-01", "5")]);
    let expected = [
        "A 2016-03 105.00 monthly-fee=100.00 calls=5.00",
        "A 2016-04 100.00 monthly-fee=100.00",
        "A 2016-03 100.00 monthly-fee=100.00",
    ];
    assert_eq!(bills(&format!("{first}{second}{first}"), "killbill").unwrap(), expected);
}

#[test]
fn a_correct_bill_stated_net_of_vat_adds_up_and_stays_within_its_leeway() {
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
        let SourcedOutcome { outcome, leeway, .. } = read(&text, "net=true").unwrap().outcomes.remove(0);
        let bill = &outcome.bills[0];
        let owed = |only: Option<usize>| {
            Money::from_cents(
                lines.iter().filter(|(kind, _)| only.is_none_or(|it| it == *kind)).map(|line| line.1).sum(),
            )
        };
        assert!(
            (bill.total - owed(None)).abs() <= leeway && leeway <= Money::from_cents(lines.len() as i64 + 2)
        );
        assert!(
            (0..kinds.len()).all(|kind| (bill.sum(kinds[kind]).unwrap() - owed(Some(kind))).abs() <= leeway)
        );
        assert_eq!(kinds.iter().filter_map(|&kind| bill.sum(kind)).sum::<Money>(), bill.total);
    });
}
