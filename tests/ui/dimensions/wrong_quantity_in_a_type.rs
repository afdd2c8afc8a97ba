use units_si::prelude::*;

fn main() {
    let _ = "3 s".parse::<Diameter<Second>>();
}

// Mistake: A type with the wrong quantity
// Meaning: The type `Diameter<Second>` can be written, but is refused wherever a value is made or shown.
// Fix: Name a length.
