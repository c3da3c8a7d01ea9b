//! Checks a board's images against simulated displays. `../run` builds them and runs this.

mod cases;
mod check;
mod emulator;
mod event;
mod i2c;
mod log;
mod replay;
mod scene;

use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let mut arguments = std::env::args().skip(1);
    let (name, image) = (arguments.next().unwrap_or_default(), arguments.next());
    let chosen: Vec<_> = (cases::BOARDS.iter().filter(|board| board.folder == name))
        .flat_map(|board| board.cases.iter().map(|case| (board.emulator, case)))
        .filter(|(_, case)| image.as_ref().is_none_or(|image| image == case.image))
        .collect();
    if chosen.is_empty() {
        eprintln!("error: no such case; usage: char-lcd-replay BOARD [IMAGE]");
        return ExitCode::FAILURE;
    }

    let mut outcome = ExitCode::SUCCESS;
    for (emulator, case) in chosen {
        println!("\n{name}: {}", case.image);
        if let Err(error) = check::check(emulator, case) {
            println!("FAILED: {error}");
            outcome = ExitCode::FAILURE;
        }
    }
    outcome
}
