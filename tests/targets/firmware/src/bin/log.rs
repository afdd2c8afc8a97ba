//! Logs measures with defmt. The frames go to the host, whose decoder has the symbols.

#![no_std]
#![no_main]

use firmware::{Host, sample, stop};
use units_si::f32::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    defmt::println!("{}", sample());
    defmt::println!("{}", Kilogram(2.0) / Second(1.0) / Second(4.0));
    stop(true)
}

#[defmt::global_logger]
struct Logger;

// SAFETY: the program has one thread and no interrupts, so only one frame is ever open.
unsafe impl defmt::Logger for Logger {
    fn acquire() {}

    // With the feature `encoding-raw`, a frame is sent as it is.
    unsafe fn write(bytes: &[u8]) {
        Host::send(bytes);
    }

    unsafe fn release() {}

    unsafe fn flush() {}
}
