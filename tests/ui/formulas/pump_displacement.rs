use units_si::prelude::*;

fn main() {
    let _: LiterPerMinute = (CubicCentimeter(10.0) * RevolutionPerMinute(1500.0)).to();
}

// Mistake: The flow of a pump
// Meaning: Its displacement is a volume per turn.
// Fix: Divide by `Revolution(1.0)`.
