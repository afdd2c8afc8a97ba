//! Constants and geometric units, against figures worked out from their definitions.

use std::f64::consts::PI;

use units_imperial::prelude::*;
use units_si::constants::*;
use units_si::geometric::{geometrize, restore};
use units_si::prelude::*;

#[test]
fn the_constants_agree_with_each_other() {
    let is_one = |ratio: f64, tolerance: f64| assert!((ratio - 1.0).abs() < tolerance, "{ratio}");
    is_one((REDUCED_PLANCK * Revolution(1.0) / PLANCK).ratio(), 5e-16);
    is_one((AVOGADRO * BOLTZMANN / MOLAR_GAS).ratio(), 5e-16);
    let sigma = 2.0 * PI.powi(5) / 15.0 * BOLTZMANN.pow::<4>() / PLANCK.pow::<3>() / SPEED_OF_LIGHT.pow::<2>();
    is_one((sigma / STEFAN_BOLTZMANN).ratio(), 2e-15);
    is_one((VACUUM_PERMITTIVITY * VACUUM_PERMEABILITY * SPEED_OF_LIGHT.pow::<2>()).ratio(), 1e-11);
    // CODATA 2022 gives the ratio of the masses on its own.
    is_one((PROTON_MASS / ELECTRON_MASS).ratio() / 1_836.152_673_426, 2e-11);
    is_one(
        (GRAVITATIONAL * SolarMass(1.0)).value_in::<units_si::Per<CubicMeter, units_si::Pow<Second, 2>>>()
            / 1.327_124_4e20,
        5e-16,
    );
    assert!(ELEMENTARY_CHARGE == ElementaryCharge(1.0) && STANDARD_GRAVITY == StandardGravity(1.0));
    assert_eq!(
        (CAESIUM_FREQUENCY.value_in_own_unit(), LUMINOUS_EFFICACY.value_in_own_unit()),
        (9_192_631_770.0, 683.0)
    );
}

#[test]
fn geometric_units_go_both_ways() {
    assert_eq!(geometrize(GRAVITATIONAL).ratio(), 1.0);
    assert_eq!(geometrize(LightYear(1.0)), JulianYear(1.0));
    assert!(geometrize(Kilogram(1.0) * SPEED_OF_LIGHT.pow::<2>()).approx_eq(geometrize(Kilogram(1.0))));
    assert!(restore::<PoundForcePerSquareInch>(geometrize(Bar(1.0))).approx_eq(Bar(1.0)));
    assert_eq!(restore::<Meter>(Second(1.0)).value, 299_792_458.0);
    assert_eq!(format!("{:.0e}", geometrize(StandardGravity(1.0))), "3e-8 1/s");
    // G/c³ is 2.5e-36 s/kg, and its square is far below what `f32` holds.
    assert!((geometrize(Kilogram::new(1e18_f32).pow::<2>()).value / 6.136e-36 - 1.0).abs() < 1e-3);
}
