//! Bytes → text: UTF-8, UTF-16 with or without a byte-order mark, and Windows-1250.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250};
use flate2::read::MultiGzDecoder;

use crate::domain::InputError;

/// The most that is read into memory as one document, after unpacking.
pub const LARGEST_DOCUMENT: u64 = 512 << 20;

/// Reads a whole file, gzipped or not.
pub fn read_text(path: &Path) -> Result<String, InputError> {
    let name = path.display().to_string();
    let unreadable = |error| InputError::in_file(&name, format!("cannot be read: {error}"));
    let file = File::open(path).map_err(unreadable)?;
    if file.metadata().map_err(unreadable)?.len() > LARGEST_DOCUMENT {
        return Err(too_large(&name));
    }
    decode_stream(&name, file)
}

/// Reads a stream to its end, gzipped or not.
pub fn decode_stream(name: &str, stream: impl Read) -> Result<String, InputError> {
    decode_bytes(name, &read_bounded(name, stream)?)
}

pub fn decode_bytes(name: &str, bytes: &[u8]) -> Result<String, InputError> {
    if bytes.starts_with(&[0x1f, 0x8b]) {
        return decode_plain(name, &read_bounded(name, MultiGzDecoder::new(bytes))?);
    }
    decode_plain(name, bytes)
}

pub fn read_bounded(name: &str, stream: impl Read) -> Result<Vec<u8>, InputError> {
    let mut bytes = Vec::new();
    match stream.take(LARGEST_DOCUMENT + 1).read_to_end(&mut bytes) {
        Ok(length) if length as u64 > LARGEST_DOCUMENT => Err(too_large(name)),
        Ok(_) => Ok(bytes),
        Err(error) => Err(InputError::in_file(name, format!("cannot be read: {error}"))),
    }
}

fn too_large(name: &str) -> InputError {
    InputError::in_file(name, format!("is larger than the limit of {} MB", LARGEST_DOCUMENT >> 20))
}

fn decode_plain(name: &str, bytes: &[u8]) -> Result<String, InputError> {
    let text = match utf16_encoding(bytes) {
        Some(encoding) => encoding
            .decode_without_bom_handling_and_without_replacement(bytes)
            .ok_or_else(|| InputError::in_file(name, "is damaged UTF-16 text"))?,
        None => utf8_or(bytes, WINDOWS_1250),
    };
    // DOS tools end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') {
        return Err(InputError::in_file(name, "is not a text file in UTF-8, UTF-16 or Windows-1250"));
    }
    Ok(if text.contains('\n') { text.to_owned() } else { text.replace('\r', "\n") })
}

/// UTF-8 as it is, and other text by the code page. A stray byte does not spoil the UTF-8 around it.
pub fn utf8_or<'a>(bytes: &'a [u8], code_page: &'static Encoding) -> Cow<'a, str> {
    if let Some(text) = UTF_8.decode_without_bom_handling_and_without_replacement(bytes) {
        return text;
    }
    let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
    let by_page = |bytes| code_page.decode_without_bom_handling(bytes).0;
    let (letters, strays) = bytes.utf8_chunks().fold((0, 0), |(letters, strays), piece| {
        (letters + piece.valid().bytes().filter(|&byte| byte >= 0xc0).count(), strays + piece.invalid().len())
    });
    if letters < strays {
        return by_page(bytes);
    }
    bytes
        .utf8_chunks()
        .flat_map(|piece| [piece.valid().into(), by_page(piece.invalid())])
        .collect::<String>()
        .into()
}

/// Which UTF-16 a file that starts with these bytes is in, by its mark or by where its zeros lie.
pub fn utf16_encoding(start: &[u8]) -> Option<&'static Encoding> {
    let pairs = start[..start.len().min(512)].chunks_exact(2);
    let mostly_zero_at = |side: usize| {
        2 * pairs.clone().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() > pairs.len()
    };
    match start {
        [0xff, 0xfe, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] => Some(UTF_16BE),
        _ if mostly_zero_at(1) => Some(UTF_16LE),
        _ if mostly_zero_at(0) => Some(UTF_16BE),
        _ => None,
    }
}
