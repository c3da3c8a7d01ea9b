//! Any driver, blocking or async, behind one type, so that a test can loop over them all.

use std::fmt::Debug;
use std::pin::Pin;

use char_lcd::chip::ks0090i::{IconState, StaticIcon};
use char_lcd::chip::ks0094::Line;
use char_lcd::chip::{Aip31068, Compatible, Ks0066, Ks0090i, Ks0094, Ssd1803a, St703x, Us2066};
use char_lcd::screen::Screen;
use char_lcd::text::rom::SolomonC;
use char_lcd::{
    CharLcd, CursorStyle, Direction, EntryMode, Error, Overflow, Progress, Slice, Switch, asynch,
    bus,
};
use char_lcd_sim::{Delay, block_on};

/// The largest screen that every chip can show.
pub type SmallScreen = Screen<12, 2>;
pub type Outcome = Result<(), Error<String>>;
type Pending<'a, T = ()> = Pin<Box<dyn Future<Output = Result<T, Error<String>>> + 'a>>;

/// A chip skips the calls that it lacks.
#[derive(Clone, Debug)]
pub enum Call {
    Init,
    TakeOver,
    ParkLines,
    Resync,
    Clear,
    Home,
    Print(String),
    SetCursor(u8, u8),
    Style(CursorStyle),
    Display(Switch),
    Overflow(Overflow),
    Glyph(u8, [u8; 8]),
    Ddram(u8, Vec<u8>),
    EntryMode(EntryMode),
    ShiftDisplay(Direction),
    Raw(Vec<u8>),
    Contrast(u8),
    Icon(u8, Switch),
    Icons(Vec<u8>),
    Sleep,
    Wake,
    PowerOff,
    Nop,
    TopLine(Line),
    LineBlink(Line, Switch),
    DoubleHeight(Line, Switch),
    InitAfterReset,
    StaticIcon(StaticIcon, IconState),
    Signal(u8, u8),
    Standby,
}

pub fn print(text: &str) -> Call {
    Call::Print(text.into())
}

pub trait Driver {
    fn start<'a>(&'a mut self, call: &'a Call) -> Pending<'a>;
    fn start_flush<'a>(&'a mut self, screen: &'a mut SmallScreen, repaint: bool) -> Pending<'a>;
    fn start_slice<'a>(
        &'a mut self,
        screen: &'a mut SmallScreen,
        slice: Slice,
    ) -> Pending<'a, Progress>;
    fn request_repaint(&mut self, screen: &mut SmallScreen) -> Outcome;
    fn set_delay(&mut self, delay: Delay);

    fn call(&mut self, call: &Call) -> Outcome {
        block_on(self.start(call))
    }

    fn start_script<'a>(&'a mut self, script: &'a [Call]) -> Pending<'a> {
        Box::pin(async move {
            for call in script {
                self.start(call).await?;
            }
            Ok(())
        })
    }

    fn run(&mut self, script: &[Call]) -> Outcome {
        block_on(self.start_script(script))
    }
}

fn erase(error: Error<impl Debug>) -> Error<String> {
    match error {
        Error::Bus(cause) => Error::Bus(format!("{cause:?}")),
        Error::Input(error) => Error::Input(error),
        Error::Timeout => Error::Timeout,
        Error::NeedsReset => Error::NeedsReset,
        other => panic!("unexpected {other:?}"),
    }
}

/// Implements [`Driver`] for both flavours. `$calls` are a chip's own.
macro_rules! driver {
    ($Chip:ty { $($calls:tt)* }) => {
        driver!(CharLcd, bus::Park, [], $Chip { $($calls)* });
        driver!(AsyncLcd, asynch::Park, [.await], $Chip { $($calls)* });
    };
    ($Lcd:ident, $Bus:path, $wait:tt, $Chip:ty { $($calls:tt)* }) => {
        driver!(@all $Lcd, $Bus, $wait, $Chip {
            Init => init(),
            TakeOver => take_over(),
            ParkLines => park_lines(),
            Resync => resync(),
            Clear => clear(),
            Home => home(),
            Print(ref text) => print(text),
            SetCursor(column, row) => set_cursor(column, row),
            Style(style) => set_cursor_style(style),
            Display(display) => set_display(display),
            Glyph(slot, ref rows) => define_glyph(slot, rows),
            Ddram(address, ref codes) => write_ddram(address, codes),
            $($calls)*
        });
    };
    (@all $Lcd:ident, $Bus:path, $wait:tt, $Chip:ty {
        $($Call:ident $(($($field:pat),*))? => $method:ident $arguments:tt,)*
    }) => {
        impl<B: $Bus> Driver for $Lcd<B, $Chip, Delay> where B::Error: Debug {
            fn start<'a>(&'a mut self, call: &'a Call) -> Pending<'a> {
                Box::pin(async move {
                    match *call {
                        $(Call::$Call $(($($field),*))? =>
                            driver!(@wait $wait self.$method $arguments).map_err(erase)?,)*
                        Call::Overflow(overflow) => self.set_overflow(overflow),
                        _ => {}
                    }
                    Ok(())
                })
            }

            fn start_flush<'a>(&'a mut self, screen: &'a mut SmallScreen, repaint: bool) -> Pending<'a> {
                Box::pin(async move {
                    match repaint {
                        true => driver!(@wait $wait self.repaint(screen)),
                        false => driver!(@wait $wait self.flush(screen)),
                    }.map_err(erase)
                })
            }

            fn start_slice<'a>(&'a mut self, screen: &'a mut SmallScreen, slice: Slice) -> Pending<'a, Progress> {
                Box::pin(async move { driver!(@wait $wait self.flush_slice(screen, slice)).map_err(erase) })
            }

            fn request_repaint(&mut self, screen: &mut SmallScreen) -> Outcome {
                self.request_repaint(screen).map_err(erase)
            }

            fn set_delay(&mut self, delay: Delay) {
                *self.delay_mut() = delay;
            }
        }
    };
    (@wait [$($wait:tt)*] $call:expr) => { $call $($wait)* };
}

macro_rules! icon_chip_driver {
    ($Chip:ty { $($calls:tt)* }) => {
        driver!($Chip {
            Contrast(level) => set_contrast(level),
            Icon(icon, state) => set_icon(icon, state),
            Icons(ref icons) => set_icons(icons.iter().copied()),
            Sleep => sleep(),
            Wake => wake(),
            PowerOff => power_off(),
            Nop => nop(),
            $($calls)*
        });
    };
}

macro_rules! family_driver {
    ($Chip:ty { $($calls:tt)* }) => {
        driver!($Chip {
            EntryMode(mode) => set_entry_mode(mode),
            ShiftDisplay(direction) => shift_display(direction),
            Raw(ref instructions) => send_instructions(instructions),
            $($calls)*
        });
    };
}

use asynch::CharLcd as AsyncLcd;

family_driver!(Ks0066 {});
family_driver!(Aip31068 {});
family_driver!(Compatible {});
family_driver!(St703x {
    Contrast(level) => set_contrast(level),
    Icon(icon, state) => set_icon(icon, state),
    Icons(ref icons) => set_icons(icons.iter().copied()),
});
family_driver!(Us2066<SolomonC> {
    Contrast(level) => set_contrast(level),
    Sleep => sleep(),
    Wake => wake(),
    PowerOff => power_off(),
    InitAfterReset => init_after_reset(),
});
family_driver!(Ssd1803a<SolomonC> {
    Contrast(level) => set_contrast(level),
    Sleep => sleep(),
    Wake => wake(),
    PowerOff => power_off(),
});
icon_chip_driver!(Ks0094 {
    TopLine(line) => set_top_line(line),
    LineBlink(line, state) => set_line_blink(line, state),
    DoubleHeight(line, state) => set_double_height(line, state),
    InitAfterReset => init_after_reset(),
});
icon_chip_driver!(Ks0090i {
    StaticIcon(icon, state) => set_static_icon(icon, state),
    Signal(row, code) => set_signal_segments(row, code),
    Standby => standby(),
});
