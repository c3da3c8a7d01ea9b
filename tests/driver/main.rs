//! The driver against the datasheets: on embedded-hal-mock for exact traces, and on the simulator
//! for everything else.

mod aip31068;
mod backpacks;
mod bad_input;
mod buttons_and_dimming;
mod compatible;
mod curses;
mod delays;
mod every_bus;
mod field_faults;
mod finding;
mod formatting;
mod healing;
mod icon_chip_settings;
mod icon_chips;
mod ks0066;
mod ks0090i;
mod ks0094;
mod layout;
mod letters;
mod power;
mod random_calls;
mod random_frames;
mod reading;
mod rig;
mod roms;
mod screen;
mod self_test;
mod slices;
mod st703x;
mod streams;
mod text;
mod timing;
mod widgets;
mod wire_traces;
