//! Measures in roles.

use units_imperial::prelude::*;
use units_si::dimensions::Duration;
use units_si::prelude::*;

make_dimension! {
    Girth<L: Length> = Circumference;
    HalfGirth<L: Length> = Girth / 2;
}

#[test]
fn a_family_grows_across_crates() {
    assert_eq!(HalfGirth::<Meter>::from(Radius(Meter(1.0))).value.value, std::f64::consts::PI);
    assert_eq!(Girth(Inch(12.0)) - HalfGirth(Inch(3.0)).to::<Girth<Inch>>(), Girth(Inch(6.0)));
}

#[test]
fn operators_keep_or_drop_the_role() {
    const BORE: Diameter<Inch> = Diameter(Inch(2.0));
    let mut bore = Diameter(2.0 * BORE / 4.0);
    bore += Diameter(Inch(2.0));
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

#[test]
fn a_multiple_is_plain_on_every_path() {
    let (radius, diameter) = (Radius(Millimeter(25.0)), Diameter(Millimeter(100.0)));
    let halves: [Millimeter; 6] = [
        diameter / 2.0,
        0.5 * diameter,
        0.5 * [diameter].first().unwrap(),
        diameter.times_plain(0.5),
        units_si::calculate!(diameter / 2.0).to(),
        (0.5 * units_si::Vector::<Diameter<Millimeter>, _>::new([100.0])).x(),
    ];
    assert_eq!(halves.map(|half| radius + half), [Radius(Millimeter(75.0)); 6]);
    assert_eq!(Diameter(Inch::new(5_u8)).checked_mul(2), Some(Inch::new(10)));

    let mut grown = diameter;
    grown *= 3.0;
    grown /= 2.0;
    assert_eq!(grown, Radius(Millimeter(75.0)));
}

#[test]
fn it_compares_with_a_plain_measure_by_its_own_number() {
    let diameter = Diameter(Millimeter(100.0));
    assert!(diameter > Inch(3.0) && Inch(4.0) > diameter && diameter == Centimeter(10.0));
    assert!(diameter.approx_eq(Meter(0.1)) && diameter.is_within(Millimeter(2.0)).of(Inch(4.0)));
    assert_eq!(diameter.clamp(Meter(0.0), Centimeter(8.0)).value, Millimeter(80.0));
    assert_eq!(Meter(1.0).min(diameter), Meter(0.1));
    assert!(Diameter(Inch::new(2_u8)) > Millimeter::new(50));
}
