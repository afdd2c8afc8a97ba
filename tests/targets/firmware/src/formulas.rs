//! Integer formulas, with `calculate!` and as a careful hand writes them. The benchmarks use them too.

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

/// Four whose operands have different widths.
pub mod any_width {
    use units_si::calculate;
    use units_si::prelude::*;

    #[inline(never)]
    pub fn shunt(drop: i16, resistance: u8) -> i32 {
        calculate!(any_width: Microvolt::new(drop) / Milliohm::new(resistance)).round_to::<Microampere<i32>>().value
    }

    #[inline(never)]
    pub fn truncated(drop: i16, resistance: u8) -> i32 {
        calculate!(any_width: Microvolt::new(drop) / Milliohm::new(resistance)).trunc_to::<Microampere<i32>>().value
    }

    #[inline(never)]
    pub fn charge(current: i32, time: u16) -> i64 {
        calculate!(any_width: Microampere::new(current) * Millisecond::new(time)).round_to::<Microcoulomb<i64>>().value
    }

    #[inline(never)]
    pub fn level(charge: u32, capacity: u16) -> u8 {
        calculate!(any_width: Millicoulomb::new(charge) / MilliampereHour::new(capacity))
            .round_to::<Percent<u8>>()
            .value
    }
}

/// The same four, each in the narrowest integer that holds it.
pub mod widths_by_hand {
    #[inline(never)]
    pub fn shunt(drop: i16, resistance: u8) -> i32 {
        let half = i32::from(resistance / 2);
        (i32::from(drop) * 1000 + if drop < 0 { -half } else { half }) / i32::from(resistance)
    }

    #[inline(never)]
    pub fn truncated(drop: i16, resistance: u8) -> i32 {
        i32::from(drop) * 1000 / i32::from(resistance)
    }

    #[inline(never)]
    pub fn charge(current: i32, time: u16) -> i64 {
        let nanocoulombs = i64::from(current) * i64::from(time);
        (nanocoulombs + if nanocoulombs < 0 { -500 } else { 500 }) / 1000
    }

    #[inline(never)]
    pub fn level(charge: u32, capacity: u16) -> u8 {
        let full = u64::from(capacity) * 36;
        u8::try_from((u64::from(charge) + full / 2) / full).unwrap_or_else(|_| panic!("the result does not fit"))
    }
}
