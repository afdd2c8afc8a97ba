//! `F * P * F.transpose()` beside nalgebra's static matrices, by the clock.

use std::hint::black_box;
use std::time::Instant;

use nalgebra::SMatrix;
use units_si::Vector;
use units_si::prelude::*;
use units_si::state::{Covariance, Jacobian, State};

use crate::project::median;

#[derive(Clone, Copy, State)]
struct Six {
    x: Meter,
    y: Meter,
    heading: Degree,
    speed: Knot,
    turn: RadianPerSecond,
    delay: Millisecond,
}

#[derive(Clone, Copy, State)]
struct Fifteen {
    position: Vector<Meter, [f64; 3]>,
    velocity: Vector<MeterPerSecond, [f64; 3]>,
    attitude: Vector<Radian, [f64; 3]>,
    drift: Vector<RadianPerSecond, [f64; 3]>,
    bias: Vector<MeterPerSecondSquared, [f64; 3]>,
}

fn nanoseconds<T>(work: impl Fn() -> T) -> f64 {
    let start = Instant::now();
    (0..5000).for_each(|_| _ = black_box(&work()));
    start.elapsed().as_secs_f64() * 1e9 / 5000.0
}

fn row<S: State, const N: usize>() {
    let entry = |row: usize, column: usize| ((row * N + column) as f64 * 0.618_034).fract();
    let (f, p) = (Jacobian::<S, S>::from_fn(entry), Covariance::<S>::from_fn(entry));
    let (bare_f, bare_p) = (SMatrix::<f64, N, N>::from_fn(entry), SMatrix::<f64, N, N>::from_fn(entry));
    let own = || *black_box(&f) * *black_box(&p) * black_box(&f).transpose();
    let peer = || black_box(&bare_f) * black_box(&bare_p) * black_box(&bare_f).transpose();
    assert!((SMatrix::<f64, N, N>::from_row_slice(own().as_numbers()) - peer()).amax() < 1e-9);
    let rounds: Vec<_> = (0..31).map(|_| [nanoseconds(own), nanoseconds(peer)]).collect();
    let [own, peer] = [0, 1].map(|side| median(rounds.iter().map(|round| round[side]).collect()));
    println!("| {N} numbers | {own:.0} | {peer:.0} | {:.2} |", own / peer);
}

pub fn report() {
    println!("| `F * P * F.transpose()`, median of 31 | Nanoseconds | nalgebra's | Ratio |\n|---|---|---|---|");
    row::<Six, 6>();
    row::<Fifteen, 15>();
}
