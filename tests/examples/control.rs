//! A control library for any measure: a filter, a PID controller, an RK4 integrator and a table. Here it runs an oven.

use units_si::prelude::*;

mod library {
    use units_si::bounds::{Affine, Difference, Linear};
    use units_si::prelude::*;

    pub type Rate<M> = Per<Difference<M>, Second>;

    pub struct LowPass<M> {
        pub state: M,
        pub lag: Second,
    }

    impl<M: Affine> LowPass<M> {
        pub fn update(&mut self, input: M, step: Second) -> M {
            self.state += step.fraction_of(self.lag + step) * (input - self.state);
            self.state
        }
    }

    pub struct Pid<In: Affine, Out: Linear> {
        pub proportional: Per<Out, Difference<In>>,
        pub integral: Per<Out, Times<Difference<In>, Second>>,
        pub derivative: Per<Out, Rate<In>>,
        pub limits: (Out, Out),
        pub summed_error: Times<Difference<In>, Second>,
        pub previous: In,
    }

    impl<In: Affine, Out: Linear> Pid<In, Out> {
        pub fn update(&mut self, wanted: In, found: In, step: Second) -> Out {
            let (error, rate) = (wanted - found, (found - self.previous).per(step));
            let free = self.proportional.applied_to(error) + self.integral.applied_to(self.summed_error)
                - self.derivative.applied_to(rate);
            let output = free.clamp(self.limits.0, self.limits.1);
            // At a limit the sum would only wind up.
            if output == free {
                self.summed_error += error.times(step);
            }
            self.previous = found;
            output
        }
    }

    pub fn rk4<Y: Affine>(y: Y, step: Second, slope: impl Fn(Y) -> Rate<Y>) -> Y {
        let first = slope(y);
        let second = slope(y + first.applied_to(step / 2.0));
        let third = slope(y + second.applied_to(step / 2.0));
        let fourth = slope(y + third.applied_to(step));
        y + (first + 2.0 * (second + third) + fourth).applied_to(step / 6.0)
    }

    /// The rows rise in `X`. There is no answer outside them.
    pub fn look_up<X: Affine, Y: Affine>(table: &[(X, Y)], x: X) -> Option<Y> {
        let rows = table.windows(2).find(|rows| rows[0].0 <= x && x <= rows[1].0)?;
        let ((x0, y0), (x1, y1)) = (rows[0], rows[1]);
        Some(y0 + (x - x0).fraction_of(x1 - x0) * (y1 - y0))
    }
}

const ROOM: Celsius = Celsius(20.0);
const CAPACITY: JoulePerKelvin = JoulePerKelvin(4000.0);
const STEP: Second = Second(1.0);
const LOSSES: [(Celsius, Watt); 3] = [(ROOM, Watt(0.0)), (Celsius(100.0), Watt(300.0)), (Celsius(300.0), Watt(1500.0))];

fn main() {
    let mut sensor = library::LowPass { state: ROOM, lag: Second(5.0) };
    let mut heater = library::Pid {
        proportional: Per::new(80.0),
        integral: Per::new(0.5),
        derivative: Per::new(100.0),
        limits: (Watt(0.0), Watt(2000.0)),
        summed_error: Times::new(0.0),
        previous: ROOM,
    };
    let mut oven = ROOM;
    for second in 1..=1200 {
        let power = heater.update(Celsius(180.0), sensor.update(oven, STEP), STEP);
        oven = library::rk4(oven, STEP, |oven| {
            let loss = library::look_up(&LOSSES, oven).expect("the oven stays within its table");
            ((power - loss) / CAPACITY).to()
        });
        if second % 300 == 0 {
            println!("{:>2} min: {oven:.2} at {power:.0}", second / 60);
        }
    }
}
