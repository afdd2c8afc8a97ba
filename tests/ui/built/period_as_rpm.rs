use units_si::prelude::*;

fn main() {
    let _: RevolutionPerMinute = (1.0 / Millisecond(20.0)).to_with_radians();
}

// Mistake: Radians for a formula of times alone
// Meaning: One over a period counts turns, so a radian would be wrong by 2π.
// Fix: Write `Revolution(1.0) / period`.
