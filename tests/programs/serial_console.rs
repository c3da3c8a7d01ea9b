//! A display that shows what comes in on a serial port.

use char_lcd::{CharLcd, Geometry, Switch, Terminal, asynch, bus::Parallel};
use char_lcd::{chip::Ks0066, screen::Screen};
use char_lcd_sim::{self as sim, Line, Panel, Pin, Sim, block_on};

const CHIP: Ks0066 = Ks0066::new(Geometry::LCD_16X2);
const STATUS: &[u8] = "\x1B[2J\x1B[H\x1B[1mOven\x1B[0m\r\n180°C\x1B[1;14Hon".as_bytes();
const SHOWN: [&str; 2] = ["Oven         on ", "180°C           "];

fn display() -> (Sim, Parallel<Pin, Pin, [Pin; 4]>) {
    let sim = Sim::new(sim::Ks0066::new(Panel::new(16, 2)));
    let bus = Parallel::new(sim.pin(Line::Rs), sim.pin(Line::E), sim.data4());
    (sim, bus)
}

#[test]
fn the_blocking_driver_takes_chunks_that_are_cut_anywhere() {
    use embedded_io::Write;
    let (sim, bus) = display();
    let mut terminal = Terminal::new(CharLcd::new(bus, CHIP, sim.delay()));
    STATUS.chunks(3).try_for_each(|chunk| terminal.write_all(chunk)).unwrap();
    assert_eq!(sim.rows(), SHOWN);
    assert_eq!(terminal.into_inner().cursor(), (15, 0));
}

#[test]
fn so_does_the_async_one() {
    use embedded_io_async::Write;
    let (sim, bus) = display();
    let mut terminal = Terminal::new(asynch::CharLcd::new(bus, CHIP, sim.delay()));
    STATUS.chunks(3).try_for_each(|chunk| block_on(terminal.write_all(chunk))).unwrap();
    assert_eq!(sim.rows(), SHOWN);
}

#[test]
fn a_screen_scrolls_a_log() {
    use embedded_io::Write;
    let (sim, bus) = display();
    let mut terminal = Terminal::new(Screen::<16, 2>::new());
    terminal.inner_mut().set_scrolling(Switch::On);
    terminal.write_all(b"boot\r\nlink up\r\nready\r\n").unwrap();
    CharLcd::new(bus, CHIP, sim.delay()).flush(terminal.inner_mut()).unwrap();
    assert_eq!(sim.rows(), ["link up         ", "ready           "]);
}
