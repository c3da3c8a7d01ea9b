//! A screen on `Only(F00)`

#![no_std]
#![no_main]

use char_lcd::text::rom::{F00, Only};
use char_lcd_size::{program, programs::*};

program!(screen(Only(F00), |_| {}));
