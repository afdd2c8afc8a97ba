//! Whatever is printed reads back as the same quantity and the same bits.

use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use units_si::{DynQuantity, DynUnit, Registry, UnitInfo, UnitSet};

fn any_float(rng: &mut StdRng) -> f64 {
    match rng.random_range(0..4) {
        0 => *[0.0, -0.0, 1.0, -1.0, f64::INFINITY, f64::MAX, 5e-324, 1234.0, 0.125].choose(rng).unwrap(),
        1 => f64::from(rng.random_range(-99_999..99_999)) / 100.0,
        _ => Some(f64::from_bits(rng.random())).filter(|value| !value.is_nan()).unwrap_or(2.0),
    }
}

#[track_caller]
fn assert_reads_back(quantity: &DynQuantity) {
    let json = serde_json::to_string(quantity).unwrap();
    let texts =
        [quantity.to_string(), format!("{quantity:#}"), format!("{quantity:e}"), quantity.long_name().to_string()];
    let parsed = texts.iter().flat_map(|text| {
        [text.parse(), Registry::global().parse_quantity_in(text, quantity.unit())]
            .map(|read| (text, read.expect(text)))
    });
    let compact = postcard::from_bytes(&postcard::to_allocvec(quantity).unwrap()).expect(&json);
    for (text, read) in parsed.chain([(&json, serde_json::from_str(&json).expect(&json)), (&json, compact)]) {
        assert_eq!(
            (read.value_in_own_unit().to_bits(), read.unit()),
            (quantity.value_in_own_unit().to_bits(), quantity.unit()),
            "{text}"
        );
    }
}

#[test]
fn every_unit() {
    let mut rng = StdRng::seed_from_u64(5);
    for info in Registry::global().units() {
        let unit = DynUnit::try_from(info).unwrap();
        for value in [1.0, any_float(&mut rng), any_float(&mut rng)] {
            assert_reads_back(&DynQuantity::new(value, unit.clone()));
        }
        // A static measure prints its own spellings, where a run-time unit takes a compound one apart.
        let spellings = [info.symbol(), info.ascii_symbol(), info.name(), info.plural()];
        for spelling in spellings.iter().chain(info.aliases()) {
            let read = Registry::global().parse_quantity_in(&format!("3 {spelling}"), &unit);
            assert_eq!(read.map(|read| read.value_in_own_unit()), Ok(3.0), "{spelling}");
        }
    }
}

#[test]
fn every_prefix_on_every_unit_that_takes_one() {
    let prefixes = "quecto ronto yocto zepto atto femto pico nano micro milli centi deci deca hecto kilo mega giga tera peta exa zetta yotta ronna quetta kibi quebi";
    let mut count = 0;
    for info in Registry::global().units().filter(|info| info.takes_prefixes()) {
        for unit in prefixes.split(' ').filter_map(|prefix| format!("{prefix}{}", info.name()).parse::<DynUnit>().ok())
        {
            for text in [unit.to_string(), format!("{unit:#}")] {
                assert_eq!(text.parse().as_ref(), Ok(&unit), "{text}");
            }
            count += 1;
        }
    }
    assert!(count > 1000, "{count}");
}

fn any_formula(units: &[&'static UnitInfo], rng: &mut StdRng) -> Option<DynUnit> {
    let mut unit = DynUnit::ONE;
    for _ in 0..rng.random_range(1..5) {
        let factor = DynUnit::try_from(*units.choose(rng)?).ok()?.pow(*[1, 1, 1, -1, -1, 2, -2, 3, -4].choose(rng)?);
        unit = (unit * factor.ok()?).ok()?;
    }
    Some(unit.root(2).unwrap_or(unit))
}

#[test]
fn random_formulas() {
    let (units, mut rng): (Vec<_>, _) = (Registry::global().units().collect(), StdRng::seed_from_u64(6));
    let mut count = 0;
    while count < 1000 {
        if let Some(unit) = any_formula(&units, &mut rng) {
            assert_reads_back(&DynQuantity::new(any_float(&mut rng), unit));
            count += 1;
        }
    }
}

#[test]
fn a_remembered_factor_agrees_with_the_reader() {
    use units_si::prelude::*;
    const ALL: UnitSet = UnitSet::union(&[units_si::UNITS, units_imperial::UNITS]);
    fn agree<M: Measure<Number: units_si::number::FromExact + PartialEq>>(text: &str) -> usize {
        let quick = Registry::global().parse::<M>(text).map(M::value_in_own_unit);
        // Only a success is remembered, and the reader is slow without an index. A space in front bars the shortcut.
        let full = || Registry::new(ALL).parse::<M>(&format!(" {text}")).map(M::value_in_own_unit);
        assert!(quick.is_err() || quick == full(), "{text}");
        quick.iter().count()
    }
    let spellings = Registry::global().units().flat_map(|unit| {
        [unit.ascii_symbol(), unit.symbol(), unit.plural()].into_iter().chain(unit.aliases().iter().copied())
    });
    let formulas =
        ["kg*m/s^2", "lb*ft/s/s", "g*km*h^-2", "m^1", "m/m*m", "N*m", "kN*mm", "J/kg", "ft*lbf", "lb*in", "s^-1"];
    let mut count = 0;
    for text in spellings.chain(formulas).flat_map(|unit| [format!("-12.5 {unit}"), format!("3. {unit}")]) {
        count +=
            agree::<Meter>(&text) + agree::<Gram<i32>>(&text) + agree::<Newton<f32>>(&text) + agree::<Joule>(&text);
        count += agree::<NewtonMeter>(&text) + agree::<Gray>(&text) + agree::<Kelvin>(&text) + agree::<Hertz>(&text);
    }
    assert!(count > 150, "{count}");
}

#[test]
fn two_units_joined_are_their_product_or_quotient_or_an_error() {
    let (units, mut rng): (Vec<_>, _) = (Registry::global().units().collect(), StdRng::seed_from_u64(7));
    let is_one_word = |spelling: &&str| spelling.chars().all(char::is_alphabetic);
    let spellings = units.iter().flat_map(|unit| [unit.symbol(), unit.ascii_symbol(), unit.name(), unit.plural()]);
    let everyday = ["s", "S", "m", "e", "h", "a", "g", "K", "C", "d", "b", "in"];
    let words: Vec<_> = spellings.filter(is_one_word).chain(everyday.repeat(60)).collect();
    let joins = [
        (" ", "", 1),
        ("*", "", 1),
        ("⋅", "", 1),
        (".", "", 1),
        ("/", "", -1),
        (" per ", "", -1),
        (" ", "-1", -1),
        (" ", "⁻¹", -1),
        ("*", "^-1", -1),
    ];
    let mut count = 0;
    for _ in 0..3000 {
        let (a, b) = (words.choose(&mut rng).unwrap(), words.choose(&mut rng).unwrap());
        let (Ok(left), Ok(right)) = (a.parse::<DynUnit>(), b.parse::<DynUnit>()) else { continue };
        for (between, after, power) in joins {
            let text = format!("{a}{between}{b}{after}");
            let expected = right.pow(power).and_then(|right| left.clone() * right);
            // A degree before the letter of a scale is that scale, and `b/s` is bits a second.
            let (Ok(read), Ok(expected), false) =
                (text.parse::<DynUnit>(), expected, a.starts_with("deg") || text == "b/s")
            else {
                continue;
            };
            assert_eq!(
                read.conversion_to(&expected).map(|conversion| conversion.factor()),
                Ok(1.0),
                "{text} is {read}"
            );
            count += 1;
        }
    }
    assert!(count > 20_000, "{count}");
}

#[test]
fn a_formula_that_prints_as_another_units_spelling() {
    let spellings =
        Registry::global().units().flat_map(|unit| [unit.symbol()].into_iter().chain(unit.aliases().iter().copied()));
    let mut count = 0;
    for spelling in spellings {
        let Some((left, right)) = spelling.split_once(['/', '⋅']) else { continue };
        let (Ok(left), Ok(right)) = (left.parse::<DynUnit>(), right.parse::<DynUnit>()) else { continue };
        for unit in [&left / &right, &left * &right].into_iter().flatten() {
            assert_reads_back(&DynQuantity::new(2.0, unit));
            count += 1;
        }
    }
    assert!(count > 300, "{count}");
    assert_eq!((units_si::length::Barn(2.0) / units_si::Second(1.0)).to_string(), "2 barn/s");
}
