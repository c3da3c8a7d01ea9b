//! The glass as a grid of dots, from which every picture is made.

use super::{CursorStyle, Glass, IconState, RowHeight, five_dots, framed};

/// A cell's five dots and the gap after them.
const CELL_PITCH: usize = 6;
/// Two signal segments and their gap, on each side of the text.
const SIGNAL_MARGIN: usize = 4;
/// A row of icons and its gap.
const ICON_MARGIN: usize = 3;
const STATIC_ICON_HEIGHT: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Dot {
    Off,
    Blinking,
    On,
}

impl Dot {
    fn new(lit: bool, blinks: bool) -> Self {
        match (lit, blinks) {
            (true, _) => Self::On,
            (false, true) => Self::Blinking,
            (false, false) => Self::Off,
        }
    }
}

/// Rows of dots, with `None` where the glass has no electrode.
pub(super) struct Matrix(pub(super) Vec<Vec<Option<Dot>>>);

impl Matrix {
    pub(super) fn of(glass: &Glass) -> Self {
        let (columns, rows) = glass.size();
        let left = if glass.signals.is_empty() { 0 } else { SIGNAL_MARGIN };
        let width = columns * CELL_PITCH - 1 + 2 * left;
        let pitch = glass.cell_height + 1;
        let mut text = Self(vec![vec![None; width]; rows * pitch - 1]);
        for row in 0..rows {
            for column in 0..columns {
                text.draw_cell(glass, column, row, left + column * CELL_PITCH, row * pitch);
            }
            for (y, &dots) in glass.signal_dots(row).unwrap_or_default().iter().enumerate() {
                let [s1, s2, _, s4, s5] = five_dots(dots);
                draw_signals(&mut text.0[row * pitch + y], &[s1, s2, s4, s5]);
            }
        }
        if glass.flipped {
            text.0.reverse();
        }
        text.add_icons(glass, left);
        text.add_static_icons(glass);
        text
    }

    pub(super) fn width(&self) -> usize {
        self.0[0].len()
    }

    fn draw_cell(&mut self, glass: &Glass, column: usize, row: usize, left: usize, top: usize) {
        let height = glass.row_height(row);
        let line_top = row - usize::from(height == RowHeight::LowerHalf);
        let cursor = glass.cursors.iter().find(|cursor| cursor.position() == (column, line_top));
        let style = cursor.map(|cursor| cursor.style);
        let underlined = height != RowHeight::UpperHalf
            && matches!(style, Some(CursorStyle::Underline | CursorStyle::UnderlineAndBlock));
        let blinks =
            glass.row_blinks(row) || style.is_some_and(|style| style != CursorStyle::Underline);
        for (y, &dots) in glass.dots(column, row).iter().enumerate() {
            let underline = underlined && y == glass.cell_height - 1;
            for (x, lit) in five_dots(dots).into_iter().enumerate() {
                let x = if glass.mirrored { 4 - x } else { x };
                self.0[top + y][left + x] = Some(Dot::new(lit || underline, blinks));
            }
        }
    }

    /// An icon's shape is the panel maker's choice, so each is one dot above or below the text.
    fn add_icons(&mut self, glass: &Glass, left: usize) {
        if glass.icons.is_empty() {
            return;
        }
        let per_row = glass.size().0 * 5;
        let (numbered, signals) = glass.icons.split_at(glass.icons.len().min(2 * per_row));
        let [above, below] = [0, 1].map(|half| {
            let Some(icons) = numbered.chunks(per_row).nth(half) else { return Vec::new() };
            let mut band = vec![vec![None; self.width()]; ICON_MARGIN];
            for (n, &lit) in icons.iter().enumerate() {
                band[0][left + n / 5 * CELL_PITCH + n % 5] = Some(Dot::new(lit, false));
            }
            if !glass.signals.is_empty() {
                draw_signals(&mut band[0], signals.chunks(4).nth(half).unwrap_or_default());
            }
            band
        });
        self.0.splice(..0, above);
        self.0.extend(below.into_iter().rev());
    }

    fn add_static_icons(&mut self, glass: &Glass) {
        if glass.static_icons.is_empty() {
            return;
        }
        let mut band = vec![vec![None; self.width()]; STATIC_ICON_HEIGHT + 2];
        let pitch = self.width() / glass.static_icons.len();
        for (n, &icon) in glass.static_icons.iter().enumerate() {
            let blinks = matches!(icon, IconState::Blinking | IconState::BlinkingOpposite);
            let dot = Dot::new(icon == IconState::On, blinks);
            for row in &mut band[..STATIC_ICON_HEIGHT] {
                row[n * pitch + pitch / 2 - 1..][..4].fill(Some(dot));
            }
        }
        self.0.splice(..0, band);
    }
}

fn draw_signals(row: &mut [Option<Dot>], segments: &[bool]) {
    let width = row.len();
    for (x, &lit) in [0, 1, width - 2, width - 1].into_iter().zip(segments) {
        row[x] = Some(Dot::new(lit, false));
    }
}

impl Glass {
    /// The dots as framed block characters for a terminal, two rows of dots to a line.
    ///
    /// What blinks is shaded where it leaves a character empty.
    pub fn to_dot_matrix(&self) -> String {
        let matrix = Matrix::of(self);
        let line = |pair: &[Vec<Option<Dot>>]| {
            let block = |x: usize| match (pair[0][x], pair.get(1).and_then(|row| row[x])) {
                (Some(Dot::On), Some(Dot::On)) => '█',
                (Some(Dot::On), _) => '▀',
                (_, Some(Dot::On)) => '▄',
                (Some(Dot::Blinking), _) | (_, Some(Dot::Blinking)) => '░',
                _ => ' ',
            };
            (0..matrix.width()).map(block).collect()
        };
        framed(matrix.width(), &matrix.0.chunks(2).map(line).collect::<Vec<_>>())
    }
}
