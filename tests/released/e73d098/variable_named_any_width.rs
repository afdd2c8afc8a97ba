//! A variable and a module that have the name of a later form of `calculate!`.

use units_si::{calculate, prelude::*};

mod any_width {
    pub const GAP: units_si::Meter<u8> = units_si::Meter::new(2);
}

#[test]
fn still_works() {
    let any_width = Meter::new(3_u8);
    assert_eq!(calculate!(any_width * any_width::GAP).to::<SquareMeter<_>>().value, 6);
    assert_eq!(calculate!(any_width::GAP + any_width).to::<Meter<_>>().value, 5);
}
