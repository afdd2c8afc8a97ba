//! A program that has moved from uom by renaming.
use units_imperial::prelude::Foot;
use units_si::quantities::f64::*;
use units_si::{Celsius, DeltaKelvin, Kelvin, KilowattPerKelvin, Meter, RadianPerSecond, Second, Watt};

fn wheel_speed(forward: Velocity, turn: AngularVelocity, track: Length) -> Velocity {
    forward - (turn * track / 2.0).without_radians()
}

#[test]
fn quantities_are_types() {
    let height: Length = Foot(10.0).into();
    assert!((height.get::<Foot>() - 10.0).abs() < 1e-12 && (height.value - 3.048).abs() < 1e-12);
    assert_eq!(wheel_speed((Meter(2.0) / Second(1.0)).into(), RadianPerSecond(4.0), Meter(0.5)).value, 1.0);
    assert_eq!(f64::from(Meter(3.0) / Meter(2.0)), 1.5);
}

#[test]
fn a_temperature_is_no_interval() {
    let (hot, cold): (ThermodynamicTemperature, ThermodynamicTemperature) = (Kelvin(310.0), Kelvin(300.0));
    assert!(cold.approx_eq(Celsius(26.85)));
    // None of these builds: `hot + cold`, `rise.get::<Celsius>()`, `TemperatureInterval::from(Celsius(2.0))`.
    let rise: TemperatureInterval = hot - cold;
    assert!(rise.approx_eq(DeltaKelvin(10.0)));
    assert!(Watt::from(KilowattPerKelvin(2.0) * rise).approx_eq(Watt(20_000.0)));
    // Its zero is the true one, so unlike `Celsius` it multiplies.
    assert!((units_si::constants::BOLTZMANN * hot).approx_eq(units_si::Joule(4.2800119e-21)));
}
