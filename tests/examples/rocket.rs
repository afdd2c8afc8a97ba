//! A rocket's Δv by Tsiolkovsky's equation, from imperial inputs.

use units_imperial::prelude::*;
use units_si::prelude::*;

struct Stage {
    dry: Pound,
    propellant: Pound,
    thrust: PoundForce,
    impulse: Second,
}

fn delta_v(stage: &Stage, payload: impl Mass) -> MeterPerSecond {
    let empty = stage.dry + payload;
    let exhaust = stage.impulse * StandardGravity(1.0);
    (exhaust * ((empty + stage.propellant) / empty).ln()).to()
}

fn main() {
    let stage = Stage {
        dry: Pound(49_000.0),
        propellant: Pound(906_000.0),
        thrust: PoundForce(1_710_000.0),
        impulse: Second(282.0),
    };
    let payload = ShortTon(140.0);
    let gain = delta_v(&stage, payload);
    let burn = stage.propellant / (stage.thrust / (stage.impulse * StandardGravity(1.0)));
    println!("Δv is {gain:.0} ({:.0}), in a burn of {:.0}.", gain.to::<MilePerHour>(), burn.mixed::<Minute, Second>());
}
