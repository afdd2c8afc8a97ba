//! What the macros write builds where lints are forbidden.

#![forbid(dead_code, deprecated, unsafe_code, unused, unused_qualifications)]

use core::fmt::Display;
use core::ops::Add;

use units_si::Number;
use units_si::prelude::*;
use units_si::requirements::*;

make_base_measure! {
    Pixel: ScreenLength, symbol = "px", prefixes = [kilo], compact_prefixes = [mega];
    trait Extent = ScreenLength;
}

make_derived_measure! {
    Reaumur: Temperature = 1.25 * Kelvin, zero = 273.15 * Kelvin, symbol = "°Ré";
    DecibelKilowatt: Power = Kilowatt, decibels = power, symbol = "dBk";
}

make_dimension! {
    Margin<S: ScreenLength>;
}

/// With its trait in scope, a longer path to it would be an unused qualification.
fn in_celsius<M: NotAReading + ConvertsTo<Celsius>>(temperature: M) -> Celsius {
    temperature.convert()
}

/// So would a generated path to these.
fn doubled<N: Number, M: Measure<Number = N> + Add<Output: Display>>(measure: M) -> String {
    (measure + measure).to_string()
}

#[test]
fn the_units_work() {
    assert_eq!(in_celsius(Kelvin(273.15)), Celsius(0.0));
    assert_eq!(Reaumur(80.0).to::<Celsius>().value, 100.0);
    assert_eq!(doubled(Pixel(1.5)), "3 px");
}
