use units_si::prelude::*;

fn main() {
    let _ = units_si::Vector::<Meter<i32>, _>::new([3, 4]) / Second::new(2);
}

// Mistake: A vector of integers divided by a measure
// Meaning: The remainder would be dropped before any unit is converted.
// Fix: Divide each part in `calculate!`.
