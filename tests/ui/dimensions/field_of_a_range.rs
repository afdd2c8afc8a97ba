use units_si::prelude::*;

make_dimension! {
    Duty<R: Ratio>, range = 0 * Percent ..= 100 * Percent;
}

fn main() {
    let _: Percent = Duty(Percent(90.0)).value;
}

// Mistake: The field of a dimension with a range
// Meaning: The field is guarded, so that nothing can write to it.
// Fix: Call `.measure()`.
