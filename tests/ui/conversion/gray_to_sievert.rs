use units_si::prelude::*;

fn main() {
    let _ = Gray(1.0).to::<Sievert>();
}
