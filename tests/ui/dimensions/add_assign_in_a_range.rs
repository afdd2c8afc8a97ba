use units_si::prelude::*;

make_dimension! {
    Duty<R: Ratio>, range = 0 * Percent ..= 100 * Percent;
}

fn main() {
    let mut duty = Duty(Percent(90.0));
    duty += Percent(20.0);
}

// Mistake: Changing a dimension with a range in place
// Meaning: The sum may be outside the range.
// Fix: Write `duty = Duty::clamped(duty + step)`.
