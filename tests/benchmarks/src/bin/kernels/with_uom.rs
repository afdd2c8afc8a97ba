//! With uom. It holds everything in SI units, so feet and millimeters come in as bare numbers, and its n-body step
//! has no conversion to make.

use uom::si::f64::{Length, Mass, Time, Velocity, Volume};
use uom::si::length::{foot, meter, millimeter};
use uom::si::{mass::kilogram, time::second, velocity::kilometer_per_second, volume::cubic_meter};

use crate::{BODIES, SAMPLES, numbers, repeat, vectors};

#[unsafe(no_mangle)]
#[inline(never)]
fn uom_n_body(positions: &mut [[Length; 3]], velocities: &mut [[Velocity; 3]], masses: &[Mass], step: Time) {
    let gravitation = Volume::new::<cubic_meter>(6.6743e-11)
        / Mass::new::<kilogram>(1.0)
        / (Time::new::<second>(1.0) * Time::new::<second>(1.0));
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
fn uom_convert(feet: &[f64], meters: &mut [Length]) {
    for (meters, feet) in meters.iter_mut().zip(feet) {
        *meters = Length::new::<foot>(*feet);
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn uom_sum(meters: &[Length], feet: &[f64], millimeters: &[f64]) -> Length {
    let mut total = Length::new::<meter>(0.0);
    for ((meters, feet), millimeters) in meters.iter().zip(feet).zip(millimeters) {
        total += *meters + Length::new::<foot>(*feet) + Length::new::<millimeter>(*millimeters);
    }
    total
}

#[unsafe(no_mangle)]
#[inline(never)]
fn uom_compare(lengths: &[Length], limit: Length) -> Length {
    let mut total = Length::new::<meter>(0.0);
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
                vectors(0, Length::new::<meter>),
                vectors(500, Velocity::new::<kilometer_per_second>),
                numbers(BODIES, 900, |mass| Mass::new::<kilogram>(mass * 1e12)),
            );
            let seconds = repeat(repeats, &mut bodies, |bodies| {
                uom_n_body(&mut bodies.0, &mut bodies.1, &bodies.2, Time::new::<second>(1e-6))
            });
            (bodies.0[0][0].value, seconds)
        }
        "compare" => {
            let mut state =
                (numbers(SAMPLES, 0, Length::new::<meter>), Length::new::<meter>(50.0), Length::new::<meter>(0.0));
            let seconds = repeat(repeats, &mut state, |state| state.2 = uom_compare(&state.0, state.1));
            (state.2.value, seconds)
        }
        "convert" => {
            let mut lengths = (numbers(SAMPLES, 0, f64::from), numbers(SAMPLES, 0, Length::new::<meter>));
            let seconds = repeat(repeats, &mut lengths, |lengths| uom_convert(&lengths.0, &mut lengths.1));
            (lengths.1[7].value, seconds)
        }
        _ => {
            let mut lengths = (
                numbers(SAMPLES, 0, Length::new::<meter>),
                numbers(SAMPLES, 1, f64::from),
                numbers(SAMPLES, 2, f64::from),
                Length::new::<meter>(0.0),
            );
            let seconds =
                repeat(repeats, &mut lengths, |lengths| lengths.3 = uom_sum(&lengths.0, &lengths.1, &lengths.2));
            (lengths.3.value, seconds)
        }
    }
}
