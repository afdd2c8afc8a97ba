use units_si::prelude::*;

fn main() {
    let _ = Newton(1.0).along([1.0, 0.0]).dot([0.0, 1.0]);
}

// Mistake: `dot` is given a direction with no unit.
// Meaning: `dot` multiplies two vectors that have units.
// Fix: Use `part_along`, from `units_si::geometry`.
