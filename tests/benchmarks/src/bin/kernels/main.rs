//! Loops, each written two or three ways. `kernels units_sum 10` runs one ten times, and prints its result and time.

mod bare;
mod bounds;
mod pairs;
mod places;
mod units;
mod with_uom;

use std::hint::black_box;
use std::time::Instant;

const BODIES: usize = 32;
const SAMPLES: usize = 4096;

/// One input for all three, in numbers that are neither round nor alike.
fn number(index: usize) -> f64 {
    1.0 + (index as f64 * 0.618_034).fract() * 100.0
}

fn numbers<T>(count: usize, first: usize, make: impl Fn(f64) -> T) -> Vec<T> {
    (first..first + count).map(number).map(make).collect()
}

fn vectors<T>(first: usize, make: impl Fn(f64) -> T) -> Vec<[T; 3]> {
    (0..BODIES).map(|body| [0, 1, 2].map(|axis| make(number(first + 3 * body + axis)))).collect()
}

/// Runs `step` on `state` so many times, and gives the seconds.
fn repeat<S>(repeats: usize, state: &mut S, step: impl Fn(&mut S)) -> f64 {
    let start = Instant::now();
    for _ in 0..repeats {
        step(black_box(state));
    }
    start.elapsed().as_secs_f64()
}

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let ((library, kernel), repeats) = (arguments[1].split_once('_').unwrap(), arguments[2].parse().unwrap());
    let pair =
        [bounds::run, pairs::run, places::run].into_iter().find_map(|run| run(library == "bare", kernel, repeats));
    let (result, seconds) = pair.unwrap_or_else(|| match library {
        "bare" => bare::run(kernel, repeats),
        "units" => units::run(kernel, repeats),
        _ => with_uom::run(kernel, repeats),
    });
    // The instructions that print a float vary with its digits, and would blur the count of a short loop.
    println!("{} {}e-9", result.to_bits(), (seconds * 1e9) as u64);
}
