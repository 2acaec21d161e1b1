use std::collections::BTreeMap;

use serde::Deserialize;

use super::*;
use crate::domain::{Day, Money};

#[derive(Debug, Deserialize, PartialEq)]
struct Shop {
    name: String,
    #[serde(default)]
    open: bool,
    items: Vec<Item>,
}

#[derive(Debug, Deserialize, PartialEq)]
struct Item {
    count: u32,
    prices: BTreeMap<Day, Money>,
}

fn one(text: &str) -> Node {
    documents("f", text).unwrap().remove(0)
}

fn refusal(text: &str) -> String {
    documents("f", text).unwrap_err().to_string()
}

#[test]
fn yaml_json_and_typed_json_give_the_same_value() {
    let prices = BTreeMap::from([(Day::new(2016, 6, 13).unwrap(), Money::from_cents(123_450))]);
    let expected = Shop { name: "007".into(), open: true, items: vec![Item { count: 2, prices }] };
    for text in [
        "name: 007\nopen: yes\nitems:\n  - {count: 2, prices: {13.6.2016.: 1.234,50 kn}}",
        "Name: “007”\r\nopen: TRUE\r\nitems:\r\n\t- {count: 2, prices: {2016-06-13: 1234.5}}",
        r#"{"name":"007","open":true,"items":[{"count":2,"prices":{"2016-06-13":1234.50}}]}"#,
        "// shop\n{name: '007', /* now */ open: true,\n\"items\": [{count: 2, prices: {2016-06-13: 1234.5},},],\n}",
    ] {
        assert_eq!(decode::<Shop>("f", &one(text)).as_ref(), Ok(&expected), "{text}");
    }
}

#[test]
fn scalars_keep_their_digits_and_lines() {
    let documents = documents("f", "{\"a\": 1}\n\n{\"a\":\n 0.12345678901234567890}").unwrap();
    assert_eq!(documents[1].get("a"), Some(&Node::scalar(4, "0.12345678901234567890")));
}

#[test]
fn every_error_is_reported_once_with_its_line() {
    let text = "nmae: x\nopen: maybe\nitems:\n  - {count: -1, prices: {soon: 1}}\n  - {count: 1}";
    let errors = decode::<Shop>("f", &one(text)).unwrap_err().to_string();
    let expected = [
        "f:1: unknown key `nmae`; did you mean `name`?",
        "f:2: open: `maybe` is not true or false",
        "f:4: count: -1 is negative",
        "f:4: `soon` is not a date from 1970 to 2199, such as 2016-06-13 or 13.6.2016.",
        "f:5: `prices` is missing",
    ];
    assert_eq!(errors, expected.join("\n"));
}

#[test]
fn own_keys_win_over_merged_ones() {
    let root = one("base: &base {a: 1, b: 2}\nmore: {<<: *base, b: 3}");
    let more: BTreeMap<String, u32> = decode("f", root.get("more").unwrap()).unwrap();
    assert_eq!(more, BTreeMap::from([("a".into(), 1), ("b".into(), 3)]));
}

#[test]
fn repeats_depth_and_alias_bombs_are_refused() {
    assert_eq!(refusal("a: 1\na: 2"), "f:2: `a` is given twice");
    assert_eq!(refusal("{\"a\": 1,\n\"a\": 2}"), "f:2: `a` is given twice");
    assert!(refusal(&format!("{}{}", "[".repeat(5000), "]".repeat(5000))).contains("f:1: "));
    assert!(refusal(&"- ".repeat(5000)).contains("nested more than 64 deep"));
    let levels = (1..30).map(|n| format!("a{n}: &a{n} [*a{0}, *a{0}]\n", n - 1));
    let bomb = format!("a0: &a0 {}\n{}", "x".repeat(9999), levels.collect::<String>());
    assert!(refusal(&bomb).contains("aliases expand"));
}

#[test]
fn usual_encodings_give_the_same_text() {
    let text = "račun: Šime\n";
    let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [format!("\u{feff}{text}").as_bytes(), &little, &big, b"ra\xe8un: \x8aime\r"] {
        assert_eq!(decode_bytes("f", bytes).unwrap(), text);
    }
    assert!(decode_bytes("f", b"PK\x03\x04\x14\x00\x06\x07\x08").is_err());
}
