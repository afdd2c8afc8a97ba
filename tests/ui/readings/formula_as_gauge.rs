use units_si::prelude::*;

fn main() {
    let _ = (Newton(2000.0) / SquareCentimeter(100.0)).to::<units_si::BarGauge>();
}

// Mistake: A formula as a gauge pressure
// Meaning: The formula does not say whether the atmosphere is in it.
// Fix: Write `BarGauge(0.0) + formula`, or convert it to `Bar` first.
