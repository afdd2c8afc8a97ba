//! A WebAssembly module with default features, in which units register themselves.

use units_imperial::prelude::*;
use units_si::prelude::*;

make_derived_measure! {
    Smoot: Length = 67 * Inch, symbol = "smoot";
}

/// Converts.
#[unsafe(no_mangle)]
pub extern "C" fn feet_in_meters(feet: f64) -> f64 {
    Foot(feet).value_in::<Meter>()
}

/// Reads a unit of each crate.
#[unsafe(no_mangle)]
pub extern "C" fn parsed_meters(index: usize) -> f64 {
    ["1.5 km", "5 ft 7 in", "2 smoots"][index].parse().map_or(f64::NAN, Meter::value)
}
