use units_si::prelude::*;

fn main() {
    let _: Second = std::time::Duration::from_secs(1).into();
}

// Mistake: `into` from a `Duration`
// Meaning: A `Duration` is no measure.
// Fix: Write `Second::from_std(duration)`.
