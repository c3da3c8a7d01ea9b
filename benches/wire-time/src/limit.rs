//! The least that each piece of work can cost, from the datasheets.

use crate::board::{
    FRAME_12X3, FRAME_16X2, FRAME_16X4, FRAME_20X4, Frame, I2C_HZ, SLOWEST_KHZ, SPI_HZ,
    ST7032_SLOWEST_KHZ,
};
use crate::measure::Amount;

// KS0066U, Table 7.
const QUOTED_KHZ: f64 = 270.0;
const INSTRUCTION_US: f64 = 39.0;
const DATA_US: f64 = 43.0;

// ST7032, page 20.
const ST7032_QUOTED_KHZ: f64 = 380.0;
const ST7032_US: f64 = 26.3;

/// Eight bits and the acknowledge.
const CLOCKS_PER_I2C_BYTE: f64 = 9.0;
const CLOCKS_PER_SPI_BYTE: f64 = 8.0;
/// E goes up and down for each of two nibbles.
const PCF8574_BYTES_PER_BYTE: f64 = 4.0;

/// The chip's own execution time for every cell, and for an address on each row.
pub fn ks0066u_frame(oscillator_khz: u16) -> Amount {
    executed(FRAME_20X4, oscillator_khz)
}

/// The same. An AiP31068 has the times of a KS0066U.
pub fn aip31068_frame() -> Amount {
    executed(FRAME_16X2, SLOWEST_KHZ)
}

/// The same, for a chip that takes as long for an address as for a cell.
pub fn st7032_frame() -> Amount {
    let us = ST7032_US * ST7032_QUOTED_KHZ / f64::from(ST7032_SLOWEST_KHZ);
    Amount::milliseconds((cells(FRAME_16X2) + rows(FRAME_16X2)) * us / 1000.0)
}

/// A 16x2 on the chip's own I2C. A write cannot pause, so each cell and address takes the fewest
/// whole bytes that outlast its `execution`.
pub fn native_i2c_frame(execution: Amount, hz: u32) -> Amount {
    let wire = clocked((cells(FRAME_16X2) + rows(FRAME_16X2)) * CLOCKS_PER_I2C_BYTE, hz);
    Amount::milliseconds(wire.value * (execution.value / wire.value).ceil())
}

/// Every cell and an address for each row. The chip executes while the next byte travels.
pub fn pcf8574_frame() -> Amount {
    through_pcf8574(cells(FRAME_20X4) + rows(FRAME_20X4))
}

/// One address and one cell.
pub fn pcf8574_digit() -> Amount {
    through_pcf8574(1.0 + 1.0)
}

/// The lines follow each other in RAM, so one address serves all the cells.
pub fn ks0094_frame() -> Amount {
    clocked((1.0 + cells(FRAME_16X4)) * CLOCKS_PER_SPI_BYTE, SPI_HZ)
}

/// The text alone, with no start, stop, address or control byte.
pub fn ks0090i_frame() -> Amount {
    Amount::i2c_clocks(cells(FRAME_12X3) * CLOCKS_PER_I2C_BYTE)
}

fn executed(frame: Frame, oscillator_khz: u16) -> Amount {
    let quoted_us = cells(frame) * DATA_US + rows(frame) * INSTRUCTION_US;
    Amount::milliseconds(quoted_us * QUOTED_KHZ / f64::from(oscillator_khz) / 1000.0)
}

fn through_pcf8574(bytes: f64) -> Amount {
    clocked(bytes * PCF8574_BYTES_PER_BYTE * CLOCKS_PER_I2C_BYTE, I2C_HZ)
}

fn clocked(clocks: f64, hz: u32) -> Amount {
    Amount::milliseconds(clocks * 1000.0 / f64::from(hz))
}

fn rows(frame: Frame) -> f64 {
    frame.len() as f64
}

fn cells(frame: Frame) -> f64 {
    frame.concat().len() as f64
}
