use units_si::prelude::*;

fn main() {
    let _ = Meter(1.0) * 2;
}

// Mistake: A factor of another type of number
// Meaning: A factor is of the measure's own type of number. The same message with an integer on the left means that
//   the feature `integer-factors` is off.
// Fix: Write `2.0`.
