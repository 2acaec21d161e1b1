use super::*;
use crate::domain::{Day, Destination, Roaming, Service, Usage};

fn call(id: &str, unix: i64) -> Record<'_> {
    Record {
        unix,
        usage: Usage::at_home(Service::Call, Destination::National, 61),
        line: None,
        app: None,
        id: Text::new(id),
        dialled: None,
        cost: "2.23".parse().ok(),
        currency: None,
        source: (0, 2),
        repeat: Repeat::No,
    }
}

fn read_back<T>(memory: usize, records: &[(&str, Record)], show: impl Fn(&str, &Record) -> T) -> Vec<T> {
    let store = Store::new(memory, 1);
    let mut writer = store.writer();
    records.iter().for_each(|(account, record)| {
        writer.push(super::partition_of(account), account, Some("098 1"), record)
    });
    drop(writer);
    let mut shown = Vec::new();
    for partition in 0..PARTITIONS {
        let keep = |account: &str, records: &Records| {
            assert_eq!(records.spelling.as_deref(), Some("098 1"));
            records.visit(|record| {
                shown.push(show(account, record));
                io::Result::Ok(true)
            })
        };
        store.drain(partition, keep).unwrap();
    }
    shown
}

#[test]
fn every_field_survives_packing() {
    let long = "č".repeat(5000) + "00123456789012345678901234567890";
    for id in ["", "0", "007", "a-1b", long.as_str()] {
        let usage = Usage {
            service: Service::Data,
            to: Destination::Free,
            quantity: Usage::LARGEST_QUANTITY,
            roaming: Some(Roaming::Satellite),
            posted: Day::new(2199, 12, 31),
            unlisted_country: true,
            number: Some(crate::domain::PhoneNumber::international(b"123456789012345")),
            network: Some(crate::domain::Network::Fixed),
            country: "CH".parse().ok(),
        };
        let (cost, currency) = ("-999999999999.0625".parse().ok(), "BAM".parse().ok());
        let (line, app, source) = (Some(id), Some("chat"), (300, 1 << 40));
        let full = Record {
            usage,
            line,
            app,
            dialled: Some(0x9012),
            cost,
            currency,
            source,
            ..call(id, 7_258_118_399)
        };
        for record in [full, Record { cost: None, ..call(id, -3600) }] {
            let same =
                |account: &str, read: &Record| account == id && *read == record && read.id.to_string() == id;
            assert_eq!(read_back(1 << 20, &[(id, record)], same), [true]);
        }
    }
}

#[test]
fn a_usual_record_takes_at_most_32_bytes() {
    let record = Record { source: (0, 9_999_999), ..call("r9999999", 1_457_000_000) };
    let length = record.pack("385980001172", None, &mut [0; 256]);
    assert!(length <= 32, "{length}");
}

#[test]
fn equal_times_go_by_id_and_only_the_same_use_is_a_repeat() {
    let records = [call("r10", 5), call("r9", 5), call("r9", 6), call("r10", 5), call("", 7), call("", 7)];
    let read = read_back(1 << 20, &records.map(|record| ("A", record)), |_, record| {
        format!("{}{}", record.id, if record.repeat == Repeat::SameId { "*" } else { "" })
    });
    assert_eq!(read, ["r9", "r10", "r10*", "r9", "", ""]);
}

#[test]
fn spilling_changes_nothing_even_for_a_huge_account() {
    let names: Vec<String> = (0..20_000).map(|number| number.to_string()).collect();
    let row = |number: usize| {
        let shuffled = number * 7919 % 20_000 / 2;
        let account = if shuffled.is_multiple_of(2) { "huge" } else { &names[shuffled % 700] };
        (account, call(&names[shuffled], shuffled as i64 / 5))
    };
    let records: Vec<_> = (0..20_000).map(row).collect();
    let show = |account: &str, record: &Record| {
        (account.to_owned(), record.id.to_string(), record.repeat == Repeat::SameId)
    };
    let spilled = read_back(0, &records, show);
    assert_eq!(spilled, read_back(1 << 30, &records, show));
    let huge = spilled.iter().filter(|(account, ..)| account == "huge").map(|(_, id, repeat)| (id, *repeat));
    assert!(huge.eq(names[..10_000].iter().step_by(2).flat_map(|id| [(id, false), (id, true)])));
}
