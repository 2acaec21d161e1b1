//! A rated usage record, and its packed form: length, account, time, usage, id, cost, source.

use std::cmp::Ordering;

use rust_decimal::Decimal;

use super::bytes::{Reader, Text, put_bytes, put_number};
use crate::domain::{Action, Currency, Day, Destination, Event, Money, Roaming, Service, Usage};

/// Past this place a cost is the noise of a binary float.
const COST_PLACES: u32 = 9;
/// Makes the first hours of 1970 positive in every zone.
const TIME_BIAS: i64 = 1 << 17;
const TIME_BYTES: usize = 5;

const SERVICES: [Service; 5] =
    [Service::Call, Service::IncomingCall, Service::Sms, Service::Mms, Service::Data];

const HAS_POSTED: u8 = 1;
const HAS_LINE: u8 = 1 << 1;
const HAS_APP: u8 = 1 << 2;
const HAS_CURRENCY: u8 = 1 << 3;
const UNLISTED_COUNTRY: u8 = 1 << 4;
const DIALLED: u8 = 1 << 5;

const NO_COST: u8 = 0xff;
const NEGATIVE: u8 = 0x40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Record<'a> {
    pub unix: i64,
    pub usage: Usage,
    pub line: Option<&'a str>,
    pub app: Option<&'a str>,
    /// Empty where the export has none.
    pub id: Text<'a>,
    /// Whether the destination was worked out from a dialled number.
    pub dialled: bool,
    pub cost: Option<Money>,
    pub currency: Option<Currency>,
    /// The index of its file, and its line there.
    pub source: (usize, u64),
    /// Whether the record before it has the same id, time and usage. The store sets this.
    pub repeat: bool,
}

impl<'a> Record<'a> {
    /// A history's usage event, as a record without a cost.
    pub fn of(event: &'a Event) -> Option<Record<'a>> {
        let Action::Usage(used) = &event.action else { return None };
        Some(Record {
            unix: event.at.unix(),
            usage: used.usage,
            line: event.line.as_deref(),
            app: used.app.as_deref(),
            id: event.id.as_deref().map(Text::new).unwrap_or_default(),
            dialled: false,
            cost: None,
            currency: None,
            source: (0, 0),
            repeat: false,
        })
    }

    /// Its id, if it has one.
    pub fn name(&self) -> Option<String> {
        (!self.id.is_empty()).then(|| self.id.to_string())
    }

    pub(super) fn pack(&self, account: &str, out: &mut Vec<u8>) {
        let start = out.len();
        out.push(0);
        Text::new(account).pack(out);
        out.extend_from_slice(&(self.unix + TIME_BIAS).to_le_bytes()[..TIME_BYTES]);
        self.pack_usage(out);
        self.id.pack(out);
        pack_cost(self.cost, out);
        put_number(out, self.source.0 as u64);
        put_number(out, self.source.1);
        match out.len() - start - 1 {
            length @ ..0x80 => out[start] = length as u8,
            _ => {
                let body = out.split_off(start + 1);
                out.pop();
                put_bytes(out, &body);
            }
        }
    }

    fn pack_usage(&self, out: &mut Vec<u8>) {
        let Usage { service, to, quantity, roaming, posted, unlisted_country } = self.usage;
        let flag = |is_set: bool, flag: u8| if is_set { flag } else { 0 };
        out.extend_from_slice(&[
            service as u8 | (to as u8) << 3 | roaming.map_or(0, |zone| zone as u8 + 1) << 6,
            flag(posted.is_some(), HAS_POSTED)
                | flag(self.line.is_some(), HAS_LINE)
                | flag(self.app.is_some(), HAS_APP)
                | flag(self.currency.is_some(), HAS_CURRENCY)
                | flag(unlisted_country, UNLISTED_COUNTRY)
                | flag(self.dialled, DIALLED),
        ]);
        put_number(out, quantity);
        if let Some(day) = posted {
            put_number(out, day.number().cast_unsigned().into());
        }
        for text in [self.line, self.app].into_iter().flatten() {
            put_bytes(out, text.as_bytes());
        }
        if let Some(currency) = self.currency {
            out.extend_from_slice(&currency.letters());
        }
    }

    fn is_same_use(&self, other: &Record<'a>) -> bool {
        self.unix == other.unix && !self.id.is_empty() && self.identity() == other.identity()
    }

    fn identity(&self) -> impl Ord + use<'a> {
        let Usage { service, to, quantity, roaming, posted, unlisted_country } = self.usage;
        (self.id, self.line, service, to, quantity, roaming, posted, unlisted_country, self.app)
    }
}

#[inline]
fn pack_cost(cost: Option<Money>, out: &mut Vec<u8>) {
    let Some(mut cost) = cost.map(Money::decimal) else { return out.push(NO_COST) };
    while cost.scale() > COST_PLACES || (cost.scale() > 0 && cost.mantissa().unsigned_abs() > u64::MAX.into())
    {
        cost = cost.round_dp(COST_PLACES.min(cost.scale() - 1));
    }
    out.push(cost.scale() as u8 | if cost.is_sign_negative() { NEGATIVE } else { 0 });
    put_number(out, cost.mantissa().unsigned_abs() as u64);
}

#[inline]
fn unpack_cost(reader: &mut Reader) -> Option<Money> {
    let head = Some(reader.byte()).filter(|&head| head != NO_COST)?;
    let digits = reader.number();
    let (negative, scale) = (head & NEGATIVE != 0, u32::from(head & !NEGATIVE));
    Some(Money::from_decimal(Decimal::from_parts(digits as u32, (digits >> 32) as u32, 0, negative, scale)))
}

/// One packed record, read only as far as sorting needs.
#[derive(Clone, Copy)]
pub(super) struct Packed<'a> {
    pub whole: &'a [u8],
    pub account: &'a [u8],
    /// Below 2^34.
    pub time: u64,
    rest: &'a [u8],
}

impl<'a> Packed<'a> {
    /// The record at the start of `bytes`, without looking inside it.
    #[inline]
    pub fn first_bytes(bytes: &'a [u8]) -> &'a [u8] {
        let mut reader = Reader(bytes);
        reader.bytes();
        &bytes[..bytes.len() - reader.0.len()]
    }

    #[inline]
    pub fn first(bytes: &'a [u8]) -> Packed<'a> {
        let mut outer = Reader(bytes);
        let body = outer.bytes();
        let mut reader = Reader(body);
        Text::unpack(&mut reader);
        let account = &body[..body.len() - reader.0.len()];
        let mut time = [0; 8];
        time[..TIME_BYTES].copy_from_slice(reader.take(TIME_BYTES));
        let whole = &bytes[..bytes.len() - outer.0.len()];
        Packed { whole, account, time: u64::from_le_bytes(time), rest: reader.0 }
    }

    pub fn unix(&self) -> i64 {
        self.time.cast_signed() - TIME_BIAS
    }

    pub fn account_name(&self) -> String {
        Text::unpack(&mut Reader(self.account)).to_string()
    }

    /// `before` is the record that precedes it in the account.
    #[inline]
    pub fn unpack(&self, before: Option<&Packed<'a>>) -> Record<'a> {
        let mut record = self.fields();
        record.repeat =
            before.is_some_and(|before| before.time == self.time && before.fields().is_same_use(&record));
        record
    }

    #[inline]
    fn fields(&self) -> Record<'a> {
        let mut reader = Reader(self.rest);
        let (kind, flags) = (usize::from(reader.byte()), reader.byte());
        let has = |flag: u8| flags & flag != 0;
        let usage = Usage {
            service: SERVICES[kind & 7],
            to: Destination::ALL[kind >> 3 & 7],
            roaming: (kind >> 6).checked_sub(1).map(|zone| Roaming::ALL[zone]),
            quantity: reader.number(),
            posted: has(HAS_POSTED).then(|| Day::from_number(reader.number() as i32)),
            unlisted_country: has(UNLISTED_COUNTRY),
        };
        Record {
            unix: self.unix(),
            usage,
            line: has(HAS_LINE).then(|| reader.str()),
            app: has(HAS_APP).then(|| reader.str()),
            currency: has(HAS_CURRENCY).then(|| Currency::from_letters(reader.take(3))).flatten(),
            id: Text::unpack(&mut reader),
            dialled: has(DIALLED),
            cost: unpack_cost(&mut reader),
            source: (reader.number() as usize, reader.number()),
            repeat: false,
        }
    }

    /// By time, then id, and never by the place in a file unless all else is equal. Records with no
    /// id go cheapest first, which is the order in which an allowance would have covered them. Of
    /// duplicates the dearest is taken for the original, since a system may void the copy.
    pub fn order(&self, other: &Packed<'a>) -> Ordering {
        self.time.cmp(&other.time).then_with(|| {
            let (one, other) = (self.fields(), other.fields());
            (one.id.cmp(&other.id))
                .then_with(|| if one.id.is_empty() { one.cost.cmp(&other.cost) } else { Ordering::Equal })
                .then_with(|| one.identity().cmp(&other.identity()))
                .then_with(|| (other.cost, one.source).cmp(&(one.cost, other.source)))
        })
    }
}
