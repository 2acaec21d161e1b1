//! A finding as results store it.

use rust_decimal::Decimal;
use serde::ser::SerializeSeq;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;
use sha2::{Digest, Sha256};

use super::Reach;
use crate::domain::{Currency, Finding, LineKind, Location, Money, Rounding, RuleId, YearMonth, named_enum};

/// Finer than any price, and coarse enough to drop the tail that a division leaves.
const MONEY_PLACES: u32 = 8;

named_enum! {
    /// What the gate makes of a finding.
    #[derive(Default)]
    Status("status") { #[default] Open = "open", Waived = "waived", Known = "known" }
}

/// Marks a finding that stands for all the generated histories that failed in one way.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Seen {
    /// What the run tells failures apart by. It must not depend on the seed.
    pub signature: String,
    /// The number of the first history that failed so.
    pub first_case: u64,
    pub histories: u64,
    /// Results of the first release lack it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub all: Option<Reach>,
}

impl Seen {
    /// Counts another's histories too.
    pub(super) fn absorb(&mut self, other: &Seen) {
        self.histories += other.histories;
        self.all = self.all.take().zip(other.all.as_ref()).map(|(mut all, more)| {
            all.merge(more);
            all
        });
    }
}

/// The order of the fields is also that of [`Entry::write_array`].
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    pub check: String,
    pub rule: Option<RuleId>,
    pub account: String,
    pub period: Option<YearMonth>,
    pub record: Option<String>,
    pub expected: Option<String>,
    pub actual: Option<String>,
    pub cause: Option<String>,
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<LineKind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub currency: Option<Currency>,
    /// Positive when overcharged. Only the finding that counts the money has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub difference: Option<Computed>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<Location>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub history: Option<Box<RawValue>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replay: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seen: Option<Seen>,
    /// The part of the difference that is due to each of several causes.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub shares: Vec<Computed>,
    /// What kind of record it is, where no cause is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pattern: Option<String>,
    /// What was charged for what it is about, where no difference can be stated.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub billed: Option<Computed>,
    /// Known faults that fit, and that the evidence cannot tell from the cause or from each other.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub candidates: Vec<String>,
    pub status: Status,
    /// The reference's arithmetic. Only a group's examples have it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub workings: Vec<String>,
}

/// An amount that was computed, and so may exceed the limit that `Money` puts on inputs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Computed(pub Money);

impl From<Money> for Computed {
    fn from(amount: Money) -> Computed {
        Computed(amount.rounded(MONEY_PLACES, Rounding::HalfUp))
    }
}

impl<'de> Deserialize<'de> for Computed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let amount = Decimal::from_str_exact(&String::deserialize(deserializer)?);
        amount.map(|amount| Computed(Money::from_decimal(amount))).map_err(serde::de::Error::custom)
    }
}

impl From<Finding> for Entry {
    fn from(finding: Finding) -> Entry {
        Entry {
            check: finding.check,
            rule: finding.rule,
            account: finding.account,
            period: finding.period,
            record: finding.record,
            expected: finding.expected,
            actual: finding.actual,
            cause: finding.cause,
            message: finding.message,
            kind: finding.kind,
            currency: finding.difference.or(finding.billed).map(|money| money.currency),
            billed: finding.billed.filter(|_| finding.difference.is_none()).map(|it| it.amount.into()),
            difference: finding.difference.map(|money| money.amount.into()),
            shares: finding.shares.into_iter().map(Computed::from).collect(),
            pattern: finding.pattern.map(str::to_owned),
            candidates: finding.candidates,
            source: finding.source,
            history: finding.history.and_then(|history| serde_json::value::to_raw_value(&history).ok()),
            ..Entry::default()
        }
    }
}

impl Entry {
    pub fn money(&self) -> Option<(Currency, Money)> {
        self.currency.zip(self.amount())
    }

    pub fn amount(&self) -> Option<Money> {
        self.difference.map(|difference| difference.0)
    }

    pub fn causes(&self) -> impl Iterator<Item = &str> {
        self.cause.iter().flat_map(|cause| cause.split(" + "))
    }

    /// What makes it the same finding in another run, whatever its wording or place in a file.
    pub fn fingerprint(&self) -> u64 {
        self.hashed(true)
    }

    /// As the first release had it, without `billed`.
    pub(super) fn unweighted_fingerprint(&self) -> Option<u64> {
        self.has_weight().then(|| self.hashed(false))
    }

    fn has_weight(&self) -> bool {
        self.seen.is_none() && self.billed.is_some()
    }

    fn hashed(&self, with_weight: bool) -> u64 {
        let mut hash = Sha256::new();
        let mut field = |text: Option<&str>| {
            hash.update(text.unwrap_or_default());
            hash.update([0xff]);
        };
        if let Some(seen) = &self.seen {
            field(Some(&seen.signature));
        } else {
            field(Some(&self.check));
            field(self.rule.map(RuleId::as_str));
            field(Some(&self.account));
            field(self.period.map(|period| period.to_string()).as_deref());
            field(self.record.as_deref());
            field(self.kind.map(LineKind::name));
            field(self.expected.as_deref());
            field(self.actual.as_deref());
        }
        if with_weight && self.has_weight() {
            field(Some(&self.billed.unwrap_or_default().0.to_string()));
        }
        hash.finalize().iter().take(8).fold(0, |number, &byte| number << 8 | u64::from(byte))
    }

    /// Bytes that sort by account, period and record, and then by everything else, so that the
    /// order owes nothing to threads or shards. They end in a JSON array that [`Entry::unpack`] reads.
    pub(super) fn pack(&self) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(160 + self.message.len());
        push_in_natural_order(&mut bytes, &self.account);
        let month = self.period.map_or(0, |period| period.year() as u32 * 12 + period.month());
        bytes.extend(month.to_be_bytes());
        push_in_natural_order(&mut bytes, self.record.as_deref().unwrap_or_default());
        let key_length = bytes.len() as u32;
        self.write_array(&mut serde_json::Serializer::new(&mut bytes)).expect("text always serialises");
        bytes.extend(key_length.to_be_bytes());
        bytes
    }

    /// Half the size of an object, and read by the same derived code.
    fn write_array<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut array = serializer.serialize_seq(None)?;
        macro_rules! fields {
            ($($field:ident)+) => { $(array.serialize_element(&self.$field)?;)+ };
        }
        fields!(check rule account period record expected actual cause message);
        fields!(kind currency difference source history replay seen shares pattern billed candidates);
        array.end()
    }

    pub(super) fn unpack(bytes: &[u8]) -> std::io::Result<Entry> {
        let (rest, key_length) = bytes.split_last_chunk().ok_or(std::io::ErrorKind::InvalidData)?;
        let fields = rest.get(u32::from_be_bytes(*key_length) as usize..).unwrap_or_default();
        Ok(serde_json::from_slice(fields)?)
    }
}

/// Puts `A2` before `A10` by writing each run of digits after its length.
fn push_in_natural_order(key: &mut Vec<u8>, text: &str) {
    for run in text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
        match run[0] {
            b'0'..=b'9' => key.extend([b'0', run.len().min(255) as u8]),
            // Zero ends the text, so the two lowest bytes are escaped.
            0 | 1 => key.push(1),
            _ => {}
        }
        key.extend(run);
    }
    key.push(0);
}
