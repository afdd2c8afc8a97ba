use units_si::prelude::*;

fn main() {
    let _ = Second(90.0).mixed::<Second, Minute>();
}

// Mistake: Mixed units in the wrong order
// Meaning: The larger unit comes first, and is a whole number of the smaller.
// Fix: Swap them.
