//! A screen with a glyph of its own

#![no_std]
#![no_main]

use char_lcd::text::rom::F00;
use char_lcd_size::{program, programs::*};

program!(screen(F00, |screen| _ = screen.define_glyph(0, &[0x1F; 8])));
