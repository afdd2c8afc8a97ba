use units_si::prelude::*;

pub fn net(push: impl Force, drag: impl Force) -> Newton {
    (push - drag).to()
}

fn main() {}

// Mistake: `+` or `-` between two generic measures
// Meaning: Each `impl Force` is a type of its own, and a bound can promise `-` only with the same type.
// Fix: Write `calculate!(push - drag).to()`.
