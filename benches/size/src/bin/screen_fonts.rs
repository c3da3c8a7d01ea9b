//! A screen with `font::ALL`

#![no_std]
#![no_main]

use char_lcd::text::{font, rom::F00};
use char_lcd_size::{program, programs::*};

program!(screen(F00, |screen| screen.set_fonts(font::ALL)));
