//! The public API by example. Programs like these must keep working in every later release.

mod adapters;
mod calculate;
mod catalogue;
mod columns;
mod declare;
mod defaults;
mod dimensions;
mod dynamic;
mod everyday;
mod exactness;
mod first_writing;
mod from_uom;
mod generic;
mod headers;
mod integers;
mod levels;
mod math;
mod measures;
mod ranges;
mod roots;
mod single;
mod systems;
mod temperature;
mod text;
mod vectors;
mod wrong_results;

fn assert_close(found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() < 1e-6, "{found} is not {expected}");
}
