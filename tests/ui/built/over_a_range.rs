use units_si::prelude::*;

make_dimension! {
    Duty<R: Ratio>, range = 0 * Percent ..= 100 * Percent;
}

fn main() {
    const TOO_MUCH: Duty<Percent<u8>> = Duty(Percent::new(120));
    let _ = TOO_MUCH;
}

// Mistake: A constant outside the range of its dimension
// Meaning: The constructor panics, and in a `const` that stops the build.
// Fix: Correct the value, or write `Duty::clamped(…)`.
