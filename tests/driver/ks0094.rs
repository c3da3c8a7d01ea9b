//! The KS0094's own instructions (Table 10).

use char_lcd::chip::ks0094::{
    Bias, ContrastRegister, InternalRatio, Line, Lines, OptionRom, Resistors,
};
use char_lcd::chip::{Clock, ComDirection, GlyphSource, Ks0094, PowerMode};
use char_lcd::{CharLcd, CursorStyle, InputError, Switch};
use char_lcd_sim::{self as sim, Interface, PowerWiring, RowHeight, Sim};

use crate::rig::{Lcd, assert_shows, cursor, gpio, sends, sent, started};

fn model(lines: u8) -> sim::Ks0094 {
    sim::Ks0094::new(lines, Interface::M6800x4)
}

fn four_lines(chip: impl FnOnce(Ks0094) -> Ks0094) -> (Sim, Lcd<Ks0094>) {
    started(model(4), chip(Ks0094::new(Lines::Four)))
}

#[test]
fn each_call_sends_its_instruction() {
    let (sim, mut lcd) = four_lines(|chip| chip);
    sends! { sim, lcd,
        set_cursor(15, 3) => "EF",
        home() => "10",
        nop() => "00",
        set_cursor_style(CursorStyle::Underline) => "39",
        set_cursor_style(CursorStyle::Blink) => "3D",
        set_line_blink(Line::Fourth, Switch::On) => "28",
        set_line_blink(Line::Second, Switch::On) => "2A",
        set_line_blink(Line::Fourth, Switch::Off) => "22",
        set_top_line(Line::Fourth) => "3F 13 3D B0",
        set_double_height(Line::Third, Switch::On) => "3F 24 3D B0",
        set_double_height(Line::First, Switch::On) => "3F 25 3D B0",
        set_segment_symmetry(Switch::On) => "3F 62 3D B0",
        set_option_rom(OptionRom::Two) => "65",
        set_option_rom(OptionRom::Three) => "69",
        set_option_rom(OptionRom::Four) => "6D",
        set_com_direction(ComDirection::Reversed) => "6F",
        set_high_power(Switch::On) => "5F",
        set_contrast(31) => "88 d00 B0",
        set_contrast(0) => "88 d1F B0",
        set_display(Switch::Off) => "3C",
        set_icon(81, Switch::On) => "3E F0 d08 3C B0",
        define_glyph(5, &[1]) => "3E A8 d01 d00 d00 d00 d00 d00 d00 d00 3C B0",
        write_ddram(0x7F, b"z") => "FF d7A B0",
    }
    assert_eq!(lcd.max_contrast(), 31);
}

#[test]
fn init_resets_line_effects_and_keeps_the_board_settings() {
    let (sim, mut lcd) = four_lines(|chip| {
        chip.with_contrast(3).unwrap().with_com_direction(ComDirection::Reversed)
    });
    lcd.set_top_line(Line::Second)
        .and_then(|()| lcd.set_line_blink(Line::First, Switch::On))
        .unwrap();
    lcd.set_double_height(Line::First, Switch::On)
        .and_then(|()| lcd.set_high_power(Switch::On))
        .unwrap();
    lcd.sleep().and_then(|()| lcd.init()).and_then(|()| lcd.print("up")).unwrap();
    let chip = sim.ks0094();
    assert_eq!(
        [chip.line_shift(), chip.line_blink(), chip.double_height(), chip.contrast()],
        [0, 0, 0, 28]
    );
    assert!(chip.is_high_power() && chip.is_com_reversed());
    assert_shows(&sim, &["up"]);
}

#[test]
fn two_three_and_four_lines() {
    for (lines, count) in [(Lines::Two, 2), (Lines::Three, 3), (Lines::Four, 4)] {
        let (sim, mut lcd) = started(model(count), Ks0094::new(lines));
        lcd.print("1\n2\n3\n4\n5").unwrap();
        assert_shows(&sim, &["1", "2", "3", "4"][..count.into()]);
        assert_eq!((lcd.columns(), lcd.rows(), sim.ks0094().ddram(0x70)), (16, count, Some(b' ')));
    }
}

#[test]
fn the_fifth_line_scrolls_into_view() {
    let (sim, mut lcd) = four_lines(Ks0094::with_hidden_lines);
    lcd.print("1\n2\n3\n4\n5").and_then(|()| lcd.set_top_line(Line::Third)).unwrap();
    assert_shows(&sim, &["3", "4", "5", "1"]);
    lcd.set_top_line(Line::First)
        .and_then(|()| lcd.set_double_height(Line::Second, Switch::On))
        .unwrap();
    assert_shows(&sim, &["1", "2", "2", "3"]);
    assert_eq!(sim.glass().row_height(1), RowHeight::UpperHalf);
}

#[test]
fn switching_banks_never_disturbs_the_cursor_or_the_display() {
    let (sim, mut lcd) = four_lines(|chip| chip);
    lcd.print("steady").and_then(|()| lcd.set_cursor_style(CursorStyle::Blink)).unwrap();
    sim.record_history();
    lcd.set_top_line(Line::First).and_then(|()| lcd.set_segment_symmetry(Switch::Off)).unwrap();
    assert!(sim.take_history().iter().all(|glass| *glass == sim.glass()));
    lcd.set_icon(4, Switch::On).and_then(|()| lcd.define_glyph(0, &[])).unwrap();
    assert!(sim.take_history().iter().all(|glass| glass.rows() == sim.rows()));
    assert_eq!(cursor(&sim), Some((6, 0)));
}

#[test]
fn bias_and_resistors_have_their_codes() {
    let ratios =
        [(InternalRatio::X2_81, 281), (InternalRatio::X3_00, 300), (InternalRatio::X3_27, 327)];
    for (ratio, hundredths) in ratios.into_iter().chain([(InternalRatio::X3_50, 350)]) {
        let (sim, _) = four_lines(|chip| {
            chip.with_resistors(Resistors::Internal(ratio)).with_bias(Bias::Quarter)
        });
        let chip = sim.ks0094();
        assert_eq!(
            (chip.resistor_ratio(), chip.uses_internal_resistors(), chip.is_quarter_bias()),
            (hundredths, true, true)
        );
    }
    let (sim, _) = four_lines(|chip| chip.with_resistors(Resistors::External));
    assert!(!sim.ks0094().uses_internal_resistors());
}

/// Table 14, with the Power Save and Power Control that wake each.
pub const POWER_MODES: [(PowerMode, PowerWiring, &str); 7] = [
    (PowerMode::Internal, PowerWiring::Internal, "42 57"),
    (PowerMode::ExternalVout(Clock::Internal), PowerWiring::ExternalVout, "42 56"),
    (PowerMode::ExternalV0(Clock::Internal), PowerWiring::ExternalV0, "42 52"),
    (PowerMode::ExternalBias(Clock::Internal), PowerWiring::ExternalBias, "42 50"),
    (PowerMode::ExternalVout(Clock::External), PowerWiring::ExternalVout, "40 56"),
    (PowerMode::ExternalV0(Clock::External), PowerWiring::ExternalV0, "40 52"),
    (PowerMode::ExternalBias(Clock::External), PowerWiring::ExternalBias, "40 50"),
];

#[test]
fn every_power_mode_lights_the_glass() {
    for (mode, wiring, wake) in POWER_MODES {
        let board = model(2).with_power_wiring(wiring);
        let board = if wake.starts_with("40") { board.with_external_clock() } else { board };
        let (sim, mut lcd) = started(board, Ks0094::new(Lines::Two).with_power_mode(mode));
        lcd.print("lit").and_then(|()| lcd.sleep()).and_then(|()| lcd.wake()).unwrap();
        assert!(sent(&sim).ends_with(&format!("30 41 50 {wake} 31")), "{mode:?}");
        assert_shows(&sim, &["lit"]);
    }
}

#[test]
fn the_inferred_points_can_be_overridden() {
    for (register, start) in
        [(ContrastRegister::At07, "87 d0F"), (ContrastRegister::At10, "90 d0F")]
    {
        let sim = Sim::new(model(2));
        let chip =
            Ks0094::new(Lines::Two).with_contrast_register(register).with_extra_power_up_ms(30);
        CharLcd::new(gpio(&sim), chip, sim.delay()).with_exact_delay().init().unwrap();
        assert!(sent(&sim).contains(start));
        assert_eq!(sim.now().as_millis(), 50);
    }
}

#[test]
fn the_rom_can_have_the_glyph_codes_back() {
    let (sim, mut lcd) = four_lines(|chip| chip.with_glyph_source(GlyphSource::Rom));
    assert_eq!((sim.ks0094().uses_cgram(), lcd.glyph_slots()), (false, 0));
    assert_eq!(lcd.define_glyph(6, &[]), Err(InputError::Slot.into()));
    lcd.print("\0").unwrap();
    assert_shows(&sim, &["?"]);
}

#[test]
fn start_up_waits_out_a_reset_that_the_board_made() {
    use embedded_hal::digital::OutputPin;
    for gap_us in 0..10 {
        let (sim, mut lcd) = started(model(2), Ks0094::new(Lines::Two));
        sim.stray_strobe();
        let mut resetb = sim.pin(sim::Line::Reset);
        for (high, us) in [(false, 10), (true, gap_us)] {
            resetb.set_state(high.into()).unwrap();
            sim.advance(std::time::Duration::from_micros(us));
        }
        lcd.init_after_reset().and_then(|()| lcd.print("back")).unwrap();
        assert_shows(&sim, &["back"]);
    }
}

#[test]
fn half_a_byte_without_resetb_stops_every_call() {
    let (sim, mut lcd) = started(model(2), Ks0094::new(Lines::Two));
    sim.fail_operation(8);
    assert!(matches!(lcd.print("a"), Err(char_lcd::Error::Bus(_))));
    assert_eq!(lcd.print("a"), Err(char_lcd::Error::NeedsReset));
}
