use units_si::prelude::*;

make_derived_measure! {
    pub Span: Length = Cubit / 2, symbol = "span";
    pub Cubit: Length = 2 * Span, symbol = "cubit";
}

fn main() {}
