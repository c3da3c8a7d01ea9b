//! Proves that the search for panic paths finds one.

#![no_std]
#![no_main]

char_lcd_size::program!(core::hint::black_box([0_u8][core::hint::black_box(0)]));
