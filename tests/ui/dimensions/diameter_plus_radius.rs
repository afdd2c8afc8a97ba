use units_si::prelude::*;

fn main() {
    let _ = Diameter(Meter(1.0)) + Radius(Meter(1.0));
}

// Mistake: A sum of two members of one family
// Meaning: The radius could count as itself, or as the diameter that it stands for.
// Fix: Convert it with `to`, or take its `.value`.
