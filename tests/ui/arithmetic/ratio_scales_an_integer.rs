use units_si::prelude::*;

fn main() {
    let mut price = Joule::new(200_u32);
    price *= Percent::new(85_u32);
}

// Mistake: `*=` by a ratio in integers
// Meaning: The result may not be whole, and `*=` does not say how to round it.
// Fix: Write `price = calculate!(price * share).round_to()`.
