//! A settings menu on a simulated 16x2, worked with the arrow keys: `cargo run --example menu`
//!
//! The file to copy is `settings.rs`. The rest stands in for a board.
//!
//! Keys can be piped in, with `j` for down and `k` for up. The last glass is then printed as text:
//! `printf 'j\nkk' | cargo run --example menu`. With `-- --png FILE`, it makes the README's picture.

mod board;
mod piped;
mod settings;
mod terminal;
#[cfg(test)]
mod tests;

use std::io::{self, IsTerminal, Read};
use std::time::Duration;

use char_lcd_sim::Glass;

use board::Board;
use settings::Key;
use terminal::{Input, Terminal};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    match &std::env::args_os().skip(1).collect::<Vec<_>>()[..] {
        [] => run(),
        [flag, path] if flag == "--png" => Ok(std::fs::write(path, tour()?)?),
        _ => Err("usage: menu [--png FILE]".into()),
    }
}

fn run() -> Result<()> {
    let mut board = Board::new()?;
    if io::stdin().is_terminal() && io::stdout().is_terminal() {
        let mut terminal = Terminal::open()?;
        loop {
            terminal.show(&board.glass())?;
            match terminal.wait()? {
                Input::Key(key) => board.press(key)?,
                Input::Other => {}
                Input::Quit => break,
            }
        }
    } else {
        let mut bytes = Vec::new();
        io::stdin().read_to_end(&mut bytes)?;
        piped::keys(&bytes).into_iter().try_for_each(|key| board.press(key))?;
    }
    println!("{}", board.glass());
    Ok(())
}

/// An animation of a walk through the menu.
fn tour() -> Result<Vec<u8>> {
    use Key::{Down, Select, Up};
    const STEP: Duration = Duration::from_millis(700);

    let mut board = Board::new()?;
    let mut frames = vec![(board.glass(), 2 * STEP)];
    for key in [Down, Select, Up, Up, Select, Down, Down, Select, Down, Down, Select, Up, Up] {
        board.press(key)?;
        frames.push((board.glass(), STEP));
    }
    Ok(Glass::animated_png(&frames))
}
