//! A 20x4 screen of text

#![no_std]
#![no_main]

use char_lcd::text::rom::F00;
use char_lcd_size::{program, programs::*};

program!(screen(F00, |_| {}));
