// With one passing case trybuild builds instead of checking, and only a build evaluates the integer rules.
use units_si::prelude::*;

fn main() {
    assert_eq!(Kilometer::new(3_i32).to::<Meter<i32>>().value, 3000);
}
