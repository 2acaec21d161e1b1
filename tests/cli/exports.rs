//! `audit` on other systems' formats, and `mapping`. The fixtures are invented. Each holds March 2016
//! on EXTRA priča XS at the illustrative prices: 50.00 a month, 10.00 for access, 0.25 to set up a
//! call, 50 minutes included, then 0.99 a minute. Net of 25% VAT the fees are 40.00 and 8.00.

use serde_json::json;

use crate::workplace::Workplace;

const PLAN: [&str; 2] = ["--plan", "extra-prica-xs"];

/// The expected and the actual amount of each difference that an audit finds.
fn differences(place: &Workplace, flags: &[&str], status: i32) -> Vec<String> {
    place.run(&[&["audit"], &PLAN[..], flags].concat()).exits(status);
    let result = place.result();
    let findings = result["findings"].as_array().unwrap().iter().filter(|finding| finding["check"] == "diff");
    findings
        .map(|finding| format!("{} {}", finding["expected"], finding["actual"]).replace('"', ""))
        .collect()
}

/// Passes with a monthly fee of 50 kuna, and finds one of 55.
#[track_caller]
fn finds_a_wrong_fee(mapping: &str, invoice: impl Fn(u32) -> String) {
    let place = Workplace::new();
    for (fee, status, expected) in [(50, 0, &[][..]), (55, 1, &["50.00 55.00"])] {
        place.write("bills", &invoice(fee));
        assert_eq!(differences(&place, &["--bills", "bills", "--mapping", mapping], status), expected);
    }
    let draft = place.run(&["mapping", "init", "bills"]).exits(0).stdout;
    assert!(draft.starts_with(&format!("# The built-in `--mapping {mapping}`")), "{draft}");
}

#[test]
fn a_wrong_cost_is_found_in_a_cgrates_export() {
    let row = |id: u8, used: &str, cost: &str| {
        let at = format!("2016-03-0{id}T10:00:00+01:00");
        format!(
            "f{id},*default,*voice,c{id},*postpaid,x.org,call,A1,A1,385911234567,{at},{at},{used},{cost}\n"
        )
    };
    let place = Workplace::new();
    place.write("cdrs.csv", &(row(2, "1m1s", "1.2400") + &row(1, "50m0s", "0.2500")));
    assert_eq!(differences(&place, &["--usage", "cdrs.csv", "--mapping", "cgrates"], 1), ["2.23 1.24"]);
}

#[test]
fn a_wrong_bill_is_found_from_asterisk_records() {
    let row = |to: &str, seconds: u32, disposition: &str| {
        let at = "\"2016-03-02 10:00:00\"";
        format!(
            "\"A1\",\"100\",\"{to}\",\"out\",\"\"\"Ana, desk\"\" <100>\",\"PJSIP/100-01\",\"\",\"Dial\",\"a,b\",\
            {at},{at},{at},{},{seconds},\"{disposition}\",\"DOCUMENTATION\"\n",
            seconds + 70
        )
    };
    let place = Workplace::new();
    let rows =
        [row("0911234567", 3060, "ANSWERED"), row("201", 600, "ANSWERED"), row("0911234567", 9, "BUSY")];
    place.write("Master.csv", &rows.concat());
    let flags = ["--usage", "Master.csv", "--mapping", "asterisk", "--bills", "bills.csv"];
    for (total, status, expected) in [("61.24", 0, &[][..]), ("62.23", 1, &["61.24 62.23"])] {
        place.write("bills.csv", &format!("account,period,total\nA1,2016-03,{total}\n"));
        assert_eq!(differences(&place, &flags, status), expected);
    }
}

#[test]
fn a_wrong_fee_is_found_in_a_kill_bill_invoice() {
    finds_a_wrong_fee("killbill", |fee| {
        let item = |kind: &str, name: &str, amount: u32| json!({"itemType": kind, "description": name, "usageName": null, "startDate": "2016-03-01", "amount": amount});
        let items = [item("RECURRING", "xs-evergreen", fee), item("EXTERNAL_CHARGE", "Access fee", 10)];
        let invoice = |id: &str, status: &str| {
            json!({"invoiceId": id, "accountId": "A1", "status": status, "invoiceDate": "2016-03-01",
                "currency": "HRK", "amount": fee + 10, "balance": 0, "items": items})
        };
        json!([invoice("i1", "VOID"), invoice("i2", "COMMITTED")]).to_string()
    });
}

#[test]
fn a_wrong_fee_is_found_in_a_lago_invoice() {
    finds_a_wrong_fee("lago", |fee| {
        let line = |kind: &str, code: &str, gross: u32| {
            json!({"item": {"type": kind, "code": code}, "from_date": "2016-02-29T23:00:00Z", "taxes_rate": 25.0,
                "amount_cents": gross * 80, "taxes_amount_cents": gross * 20, "total_amount_cents": gross * 100})
        };
        let invoice = json!({"lago_id": "i1", "status": "finalized", "issuing_date": "2016-04-01", "currency": "HRK",
            "customer": {"external_id": "A1"}, "coupons_amount_cents": 0, "taxes_amount_cents": (fee + 10) * 20,
            "sub_total_including_taxes_amount_cents": (fee + 10) * 100, "total_amount_cents": 0,
            "fees": [line("subscription", "xs", fee), line("fixed_charge", "access_fee", 10)]});
        json!({"invoices": [invoice], "meta": {"total_count": 1}}).to_string()
    });
}

#[test]
fn a_wrong_fee_is_found_in_a_list_of_lago_fees() {
    finds_a_wrong_fee("lago", |fee| {
        let line = |kind: &str, code: &str, gross: u32| {
            json!({"lago_id": code, "external_customer_id": "A1", "item": {"type": kind, "code": code},
                "from_date": "2016-02-29T23:00:00Z", "amount_currency": "HRK", "taxes_rate": 25.0,
                "amount_cents": gross * 80, "taxes_amount_cents": gross * 20, "total_amount_cents": gross * 100})
        };
        let fees = [line("subscription", "xs", fee), line("fixed_charge", "access_fee", 10)];
        json!({"fees": fees, "meta": {"total_count": 2}}).to_string()
    });
}

#[test]
fn a_wrong_fee_is_found_in_a_tmf678_bill_and_its_rates() {
    finds_a_wrong_fee("tmf678", |fee| {
        let (account, start) = (json!({"id": "A1"}), json!({"startDateTime": "2016-03-01T00:00:00Z"}));
        let money = |value: u32| json!({"unit": "HRK", "value": value});
        let rate = |name: &str, value: u32| {
            json!({"id": name, "name": name, "isBilled": true, "bill": {"id": "B1"}, "billingAccount": account,
                "periodCoverage": start, "taxIncludedAmount": money(value)})
        };
        let bill = json!({"@type": "CustomerBill", "id": "B1", "billingAccount": account, "billingPeriod": start,
            "billDate": "2016-04-01T08:00:00Z", "amountDue": money(500), "taxIncludedAmount": money(fee + 10)});
        json!([rate("Monthly fee", fee), bill, rate("Access fee", 10)]).to_string()
    });
}

#[test]
fn a_wrong_fee_is_found_in_a_ubl_invoice() {
    finds_a_wrong_fee("ubl", |fee| {
        let amount = |tag: &str, value: u32| format!("<b:{tag} currencyID='HRK'>{value}.00</b:{tag}>");
        let line = |name: &str, gross: u32| {
            let net = amount("LineExtensionAmount", gross * 4 / 5);
            format!(
                "<a:InvoiceLine><b:ID>1</b:ID>{net}<a:Item><b:Name>{name}</b:Name></a:Item></a:InvoiceLine>"
            )
        };
        format!(
            "<?xml version='1.0'?>\n<Invoice xmlns:a='urn:a' xmlns:b='urn:b'><b:ID>1-1-1</b:ID>
            <b:IssueDate>2016-05-03</b:IssueDate><b:DocumentCurrencyCode>HRK</b:DocumentCurrencyCode>
            <a:InvoicePeriod><b:StartDate>2016-03-01</b:StartDate></a:InvoicePeriod>
            <a:AccountingCustomerParty><a:Party><a:PartyIdentification><b:ID>A1</b:ID></a:PartyIdentification>
            </a:Party></a:AccountingCustomerParty><a:TaxTotal>{}</a:TaxTotal>
            <a:LegalMonetaryTotal>{}</a:LegalMonetaryTotal>{}{}</Invoice>",
            amount("TaxAmount", (fee + 10) / 5),
            amount("TaxInclusiveAmount", fee + 10),
            line("Mjesečna naknada", fee),
            line("Naknada za pristup mreži", 10),
        )
    });
}

#[test]
fn a_draft_reads_its_sample_once_its_gaps_are_filled() {
    let place = Workplace::new();
    place.write(
        "calls.csv",
        "Tko;Kada;Usluga;Pozvani broj;Trajanje;Iznos\nA1;2.3.2016. 10:00;T1;0911234567;61;0,30\n",
    );
    place.audit(&[]).complains("`usage.columns.account`");
    let draft = place.run(&["mapping", "init", "calls.csv"]).exits(0).stdout;
    assert!(draft.contains("at: \"Kada\"   # a guess"), "{draft}");
    place.write(
        "mine.yaml",
        &draft.replace("# ?: \"Tko\"", "account: Tko").replace("# \"T1\": ?", "T1: call"),
    );
    assert_eq!(differences(&place, &["--usage", "calls.csv", "--mapping", "mine.yaml"], 1), ["0.25 0.30"]);
}

#[test]
fn the_built_in_mappings_are_listed_and_shown() {
    let place = Workplace::new();
    let list = place.run(&["mapping", "list"]).exits(0).stdout;
    let names: Vec<_> = list.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(names, ["asterisk", "cgrates", "killbill", "lago", "tmf678", "ubl"]);
    assert_eq!(
        place.run(&["mapping", "show", "lago"]).exits(0).stdout,
        include_str!("../../specs/mappings/lago.yaml")
    );
    place.run(&["mapping", "show", "cgrate"]).complains("did you mean `cgrates`?");
    place.run(&["mapping", "show", "date_ordr=day-first"]).complains("did you mean `date_order`?");
}

#[test]
fn the_mappings_in_the_docs_load() {
    let place = Workplace::new();
    let examples: Vec<_> = include_str!("../../docs/exports.md").split("```yaml\n").skip(1).collect();
    assert!(!examples.is_empty());
    for example in examples {
        place.write("mine.yaml", example.split("```").next().unwrap());
        place.run(&["mapping", "show", "mine.yaml"]).exits(0);
    }
}
