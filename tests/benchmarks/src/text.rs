//! Reading, printing and run-time arithmetic, by the clock.

use std::fmt::Write;
use std::hint::black_box;
use std::time::Instant;

use units_si::DynQuantity;
use units_si::prelude::*;
use uom::fmt::DisplayStyle::Abbreviation;
use uom::si::{f64 as peer, length::meter};

use crate::project::median;

const CALLS: u32 = 30_000;
const ROUNDS: usize = 31;

/// Nanoseconds a call. The result must not be an error.
fn timed<T, E: std::fmt::Debug>(mut work: impl FnMut() -> Result<T, E>) -> f64 {
    let start = Instant::now();
    for _ in 0..CALLS {
        black_box(work().as_ref().unwrap());
    }
    start.elapsed().as_secs_f64() * 1e9 / f64::from(CALLS)
}

pub fn report() {
    if cfg!(debug_assertions) {
        eprintln!("run the benchmarks with --release");
        std::process::exit(2);
    }
    let (force, distance): (DynQuantity, DynQuantity) = ("9.81 kg*m/s^2".parse().unwrap(), "3.5 km".parse().unwrap());
    let mut text = String::new();
    let mut print = |content: std::fmt::Arguments<'_>| {
        text.clear();
        black_box(&mut text).write_fmt(content)
    };
    let mut round = || {
        let plain = timed(|| black_box("3.5 km").parse::<Meter>());
        let length = peer::Length::new::<meter>(3.5);
        [
            (plain, timed(|| black_box("3.5 km").parse::<peer::Length>())),
            (
                timed(|| print(format_args!("{}", black_box(Meter(3.5))))),
                timed(|| print(format_args!("{}", black_box(length).into_format_args(meter, Abbreviation)))),
            ),
            (timed(|| black_box("9.81 kg*m/s^2").parse::<Newton>()), plain),
            (timed(|| black_box(&force) * black_box(&distance)), plain),
            (timed(|| black_box(&force) + black_box(&force)), plain),
            (timed(|| black_box(&force).compare(black_box(&force))), plain),
            (
                timed(|| black_box("3.5 kilometers").parse::<Meter>()),
                timed(|| black_box("3.5 kilometers").parse::<peer::Length>()),
            ),
            (timed(|| black_box("4.2 W/(m*K)").parse::<DynQuantity>()), plain),
            // Nothing is remembered for a number with an exponent.
            (timed(|| black_box("4.2e0 W/(m*K)").parse::<DynQuantity>()), plain),
        ]
    };
    let rounds: Vec<_> = (0..ROUNDS).map(|_| round()).collect();
    let rows = [
        ("Parsing `3.5 km` into a measure", "uom"),
        ("Printing a measure", "uom"),
        ("Parsing `9.81 kg*m/s^2` into a measure", "the plain parse"),
        ("A run-time multiplication", "the plain parse"),
        ("A run-time sum in one unit", "the plain parse"),
        ("A run-time comparison in one unit", "the plain parse"),
        ("Parsing `3.5 kilometers` into a measure", "uom"),
        ("Parsing `4.2 W/(m*K)` into a `DynQuantity`", "the plain parse"),
        ("The same where nothing is remembered", "the plain parse"),
    ];
    println!("| Work, median of {ROUNDS} | Nanoseconds | Beside | Nanoseconds | Ratio |\n|---|---|---|---|---|");
    for (index, (work, beside)) in rows.into_iter().enumerate() {
        let own = median(rounds.iter().map(|round| round[index].0).collect());
        let other = median(rounds.iter().map(|round| round[index].1).collect());
        println!("| {work} | {own:.0} | {beside} | {other:.0} | {:.2} |", own / other);
    }
}
