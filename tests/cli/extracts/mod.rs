//! Small extracts of an operator's tables. Each expected amount follows from the prices below.

mod documents;
mod records;
mod rises;

use rust_decimal::Decimal;
use serde_json::Value;

use crate::workplace::Workplace;

/// Illustrative. A call inside the allowance costs its set-up fee.
const PRICES: &str = "version: 1
xs-unlimited: {access_fee: 0, call_setup: 0.05, call_minute: 0.17, sms: 0.07, call_unit_seconds: 60}
m: {monthly_fee: 24.00}
s: {monthly_fee: 18.00}
";
const SUBSCRIPTIONS: &str = "account_no,msisdn,plan_name,start_date,end_date,bill_cycle_day";
const LINES: &str = "account,period,kind,amount";
const ON_M: &str = "A1,385985550001,M,2020-01-10,,1";

struct Audited {
    code: i32,
    result: Value,
}

/// Each file is its flag and its text, in which `;` ends a row.
fn audit(subscriptions: &str, files: &[(&str, &str)]) -> Audited {
    let place = Workplace::new();
    place.write("prices.yaml", PRICES);
    let mut args = Vec::from(["audit", "--prices", "prices.yaml"].map(String::from));
    let subscriptions = format!("{SUBSCRIPTIONS};{subscriptions}");
    for (at, (flag, text)) in files.iter().chain([&("subscriptions", &*subscriptions)]).enumerate() {
        place.write(&format!("{at}.csv"), &(text.replace(';', "\n") + "\n"));
        args.extend([format!("--{flag}"), format!("{at}.csv")]);
    }
    let ran = place.run(&Vec::from_iter(args.iter().map(String::as_str)));
    assert!(ran.code < 2, "{}{}", ran.stdout, ran.stderr);
    Audited { code: ran.code, result: place.result() }
}

/// Rows of [`LINES`].
fn audit_lines(subscriptions: &str, lines: &str) -> Audited {
    audit(subscriptions, &[("bills", &format!("{LINES};{lines}"))])
}

impl Audited {
    fn sum(&self, field: &str) -> Decimal {
        let amounts = self.result[field].as_object().into_iter().flatten();
        amounts.map(|(_, amount)| amount.as_str().unwrap().parse::<Decimal>().unwrap()).sum()
    }

    #[track_caller]
    fn passes(self) -> Audited {
        assert_eq!((self.code, &self.result["findings"]), (0, &Value::Array(Vec::new())));
        self
    }

    #[track_caller]
    fn overcharges(self, amount: &str) -> Audited {
        let found = (self.code, self.sum("overcharged"), self.sum("undercharged"));
        assert_eq!(found, (1, amount.parse().unwrap(), Decimal::ZERO), "{:#}", self.result["findings"]);
        self
    }

    #[track_caller]
    fn leaves_out(self, words: &str) {
        assert!(self.result["unchecked"].to_string().contains(words), "{:#}", self.result["unchecked"]);
    }

    #[track_caller]
    fn blames(self, cause: &str) {
        let findings = self.result["findings"].as_array().unwrap();
        assert!(findings.iter().all(|finding| finding["cause"] == cause), "{findings:#?}");
    }
}
