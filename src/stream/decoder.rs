//! From bytes to characters: UTF-8 where they are valid, and Windows-1252 where they are not.

use crate::text::flash::flash;
use crate::text::units::{units, unpack};

/// The bytes 80h to 9Fh, where Windows-1252 differs from Latin-1. Five of them stay controls.
const WINDOWS_1252: &[u16] = units!("€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decoded {
    Utf8(char),
    /// A byte that is not part of valid UTF-8.
    Stray(u8),
}

impl Decoded {
    pub fn char(self) -> char {
        match self {
            Self::Utf8(c) => c,
            Self::Stray(byte) => byte
                .checked_sub(0x80)
                .and_then(|index| flash!(u16, WINDOWS_1252).get(index.into()))
                .and_then(unpack)
                .unwrap_or(byte.into()),
        }
    }
}

/// Holds the first bytes of a character until the rest come, perhaps in another chunk.
#[derive(Clone, Copy, Debug)]
pub struct Decoder {
    held: [u8; 4],
    length: u8,
}

impl Decoder {
    pub const NEW: Self = Self { held: [0; 4], length: 0 };

    /// The next character, or `None` once `bytes` are used up. What it uses is taken off `bytes`.
    /// That may be nothing, if a byte that it held turns out to be a stray.
    pub fn next(&mut self, bytes: &mut &[u8]) -> Option<Decoded> {
        loop {
            let (&byte, rest) = bytes.split_first()?;
            let length = usize::from(self.length);
            *self.held.get_mut(length)? = byte;
            match Start::of(self.held.get(..=length)?) {
                Start::Unfinished => (self.length, *bytes) = (self.length + 1, rest),
                Start::ByteOrderMark => (self.length, *bytes) = (0, rest),
                Start::Whole(c) => {
                    (self.length, *bytes) = (0, rest);
                    return Some(Decoded::Utf8(c));
                }
                Start::Invalid if length == 0 => {
                    *bytes = rest;
                    return Some(Decoded::Stray(byte));
                }
                // The first held byte is a stray. The new byte stays in `bytes`, since it may go
                // with those that are still held.
                Start::Invalid => {
                    let [first, second, third, _] = self.held;
                    *self = Self { held: [second, third, 0, 0], length: self.length - 1 };
                    return Some(Decoded::Stray(first));
                }
            }
        }
    }
}

/// What the first few bytes of a character come to.
enum Start {
    Whole(char),
    Unfinished,
    /// That of UTF-16, in either order. It is dropped, and does not change the encoding: nothing
    /// would change that back, and noise on a line often has these two bytes.
    ByteOrderMark,
    Invalid,
}

impl Start {
    fn of(bytes: &[u8]) -> Self {
        match (bytes, str::from_utf8(bytes)) {
            ([0xFF, 0xFE] | [0xFE, 0xFF], _) => Self::ByteOrderMark,
            ([0xFF | 0xFE], _) => Self::Unfinished,
            (_, Ok(text)) => text.chars().next().map_or(Self::Unfinished, Self::Whole),
            (_, Err(error)) if error.error_len().is_none() => Self::Unfinished,
            (_, Err(_)) => Self::Invalid,
        }
    }
}
