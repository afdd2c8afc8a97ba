//! Measures in roles.

use units_imperial::prelude::*;
use units_si::prelude::*;

make_dimension! {
    Girth<L: Length> = Circumference;
    HalfGirth<L: Length> = Girth / 2;
}

#[test]
fn a_family_grows_across_crates() {
    assert_eq!(HalfGirth::<Meter>::from(Radius(Meter(1.0))).value.value, std::f64::consts::PI);
    assert_eq!(Girth(Inch(12.0)) - HalfGirth(Inch(3.0)), Girth(Inch(6.0)));
}

#[test]
fn operators_keep_or_drop_the_role() {
    const BORE: Diameter<Inch> = Diameter(Inch(2.0));
    let mut bore = 2.0 * BORE / 4.0;
    bore += Radius(Inch(1.0));
    bore -= Inch(1.0);
    assert_eq!(-bore, Diameter(Inch(-2.0)));
    let plain: Foot = Foot(1.0) + Radius(Inch(6.0));
    assert_eq!(plain.value, 1.5);
    assert_eq!([bore, bore].iter().sum::<Diameter<Inch>>(), Radius(Inch(2.0)));
    assert_eq!(bore.pow::<2>(), SquareInch(4.0));
    assert_eq!(1.0 / Duration(Second(0.5)), Hertz(2.0));
    assert_eq!(Distance(MeterPerSecond(2.0) * Second(3.0)), Distance(Meter(6.0)));
}

#[test]
fn integers_follow_the_same_rule() {
    assert_eq!(Radius(Meter::new(2_u8)).to::<Diameter<Meter<u8>>>().value.value, 4);
    assert!(Diameter(Meter::new(3_u8)).try_to::<Radius<Meter<u8>>>().is_err());
    assert_eq!(Radius(Meter::new(2_u8)).cast::<f64>(), Radius(Meter(2.0)));
}

#[test]
fn a_dimension_prints_and_reads_back() {
    assert_eq!(
        format!("{:?} [{:>16.1}]", Radius(Meter(3.0)), Radius(Meter(3.0))),
        "Radius(Meter(3.0)) [   Radius(3.0 m)]"
    );
    assert_eq!("Radius(3 ft)".parse::<Radius<Yard>>(), Ok(Radius(Yard(1.0))));
    assert_eq!("3 ft".parse::<Radius<Yard>>(), Ok(Radius(Yard(1.0))));
    assert!("Diameter(3 ft)".parse::<Radius<Yard>>().is_err());
}
