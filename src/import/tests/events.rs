use super::*;
use crate::import::events::Histories;

fn read(text: &str) -> Result<Histories, String> {
    with_file(text, "", false, read_histories)
}

#[test]
fn a_table_in_any_order_gives_the_events_of_the_history() {
    let table = "Korisnik;Datum;Vrsta;Tarifa;line;members;commitment_months;Popust;trial;to;seconds
A;30.4.2016.;Raskid;extra-prica-s;;;0;0,00;ne;;
A;2.3.2016. 10:00;poziv;;;;;;;+385 98 111 222;1:01
A;1.3.2016.;Aktivacija;EXTRA prica S;098123456;\"098111222; L3\";24.0;1.500 kn;DA;;";
    let history = "account: A
events:
- {at: 2016-03-01, type: activate, plan: extra-prica-s, line: 098123456, members: [098111222, L3],
   commitment_months: 24, discount: 1500, trial: true}
- {at: 2016-03-02T10:00:00, type: call, to: group, seconds: 61}
- {at: 2016-04-30, type: terminate}";
    let rows = read(table).unwrap();
    assert_eq!(Vec::from_iter(rows.events.iter().map(|row| row.line)), [4, 3, 2]);
    let events = Vec::from_iter(rows.events.into_iter().map(|row| row.event));
    assert_eq!(events, read(history).unwrap().histories[0].history.events);
    assert!(rows.file.notes.last().unwrap().ends_with(":2: `terminate` has no `plan`, so that is not read"));
}

#[test]
fn a_list_of_events_is_no_history_and_a_senseless_row_is_refused() {
    let listed =
        read(r#"{"events": [{"account": "A", "at": "2016-03-01", "type": "suspend", "until": "2016-05"}]}"#)
            .unwrap();
    assert_eq!(listed.events[0].until, "2016-05-31".parse().ok());
    let refuses = |row: &str, cause| {
        refused(read(&format!("account,at,type,plan,amount\n{row}")).map(|_| ()), &["f:2: ", cause]);
    };
    refuses("A,2016-03-01,activate,,", "`activate` needs `plan`");
    refuses("A,2016-03-01,terminat,,", "did you mean `terminate`?");
    refuses("A,2016-03-01,charge,,5 EUR", "is not in HRK");
}

#[test]
fn each_row_is_read_in_the_market_of_its_own_account() {
    let table = "account,at,type,plan,discount,to,seconds,cycle_day,until
B,2016-03-02 10:00,call,,,063111222,60,,
H,2016-03-02 10:00,call,,,098111222,60,,
H,2016-03-01,activate,EXTRA priča S,100 kn,,,,
B,2016-03-01,activate,PlusFamily 40,100 BAM,,,8,2016-04
B,2016-03-03 10:00,call,,,+38598111222,60,,";
    let history = "account: B
events:
- {at: 2016-03-01, type: activate, plan: plusfamily-40, discount: 100}
- {at: 2016-03-02T10:00:00, type: call, to: '063111222', seconds: 60}
- {at: 2016-03-03T10:00:00, type: call, to: '+38598111222', seconds: 60}";
    let (bosnian, croatian): (Vec<_>, Vec<_>) =
        read(table).unwrap().events.into_iter().partition(|row| row.account == "B");
    assert_eq!((bosnian[0].cycle, bosnian[0].until), ("8".parse().ok(), "2016-05-07".parse().ok()));
    let events = Vec::from_iter(bosnian.into_iter().map(|row| row.event));
    assert_eq!(events, read(history).unwrap().histories[0].history.events);
    assert_eq!(croatian[1].event.usage().unwrap().to.name(), "on-net");
    let early =
        "account,at,type,plan,amount\nB,2016-03-02,charge,,5 kn\nB,2016-03-01,activate,plusfamily-40,";
    refused(read(early).map(|_| ()), &["f:2: ", "is not in BAM"]);
}
