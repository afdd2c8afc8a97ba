//! Reads text with a registry of both catalogues.

#![no_std]
#![no_main]

use core::hint::black_box;

use firmware::stop;
use units_imperial::f32::prelude::*;
use units_si::{Registry, UnitSet};

#[cortex_m_rt::entry]
fn main() -> ! {
    const UNITS: UnitSet = UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);
    stop(Registry::new(UNITS).parse(black_box("5 ft 11 in")) == Ok(Inch(71.0)))
}
