use units_si::prelude::*;

fn main() {
    let _ = units_si::BarGauge(2.0) - Bar(0.5);
}

// Mistake: A gauge pressure minus bars
// Meaning: `Bar(0.5)` is both a pressure over a vacuum and a difference.
// Fix: Take one of the two spellings in the message.
