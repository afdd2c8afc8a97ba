//! By hand on `f64`. Velocities are in km/s, and all else in SI units.

use crate::{BODIES, SAMPLES, numbers, repeat, vectors};

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_n_body(positions: &mut [[f64; 3]], velocities: &mut [[f64; 3]], masses: &[f64], step: f64) {
    let gravitation = 6.6743e-11;
    for a in 0..positions.len() {
        for b in a + 1..positions.len() {
            let (from, to) = (positions[a], positions[b]);
            let gap = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
            let square = gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2];
            let pull = gravitation * step / (square * square.sqrt());
            for axis in 0..3 {
                velocities[a][axis] += gap[axis] * (masses[b] * pull) / 1000.0;
                velocities[b][axis] -= gap[axis] * (masses[a] * pull) / 1000.0;
            }
        }
    }
    for (position, velocity) in positions.iter_mut().zip(velocities) {
        for axis in 0..3 {
            position[axis] += velocity[axis] * step * 1000.0;
        }
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_convert(feet: &[f64], meters: &mut [f64]) {
    for (meters, feet) in meters.iter_mut().zip(feet) {
        *meters = *feet * 0.3048;
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_sum(meters: &[f64], feet: &[f64], millimeters: &[f64]) -> f64 {
    let mut total = 0.0;
    for ((meters, feet), millimeters) in meters.iter().zip(feet).zip(millimeters) {
        total += *meters + *feet * 0.3048 + *millimeters / 1000.0;
    }
    total
}

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_compare(lengths: &[f64], limit: f64) -> f64 {
    let mut total = 0.0;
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
            let mut bodies = (vectors(0, f64::from), vectors(500, f64::from), numbers(BODIES, 900, |mass| mass * 1e12));
            let seconds =
                repeat(repeats, &mut bodies, |bodies| bare_n_body(&mut bodies.0, &mut bodies.1, &bodies.2, 1e-6));
            (bodies.0[0][0], seconds)
        }
        "compare" => {
            let mut state = (numbers(SAMPLES, 0, f64::from), 50.0, 0.0);
            let seconds = repeat(repeats, &mut state, |state| state.2 = bare_compare(&state.0, state.1));
            (state.2, seconds)
        }
        "convert" => {
            let mut lengths = (numbers(SAMPLES, 0, f64::from), numbers(SAMPLES, 0, f64::from));
            let seconds = repeat(repeats, &mut lengths, |lengths| bare_convert(&lengths.0, &mut lengths.1));
            (lengths.1[7], seconds)
        }
        _ => {
            let mut lengths =
                (numbers(SAMPLES, 0, f64::from), numbers(SAMPLES, 1, f64::from), numbers(SAMPLES, 2, f64::from), 0.0);
            let seconds =
                repeat(repeats, &mut lengths, |lengths| lengths.3 = bare_sum(&lengths.0, &lengths.1, &lengths.2));
            (lengths.3, seconds)
        }
    }
}
