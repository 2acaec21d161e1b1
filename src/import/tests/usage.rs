use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use sha2::{Digest, Sha256};

use super::*;

const HEADER: &str = "id,account,at,type,to,seconds,cost\n";
const CLEAN: &str = "id,account,at,type,to,seconds,cost
r1,priča,2016-06-13T10:00:00+02:00,call,385912345678,3000,2.40
r2,1001,2016-06-02T23:59:00+02:00,call,385981234567,125,1234.50
";
const READ: [&str; 2] = [
    "r1 priča 2016-06-13T08:00:00Z Call national 3000 2.40",
    "r2 1001 2016-06-02T21:59:00Z Call on-net 125 1234.50",
];

#[test]
fn every_encoding_and_line_end_gives_the_same_records() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let saved = [
        CLEAN.into(),
        format!("\u{feff}{}\u{1a}", CLEAN.replace('\n', "\r\n")).into(),
        CLEAN.replace('\n', "\r").into(),
        utf16(&format!("\u{feff}{}", CLEAN.replace(',', "\t")), u16::to_le_bytes),
        gzipped(&utf16(CLEAN, u16::to_be_bytes)),
        encoding_rs::WINDOWS_1250.encode(CLEAN).0.into(),
        [b"# \xe8\n", CLEAN.as_bytes()].concat(),
    ];
    for (index, bytes) in saved.iter().enumerate() {
        assert_eq!(usage(bytes, "").unwrap(), READ, "{index}");
        let (_, file) = usage_lines(bytes, "", false).unwrap();
        assert_eq!((file.sha256, file.bytes), (Sha256::digest(bytes).into(), bytes.len() as u64));
    }
}

#[test]
fn every_usual_table_and_tree_gives_the_same_records() {
    for text in [
        "sep=;\nIspis poziva;;\n\nOznaka;Korisnik;Datum;Vrijeme;Usluga;Pozvani broj;Trajanje (s);Iznos u kn\n\
         r1;priča;13.6.2016.;10:00;Poziv;=\"0912345678\";3.000;2,40\n;;;;;;;\n\
         r2;1.001;2. 6. 2016.;23:59:00;POZIV;'098/123-4567;2:05;1.234,50 kn\nUkupno;;;;;;3.125;1.236,90\nIzradio: Ana",
        " Record ID | Account | Start Time (UTC) | Called Number | Minutes | Charge\n---|---\n\
         r1 | priča | 6/13/2016 8:00 AM | +385 91 234 5678 | 50 | 2.4\n\
         r2 | 1001.0 | 6/2/2016 9:59 PM | 3.85981234567E+11 | 2.08 | 1,234.50\n(2 rows)",
        "id,account,at,type,to,quantity,unit,cost,\nr1,\"priča\",1465804800,voice,912345678,50,min,2.400,\n\
         id,account,at,type,to,quantity,unit,cost,\n\"r2\", \"1001\",42523.999305556,call,0981234567,2m5s,,\"1,234.50\",\n,,,,,,,1236.90,",
        r#"{"page": 1, "records": [{"id": "r1", "account": "priča", "at": "2016-06-13T08:00:00Z", "to": "national",
            "seconds": 3000, "cost": 2.400}, {"ID": "r2", "account": 1001, "at": "2016-06-02 23:59", "type": "call",
            "to": 385981234567, "seconds": "PT2M5S", "bytes": null, "cost": 1234.5}]}"#,
        "{\"id\":\"r1\",\"account\":\"priča\",\"at\":\"13.6.2016 10:00\",\"to\":\"national\",\"seconds\":3000,\"cost\":2.4}\n\n\
         {\"id\":\"r2\",\"account\":1001,\"at\":\"2.6.2016 23:59\",\"to\":\"on-net\",\"seconds\":125,\"cost\":1234.5}",
        "- {id: r1, account: priča, at: 2016-06-13 10:00, to: national, seconds: 3000, cost: 2.4}\n\
         - {id: r2, account: 1001, at: 2016-06-02 23:59, to: on-net, seconds: 125, cost: 1234.5}",
        "<?xml version='1.0'?><calls><call id='r1'><account>pri&#269;a</account><at>2016-06-13T10:00</at>\
         <to>national</to><seconds>3000</seconds><cost currency='HRK'>2.40</cost></call>\n\
         <call id='r2' account='1001' at='2016-06-02T23:59' to='on-net' seconds='125' cost='1234.50'/></calls>",
    ] {
        assert_eq!(usage(text, "").as_deref(), Ok(&READ.map(String::from)[..]), "{text}");
    }
}

#[test]
fn a_workbook_gives_its_numbers_dates_and_durations_from_the_sheet_that_fits() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().set_name("Notes").unwrap().write(0, 0, "March").unwrap();
    let sheet = workbook.add_worksheet();
    let (date, duration) =
        (Format::new().set_num_format("d.m.yyyy h:mm"), Format::new().set_num_format("[h]:mm:ss"));
    sheet.write(0, 1, "Calls").unwrap().write_row(2, 1, HEADER.trim().split(',').chain(["note"])).unwrap();
    sheet.write_row(3, 1, ["r1", "priča", "", "call", "0912345678", "3000", "", "a\n\"b\""]).unwrap();
    sheet.write_row(5, 1, ["r2", "", "", "call"]).unwrap();
    for (row, at) in [(3, "2016-06-13T10:00:00"), (5, "2016-06-02T23:59:00")] {
        sheet.write_with_format(row, 3, ExcelDateTime::parse_from_str(at).unwrap(), &date).unwrap();
    }
    sheet.write(3, 7, 0.8 * 3.0).unwrap().write(5, 2, 1001).unwrap().write(5, 5, 385_981_234_567u64).unwrap();
    sheet.write_with_format(5, 6, 125.0 / 86_400.0, &duration).unwrap().write(5, 7, 1234.5).unwrap();
    let (rows, file) = usage_lines(workbook.save_to_buffer().unwrap(), "delimiter=;", false).unwrap();
    assert_eq!(rows, [(4, READ[0].into()), (6, READ[1].into())]);
    assert!(file.notes.concat().contains("sheet `Notes` is not read"), "{:?}", file.notes);
}

#[test]
fn whatever_is_not_read_is_said() {
    let text =
        "Title\nid,account,at,type,to,duration,cost,cell\nr1,A,2016-03-01,call,national,5,,x\nTotal,,,,,5,0,";
    let notes = usage_lines(text, "", false).unwrap().1.notes;
    let expected = [
        ": `duration` is read as `seconds`",
        ": not read: `cell`",
        ":1: not read, as it lies above the header",
        ":3: this record has no cost to compare",
        ":4: not read, as it is a row of totals",
    ];
    assert!(
        notes.len() == 5 && notes.iter().zip(expected).all(|(note, end)| note.ends_with(end)),
        "{notes:?}"
    );
}

#[test]
fn a_bad_row_is_named_by_its_line_and_cause() {
    for (row, cause) in [
        ("r,A,2016-02-30,call,national,1,0", "at: `2016-02-30` is not a date"),
        ("r,A,2016-03-27 02:30,call,national,1,0", "set `zone`"),
        ("r,A,2016-03-01,call,3.85981E+11,1,0", "a spreadsheet has dropped"),
        ("r,3.85981E+11,2016-03-01,call,national,1,0", "account: `3.85981E+11`"),
        ("r,A,2016-03-01,call,national,-1,0", "negative"),
        ("r,A,2016-03-01,call,national,61000000000,0", "`duration_unit`"),
        ("r,A,2016-03-01,fax,national,1,0", "type: `fax`"),
        ("r,A,2016-03-01,call,national,1,0,25", "has 8 cells"),
        ("r,A,2016-03-01,call,national,1", "only 6 of"),
        ("r,,2016-03-01,call,national,1,0", "`account` is empty"),
        ("r,\"A,2016-03-01,call,national,1,0\nr,B", "never closed"),
        ("r,\"A,2016-03-01,call,national,1,0\nr,\"B\",2016-03-01,call,national,1,0", "lines up to 6"),
        ("this is no record", "only 1 of"),
    ] {
        let text = format!("{HEADER}\n\"two\r\nlines\",A,2016-03-01,call,national,1,0\r\n{row}\n");
        refused(usage(&text, ""), &["f:5: ", cause]);
        let (rows, file) = usage_lines(&text, "", true).unwrap();
        assert_eq!((rows.len(), file.rows, file.bad_row_count), (1, 1, 1), "{row}");
    }
    refused(usage("who,at,type\nA,2016-03-01,call", ""), &["f:1: ", "`usage.columns.account`"]);
    refused(usage("account,at,type,cost,Cost\n", ""), &["two columns are named `Cost`"]);
}

/// Over 2 MB, so that every sink gets a chunk, with a line break inside each row.
fn large(row: impl Fn(usize) -> String) -> String {
    let rows: String =
        (0..2500).map(|index| format!("{},\"{}\n\"\r\n", row(index), "x\"\"".repeat(300))).collect();
    format!("id,account,at,type,to,seconds,cost,note\r\n{rows}")
}

#[test]
fn threads_keep_every_row_its_line_and_find_the_first_error() {
    let text = large(|index| {
        format!("{index},A,2016-03-01,call,national,{},0", if index % 800 == 799 { "x" } else { "1" })
    });
    refused(usage(&text, ""), &["f:1600: seconds: `x`"]);
    let (rows, file) = usage_lines(&text, "", true).unwrap();
    assert!(rows.iter().all(|(line, values)| values.starts_with(&format!("{} ", line / 2 - 1))));
    let bad: Vec<_> = file.bad_rows.iter().map(|row| row.location.as_ref().unwrap().line.unwrap()).collect();
    assert_eq!((rows.len(), bad), (2497, vec![1600, 3200, 4800]));
}

#[test]
fn what_could_be_either_is_settled_by_the_rest_of_the_file_or_by_the_mapping() {
    let late = large(|index| match index {
        2499 => "z,A,13/02/18,call,national,1,\"2,40\"".into(),
        _ => "a,A,08/02/18,call,national,1,1.500".into(),
    });
    assert_eq!(usage(late, "").unwrap()[0], "a A 2018-02-07T23:00:00Z Call national 1 1500.00");
    let doubtful = format!("{HEADER}a,A,08/02/18,call,national,1,1.500\n");
    refused(usage(&doubtful, ""), &["f:2: ", "2018-02-08 or 2018-08-02", "`date_order`"]);
    refused(usage(&doubtful, "date_order=month-first"), &["cost: `1.500`", "`decimal_mark`"]);
    let settled = usage(&doubtful, "date_order=month-first decimal_mark=point");
    assert_eq!(settled.unwrap(), ["a A 2018-08-01T22:00:00Z Call national 1 1.50"]);
    let mixed = format!("{doubtful}b,A,13/02/18,call,national,1,0\nc,A,02/13/18,call,national,1,0\n");
    refused(usage(mixed, ""), &["`date_order`"]);
}

#[test]
fn the_repeated_hour_follows_the_order_of_a_sorted_file() {
    let read = |times: &[&str], mapping| {
        let rows: String =
            times.iter().map(|time| format!("r,A,2016-10-30 {time},call,national,1,0\n")).collect();
        usage(HEADER.to_owned() + &rows, mapping)
            .map(|rows| Vec::from_iter(rows.iter().map(|row| row[15..20].to_owned())))
    };
    assert_eq!(
        read(&["01:00", "02:50", "02:10", "04:00"], "").unwrap(),
        ["23:00", "00:50", "01:10", "03:00"]
    );
    assert_eq!(read(&["04:00", "02:50", "01:00"], "").unwrap(), ["03:00", "00:50", "23:00"]);
    let unsorted = ["04:00", "02:50", "02:10", "01:00"];
    refused(read(&unsorted, ""), &["f:4: ", "`repeated_hour`"]);
    assert_eq!(read(&unsorted, "repeated_hour=second").unwrap(), ["03:00", "01:50", "01:10", "23:00"]);
}

#[test]
fn a_mapping_names_columns_units_values_and_filters() {
    let mapping = "{zone: UTC, duration_unit: milliseconds, amount_unit: cents, net: true, usage: {
        columns: {account: sub.id, at: [answered, began], type: svc, to: b, quantity: used, cost: fee},
        values: {type: {'1': call, 'G*': data}}, skip: {state: void}}}";
    let text = r#"[{"sub": {"id": 7}, "began": "2016-03-01 10:00", "svc": 1, "b": "112", "used": 61001, "fee": 79},
        {"sub": {"id": 7}, "answered": "2011-03-01 10:00", "svc": "gprs4", "used": 5, "fee": 100}, {"state": "VOID"}]"#;
    let expected =
        [" 7 2016-03-01T10:00:00Z Call free 62 0.9875", " 7 2011-03-01T10:00:00Z Data national 5 1.23"];
    assert_eq!(usage(text, mapping).unwrap(), expected);
    refused(usage(CLEAN, "usage: {columns: {cost: cots}}"), &["`cots`", "did you mean `cost`?"]);
    refused(
        usage(CLEAN, "zone: UTC\nusage:\n  columns: {secnods: x}"),
        &["m:3: ", "did you mean `seconds`?"],
    );
    refused(usage(CLEAN, "{version: 2, novel: 1}"), &["version 1, not 2"]);
}

#[test]
fn cgrates_holds_messages_and_bytes_as_durations_and_a_bare_number_as_seconds() {
    let row = |run, kind, answer, used, cost| {
        format!(
            "c,{run},{kind},o,*rated,t,call,A,A,385912345678,2016-03-01T10:00:00Z,{answer},{used},{cost}\n"
        )
    };
    let text = [
        row("*default", "*voice", "0001-01-01T00:00:00Z", "125", "-1.0000"),
        row("*raw", "*voice", "", "1s", "-1"),
        row("*default", "*sms", "2016-03-01T10:00:09Z", "1ns", "0.3900"),
        row("*default", "*data", "", "1.048576ms", "1"),
    ];
    let expected = [
        "o A 2016-03-01T10:00:00Z Call national 125 -",
        "o A 2016-03-01T10:00:09Z Sms national 1 0.39",
        "o A 2016-03-01T10:00:00Z Data national 1048576 1.00",
    ];
    assert_eq!(usage(text.concat(), "cgrates").unwrap(), expected);
}
