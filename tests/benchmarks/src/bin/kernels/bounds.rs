//! A formula in `calculate!` behind bounds, and its twin on bare numbers.

use units_si::prelude::*;

use crate::{SAMPLES, numbers, repeat};

fn swing(length: &impl Length, growth: impl Length, warm: impl Temperature, cold: impl Temperature) -> Second {
    calculate!(6.25 * ((length + growth * (warm - cold) / DeltaKelvin(8.0)) / MeterPerSecondSquared(9.8)).abs().sqrt())
        .to()
}

#[unsafe(no_mangle)]
#[inline(never)]
fn units_bounds(rods: &[(Meter, Celsius)], periods: &mut [Second], growth: Millimeter, cold: Celsius) {
    for ((length, warm), period) in rods.iter().zip(periods) {
        *period = swing(length, growth, *warm, cold);
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn bare_bounds(rods: &[(f64, f64)], periods: &mut [f64], growth: f64, cold: f64) {
    for ((length, warm), period) in rods.iter().zip(periods) {
        *period = 6.25 * ((length + growth * (warm - cold) / 8.0 / 1000.0) / 9.8).abs().sqrt();
    }
}

pub fn run(is_bare: bool, kernel: &str, repeats: usize) -> Option<(f64, f64)> {
    Some(match (kernel, is_bare) {
        ("bounds", true) => {
            let mut state = (numbers(SAMPLES, 0, |number| (number, number / 2.0)), vec![0.0; SAMPLES], 0.3, 15.0);
            let seconds = repeat(repeats, &mut state, |state| bare_bounds(&state.0, &mut state.1, state.2, state.3));
            (state.1.iter().sum(), seconds)
        }
        ("bounds", false) => {
            let rods = numbers(SAMPLES, 0, |number| (Meter(number), Celsius(number / 2.0)));
            let mut state = (rods, vec![Second(0.0); SAMPLES], Millimeter(0.3), Celsius(15.0));
            let seconds = repeat(repeats, &mut state, |state| units_bounds(&state.0, &mut state.1, state.2, state.3));
            (state.1.iter().map(|period| period.value).sum(), seconds)
        }
        _ => return None,
    })
}
