use units_si::prelude::*;

fn main() {
    let _ = Percent::new(-2_i8).cast::<u8>();
}

// Mistake: A cast that could wrap
// Meaning: −2 % would become 254 %.
// Fix: Write `try_cast`, and handle the error.
