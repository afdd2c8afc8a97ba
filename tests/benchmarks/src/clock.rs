//! Timing work on many varied inputs, in turn with its peer.

use std::hint::black_box;
use std::time::Instant;

use crate::project::median;

const ROUNDS: usize = 15;

/// A debug build takes a tenth as many.
pub const INPUTS: usize = if cfg!(debug_assertions) { 2_000 } else { 20_000 };

/// Numbers from 0.01 to 10,000 with every digit in use, in an order that no branch predictor learns.
pub fn numbers(count: usize) -> Vec<f64> {
    let mut state = 0x2545_f491_4f6c_dd1d_u64;
    let mut next = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        10_f64.powf((state >> 11) as f64 / (1_u64 << 53) as f64 * 6.0 - 2.0)
    };
    (0..count).map(|_| next()).collect()
}

/// One pass over the inputs, which gives the nanoseconds for each.
pub fn each<In, Out>(inputs: &[In], mut work: impl FnMut(&In) -> Out) -> impl FnMut() -> f64 {
    move || {
        let start = Instant::now();
        inputs.iter().for_each(|input| _ = black_box(&work(black_box(input))));
        start.elapsed().as_secs_f64() * 1e9 / inputs.len() as f64
    }
}

pub fn heading(work: &str) {
    println!("| {work}, median of {ROUNDS} | Nanoseconds | Beside | Nanoseconds | Ratio |\n|---|---|---|---|---|");
}

pub fn row(work: &str, mut own: impl FnMut() -> f64, peer: &str, mut peers: impl FnMut() -> f64) {
    let rounds: Vec<_> = (0..ROUNDS).map(|_| [own(), peers()]).collect();
    let [own, peers] = [0, 1].map(|side| median(rounds.iter().map(|round| round[side]).collect()));
    let shown = |time: f64| format!("{time:.*}", usize::from(time < 10.0));
    println!("| {work} | {} | {peer} | {} | {:.2} |", shown(own), shown(peers), own / peers);
}
