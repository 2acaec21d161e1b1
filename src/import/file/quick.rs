//! The commonest spellings, read straight from the bytes. Each gives `None` for anything else, and
//! otherwise what `document::spelling` would give.

use rust_decimal::Decimal;

use crate::document::parse::Clock;
use crate::document::swar::{closing_digits, three_pairs};
use crate::domain::Day;

#[inline(always)]
pub fn whole(text: impl AsRef<[u8]>) -> Option<u64> {
    digits(text.as_ref(), 15)
}

#[inline(always)]
fn digits(bytes: &[u8], most: usize) -> Option<u64> {
    if bytes.is_empty() || bytes.len() > most {
        return None;
    }
    match closing_digits(bytes) {
        (count, number) if count == bytes.len() => Some(number),
        (8, low) => {
            let (count, high) = closing_digits(&bytes[..bytes.len() - 8]);
            (count + 8 == bytes.len()).then(|| high * 100_000_000 + low)
        }
        _ => None,
    }
}

/// `12`, `0.25` or `0,25`. `is_decimal_mark` is asked about the separator in the likes of `1.250`.
#[inline(always)]
pub fn decimal(text: impl AsRef<[u8]>, is_decimal_mark: impl FnOnce(u8) -> bool) -> Option<Decimal> {
    const POWERS: [u64; 9] = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
    let bytes = text.as_ref();
    let (places, fraction) = closing_digits(bytes);
    let (&[ref whole @ .., mark @ (b'.' | b',')], 1..) = (&bytes[..bytes.len() - places], places) else {
        return digits(bytes, 9).map(Decimal::from);
    };
    let all = digits(whole, 9)? * POWERS[places] + fraction;
    let may_group = places == 3 && whole.len() <= 3 && bytes[0] != b'0';
    (!may_group || is_decimal_mark(mark))
        .then(|| Decimal::from_parts(all as u32, (all >> 32) as u32, 0, false, places as u32))
}

/// Go's `1h2m5s`.
pub fn compact_seconds(text: &str) -> Option<u64> {
    let (mut rest, mut total) = (text.as_bytes(), 0);
    for (letter, seconds) in [(b'h', 3600), (b'm', 60), (b's', 1)] {
        if let Some(end) = rest.iter().position(|&byte| byte == letter) {
            total += digits(&rest[..end], 9)? * seconds;
            rest = &rest[end + 1..];
        }
    }
    (rest.is_empty() && !text.is_empty()).then_some(total)
}

#[inline(always)]
fn pair(tens: u8, ones: u8) -> Option<u32> {
    let (tens, ones) = (tens.wrapping_sub(b'0'), ones.wrapping_sub(b'0'));
    (tens < 10 && ones < 10).then(|| u32::from(tens * 10 + ones))
}

/// `2016-03-02T10:00:00+01:00` or `2.3.2016. 10:00`, with or without seconds and an offset.
#[inline(always)]
pub fn clock(text: impl AsRef<[u8]>) -> Option<Clock> {
    let (day, time) = match text.as_ref().split_first_chunk::<11>() {
        Some((&[c1, c2, ref date @ .., b'T' | b' '], time)) if date[2] == b'-' => {
            let [year, month, day] = three_pairs(*date, b'-')?;
            (Day::new((pair(c1, c2)? * 100 + year).cast_signed(), month, day)?, time)
        }
        _ => dotted_date(text.as_ref())?,
    };
    let whole_time =
        time.split_first_chunk().and_then(|(&time, rest)| Some((three_pairs(time, b':')?, rest)));
    let ([hour, minute, second], rest) = match whole_time {
        Some((time, [b'.', rest @ ..])) => {
            (time, &rest[rest.iter().take_while(|byte| byte.is_ascii_digit()).count()..])
        }
        Some(whole) => whole,
        None => short_time(time)?,
    };
    let offset = match *rest {
        [] => None,
        [b'Z'] => Some(0),
        [b'+', h1, h2, b':', b'0', b'0'] => {
            Some(pair(h1, h2).filter(|&hours| hours <= 14)?.cast_signed() * 3600)
        }
        _ => return None,
    };
    (hour < 24 && minute < 60 && second < 60).then_some(Clock {
        day,
        second: Some(hour * 3600 + minute * 60 + second),
        offset,
    })
}

/// With an hour of one digit, or without seconds.
fn short_time(time: &[u8]) -> Option<([u32; 3], &[u8])> {
    let (hour, minute, rest) = match *time {
        [h1, h2, b':', m1, m2, ref rest @ ..] => (pair(h1, h2)?, pair(m1, m2)?, rest),
        [h, b':', m1, m2, ref rest @ ..] => (pair(b'0', h)?, pair(m1, m2)?, rest),
        _ => return None,
    };
    match *rest {
        [b':', s1, s2, ref rest @ ..] => Some(([hour, minute, pair(s1, s2)?], rest)),
        _ => Some(([hour, minute, 0], rest)),
    }
}

fn dotted_date(text: &[u8]) -> Option<(Day, &[u8])> {
    let (date, time) = text.split_at(text.iter().position(|&byte| byte == b' ')?);
    let mut parts = date.strip_suffix(b".").unwrap_or(date).splitn(3, |&byte| byte == b'.');
    let (day, month, year) =
        (digits(parts.next()?, 2)?, digits(parts.next()?, 2)?, digits(parts.next()?, 4)?);
    Some((Day::new(year as i32, month as u32, day as u32)?, &time[1..]))
}
