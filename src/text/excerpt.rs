//! Formatted text, a buffer at a time.
//!
//! `core::fmt` hands over text in pieces that are cut anywhere. They are collected here, so that they
//! go out in few writes, and so that no part ends between a letter and its accent.

use core::fmt::{self, Write};
use core::marker::PhantomData;

use heapless::String;

use super::{Encoder, Rom};

/// A 20x4 frame with its newlines and a few symbols.
const CAPACITY: usize = 96;

/// Divides a full buffer into what can be printed, and the letter that `next` may belong to.
fn divide<R: Rom>(text: &str, next: char) -> (&str, &str) {
    let takes_no_cell = |c| Encoder::<R>::clean(c).is_none();
    let mut before = text.chars();
    if takes_no_cell(next) {
        while before.next_back().is_some_and(takes_no_cell) {}
    }
    match before.as_str().len() {
        0 => (text, ""),
        length => text.split_at_checked(length).unwrap_or((text, "")),
    }
}

/// Formats `whole` once, and hands it to `print` in one or more parts, up to the first that fails.
///
/// If a value's own formatting fails, what came before that is still printed.
pub fn format_in_parts<R: Rom, E: From<fmt::Error>>(
    whole: fmt::Arguments<'_>,
    print: impl FnMut(&str) -> Result<(), E>,
) -> Result<(), E> {
    let mut buffer = Buffer { text: String::new(), rom: PhantomData::<R>, print, outcome: Ok(()) };
    let formatted = buffer.write_fmt(whole);
    buffer.outcome?;
    (buffer.print)(&buffer.text)?;
    Ok(formatted?)
}

struct Buffer<R, F, E> {
    text: String<CAPACITY>,
    rom: PhantomData<R>,
    print: F,
    /// Kept here, since a value's formatting may swallow the error.
    outcome: Result<(), E>,
}

impl<R: Rom, F: FnMut(&str) -> Result<(), E>, E> Write for Buffer<R, F, E> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars() {
            while self.outcome.is_ok() && self.text.push(c).is_err() {
                let (ready, letter) = divide::<R>(&self.text, c);
                self.outcome = (self.print)(ready);
                self.text = letter.try_into().unwrap_or_default();
            }
        }
        if self.outcome.is_ok() { Ok(()) } else { Err(fmt::Error) }
    }
}

/// One part of a text that is formatted anew for each, for code that cannot pause in `core::fmt`.
#[derive(Default)]
pub struct Excerpt {
    text: String<CAPACITY>,
    /// The characters in this excerpt and all before it.
    taken: usize,
    /// The characters that the present round of formatting has produced.
    seen: usize,
    /// The character that did not fit.
    next: Option<char>,
}

impl Excerpt {
    /// Moves on to the next part of `whole`.
    pub fn advance<R: Rom>(&mut self, whole: fmt::Arguments<'_>) -> fmt::Result {
        self.text.clear();
        (self.seen, self.next) = (0, None);
        self.write_fmt(whole)?;
        if let Some(next) = self.next {
            let length = divide::<R>(&self.text, next).0.len();
            while self.text.len() > length {
                self.text.pop();
                self.taken -= 1;
            }
        }
        Ok(())
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn is_last(&self) -> bool {
        self.next.is_none()
    }
}

impl Write for Excerpt {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars() {
            self.seen += 1;
            if self.seen > self.taken && self.next.is_none() {
                match self.text.push(c) {
                    Ok(()) => self.taken += 1,
                    Err(_) => self.next = Some(c),
                }
            }
        }
        Ok(())
    }
}
