//! Runs an image on its board's emulator, with simulated displays on its pins.

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;

use crate::Result;
use crate::event::Event;
use crate::replay::Replay;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

#[derive(Clone, Copy)]
pub enum Emulator {
    Rp2040,
    Stm32,
    /// With simavr's name for the part.
    Avr(&'static str),
}

impl Emulator {
    /// Where `scripts/firmware` puts an image.
    pub fn image(self, name: &str) -> PathBuf {
        let (target, extension) = match self {
            Self::Rp2040 => ("thumbv6m-none-eabi", ""),
            Self::Stm32 => ("thumbv7em-none-eabihf", ""),
            Self::Avr(_) => ("avr-none", ".elf"),
        };
        format!("{ROOT}/target/firmware/{target}/release/{name}{extension}").into()
    }

    /// Plays each event as it comes, so that the displays can answer reads, and returns them all.
    pub fn run(
        self,
        image: &Path,
        time: Duration,
        replay: &mut Replay,
    ) -> Result<(Vec<Event>, ExitStatus)> {
        let mut process = (self.command().arg(image).arg(time.as_millis().to_string()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let pipes = process.stdin.take().zip(process.stdout.take());
        let (mut answers, lines) = pipes.ok_or("no pipes")?;
        let mut lines = BufReader::new(lines).lines();

        let recording: Result<_> = lines
            .by_ref()
            .map(|line| {
                let event = line?.parse()?;
                if let Some(answer) = replay.play(&event)? {
                    // One write, since an emulator may read only once.
                    answers.write_all(format!("{answer}\n").as_bytes())?;
                }
                Ok(event)
            })
            .collect();
        if recording.is_err() {
            process.kill()?;
        }
        let status = process.wait()?;
        Ok((recording?, status))
    }

    fn command(self) -> Command {
        let (program, argument) = match self {
            Self::Rp2040 => ("node".into(), "emulators/rp2040/main.js"),
            Self::Stm32 => (format!("{ROOT}/scripts/python"), "emulators/stm32/main.py"),
            Self::Avr(part) => (format!("{ROOT}/target/avr-emulator"), part),
        };
        let mut command = Command::new(program);
        command.arg(argument).current_dir(ROOT);
        command
    }
}
