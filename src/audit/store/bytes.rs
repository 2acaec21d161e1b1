//! Numbers and texts in few bytes. Only bytes that this module wrote are ever read back.
//!
//! A number's first byte says how long it is, so it is written and read as one word with no loop.

use std::fmt;

use crate::document::swar::closing_digits;

/// The most bytes that a number takes, and that writing one may touch.
pub(super) const NUMBER_ROOM: usize = 10;
/// Stand before a number that takes all eight bytes, and before a small one that is not.
const WHOLE_WORD: u8 = 7;
pub(super) const NOT_SMALL: u8 = 0xff;

/// Writes into bytes that have room.
pub(super) struct Pen<'a> {
    pub page: &'a mut [u8],
    pub at: usize,
}

impl Pen<'_> {
    #[inline(always)]
    pub fn put(&mut self, bytes: &[u8]) {
        self.page[self.at..][..bytes.len()].copy_from_slice(bytes);
        self.at = self.at.wrapping_add(bytes.len());
    }

    /// The low bytes of a word.
    #[inline(always)]
    pub fn word(&mut self, word: u64, length: usize) {
        self.page[self.at..][..8].copy_from_slice(&word.to_le_bytes());
        self.at = self.at.wrapping_add(length);
    }

    /// The first byte's low three bits say how many further bytes follow.
    #[inline(always)]
    pub fn number(&mut self, number: u64) {
        if number >> 53 != 0 {
            self.put(&[WHOLE_WORD]);
            return self.word(number, 8);
        }
        let further = 7 - (number << 3 | 1).swap_bytes().trailing_zeros() / 8;
        self.word(number << 3 | u64::from(further), further as usize + 1);
    }

    /// For one that nearly always fits a byte.
    #[inline(always)]
    pub fn small_number(&mut self, number: u64) {
        self.put(&[number.min(NOT_SMALL.into()) as u8]);
        if number >= NOT_SMALL.into() {
            self.number(number);
        }
    }

    pub fn bytes(&mut self, bytes: &[u8]) {
        self.small_number(bytes.len() as u64);
        self.put(bytes);
    }
}

pub(super) struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    #[inline(always)]
    pub fn take(&mut self, count: usize) -> &'a [u8] {
        let (taken, rest) = self.0.split_at(count);
        self.0 = rest;
        taken
    }

    #[inline(always)]
    pub fn byte(&mut self) -> u8 {
        self.take(1)[0]
    }

    /// From one to eight bytes, as the low bytes of a word.
    #[inline(always)]
    pub fn word(&mut self, length: usize) -> u64 {
        let word = match self.0.first_chunk() {
            Some(&bytes) => u64::from_le_bytes(bytes),
            None => self.0.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)),
        };
        self.take(length);
        word & u64::MAX.wrapping_shr(64u32.wrapping_sub((length as u32).wrapping_mul(8)))
    }

    #[inline(always)]
    pub fn number(&mut self) -> u64 {
        match self.0[0] & WHOLE_WORD {
            WHOLE_WORD => {
                self.byte();
                self.word(8)
            }
            further => self.word(usize::from(further) + 1) >> 3,
        }
    }

    #[inline(always)]
    pub fn small_number(&mut self) -> u64 {
        match self.byte() {
            NOT_SMALL => self.number(),
            small => small.into(),
        }
    }

    pub fn str(&mut self) -> &'a str {
        let length = self.small_number() as usize;
        std::str::from_utf8(self.take(length)).unwrap_or_default()
    }
}

/// A text whose closing digits, up to sixteen, are held as a number. That halves most ids and account
/// numbers, and puts `r9` before `r10`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Text<'a> {
    stem: &'a [u8],
    number: u64,
    digits: u8,
}

impl<'a> Text<'a> {
    #[inline(always)]
    pub fn new(text: &'a str) -> Text<'a> {
        let text = text.as_bytes();
        let (mut digits, mut number) = closing_digits(text);
        if digits == 8 {
            let (more, high) = closing_digits(&text[..text.len() - digits]);
            (digits, number) = (digits + more, high * 100_000_000 + number);
        }
        Text { stem: &text[..text.len() - digits], number, digits: digits as u8 }
    }

    pub fn is_empty(&self) -> bool {
        self.stem.is_empty() && self.digits == 0
    }

    pub(super) fn stem_length(&self) -> usize {
        self.stem.len()
    }

    #[inline(always)]
    pub(super) fn pack(&self, pen: &mut Pen) {
        pen.small_number((self.stem.len() as u64) << 5 | u64::from(self.digits));
        match *self.stem {
            [] => {}
            [letter] => pen.put(&[letter]),
            _ => pen.put(self.stem),
        }
        pen.number(self.number);
    }

    #[inline(always)]
    pub(super) fn unpack(reader: &mut Reader<'a>) -> Text<'a> {
        let sizes = reader.small_number();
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
