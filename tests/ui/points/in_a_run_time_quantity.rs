use units_si::prelude::*;

make_dimension! {
    UnixTime<T: Time>, point;
}

fn main() {
    let _ = units_si::DynQuantity::from(UnixTime(Second(5.0)));
}

// Mistake: A point as a `DynQuantity`
// Meaning: A run-time quantity has no origin.
// Fix: Take its `.value`, or subtract another point.
