use units_si::prelude::*;

fn walk(_: impl Length) {}

fn main() {
    walk(Meter::new(1.0_f32));
}

// Mistake: Another type of number
// Meaning: `impl Length` is short for `impl Length<f64>`. Ignore the `where` clause that rustc offers.
// Fix: Write `impl Length<f32>`, or pass `length.cast::<f64>()`.
