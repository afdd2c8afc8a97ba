//! Converts an integer and an `f32`.

#![no_std]
#![no_main]

use core::hint::black_box;

use firmware::{sample, stop};
use units_imperial::f32::prelude::*;
use units_si::f32::prelude::*;

#[cortex_m_rt::entry]
fn main() -> ! {
    stop(sample().value == 3299 && black_box(Celsius(100.0)).value_in::<Fahrenheit>() == 212.0)
}
