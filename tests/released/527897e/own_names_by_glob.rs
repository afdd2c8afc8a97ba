//! Types of the user's, brought by a glob, whose names the library has in its modules.

use units_si::prelude::*;

mod own {
    pub struct State(pub u8);
    pub struct Column(pub u8);
    pub struct Rotation(pub u8);
    pub struct Preferences(pub u8);
    pub struct LiterPerHundredKilometers(pub u8);
}
use own::*;

#[test]
fn still_works() {
    let sum = State(1).0 + Column(1).0 + Rotation(1).0 + Preferences(1).0 + LiterPerHundredKilometers(1).0;
    assert_eq!(Meter(sum.into()), Meter(5.0));
}
