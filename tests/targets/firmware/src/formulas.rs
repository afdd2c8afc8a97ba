//! Five integer formulas, with `calculate!` and as a careful hand writes them in `u64`. The benchmarks use them too.

/// The operands and the result of each are plain numbers, so that both ways have one signature.
pub mod calculated {
    use units_si::calculate;
    use units_si::prelude::*;

    #[inline(never)]
    pub fn current(drop: u32, shunt: u32) -> u32 {
        calculate!(Millivolt::new(drop) / Ohm::new(shunt)).round_to::<Microampere<_>>().value
    }

    #[inline(never)]
    pub fn power(supply: u16, load: u16) -> u16 {
        calculate!(Millivolt::new(supply) * Milliampere::new(load)).round_to::<Milliwatt<_>>().value
    }

    #[inline(never)]
    pub fn ticks(delay: u32, clock: u32) -> u32 {
        calculate!(Microsecond::new(delay) * Hertz::new(clock)).ceil_to::<Unitless<_>>().value
    }

    #[inline(never)]
    pub fn divider(tap: u16, upper: u16, lower: u16) -> u16 {
        let (upper, lower) = (Kiloohm::new(upper), Ohm::new(lower));
        calculate!(Millivolt::new(tap) * (upper + lower) / lower).round_to::<Volt<_>>().value
    }

    #[inline(never)]
    pub fn speed(distance: u32, time: u32) -> u32 {
        calculate!(Millimeter::new(distance) / Millisecond::new(time)).floor_to::<KilometerPerHour<_>>().value
    }
}

/// Like the others, they panic on a division by zero and on a result that does not fit.
pub mod by_hand {
    fn fitted<T: TryFrom<u64>>(result: u64) -> T {
        T::try_from(result).unwrap_or_else(|_| panic!("the result does not fit"))
    }

    #[inline(never)]
    pub fn current(drop: u32, shunt: u32) -> u32 {
        fitted((u64::from(drop) * 1000 + u64::from(shunt / 2)) / u64::from(shunt))
    }

    #[inline(never)]
    pub fn power(supply: u16, load: u16) -> u16 {
        fitted((u64::from(supply) * u64::from(load) + 500) / 1000)
    }

    #[inline(never)]
    pub fn ticks(delay: u32, clock: u32) -> u32 {
        fitted((u64::from(delay) * u64::from(clock)).div_ceil(1_000_000))
    }

    #[inline(never)]
    pub fn divider(tap: u16, upper: u16, lower: u16) -> u16 {
        let below = u64::from(lower) * 1000;
        fitted((u64::from(tap) * (u64::from(upper) * 1000 + u64::from(lower)) + below / 2) / below)
    }

    #[inline(never)]
    pub fn speed(distance: u32, time: u32) -> u32 {
        fitted(u64::from(distance) * 18 / (u64::from(time) * 5))
    }
}
