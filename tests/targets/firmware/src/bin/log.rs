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

static mut ENCODER: defmt::Encoder = defmt::Encoder::new();

// SAFETY: the program has one thread and no interrupts, so only one frame is ever open.
#[allow(static_mut_refs)]
unsafe impl defmt::Logger for Logger {
    fn acquire() {
        unsafe { ENCODER.start_frame(Host::send) }
    }

    unsafe fn write(bytes: &[u8]) {
        unsafe { ENCODER.write(bytes, Host::send) }
    }

    unsafe fn release() {
        unsafe { ENCODER.end_frame(Host::send) }
    }

    unsafe fn flush() {}
}
