//! Short texts read eight bytes at a time. A large export has several of them in every row.

const ONES: u64 = u64::from_le_bytes([1; 8]);
const HIGH_BITS: u64 = ONES << 7;
const ZERO_DIGITS: u64 = ONES * b'0' as u64;

/// The high bit of each byte that is at least `least`, which is from 1 to 128.
#[inline(always)]
fn at_least(word: u64, least: u8) -> u64 {
    ((word & !HIGH_BITS).wrapping_add(ONES.wrapping_mul(u64::from(0x80 - least))) | word) & HIGH_BITS
}

/// Up to eight last bytes, as the high bytes of a word.
#[inline(always)]
fn last_word(bytes: &[u8]) -> u64 {
    if let Some(&last) = bytes.last_chunk() {
        return u64::from_le_bytes(last);
    }
    let length = bytes.len() as u32;
    let low = match (bytes.first_chunk().zip(bytes.last_chunk()), bytes) {
        (Some((&first, &last)), _) => {
            u64::from(u32::from_le_bytes(first)) | u64::from(u32::from_le_bytes(last)) << (8 * (length - 4))
        }
        (None, []) => return 0,
        (None, _) => {
            let (middle, last) = (bytes.len() / 2, bytes.len() - 1);
            u64::from(bytes[0])
                | u64::from(bytes[middle]) << (8 * middle)
                | u64::from(bytes[last]) << (8 * last)
        }
    };
    low << (64 - 8 * length)
}

/// How many digits the text ends in, eight at most, and the number that they make.
#[inline(always)]
pub fn closing_digits(bytes: &[u8]) -> (usize, u64) {
    let values = last_word(bytes) ^ ZERO_DIGITS;
    // Without newer instructions, trailing zeros are much quicker to count than leading ones.
    let count = at_least(values, 10).swap_bytes().trailing_zeros() / 8;
    let values = values & !u64::MAX.unbounded_shr(8 * count);
    // Neighbours are joined into numbers of two, four and then eight digits.
    let twos = (values.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    (count as usize, fours.wrapping_mul(10_000 << 32 | 1) >> 32)
}

/// Whether no byte gets a high bit from `flaws`.
#[inline(always)]
fn has_no(bytes: &[u8], flaws: impl Fn(u64) -> u64) -> bool {
    let padding = u64::MAX.unbounded_shr(8 * bytes.len().min(8) as u32);
    let whole_words = bytes.as_chunks().0.iter().map(|&word| flaws(u64::from_le_bytes(word)));
    whole_words.fold(flaws(last_word(bytes)) & !padding, |all, more| all | more) == 0
}

#[inline(always)]
pub fn is_digits(bytes: &[u8]) -> bool {
    has_no(bytes, |word| at_least(word ^ ZERO_DIGITS, 10))
}

/// Whether it is ASCII from `0` on, and so has no space, quote, sign or decimal mark.
#[inline(always)]
pub fn is_unpunctuated(bytes: &[u8]) -> bool {
    has_no(bytes, |word| (!at_least(word, b'0') | word) & HIGH_BITS)
}

/// The three numbers of `16-03-02` or `10:00:59`.
#[inline(always)]
pub fn three_pairs(bytes: [u8; 8], separator: u8) -> Option<[u32; 3]> {
    const SEPARATORS: u64 = 0xff << 16 | 0xff << 40;
    let template = ZERO_DIGITS & !SEPARATORS | ONES.wrapping_mul(separator.into()) & SEPARATORS;
    let values = u64::from_le_bytes(bytes) ^ template;
    let pairs = values.wrapping_mul(10).wrapping_add(values >> 8).to_le_bytes();
    (at_least(values, 10) | values & SEPARATORS == 0).then(|| [pairs[0], pairs[3], pairs[6]].map(u32::from))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_byte_in_any_place_reads_as_it_does_one_at_a_time() {
        let digits = b"90817263544536271809";
        for (length, place) in (1..=digits.len()).flat_map(|length| (0..length).map(move |at| (length, at))) {
            for byte in u8::MIN..=u8::MAX {
                let mut text = digits[..length].to_vec();
                text[place] = byte;
                let count = text.iter().rev().take(8).take_while(|byte| byte.is_ascii_digit()).count();
                let number = text[length - count..].iter().fold(0, |sum, it| sum * 10 + u64::from(it - b'0'));
                assert_eq!(closing_digits(&text), (count, number), "{text:?}");
                assert_eq!(is_digits(&text), byte.is_ascii_digit(), "{text:?}");
                assert_eq!(is_unpunctuated(&text), (b'0'..0x80).contains(&byte), "{text:?}");
            }
        }
        assert!(closing_digits(b"") == (0, 0) && is_digits(b"") && is_unpunctuated(b""));
    }

    #[test]
    fn three_pairs_need_their_digits_and_their_separators() {
        assert_eq!(three_pairs(*b"99:07:50", b':'), Some([99, 7, 50]));
        for (place, byte) in (0..8).flat_map(|place| (u8::MIN..=u8::MAX).map(move |byte| (place, byte))) {
            let mut text = *b"16-03-02";
            text[place] = byte;
            let fits = if place % 3 == 2 { byte == b'-' } else { byte.is_ascii_digit() };
            assert_eq!(three_pairs(text, b'-').is_some(), fits, "{text:?}");
        }
    }
}
