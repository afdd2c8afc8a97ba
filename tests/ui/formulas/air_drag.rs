use units_si::prelude::*;

fn main() {
    let (rho, v, area) = (KilogramPerCubicMeter(1.2), MeterPerSecond(9.0), SquareMeter(2.0));
    let _: Newton = (0.5 * rho * v * area).to();
}

// Mistake: Drag with the speed not squared
// Meaning: The first line gives both sides in SI bases, and the label what is missing. `per<a, b>` is a/b, and `(a, b)` a product.
// Fix: Multiply by `v` once more.
