//! A Kalman filter on nalgebra. It tracks a boat from fixes of its position.
//!
//! A matrix has one unit, so the state holds the speed as the distance that one step covers.

use nalgebra::{Matrix1, Matrix2, RowVector2, Vector1, Vector2};
use units_si::prelude::*;

const STEP: Second = Second(2.0);
const FIX_NOISE: Meter = Meter(3.0);
const GUSTS: MeterPerSecondSquared = MeterPerSecondSquared(0.1);

struct Filter {
    state: Vector2<Meter>,
    covariance: Matrix2<SquareMeter>,
}

impl Filter {
    fn predict(&mut self) {
        let motion = Matrix2::new(1.0, 1.0, 0.0, 1.0);
        let push = Vector2::new(0.5, 1.0).map(|share| (share * GUSTS * STEP * STEP).to::<Meter>());
        self.state = self.state.transformed_by(&motion);
        self.covariance = self.covariance.transformed_by(&motion).times_plain(&motion.transpose())
            + push.product_with(&push.transpose()).to::<SquareMeter>();
    }

    fn correct(&mut self, fix: Meter) {
        let sensor = RowVector2::new(1.0, 0.0);
        let shared = self.covariance.times_plain(&sensor.transpose());
        let spread = shared.transformed_by(&sensor) + Matrix1::new(FIX_NOISE.squared().to::<SquareMeter>());
        let gain = shared.product_with(&spread.try_inverse().expect("a fix has some noise")).map(Measure::ratio);
        self.state += (Vector1::new(fix) - self.state.transformed_by(&sensor)).transformed_by(&gain);
        self.covariance = self.covariance.transformed_by(&(Matrix2::identity() - gain * sensor));
    }
}

fn main() {
    let doubts = Vector2::new(Meter(10.0), (Knot(10.0) * STEP).into());
    let covariance = doubts.map(|doubt| doubt.squared().to()).to_diagonal();
    let mut filter = Filter { state: Vector2::zeros(), covariance };

    for fix in [7.1, 10.4, 19.8, 22.0, 31.5, 35.2, 43.9, 47.3].map(Meter) {
        filter.predict();
        filter.correct(fix);
    }
    let speed: Knot = (filter.state[1] / STEP).into();
    let doubt: Meter = filter.covariance[(0, 0)].sqrt().into();
    println!("at {:.2} ± {doubt:.2}, making {speed:.2}", filter.state[0]);
}
