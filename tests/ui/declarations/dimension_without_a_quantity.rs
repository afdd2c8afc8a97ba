use units_si::prelude::*;

make_dimension! {
    pub Wavelength;
}

fn main() {}
