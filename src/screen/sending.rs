//! What a driver asks of a screen: to take its frames to one display, one image after another.

use super::Screen;
use super::cell::Cell;
use super::diff::{Diff, Place};
use super::frame::VisibleCursor;
use super::image::Image;
use super::record::{Guess, Record};
use super::render::{Source, render};
use super::token::{Glass, Token};
use crate::text::{Codes, Encoder, Rom};

/// All that a screen keeps for the sake of a display.
#[derive(Clone, Debug)]
pub struct Sending<const COLUMNS: usize, const ROWS: usize> {
    /// `record` counts only for the display whose driver has the same token.
    token: Option<Token>,
    record: Record<COLUMNS, ROWS>,
    /// The image that is under way, or else the last that was sent.
    image: Image<COLUMNS, ROWS>,
    /// The cells that `image` was rendered from. `None` once anything else that went into it may
    /// have changed: a glyph, a font, the ROM or the free slots.
    rendered: Option<[[Cell; COLUMNS]; ROWS]>,
    /// While there is one, an image is under way, and neither it nor `rendered` is made anew.
    diff: Option<Diff>,
    /// Whether the next image is to be sent whole, in place.
    wants_repaint: bool,
}

impl<const COLUMNS: usize, const ROWS: usize> Sending<COLUMNS, ROWS> {
    pub const fn new() -> Self {
        Self {
            token: None,
            record: Record::new(),
            image: Image::blank(),
            rendered: None,
            diff: None,
            wants_repaint: false,
        }
    }

    pub const fn render_again(&mut self) {
        self.rendered = None;
    }

    pub const fn disown_display(&mut self) {
        self.token = None;
    }

    fn is_of(&self, glass: Glass) -> bool {
        matches!(glass, Glass::Flushed(token) if self.token == Some(token))
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Whether `glass` shows every cell as it is drawn now.
    pub(crate) fn is_all_on(&self, glass: Glass) -> bool {
        self.sending.is_of(glass) && !self.is_under_way() && !self.has_news()
    }

    pub(crate) const fn is_under_way(&self) -> bool {
        self.sending.diff.is_some()
    }

    pub(crate) const fn visible_cursor(&self) -> VisibleCursor {
        self.frame.cursor
    }

    pub(crate) const fn request_repaint(&mut self) {
        self.sending.wants_repaint = true;
    }

    /// Makes the record one of `glass`, and returns the new token that says so.
    pub(crate) fn move_onto(&mut self, glass: Glass) -> Token {
        if !self.sending.is_of(glass) {
            let sending = &mut self.sending;
            (sending.diff, sending.rendered) = (None, None);
            if glass == Glass::TakenOver {
                // If this screen was kept while the MCU slept, its record is the best guess.
                sending.record.doubt();
            } else {
                sending.record.forget();
            }
            sending.record.guess = match glass {
                Glass::Cleared => Guess::Good,
                Glass::TakenOver => Guess::FromEarlierFirmware,
                Glass::Flushed(_) | Glass::Unknown => Guess::None,
            };
        }
        let token = Token::new(self, self.sending.token);
        self.sending.token = Some(token);
        token
    }

    /// Makes the next frame be rendered and sent from scratch. None may be under way.
    pub(crate) fn forget_glass(&mut self) {
        self.sending.record.forget();
        self.sending.render_again();
    }

    /// Puts the frame as it is now under way, if there may be anything to send. None may be under
    /// way already.
    pub(crate) fn begin_frame(&mut self, encoder: &Encoder<impl Rom>) {
        if !self.has_news() {
            return;
        }
        self.was_drawn_on = false;
        let Self { frame, fonts, slot_code, sending, .. } = self;
        let Sending { record, image, rendered, .. } = sending;
        let wants_repaint = core::mem::take(&mut sending.wants_repaint);
        if wants_repaint {
            record.doubt();
        }
        let change = match rendered {
            Some(rendered) => patch(&frame.cells, rendered, image, &encoder.rom),
            None => Change::Other,
        };
        match change {
            Change::None if !wants_repaint => return,
            Change::None | Change::PlainCells => {}
            Change::Other => {
                let (cells, fonts) = (frame.cells.as_flattened(), fonts.as_ref());
                let source = Source { cells, glyphs: &frame.glyphs, fonts };
                render(&source, encoder, *slot_code, record, image);
                *rendered = Some(frame.cells);
            }
        }
        sending.diff = Some(Diff::new(image, record, encoder.slots));
    }

    /// As [`Diff::next`], for the frame under way. After the last write, none is.
    pub(crate) fn next_write(&mut self, gap: u8, bytes: &mut Codes) -> Option<Place> {
        let Sending { record, image, diff, .. } = &mut self.sending;
        let place = diff.as_mut()?.next(image, record, gap, bytes);
        if place.is_none() {
            (*diff, record.guess) = (None, Guess::Good);
        }
        place
    }

    /// As [`Diff::begins`].
    pub(crate) fn write_begins(&mut self, place: Place, count: usize) {
        Diff::begins(&mut self.sending.record, place, count);
    }

    /// As [`Diff::ended`].
    pub(crate) fn write_ended(&mut self, place: Place, bytes: &[u8]) {
        let Sending { record, image, diff: Some(diff), .. } = &mut self.sending else { return };
        diff.ended(image, record, place, bytes);
    }

    /// Whether the next image may have anything to send.
    const fn has_news(&self) -> bool {
        self.was_drawn_on || self.sending.rendered.is_none() || self.sending.wants_repaint
    }
}

/// How the cells of a frame differ from those that an image was rendered from.
enum Change {
    None,
    /// Only in that [plain](Cell::plain_code) cells have taken the place of plain ones.
    PlainCells,
    Other,
}

/// Spares the usual change, a new digit, the rendering of a whole frame. It brings `rendered` and
/// `image` up to date with `cells`, unless it returns [`Change::Other`].
fn patch<const COLUMNS: usize, const ROWS: usize>(
    cells: &[[Cell; COLUMNS]; ROWS],
    rendered: &mut [[Cell; COLUMNS]; ROWS],
    image: &mut Image<COLUMNS, ROWS>,
    rom: &impl Rom,
) -> Change {
    let mut change = Change::None;
    let cells = cells.as_flattened().iter().zip(rendered.as_flattened_mut());
    for ((&cell, old), code) in cells.zip(image.codes.as_flattened_mut()) {
        if cell != *old {
            let (Some(_), Some(new_code)) = (old.plain_code(rom), cell.plain_code(rom)) else {
                return Change::Other;
            };
            (*old, *code, change) = (cell, new_code, Change::PlainCells);
        }
    }
    change
}
