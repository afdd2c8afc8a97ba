use units_si::prelude::*;

fn main() {
    let _: Microvolt = (NanovoltPerRootHertz(4.0) * Kilohertz(20.0)).into();
}

// Mistake: Noise without the root of its bandwidth
// Meaning: Exponents may be halves.
// Fix: Take the root of the bandwidth.
