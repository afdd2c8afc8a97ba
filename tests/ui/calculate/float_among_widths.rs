use units_si::{calculate, prelude::*};

fn main() {
    let _ = calculate!(any_width: Millivolt::new(3_u16) / Ohm(2.5)).round_to::<Milliampere<u16>>();
}

// Mistake: An operand of a formula with `any_width:` holds a float.
// Meaning: That form is exact, so it takes only integers.
// Fix: Use a smaller unit, as in `Milliohm::new(2500_u16)`, or a literal, which is exact: `2.5 * Ohm::new(1_u8)`.
