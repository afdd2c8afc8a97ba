use units_si::prelude::*;

make_dimension! { Altitude<L: Length>, point; }

fn main() {
    let _ = Altitude(Meter(1.0)) * Newton(2.0);
}

// Mistake: A point is multiplied.
// Meaning: Only the distance between two points has a product.
// Fix: Subtract another point first.
