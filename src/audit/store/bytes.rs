//! Numbers and texts in few bytes. Only bytes that this module wrote are ever read back.

use std::fmt;

/// A `u64` holds any number of this many digits.
const MOST_DIGITS: usize = 19;

/// Seven bits a byte, low bits first.
#[inline]
pub(super) fn put_number(out: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

#[inline]
pub(super) fn put_bytes(out: &mut Vec<u8>, bytes: &[u8]) {
    put_number(out, bytes.len() as u64);
    out.extend_from_slice(bytes);
}

pub(super) struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    #[inline]
    pub fn take(&mut self, count: usize) -> &'a [u8] {
        let (taken, rest) = self.0.split_at(count);
        self.0 = rest;
        taken
    }

    #[inline]
    pub fn byte(&mut self) -> u8 {
        self.take(1)[0]
    }

    #[inline]
    pub fn number(&mut self) -> u64 {
        let (mut number, mut shift) = (0, 0u32);
        loop {
            let byte = self.byte();
            number |= u64::from(byte & 0x7f).wrapping_shl(shift);
            if byte < 0x80 {
                return number;
            }
            shift = shift.wrapping_add(7);
        }
    }

    #[inline]
    pub fn bytes(&mut self) -> &'a [u8] {
        let length = self.number() as usize;
        self.take(length)
    }

    pub fn str(&mut self) -> &'a str {
        std::str::from_utf8(self.bytes()).unwrap_or_default()
    }
}

/// A text whose closing digits are held as a number. That halves most ids and account numbers,
/// and puts `r9` before `r10`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Text<'a> {
    stem: &'a [u8],
    number: u64,
    digits: u8,
}

impl<'a> Text<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Text<'a> {
        let text = text.as_bytes();
        let digits = text.iter().rev().take(MOST_DIGITS).take_while(|byte| byte.is_ascii_digit()).count();
        let (stem, tail) = text.split_at(text.len() - digits);
        let number = tail
            .iter()
            .fold(0u64, |number, digit| number.wrapping_mul(10).wrapping_add(u64::from(digit & 15)));
        Text { stem, number, digits: digits as u8 }
    }

    pub fn is_empty(&self) -> bool {
        self.stem.is_empty() && self.digits == 0
    }

    #[inline]
    pub(super) fn pack(&self, out: &mut Vec<u8>) {
        put_number(out, (self.stem.len() as u64) << 5 | u64::from(self.digits));
        out.extend_from_slice(self.stem);
        put_number(out, self.number);
    }

    #[inline]
    pub(super) fn unpack(reader: &mut Reader<'a>) -> Text<'a> {
        let sizes = reader.number();
        Text { stem: reader.take((sizes >> 5) as usize), number: reader.number(), digits: (sizes & 31) as u8 }
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&String::from_utf8_lossy(self.stem))?;
        match usize::from(self.digits) {
            0 => Ok(()),
            digits => write!(f, "{:0digits$}", self.number),
        }
    }
}
