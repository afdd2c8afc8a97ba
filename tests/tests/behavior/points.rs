//! Points, their origins, and dimensions of readings.

use units_imperial::prelude::*;
use units_si::bounds::Affine;
use units_si::{Vector, math, prelude::*};

make_dimension! {
    Altitude<L: Length>, point;
    OverRunway<L: Length> = Altitude - 1000 * Foot;
    Position<L: Length>, point;
    Uptime<T: Time>, point;
    pub UnixTime<T: Time>, point;
    pub NtpTime<T: Time> = UnixTime + 2_208_988_800 * Second;
    DryBulb<T: Temperature>;
    DewPoint<T: Temperature>;
}

mod navigation {
    use units_si::prelude::*;

    make_dimension! {
        pub GpsTime<T: Time> = super::NtpTime - 29_224 * Day + 18 * Second;
    }
}

#[test]
fn two_points_subtract_to_a_plain_measure() {
    let clearance: Foot = Altitude(Foot(3000.0)) - Altitude(Meter(304.8));
    assert_eq!(clearance, Foot(2000.0));
}

#[test]
fn a_point_moves_by_a_measure_a_formula_or_a_dimension() {
    let mut aircraft = Altitude(Foot(3000.0));
    aircraft -= Foot(500.0);
    aircraft += FootPerSecond(10.0) * Minute(1.0);
    assert_eq!(aircraft + Height(Foot(100.0)), Altitude(Foot(3200.0)));
    assert_eq!(Foot(100.0) + aircraft, Altitude(Foot(3200.0)));
    assert_eq!(Height(Foot(100.0)) + aircraft, Altitude(Foot(3200.0)));
    assert_eq!(FootPerSecond(1.0) * Second(100.0) + aircraft, Altitude(Foot(3200.0)));
}

#[test]
fn points_are_affine_and_have_statistics() {
    fn halfway<M: Affine>(a: M, b: M) -> M {
        a + (b - a) / 2.0
    }
    let [low, middle, high] = [100.0, 110.0, 120.0].map(|height| Altitude(Meter(height)));
    assert_eq!((halfway(low, high), low.lerp(high, 0.5)), (middle, middle));
    assert_eq!((math::mean([low, high]), math::median([high, low, middle])), (Some(middle), Some(middle)));
    assert_eq!(math::sample_deviation([low, middle, high]), Some(Meter(10.0)));
    assert_eq!((low.max(high), low.min(high), low.clamp(middle, high)), (high, low, middle));
}

#[test]
fn counts_of_a_timer_subtract_across_an_overflow() {
    let (before, after) = (Uptime(Millisecond::new(u32::MAX - 4)), Uptime(Millisecond::new(5_u32)));
    assert_eq!(after.wrapping_sub(before), Millisecond::new(10));
    assert_eq!(Uptime(Millisecond::new(400_000_u32)) - Minute::new(5), Uptime(Millisecond::new(100_000)));
}

#[test]
fn origins_at_a_distance_convert_compare_and_subtract() {
    const EPOCH: NtpTime<Second<i64>> = calculate!(UnixTime(Second::new(0_i64))).to();
    assert_eq!(EPOCH.value.value, 2_208_988_800);
    assert_eq!(EPOCH - UnixTime(Minute::new(-1_i64)), Second::new(60));
    assert!(EPOCH == UnixTime(Hour::new(0_i64)) && EPOCH < UnixTime(Nanosecond::new(1_i64)));
    assert_eq!(Altitude(Foot(1500.0)).to::<OverRunway<Foot>>().value, Foot(500.0));
    assert_eq!(OverRunway(Meter(0.0)).to::<Altitude<Meter>>().value, Meter(304.8));
}

#[test]
fn origins_chain() {
    // 6 January 1980 is 315 964 800 s after 1970.
    let start = UnixTime(Millisecond::new(315_964_800_000_i64));
    assert_eq!(start.to::<navigation::GpsTime<Millisecond<i64>>>().value.value, 18_000);
}

#[test]
fn a_count_that_leaves_its_number_is_an_error() {
    assert!(UnixTime(Second::new(u32::MAX)).try_to::<NtpTime<Second<u32>>>().is_err());
    assert!(NtpTime(Second::new(0_u32)).try_to::<UnixTime<Second<u32>>>().is_err());
}

#[test]
fn points_in_space() {
    let start: Vector<Position<Meter>, [f64; 2]> = Vector::new([1.0, 1.0]);
    let end = start + Vector::<MeterPerSecond, _>::new([3.0, 4.0]) * Second(1.0);
    let way: Vector<Meter, [f64; 2]> = end - start;
    assert_eq!((way.value, start.distance(end)), ([3.0, 4.0], Meter(5.0)));
}

#[test]
fn a_point_prints_and_reads_as_a_dimension() {
    assert_eq!(OverRunway(Foot(1000.0)).to_string(), "OverRunway(1000 ft)");
    assert_eq!("1000 ft".parse::<OverRunway<Meter>>().unwrap().value, Meter(304.8));
}

#[test]
fn a_dimension_of_a_reading_has_its_arithmetic() {
    let air = DryBulb(Celsius(20.0)) + DeltaFahrenheit(9.0);
    assert_eq!(air.value, Celsius(25.0));
    assert!((air - DryBulb(Fahrenheit(50.0))).approx_eq(DeltaCelsius(15.0)));
    assert_eq!((air - DewPoint(Celsius(5.0)), air - Celsius(5.0)), (DeltaCelsius(20.0), DeltaCelsius(20.0)));
    assert_eq!(Celsius(30.0) - air, DeltaCelsius(5.0));
}
