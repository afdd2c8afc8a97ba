//! `calculate!(any_width: …)`, beside big rationals.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{ConversionError, Rounding, calculate};

fn big(number: impl Into<BigInt>) -> BigRational {
    BigRational::from_integer(number.into())
}

fn expected<N: TryFrom<BigInt>>(exact: Option<BigRational>, rounding: Option<Rounding>) -> Result<N, ConversionError> {
    let exact = exact.ok_or(ConversionError::DivisionByZero)?;
    let whole = match rounding {
        Some(Rounding::Floor) => exact.floor(),
        Some(Rounding::Ceil) => exact.ceil(),
        Some(Rounding::Nearest) => exact.round(),
        Some(_) => exact.trunc(),
        None if exact.is_integer() => exact,
        None => return Err(ConversionError::NotWhole),
    };
    N::try_from(whole.to_integer()).map_err(|_| ConversionError::OutOfRange)
}

fn over(above: BigRational, below: BigRational) -> Option<BigRational> {
    (!below.is_zero()).then(|| above / below)
}

/// The limits of the type, and numbers of every size between them.
macro_rules! sample {
    ($random:expr, $type:ty) => {
        match $random.random_range(0..12) {
            0 => <$type>::MIN,
            1 => <$type>::MAX,
            2 => 0,
            _ => $random.random::<$type>() >> $random.random_range(0..<$type>::BITS),
        }
    };
}

macro_rules! agrees {
    ($calculation:expr, $unit:ident<$result:ty>, $exact:expr, $operands:expr) => {
        let (calculation, exact) = ($calculation, $exact);
        let whole = calculation.try_to::<$unit<$result>>().map(|result| result.value);
        assert_eq!(whole, expected(exact.clone(), None), "{:?}", $operands);
        for rounding in [Rounding::Floor, Rounding::Ceil, Rounding::Nearest, Rounding::Trunc] {
            let rounded = calculation.try_round_to::<$unit<$result>>(rounding).map(|result| result.value);
            assert_eq!(rounded, expected(exact.clone(), Some(rounding)), "{rounding:?} {:?}", $operands);
        }
    };
}

macro_rules! widths {
    ($($name:ident: $a:ty, $b:ty, $c:ty => $result:ty;)+) => {$(
        #[test]
        fn $name() {
            let mut random = StdRng::seed_from_u64(32);
            for _ in 0..2000 {
                let operands @ (a, b, c) = (sample!(random, $a), sample!(random, $b), sample!(random, $c));
                let quotient = calculate!(any_width: Millivolt::new(a) / Ohm::new(b));
                agrees!(quotient, Microampere<$result>, over(big(a) * big(1000), big(b)), operands);
                let mixed = calculate!(any_width: (Inch::new(a) - Millimeter::new(b)) * 0.5 / -Second::new(c));
                let exact = over((big(a) * big(254) / big(10) - big(b)) / big(2000), -big(c));
                agrees!(mixed, MeterPerSecond<$result>, exact, operands);
                let reading = calculate!(any_width: Celsius::new(b) + DeltaFahrenheit::new(c));
                agrees!(reading, Fahrenheit<$result>, Some(big(b) * big(9) / big(5) + big(32) + big(c)), operands);
                agrees!(calculate!(any_width: Meter::new(a)), Meter<$result>, Some(big(a)), operands);
            }
        }
    )+};
}

widths! {
    narrow_operands_to_a_wide_result: i16, u8, i8 => i64;
    wide_operands_to_a_narrow_result: i64, u32, u16 => u8;
    unsigned_operands_to_a_signed_result: u64, u16, u32 => i32;
    signed_operands_to_an_unsigned_result: i8, i32, i64 => u128;
}

#[test]
fn the_widest_integers_reach_their_limits() {
    const LEAST: Meter<i128> = calculate!(any_width: -Meter::new(1_u128 << 127)).to();
    assert_eq!(LEAST.value, i128::MIN);
    assert_eq!(calculate!(any_width: -LEAST).try_to::<Meter<i128>>(), Err(ConversionError::OutOfRange));
    let square = calculate!(any_width: Meter::new(u128::MAX) * Meter::new(2_u8) / Meter::new(4_usize));
    assert_eq!(square.try_round_to::<Meter<u128>>(Rounding::Floor), Err(ConversionError::TooLarge));
}

#[test]
fn plain_numbers_references_and_powers_keep_their_width() {
    let (gain, side) = (50_u8, &Millimeter::new(-300_i16));
    let area: SquareMeter<u64> = calculate!(any_width: gain * side.squared() * 2).to();
    assert_eq!(area.value, 9);
    let period: Microsecond<u16> = calculate!(any_width: 1 / Kilohertz::new(4_u8)).to();
    assert_eq!(period.value, 250);
    assert_eq!(calculate!(any_width:-gain).to::<Unitless<i8>>().value, -50);
    assert_eq!(calculate!(any_width: Degree::new(180_u8)).round_to::<Milliradian<u16>>().value, 3142);
}

#[test]
#[should_panic(expected = "out of range")]
fn a_result_that_does_not_fit_panics() {
    let _: Meter<u8> = calculate!(any_width: Meter::new(std::hint::black_box(256_u16))).to();
}
