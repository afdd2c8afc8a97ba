use units_si::prelude::*;

fn main() {
    let _: Radius<Meter> = Radius(Centimeter(5.0)).into();
}

// Mistake: `into` within one dimension
// Meaning: Such an impl would overlap `From<T> for T`.
// Fix: Write `.to()`, and `ConvertsTo` in a bound.
