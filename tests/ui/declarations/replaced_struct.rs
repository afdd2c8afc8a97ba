use units_si::prelude::*;

#[repr(C, packed)]
struct Gap<L> {
    value: L,
}

make_dimension! {
    #[cfg_attr(all(), cfg(any()))]
    Gap<L: Length>;
}

fn main() {}

// Mistake: Another struct in the place of a declared one
// Meaning: The generated code reads a measure as its number, so the two must have one layout.
// Fix: Take out the attribute that removes the struct, and your own struct.
