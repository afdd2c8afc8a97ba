use units_si::prelude::*;

fn main() {
    let _ = Degree::new(1_i32).common(Radian::new(1));
}
