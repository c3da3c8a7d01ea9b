//! Settings of the KS0094 and the KS0090i that are given at start-up or changed later.

use char_lcd::bus::{Bus, NativeI2c};
use char_lcd::chip::ks0094::{Bias, InternalRatio, Lines, OptionRom, Resistors};
use char_lcd::chip::{GlyphSource, IconChip, Ks0090i, Ks0094, ks0090i};
use char_lcd::screen::Screen;
use char_lcd::text::font;
use char_lcd::{CharLcd, Switch, asynch};
use char_lcd_sim::{self as sim, Delay, Interface, Line, Sim, block_on};

use crate::rig::{Flex, HEART, assert_shows, m6800, sends, started};

fn ks0094() -> sim::Ks0094 {
    sim::Ks0094::new(2, Interface::M6800x4)
}

#[test]
fn each_setting_sends_its_instruction() {
    // Table 10, with RE set and cleared by Display Control.
    let (sim, mut lcd) = started(ks0094(), Ks0094::new(Lines::Two));
    sends! { sim, lcd,
        set_bias(Bias::Quarter) => "33 5C 31 B0",
        set_resistors(Resistors::Internal(InternalRatio::X3_50)) => "33 5E 31 B0",
        set_resistors(Resistors::External) => "33 54 31 B0",
        set_glyph_source(GlyphSource::Rom) => "60",
        set_glyph_source(GlyphSource::Ram) => "61",
    }
}

#[test]
fn settings_hold_from_start_up_and_after_a_loss_of_power() {
    let sim = Sim::new(sim::Ks0094::new(2, Interface::M6800x8));
    let chip = Ks0094::new(Lines::Two)
        .with_high_power(Switch::On)
        .with_option_rom(OptionRom::Three)
        .with_segment_symmetry(Switch::On);
    let mut lcd = asynch::CharLcd::new(m6800(&sim, sim.data8()), chip, sim.delay());
    let settings = || {
        let chip = sim.ks0094();
        assert_eq!((chip.is_high_power(), chip.option_rom(), chip.is_symmetric()), (true, 2, true));
        (chip.is_quarter_bias(), chip.resistor_ratio(), chip.uses_cgram())
    };
    block_on(async {
        lcd.init().await.unwrap();
        assert_eq!(settings(), (false, 281, true));
        lcd.set_bias(Bias::Quarter).await.unwrap();
        lcd.set_resistors(Resistors::Internal(InternalRatio::X3_27)).await.unwrap();
        lcd.set_glyph_source(GlyphSource::Rom).await.unwrap();
        sim.fail_operation(0);
        lcd.set_bias(Bias::Fifth).await.unwrap_err();
        sim.power_cycle();
        lcd.nop().await.unwrap();
    });
    assert_eq!(settings(), (true, 327, false));
    sim.assert_no_violations();
}

#[test]
fn a_glyph_is_read_back_while_the_rom_shows() {
    let sim = Sim::new(ks0094());
    let bus = m6800(&sim, sim.data4().map(Flex)).with_rw(sim.pin(Line::Rw));
    let chip = Ks0094::new(Lines::Two).with_glyph_source(GlyphSource::Rom);
    let (mut lcd, mut rows) = (CharLcd::new(bus, chip, sim.delay()), [0; 8]);
    lcd.define_glyph(5, &HEART).and_then(|()| lcd.read_glyph(5, &mut rows)).unwrap();
    assert_eq!(rows, HEART);
    sim.assert_no_violations();
}

#[test]
fn text_and_screens_follow_the_glyph_source() {
    let (sim, lcd) = started(ks0094(), Ks0094::new(Lines::Two));
    follow_the_source(&sim, lcd, 6);
    let sim = Sim::new(sim::Ks0090i::new(2, 0x3E));
    let bus = NativeI2c::new(sim.i2c(400_000), 0x3E);
    follow_the_source(&sim, CharLcd::new(bus, Ks0090i::new(ks0090i::Lines::Two), sim.delay()), 4);
}

fn follow_the_source<B>(sim: &Sim, mut lcd: CharLcd<B, impl IconChip, Delay>, slots: u8)
where
    B: Bus<Error: std::fmt::Debug>,
{
    sim.name_glyph('♥', HEART);
    sim.name_glyph('ł', [0x0C, 0x04, 0x06, 0x0C, 0x04, 0x04, 0x0E, 0]);
    let mut screen = Screen::<12, 2>::new().with_fonts(font::ALL);
    screen.print("ł\0\u{E000}");
    lcd.set_glyph_source(GlyphSource::Rom).unwrap();
    lcd.define_glyph(0, &HEART).and_then(|()| lcd.print("a\0")).unwrap();
    assert_shows(sim, &["a?"]);
    for _ in 0..2 {
        lcd.flush(&mut screen).unwrap();
        assert_shows(sim, &["l??"]);
        assert_eq!(lcd.glyph_slots(), 0);

        lcd.set_glyph_source(GlyphSource::Ram).and_then(|()| lcd.flush(&mut screen)).unwrap();
        assert_shows(sim, &["ł♥?"]);
        assert_eq!(lcd.glyph_slots(), slots);
        lcd.set_stand_in('\0').unwrap();
        lcd.set_glyph_source(GlyphSource::Ram).and_then(|()| lcd.flush(&mut screen)).unwrap();
        assert_shows(sim, &["ł♥♥"]);
        lcd.set_glyph_source(GlyphSource::Rom).unwrap();
    }
}
