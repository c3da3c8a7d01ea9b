//! Drawing and rendering, with no driver and no display.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a test may panic")]

use crate::CursorStyle;
use crate::screen::frame::VisibleCursor;
use crate::screen::image::Image;
use crate::screen::{GlassState, Screen, Span};
use crate::text::font::{self, Dots};
use crate::text::rom::{A02, F00};
use crate::text::{Codes, Encoder, Rom, SlotSet, Slots};

type Row = Screen<6, 1>;

fn with_slots<R: Rom>(rom: R, count: u8) -> Encoder<R> {
    Encoder { rom, slots: Slots::short(count), own_slots: SlotSet::EMPTY, stand_in: b'?' }
}

fn drawn(text: &str) -> Row {
    let mut screen = Row::new().with_fonts(font::ALL);
    screen.print(text);
    screen.move_onto(GlassState::Cleared);
    screen
}

/// Renders the frame, and takes the image as sent.
fn image(screen: &mut Row, encoder: &Encoder<impl Rom>) -> Image<6, 1> {
    screen.begin_frame(encoder);
    let mut bytes = Codes::new();
    while let Some(place) = screen.next_write(0, &mut bytes) {
        screen.write_ended(place, &bytes);
    }
    screen.sending.image.clone()
}

fn dots(c: char) -> Option<Dots> {
    let glyph = font::ALL.iter().copied().flatten().find(|glyph| glyph.character() == c);
    glyph.map(|glyph| Dots::new(glyph.rows()))
}

#[test]
fn frames_that_were_drawn_differently_are_equal_if_they_hold_the_same() {
    let mut other = drawn("xy\rz\u{307}");
    other.clear_span(Span::new(1, 0, 1)).unwrap();
    assert_eq!(other.frame, drawn("ż").frame);
    other.define_glyph(0, &[1]).unwrap();
    assert_ne!(other.frame, drawn("ż").frame);
}

#[test]
fn a_frame_that_has_shown_the_cursor_hides_it_when_it_is_cleared_or_copied_over() {
    let (mut cleared, mut copied, mut untouched) = (drawn(""), drawn(""), drawn(""));
    cleared.show_cursor(1, 0, CursorStyle::Blink).unwrap();
    copied.copy_from(&cleared);
    assert_eq!(copied.frame, cleared.frame);
    untouched.clear();
    copied.copy_from(&untouched);
    cleared.clear();
    let cursors = [cleared, copied, untouched].map(|screen| screen.frame.cursor);
    assert_eq!(
        cursors,
        [VisibleCursor::Hidden, VisibleCursor::Hidden, VisibleCursor::LeftToDriver]
    );
}

#[test]
fn each_rom_gets_its_own_codes_and_glyphs_for_the_rest() {
    // KS0066 F00 has ü at F5h and no backslash. HD44780 A02 has both, with ü at FCh.
    let on_f00 = image(&mut drawn("ü\\a"), &with_slots(F00, 8));
    assert_eq!((on_f00.codes, on_f00.slots[0]), ([*b"\xF5\0a   "], dots('\\')));
    let on_a02 = image(&mut drawn("ü\\a"), &with_slots(A02, 8));
    assert_eq!((on_a02.codes, on_a02.slots), ([*b"\xFC\\a   "], [None; 8]));
}

#[test]
fn slots_go_to_those_that_lose_the_most_without_one() {
    let image = image(&mut drawn("żó€ż"), &with_slots(F00, 2));
    assert_eq!(image.codes, [*b"\x01o\0\x01  "]);
    assert_eq!(image.slots[..3], [dots('€'), dots('ż'), None]);
}

#[test]
fn one_letter_without_a_slot_puts_its_alphabet_in_capitals() {
    assert_eq!(image(&mut drawn("вот"), &with_slots(F00, 2)).codes, [*b"\0o\x01   "]);
    assert_eq!(image(&mut drawn("вот"), &with_slots(F00, 1)).codes, [*b"BOT   "]);
}

#[test]
fn a_glyph_keeps_its_slot_and_a_new_one_takes_a_slot_out_of_view() {
    let (mut screen, encoder) = (drawn("żó"), with_slots(F00, 3));
    image(&mut screen, &encoder);
    screen.print("\r€ó");
    assert_eq!(image(&mut screen, &encoder).codes, [*b"\x02\x01    "]);
}

#[test]
fn an_image_that_is_brought_up_to_date_equals_one_that_is_rendered_anew() {
    let texts = ["a", "1", " ", "\\", "α", "β", "℃", "ж", "ü", "█"];
    let encoder = with_slots(F00, 0);
    let mut screen = drawn("");
    for step in 0..2000 {
        screen.set_cursor((step * 5 % 7 % 6) as u8, 0).unwrap();
        screen.print(texts[step * step / 3 % texts.len()]);
        let mut anew = drawn("");
        anew.copy_from(&screen);
        assert_eq!(image(&mut screen, &encoder), image(&mut anew, &encoder), "{step}");
    }
}
