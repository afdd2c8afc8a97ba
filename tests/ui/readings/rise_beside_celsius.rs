use units_si::prelude::*;

fn main() {
    let _ = Watt(10.0) * KelvinPerWatt(5.0) > Celsius(40.0);
}

// Mistake: A formula compared with a reading
// Meaning: A rise of 50 K is neither above nor below 40 °C.
// Fix: Add it to the temperature that it starts from, and compare the sum.
