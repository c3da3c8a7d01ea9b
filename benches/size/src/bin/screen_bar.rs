//! A screen with a bar

#![no_std]
#![no_main]

use char_lcd::screen::Span;
use char_lcd::text::rom::F00;
use char_lcd_size::{program, programs::*};

program!(screen(F00, |screen| _ = screen.bar(Span::new(0, 1, 20), number().into(), 100)));
