//! What `show` prints reads back as the same amount.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::display::us_customary;
use units_imperial::prelude::*;
use units_si::display::{Preferences, ThousandsMark};
use units_si::prelude::*;
use units_si::{Customary, DecimalMark, DynQuantity, DynUnit, Registry};

/// Ladders with every pair of marks, and the registry that reads each.
fn readers() -> Vec<(Preferences, Registry)> {
    let mixed = Preferences::new().prefer(["ft + in"]).and_then(|so_far| so_far.prefer(["″", "° + ′ + ″"])).unwrap();
    let mut readers = Vec::new();
    for ladders in [Preferences::new(), Preferences::metric(), us_customary(), mixed] {
        for mark in [DecimalMark::Point, DecimalMark::Comma] {
            let (plain, registry) =
                (ladders.clone().with_decimal_mark(mark), Registry::global().with_decimal_mark(mark));
            let marks = [ThousandsMark::CommaOrPoint, ThousandsMark::Space, ThousandsMark::Apostrophe];
            let grouped = marks.map(|thousands| plain.clone().with_thousands_mark(thousands));
            readers.extend(
                grouped.into_iter().chain([plain]).map(|shown| (shown, registry.clone().with_customary(Customary::Us))),
            );
        }
    }
    readers
}

#[test]
fn every_unit_of_the_catalogue_reads_back() {
    let (mut rng, readers) = (StdRng::seed_from_u64(1), readers());
    for unit in Registry::global().units().map(|info| DynUnit::try_from(info).unwrap()) {
        for _ in 0..6 {
            let (preferences, registry) = &readers[rng.random_range(0..readers.len())];
            let size = f64::from(rng.random_range(-9_999_999..9_999_999)) / [1.0, 1e2, 1e5][rng.random_range(0..3)];
            let given = DynQuantity::new(if unit.is_level() { size % 100.0 } else { size }, unit.clone());
            let text = preferences.show(&given).to_string();
            // Fuel may be shown the other way up.
            let turned =
                || Some(1.0 / registry.parse_quantity_in(&text, &unit.pow(-1).ok()?).ok()?.value_in_own_unit());
            let read = registry.parse_quantity_in(&text, &unit).map(|read| read.value_in_own_unit());
            let read = read
                .or_else(|error| turned().ok_or(error))
                .unwrap_or_else(|error| panic!("{given} as {text}: {error}"));
            let tolerance = if text.ends_with(['C', 'F']) { 1e-6 } else { 1e-11 };
            assert!((read / given.value_in_own_unit() - 1.0).abs() <= tolerance, "{given} as {text} is {read}");
        }
    }
}

#[test]
fn integers_and_fixed_point_keep_every_digit() {
    let mut rng = StdRng::seed_from_u64(2);
    for (preferences, registry) in readers() {
        for _ in 0..20 {
            let whole = rng.random::<i64>() >> rng.random_range(0..63);
            macro_rules! check {
                ($($unit:ident)+) => {$(
                    let (integer, fixed) = ($unit::new(whole), $unit::new(fixed::types::I40F24::from_bits(whole)));
                    let texts = [preferences.show(integer).to_string(), preferences.show(fixed).to_string()];
                    assert_eq!((registry.parse(&texts[0]), registry.parse(&texts[1])), (Ok(integer), Ok(fixed)), "{texts:?}");
                )+};
            }
            check!(Nanosecond Second Millimeter Inch Gram Arcsecond Millikelvin Joule Pound);
        }
    }
}
