use units_si::prelude::*;

fn main() {
    let _ = Degree::new(num_rational::Ratio::new(1_i64, 2)).to::<Radian<_>>();
}
