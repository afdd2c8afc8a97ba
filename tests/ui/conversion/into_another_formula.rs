use units_si::prelude::*;

fn main() {
    let _: Per<Volt, Meter> = (Millivolt(9.0) / Meter(1.0)).into();
}

// Mistake: `into` between formulas
// Meaning: It would overlap the `From<T> for T` of the standard library.
// Fix: Write `.to()`.
