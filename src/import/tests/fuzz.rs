//! Seeded random input for the parsers that are ours.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use super::*;
use crate::document::parse::{self, DecimalMark};
use crate::import::file::quick;
use crate::import::quantity::{self, DataUnit, TimeUnit};

pub fn check<S: Strategy>(cases: u32, inputs: S, law: impl Fn(S::Value)) {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&inputs, |input| {
        law(input);
        Ok(())
    });
    outcome.unwrap();
}

const PIECES: [&str; 36] = [
    "",
    "0",
    "1",
    "9",
    "60",
    "999",
    "99999999999999999999999999999",
    ",",
    ".",
    ";",
    ":",
    "-",
    "+",
    "/",
    " ",
    "\u{a0}",
    "\"",
    "'",
    "\n",
    "\r",
    "=",
    "T",
    "Z",
    "E+",
    "e",
    "m",
    "s",
    "č",
    "€",
    "{",
    "}",
    "[",
    "]",
    "<",
    ">",
    "&",
];

/// One of the texts, with a few of its characters replaced or added to.
fn damaged(texts: &'static [&'static str]) -> impl Strategy<Value = String> {
    let edits = vec((any::<Index>(), 0..2usize, select(&PIECES[..])), 0..4);
    (select(texts), edits).prop_map(|(text, edits)| {
        let mut characters: Vec<char> = text.chars().collect();
        for (place, length, piece) in edits {
            let start = place.index(characters.len() + 1);
            characters.splice(start..characters.len().min(start + length), piece.chars());
        }
        characters.into_iter().collect()
    })
}

#[test]
fn a_quick_reading_is_the_tolerant_one() {
    let texts = &[
        "2016-03-02T10:00:00+01:00",
        "2016-02-29 23:59:59.5Z",
        "2.3.2016. 9:05",
        "12.250",
        "0,25",
        "1h2m5s",
        "61",
        "1.001E+03",
    ];
    check(10_000, damaged(texts), |text| {
        let clock = parse::clock(&text, None);
        assert!(quick::clock(&text).is_none_or(|quick| clock == Ok(quick)));
        let number = parse::amount(&text, Some(DecimalMark::Point)).map(|amount| amount.money.decimal());
        assert!(quick::decimal(&text, |mark| mark == b'.').is_none_or(|quick| number == Ok(quick)));
        let seconds = quantity::seconds(&text, TimeUnit::Seconds, None);
        assert!(
            quick::whole(&text).or(quick::compact_seconds(&text)).is_none_or(|quick| seconds == Ok(quick))
        );
        let bytes = quantity::bytes(&text, DataUnit::Bytes, None);
        assert!(
            phone::digits_of_number(&text)
                .zip(bytes.ok())
                .is_none_or(|(digits, bytes)| digits == bytes.to_string())
        );
    });
}

#[test]
fn what_the_csv_crate_writes_comes_back_with_its_lines() {
    let id = vec(select(&PIECES[..]), 0..5).prop_map(|pieces| format!("a{}z", pieces.concat()));
    let style = (select(&b",;\t|"[..]), any::<bool>(), any::<bool>());
    check(200, (vec((id, any::<bool>()), 1..6), style), |(rows, (delimiter, quotes_all, has_crlf))| {
        let mut builder = csv::WriterBuilder::new();
        builder.delimiter(delimiter);
        builder.quote_style(if quotes_all { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary });
        builder.terminator(if has_crlf { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') });
        let written = |cells: [&str; 4]| {
            let mut writer = builder.from_writer(Vec::new());
            writer.write_record(cells).unwrap();
            String::from_utf8(writer.into_inner().unwrap()).unwrap()
        };
        let (mut text, mut expected) = (written(["account", "at", "id", "bytes"]), Vec::new());
        for (id, is_spaced) in &rows {
            text += if *is_spaced { "\n" } else { "" };
            let line = text.matches('\n').count() as u64 + 1;
            expected.push((line, format!("{id} A 2016-03-01T00:00:00Z Data national 1 -")));
            text += &written(["A", "2016-03-01T00:00:00Z", id, "1"]);
        }
        assert_eq!(usage_lines(&text, "", false).unwrap().0, expected);
    });
}

#[test]
fn a_damaged_file_is_read_or_refused_with_its_name() {
    let texts = &[
        "id;account;at;type;to;seconds;cost (kn)\nr;\"A\";1/3/2016 10:00;call;+38598123456;1.500;0,25\nTotal;;;;;;1",
        "account,period,kind,amount,vat,total\nA,2016-03,calls,80,20,100\nA,2016-03,discount,1.500,0,9",
        "account,at,type,plan,discount,members\nA,30.10.2016 2:30,activate,extra-prica-s,5,1.0",
        r#"[{"account":"A","period":"2016-03","at":1456790400,"bytes":5,"vat":1,"lines":[{"kind":"sms","amount":4}]}]"#,
        "<r a='1'><b><account>A&amp;</account><period>2016-03</period><total><![CDATA[5]]></total></b></r>",
    ];
    check(300, (damaged(texts), any::<bool>()), |(text, skip)| {
        let usage = usage_lines(&text, "", skip).err();
        let bills = with_file(&text, "net=true", skip, read_bills).err();
        let events = with_file(&text, "", skip, read_histories).err();
        assert!([usage, bills, events].iter().flatten().all(|message| message.starts_with("f:")));
    });
}

#[test]
fn the_short_cut_for_plain_rows_reads_what_the_full_reading_does() {
    let cells: [&[&str]; 8] = [
        &["r1", "r0000001", "", "NULL", "3.85E+11", "a-b_c-d"],
        &["A1", "385980001172", "1001.0", "12.345", "None", "'00123"],
        &[
            "2016-03-02T10:00:00+01:00",
            "2016-03-27 02:30",
            "2016-10-30 02:30",
            "2.3.2016. 10:00",
            "2016-02-30T10:00",
        ],
        &["call", "sms", "data", "mms", "voice"],
        &["national", "0981234567", "+4930123456", "112", "", "385", "38591123456789012345"],
        &["61", "0", "", "99999999999", "1m1s"],
        &["", "3", "-1"],
        &["0.25", "12", "1.250", "", "-0.10", "0.123456789"],
    ];
    check(40, vec(cells.map(select), 50), |rows| {
        let read = |padding: &str| {
            let lines = rows.iter().map(|row| format!("{0}{1}\n", padding, row.join(&format!(",{padding}"))));
            let table = format!("id,account,at,type,to,seconds,count,cost\n{}", String::from_iter(lines));
            usage_lines(table, "", true).map(|(rows, file)| (rows, file.bad_row_count))
        };
        assert_eq!(read(""), read(" "));
    });
}
