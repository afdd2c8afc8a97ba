//! A million numbers and cells of a column, beside a bare multiplication and `f64`'s own parse.

use std::hint::black_box;
use std::time::Instant;

use units_si::prelude::*;
use units_si::table::Column;

use crate::project::median;

const ROWS: usize = 1_000_000;

#[inline(never)]
fn pass<In, Out>(input: &[In], output: &mut [Out], work: impl Fn(&In) -> Out) {
    output.iter_mut().zip(input).for_each(|(output, input)| *output = work(input));
}

/// Nanoseconds a row.
fn timed<In, Out: Clone + Default>(input: &[In], work: impl Fn(&In) -> Out + Copy) -> f64 {
    let mut output = vec![Out::default(); input.len()];
    // The first pass pays for the pages of the output.
    pass(input, &mut output, work);
    let start = Instant::now();
    pass(black_box(input), black_box(&mut output), work);
    start.elapsed().as_secs_f64() * 1e9 / input.len() as f64
}

fn row(title: &str, round: impl Fn() -> [f64; 2]) {
    let rounds: Vec<_> = (0..11).map(|_| round()).collect();
    let [own, bare] = [0, 1].map(|side| median(rounds.iter().map(|round| round[side]).collect()));
    println!("| {title} | {own:.1} | {bare:.1} | {:.2} |", own / bare);
}

fn rows<M: Measure<Number = f64> + Default>(unit: &str, target: &str) {
    let (column, factor) = (Column::<M>::from_unit(unit).unwrap(), black_box(0.3048));
    let numbers: Vec<_> = (0..ROWS).map(|row| (row as f64 * 0.618_033_988_7).fract() * 200.0 - 50.0).collect();
    row(&format!("Numbers, {unit} to {target}"), || {
        [timed(&numbers, |number| column.measure(*number)), timed(&numbers, |number| number * factor)]
    });
    for (digits, decimals) in [("two decimals", 2), ("15 decimals", 15)] {
        let cells: Vec<_> = numbers.iter().map(|number| format!("{number:.decimals$}")).collect();
        row(&format!("Cells with {digits}, {unit} to {target}"), || {
            [timed(&cells, |cell| column.parse(cell).unwrap()), timed(&cells, |cell| cell.parse::<f64>().unwrap())]
        });
    }
}

pub fn report() {
    println!("| A million rows, median of 11 | Nanoseconds | On bare `f64` | Ratio |\n|---|---|---|---|");
    rows::<MeterPerSecond>("km/h", "m/s");
    rows::<Celsius>("°F", "°C");
    rows::<Radian>("deg", "rad");
}
