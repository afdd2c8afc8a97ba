use units_si::prelude::*;

fn main() {
    let _ = Meter::new(1_i32).checked_add(Second::new(1_i32));
}

// Mistake: Checked arithmetic across quantities
// Meaning: It takes what its operator takes.
// Fix: Find the missing factor.
