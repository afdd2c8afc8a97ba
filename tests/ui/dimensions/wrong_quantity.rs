use units_si::prelude::*;

fn main() {
    let _ = Diameter(Second(1.0));
}
