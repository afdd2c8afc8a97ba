use units_si::prelude::*;

fn main() {
    let _ = Celsius::new(20_i32).to::<Kelvin<i32>>();
}

// Mistake: Dropping digits of a reading
// Meaning: The offset, 273.15, is not whole.
// Fix: Convert to `Millikelvin`, or use `round_to`.
