use units_si::prelude::*;

fn main() {
    let energy = uom::si::f64::Energy::new::<uom::si::energy::joule>(1.0);
    let _ = Watt::from_uom(energy);
}

// Mistake: A quantity of uom with other exponents
// Meaning: It is reported as a formula.
// Fix: Convert the right quantity.
