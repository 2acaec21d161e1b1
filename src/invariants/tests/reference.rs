//! The reference, billed as a black box, gives no invariant anything to object to.

use std::collections::BTreeMap;

use crate::domain::{Finding, History, Outcome};
use crate::generate::{Generator, Limits};
use crate::invariants::{Evidence, Tally, check_with};
use crate::spec::Catalog;
use crate::systems::Factory;
use proptest::strategy::ValueTree;

fn findings(catalog: &Catalog, history: &History, strip: u8, tally: &mut Tally) -> Option<Vec<Finding>> {
    let factory = Factory::reference(catalog);
    let mut system = factory.start().unwrap();
    let mut outcome: Outcome = system.bill(history).ok()?;
    match strip {
        1 => outcome.decisions = None,
        2 => {
            outcome.decisions = None;
            outcome.notices = None;
            outcome.bills.iter_mut().for_each(|b| b.lines = None)
        }
        3 => {
            let mut n = 0;
            outcome.bills.retain(|_| {
                n += 1;
                n % 5 == 3
            })
        }
        _ => {}
    }
    Some(check_with(
        catalog,
        history,
        &outcome,
        &Evidence::default(),
        Some(&mut |other: &History| system.bill(other).ok()),
        tally,
    ))
}

#[test]
fn explore() {
    let var = |name: &str, default: u64| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let base = Catalog::embedded();
    let switches = base.switches();
    let mut seen: BTreeMap<(String, String), u32> = BTreeMap::new();
    let mut tally = Tally::default();
    let (seed, strip) = (var("SEED", 1), var("STRIP", 0) as u8);
    for batch in 0..var("N", 20) {
        let mut x = (batch + seed * 1000 + 1).wrapping_mul(0x9E3779B97F4A7C15);
        let mut next = || {
            x ^= x << 13;
            x ^= x >> 7;
            x ^= x << 17;
            x >> 20
        };
        let readings: Vec<String> = switches
            .iter()
            .filter_map(|s| {
                (var("READ", 0) > 0 && next() % 3 == 0)
                    .then(|| format!("{}={}", s.id, s.choices[next() as usize % s.choices.len()]))
            })
            .collect();
        let catalog = base.with_readings(&readings).unwrap();
        let generator = Generator::new(
            &catalog,
            Limits {
                plans: catalog.tariffs().filter(|t| !t.terms.name_only).map(|t| t.plan.id.clone()).collect(),
                name_only_plans: true,
                events: crate::domain::EventKind::ALL.to_vec(),
                roaming: true,
                core: false,
            },
        )
        .unwrap();
        for case in batch * 100..batch * 100 + 100 {
            let history = generator.history(seed, case, 0);
            let Some(found) = findings(&catalog, &history, strip, &mut tally) else { continue };
            let Some(first) = found.first() else { continue };
            let count = seen.entry((first.check.clone(), format!("{:?}", first.rule))).or_default();
            *count += 1;
            if u64::from(*count) > var("SHOW", 1) {
                continue;
            }
            let fails = |c: &Catalog, h: &History| {
                findings(c, h, strip, &mut Tally::default())?.into_iter().find(|f| f.check == first.check)
            };
            let (mut best, mut shrinker) = (history.clone(), generator.shrinker(history));
            let mut more = shrinker.simplify();
            while more {
                let candidate = shrinker.current();
                more = if fails(&catalog, &candidate).is_some() {
                    best = candidate;
                    shrinker.simplify()
                } else {
                    shrinker.complicate()
                };
            }
            let mut kept = readings.clone();
            for r in &readings {
                let fewer: Vec<String> = kept.iter().filter(|k| *k != r).cloned().collect();
                if fails(&base.with_readings(&fewer).unwrap(), &best).is_some() {
                    kept = fewer
                }
            }
            let f = fails(&base.with_readings(&kept).unwrap(), &best).unwrap();
            println!(
                "## {} {:?} {:?} {:?}: {}\n{}",
                f.check,
                f.rule,
                f.period,
                kept,
                f.message,
                serde_json::to_string(&best)
                    .unwrap()
                    .replace('"', "")
                    .replace("T00:00:00+01:00", "")
                    .replace("T00:00:00+02:00", "")
                    .replace(':', ": ")
            );
        }
    }
    println!("{seen:?}");
    println!("{:?}", tally.iter().map(|(i, n)| format!("{} {n}", i.name)).collect::<Vec<_>>().join(", "));
}
