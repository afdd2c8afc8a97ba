//! A rover's speed control and odometry, all in `f32`.

use units_si::f32::prelude::*;
use units_si::math;

make_derived_measure! {
    /// A step of the wheel's encoder.
    Tick: Angle = Revolution / 2048, symbol = "tick";
}

const WHEEL: Millimeter = Millimeter(45.0);
const PERIOD: Millisecond = Millisecond(20.0);
const SUPPLY: Volt = Volt(12.0);

struct Controller {
    proportional: Per<Volt, MeterPerSecond>,
    integral: Per<Volt, Meter>,
    lag: Meter,
}

impl Controller {
    fn drive(&mut self, error: MeterPerSecond) -> Volt {
        self.lag += error * PERIOD;
        let drive: Volt = (self.proportional * error + self.integral * self.lag).to();
        drive.clamp(-SUPPLY, SUPPLY)
    }
}

fn main() {
    let mut controller = Controller { proportional: Per::new(8.0), integral: Per::new(20.0), lag: Meter::ZERO };
    let speeds: Vec<MeterPerSecond> =
        [0.0, 20.0, 45.0, 62.0, 70.0].map(|ticks| (Tick(ticks) / PERIOD * WHEEL).to_with_radians()).into();

    for speed in &speeds {
        println!("{speed:.3}: {:.2}", controller.drive(MeterPerSecond(0.5) - speed));
    }
    let travelled: Millimeter = speeds.iter().map(|speed| speed * PERIOD).sum();
    println!("{travelled:.1} at {:.3} on average", math::mean(&speeds).unwrap());
}
