//! What holds with any set of features. CI runs this with all of them, with the default ones and with none.

use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{DynQuantity, Registry};

make_derived_measure! {
    Smoot: Length = 67 * Inch, symbol = "smoot";
}

#[test]
fn arithmetic_and_functions() {
    assert_eq!((2.0 * Smoot(1.0) / Second(2.0)).to::<MeterPerSecond>().value, 1.7018);
    assert_eq!(Foot::new(3_u8) * 4 + Yard::new(1), Yard::new(5));
    assert_eq!(Inch::new(40_u8).min(Yard::new(1)).value, 36);
    assert!((Degree(30.0).sin() - 0.5).abs() < 1e-15 && Acre(1.0).sqrt().approx_eq(Foot(43_560_f64.sqrt())));
}

#[test]
fn text() {
    assert_eq!(format!("{:>9.1}", Fahrenheit(212.0).to::<Celsius>()), " 100.0 °C");
    assert_eq!("2 smoots".parse::<Smoot>(), Ok(Smoot(2.0)));
    assert_eq!(Registry::new(units_imperial::UNITS).parse::<Smoot>("5 ft 7 in"), Ok(Smoot(1.0)));
}

#[test]
#[cfg(feature = "auto-register")]
fn every_unit_is_registered() {
    assert_eq!("1 smoot".parse::<DynQuantity>().unwrap().to::<Inch>(), Ok(Inch(67.0)));
    assert_eq!("1 ft".parse(), Ok(Meter(0.3048)));
    assert_eq!("1 chain".parse(), Ok(Foot(66.0)));
    assert_eq!("100 b/s".parse::<DynQuantity>().unwrap().to::<BytePerSecond>(), Ok(BytePerSecond(12.5)));
    assert_eq!("2 cP".parse(), Ok(PascalSecond(0.002)));
    assert_eq!("2 ct".parse(), Ok(Gram(0.4)));
}

#[test]
#[cfg(not(feature = "auto-register"))]
fn no_unit_is_registered() {
    assert!("1 smoot".parse::<DynQuantity>().is_err() && "1 ft".parse::<Meter>().is_err());
    assert!("2 ct".parse::<Gram>().is_err());
}

#[test]
fn everyday_words_are_left_to_the_user() {
    mod own {
        pub struct Point(pub u8);
        pub struct Particle(pub u8);
    }
    #[allow(unused_imports, reason = "a word in either would be ambiguous")]
    use {own::*, units_imperial::prelude::*, units_si::prelude::*};
    assert_eq!(Point(1).0 + Particle(2).0, 3);
    assert_eq!(units_imperial::length::Point(72.0), Inch(1.0));
}

#[test]
fn a_unit_that_is_not_known_is_not_taken_for_a_prefixed_one() {
    assert!(Registry::new(units_si::UNITS).parse_quantity("3 ft").is_err());
}
