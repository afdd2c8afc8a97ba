use units_si::prelude::*;
use units_si::calculate;

fn main() {
    let (drop, shunt) = (Millivolt::new(150_i32), Ohm::new(100));
    let _: Microampere<i32> = calculate!(drop.per(shunt).abs()).to();
}

// Mistake: A method on an integer quotient, inside `calculate!`
// Meaning: The method needs a measure, so the plain `per` would make it 1 mA first.
// Fix: Write `calculate!(drop.abs() / shunt)`, or call `abs` on the result.
