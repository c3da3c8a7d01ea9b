//! A screen with a font of eight letters

#![no_std]
#![no_main]

use char_lcd::text::font::{self, Glyph};
use char_lcd::text::rom::F00;
use char_lcd_size::{program, programs::*};

const POLISH: &[Glyph] = font::subset!(font::ALL, "Łąćęłóśź");

program!(screen(F00, |screen| screen.set_fonts(&[POLISH])));
