//! From bytes to text and commands. The grammar is that of ECMA-48.

use super::command::Command;
use super::decoder::Decoder;

const BELL: char = '\x07';
const BACKSPACE: char = '\x08';
const CANCEL: char = '\x18';
const SUBSTITUTE: char = '\x1A';
const ESCAPE: char = '\x1B';
const STRING_TERMINATOR: char = '\u{9C}';

#[derive(Clone, Copy, Debug)]
pub enum Event {
    /// A character for `print`, which may be a line break.
    Text(char),
    Command(Command),
}

#[derive(Clone, Copy, Debug)]
enum State {
    Text,
    Escape,
    /// An escape sequence that goes on, such as `ESC ( B`.
    LongEscape,
    /// After `ESC [`. No command has more than two numbers, and no panel needs one above 255.
    Control {
        numbers: [u8; 2],
        index: u8,
    },
    /// A private or malformed control sequence.
    UnknownControl,
    /// A window title or the like, of which nothing is kept.
    String,
}

#[derive(Clone, Copy, Debug)]
pub struct Parser {
    decoder: Decoder,
    state: State,
}

impl Parser {
    pub const NEW: Self = Self { decoder: Decoder::NEW, state: State::Text };

    /// The next event, or `None` once `bytes` are used up. It may take none of them.
    pub fn next(&mut self, bytes: &mut &[u8]) -> Option<Event> {
        loop {
            let event;
            (self.state, event) = self.state.after(self.decoder.next(bytes)?);
            if event.is_some() {
                return event;
            }
        }
    }
}

impl State {
    fn after(self, c: char) -> (Self, Option<Event>) {
        let ending_in = |command: Option<Command>| (Self::Text, command.map(Event::Command));
        match (self, c) {
            (_, ESCAPE) => (Self::Escape, None),
            (_, CANCEL | SUBSTITUTE) | (Self::String, BELL | STRING_TERMINATOR) => ending_in(None),
            (Self::String, _) => (self, None),
            // These act even in the middle of a sequence.
            (_, '\t' | '\n' | '\r') => (self, Some(Event::Text(c))),
            (_, BACKSPACE) => (self, Some(Event::Command(Command::BACKSPACE))),
            (_, ..' ' | '\x7F'..='\u{9F}') => (self, None),
            (Self::Text, _) | (_, '\u{A0}'..) => (Self::Text, Some(Event::Text(c))),

            (Self::Escape, '[') => (Self::Control { numbers: [0; 2], index: 0 }, None),
            (Self::Escape, ']' | 'P' | 'X' | '^' | '_') => (Self::String, None),
            (Self::Escape, 'c') => ending_in(Some(Command::RESET)),
            (Self::Escape | Self::LongEscape, ' '..='/') => (Self::LongEscape, None),
            (Self::Escape | Self::LongEscape, _) | (Self::UnknownControl, '@'..) => ending_in(None),

            (Self::Control { mut numbers, index }, '0'..='9') => {
                if let Some(number) = numbers.get_mut(usize::from(index)) {
                    *number = number.saturating_mul(10).saturating_add(c as u8 - b'0');
                }
                (Self::Control { numbers, index }, None)
            }
            (Self::Control { numbers, index }, ';') => {
                (Self::Control { numbers, index: index.saturating_add(1) }, None)
            }
            (Self::Control { numbers, .. }, '@'..) => ending_in(Command::new(c, numbers)),
            (Self::Control { .. } | Self::UnknownControl, _) => (Self::UnknownControl, None),
        }
    }
}
