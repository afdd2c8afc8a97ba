//! Reads text with no registry, which knows only the unit that it reads into.

#![no_std]
#![no_main]

use core::hint::black_box;

use firmware::stop;
use units_si::f32::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    stop(black_box("3 km").parse() == Ok(Meter(3000.0)) && black_box("3 ft").parse::<Meter>().is_err())
}
