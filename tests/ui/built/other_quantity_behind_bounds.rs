use units_si::prelude::*;
use units_si::{KilovoltAmpereReactiveHour, ReactiveEnergy};

fn total(active: impl Energy, reactive: impl ReactiveEnergy) -> KilowattHour {
    calculate!(active + reactive).to()
}

fn main() {
    let _ = total(KilowattHour(1.0), KilovoltAmpereReactiveHour(1.0));
}

// Mistake: Adding two quantities of the same exponents, behind bounds
// Meaning: Active and reactive energy have one unit in the SI, and their sum means nothing.
// Fix: Keep them apart, or give both arguments one bound.
