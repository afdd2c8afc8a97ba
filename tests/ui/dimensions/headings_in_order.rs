use units_si::prelude::*;

make_dimension! {
    Heading<A: Angle>, wraps = 0 * Degree .. 360 * Degree;
}

fn main() {
    let _ = Heading(Degree(350.0)) < Heading(Degree(10.0));
}

// Mistake: Ordering two values that go round
// Meaning: On a circle, each is before the other.
// Fix: Write `(b - a).is_positive()`.
