//! `calculate!` on formulas of several shapes, in every integer type and with every rounding.

use std::hint::black_box;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{ConversionError, Rounding, calculate};

use crate::exact::formula;
use crate::integers::{Width, samples};

const ROUNDINGS: [Rounding; 4] = [Rounding::Floor, Rounding::Ceil, Rounding::Nearest, Rounding::Trunc];

/// Every triple of the type's limits, and random ones of every length.
fn triples<T: Width>() -> Vec<[T; 3]> {
    let (values, mut rng) = (samples::<T>(&BigInt::from(100)), StdRng::seed_from_u64(19));
    let limits = (0..125).map(|index| [index % 5, index / 5 % 5, index / 25].map(|index| values[index]));
    limits.chain((0..400).map(|_| [(); 3].map(|()| values[rng.random_range(0..values.len())]))).collect()
}

fn over(above: BigRational, below: BigRational) -> Option<BigRational> {
    (!below.is_zero()).then(|| above / below)
}

/// `found` has the exact result and then each rounding. `exact` is `None` for a division by zero.
#[track_caller]
fn check<T: Width>(operands: &[T], exact: Option<BigRational>, found: [Result<T, ConversionError>; 5]) {
    // Three numbers of 32 bits are promised, and more where the values leave room.
    let bits: u64 = operands.iter().map(|operand| (*operand).into().bits()).sum();
    if found.contains(&Err(ConversionError::TooLarge)) && bits > 96 {
        return;
    }
    let expected = exact.map_or([Err(ConversionError::DivisionByZero); 5], |exact| {
        let held = |whole: BigRational| T::held(&whole).ok_or(ConversionError::OutOfRange);
        let unrounded = if exact.is_integer() { held(exact.clone()) } else { Err(ConversionError::NotWhole) };
        // A result that is neither whole nor in range may be called either.
        let is_both = !exact.is_integer() && (held(exact.floor()).is_err() || held(exact.ceil()).is_err());
        let unrounded = if is_both && found[0].is_err() { found[0] } else { unrounded };
        [unrounded, held(exact.floor()), held(exact.ceil()), held(exact.round()), held(exact.trunc())]
    });
    assert_eq!(found, expected, "{operands:?} in {}", std::any::type_name::<T>());
}

macro_rules! outcomes {
    ($unit:ident: $($formula:tt)+) => {{
        let calculation = black_box(calculate!($($formula)+));
        let [floor, ceil, nearest, trunc] = ROUNDINGS.map(|rounding| calculation.try_round_to::<$unit<_>>(rounding));
        [calculation.try_to::<$unit<_>>(), floor, ceil, nearest, trunc].map(|result| result.map(Measure::value_in_own_unit))
    }};
}

macro_rules! widths {
    ($($name:ident: $integer:ty,)+) => {$(
        #[test]
        fn $name() {
            for operands @ [a, b, c] in triples::<$integer>() {
                let ([p, q, r], n) = (operands.map(Width::exact), formula);
                let found = outcomes!(Microampere: Millivolt::new(a) / Ohm::new(b));
                check(&operands, over(&p * n("1000"), q.clone()), found);
                let found = outcomes!(Joule: Millivolt::new(a) * Milliampere::new(b) * Second::new(c));
                check(&operands, Some(&p * &q * &r / n("1000000")), found);
                let found = outcomes!(Inch: (Millimeter::new(a) - Foot::new(b)) * 3 / c + Inch::new(c));
                let sum = over((&p / n("25.4") - &q * n("12")) * n("3"), r.clone()).map(|part| part + &r);
                check(&[a, b, c, c], sum, found);
                let found = outcomes!(Milliwatt: -Volt::new(a).squared() / (Ohm::new(b) - Kiloohm::new(c)));
                check(&[a, a, b, c], over(-&p * &p * n("1000"), &q - &r * n("1000")), found);
                let found = outcomes!(Microsecond: (Kilohertz::new(a) + Hertz::new(b)).recip() * c);
                check(&operands, over(&r * n("1000000"), &p * n("1000") + &q), found);
                let found = outcomes!(Fahrenheit: Millicelsius::new(a) + DeltaCelsius::new(b) / c);
                let rise = over(q.clone(), r.clone());
                check(&operands, rise.map(|rise| (&p / n("1000") + rise) * n("1.8") + n("32")), found);
            }
        }
    )+};
}

widths! {
    in_i8: i8, in_i16: i16, in_i32: i32, in_i64: i64, in_i128: i128, in_isize: isize,
    in_u8: u8, in_u16: u16, in_u32: u32, in_u64: u64, in_u128: u128, in_usize: usize,
}

#[test]
fn floats_give_what_the_operators_give() {
    let mut rng = StdRng::seed_from_u64(19);
    macro_rules! same {
        ($unit:ident: $($formula:tt)+) => {
            assert_eq!(calculate!($($formula)+).to::<$unit<_>>().value, ($($formula)+).to::<$unit<_>>().value)
        };
    }
    macro_rules! formulas {
        ($float:ty) => {
            let [a, b, c] = [(); 3].map(|()| rng.random_range::<$float, _>(-1e4..1e4));
            same!(Microampere: Millivolt::new(a) / Ohm::new(b));
            same!(Inch: (Millimeter::new(a) - Foot::new(b)) * 0.1 / c + Inch::new(c));
            same!(Milliwatt: -Volt::new(a).squared() / (Ohm::new(b) - Kiloohm::new(c)));
            same!(Liter: Foot::new(a).cubed() + Inch::new(b).pow::<4>() / Meter::new(c));
            same!(Microsecond: (Kilohertz::new(a) + Hertz::new(b)).recip() * c);
            same!(Fahrenheit: Millicelsius::new(a) + DeltaCelsius::new(b) / c);
            same!(Degree: Radian::new(a) + Revolution::new(b));
        };
    }
    for _ in 0..1000 {
        formulas!(f32);
        formulas!(f64);
    }
}
