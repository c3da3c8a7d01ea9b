//! What an image has to do to pass.

use char_lcd_sim::{Sim, Violation};

use crate::Result;
use crate::cases::Case;
use crate::emulator::Emulator;
use crate::event::{Action, Event};
use crate::replay::Replay;
use crate::scene::require_looks;

/// How many times too fast each recording is played, to prove that its check can fail.
const HASTE: u32 = 4;

pub fn check(emulator: Emulator, case: &Case) -> Result<()> {
    let image = emulator.image(case.image);
    let elf = std::fs::read(&image).map_err(|error| format!("{}: {error}", image.display()))?;
    let mut replay = Replay::new(case);
    let (recording, status) = emulator.run(&image, case.look_at, &mut replay)?;
    replay.displays.iter().for_each(|display| println!("{}", display.glass()));
    let log = log(&recording, &elf)?;
    log.iter().for_each(|line| println!("{line}"));
    if !status.success() {
        return Err(format!("the emulator ended with {status}").into());
    }

    require_room_in_ram(case, &recording)?;
    if let all @ [first, ..] = &violations(case, &replay)[..] {
        return Err(format!("{} violations, the first {first}", all.len()).into());
    }
    require_looks(case.looks, &replay.seen, &recording)?;
    require_glass(case, &replay.displays)?;
    require_log(case, &log)?;
    let events = recording.len();
    require_haste_to_fail(case, recording)?;
    let but = if case.excused.is_empty() { "" } else { " that is not excused" };
    println!(
        "ok: {events} events in {:?} break no rule{but}; {HASTE} times too fast they break {:?}",
        case.look_at, case.broken_by_haste
    );
    Ok(())
}

fn log(recording: &[Event], elf: &[u8]) -> Result<Vec<String>> {
    let log = recording.iter().find_map(|event| match &event.action {
        Action::Ram(ram) => Some(ram.log(elf)),
        _ => None,
    });
    log.unwrap_or(Ok(Vec::new()))
}

fn violations(case: &Case, replay: &Replay) -> Vec<Violation> {
    let all = replay.displays.iter().flat_map(Sim::violations);
    all.filter(|violation| !case.excused.contains(&violation.rule())).collect()
}

fn require_room_in_ram(case: &Case, recording: &[Event]) -> Result<()> {
    let Some(ceiling) = case.ram_ceiling else { return Ok(()) };
    let used = recording.iter().find_map(|event| match event.action {
        Action::RamUsed { statics, stack } => Some((statics, stack)),
        _ => None,
    });
    let (statics, stack) = used.ok_or("this emulator does not measure RAM")?;
    println!("RAM: {statics} bytes static and {stack} of stack, under a ceiling of {ceiling}");
    match (statics + stack).saturating_sub(ceiling) {
        0 => Ok(()),
        over => Err(format!("{over} bytes of RAM too many").into()),
    }
}

fn require_glass(case: &Case, displays: &[Sim]) -> Result<()> {
    let rows: Vec<_> = displays.iter().flat_map(Sim::rows).collect();
    if rows != case.rows {
        return Err(format!("expected the rows {:#?}, got {rows:#?}", case.rows).into());
    }
    let icons = displays[0].glass().icons();
    if icons != case.icons {
        return Err(format!("expected the icons {:?}, got {icons:?}", case.icons).into());
    }
    Ok(())
}

fn require_log(case: &Case, log: &[String]) -> Result<()> {
    let mut expected = case.log.iter().peekable();
    for line in log {
        let is_expected = expected.next_if(|start| line.starts_with(**start)).is_some();
        if !is_expected && (line.starts_with("warn") || line.starts_with("error")) {
            return Err(format!("the log has {line:?}").into());
        }
    }
    expected.next().map_or(Ok(()), |start| Err(format!("the log lacks {start:?}").into()))
}

fn require_haste_to_fail(case: &Case, recording: Vec<Event>) -> Result<()> {
    let mut replay = Replay::new(case);
    for event in recording {
        replay.play(&event.hurried(HASTE))?;
    }
    let rule = case.broken_by_haste;
    if violations(case, &replay).iter().any(|violation| violation.rule() == rule) {
        Ok(())
    } else {
        Err(format!("played {HASTE} times too fast, the recording did not break {rule:?}").into())
    }
}
