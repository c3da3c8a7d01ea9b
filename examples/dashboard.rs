//! Animates a simulated 20x4 in the terminal for six seconds: every widget, drawn characters, a
//! scrolling log, and a display that is garbled halfway through and heals.
//!
//! `cargo run --example dashboard`

use std::error::Error;
use std::fmt::Write;
use std::io::IsTerminal;
use std::time::Duration;

use char_lcd::screen::{Align, Screen, Span};
use char_lcd::text::font;
use char_lcd::{CharLcd, Geometry, InputError, Switch, bus::Pcf8574, chip::Ks0066};
use char_lcd_sim::{Panel, Sim, Wiring};

const FRAMES: u32 = 60;
const GARBLED_FRAME: u32 = 27;
const FIRST_LOG_FRAME: u32 = 45;
const FRAMES_PER_REPAINT: u32 = 10;
const FRAME_TIME: Duration = Duration::from_millis(100);

fn draw_gauges(screen: &mut Screen<20, 4>, frame: u32) -> Result<(), InputError> {
    let wave = |n: u32| (n * 3 % 32).abs_diff(16);
    screen.big_digits(Span::new(0, 0, 7), Align::Right, 21 + frame / 8)?;
    screen.field(Span::new(7, 0, 2), Align::Left, "°C")?;
    screen.sparkline(Span::new(10, 0, 10), 2, (frame..).map(wave), 16)?;
    let percent = 62 + frame * 38 / FIRST_LOG_FRAME;
    screen.bar(Span::new(0, 2, 15), percent, 100)?;
    screen.field(Span::new(15, 2, 5), Align::Right, format_args!("{percent}%"))?;
    screen.marquee(Span::new(0, 3, 20), "Größe 25°C €5 · 47µF · Kraków", frame)
}

fn main() -> Result<(), Box<dyn Error>> {
    let sim = Sim::new(char_lcd_sim::Ks0066::new(Panel::new(20, 4)));
    let bus = Pcf8574::new(sim.pcf8574(0x27, Wiring::COMMON, 400_000), 0x27);
    let mut lcd = CharLcd::new(bus, Ks0066::new(Geometry::LCD_20X4), sim.delay());
    lcd.init()?;

    let mut gauges = Screen::<20, 4>::new().with_fonts(font::ALL);
    let mut log = gauges.clone();
    log.set_scrolling(Switch::On);
    let mut lines = ["Zażółć", "Größe 25°C €5", "C:\\~", "47µF ↑", "Привет!"].into_iter();
    let animated = std::io::stdout().is_terminal();

    for frame in 0..FRAMES {
        let screen = if frame < FIRST_LOG_FRAME {
            draw_gauges(&mut gauges, frame)?;
            &mut gauges
        } else {
            if let Some(line) = frame.is_multiple_of(3).then(|| lines.next()).flatten() {
                writeln!(log, "{frame} {line}")?;
            }
            &mut log
        };
        if frame == GARBLED_FRAME {
            sim.corrupt_ddram();
            sim.corrupt_cgram();
        }
        let before = sim.now();
        let repaint = frame.is_multiple_of(FRAMES_PER_REPAINT);
        if repaint { lcd.repaint(screen) } else { lcd.flush(screen) }?;

        let call = if repaint { "repaint" } else { "flush" };
        let status = format!("frame {frame}: {call} took {:.1?} on the bus", sim.now() - before);
        let view = format!("{}\n{status:50}", sim.glass().to_dot_matrix().trim_end());
        if animated {
            if frame > 0 {
                print!("\x1B[{}A", view.lines().count());
            }
            println!("{view}");
            std::thread::sleep(FRAME_TIME);
        } else if repaint || frame == FRAMES - 1 {
            println!("{view}");
        }
    }
    sim.assert_no_violations();
    Ok(())
}
