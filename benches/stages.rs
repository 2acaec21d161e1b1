//! Each stage of `verify` on one thread, and a whole `audit`, in events or records a second.

use std::fmt::Write;
use std::hint::black_box;
use std::process::Command;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use tariffcheck::{Checker, History, Settings};

const SEED: u64 = 1;
const HISTORIES: u64 = 500;
const RECORDS: u64 = 500_000;

fn stages(criterion: &mut Criterion) {
    let checker = Checker::new(&Settings::default()).unwrap();
    let histories = checker.generate(SEED, HISTORIES).unwrap();
    let texts = Vec::from_iter(histories.iter().map(History::to_string));
    let outcomes = Vec::from_iter(histories.iter().map(|history| checker.bill(history).unwrap()));
    let events = |histories: &[History]| {
        Throughput::Elements(histories.iter().map(|one| one.event_count() as u64).sum())
    };

    let mut group = criterion.benchmark_group("histories");
    group.throughput(events(&histories)).sample_size(20);
    group.bench_function("generation", |run| {
        run.iter(|| checker.generate(black_box(SEED), HISTORIES).unwrap())
    });
    group.bench_function("parsing", |run| {
        run.iter(|| Vec::from_iter(texts.iter().map(|text| checker.history(text).unwrap())))
    });
    group.bench_function("rating", |run| {
        run.iter(|| Vec::from_iter(histories.iter().map(|one| checker.bill(one).unwrap())))
    });
    let check = |(history, outcome): (&History, &String)| checker.check(history, outcome).unwrap();
    group.bench_function("invariants-and-diff", |run| {
        run.iter(|| Vec::from_iter(histories.iter().zip(&outcomes).map(check)))
    });

    let has_exit_fee = |history: &History| checker.bill(history).unwrap().contains("exit-fee");
    let failing = Vec::from_iter(histories.iter().filter(|history| has_exit_fee(history)).take(20).cloned());
    let shrink = |history| checker.shrink(history, has_exit_fee).unwrap();
    group.throughput(events(&failing));
    group.bench_function("shrinking", |run| run.iter(|| Vec::from_iter(failing.iter().map(shrink))));
}

/// Each account's hundred one-minute calls are inside its allowance, so each costs the set-up fee.
fn usage_table() -> String {
    let mut table = String::from("id,account,at,type,to,seconds,cost\n");
    for n in 0..RECORDS {
        let (account, day, minute) = (n % (RECORDS / 100), n * 7919 % 31 + 1, n * 31 % 59);
        writeln!(
            table,
            "r{n},A{account},2016-03-{day:02}T10:{minute:02}:00,call,38591{:07},60,0.25",
            n + 1_000_000
        )
        .unwrap();
    }
    table
}

fn audit(criterion: &mut Criterion) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("usage.csv"), usage_table()).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_tariffcheck"));
    command.current_dir(folder.path()).args(["audit", "--usage", "usage.csv", "--plan", "extra-prica-s"]);
    let mut group = criterion.benchmark_group("usage");
    group.throughput(Throughput::Elements(RECORDS)).sample_size(20);
    group.bench_function("audit", |run| run.iter(|| assert!(command.output().unwrap().status.success())));
}

criterion_group!(benches, stages, audit);
criterion_main!(benches);
