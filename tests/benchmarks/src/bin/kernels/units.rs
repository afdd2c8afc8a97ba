//! With this library. The velocities are in km/s, so each step converts.

use units_imperial::prelude::*;
use units_si::constants::GRAVITATIONAL;
use units_si::prelude::*;

use crate::{BODIES, SAMPLES, numbers, repeat, vectors};

#[unsafe(no_mangle)]
#[inline(never)]
fn units_n_body(
    positions: &mut [[Meter; 3]],
    velocities: &mut [[KilometerPerSecond; 3]],
    masses: &[Kilogram],
    step: Second,
) {
    let gravitation = GRAVITATIONAL;
    for a in 0..positions.len() {
        for b in a + 1..positions.len() {
            let (from, to) = (positions[a], positions[b]);
            let gap = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
            let square = gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2];
            let pull = gravitation * step / (square * square.sqrt());
            for axis in 0..3 {
                velocities[a][axis] += gap[axis] * (masses[b] * pull);
                velocities[b][axis] -= gap[axis] * (masses[a] * pull);
            }
        }
    }
    for (position, velocity) in positions.iter_mut().zip(velocities) {
        for axis in 0..3 {
            position[axis] += velocity[axis] * step;
        }
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn units_convert(feet: &[Foot], meters: &mut [Meter]) {
    for (meters, feet) in meters.iter_mut().zip(feet) {
        *meters = feet.to();
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn units_sum(meters: &[Meter], feet: &[Foot], millimeters: &[Millimeter]) -> Meter {
    let mut total = Meter(0.0);
    for ((meters, feet), millimeters) in meters.iter().zip(feet).zip(millimeters) {
        total += *meters + *feet + *millimeters;
    }
    total
}

#[unsafe(no_mangle)]
#[inline(never)]
fn units_compare(lengths: &[Meter], limit: Meter) -> Meter {
    let mut total = Meter(0.0);
    for length in lengths {
        if *length < limit {
            total += *length;
        }
    }
    total
}

pub fn run(kernel: &str, repeats: usize) -> (f64, f64) {
    match kernel {
        "n_body" => {
            let mut bodies = (
                vectors(0, Meter),
                vectors(500, KilometerPerSecond),
                numbers(BODIES, 900, |mass| Kilogram(mass * 1e12)),
            );
            let seconds = repeat(repeats, &mut bodies, |bodies| {
                units_n_body(&mut bodies.0, &mut bodies.1, &bodies.2, Second(1e-6))
            });
            (bodies.0[0][0].value, seconds)
        }
        "compare" => {
            let mut state = (numbers(SAMPLES, 0, Meter), Meter(50.0), Meter(0.0));
            let seconds = repeat(repeats, &mut state, |state| state.2 = units_compare(&state.0, state.1));
            (state.2.value, seconds)
        }
        "convert" => {
            let mut lengths = (numbers(SAMPLES, 0, Foot), numbers(SAMPLES, 0, Meter));
            let seconds = repeat(repeats, &mut lengths, |lengths| units_convert(&lengths.0, &mut lengths.1));
            (lengths.1[7].value, seconds)
        }
        _ => {
            let mut lengths =
                (numbers(SAMPLES, 0, Meter), numbers(SAMPLES, 1, Foot), numbers(SAMPLES, 2, Millimeter), Meter(0.0));
            let seconds =
                repeat(repeats, &mut lengths, |lengths| lengths.3 = units_sum(&lengths.0, &lengths.1, &lengths.2));
            (lengths.3.value, seconds)
        }
    }
}
