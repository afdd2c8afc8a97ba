use units_si::prelude::*;

fn main() {
    let _: Hour<u32> = Minute::new(90_u32).into();
}

// Mistake: Dropping digits inside `into`
// Meaning: Rustc cannot point through `into` to your line.
// Fix: Search for the two units that it names.
