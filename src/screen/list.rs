//! A list that scrolls to keep its selection in view.

use core::fmt::Display;

use super::cell::Cell;
use super::piece::Piece;
use super::{Align, Screen, Span};
use crate::InputError;

/// A ROM that lacks it shows `>`.
const SELECTION_MARK: char = '→';
/// The selection's mark, one cell of an item, and an arrow.
const NARROWEST: u8 = 3;

/// Which item of a [list](Screen::list) is selected, and how far the list has scrolled.
///
/// Keep one for each list, from one frame to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ListState {
    selected: usize,
    /// The item in the top row when the list was last drawn.
    first_shown: usize,
}

impl ListState {
    /// The first item is selected.
    pub const fn new() -> Self {
        Self { selected: 0, first_shown: 0 }
    }

    /// The index of the selected item.
    pub const fn selected(&self) -> usize {
        self.selected
    }

    /// Selects an item by its index.
    pub const fn select(&mut self, index: usize) {
        self.selected = index;
    }

    /// Moves the selection down a list of `count` items, or up if `steps` is negative. It stops at
    /// either end, so zero steps bring it back into a list that has become shorter.
    pub fn move_by(&mut self, steps: isize, count: usize) {
        self.selected = self.selected.saturating_add_signed(steps).min(count.saturating_sub(1));
    }

    /// Scrolls no further than it takes to show the selection and to leave no row empty.
    fn scroll(&mut self, height: usize, count: usize) {
        let least = self.selected.saturating_sub(height - 1);
        let most = self.selected.min(count.saturating_sub(height));
        self.first_shown = self.first_shown.max(least).min(most);
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Screen<COLUMNS, ROWS> {
    /// Fills `height` rows, of which `top` is the highest, with as much of a list as fits.
    ///
    /// An item is a label and a value, which may be `""`. The value stands at the right, and the
    /// label is cut to leave room for it. A value too wide for the row shows as `#`, as a
    /// [`number`](Self::number) does.
    ///
    /// The first column marks the selection, and the list scrolls only when that would leave the
    /// rows. If there are more items than rows, the last column has arrows that show where the
    /// others are. These take up to two glyph slots, and are `^` and `v` without.
    ///
    /// It returns where the selected item's value is, if it has one.
    ///
    /// ```
    /// use char_lcd::CursorStyle;
    /// use char_lcd::screen::{ListState, Screen, Span};
    ///
    /// let (mut screen, mut state) = (Screen::<16, 2>::new(), ListState::new());
    /// let items = [("Kitchen", 21), ("Bedroom", 18), ("Cellar", 9)];
    /// state.move_by(1, items.len());
    /// if let Some(value) = screen.list(Span::new(0, 0, 16), 2, &mut state, items)? {
    ///     screen.show_cursor(value.column(), value.row(), CursorStyle::Blink)?;
    /// }
    /// assert_eq!(screen.to_string(), " Kitchen     21 \n→Bedroom     18▼");
    /// # Ok::<(), char_lcd::InputError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InputError::Selection`] if the selection is beyond the last item, though an empty list
    /// just blanks its rows. [`InputError::Position`] if a row is off the screen or under three
    /// cells wide, and [`InputError::Value`] if `height` is zero. The screen and `state` are then
    /// left as they were.
    pub fn list(
        &mut self,
        top: Span,
        height: u8,
        state: &mut ListState,
        items: impl IntoIterator<Item = (impl Display, impl Display), IntoIter: Clone>,
    ) -> Result<Option<Span>, InputError> {
        let lowest = height.checked_sub(1).ok_or(InputError::Value)?;
        if self.span_mut(top.below(lowest))?.len() < NARROWEST.into() {
            return Err(InputError::Position);
        }
        let (items, rows) = (items.into_iter(), usize::from(height));
        // Items further down than this change nothing, so a long list is not walked to its end.
        let count = items.clone().take(state.selected.saturating_add(rows + 1)).count();
        if count > 0 && state.selected >= count {
            return Err(InputError::Selection);
        }
        state.scroll(rows, count);

        let scrolls = count > rows;
        self.use_slots();
        let text = Span::new(top.column() + 1, top.row(), top.width() - 1 - u8::from(scrolls));
        let mut shown = items.enumerate().skip(state.first_shown).fuse();
        let mut selected_value = None;
        for row in 0..height {
            self.clear_span(top.below(row))?;
            let Some((index, (label, value))) = shown.next() else { continue };
            let value = self.draw_item(text.below(row), &label, &value)?;
            let is_selected = index == state.selected;
            let more_above = row == 0 && index > 0;
            let more_below = row == lowest && index + 1 < count;
            if let [mark, .., last] = self.span_mut(top.below(row))? {
                if is_selected {
                    (*mark, selected_value) = (Cell::from_char(SELECTION_MARK), value);
                }
                *last = arrow(more_above, more_below).unwrap_or(*last);
            }
        }
        Ok(selected_value)
    }

    /// Returns where the value went, unless it is blank.
    fn draw_item(
        &mut self,
        span: Span,
        label: &dyn Display,
        value: &dyn Display,
    ) -> Result<Option<Span>, InputError> {
        self.number(span, Align::Right, value)?;
        let free =
            self.span_mut(span)?.iter().take_while(|&&cell| cell == Cell::BLANK).count() as u8;
        let value = (free < span.width())
            .then(|| Span::new(span.column() + free, span.row(), span.width() - free));
        // A blank keeps a long label apart from its value.
        let label_width = free.saturating_sub(value.is_some().into());
        self.field(Span::new(span.column(), span.row(), label_width), Align::Left, label)?;
        Ok(value)
    }
}

fn arrow(more_above: bool, more_below: bool) -> Option<Cell> {
    match (more_above, more_below) {
        (true, true) => Some(Piece::ArrowsUpAndDown.into()),
        (true, false) => Some(Piece::ArrowUp.into()),
        (false, true) => Some(Piece::ArrowDown.into()),
        (false, false) => None,
    }
}
