//! An account that is a phone number is one account however each file writes it.

use std::collections::BTreeSet;

use crate::document::swar::is_digits;
use crate::domain::Day;
use crate::results::Shard;
use crate::spec::Market;

/// Longer than any phone number with its punctuation.
pub const LONGEST_SPELLING: usize = 32;
/// Every form of a number ends in at least this many of the same digits.
const COMMON_DIGITS: usize = 7;

/// What an account is filed under: its international digits, built in `buffer`, or else its own text.
#[inline(always)]
pub fn key_of<'a>(market: &Market, account: &'a str, buffer: &'a mut String) -> &'a str {
    let (code, bytes) = (&market.numbers.country_code, account.as_bytes());
    let may_be_number = bytes.first().is_some_and(|&first| first <= b'9');
    let is_international = || bytes.iter().take(code.len()).eq(code.as_bytes()) && is_digits(bytes);
    if may_be_number && !is_international() && write_number(market, account, buffer) {
        buffer
    } else {
        account
    }
}

fn is_of_a_number(c: char) -> bool {
    c.is_ascii_digit() || matches!(c, '+' | ' ' | '-' | '/' | '(' | ')')
}

/// False unless it is a subscriber's number in this market.
fn write_number(market: &Market, account: &str, number: &mut String) -> bool {
    let (code, longest) = (&market.numbers.country_code, usize::from(market.numbers.longest_national));
    if account.len() > LONGEST_SPELLING || !account.chars().all(is_of_a_number) {
        return false;
    }
    number.clear();
    number.extend(account.chars().filter(char::is_ascii_digit));
    let abroad = number.strip_prefix("00").unwrap_or(number);
    let national = abroad.strip_prefix(code).filter(|_| abroad.len() > longest).unwrap_or(number);
    let digits = national.strip_prefix('0').unwrap_or(national).len();
    number.replace_range(..number.len() - digits, code);
    (longest - 1..=longest).contains(&digits)
        && market.numbers.classify(account, Day::LATEST).is_ok_and(|dialled| dialled.to.is_national())
}

/// By the CRC-32 of the account, or of the last digits of what may be a phone number. Spark and SQL
/// engines can compute that too.
/// Notes the part that owns an account, if it is another.
#[inline(always)]
pub fn is_left(shard: Option<Shard>, account: &str, left_to: &mut BTreeSet<u64>) -> bool {
    let Some(shard) = shard else { return false };
    let owner = shard.owner_of(checksum(account).into());
    if owner != shard.index {
        left_to.insert(owner);
    }
    owner != shard.index
}

fn checksum(account: &str) -> u32 {
    let mut last = [0; COMMON_DIGITS];
    let digits = account.bytes().rev().filter(u8::is_ascii_digit);
    let count = last.iter_mut().rev().zip(digits).map(|(place, digit)| *place = digit).count();
    let is_number = count == COMMON_DIGITS && account.chars().all(is_of_a_number);
    let mut crc = flate2::Crc::new();
    crc.update(if is_number { &last } else { account.as_bytes() });
    crc.sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::Catalog;

    #[test]
    fn only_the_forms_of_one_number_share_a_key_and_they_share_a_shard() {
        let catalog = Catalog::embedded();
        let market = catalog.markets().find(|market| market.id == "hr").unwrap();
        let key = |account| key_of(market, account, &mut String::new()).to_owned();
        for form in ["385981234567", "+385 (0)98 123 4567", "00385981234567", "098/123-4567", "981234567"] {
            assert_eq!(
                (key(form), checksum(form)),
                ("385981234567".to_owned(), checksum("1234567")),
                "{form}"
            );
        }
        for other in
            ["007", "0", "", "+", "00", "A981234567", "0098123456", "+38798123456", "060123456", "98-12345"]
        {
            assert_eq!(key(other), other);
        }
        assert_ne!(checksum("A1234567"), checksum("1234567"));
    }
}
