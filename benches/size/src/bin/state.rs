//! Arrays as long as the types that hold state, since a symbol's size can be read without running.

#![no_std]
#![no_main]

use char_lcd::{CharLcd, bus::Pcf8574, chip::Ks0066, screen::Screen};
use char_lcd_size::{Delay, Wire, program};

const BUS: usize = size_of::<Pcf8574<Wire>>();
const DRIVER: usize = size_of::<CharLcd<Pcf8574<Wire>, Ks0066, Delay>>() - BUS;
const SCREEN: usize = size_of::<Screen<20, 4>>();

#[unsafe(no_mangle)]
static BUS_STATE: [u8; BUS] = [1; BUS];
#[unsafe(no_mangle)]
static DRIVER_STATE: [u8; DRIVER] = [2; DRIVER];
#[unsafe(no_mangle)]
static SCREEN_STATE: [u8; SCREEN] = [3; SCREEN];

program!(core::hint::black_box((&BUS_STATE, &DRIVER_STATE, &SCREEN_STATE)));
