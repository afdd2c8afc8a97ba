//! Operands of `calculate!` that take their number from the others.

use units_si::{calculate, prelude::*};

#[test]
fn still_works() {
    let current = calculate!(Millivolt::new(150_u16) / Ohm::new(100) * 1.5).round_to::<Microampere<_>>();
    assert_eq!(current.value.to_le_bytes(), 2250_u16.to_le_bytes());
}
