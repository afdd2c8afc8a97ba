use units_si::prelude::*;

fn main() {
    let _ = Diameter(Second(1.0));
}

// Mistake: A dimension of the wrong quantity
// Meaning: A diameter holds a length.
// Fix: Pass a length.
