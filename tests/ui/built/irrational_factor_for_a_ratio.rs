use units_si::prelude::*;

fn main() {
    let _ = Degree::new(num_rational::Ratio::new(1_i64, 2)).to::<Radian<_>>();
}

// Mistake: An irrational factor for a fraction
// Meaning: No fraction is π.
// Fix: Use `round_to`, or a float.
