//! From bytes to text and commands. The grammar is that of ECMA-48.

use super::charsets::{Charset, Charsets, Register};
use super::command::{Command, Numbers};
use super::decoder::{Decoded, Decoder};

const BELL: char = '\x07';
const BACKSPACE: char = '\x08';
const FORM_FEED: char = '\x0C';
const SHIFT_OUT: char = '\x0E';
const SHIFT_IN: char = '\x0F';
const CANCEL: char = '\x18';
const SUBSTITUTE: char = '\x1A';
const ESCAPE: char = '\x1B';
const STRING_TERMINATOR: u8 = 0x9C;

/// The most characters that an ESC hides. Noise may open a sequence that nothing closes.
const LONGEST_SEQUENCE: u16 = 1024;
/// The digits after Linux's `ESC ] P`, which has no terminator.
const PALETTE_DIGITS: u16 = 7;

#[derive(Clone, Copy, Debug)]
pub enum Event {
    /// A character for `print`, which may be a line break or a tab.
    Text(char),
    Command(Command),
}

#[derive(Clone, Copy, Debug)]
enum State {
    Text,
    Escape,
    /// After `ESC (` or `ESC )`, whose next character names a character set for this register.
    Designation(Register),
    /// Any other escape sequence that goes on, such as `ESC # 8`.
    UnknownEscape,
    /// After `ESC [`.
    ControlStart,
    Control(Control),
    /// A control sequence that is malformed, or of a form that no command has.
    UnknownControl,
    /// After `ESC ]`.
    StringStart,
    /// A window title or the like, of which nothing is kept.
    String,
}

/// A control sequence, up to its final letter.
#[derive(Clone, Copy, Debug)]
struct Control {
    /// It began with `?`.
    is_private: bool,
    numbers: Numbers,
    /// Which number the next digit belongs to.
    index: u8,
}

impl Control {
    const NEW: Self = Self { is_private: false, numbers: [0; 4], index: 0 };
}

#[derive(Clone, Copy, Debug)]
pub struct Parser {
    decoder: Decoder,
    state: State,
    /// How many more characters the present sequence may have. Once it has had them all, what
    /// follows is text again.
    room: u16,
    charsets: Charsets,
    saved_charsets: Charsets,
    /// The latest printable character, which `ESC [ n b` repeats.
    latest: Option<char>,
    /// The times that it has yet to be repeated.
    repeats: u8,
}

impl Parser {
    pub const NEW: Self = Self {
        decoder: Decoder::NEW,
        state: State::Text,
        room: 0,
        charsets: Charsets::NEW,
        saved_charsets: Charsets::NEW,
        latest: None,
        repeats: 0,
    };

    /// The next event, or `None` once `bytes` are used up. What it uses is taken off `bytes`, which
    /// may be nothing.
    pub fn next(&mut self, bytes: &mut &[u8]) -> Option<Event> {
        loop {
            let before = (self.decoder, *bytes);
            let decoded = self.decoder.next(bytes)?;
            let event = if self.repeats == 0 { self.take(decoded) } else { self.repeat() };
            // The `b` of `ESC [ n b` is put back until the last repeat. Otherwise a write could
            // report all its bytes as taken while there is still text to show.
            if self.repeats != 0 {
                (self.decoder, *bytes) = before;
            }
            if event.is_some() {
                return event;
            }
        }
    }

    fn repeat(&mut self) -> Option<Event> {
        self.repeats -= 1;
        self.latest.map(Event::Text)
    }

    fn take(&mut self, decoded: Decoded) -> Option<Event> {
        match self.room.checked_sub(1) {
            Some(room) => self.room = room,
            None => self.state = State::Text,
        }
        let in_string = matches!(self.state, State::StringStart | State::String);
        match decoded.char() {
            ESCAPE => (self.state, self.room) = (State::Escape, LONGEST_SEQUENCE),
            CANCEL | SUBSTITUTE => self.state = State::Text,
            // These end whatever noise has opened, so that the next line shows.
            c @ ('\n' | '\r') => {
                self.state = State::Text;
                return Some(Event::Text(c));
            }
            FORM_FEED => return self.finish(Some(Command::Reset)),
            _ if in_string => self.take_in_string(decoded),
            // These act even in the middle of a sequence.
            '\t' => return Some(Event::Text('\t')),
            BACKSPACE => return Some(Event::Command(Command::BACKSPACE)),
            SHIFT_IN => self.charsets.shift_to(Register::G0),
            SHIFT_OUT => self.charsets.shift_to(Register::G1),
            c if c.is_control() => {}
            c => return self.take_printable(c),
        }
        None
    }

    fn take_in_string(&mut self, decoded: Decoded) {
        let is_terminator = decoded == Decoded::Stray(STRING_TERMINATOR)
            || decoded == Decoded::Utf8(STRING_TERMINATOR.into())
            || decoded == Decoded::Utf8(BELL);
        self.state = match (self.state, decoded.char()) {
            _ if is_terminator => State::Text,
            // Linux resets and sets its palette by strings of a fixed length.
            (State::StringStart, 'R') => State::Text,
            (State::StringStart, 'P') => {
                self.room = PALETTE_DIGITS;
                State::String
            }
            _ => State::String,
        };
    }

    fn take_printable(&mut self, c: char) -> Option<Event> {
        self.state = match (self.state, c) {
            // No sequence has a character beyond ASCII.
            (State::Text, _) | (_, '\u{80}'..) => {
                (self.state, self.latest) = (State::Text, Some(self.charsets.translate(c)));
                return self.latest.map(Event::Text);
            }
            (State::Escape, '[') => State::ControlStart,
            (State::Escape, ']') => State::StringStart,
            (State::Escape, 'P' | 'X' | '^' | '_') => State::String,
            (State::Escape, '(') => State::Designation(Register::G0),
            (State::Escape, ')') => State::Designation(Register::G1),
            // ECMA-48's intermediate bytes, after which the sequence goes on. In a control
            // sequence, the final byte is any from `@` up.
            (State::Escape | State::Designation(_) | State::UnknownEscape, ' '..='/') => {
                State::UnknownEscape
            }
            (State::Escape, _) => return self.finish(Command::escape(c)),
            (State::Designation(register), _) => {
                let set = if c == '0' { Charset::LineDrawing } else { Charset::Ascii };
                self.charsets.designate(register, set);
                State::Text
            }
            (State::UnknownEscape, _) | (State::UnknownControl, '@'..) => State::Text,
            (State::ControlStart, '?') => {
                State::Control(Control { is_private: true, ..Control::NEW })
            }
            (State::ControlStart, _) => return self.take_in_control(Control::NEW, c),
            (State::Control(control), _) => return self.take_in_control(control, c),
            (State::UnknownControl | State::StringStart | State::String, _) => self.state,
        };
        None
    }

    fn take_in_control(&mut self, mut control: Control, c: char) -> Option<Event> {
        self.state = match c {
            '0'..='9' => {
                if let Some(number) = control.numbers.get_mut(usize::from(control.index)) {
                    *number = number.saturating_mul(10).saturating_add(c as u8 - b'0');
                }
                State::Control(control)
            }
            ';' => State::Control(Control { index: control.index.saturating_add(1), ..control }),
            '@'.. if control.is_private => {
                return self.finish(Command::private(control.numbers, c));
            }
            'b' => {
                let [count, ..] = control.numbers;
                self.repeats = count.max(1);
                State::Text
            }
            '@'.. => return self.finish(Command::control(control.numbers, c)),
            _ => State::UnknownControl,
        };
        None
    }

    /// Ends a sequence, and does the part of its command that concerns the character sets.
    fn finish(&mut self, command: Option<Command>) -> Option<Event> {
        self.state = State::Text;
        match command? {
            Command::SaveCursor => self.saved_charsets = self.charsets,
            Command::RestoreCursor => self.charsets = self.saved_charsets,
            Command::Reset => *self = Self { decoder: self.decoder, ..Self::NEW },
            _ => {}
        }
        command.map(Event::Command)
    }
}
