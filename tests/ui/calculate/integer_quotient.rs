use units_si::prelude::*;

#[deny(deprecated)]
fn main() {
    let _: Microampere<u32> = (Millivolt::new(150_u32) / Ohm::new(100)).into();
}

// Mistake: An integer quotient, converted
// Meaning: `/` has made it 1 mA. This is a warning unless it is denied.
// Fix: Write `calculate!(drop / shunt).to()`, which gives 1500 µA.
