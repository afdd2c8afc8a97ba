//! Each quick path against big fractions, on long, tiny, huge and tied numbers.

use std::time::Duration;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::prelude::*;
use units_si::number::FromExact;
use units_si::prelude::*;
use units_si::table::Column;
use units_si::{DecimalMark, DynQuantity, DynUnit, Registry};

use crate::exact::{decimal, formula, of_float};

fn numerals(seed: u64) -> Vec<String> {
    let mut random = StdRng::seed_from_u64(seed);
    let mut numeral = |round: usize| {
        let (sign, count) = (if random.random() { "-" } else { "" }, random.random_range(1..=21));
        let digits: String = (0..count).map(|_| char::from(random.random_range(b'0'..=b'9'))).collect();
        let (whole, decimals) = digits.split_at(random.random_range(1..=count));
        let plain = format!("{sign}{whole}{}{decimals}", if decimals.is_empty() { "" } else { "." });
        // The middle of two floats, or one beside it.
        let mut tie =
            |bits: u32| (random.random_range(1_u64 << bits..2 << bits) | 1) * 1000 + random.random_range(0..3) - 1;
        match round % 5 {
            0 => format!("{sign}{}e-3", tie(53)),
            1 => format!("{sign}{}e-3", tie(24)),
            2 => format!("{plain}e{}", random.random_range(-345..330)),
            3 => format!("{plain}e{}", random.random_range(-50..40)),
            _ => plain,
        }
    };
    (0..1500).map(&mut numeral).collect()
}

/// What each interface must give: the nearest `f64`, or an error where that is infinite or a false zero.
fn nearest(value: &BigRational) -> Option<f64> {
    value.to_f64().filter(|float| float.is_finite() && (*float != 0.0 || *value == of_float(0.0)))
}

fn holds<M: Measure<Number = f64> + serde::de::DeserializeOwned>(unit: &str, factor: &str, offset: &str) {
    let (column, comma) =
        (Column::<M>::from_unit(unit).unwrap(), Registry::global().with_decimal_mark(DecimalMark::Comma));
    let (factor, offset) = (formula(factor), formula(offset));
    for numeral in numerals(unit.len() as u64) {
        let expected = nearest(&(decimal(&numeral) * &factor + &offset));
        let found = [
            Registry::global().parse::<M>(&format!("{numeral} {unit}")).ok(),
            Registry::global().parse::<M>(&format!("{numeral}{unit}")).ok(),
            comma.parse::<M>(&format!("{} {unit}", numeral.replace('.', ","))).ok(),
            serde_json::from_str(&format!(r#"{{"unit":"{unit}","value":"{numeral}"}}"#)).ok(),
            column.parse(&numeral).ok(),
        ];
        assert_eq!(found.map(|found| found.map(M::value_in_own_unit)), [expected; 5], "{numeral} {unit}");
    }
}

#[test]
fn a_numeral_is_converted_exactly_and_rounded_once() {
    holds::<Meter>("m", "1", "0");
    holds::<Meter>("km", "1000", "0");
    holds::<MeterPerSecond>("mph", "1609.344/3600", "0");
    holds::<Celsius>("°F", "5/9", "-160/9");
    holds::<Radian>("deg", "pi/180", "0");
    holds::<Joule>("MeV", "1.602176634e-13", "0");
}

#[test]
fn other_numbers_take_the_shortcut_to_the_same_result() {
    fn agree<M: Measure<Number: FromExact + PartialEq + std::fmt::Debug>>(text: &str) {
        // A space in front bars the shortcut.
        let [quick, full] = [text, &format!(" {text}")].map(|text| Registry::global().parse::<M>(text).ok());
        assert_eq!(quick.map(M::value_in_own_unit), full.map(M::value_in_own_unit), "{text}");
    }
    for numeral in numerals(1) {
        let single = numeral
            .parse::<f32>()
            .ok()
            .filter(|float| nearest(&decimal(&numeral)) == Some(0.0) || (float.is_finite() && *float != 0.0));
        assert_eq!(format!("{numeral} m").parse::<Meter<f32>>().ok().map(|length| length.value), single, "{numeral}");
        assert_eq!(
            format!("{numeral} m").parse::<DynQuantity>().ok().map(|length| length.value_in_own_unit()),
            nearest(&decimal(&numeral))
        );
        agree::<Micrometer<i128>>(&format!("{numeral} ft"));
        agree::<Fahrenheit<i64>>(&format!("{numeral} °C"));
        agree::<Millimeter<rust_decimal::Decimal>>(&format!("{numeral} in"));
    }
}

#[test]
fn mixed_units_add_up_exactly() {
    let mut random = StdRng::seed_from_u64(2);
    for _ in 0..2000 {
        let mut whole = || random.random::<u64>() >> random.random_range(1..64);
        let (hours, minutes, seconds, sign) =
            (whole(), whole() % 100, format!("{}.{}", whole() % 100, whole()), ["", "-"][whole() as usize % 2]);
        let total =
            decimal(&format!("{hours}")) * of_float(3600.0) + of_float(minutes as f64 * 60.0) + decimal(&seconds);
        let expected = nearest(&(total * decimal(&format!("{sign}1")) / of_float(60.0)));
        for text in
            [format!("{sign}{hours}h{minutes}m{seconds}s"), format!("{sign}{hours} h, {minutes} min and {seconds} s")]
        {
            assert_eq!(text.parse::<Minute>().ok().map(|time| time.value), expected, "{text}");
        }
    }
}

#[test]
fn what_is_remembered_stays_with_its_registry_and_its_units() {
    for size in 1..700_u32 {
        let mut registry = Registry::global();
        let step = registry.define("step", &format!("{size} cm")).unwrap();
        assert_eq!(registry.parse("2 step"), Ok(Centimeter(f64::from(2 * size))));
        assert_eq!(registry.parse("1 km 1 step"), Ok(Centimeter(f64::from(100_000 + size))));
        assert_eq!(DynQuantity::new(1.0, step).value_in(&DynUnit::of::<Centimeter>()), Ok(size.into()));
        assert!("2 step".parse::<Centimeter>().is_err());
    }
    assert!("2 ft".parse::<Meter>().is_ok() && Registry::new(units_si::UNITS).parse::<Meter>("2 ft").is_err());
}

fn floats(seed: u64) -> impl Iterator<Item = f64> {
    let mut random = StdRng::seed_from_u64(seed);
    let float = move |round: usize| match round % 3 {
        0 => f64::from_bits(random.random()),
        1 => f64::from(random.random_range(-99_999..99_999)) / 1000.0,
        _ => random.random_range(-1.0..1.0) * 10_f64.powi(random.random_range(-12..20)),
    };
    (0..6000).map(float).filter(|float| float.is_finite() && *float != 0.0)
}

#[test]
fn a_float_prints_as_display_does_but_for_a_tie() {
    fn check<T: std::fmt::Display + std::str::FromStr + PartialEq + Into<f64> + Copy>(float: T, printed: &str) {
        let (own, plain) = (printed.strip_suffix(" m").unwrap(), float.to_string());
        let miss = |text: &str| (decimal(text) - of_float(float.into())).abs();
        assert!(
            own.parse().ok() == Some(float) && own.len() == plain.len() && miss(own) == miss(&plain),
            "{own} for {plain}"
        );
    }
    for float in floats(3) {
        check(float, &Meter(float).to_string());
        check(float, serde_json::to_value(Meter(float)).unwrap().as_str().unwrap());
        if (float as f32).is_finite() {
            check(float as f32, &Meter::new(float as f32).to_string());
        }
    }
}

#[test]
fn forms_for_people_round_the_number_itself() {
    let number = |text: String| decimal(text.split(' ').next().unwrap());
    for (float, count) in floats(4).filter(|float| float.abs() < 1e308).zip((1..=17).cycle()) {
        let rounded = decimal(&format!("{float:.*e}", count - 1));
        assert_eq!(number(Meter(float).significant(count).to_string()), rounded, "{float} to {count}");
        assert_eq!(Meter(float).auto_prefix().to_string().parse(), Ok(Meter(float)));
        if (1e-9..1e9).contains(&float.abs()) {
            let prefixed = number(Meter(float).auto_prefix().significant(count).to_string()).abs();
            assert!(prefixed >= of_float(1.0) && prefixed < of_float(1000.0), "{float} to {count}");
            assert_eq!(
                format!("{:.2}", Inch(float).mixed::<Foot, Inch>()).parse(),
                format!("{float:.2} in").parse::<Inch>()
            );
            assert_eq!(
                Meter(float)
                    .mixed::<Foot, Inch>()
                    .to_string()
                    .parse::<Meter>()
                    .map(|back| back.approx_eq(Meter(float))),
                Ok(true)
            );
        }
    }
}

#[test]
fn a_duration_is_the_nearest_nanosecond() {
    for float in floats(5).chain((0..200).map(|ties| f64::from(ties) / 1024.0)) {
        let nanoseconds = (of_float(float) * of_float(1e6)).round().to_u128().filter(|_| float >= 0.0);
        let expected = nanoseconds.filter(|count| *count <= Duration::MAX.as_nanos());
        let duration = Millisecond(float).to_std().ok();
        assert_eq!(duration.map(|duration| duration.as_nanos()), expected, "{float}");
        if let Some(duration) = duration {
            let hours = BigRational::new(duration.as_nanos().into(), BigInt::from(3_600_000_000_000_u64));
            assert_eq!(Hour::<f64>::try_from_std(duration).ok().map(|time| time.value), nearest(&hours));
        }
    }
}

#[test]
fn an_integer_with_pi_rounds_and_compares_exactly() {
    let (mut random, factor) = (StdRng::seed_from_u64(6), formula("pi/180*1000"));
    for _ in 0..3000 {
        let degrees = random.random::<i64>() >> random.random_range(6..64);
        let (angle, size) = (Degree::new(degrees), BigRational::from(BigInt::from(degrees)) * &factor);
        let floor = angle.floor_to::<Milliradian<i64>>();
        assert_eq!(Some(floor.value), size.floor().to_i64(), "{degrees}");
        assert_eq!(Some(angle.round_to::<Milliradian<i64>>().value), size.round().to_i64(), "{degrees}");
        assert!(floor <= angle && angle < floor + Milliradian::new(1), "{degrees}");
    }
}
