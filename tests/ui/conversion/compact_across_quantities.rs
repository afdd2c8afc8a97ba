use units_si::prelude::*;

fn main() {
    let _ = Millijoule(1.0).to::<Microwatt>();
}

// Mistake: With compact units
// Meaning: A compact unit shows as its name inside `SiUnit`.
// Fix: Convert to a unit of the same quantity.
