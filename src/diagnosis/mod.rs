//! For a new board: [`find_backpack`], and what [`self_test`](crate::CharLcd::self_test) reports.
//!
//! ```
//! use char_lcd::diagnosis::{BACKPACK_ADDRESSES, find_backpack};
//! use char_lcd::{CharLcd, Geometry, chip::Ks0066};
//! # use char_lcd_sim::{self as sim, Panel, Sim, Wiring};
//! # let sim = Sim::new(sim::Ks0066::new(Panel::new(16, 2)));
//! # let (mut i2c, mut delay) = (sim.pcf8574(0x3F, Wiring::COMMON, 100_000), sim.delay());
//!
//! let found = find_backpack(&mut i2c, &BACKPACK_ADDRESSES, &mut delay)?.ok_or("no answer")?;
//! let bus = found.pcf8574(i2c).ok_or("no pin map")?;
//! let report = CharLcd::new(bus, Ks0066::new(Geometry::LCD_16X2), delay).self_test()?;
//! assert_eq!((found.address(), report.fault()), (0x3F, None));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod echo;
mod found;
pub(crate) mod layout;
pub(crate) mod registers;
mod report;
pub(crate) mod swap;
pub(crate) mod tally;

pub use crate::blocking::io::find_backpack;
pub use found::{BACKPACK_ADDRESSES, Device, Found};
pub use report::{DataLines, Fault, Report};
