use units_si::prelude::*;

make_dimension! { Altitude<L: Length>, point; AboveGround<L: Length>, point; }

fn main() {
    let _ = Altitude(Meter(1.0)) - AboveGround(Meter(2.0));
}

// Mistake: Points of two origins are subtracted.
// Meaning: Nothing says how far one origin is from the other.
// Fix: Add the height of the ground, as in `ground + above.value`. If the distance is fixed, declare one origin from the other.
