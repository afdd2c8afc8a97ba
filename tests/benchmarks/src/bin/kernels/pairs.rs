//! Loops that uom cannot write, each with its twin on bare numbers.

#[path = "../../../../targets/firmware/src/formulas.rs"]
mod formulas;

use glam::Vec3A;
use units_si::Vector;
use units_si::bounds::{Affine, Difference};
use units_si::prelude::*;

use crate::{SAMPLES, numbers, repeat};

fn rk4<Y: Affine>(y: Y, step: Second, slope: impl Fn(Y) -> Per<Difference<Y>, Second>) -> Y {
    let first = slope(y);
    let second = slope(y + first.applied_to(step / 2.0));
    let third = slope(y + second.applied_to(step / 2.0));
    let fourth = slope(y + third.applied_to(step));
    y + (first + 2.0 * (second + third) + fourth).applied_to(step / 6.0)
}

#[unsafe(no_mangle)]
#[inline(never)]
fn units_rk4(parts: &mut [Celsius], room: Celsius, lag: Second, step: Second) {
    for part in parts {
        *part = rk4(*part, step, |part| (room - part) / lag);
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_rk4(parts: &mut [f64], room: f64, lag: f64, step: f64) {
    let slope = |part: f64| (room - part) / lag;
    for part in parts {
        let first = slope(*part);
        let second = slope(*part + first * (step / 2.0));
        let third = slope(*part + second * (step / 2.0));
        let fourth = slope(*part + third * step);
        *part += (first + 2.0 * (second + third) + fourth) * (step / 6.0);
    }
}

type Particle = (Vector<Meter<f32>, Vec3A>, Vector<MeterPerSecond<f32>, Vec3A>);

#[unsafe(no_mangle)]
#[inline(never)]
fn units_particles(
    particles: &mut [Particle],
    gravity: Vector<MeterPerSecondSquared<f32>, Vec3A>,
    reach: Meter<f32>,
    step: Second<f32>,
) {
    for (position, velocity) in particles {
        *velocity += (gravity - *velocity * velocity.length() / reach) * step;
        *position += *velocity * step;
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_particles(particles: &mut [(Vec3A, Vec3A)], gravity: Vec3A, reach: f32, step: f32) {
    for (position, velocity) in particles {
        *velocity += (gravity - *velocity * velocity.length() / reach) * step;
        *position += *velocity * step;
    }
}

/// Sums a formula over operands from 1 to 100.
fn summed<const N: usize>(repeats: usize, formula: impl Fn([u16; N]) -> u32) -> (f64, f64) {
    let operands = (0..SAMPLES).map(|row| std::array::from_fn(|column| crate::number(N * row + column) as u16));
    let mut state: (Vec<_>, u64) = (operands.collect(), 0);
    let seconds =
        repeat(repeats, &mut state, |(rows, sum)| *sum += rows.iter().map(|row| u64::from(formula(*row))).sum::<u64>());
    (state.1 as f64, seconds)
}

macro_rules! integers {
    ($way:ident, $widths:ident, $kernel:expr, $repeats:expr) => {{
        use formulas::{$way::*, $widths::*};
        match $kernel {
            "current" => summed($repeats, |[a, b]| current(a.into(), b.into())),
            "power" => summed($repeats, |[a, b]| power(a * 100, b).into()),
            "ticks" => summed($repeats, |[a, b]| ticks(a.into(), u32::from(b) << 16)),
            "divider" => summed($repeats, |[a, b, c]| divider(a, b, c).into()),
            "speed" => summed($repeats, |[a, b]| speed(a.into(), b.into())),
            "shunt" => summed($repeats, |[a, b]| shunt(a as i16 - 50, b as u8) as u32),
            "truncated" => summed($repeats, |[a, b]| truncated(a as i16 - 50, b as u8) as u32),
            "charge" => summed($repeats, |[a, b]| charge((i32::from(a) - 50) << 12, b) as u32),
            "level" => summed($repeats, |[a, b]| level(u32::from(a * b) * 36, b).into()),
            _ => return None,
        }
    }};
}

/// The result and the seconds, if the kernel is one of these.
pub fn run(is_bare: bool, kernel: &str, repeats: usize) -> Option<(f64, f64)> {
    let (start, gravity) = (|number: f64| Vec3A::new(number as f32, 1.0, -2.0), Vec3A::NEG_Y * 9.8);
    Some(match (kernel, is_bare) {
        ("rk4", true) => {
            let mut state = (numbers(SAMPLES, 0, |number| number), 20.0, 60.0, 0.5);
            let seconds = repeat(repeats, &mut state, |state| bare_rk4(&mut state.0, state.1, state.2, state.3));
            (state.0.iter().sum(), seconds)
        }
        ("rk4", false) => {
            let mut state = (numbers(SAMPLES, 0, Celsius), Celsius(20.0), Second(60.0), Second(0.5));
            let seconds = repeat(repeats, &mut state, |state| units_rk4(&mut state.0, state.1, state.2, state.3));
            (state.0.iter().map(|part| part.value).sum(), seconds)
        }
        ("particles", true) => {
            let mut state = (numbers(SAMPLES, 0, |number| (Vec3A::ZERO, start(number))), gravity, 50.0, 0.01);
            let seconds = repeat(repeats, &mut state, |state| bare_particles(&mut state.0, state.1, state.2, state.3));
            (state.0.iter().map(|particle| f64::from(particle.0.length())).sum(), seconds)
        }
        ("particles", false) => {
            let particles = numbers(SAMPLES, 0, |number| (Vector::zero(), Vector::new(start(number))));
            let mut state = (particles, Vector::new(gravity), Meter::new(50.0), Second::new(0.01));
            let seconds = repeat(repeats, &mut state, |state| units_particles(&mut state.0, state.1, state.2, state.3));
            (state.0.iter().map(|particle| f64::from(particle.0.length().value)).sum(), seconds)
        }
        (_, true) => integers!(by_hand, widths_by_hand, kernel, repeats),
        (_, false) => integers!(calculated, any_width, kernel, repeats),
    })
}
