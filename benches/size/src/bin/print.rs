//! `print`

#![no_std]
#![no_main]

use char_lcd::text::rom::F00;
use char_lcd_size::{program, programs::*};

program!(print(&mut backpack(F00)));
