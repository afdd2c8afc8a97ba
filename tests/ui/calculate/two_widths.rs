use units_si::{calculate, prelude::*};

fn main() {
    let _ = calculate!(Millivolt::new(3_u16) / Ohm::new(2_u32)).round_to::<Milliampere<u16>>();
}

// Mistake: The operands of a formula hold different integers.
// Meaning: The plain form of `calculate!` takes one type of number.
// Fix: Start the formula with `any_width:`.
