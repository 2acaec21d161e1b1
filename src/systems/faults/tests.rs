use std::collections::BTreeSet;
use std::fmt::Write;
use std::sync::LazyLock;

use super::*;
use crate::domain::LineKind;
use crate::import;
use crate::systems::{Factory, System};

static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::embedded);

const INTRODUCTION: &str = "\
# Planted faults

<!-- Generated from src/systems/faults. `UPDATE_DOCS=1 cargo test` rewrites it. -->

A planted fault turns the reference into a billing system with one realistic mistake.
`tariffcheck verify --plant NAME` shows how it is caught, and `tariffcheck selftest` plants them all.

The reference has no switches for them. Each is a changed copy of the terms, prices or readings, or a
wrapper that alters each usage record, the history going in or the outcome coming out. `audit` tries
the first four sorts on recorded usage when it looks for a cause.

A link leads to a public report of a mistake of the same sort in some other system. The fault is our
recasting of it, not that system's code. Some reports are unconfirmed, and some concern usage
metering or exchange rates rather than bills.
";

fn page() -> String {
    let mut page = INTRODUCTION.to_owned();
    for (topic, faults) in TOPICS {
        write!(
            page,
            "\n## {topic}\n\n| Name | The faulty system | Breaks | Alters |\n| --- | --- | --- | --- |\n"
        )
        .unwrap();
        for Fault { name, description, breaks, reported_at, plant } in faults {
            let alters = match plant {
                Plant::Terms(_) => "terms",
                Plant::Prices(_) => "prices",
                Plant::Reading(_) => "reading",
                Plant::Record(_) => "record",
                Plant::History(_) => "history",
                Plant::Outcome(_) => "outcome",
            };
            let link = reported_at.map(|url| format!(" [Report]({url})")).unwrap_or_default();
            writeln!(page, "| `{name}` | {description}{link} | {breaks} | {alters} |").unwrap();
        }
    }
    page
}

#[test]
fn the_page_of_faults_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/faults.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, page()).unwrap();
    }
    assert!(std::fs::read_to_string(path).is_ok_and(|text| text == page()), "run with UPDATE_DOCS=1");
}

#[test]
fn names_are_unique_and_a_misspelt_one_gets_a_hint() {
    assert_eq!(all().map(|fault| fault.name).collect::<BTreeSet<_>>().len(), all().count());
    assert_eq!(
        find("counter-warp").unwrap_err(),
        "unknown fault `counter-warp`; did you mean `counter-wrap`?"
    );
}

/// Faults are measured against generated histories by `selftest`. These pin what the reported ones do:
/// fault, events after the activation, period, line kind, and the faulty sum worked by hand.
#[test]
fn a_fault_gives_the_wrong_amount_that_it_describes() {
    let call = |at: &str, seconds: u32| format!("{{at: {at}, type: call, to: national, seconds: {seconds}}}");
    let spent = call("2016-06-02", 3000);
    let (prica, family) =
        ("2016-01-01, plan: extra-prica-xs", "2016-01-01, plan: plusfamily-40, members: [L2]");
    let leave = |day: &str| format!("{{at: {day}, type: terminate}}");
    let cases = [
        // 100 units at 0.01, not at 10/1024.
        (
            "round-each-unit",
            prica,
            "{at: 2016-06-02, type: data, bytes: 1024000}".to_owned(),
            "2016-06",
            "data",
            "1.00",
        ),
        (
            "last-unit-dropped",
            prica,
            format!("{spent}, {}", call("2016-06-03", 61)),
            "2016-06",
            "calls",
            "0.99",
        ),
        (
            "bundle-straddle",
            prica,
            format!("{}, {}", call("2016-06-02", 2880), call("2016-06-03", 300)),
            "2016-06",
            "calls",
            "4.95",
        ),
        (
            "midnight-twice",
            prica,
            format!("{spent}, {}", call("2016-06-30T23:58:00", 240)),
            "2016-06",
            "calls",
            "7.92",
        ),
        ("wrong-zone-month", prica, call("2016-07-01T00:30:00", 60), "2016-06", "call-setup", "0.25"),
        ("frozen-offset", prica, call("2016-05-01T00:30:00", 60), "2016-04", "call-setup", "0.25"),
        ("boundary-gap", prica, call("2016-06-01", 60), "2016-06", "call-setup", "0.00"),
        ("duplicate-record", prica, call("2016-06-02", 60), "2016-06", "call-setup", "0.50"),
        ("final-bill-twice", prica, leave("2016-06-30"), "2016-06", "monthly-fee", "100.00"),
        ("billed-after-end", prica, leave("2016-06-10"), "2016-06", "monthly-fee", "50.00"),
        // 3 days of 31, not of 29.
        ("february-divisor", prica, leave("2016-02-03"), "2016-02", "monthly-fee", "4.84"),
        (
            "short-divisor",
            "2016-06-16, plan: plusfamily-40",
            String::new(),
            "2016-06",
            "minimum-spend",
            "40.00",
        ),
        ("idle-no-minimum", family, String::new(), "2016-06", "minimum-spend", "0.00"),
        (
            "pool-ignored",
            family,
            "{at: 2016-06-02, type: sms, to: national, count: 200, line: L2}".to_owned(),
            "2016-06",
            "minimum-spend",
            "40.00",
        ),
        // Half of 40, and all of 60.
        (
            "change-not-prorated",
            family,
            "{at: 2016-06-16, type: change-plan, plan: plusfamily-60}".to_owned(),
            "2016-06",
            "minimum-spend",
            "80.00",
        ),
        (
            "price-change-late",
            "2023-01-01, plan: m",
            "{at: 2023-05-01, type: index-prices, percent: 5}".to_owned(),
            "2023-05",
            "monthly-fee",
            "22.90",
        ),
    ];
    for (name, start, events, period, kind, wrong) in cases {
        let text = format!(
            "account: A\nuntil: {}-07-31\nevents: [{{type: activate, at: {start}}}, {events}]",
            &period[..4]
        );
        let history = import::histories(&CATALOG, name, &text).unwrap().remove(0).history;
        let sum = |outcome: Outcome| {
            case::billed(&outcome, period.parse().unwrap(), kind.parse::<LineKind>().unwrap())
        };
        let faulty =
            sum(Factory::planted(&CATALOG, find(name).unwrap()).start().unwrap().bill(&history).unwrap());
        assert_eq!(faulty.to_string(), wrong, "{name}");
        assert_ne!(sum((&*CATALOG).bill(&history).unwrap()), faulty, "{name}");
    }
}
