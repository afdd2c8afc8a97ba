//! No text panics, every error points into its text, and whatever is read prints and reads back the same.
//!
//! `cargo +nightly fuzz run --fuzz-dir tests/fuzz text -- -dict=tests/fuzz/text.dict -max_total_time=600 -timeout=1`

#![no_main]

use units_imperial::prelude::*;
use units_si::number::FromExact;
use units_si::prelude::*;
use units_si::{DecimalMark, DynQuantity, ParseError, Registry};

fn checked<T>(text: &str, result: Result<T, ParseError>) -> Option<T> {
    result.inspect_err(|error| assert!(text.get(error.span()).is_some() && error.to_string().len() < 600)).ok()
}

fn read<M: Measure<Number: FromExact + std::fmt::Debug>>(text: &str) {
    let quick = checked(text, Registry::global().parse::<M>(text)).map(M::value_in_own_unit);
    // A plus or a space in front keeps the reader from its shortcuts.
    if text.len() < 4096 {
        let front = if text.starts_with(|first: char| first.is_ascii_digit()) { '+' } else { ' ' };
        let full = Registry::global().parse::<M>(&format!("{front}{text}")).ok().map(M::value_in_own_unit);
        assert_eq!(format!("{quick:?}"), format!("{full:?}"));
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.len() % 6 {
        0 => read::<Meter>(text),
        1 => read::<Diameter<Inch<i16>>>(text),
        2 => read::<Fahrenheit<f32>>(text),
        3 => read::<NewtonMeter>(text),
        4 => read::<Unitless<u128>>(text),
        _ => _ = checked(text, Registry::global().with_decimal_mark(DecimalMark::Comma).parse::<Second>(text)),
    }
    if let Some(quantity) = checked(text, text.parse::<DynQuantity>()) {
        let afresh = format!(" {text}").parse::<DynQuantity>();
        assert!(text.len() >= 4096 || format!("{afresh:?}") == format!("Ok({quantity:?})"));
        for printed in [quantity.to_string(), format!("{quantity:#}"), quantity.long_name().to_string()] {
            let again: DynQuantity = printed.parse().expect(&printed);
            let is_same = again.value_in_own_unit().to_bits() == quantity.value_in_own_unit().to_bits()
                || quantity.value_in_own_unit().is_nan();
            assert!(is_same && again.unit() == quantity.unit(), "{printed}");
        }
    }
});
