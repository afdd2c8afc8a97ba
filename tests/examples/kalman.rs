//! An extended Kalman filter. It tracks a boat's position, heading and speed from a radar's ranges and bearings.

use units_si::math;
use units_si::prelude::*;
use units_si::state::{Change, Covariance, Jacobian, State};

make_dimension! {
    /// Anticlockwise from east. Two of them differ by the shorter way, so the filter works across 0°.
    Direction<A: Angle>, wraps = 0 * Degree .. 360 * Degree;
}

#[derive(Clone, Copy, State)]
struct Boat {
    east: Meter,
    north: Meter,
    heading: Direction<Degree>,
    speed: Knot,
}

#[derive(Clone, Copy, State)]
struct Fix {
    range: Kilometer,
    bearing: Direction<Degree>,
}

const STEP: Second = Second(10.0);
const GUSTS: Change<Boat> =
    Change::<Boat> { east: Meter(0.5), north: Meter(0.5), heading: Degree(1.0), speed: Knot(0.1) };
const RADAR_NOISE: Change<Fix> = Change::<Fix> { range: Kilometer(0.005), bearing: Degree(0.5) };

fn sailed(mut boat: Boat) -> Boat {
    boat.east += boat.speed * STEP * boat.heading.measure().cos();
    boat.north += boat.speed * STEP * boat.heading.measure().sin();
    boat
}

fn radar(boat: Boat) -> Fix {
    Fix { range: boat.east.hypot(boat.north).to(), bearing: Direction(math::atan2(boat.north, boat.east).to()) }
}

/// It knows nothing of boats, and serves any state.
struct Filter<S: State> {
    state: S,
    covariance: Covariance<S>,
}

impl<S: State> Filter<S> {
    fn slopes<Z: State>(&self, function: impl Fn(S) -> Z) -> Jacobian<Z, S> {
        Jacobian::of(function, self.state, self.covariance.deviations() * 1e-4)
    }

    fn predict(&mut self, motion: impl Fn(S) -> S, noise: Covariance<S>) {
        let f = self.slopes(&motion);
        self.state = motion(self.state);
        self.covariance = f * self.covariance * f.transpose() + noise;
    }

    fn correct<Z: State>(&mut self, seen: Z, sensor: impl Fn(S) -> Z, noise: Covariance<Z>) {
        let (p, h) = (self.covariance, self.slopes(&sensor));
        let spread = h * p * h.transpose() + noise;
        let gain = p * h.transpose() * spread.try_inverse().expect("a sensor has some noise");
        self.state += gain * (seen - sensor(self.state));
        self.covariance = (Jacobian::identity() - gain * h) * p;
    }
}

fn main() {
    let guess = Boat { east: Meter(300.0), north: Meter(400.0), heading: Direction(Degree(10.0)), speed: Knot(8.0) };
    let doubt = Change::<Boat> { east: Meter(20.0), north: Meter(20.0), heading: Degree(30.0), speed: Knot(4.0) };
    let mut filter = Filter { state: guess, covariance: Covariance::from_deviations(doubt) };

    for (range, bearing) in [(0.551, 51.3), (0.594, 48.9), (0.648, 47.9), (0.692, 46.2), (0.745, 45.5), (0.791, 44.1)] {
        filter.predict(sailed, Covariance::from_deviations(GUSTS));
        let fix = Fix { range: Kilometer(range), bearing: Direction(Degree(bearing)) };
        filter.correct(fix, radar, Covariance::from_deviations(RADAR_NOISE));
    }
    let (boat, doubt) = (filter.state, filter.covariance.deviations());
    println!("at {:.1} east and {:.1} north", boat.east, boat.north);
    println!(
        "heading {:.1} ± {:.1}, making {:.2} ± {:.2}",
        boat.heading.measure(),
        doubt.heading,
        boat.speed,
        doubt.speed
    );
    println!("{:.2}", filter.covariance);
}
