//! With default features, the unit that a person reaches for is there.
use units_imperial::prelude::*;
use units_si::prelude::*;

#[test]
fn the_units_of_a_trade() {
    fn viscous(_: impl DynamicViscosity) {}
    viscous(PascalSecond(1e-3));
    assert_eq!(Microvolt(2500.0), Millivolt(2.5));
    assert_eq!(JoulePerKilogramKelvin(1005.0) * Kilogram(2.0) * DeltaCelsius(1.0), Joule(2010.0));
    assert_eq!(FootPerMinute(60.0), FootPerSecond(1.0));
    assert_eq!(units_imperial::length::Chain(1.0), Foot(66.0));
}

#[test]
fn every_engineering_prefix_has_its_type() {
    assert_eq!(Millijoule(1.0), Microjoule(1000.0));
    assert_eq!(Petawatt(1.0) * Femtosecond(1.0), Joule(1.0));
    assert_eq!(Nanoampere(1.0) * Gigaohm(1.0), Volt(1.0));
    assert_eq!(Microradian(1000.0), Milliradian(1.0));
}

#[test]
fn quantities_that_uom_has() {
    fn expose(_: impl RadiantExposure, _: impl SpecificPower, _: impl Curvature, _: impl AngularJerk) {}
    expose(JoulePerSquareCentimeter(1.0), KilowattPerKilogram(1.0), DegreePerMeter(1.0), RadianPerSecondCubed(1.0));

    // Where uom's name differs from ours, it is another name for the quantity.
    fn ohms_law(voltage: impl ElectricPotential, current: impl ElectricCurrent) -> impl ElectricalResistance {
        voltage.per(current)
    }
    assert_eq!(ohms_law(Volt(6.0), Ampere(2.0)).value_in::<Ohm>(), 3.0);
}

#[test]
fn a_rare_unit_does_all_that_a_common_one_does() {
    const PULSE: Millijoule = Millijoule(5.0);
    let Microjoule { value } = PULSE.into();
    let back: Millijoule = Microjoule { value }.into();
    let formula: Millijoule = (Watt(1.0) * Millisecond(5.0)).into();
    assert_eq!((back, formula), (PULSE, PULSE));
    assert_eq!(format!("{PULSE} {PULSE:?}"), "5 mJ Millijoule(5.0)");
    assert_eq!(Millijoule::new(3_i32).to::<Microjoule<_>>().value, 3000);
    assert_eq!((2.0 * PULSE).value, 10.0);
    assert_eq!(serde_json::from_str::<Millijoule>(r#""0.005 J""#).unwrap(), PULSE);
}
