//! approx, bytemuck, nalgebra and rand.

use nalgebra::{DVector, Matrix2, Vector2, Vector3};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::prelude::*;
use units_si::prelude::*;
use units_si::random::{self, InUnit};
use units_si::{Per, math};

#[test]
fn approx_in_both_versions() {
    approx::assert_relative_eq!(Meter(0.1) * 3.0, Centimeter(30.0));
    approx::assert_abs_diff_ne!(Meter(1.0), Yard(1.0), epsilon = 0.05);
    approx_05::assert_abs_diff_eq!(Meter(1.0), Yard(1.0), epsilon = 0.1);
    approx_05::assert_ulps_eq!(Meter(0.1) / Second(1.0) * 3.0, MeterPerSecond(0.3));
    approx_05::assert_relative_eq!(Vector2::new(Meter(0.1) * 3.0, Meter(1.0)), Vector2::new(Meter(0.3), Meter(1.0)));
}

#[test]
fn bytemuck_views_numbers_as_measures() {
    let mut numbers = [1.0_f32, 2.0];
    let lengths: &mut [Meter<f32>] = bytemuck::cast_slice_mut(&mut numbers);
    lengths[1] += Kilometer::new(1.0);
    assert_eq!(numbers, [1.0, 1002.0]);
    assert_eq!(bytemuck::cast::<f64, Per<Meter, Second>>(2.0), MeterPerSecond(2.0));
    assert_eq!(bytemuck::cast::<f64, Radius<Meter>>(2.0), Radius(Meter(2.0)));
    assert_eq!(<Celsius<i16> as bytemuck::TransparentWrapper<i16>>::wrap_slice(&[5])[0].value, 5);
}

#[test]
fn nalgebra_vectors_and_matrices() {
    let mut position = Vector3::new(Meter(1.0), Meter(2.0), Meter(2.0));
    position += Vector3::<Meter>::zeros();
    assert_eq!((position - -position).scale(0.5).norm(), Meter(3.0));
    let force = Vector3::new(Newton(0.0), Newton(0.0), Newton(3.0));
    assert_eq!(position.dot(&force), Joule(6.0));
    assert_eq!(position.cross(&force).to::<Joule>(), Vector3::new(Joule(6.0), Joule(-3.0), Joule(0.0)));
    let stiffness = Matrix2::new(1.0, 2.0, 3.0, 4.0).map(NewtonPerMeter);
    assert_eq!(
        stiffness.product_with(&Vector2::new(Meter(1.0), Meter(1.0))).to::<Newton>(),
        Vector2::new(Newton(3.0), Newton(7.0))
    );
    assert_eq!(DVector::from_element(4, Meter(1.0)).times(2.0).norm(), Meter(4.0));
    assert_eq!(Vector2::new(3.0, 4.0).norm(), 5.0);
}

#[test]
fn random_measures() {
    let mut rng = StdRng::seed_from_u64(7);
    let dice: Vec<_> = (0..200).map(|_| rng.random_range(Meter::new(1_u8)..=Meter::new(6)).value).collect();
    assert_eq!((dice.iter().min(), dice.iter().max()), (Some(&1), Some(&6)));

    let normal = random::normal(Celsius(20.0), DeltaFahrenheit(9.0)).unwrap();
    let readings: Vec<Celsius> = (0..20_000).map(|_| rng.sample(normal)).collect();
    let mean = math::mean(readings.iter().copied()).unwrap();
    let deviation = math::mean(readings.iter().map(|reading| (*reading - mean).pow::<2>())).unwrap().sqrt();
    assert!(
        mean.is_within(DeltaKelvin(0.15)).of(Celsius(20.0))
            && deviation.is_within(DeltaKelvin(0.15)).of(DeltaKelvin(5.0))
    );

    let mut median = |sample: &dyn Fn(&mut StdRng) -> Minute| {
        let mut samples: Vec<_> = (0..20_000).map(|_| sample(&mut rng)).collect();
        samples.sort_by(Minute::total_cmp);
        samples[10_000].value
    };
    let ln_2 = std::f64::consts::LN_2;
    for (found, expected) in [
        (median(&|rng| rng.sample(random::exponential(Minute(2.0)).unwrap())), 2.0 * ln_2),
        (median(&|rng| rng.sample(random::log_normal(Minute(2.0), 0.5).unwrap())), 2.0),
        (median(&|rng| rng.sample(random::cauchy(Minute(2.0), Second(30.0)).unwrap())), 2.0),
        (median(&|rng| rng.sample(random::triangular(Minute(0.0), Second(240.0), Second(120.0)).unwrap())), 2.0),
        (median(&|rng| rng.sample(random::weibull(Minute(2.0), 2.0).unwrap())), 2.0 * ln_2.sqrt()),
        (median(&|rng| rng.sample(rand_distr::Gamma::new(1.0, 2.0).unwrap().in_unit())), 2.0 * ln_2),
    ] {
        assert!((found / expected - 1.0).abs() < 0.05, "{found} is not {expected}");
    }
    assert!(random::log_normal(Minute(-1.0), 0.5).is_err());
}

#[test]
fn a_matrix_norm_overflows_only_if_its_result_does() {
    let far = nalgebra::Vector2::new(Meter::new(3e20_f32), Meter::new(4e20));
    assert!(far.norm().approx_eq(Meter::new(5e20)));
}

/// Firmware is tested on its host, where its structs must still derive `Format`.
#[cfg(not(windows))]
#[test]
fn measures_have_defmts_format_on_a_host() {
    fn size_of_logged<M: defmt::Format>(_: M) -> usize {
        size_of::<M>()
    }
    assert_eq!((size_of_logged(Millivolt::new(1_u16)), size_of_logged(Meter(1.0) / Second(1.0))), (2, 8));
}
