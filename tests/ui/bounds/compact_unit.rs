use units_si::prelude::*;

fn sag(_: impl Length) {}

fn main() {
    sag(Millijoule(1.0));
}

// Mistake: A compact unit of another quantity
// Meaning: `SiUnit<millijoule>` is the type of `Millijoule`.
// Fix: Pass a length.
