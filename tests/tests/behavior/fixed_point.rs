//! The numbers of the crate `fixed`, beside big rationals.

use fixed::types::{I0F8, I4F4, I8F8, I16F16, I32F32, I64F64, U0F64, U8F0, U8F8, U16F16, U32F96};
use num_bigint::BigInt;
use num_rational::BigRational;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{ConversionError, DynQuantity, Vector, math};

fn big(above: impl Into<BigInt>, below: impl Into<BigInt>) -> BigRational {
    BigRational::new(above.into(), below.into())
}

/// One conversion of one type: `to = from × factor + offset`.
macro_rules! agrees {
    ($type:ty, $number:expr, $other:expr, $from:ident => $to:ident, $factor:expr, $offset:expr) => {
        let exact = big($number.to_bits(), 1) * $factor + $offset * big(BigInt::from(1) << <$type>::FRAC_NBITS, 1);
        let nearest = exact.round().to_integer().try_into().map(<$type>::from_bits);
        let converted = $from::new($number).try_to::<$to<$type>>().map(|measure| measure.value);
        assert_eq!(converted, nearest.map_err(|_| ConversionError::OutOfRange), "{:?}", $from::new($number));
        if let Ok(value) = converted {
            assert_eq!($from::new($number).to::<$to<$type>>().value, value);
        }
        for other in [$other, converted.unwrap_or(<$type>::MAX)] {
            let order = exact.cmp(&big(other.to_bits(), 1));
            assert_eq!($from::new($number).partial_cmp(&$to::new(other)), Some(order));
            assert_eq!($to::new(other).partial_cmp(&$from::new($number)), Some(order.reverse()));
        }
    };
}

macro_rules! types {
    ($($name:ident: $type:ty, $bits:ty;)+) => {$(
        #[test]
        fn $name() {
            let mut random = StdRng::seed_from_u64(32);
            let mut sample = || match random.random_range(0..12) {
                0 => <$type>::MIN,
                1 => <$type>::MAX,
                _ => <$type>::from_bits(random.random::<$bits>() >> random.random_range(0..<$bits>::BITS)),
            };
            for _ in 0..500 {
                let (number, other) = (sample(), sample());
                agrees!($type, number, other, Inch => Millimeter, big(254, 10), big(0, 1));
                agrees!($type, number, other, Meter => Mile, big(1000, 1_609_344), big(0, 1));
                agrees!($type, number, other, Fahrenheit => Celsius, big(5, 9), big(-160, 9));
                let length = Foot::new(number);
                assert_eq!(length.to_string().parse(), Ok(length));
                assert_eq!(serde_json::from_str(&serde_json::to_string(&length).unwrap()).ok(), Some(length));
                assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&length).unwrap()), Ok(length));
            }
        }
    )+};
}

types! {
    no_whole_bits: I0F8, i8;
    no_fractional_bits: U8F0, u8;
    sixteen_bits: I8F8, i16;
    thirty_two_bits: U16F16, u32;
    sixty_four_bits: I32F32, i64;
    sixty_four_fractional_bits: U0F64, u64;
    widest_signed: I64F64, i128;
    widest_unsigned: U32F96, u128;
}

fn number(value: f64) -> I16F16 {
    I16F16::from_num(value)
}

#[test]
fn an_irrational_factor_rounds_once() {
    assert_eq!(Degree::new(I64F64::from_num(180)).to::<Radian<_>>().value.to_bits(), 0x3_243F_6A88_85A3_08D3);
    assert!(Degree::new(number(180.0)) > Radian::new(I16F16::PI));
}

#[test]
fn the_operators_and_the_bounds_take_them() {
    fn pace(distance: impl Length<I16F16>, time: impl Time<I16F16>) -> KilometerPerHour<I16F16> {
        distance.per(time).to()
    }
    let lap = number(2.0) * Meter::new(number(12.0)) + Centimeter::new(number(100.0));
    assert_eq!(pace(-lap, Second::new(number(10.0))).value, -9);
    assert_eq!((number(1.0) / Second::new(number(4.0))).to::<Hertz<_>>().value, 0.25);
    assert_eq!([lap, lap].into_iter().sum::<Meter<_>>().value, 50);
    assert_eq!(format!("{:.1}", Inch::new(number(1.26))), "1.3 in");
    assert_eq!("2 ft".parse::<DynQuantity>().unwrap().to::<Inch<I16F16>>(), Ok(Inch::new(number(24.0))));
}

#[test]
fn only_a_result_has_to_fit() {
    let most = Meter::new(I4F4::from_num(7.5));
    assert_eq!(math::mean([most; 20]), Some(most));
    assert_eq!(Meter::new(I8F8::from_num(-1.5)).floor().value, -2);
    assert_eq!(Diameter(Meter::new(U8F8::from_num(2.5))).round().value.value, 3);
    assert_eq!(Inch::new(number(1.5)).ceil_to::<Millimeter<_>>().value, 39);
    let side = |x: i32, y: i32| Vector::<Meter<_>, _>::new([I8F8::from_num(x), I8F8::from_num(y)]);
    assert_eq!(side(20, 20).dot(side(20, -19)).value_in_own_unit(), 20);
}

#[test]
fn a_text_that_does_not_fit_is_an_error() {
    assert!("1 km".parse::<Meter<U8F8>>().unwrap_err().to_string().contains("out of range"));
    assert!("-1 m".parse::<Meter<U8F8>>().is_err() && "NaN m".parse::<Meter<U8F8>>().is_err());
}

#[test]
#[should_panic(expected = "out of range")]
fn a_conversion_that_does_not_fit_panics() {
    let _ = Meter::new(U8F8::from_num(1)).to::<Millimeter<_>>();
}

#[test]
fn every_number_prints_the_digits_that_read_back() {
    for length in (i16::MIN..=i16::MAX).map(I8F8::from_bits).map(Meter::new) {
        assert_eq!(length.to_string().parse(), Ok(length));
        let float = length.map(f64::from);
        assert_eq!(format!("{length:.0} {length:+.2} {length:9.10}"), format!("{float:.0} {float:+.2} {float:9.10}"));
    }
    assert_eq!(Meter::new(number(0.1)).long_name().to_string(), "0.1 meters");
}

#[test]
fn a_mark_for_no_data_is_known_by_its_nearest_value() {
    let depth = units_si::table::Column::<Meter<I16F16>>::from_unit("m").unwrap().with_missing([-999.9]);
    assert_eq!(depth.try_measure(I16F16::from_num(-999.9)), Err(ConversionError::NoData));
    assert_eq!(depth.try_measure(I16F16::from_num(-999.5)), Ok(Meter::new(I16F16::from_num(-999.5))));
}
