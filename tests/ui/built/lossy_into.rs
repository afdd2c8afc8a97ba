use units_si::prelude::*;

fn main() {
    let _: Hour<u32> = Minute::new(90_u32).into();
}
