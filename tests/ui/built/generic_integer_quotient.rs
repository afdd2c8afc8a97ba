use units_si::prelude::*;

fn speed(d: impl Length<u32>, t: impl Time<u32>) -> MeterPerSecond<u32> {
    d.per(t).round_to()
}

fn main() {
    let _ = speed(Kilometer::new(1), Second::new(250));
}

// Mistake: An integer divided by a measure, in generic code
// Meaning: The remainder would be dropped before any unit is converted.
// Fix: Write `calculate!(d / t)`.
