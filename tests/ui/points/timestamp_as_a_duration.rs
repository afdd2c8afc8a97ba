use units_si::prelude::*;

make_dimension! { Uptime<T: Time>, point; }

fn main() {
    let _ = Uptime(Second(1.0)).to_std();
}

// Mistake: A timestamp is converted to a `Duration`.
// Meaning: A `Duration` is the time between two timestamps.
// Fix: Subtract another timestamp first.
