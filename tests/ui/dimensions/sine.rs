use units_si::prelude::*;

make_dimension! {
    Heading<A: Angle>;
}

fn main() {
    let _ = Heading(Degree(30.0)).sin();
}

// Mistake: The sine of a dimension
// Meaning: A quantity's trait takes plain measures only.
// Fix: Write `heading.value.sin()`.
