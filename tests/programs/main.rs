//! Small programs that use the crate as firmware does, through its documented API alone.

mod any_chip;
mod async_task;
mod calls_by_path;
mod deep_sleep;
mod one_page;
mod port_bus;
mod serial_console;
mod super_loop;
mod thermostat;
