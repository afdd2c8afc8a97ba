//! The kelvins that are only a temperature or only a difference.

use units_si::prelude::*;
use units_si::{AbsoluteKelvin, DeltaKelvin, DynQuantity, DynUnit, UnitError};

#[test]
fn they_convert_as_a_reading_and_a_difference() {
    let (hot, cold): (AbsoluteKelvin, AbsoluteKelvin) = (Kelvin(310.0).into(), Celsius(26.85).into());
    let rise: DeltaKelvin = hot - cold;
    assert!(rise.approx_eq(DeltaCelsius(10.0)) && (cold + rise).approx_eq(Kelvin(310.0)));
    assert_eq!((Kelvin::from(hot), DeltaKelvin::from(Kelvin(2.0))), (Kelvin(310.0), DeltaKelvin(2.0)));
}

#[test]
fn the_temperature_has_products_and_they_are_no_differences() {
    let hot = AbsoluteKelvin(400.0);
    assert_eq!(
        (hot * 2.0, 0.5 * hot, hot / 4.0),
        (AbsoluteKelvin(800.0), AbsoluteKelvin(200.0), AbsoluteKelvin(100.0))
    );
    assert_eq!((1.0 - AbsoluteKelvin(300.0) / hot, (2.0 / hot).value), (0.25, 0.005));
    assert_eq!(
        (JoulePerKelvin(2.0) * hot, hot * JoulePerKelvin(2.0), hot.times(JoulePerKelvin(2.0))),
        (Joule(800.0).to(), Joule(800.0).to(), Joule(800.0).to())
    );
    assert!((hot.pow::<4>() / hot.cubed()).to::<Celsius>().approx_eq(Celsius(126.85)));
    assert_eq!(hot.sqrt().squared(), Kelvin(400.0));
}

#[test]
fn what_they_print_reads_back() {
    for quantity in [DynQuantity::from(AbsoluteKelvin(300.0)), DeltaKelvin(300.0).into(), Kelvin(300.0).into()] {
        let read: DynQuantity = quantity.to_string().parse().unwrap();
        assert_eq!((read.unit().is_reading(), read.to::<Celsius>()), (quantity.unit().is_reading(), quantity.to()));
    }
    assert_eq!(("K".parse(), "300 K".parse()), (Ok(DynUnit::of::<Kelvin>()), Ok(AbsoluteKelvin(300.0))));
}

#[test]
fn the_rules_hold_at_run_time() {
    let hot = DynQuantity::from(AbsoluteKelvin(400.0));
    assert_eq!((&hot * &DynQuantity::from(JoulePerKelvin(2.0))).unwrap().to(), Ok(Joule(800.0)));
    assert_eq!((&hot - &hot).unwrap().to::<Celsius>(), Err(UnitError::ReadingAndDifference));
    assert_eq!(
        ((&hot + &hot).err(), (-&hot).err()),
        (Some(UnitError::ReadingArithmetic), Some(UnitError::ReadingArithmetic))
    );
}
