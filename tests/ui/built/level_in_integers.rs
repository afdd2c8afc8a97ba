use units_si::prelude::*;

fn main() {
    let _ = DecibelMilliwatt::new(23_i32).to::<Milliwatt<i32>>();
}

// Mistake: A level in integers
// Meaning: Its linear value is hardly ever whole.
// Fix: Write `round_to`.
