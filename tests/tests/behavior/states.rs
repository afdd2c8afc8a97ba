//! States, their changes and rates, and the matrices between them.

#![forbid(unsafe_code)]

use glam::Vec3A;
use nalgebra::{Matrix2, SMatrix, SVector};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units_imperial::{Fahrenheit, Foot};
use units_si::bounds::Real;
use units_si::geometry::Framed;
use units_si::prelude::*;
use units_si::state::{Change, Covariance, Jacobian, Matrix, Rate, Side, State};
use units_si::{Pow, Vector};

make_dimension! { pub Altitude<L: Length>, point; }

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Cart {
    x: Meter,
    speed: Knot,
}

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Balloon {
    height: Altitude<Foot>,
    size: Diameter<Meter>,
    air: Fahrenheit,
    fill: f64,
    drift: Vector<Kilometer, [f64; 2]>,
    basket: Cart,
}

fn balloon() -> Balloon {
    Balloon::from_numbers([1000.0, 15.0, 200.0, 0.75, 1.0, 2.0, 3.0, 4.0])
}

#[test]
fn every_kind_of_field_has_a_change_and_a_rate() {
    let (start, mut end) = (balloon(), balloon());
    assert_eq!(
        (start.height, start.drift.y(), start.basket.speed),
        (Altitude(Foot(1000.0)), Kilometer(2.0), Knot(4.0))
    );
    (end.height, end.air, end.fill, end.basket.x) = (Altitude(Foot(1100.0)), Fahrenheit(209.0), 0.5, Meter(5.0));

    let change = end - start;
    let (climb, growth): (Foot, Meter) = (change.height, change.size);
    assert_eq!((climb, growth, change.fill, change.basket.x), (Foot(100.0), Meter(0.0), -0.25, Meter(2.0)));
    assert!(change.air.approx_eq(DeltaCelsius(5.0)));
    assert_eq!((start + change, end - change), (end, start));
    assert_eq!([change, -change, 2.0 * change / 2.0].into_iter().sum::<Change<Balloon>>(), change);

    let mut rate = Rate::<Balloon>::zero();
    (rate.height, rate.fill, rate.basket.speed) =
        (MeterPerSecond(3.048).to(), Pow::new(0.5), (Knot(1.0) / Minute(1.0)).to());
    let made = rate.applied_to(Minute(2.0));
    assert!(made.height.approx_eq(Foot(1200.0)) && made.basket.speed.approx_eq(Knot(2.0)) && made.fill == 60.0);

    let mut push = Rate::<Rate<Balloon>>::zero();
    push.basket.x = MeterPerSecondSquared(2.0).to();
    assert_eq!(push.applied_to(Second(3.0)).applied_to(Second(2.0)).basket.x, Meter(12.0));
}

#[test]
fn an_entry_is_a_field_of_a_field() {
    let mut jacobian = Jacobian::<Balloon, Balloon>::zero();
    jacobian.drift[1].basket.speed = Hour(1.0).to();
    jacobian.fill.height = (1.0 / Foot(4.0)).to();
    jacobian.height.fill = Foot(7.0);
    jacobian.fill.fill = 2.0;
    let numbers = jacobian.to_nalgebra();
    assert!((numbers[(5, 7)] - 1.852).abs() < 1e-15);
    assert_eq!([numbers[(3, 0)], numbers[(0, 3)], numbers[(3, 3)]], [0.25, 7.0, 2.0]);
    assert_eq!(Jacobian::<Balloon, Balloon>::from_nalgebra(numbers), jacobian);
    assert_eq!(jacobian.transpose().fill.height, Foot(7.0));
}

mod elsewhere {
    pub(super) use units_si as units;

    #[derive(Clone, Copy)]
    pub enum World {}

    /// The name that the derive gives to the twin of `Drone`.
    type DroneFields = units::Meter<f32>;

    #[derive(Clone, Copy, Debug, PartialEq, units::state::State)]
    #[state(crate = self::units)]
    pub struct Drone {
        pub position: units::Vector<units::Meter<f32>, super::Framed<World, super::Vec3A>>,
        pub(crate) r#type: f32,
        secret: DroneFields,
    }
}

#[test]
fn a_state_may_hold_f32_and_keep_its_own_layout() {
    fn doubled<T: Real, S: State<T>>(state: S, rate: Rate<S>, time: Second<T>) -> S {
        state + (rate * T::of(2.0)).applied_to(time)
    }
    let drone = elsewhere::Drone::from_numbers([1.0, 2.0, 3.0, 4.0, 5.0]);
    let moved = doubled(drone, Rate::<elsewhere::Drone>::from_numbers([1.0; 5]), Second::new(0.5));
    assert_eq!((moved.position.z().value, moved.r#type, moved.to_numbers()[4]), (4.0, 5.0, 6.0));
    assert_eq!((size_of_val(&drone), size_of::<Covariance<elsewhere::Drone>>()), (32, 100));
    assert_eq!((Covariance::from_deviations(moved - drone) * 4.0).deviations(), (moved - drone) * 2.0);
}

#[test]
fn generic_code_needs_one_bound() {
    fn exercise<S: State>(mut state: S, rate: Rate<S>, step: impl Time) -> (S, Covariance<S>, String) {
        let change = (0.5 * rate + rate / 2.0 - Rate::<S>::default()).applied_to(step);
        state += 2.0 * change - change;
        let numbers: S::Numbers = change.into();
        let slopes = Jacobian::of(|_: S| rate, state, change);
        let motion = Jacobian::identity() + slopes.applied_to(step);
        let spread = motion * Covariance::outer(change, Change::<S>::from(numbers)) * motion.transpose();
        (state, 0.5 * spread * (4.0 / 2.0), format!("{change:?}"))
    }

    let (cart, spread, text) = exercise(Cart::from_numbers([1.0, 2.0]), [1.0, 0.5].into(), Minute(0.1));
    assert_eq!((cart.to_numbers(), spread.as_numbers()), ([7.0, 5.0], &[36.0, 18.0, 18.0, 9.0][..]));
    assert_eq!(text, "Cart { x: Meter(6.0), speed: Knot(3.0) }");
}

#[test]
fn a_jacobian_of_a_rate_becomes_one_of_the_state() {
    #[derive(Clone, Copy, State)]
    struct Throttle {
        push: Newton,
    }
    let rate = |cart: Cart, throttle: Throttle| Rate::<Cart> {
        x: cart.speed.to(),
        speed: (throttle.push / Kilogram(2.0)).to(),
    };
    let (cart, throttle) = (Cart::from_numbers([5.0, 1.0]), Throttle { push: Newton(1.0) });
    let a = Jacobian::of(|cart| rate(cart, throttle), cart, [0.1, 0.1].into());
    let b = Jacobian::of(|throttle| rate(cart, throttle), throttle, [0.1].into());
    assert!(b.speed.push.approx_eq(1.0 / Kilogram(2.0)));

    let step = Millisecond(100.0);
    assert!((Jacobian::identity() + a.applied_to(step)).x.speed.approx_eq(step));
    assert!((b.applied_to(step) * Change::<Throttle> { push: Newton(10.0) }).speed.approx_eq(MeterPerSecond(0.5)));
}

#[test]
#[should_panic(expected = "a nudge of 1e-30 does not move `speed (kn)` from 1.0")]
fn a_nudge_must_move_its_field() {
    let _ = Jacobian::of(|cart: Cart| cart, Cart::from_numbers([5.0, 1.0]), [0.1, 1e-30].into());
}

#[test]
fn units_do_not_make_a_matrix_singular() {
    #[derive(Clone, Copy, State)]
    struct Receiver {
        x: Meter,
        clock: Second,
    }
    let of = |correlation: f64| {
        Covariance::<Receiver>::from_nalgebra(Matrix2::new(1e12, correlation * 1e-6, correlation * 1e-6, 1e-24))
    };
    let inverse = of(0.5).try_inverse().unwrap();
    assert!((inverse.clock.clock.value_in_own_unit() * 0.75e-24 - 1.0).abs() < 1e-14);
    let distance = of(0.5).mahalanobis_squared([1e6, 1e-12].into()).unwrap();
    assert!((distance - 4.0 / 3.0).abs() < 1e-14);

    for unsound in [of(1.0), of(f64::NAN), Covariance::zero()] {
        assert!(unsound.try_inverse().is_none() && unsound.cholesky().is_none());
        assert!(unsound.solve(Change::<Receiver>::zero()).is_none());
    }
    let mut lopsided = of(0.0);
    lopsided.x.clock = (Meter(0.5e6) * Second(1e-12)).to();
    assert!(of(2.0).cholesky().is_none() && lopsided.cholesky().is_none());
}

#[test]
fn a_matrix_prints_with_its_labels() {
    let mut motion = Jacobian::<Cart, Cart>::identity();
    motion.x.speed = Per::new(12.5);
    let table =
        ["            x (1/m)  speed (1/kn)", "x (m)           1.0          12.5", "speed (kn)      0.0           1.0"];
    assert_eq!(format!("{motion:.1}"), table.join("\n"));
    assert!(
        format!("{motion:?}")
            .starts_with("Cart { x: Cart { x: Per<Meter, Meter>(1.0), speed: Per<Meter, Knot>(12.5) }")
    );

    let text = Jacobian::<Rate<Balloon>, Cart>::zero().to_string();
    let labels: Vec<_> = text.lines().skip(4).map(|line| line.split("  ").next().unwrap()).collect();
    assert_eq!(labels, ["fill (1/s)", "drift[0] (km/s)", "drift[1] (km/s)", "basket.x (m/s)", "basket.speed (kn/s)"]);
}

#[test]
fn stored_entries_carry_their_units() {
    let doubt = Covariance::from_deviations(Change::<Cart> { x: Meter(3.0), speed: Knot(2.0) });
    let json = serde_json::to_string(&doubt).unwrap();
    assert_eq!(json, r#"{"x":{"x":"9 m²","speed":"0 m⋅kn"},"speed":{"x":"0 kn⋅m","speed":"4 kn²"}}"#);

    let read = |json: &str| serde_json::from_str::<Covariance<Cart>>(json).map_err(|error| error.to_string());
    assert_eq!(read(&json.replace("9 m²", "90000 cm²")), Ok(doubt));
    for (from, to, complaint) in [
        ("9 m²", "9 m", "found a length"),
        (r#""x":"9 m²","#, "", "missing field `x`"),
        (r#""speed":"4"#, r#""x":"4"#, "duplicate field `x`"),
        (r#""speed":"4"#, r#""pace":"4"#, "unknown field `pace`"),
    ] {
        let error = read(&json.replace(from, to)).unwrap_err();
        assert!(error.to_lowercase().contains(complaint), "{error}");
    }

    let wide = Jacobian::<Rate<Balloon>, Balloon>::from_fn(|row, column| 0.1 + (8 * row + column) as f64);
    assert_eq!(serde_json::from_str(&serde_json::to_string(&wide).unwrap()).ok(), Some(wide));
    let change = balloon() - Balloon::from_numbers([0.5; 8]);
    assert_eq!(serde_json::from_str(&serde_json::to_string(&change).unwrap()).ok(), Some(change));
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&wide).unwrap()), Ok(wide));
}

#[derive(Clone, Copy, State)]
struct Odd {
    x: Foot,
    lag: Nanosecond,
    turn: Degree,
}

#[derive(Clone, Copy, State)]
struct Seen {
    range: Kilometer,
    pace: Knot,
}

/// Each unit in the SI's, by its definition.
const ODD: [f64; 3] = [0.3048, 1e-9, std::f64::consts::PI / 180.0];
const SEEN: [f64; 2] = [1000.0, 1852.0 / 3600.0];

fn in_units<R, C, const M: usize, const N: usize>(
    si: SMatrix<f64, M, N>,
    rows: [f64; M],
    columns: [f64; N],
) -> Matrix<R, C>
where
    R: Side<Number = f64>,
    C: Side<Number = f64>,
{
    Matrix::from_fn(|row, column| si[(row, column)] / rows[row] / columns[column])
}

#[track_caller]
fn assert_near(found: &[f64], wanted: &[f64], sizes: &[f64]) {
    assert_eq!(found.len(), wanted.len());
    for ((found, wanted), size) in found.iter().zip(wanted).zip(sizes) {
        assert!((found - wanted).abs() <= 1e-11 * size, "{found} is not {wanted}");
    }
}

#[track_caller]
fn assert_is<R, C, const M: usize, const N: usize>(
    found: Matrix<R, C>,
    si: SMatrix<f64, M, N>,
    rows: [f64; M],
    columns: [f64; N],
) where
    R: Side<Number = f64>,
    C: Side<Number = f64>,
{
    let [wanted, sizes] = [si, SMatrix::repeat(si.amax())].map(|si| in_units::<R, C, M, N>(si, rows, columns));
    assert_near(found.as_numbers(), wanted.as_numbers(), sizes.as_numbers());
}

#[test]
fn mixed_units_agree_with_nalgebra_in_si() {
    let mut random = StdRng::seed_from_u64(1852);
    let mut next = |_, _| random.random_range(-1.0..1.0);
    let (per_odd, per_seen) = (ODD.map(f64::recip), SEEN.map(f64::recip));
    for _ in 0..500 {
        let f = SMatrix::<f64, 3, 3>::from_fn(&mut next) + SMatrix::identity() * 3.0;
        let (h, v) = (SMatrix::<f64, 2, 3>::from_fn(&mut next), SVector::<f64, 3>::from_fn(&mut next));
        let p = f * f.transpose();
        let s = h * p * h.transpose() + SMatrix::identity();

        let motion: Jacobian<Odd, Odd> = in_units(f, ODD, per_odd);
        let sensor: Jacobian<Seen, Odd> = in_units(h, SEEN, per_odd);
        let doubt: Covariance<Odd> = in_units(p, ODD, ODD);
        let change = Change::<Odd> { x: Meter(v[0]).to(), lag: Second(v[1]).to(), turn: Radian(v[2]).to() };
        assert!(sensor.pace.lag.approx_eq(MeterPerSecondSquared(h[(1, 1)])));

        let spread =
            sensor * doubt * sensor.transpose() + in_units::<Seen, Seen, 2, 2>(SMatrix::identity(), SEEN, SEEN);
        assert_is(spread, s, SEEN, SEEN);
        let gain = doubt * sensor.transpose() * spread.try_inverse().unwrap();
        assert_is(gain, p * h.transpose() * s.try_inverse().unwrap(), ODD, per_seen);
        assert_is(Jacobian::identity() - motion * 2.0, SMatrix::identity() - f * 2.0, ODD, per_odd);
        assert_is(Matrix::outer(sensor * change, change), h * v * v.transpose(), SEEN, ODD);
        assert_is(motion.solve(doubt).unwrap(), f.lu().solve(&p).unwrap(), ODD, ODD);
        assert_is(Matrix::outer(doubt.solve(change).unwrap(), [1.0]), p.lu().solve(&v).unwrap(), per_odd, [1.0]);
        assert_is(doubt.cholesky().unwrap(), p.cholesky().unwrap().unpack(), ODD, [1.0; 3]);
        assert_is(Matrix::outer(doubt.deviations(), [1.0]), p.diagonal().map(f64::sqrt), ODD, [1.0]);
        let origin = Odd::from_numbers([0.0; 3]);
        let look = |odd: Odd| Seen::from_numbers([0.0; 2]) + sensor * (odd - origin);
        assert_is(Jacobian::of(look, origin, doubt.deviations()), h, SEEN, per_odd);

        let distance = v.dot(&p.lu().solve(&v).unwrap());
        assert_near(&[doubt.mahalanobis_squared(change).unwrap()], &[distance], &[distance]);
        let rebuilt = doubt.cholesky().unwrap().columns().map(|step| Covariance::outer(step, step)).sum();
        assert_is::<Odd, Odd, 3, 3>(rebuilt, p, ODD, ODD);
    }
}
