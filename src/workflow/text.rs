//! Reads users' files as text, whatever saved them, and keeps that text from acting on a terminal.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

pub const LARGEST_FILE: usize = 512 * 1024;

pub fn read(path: &Path) -> io::Result<String> {
    read_at_most(path, LARGEST_FILE)
}

pub fn read_at_most(path: &Path, limit: usize) -> io::Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > limit {
        return Err(io::Error::new(io::ErrorKind::InvalidData, format!("the file is larger than {} kB", limit / 1024)));
    }
    Ok(decode(&bytes))
}

/// UTF-8, UTF-16 or a legacy code page, with any line ending, as text with `\n`.
pub fn decode(bytes: &[u8]) -> String {
    let encoding = match (Encoding::for_bom(bytes), bytes) {
        (Some((marked, _)), _) => marked,
        (_, [1..=255, 0, ..]) => UTF_16LE,
        (_, [0, 1..=255, ..]) => UTF_16BE,
        _ if is_utf8(bytes) => encoding_rs::UTF_8,
        _ => code_page(bytes),
    };
    encoding.decode(bytes).0.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

/// A stray byte does not turn a UTF-8 file into a code page.
fn is_utf8(bytes: &[u8]) -> bool {
    let counts = bytes
        .utf8_chunks()
        .map(|chunk| (chunk.valid().chars().filter(|letter| !letter.is_ascii()).count(), chunk.invalid().len()));
    let (sound, stray) = counts.fold((0, 0), |sum, count| (sum.0 + count.0, sum.1 + count.1));
    sound >= stray
}

/// A detector needs more evidence than a unit or a short label gives, so the two usual pages are told apart
/// by shape: Cyrillic letters come in runs, while a degree sign or an accent stands alone.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let letters = bytes.iter().filter(|byte| **byte >= 0xc0).count();
    let pairs = bytes.windows(2).filter(|pair| pair.iter().all(|byte| *byte >= 0xc0)).count();
    if letters < 100 {
        return if pairs * 3 > letters { WINDOWS_1251 } else { WINDOWS_1252 };
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

/// Replaces whatever would steer a terminal or reorder its text with a visible mark. Line breaks stay.
pub fn harmless(text: &str) -> String {
    let show = |letter: char| match letter {
        '\n' => letter,
        '\t' => ' ',
        '\u{1b}' => '␛',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}' => '\u{fffd}',
        _ if letter.is_control() => '\u{fffd}',
        _ => letter,
    };
    text.chars().map(show).collect()
}
