//! Loops on points, framed vectors and states, each with its twin on bare numbers.

use glam::{Quat, Vec3A};
use units_si::Vector;
use units_si::geometry::{Framed, Rotation};
use units_si::prelude::*;
use units_si::state::{Rate, State};

use crate::{SAMPLES, numbers, repeat};

make_dimension! {
    Altitude<L: Length>, point;
}

#[unsafe(no_mangle)]
#[inline(never)]
fn units_points(planes: &mut [Altitude<Meter>], wanted: Altitude<Meter>, lag: Second, step: Second) {
    for plane in planes {
        *plane += (wanted - *plane) / lag * step;
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_points(planes: &mut [f64], wanted: f64, lag: f64, step: f64) {
    for plane in planes {
        *plane += (wanted - *plane) / lag * step;
    }
}

struct Body;
struct World;
type Push<Frame> = Vector<Newton<f32>, Framed<Frame, Vec3A>>;

#[unsafe(no_mangle)]
#[inline(never)]
fn units_frames(forces: &mut [(Push<Body>, Push<World>)], attitude: &Rotation<Body, World, Quat>) {
    for (thrust, total) in forces {
        *total += *attitude * *thrust * 0.5;
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_frames(forces: &mut [(Vec3A, Vec3A)], attitude: &Quat) {
    for (thrust, total) in forces {
        *total += *attitude * *thrust * 0.5;
    }
}

#[derive(Clone, Copy, State)]
struct Ball {
    x: Meter,
    y: Meter,
    along: MeterPerSecond,
    up: MeterPerSecond,
}

fn rk4<S: State>(state: S, step: Second, rate: impl Fn(S) -> Rate<S>) -> S {
    let first = rate(state);
    let second = rate(state + first.applied_to(step / 2.0));
    let third = rate(state + second.applied_to(step / 2.0));
    let fourth = rate(state + third.applied_to(step));
    state + (first + 2.0 * (second + third) + fourth).applied_to(step / 6.0)
}

#[unsafe(no_mangle)]
#[inline(never)]
fn units_state(balls: &mut [Ball], lag: Second, gravity: MeterPerSecondSquared, step: Second) {
    for ball in balls {
        *ball = rk4(*ball, step, |ball| Rate::<Ball> {
            x: ball.along.to(),
            y: ball.up.to(),
            along: (-ball.along / lag).to(),
            up: (gravity - ball.up / lag).to(),
        });
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_state(balls: &mut [[f64; 4]], lag: f64, gravity: f64, step: f64) {
    let rate = |[_, _, along, up]: [f64; 4]| [along, up, -along / lag, gravity - up / lag];
    let moved =
        |a: [f64; 4], b: [f64; 4], by: f64| [a[0] + b[0] * by, a[1] + b[1] * by, a[2] + b[2] * by, a[3] + b[3] * by];
    for ball in balls {
        let first = rate(*ball);
        let second = rate(moved(*ball, first, step / 2.0));
        let third = rate(moved(*ball, second, step / 2.0));
        let fourth = rate(moved(*ball, third, step));
        let sum = |index: usize| first[index] + 2.0 * (second[index] + third[index]) + fourth[index];
        *ball = moved(*ball, [sum(0), sum(1), sum(2), sum(3)], step / 6.0);
    }
}

/// The result and the seconds, if the kernel is one of these.
pub fn run(is_bare: bool, kernel: &str, repeats: usize) -> Option<(f64, f64)> {
    let (thrust, turn) = (|number: f64| Vec3A::new(number as f32, 1.0, -2.0), Quat::from_rotation_z(0.3));
    Some(match (kernel, is_bare) {
        ("points", true) => {
            let mut state = (numbers(SAMPLES, 0, |number| number), 20.0, 60.0, 0.5);
            let seconds = repeat(repeats, &mut state, |state| bare_points(&mut state.0, state.1, state.2, state.3));
            (state.0.iter().sum(), seconds)
        }
        ("points", false) => {
            let planes = numbers(SAMPLES, 0, |number| Altitude(Meter(number)));
            let mut state = (planes, Altitude(Meter(20.0)), Second(60.0), Second(0.5));
            let seconds = repeat(repeats, &mut state, |state| units_points(&mut state.0, state.1, state.2, state.3));
            (state.0.iter().map(|plane| plane.value.value).sum(), seconds)
        }
        ("frames", true) => {
            let mut state = (numbers(SAMPLES, 0, |number| (thrust(number), Vec3A::ZERO)), turn);
            let seconds = repeat(repeats, &mut state, |state| bare_frames(&mut state.0, &state.1));
            (state.0.iter().map(|forces| f64::from(forces.1.length())).sum(), seconds)
        }
        ("frames", false) => {
            let forces = numbers(SAMPLES, 0, |number| (Vector::new(Framed::new(thrust(number))), Vector::zero()));
            let mut state = (forces, Rotation::new(turn));
            let seconds = repeat(repeats, &mut state, |state| units_frames(&mut state.0, &state.1));
            (state.0.iter().map(|forces| f64::from(forces.1.length().value)).sum(), seconds)
        }
        ("state", true) => {
            let mut state = (numbers(SAMPLES, 0, |number| [0.0, 0.0, number, 3.0]), 60.0, -9.8, 0.01);
            let seconds = repeat(repeats, &mut state, |state| bare_state(&mut state.0, state.1, state.2, state.3));
            (state.0.iter().map(|ball| ball[0] + ball[1]).sum(), seconds)
        }
        ("state", false) => {
            let balls = numbers(SAMPLES, 0, |number| Ball::from_numbers([0.0, 0.0, number, 3.0]));
            let mut state = (balls, Second(60.0), MeterPerSecondSquared(-9.8), Second(0.01));
            let seconds = repeat(repeats, &mut state, |state| units_state(&mut state.0, state.1, state.2, state.3));
            (state.0.iter().map(|ball| (ball.x + ball.y).value).sum(), seconds)
        }
        _ => return None,
    })
}
