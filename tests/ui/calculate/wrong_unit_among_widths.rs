use units_si::{calculate, prelude::*};

fn main() {
    let _ = calculate!(any_width: Millivolt::new(3_u16) * Ohm::new(2_u32)).round_to::<Milliampere<u16>>();
}

// Mistake: A formula with `any_width:` gives another quantity than the one that is asked for.
// Meaning: Its units are checked as those of any formula are.
// Fix: Divide the voltage by the resistance.
