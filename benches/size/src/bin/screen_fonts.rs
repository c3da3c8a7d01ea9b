//! The same with all the fonts

#![no_std]
#![no_main]

use char_lcd_size::{program, programs::*};

program!(screen(&mut backpack(), |screen| screen.set_fonts(char_lcd::text::font::ALL)));
