use super::*;
use crate::domain::Day;

fn subscriptions(text: &str, mapping: &str) -> Result<Vec<SubscriptionRow>, String> {
    Ok(with_file(text, mapping, false, read_subscriptions)?.1)
}

fn day(text: &str) -> Option<Day> {
    Some(text.parse().unwrap())
}

const ENGLISH: &str = "\
customer_id,account_no,msisdn,plan_name,start_date,commitment_start,commitment_end,device_discount,status,\
end_date,family_group_id,family_role,bill_cycle_day
C1,A1,0981110001,Plan za obitelj XL+,2018-01-05,2023-02-26,2025-02-25,90.00,ACTIVE,9999-12-31,F1,LEAD,8
C1,A1,0981110002,Plan za obitelj XL+,2018-01-05,,,,TERMINATED,2024-03-09,F1,MEMBER,8
C2,A2,0981110003,Unlimited GB,2020-06-30,2023-01-31,2024-01-30,,suspended,,,,31";

#[test]
fn a_snapshot_gives_each_subscription_as_it_stands() {
    let rows = subscriptions(ENGLISH, "").unwrap();
    let lead = SubscriptionRow {
        account: "A1".into(),
        number: Some("0981110001".into()),
        plan: "obitelj-xl-plus".into(),
        unknown_plan: None,
        start: day("2018-01-05"),
        end: None,
        state: State::Active,
        commitment_start: day("2023-02-26"),
        commitment_end: day("2025-02-25"),
        knows_commitment: true,
        discount: "90".parse().ok(),
        discount_currency: None,
        group: Some("F1".into()),
        is_lead: Some(true),
        cycle: "8".parse().ok(),
        line: 2,
    };
    assert_eq!(rows[0], lead);
    assert_eq!((rows[1].state, rows[1].end, rows[1].is_lead), (State::Ended, day("2024-03-09"), Some(false)));
    assert_eq!((rows[1].discount, rows[2].discount), ("0".parse().ok(), None));
    assert_eq!((rows[2].state, rows[2].is_lead, &rows[2].group), (State::Suspended, None, &None));
}

#[test]
fn a_croatian_snapshot_needs_no_mapping() {
    let croatian = "\
Šifra korisnika;Korisnički račun;Broj mobitela;Tarifa;Datum aktivacije;Ugovorna obveza od;Trajanje obveze;\
Popust na uređaj;Status;Datum raskida;Obitelj;Uloga;Ciklus
C1;A1;0981110001;plan za obitelj xl+;5.1.2018.;26.2.2023.;24 mj.;-90,00;Aktivna;31.12.9999.;F1;Nositelj;8.
C1;A1;0981110002;Obitelj XL+;5.1.2018.;;bez obveze;;Raskinut;9.3.2024.;F1;Član;8.-7.
C2;A2;0981110003;Tarifa Unlimited GB;30.6.2020.;31.1.2023.;12;;U mirovanju;1.1.1900.;0;ne;BC31";
    assert_eq!(subscriptions(croatian, ""), subscriptions(ENGLISH, ""));
}

#[test]
fn what_a_snapshot_does_not_say_stays_unknown() {
    let row = |text: &str| subscriptions(text, "").unwrap().remove(0);
    let bare = row(r#"{"subscriptions": [{"msisdn": 385981110001, "plan": {"name": "M"}}]}"#);
    assert_eq!((&*bare.account, bare.state, bare.knows_commitment), ("385981110001", State::Active, false));
    assert_eq!((bare.start, bare.discount, bare.cycle), (None, None, None));
    assert!(!row("account,plan,commitment_start,commitment_end\nA,M,2023-01-01,").knows_commitment);
    assert!(!row("account,plan,commitment_start,commitment_months\nA,M,,24").knows_commitment);
    assert_eq!(row("account,plan,end\nA,M,2024-01-01").state, State::Ended);
}

#[test]
fn a_contracts_dates_fill_what_no_other_column_gives() {
    let row = |header: &str| {
        let text = format!(
            "account,plan,{header},contract_start,contract_end\nA,M,2020-01-01,2021-01-01,2022-01-01"
        );
        let row = subscriptions(&text, "").unwrap().remove(0);
        [row.start, row.end, row.commitment_start, row.commitment_end].map(|day| day.map_or(0, Day::year))
    };
    assert_eq!(row("born"), [2021, 0, 0, 2022]);
    assert_eq!(row("activation_date"), [2020, 0, 2021, 2022]);
    assert_eq!(row("valid_from"), [2020, 0, 2021, 2022]);
    assert_eq!(row("commitment_end"), [2021, 2022, 0, 2020]);
}

#[test]
fn a_row_that_contradicts_itself_is_refused_with_advice() {
    let header = "account,plan,start,end,status,commitment_start,commitment_end,cycle_day";
    let refuses = |row: &str, words: &[&str]| {
        refused(subscriptions(&format!("{header}\n{row}"), ""), &[&["f:2: "], words].concat());
    };
    refuses("A,M,2024-02-01,2024-01-31,,,,", &["before the start"]);
    refuses("A,M,,,TERMINATED,,,", &["has ended", "`end` is empty"]);
    refuses("A,M,,,,2024-02-01,2023-01-31,", &["before the commitment's start"]);
    refuses("A,M,,2204-01-01,,,,", &["end: "]);
    refuses("A,M,,########,,,,", &["end: "]);
    refuses("A,M,,,,,,32", &["cycle_day: "]);
    refuses("A,M,,,Z9,,,", &["`subscriptions.values.status`"]);
    refuses("A,T-17,,,,,,", &["unknown plan `T-17`", "`subscriptions.values.plan`"]);
    refused(subscriptions("account,what\nA,M", ""), &["f:1: ", "`subscriptions.columns.plan`"]);
    refused(subscriptions(header, ""), &["f: holds no subscriptions"]);
    let mapping =
        "subscriptions: {columns: {plan: what}, values: {plan: {T-17: M}}, defaults: {cycle_day: 8}}";
    let mapped = subscriptions("account,what\nA,T-17", mapping).unwrap().remove(0);
    assert_eq!((&*mapped.plan, mapped.cycle), ("m", "8".parse().ok()));
}

const LOG: &str = "\
MSISDN;Datum zahtjeva;Datum primjene;Stara tarifa;Nova tarifa;Status
0981110001;28.2.2024.;22.3.2024.;EXTRA priča S;EXTRA priča M;Izvršeno
0981110002;28.2.2024.;;S;XS;Odbijen
0981110003;28.2.2024.;1.9.2024.;S;XS;Na čekanju
0981110004;;1.3.2024.;;XS;";

#[test]
fn a_log_gives_the_changes_that_were_carried_out_and_notes_the_rest() {
    let read = |text: &str| with_file(text, "", false, read_changes);
    let (file, rows) = read(LOG).unwrap();
    let first = ChangeRow {
        account: None,
        number: Some("0981110001".into()),
        requested: day("2024-02-28"),
        effective: day("2024-03-22"),
        old_plan: Some("extra-prica-s".into()),
        new_plan: "extra-prica-m".into(),
        unknown_plan: None,
        line: 2,
    };
    assert_eq!((&rows[0], rows[1].line, rows.len()), (&first, 5, 2));
    assert_eq!(file.notes.iter().filter(|note| note.contains("left out")).count(), 2);
    refused(read(&LOG.replace("22.3.", "22.1.")), &["f:2: ", "before the request"]);
    refused(read(&LOG.replace(";1.3.2024.", ";")), &["f:5: ", "`effective` is empty"]);
    refused(read(ENGLISH), &["`changes.columns.effective`"]);
}

#[test]
fn a_draft_tells_the_kinds_of_table_apart() {
    for (text, kind) in [
        (ENGLISH, "subscriptions"),
        ("msisdn,plan\n0981110001,M", "subscriptions"),
        (LOG, "changes"),
        ("account,at,type,plan\nA,2024-01-01,activate,M", "events"),
        (
            "msisdn,plan,start_time,service,b_number,duration_s\n0981110001,M,2024-01-01 10:00,VOICE,098111,5",
            "usage",
        ),
        ("invoice_no,account_no,period_start,period_end,total\nR1,A,2024-01-08,2024-02-07,1.00", "bills"),
        ("invoice_no,line_no,description,net\nR1,1,Pozivi,1.00", "bills"),
    ] {
        let drafted = with_file(text, "", false, |path, options| draft(options.catalog, path, None)).unwrap();
        assert!(drafted.contains(&format!("\n{kind}:\n")), "{drafted}");
        Mapping::parse("m", drafted).unwrap();
    }
    let odd = ENGLISH.replace("Unlimited GB", "T-17");
    let drafted = with_file(&odd, "", false, |path, options| draft(options.catalog, path, None)).unwrap();
    let filled = drafted.replace("# \"T-17\": ?", "T-17: unlimited-gb");
    assert_eq!(subscriptions(&odd, &filled), subscriptions(ENGLISH, ""));
}
