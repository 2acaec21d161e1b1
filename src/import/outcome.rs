//! Outcomes, as any system writes them. Fields that the format does not have are ignored.

use serde::de::DeserializeOwned;

use super::check_version;
use crate::document::parse::{self, ParseError};
use crate::document::{self, Node};
use crate::domain::{
    Bill, BillLine, Decision, InputError, LocalTimeError, Moment, Money, Notice, Outcome, PrepaidStatement,
    Zone,
};

/// `zone` places notices on their local day. An outcome that names no account gets an empty name.
pub fn outcome(file: &str, node: &Node, zone: &Zone) -> Result<Outcome, InputError> {
    let fields = Fields::of(file, node, "an outcome")?;
    check_version(fields.optional("version")?).map_err(|cause| InputError::at(file, node.line, cause))?;
    Ok(Outcome {
        account: fields.optional("account")?.unwrap_or_default(),
        bills: fields.list("bills", "a bill", bill)?.ok_or_else(|| fields.missing("bills"))?,
        decisions: fields.list("decisions", "a decision", decision)?,
        notices: fields.list("notices", "a notice", |fields| notice(fields, zone))?,
        illustrative_prices: fields.optional("illustrative_prices")?.unwrap_or(false),
    })
}

/// An outcome written as one line of JSON.
pub fn outcome_line(file: &str, line: &str, zone: &Zone) -> Result<Outcome, InputError> {
    match document::documents(file, line)?.as_slice() {
        [node] => outcome(file, node, zone),
        nodes => Err(InputError::in_file(file, format!("expected one outcome, found {}", nodes.len()))),
    }
}

fn bill(fields: Fields<'_>) -> Result<Bill, InputError> {
    Ok(Bill {
        period: fields.required("period")?,
        period_start: fields.optional("period_start")?,
        period_end: fields.optional("period_end")?,
        currency: fields.optional("currency")?,
        total: fields.amount("total")?,
        lines: fields.list("lines", "a bill line", bill_line)?,
        prepaid: fields.list("prepaid", "a prepaid statement", prepaid)?,
        budget_left: fields.optional("budget_left")?,
        blocked_bytes: fields.optional("blocked_bytes")?,
    })
}

fn bill_line(fields: Fields<'_>) -> Result<BillLine, InputError> {
    let (kind, amount) = (fields.required("kind")?, fields.amount("amount")?);
    Ok(BillLine { kind, amount, rule: fields.rule(), line: fields.optional("line")? })
}

fn prepaid(fields: Fields<'_>) -> Result<PrepaidStatement, InputError> {
    Ok(PrepaidStatement {
        line: fields.required("line")?,
        credited: fields.optional("credited")?.unwrap_or_default(),
        seconds: fields.optional("seconds")?.unwrap_or(0),
        sms: fields.optional("sms")?.unwrap_or(0),
        bytes: fields.optional("bytes")?.unwrap_or(0),
        valid_until: fields.optional("valid_until")?,
    })
}

fn decision(fields: Fields<'_>) -> Result<Decision, InputError> {
    Ok(Decision {
        event: fields.required("event")?,
        accepted: fields.required("accepted")?,
        rule: fields.rule(),
        device_price: fields.optional("device_price")?,
    })
}

fn notice(fields: Fields<'_>, zone: &Zone) -> Result<Notice, InputError> {
    Ok(Notice {
        at: fields.spelled("at", |text| notice_time(text, zone))?,
        kind: fields.required("kind")?,
        line: fields.optional("line")?,
        rule: fields.rule(),
    })
}

/// Notices are compared by month, so either reading of a repeated hour will do.
fn notice_time(text: &str, zone: &Zone) -> Result<Moment, ParseError> {
    let clock = parse::clock(text, None)?;
    Ok(match clock.in_zone(zone) {
        Ok(moment) | Err(LocalTimeError::Repeated { first: moment, .. }) => moment,
        Err(LocalTimeError::Skipped) => zone.start_of(clock.day),
    })
}

#[derive(Clone, Copy)]
struct Fields<'a> {
    file: &'a str,
    node: &'a Node,
    what: &'static str,
}

impl<'a> Fields<'a> {
    fn of(file: &'a str, node: &'a Node, what: &'static str) -> Result<Self, InputError> {
        match node.entries() {
            Some(_) => Ok(Fields { file, node, what }),
            None => {
                Err(InputError::at(file, node.line, format!("expected {what}, found {}", node.describe())))
            }
        }
    }

    fn given(self, key: &str) -> Option<&'a Node> {
        self.node.get(key).filter(|value| !value.is_null() && value.text() != Some(""))
    }

    fn missing(self, key: &str) -> InputError {
        InputError::at(self.file, self.node.line, format!("{} needs `{key}`", self.what))
    }

    fn optional<T: DeserializeOwned>(self, key: &str) -> Result<Option<T>, InputError> {
        let Some(value) = self.given(key) else { return Ok(None) };
        document::decode(self.file, value)
            .map(Some)
            .map_err(|errors| InputError::at(self.file, value.line, format!("{key}: {}", errors.0[0].cause)))
    }

    fn required<T: DeserializeOwned>(self, key: &str) -> Result<T, InputError> {
        self.optional(key)?.ok_or_else(|| self.missing(key))
    }

    fn spelled<T>(self, key: &str, read: impl Fn(&str) -> Result<T, ParseError>) -> Result<T, InputError> {
        match self.given(key).and_then(|value| Some((value.line, value.text()?))) {
            Some((line, text)) => {
                read(text).map_err(|cause| InputError::at(self.file, line, format!("{key}: {cause}")))
            }
            None => Err(self.missing(key)),
        }
    }

    fn amount(self, key: &str) -> Result<Money, InputError> {
        self.spelled(key, |text| parse::typed_amount(text).map(|amount| amount.money))
    }

    /// Another system's rule names are not compared, so one that cannot be kept is no error.
    fn rule(self) -> Option<crate::domain::RuleId> {
        self.given("rule")?.text()?.parse().ok()
    }

    fn list<T>(
        self,
        key: &str,
        what: &'static str,
        read: impl Fn(Fields<'a>) -> Result<T, InputError>,
    ) -> Result<Option<Vec<T>>, InputError> {
        let Some(value) = self.given(key) else { return Ok(None) };
        let not_a_list = || {
            InputError::at(
                self.file,
                value.line,
                format!("{key}: expected a list, found {}", value.describe()),
            )
        };
        let items = value.list().ok_or_else(not_a_list)?;
        items.iter().map(|item| read(Fields::of(self.file, item, what)?)).collect::<Result<_, _>>().map(Some)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(line: &str) -> Result<String, String> {
        let outcome = outcome_line("f", line, &"Europe/Zagreb".parse().unwrap());
        outcome.map(|outcome| serde_json::to_string(&outcome).unwrap()).map_err(|error| error.to_string())
    }

    #[test]
    fn an_outcome_comes_back_as_it_was_written() {
        let line = concat!(
            r#"{"account":"007","bills":[{"period":"2016-03","currency":"HRK","total":"1.125","lines":"#,
            r#"[{"kind":"calls","amount":"-0.10","rule":"a.1"}],"prepaid":[{"line":"P","credited":"5.00","#,
            r#""seconds":60,"sms":1,"bytes":2,"valid_until":"2016-04-01"}],"budget_left":"3.00","#,
            r#""blocked_bytes":9}],"decisions":[{"event":"1","accepted":false,"device_price":"1.00"}],"#,
            r#""notices":[{"at":"2016-03-20T18:02:11+01:00","kind":"blocked","line":"L1"}],"#,
            r#""illustrative_prices":true}"#
        );
        assert_eq!(read(line).as_deref(), Ok(line));
    }

    #[test]
    fn foreign_fields_are_ignored_and_notices_fall_on_the_local_day() {
        let line =
            r#"{"id":1,"bills":[],"notices":[{"at":"2016-03-31T22:30:00Z","kind":"throttled","x":[]}]}"#;
        let expected =
            r#"{"account":"","bills":[],"notices":[{"at":"2016-04-01T00:30:00+02:00","kind":"throttled"}]}"#;
        assert_eq!(read(line).as_deref(), Ok(expected));
    }

    #[test]
    fn what_cannot_be_compared_is_refused() {
        assert_eq!(read(r#"{"error":"oops"}"#), Err("f:1: an outcome needs `bills`".into()));
        let line = r#"{"bills":[{"period":"2016-03","total":1,"lines":[{"kind":"cals","amount":1}]}]}"#;
        assert_eq!(read(line), Err("f:1: kind: unknown line kind `cals`; did you mean `calls`?".into()));
    }
}
