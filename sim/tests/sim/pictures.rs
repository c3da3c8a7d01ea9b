//! The glass as text, terminal art, SVG and PNG.

use std::io::Cursor;
use std::time::Duration;

use char_lcd_sim::*;

use crate::rig::*;

/// A heart, and an underline cursor after it.
fn heart_and_cursor() -> Glass {
    let (sim, mut bus) = Parallel::ks0066(Ks0066::new(Panel::new(2, 1)), 8);
    bus.commands(&[0x0E, 0x40]);
    bus.data(&HEART);
    bus.data_at(0, &[0]);
    sim.name_glyph('♥', HEART);
    sim.glass()
}

#[test]
fn prints_as_framed_text() {
    assert_eq!(heart_and_cursor().to_string(), "┌──┐\n│♥ │\n└──┘");
}

#[test]
fn the_dot_matrix_has_glyphs_and_the_cursor() {
    let expected = [
        "┌───────────┐",
        "│ ▄ ▄       │",
        "│█████      │",
        "│ ▀█▀       │",
        "│      ▄▄▄▄▄│",
        "└───────────┘",
    ];
    assert_eq!(heart_and_cursor().to_dot_matrix(), expected.join("\n"));
}

#[test]
fn svg_and_png_ink_the_lit_dots() {
    let (glass, lit) = (heart_and_cursor(), 16 + 5);
    assert_eq!(glass.to_svg().matches("#122214").count(), lit);

    let mut reader = png::Decoder::new(Cursor::new(glass.to_png())).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    reader.next_frame(&mut pixels).unwrap();
    assert_eq!(
        pixels.chunks(4).filter(|&pixel| pixel == [0x12, 0x22, 0x14, 0xFF]).count(),
        lit * 36
    );
}

/// The pixels that a viewer shows, and for what fraction of a second.
type Frame = (Vec<u8>, Option<(u16, u16)>);

fn played(file: Vec<u8>) -> Vec<Frame> {
    let mut reader = png::Decoder::new(Cursor::new(file)).read_info().unwrap();
    let stride = reader.info().width as usize * 4;
    let mut canvas = vec![0; reader.output_buffer_size().unwrap()];
    let (mut patch, mut frames) = (canvas.clone(), Vec::new());
    while let Ok(part) = reader.next_frame(&mut patch) {
        let control = reader.info().frame_control;
        let (x, y) = control.map_or((0, 0), |at| (at.x_offset as usize, at.y_offset as usize));
        for (n, line) in patch[..part.buffer_size()].chunks(part.line_size).enumerate() {
            canvas[(y + n) * stride + x * 4..][..line.len()].copy_from_slice(line);
        }
        frames.push((canvas.clone(), control.map(|at| (at.delay_num, at.delay_den))));
    }
    frames
}

#[test]
fn an_animation_plays_as_the_still_pictures_of_its_frames() {
    let (sim, mut bus) = Parallel::ks0066(Ks0066::new(Panel::new(2, 1)), 8);
    bus.commands(&[0x0C]);
    let frames = [(b"ab", 100), (b"ac", 250), (b"ac", 1), (b"Xy", 65_000)].map(|(text, millis)| {
        bus.data_at(0, text);
        (sim.glass(), Duration::from_millis(millis))
    });
    let expected = frames.each_ref().map(|(glass, time)| {
        (played(glass.to_png()).remove(0).0, Some((time.as_millis() as u16, 1000)))
    });
    assert!(expected[0].0 != expected[1].0);
    assert!(played(Glass::animated_png(&frames)) == expected);
}

#[test]
#[should_panic = "must be of one size"]
fn an_animation_refuses_panels_of_two_sizes() {
    let glass = |columns| Sim::new(Ks0066::new(Panel::new(columns, 1))).glass();
    Glass::animated_png(&[(glass(2), Duration::ZERO), (glass(3), Duration::ZERO)]);
}

/// The left end of a line of the dot matrix, inside the frame.
fn left_end(sim: &Sim, line: usize) -> String {
    sim.glass().to_dot_matrix().lines().nth(line + 1).unwrap().chars().skip(1).take(11).collect()
}

#[test]
fn pictures_turn_with_the_scan_directions() {
    let (sim, mut bus) = lit_ks0094(2);
    bus.data(&[0]);
    bus.commands(&[0x61, 0x33]);
    bus.data_at(0x00, &[0x10, 0, 0, 0, 0, 0, 0, 0]);
    assert_eq!(left_end(&sim, 1), "▄          ");
    bus.commands(&[0x62]);
    assert_eq!(left_end(&sim, 1), "    ▄      ");
    bus.commands(&[0x31, 0x63]);
    assert_eq!([left_end(&sim, 1), left_end(&sim, 9)], ["           ", "    ▄      "]);
}

#[test]
fn icons_and_signal_segments_surround_the_text() {
    let (sim, mut bus) = lit_ks0090i(2);
    bus.data_at(0x20, &[0x10, 0]);
    bus.data_at(0x60, &[0x11, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x08]);
    bus.data_at(0x3C, b"L");
    assert_eq!(
        [0, 2, 4].map(|line| left_end(&sim, line)),
        ["      ████ ", " ▀  ▀   ▀  ", "█          "]
    );
}
