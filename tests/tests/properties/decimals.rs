//! Remainders, rounding conversions and differences of points, against the decimals that their operands were written as.

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use rust_decimal::Decimal;
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::{DynQuantity, Rounding, calculate};

use crate::exact::{self, of_float};

fn written(rng: &mut StdRng, most: i32) -> (String, BigRational) {
    let text = Decimal::new(rng.random_range(-most..=most).into(), rng.random_range(0..3)).to_string();
    (text.clone(), exact::decimal(&text))
}

macro_rules! across {
    ($test:ident: $left:ident, $right:ident, $factor:literal) => {
        #[test]
        fn $test() {
            let (factor, mut rng) = (exact::formula($factor), StdRng::seed_from_u64(1));
            for _ in 0..1500 {
                let ((a, own), (b, other)) = (written(&mut rng, 2000), written(&mut rng, 30));
                let (left, right) = ($left(a.parse().unwrap()), $right(b.parse().unwrap()));

                let there = &own / &factor;
                let wholes =
                    [there.floor(), there.ceil(), there.round(), there.trunc()].map(|whole| whole.to_f64().unwrap());
                let found: [$right; 4] = [left.floor_to(), left.ceil_to(), left.round_to(), left.trunc_to()];
                assert_eq!(found.map(|whole| whole.value), wholes, "{left}");
                assert_eq!(calculate!(left).floor_to::<$right>().value, wholes[0], "{left}");
                assert_eq!(left.try_round_to(Rounding::Ceil), Ok($right(wholes[1])), "{left}");
                if other.is_zero() {
                    continue;
                }

                let divisor = &other * &factor;
                assert_eq!((left / right).floor(), (&own / &divisor).floor().to_f64().unwrap(), "{left} / {right}");
                let rest = &own % &divisor;
                let positive = if rest.is_negative() { &rest + divisor.abs() } else { rest.clone() };
                let (mut assigned, dynamic) = (left, (DynQuantity::from(left) % DynQuantity::from(right)).unwrap());
                assigned %= right;
                let decimal = $left::new(a.parse::<Decimal>().unwrap()) % $right::new(b.parse::<Decimal>().unwrap());
                let decimal = $left(decimal.value.to_f64().unwrap());
                for (found, exact) in [
                    (left % right, &rest),
                    (assigned, &rest),
                    (dynamic.to().unwrap(), &rest),
                    (decimal, &rest),
                    (left.rem_euclid(right), &positive),
                ] {
                    let slack = if exact.is_zero() { 0.0 } else { 1e-11 };
                    assert!((found.value - exact.to_f64().unwrap()).abs() <= slack, "{left} % {right} gave {found}");
                }
            }
        }
    };
}
across!(hours_and_minutes: Hour, Minute, "1/60");
across!(minutes_and_hours: Minute, Hour, "60");
across!(meters_and_centimeters: Meter, Centimeter, "0.01");
across!(millimeters_and_inches: Millimeter, Inch, "25.4");
across!(feet_and_meters: Foot, Meter, "1/0.3048");

make_dimension! {
    UnixTime<T: Time>, point;
    NtpTime<T: Time> = UnixTime + 2_208_988_800 * Second;
}

#[test]
fn two_origins_subtract_and_compare_as_if_exactly() {
    let mut rng = StdRng::seed_from_u64(1);
    for _ in 0..2000 {
        let unix = rng.random_range(-1e6..1e6_f64) * [1.0, 1e-6][rng.random_range(0..2)];
        let ntp = f64::from_bits((unix / 1000.0 + 2_208_988_800.0).to_bits() + rng.random_range(0..3) - 1);
        let gap = of_float(ntp) - of_float(2_208_988_800.0) - of_float(unix) / of_float(1000.0);
        let (ntp, unix) = (NtpTime(Second(ntp)), UnixTime(Millisecond(unix)));
        assert!(exact::is_within(1e-12, (ntp - unix).value, &gap), "{ntp} - {unix}");
        assert!(exact::is_within(1e-12, -(unix - ntp).value_in::<Second>(), &gap), "{unix} - {ntp}");
        assert_eq!(calculate!(ntp - unix).to::<Second>(), ntp - unix);
        assert_eq!(ntp.partial_cmp(&unix), gap.partial_cmp(&Zero::zero()));
    }
}
