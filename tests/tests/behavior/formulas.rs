//! Formulas as real code has them.

use units_imperial::prelude::*;
use units_si::prelude::*;

#[test]
fn a_formula_that_cancels_rounds_the_number_that_it_stands_for() {
    for hundreds in -300..300 {
        let steps = Kilometer(f64::from(hundreds) * 0.1 + 0.03) / Meter(100.0);
        let rounded = [steps.floor(), steps.ceil(), steps.round(), steps.trunc().floor()];
        assert_eq!(
            rounded.map(|whole| whole as i32),
            [hundreds, hundreds + 1, hundreds, hundreds + i32::from(hundreds < 0)]
        );
    }
    assert_eq!((Percent::new(150_i32) * Percent::new(110)).ceil(), 2);
    assert_eq!((Kilometer(1.55) / Meter(100.0)).round_cast::<u8>(), 16);
    assert_eq!(Percent(12.5).floor().value, 12.0);
}

#[test]
fn in_si_takes_any_measure() {
    assert_eq!(Pound(1.0).in_si().to_string(), "0.45359237 kg");
    assert_eq!(Diameter(Inch(100.0)).in_si().to_string(), "2.54 m");
    assert_eq!(Fahrenheit(32.0).in_si().to::<Celsius>().value.round(), 0.0);
    assert_eq!(DeltaFahrenheit(9.0).in_si().to::<DeltaCelsius>().value, 5.0);
    assert_eq!(DecibelMilliwatt(30.0).in_si().to_string(), "1 W");
    assert_eq!(Millisievert(500.0).in_si().to_string(), "0.5 Sv");
    // Hertz and becquerel both fit.
    assert_eq!((6.0 / Minute(1.0)).in_si().to_string(), "0.1 1/s");
    assert_eq!(Kilometer::new(2_i32).in_si().value, 2000);
}

#[test]
fn a_prefix_goes_on_the_first_part_of_a_compound_unit() {
    assert_eq!(AmperePerMeter(-0.0002).auto_prefix().to_string(), "-200 µA/m");
    assert_eq!(format!("{:#}", AmperePerMeter(-0.0002).auto_prefix()), "-200 uA/m");
    assert_eq!((Ampere(-0.0002) / Meter(1.0)).auto_prefix().to_string(), "-200 µA/m");
    assert_eq!(NewtonMeter(1500.0).auto_prefix().to_string(), "1.5 kN⋅m");
    assert_eq!(SquareMeter(1500.0).auto_prefix().to_string(), "1500 m²");
}

#[test]
fn mixed_units_show_no_digit_that_the_number_lacks() {
    assert_eq!(Hour(1.0 / 3.0).mixed::<Minute, Second>().to_string(), "20 min 0 s");
    assert_eq!(Hour::new(1.0_f32 / 3.0).mixed::<Minute, Second>().to_string(), "20 min 0 s");
    assert_eq!(Radian(std::f64::consts::FRAC_PI_2).mixed::<Degree, Arcminute>().to_string(), "90°0′");
}

#[test]
fn bases_print_in_the_order_of_their_names() {
    make_base_measure! {
        Pixel: ScreenLength, symbol = "px";
        Credit: Funds, symbol = "cr";
    }
    assert_eq!((Pixel(2.0) * Credit(3.0)).in_si().to_string(), "6 cr⋅px");
}

#[test]
fn levels_at_the_ends_of_their_range() {
    assert_eq!(Watt(0.0).value_in::<DecibelMilliwatt>(), f64::NEG_INFINITY);
    assert!(Watt(-1.0).to::<DecibelMilliwatt>().is_nan() && Watt(-1.0).try_to::<DecibelMilliwatt>().is_err());
    assert_eq!(DecibelMilliwatt::new(23_i16).round_to::<Milliwatt<i16>>().value, 200);
    assert!(DecibelMilliwatt::new(20_f32).approx_eq(Milliwatt::new(100_f32)));
    assert!(DecibelMilliwatt(0.0).approx_eq(Watt(0.001)) && !DecibelMilliwatt(0.0).approx_eq(Watt(0.0011)));
    assert!(
        DecibelWatt(0.0).is_within(Decibel(3.1)).of(Watt(2.0))
            && !DecibelWatt(0.0).is_within(Decibel(3.0)).of(Watt(2.0))
    );
}

#[test]
fn a_user_declares_levels_and_compact_units() {
    make_derived_measure! {
        DecibelKilowatt: Power = Kilowatt, decibels = power, symbol = "dBk";
        Ell: Length = 18 * Inch, symbol = "ell", compact, prefixes = [milli..=kilo];
    }
    assert_eq!("3 dBk".parse(), Ok(DecibelWatt(33.0)));
    assert_eq!(DecibelKilowatt(10.0).to::<Watt>().value, 10_000.0);
    let Ell { value } = Kiloell(2.0).into();
    assert_eq!((value, format!("{:?}", Milliell(1.5))), (2000.0, "Milliell(1.5)".to_owned()));
}

#[test]
fn round_cast_goes_to_the_nearest_or_panics() {
    assert_eq!([2.5, -2.5, 0.49].map(|value| Meter(value).round_cast::<i8>().value), [3, -3, 0]);
    assert_eq!(Meter::new(200_i64).round_cast::<u8>().value, 200);
    assert_eq!(Meter(0.1).round_cast::<f32>().value, 0.1);
    assert_eq!(Percent(-0.4).round_cast::<u8>().value, 0);
    for value in [255.5, -0.5, f64::NAN, f64::INFINITY] {
        assert!(std::panic::catch_unwind(|| Meter(value).round_cast::<u8>()).is_err(), "{value}");
    }
    assert!(std::panic::catch_unwind(|| Meter(1e300).round_cast::<f32>()).is_err());
}
