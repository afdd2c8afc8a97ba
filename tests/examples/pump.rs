//! The pump for a water line: Reynolds number, friction, head and power.

use units_si::constants::STANDARD_GRAVITY;
use units_si::prelude::*;

const WATER: KilogramPerCubicMeter = KilogramPerCubicMeter(998.0);
const VISCOSITY: MillipascalSecond = MillipascalSecond(1.0);

struct Pipe {
    length: Meter,
    bore: Millimeter,
    roughness: Micrometer,
}

impl Pipe {
    fn speed(&self, flow: CubicMeterPerHour) -> MeterPerSecond {
        (flow / (std::f64::consts::FRAC_PI_4 * self.bore.squared())).to()
    }

    fn loss(&self, flow: CubicMeterPerHour) -> Kilopascal {
        let speed = self.speed(flow);
        let reynolds = WATER * speed * self.bore / VISCOSITY;
        // Laminar, or else by the formula of Swamee and Jain.
        let friction = if reynolds < 2300.0 {
            64.0 / reynolds.ratio()
        } else {
            0.25 / (self.roughness / (3.7 * self.bore) + 5.74 / reynolds.powf(0.9)).log10().powi(2)
        };
        (friction * self.length / self.bore * WATER * speed.squared() / 2.0).to()
    }
}

fn main() {
    let line = [
        Pipe { length: Meter(120.0), bore: Millimeter(50.0), roughness: Micrometer(45.0) },
        Pipe { length: Meter(15.0), bore: Millimeter(40.0), roughness: Micrometer(45.0) },
    ];
    let (flow, lift, efficiency) = (CubicMeterPerHour(12.0), Meter(18.0), Percent(65.0));

    let loss: Kilopascal = line.iter().map(|pipe| pipe.loss(flow)).sum();
    let pressure = loss + WATER * STANDARD_GRAVITY * lift;
    let power = pressure * flow / efficiency;
    let torque: NewtonMeter = (power / RevolutionPerMinute(2900.0)).to();

    println!("loss: {loss:.1}, head: {:.1}", (pressure / (WATER * STANDARD_GRAVITY)).in_si());
    println!("shaft: {:.0} at {torque:.2}", power.in_si());
}
