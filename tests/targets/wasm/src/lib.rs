//! A WebAssembly module with default features, in which units register themselves.

use library as _;
use units_imperial::prelude::*;
use units_si::prelude::*;
use wasm_bindgen::prelude::wasm_bindgen;

make_derived_measure! {
    Smoot: Length = 67 * Inch, symbol = "smoot";
}

/// Converts.
#[wasm_bindgen]
pub fn feet_in_meters(feet: f64) -> f64 {
    Foot(feet).value_in::<Meter>()
}

/// Reads a length, in a unit of any crate.
#[wasm_bindgen]
pub fn parsed_meters(text: &str) -> f64 {
    text.parse().map_or(f64::NAN, Meter::value_in_own_unit)
}
