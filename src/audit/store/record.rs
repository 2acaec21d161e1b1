//! A rated usage record, and its packed form: length, account, time, usage, id, cost, source, and
//! perhaps the account's own spelling, which ends in its length.

use std::cmp::Ordering;

use rust_decimal::Decimal;

use super::bytes::{NOT_SMALL, NUMBER_ROOM, Pen, Reader, Text};
use crate::audit::account_key::LONGEST_SPELLING;
use crate::domain::{
    Action, Country, Currency, Day, Destination, Event, Money, Network, PhoneNumber, Roaming, Service, Usage,
};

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
const HAS_SPELLING: u8 = 1 << 6;
/// A number, a network or a country.
const HAS_DETAIL: u8 = 1 << 7;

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
    /// The last digits of the dialled number, where the destination was worked out from one.
    pub dialled: Option<u16>,
    pub cost: Option<Money>,
    pub currency: Option<Currency>,
    /// The index of its file, and its line there.
    pub source: (usize, u64),
    /// The store sets this.
    pub repeat: Repeat,
}

/// Whether an earlier record has the same time and usage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeat {
    No,
    SameId,
    /// It has the same id and cost in another file, as where two extracts overlap.
    Copy,
    /// It is a reversal, or the record that one cancels.
    Reversed,
    /// It goes on with an earlier record's call, which has its length and its cost.
    Slice,
    /// Its id is another, or it has none.
    SameUse,
}

/// Enough of a dialled number to tell two calls of one second apart.
#[inline(always)]
pub fn dialled_digits(number: &str) -> u16 {
    let last = number.bytes().rev().filter(u8::is_ascii_digit).take(4);
    last.fold(0, |digits, digit| digits << 4 | u16::from(digit & 0xf))
}

/// The usage of the records so far that share the latest second.
#[derive(Default)]
pub(super) struct SameSecond(Vec<Use>);

/// With the dialled digits, the line and the app.
type Use = (Usage, Option<u16>, Option<String>, Option<String>);

impl SameSecond {
    /// More than a line can start in a second. A file of bare dates has more, and must not be searched through.
    const MOST: usize = 64;

    #[cold]
    fn repeat(&mut self, before: &Packed, record: &Packed) -> Repeat {
        let (before, record) = (&before.fields(), &record.fields());
        let key = |it: &Record| (it.usage, it.dialled, it.line.map(str::to_owned), it.app.map(str::to_owned));
        if self.0.len() < Self::MOST {
            self.0.push(key(before));
        }
        if !record.id.is_empty() && before.id == record.id && key(before) == key(record) {
            if before.source.0 != record.source.0 && before.cost == record.cost {
                Repeat::Copy
            } else {
                Repeat::SameId
            }
        } else if self.0.contains(&key(record)) {
            Repeat::SameUse
        } else {
            Repeat::No
        }
    }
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
            dialled: None,
            cost: None,
            currency: None,
            source: (0, 0),
            repeat: Repeat::No,
        })
    }

    /// Its id, if it has one.
    pub fn name(&self) -> Option<String> {
        (!self.id.is_empty()).then(|| self.id.to_string())
    }

    /// The most bytes that packing it may touch.
    #[inline(always)]
    pub(super) fn room(&self, account: &str) -> usize {
        let texts = self.line.map_or(0, str::len) + self.app.map_or(0, str::len);
        16 * NUMBER_ROOM + LONGEST_SPELLING + account.len() + self.id.stem_length() + texts
    }

    /// Gives the number of bytes that it took at the start of the page.
    #[inline(always)]
    pub(super) fn pack(&self, account: &str, spelling: Option<&str>, page: &mut [u8]) -> usize {
        let mut pen = Pen { page, at: 1 };
        Text::new(account).pack(&mut pen);
        pen.word((self.unix + TIME_BIAS).cast_unsigned(), TIME_BYTES);
        self.pack_usage(spelling.is_some(), &mut pen);
        self.id.pack(&mut pen);
        pack_cost(self.cost, &mut pen);
        pen.small_number(self.source.0 as u64);
        pen.number(self.source.1);
        if let Some(spelling) = spelling {
            pen.put(spelling.as_bytes());
            pen.put(&[spelling.len() as u8]);
        }
        match pen.at - 1 {
            length if length < NOT_SMALL.into() => pen.page[0] = length as u8,
            _ => {
                let body = pen.page[1..std::mem::take(&mut pen.at)].to_vec();
                pen.bytes(&body);
            }
        }
        pen.at
    }

    #[inline(always)]
    fn pack_usage(&self, has_spelling: bool, pen: &mut Pen) {
        let Usage { service, to, number, network, quantity, roaming, country, posted, unlisted_country } =
            self.usage;
        let has_detail = number.is_some() | network.is_some() | country.is_some();
        let flag = |is_set: bool, flag: u8| if is_set { flag } else { 0 };
        pen.put(&[
            service as u8 | (to as u8) << 3 | roaming.map_or(0, |zone| zone as u8 + 1) << 6,
            flag(posted.is_some(), HAS_POSTED)
                | flag(self.line.is_some(), HAS_LINE)
                | flag(self.app.is_some(), HAS_APP)
                | flag(self.currency.is_some(), HAS_CURRENCY)
                | flag(unlisted_country, UNLISTED_COUNTRY)
                | flag(self.dialled.is_some(), DIALLED)
                | flag(has_spelling, HAS_SPELLING)
                | flag(has_detail, HAS_DETAIL),
        ]);
        pen.number(quantity);
        if let Some(digits) = self.dialled {
            pen.put(&digits.to_le_bytes());
        }
        if has_detail {
            let [first, second] = country.map_or([0; 2], |country| country.0);
            pen.put(&[network.map_or(0, |network| network as u8 + 1), first, second]);
            pen.word(number.map_or(0, PhoneNumber::bits), 8);
        }
        if let Some(day) = posted {
            pen.number(day.number().cast_unsigned().into());
        }
        self.line.inspect(|line| pen.bytes(line.as_bytes()));
        self.app.inspect(|app| pen.bytes(app.as_bytes()));
        if let Some(currency) = self.currency {
            pen.put(&currency.letters());
        }
    }

    fn identity(&self) -> impl Ord + use<'a> {
        let Usage { service, to, number, network, quantity, roaming, country, posted, unlisted_country } =
            self.usage;
        (
            self.id,
            self.line,
            service,
            to,
            quantity,
            roaming,
            posted,
            unlisted_country,
            self.app,
            self.dialled,
            (number, network, country),
        )
    }
}

#[inline(always)]
fn pack_cost(cost: Option<Money>, pen: &mut Pen) {
    let Some(mut cost) = cost.map(Money::decimal) else { return pen.put(&[NO_COST]) };
    while cost.scale() > COST_PLACES || (cost.scale() > 0 && cost.unpack().hi > 0) {
        cost = cost.round_dp(COST_PLACES.min(cost.scale() - 1));
    }
    pen.put(&[cost.scale() as u8 | if cost.is_sign_negative() { NEGATIVE } else { 0 }]);
    pen.number(u64::from(cost.unpack().mid) << 32 | u64::from(cost.unpack().lo));
}

#[inline(always)]
fn unpack_cost(reader: &mut Reader) -> Option<Money> {
    let head = reader.byte();
    (head != NO_COST).then_some(())?;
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
    /// These two run on past the record, so that its last numbers can be read as words.
    body: &'a [u8],
    rest: &'a [u8],
}

impl<'a> Packed<'a> {
    /// The record at the start of `bytes`, without looking inside it.
    #[inline(always)]
    pub fn first_bytes(bytes: &'a [u8]) -> &'a [u8] {
        let mut reader = Reader(bytes);
        let length = reader.small_number() as usize;
        &bytes[..bytes.len() - reader.0.len() + length]
    }

    #[inline(always)]
    pub fn first(bytes: &'a [u8]) -> Packed<'a> {
        let mut reader = Reader(bytes);
        let length = reader.small_number() as usize;
        let body = reader.0;
        let whole = &bytes[..bytes.len() - body.len() + length];
        Text::unpack(&mut reader);
        let account = &body[..body.len() - reader.0.len()];
        Packed { whole, body, account, time: reader.word(TIME_BYTES), rest: reader.0 }
    }

    /// The account's first eight bytes as a word, and the rest. Most accounts have no rest.
    #[inline(always)]
    pub fn account_key(&self) -> (u64, Option<&'a [u8]>) {
        let head = Reader(self.body).word(self.account.len().min(8));
        (head.swap_bytes(), self.account.get(8..))
    }

    #[inline(always)]
    pub fn unix(&self) -> i64 {
        self.time.cast_signed() - TIME_BIAS
    }

    /// In seconds, if the record at the start of `bytes` is a call. It must be of this one's account.
    #[inline(always)]
    pub fn call_length_of(&self, bytes: &[u8]) -> Option<u64> {
        let mut reader = Reader(bytes);
        reader.small_number();
        let rest = &reader.0[self.account.len() + TIME_BYTES..];
        (rest[0] & 7 <= Service::IncomingCall as u8).then(|| Reader(&rest[2..]).number())
    }

    pub fn account_name(&self) -> String {
        Text::unpack(&mut Reader(self.account)).to_string()
    }

    pub fn spelling(&self) -> Option<String> {
        let (&length, rest) = self.whole.split_last().filter(|_| self.rest[1] & HAS_SPELLING != 0)?;
        Some(String::from_utf8_lossy(&rest[rest.len() - usize::from(length)..]).into_owned())
    }

    /// `before` is the record that precedes it in the account.
    #[inline(always)]
    pub fn unpack(&self, before: Option<&Packed<'a>>, same_second: &mut SameSecond) -> Record<'a> {
        let mut repeat = Repeat::No;
        match before {
            Some(before) if before.time == self.time => repeat = same_second.repeat(before, self),
            _ if !same_second.0.is_empty() => same_second.0.clear(),
            _ => {}
        }
        Record { repeat, ..self.fields() }
    }

    #[inline(always)]
    fn fields(&self) -> Record<'a> {
        let mut reader = Reader(self.rest);
        let (kind, flags) = (usize::from(reader.byte()), reader.byte());
        let has = |flag: u8| flags & flag != 0;
        let quantity = reader.number();
        let dialled = has(DIALLED).then(|| u16::from_le_bytes([reader.byte(), reader.byte()]));
        let (mut number, mut network, mut country) = (None, None, None);
        if has(HAS_DETAIL) {
            network = usize::from(reader.byte()).checked_sub(1).map(|place| Network::ALL[place]);
            country = Some(Country([reader.byte(), reader.byte()])).filter(|country| country.0 != [0; 2]);
            number = PhoneNumber::from_bits(reader.word(8));
        }
        let usage = Usage {
            number,
            network,
            country,
            service: SERVICES[kind & 7],
            to: Destination::ALL[kind >> 3 & 7],
            roaming: (kind >> 6).checked_sub(1).map(|zone| Roaming::ALL[zone]),
            quantity,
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
            dialled,
            cost: unpack_cost(&mut reader),
            source: (reader.small_number() as usize, reader.number()),
            repeat: Repeat::No,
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
