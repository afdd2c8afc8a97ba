use units_si::{calculate, prelude::*};

fn main() {
    let _ = calculate!(any_width: Millivolt::new(3_u16) / Ohm::new(2_u32)).round_to::<Milliampere>();
}

// Mistake: The result of a formula with `any_width:` names no integer.
// Meaning: A unit holds `f64` unless it names a number.
// Fix: Write `Milliampere<u16>`.
