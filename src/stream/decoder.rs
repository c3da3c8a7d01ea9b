//! From bytes to characters: UTF-8 where they are valid, and Latin-1 where they are not.

/// The start of a character that is not complete yet.
#[derive(Clone, Copy, Debug)]
pub struct Decoder {
    held: [u8; 4],
    length: u8,
}

impl Decoder {
    pub const NEW: Self = Self { held: [0; 4], length: 0 };

    /// The next character, or `None` once `bytes` are used up. It may take none of them.
    pub fn next(&mut self, bytes: &mut &[u8]) -> Option<char> {
        loop {
            let (&byte, rest) = bytes.split_first()?;
            let length = usize::from(self.length);
            *self.held.get_mut(length)? = byte;
            match str::from_utf8(self.held.get(..=length)?) {
                Ok(text) => {
                    (self.length, *bytes) = (0, rest);
                    return text.chars().next();
                }
                Err(error) if error.error_len().is_none() => {
                    (self.length, *bytes) = (self.length + 1, rest);
                }
                Err(_) => {
                    let [first, second, third, _] = self.held;
                    self.held = [second, third, 0, 0];
                    match self.length.checked_sub(1) {
                        Some(fewer) => self.length = fewer,
                        None => *bytes = rest,
                    }
                    return Some(first.into());
                }
            }
        }
    }
}
