//! hd44780-driver, through embedded-hal 0.2.

use char_lcd_sim::{Line, Sim};
use hd44780_driver::{HD44780, bus::DataBus};

use super::{hal02::Hal02, time_frame};
use crate::board;
use crate::measure::Cost;

pub const NAME: &str = "hd44780-driver 0.4.0";

/// The crate takes addresses, not rows.
const ROW_ADDRESSES: [u8; 4] = [0x00, 0x40, 0x14, 0x54];

pub fn gpio(sim: &Sim) -> Cost {
    let [rs, e] = [Line::Rs, Line::E].map(|line| Hal02(sim.pin(line)));
    let [d4, d5, d6, d7] = sim.data4().map(Hal02);
    frame(sim, HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut Hal02(sim.delay())).unwrap())
}

pub fn pcf8574(sim: &Sim) -> Cost {
    let i2c = Hal02(board::pcf8574(sim));
    frame(sim, HD44780::new_i2c(i2c, board::PCF8574_ADDRESS, &mut Hal02(sim.delay())).unwrap())
}

fn frame(sim: &Sim, mut lcd: HD44780<impl DataBus>) -> Cost {
    let delay = &mut Hal02(sim.delay());
    time_frame(sim, |row, text| {
        lcd.set_cursor_pos(ROW_ADDRESSES[usize::from(row)], delay).unwrap();
        lcd.write_str(text, delay).unwrap();
    })
}
