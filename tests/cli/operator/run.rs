//! Runs the program on an export and reads its result.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde_json::Value;

use super::export::Export;
use crate::workplace::{Ran, Workplace};

pub struct Audit {
    pub ran: Ran,
    pub result: Value,
}

pub fn amount(value: &Value) -> Decimal {
    if value.is_null() { Decimal::ZERO } else { value.as_str().unwrap().parse().unwrap() }
}

impl Export {
    /// What a failure must say for the export to be made again.
    pub fn label(&self) -> String {
        let window = self.shape.window;
        format!("seed {}, {} to {}, {:?}", self.seed, window.first.iso(), window.last.iso(), self.shape)
    }

    pub fn audit(&self) -> Audit {
        let place = self.written();
        self.judged(&place, self.run(&place, &[]))
    }

    pub fn audit_in_shards(&self, count: usize) -> Audit {
        let place = self.written();
        let parts: Vec<_> = (1..=count).map(|part| format!("parts/{part}")).collect();
        let mut merge = vec!["merge"];
        for (part, folder) in (1..).zip(&parts) {
            let ran = self.run(&place, &["--shard", &format!("{part}/{count}"), "--out", folder]);
            assert!(place.path(folder).exists(), "{}\n{}", self.label(), ran.stderr);
            merge.push(folder);
        }
        self.judged(&place, place.run(&merge))
    }

    fn written(&self) -> Workplace {
        let place = Workplace::new();
        self.files().iter().for_each(|(name, text)| place.write(name, text));
        place
    }

    fn run(&self, place: &Workplace, more: &[&str]) -> Ran {
        let arguments = self.arguments();
        place.run(&arguments.iter().map(String::as_str).chain(more.iter().copied()).collect::<Vec<_>>())
    }

    fn judged(&self, place: &Workplace, ran: Ran) -> Audit {
        assert!(matches!(ran.code, 0 | 1), "{}\n{}\n{}", self.label(), ran.stdout, ran.stderr);
        Audit { ran, result: place.result() }
    }
}

impl Audit {
    /// Each account that has a finding, with the sum of its differences.
    pub fn money_by_account(&self) -> BTreeMap<String, Decimal> {
        let findings = self.result["findings"].as_array().unwrap();
        assert_eq!(self.result["finding_count"], findings.len(), "the result lists only some findings");
        let mut money = BTreeMap::new();
        for finding in findings {
            let account = finding["account"].as_str().unwrap_or("no account").to_owned();
            *money.entry(account).or_default() += amount(&finding["difference"]);
        }
        money
    }

    pub fn compared(&self, what: &str) -> usize {
        self.result["compared"][what].as_u64().unwrap() as usize
    }

    /// The count and the money of all that was not compared.
    pub fn unchecked(&self) -> (u64, Decimal) {
        let entries = self.result["unchecked"].as_array().into_iter().flatten();
        entries.fold((0, Decimal::ZERO), |(count, money), entry| {
            (count + entry["count"].as_u64().unwrap(), money + amount(&entry["amount"]["EUR"]))
        })
    }
}
