//! One turn of a satellite round the Earth, by Runge and Kutta's method, with a check that its energy is kept.

use units_si::prelude::*;
use units_si::state::{Rate, State};
use units_si::{Pow, Vector};

/// The Earth's mass times the constant of gravity, from WGS 84.
const PULL: Per<Pow<Kilometer, 3>, Pow<Second, 2>> = Per::new(398_600.441_8);
const STEP: Second = Second(10.0);

#[derive(Clone, Copy, State)]
struct Satellite {
    position: Vector<Kilometer, [f64; 2]>,
    velocity: Vector<MeterPerSecond, [f64; 2]>,
}

impl Satellite {
    fn rate(self) -> Rate<Self> {
        let gravity = -self.position * (PULL / self.position.length().cubed());
        Rate::<Self> { position: self.velocity.to(), velocity: gravity.to() }
    }

    fn energy(self) -> JoulePerKilogram {
        (self.velocity.length().squared() / 2.0 - PULL / self.position.length()).to()
    }
}

fn rk4<S: State>(state: S, step: Second, rate: impl Fn(S) -> Rate<S>) -> S {
    let first = rate(state);
    let second = rate(state + first.applied_to(step / 2.0));
    let third = rate(state + second.applied_to(step / 2.0));
    let fourth = rate(state + third.applied_to(step));
    state + (first + 2.0 * (second + third) + fourth).applied_to(step / 6.0)
}

fn main() {
    let start = Satellite { position: Vector::new([7000.0, 0.0]), velocity: Vector::new([0.0, 8500.0]) };
    let (mut satellite, mut time, mut farthest) = (start, Second(0.0), Kilometer(0.0));
    loop {
        let was_below = satellite.position.y() < Kilometer(0.0);
        (satellite, time) = (rk4(satellite, STEP, Satellite::rate), time + STEP);
        farthest = farthest.max(satellite.position.length());
        if was_below && satellite.position.y() >= Kilometer(0.0) {
            break;
        }
    }
    // The last step went a little past the start.
    time -= satellite.position.y() / satellite.velocity.y();
    let drift = ((satellite.energy() - start.energy()) / start.energy()).ratio().abs();
    assert!(drift < 1e-9, "the energy has drifted by {drift:e}");
    println!("round in {:.2}, and out to {farthest:.0}", time.to::<Minute>());
    println!("the energy is {:.0}, and has drifted by {drift:.0e} of that", satellite.energy());
}
