use units_si::prelude::*;

fn main() {
    let _ = RadianPerSecond(1.0).to::<Hertz>();
}
