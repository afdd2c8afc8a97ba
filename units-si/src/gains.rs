//! Gains as bare ratios.

use units_core::__private::num_traits::Float;
use units_core::__private::{Between, ten};

use crate::math::NumberOrRatio;
use crate::{Decibel, LogarithmicRatio, Measure, Number};

/// Between a gain and the ratio that it stands for. Which ratio that is must always be said.
///
/// ```
/// # use units_si::prelude::*;
/// assert_eq!((Decibel(20.0).power_ratio(), Decibel(20.0).amplitude_ratio()), (100.0, 10.0));
/// assert_eq!(Decibel::from_power_ratio(1000.0), Decibel(30.0));
/// assert_eq!(Decibel::from_power_ratio(Watt(1.0) / Milliwatt(1.0)), Decibel(30.0));
/// ```
#[rustfmt::skip] // Errors quote the bounds, so each signature stays on one line.
pub trait GainOps: Measure {
    /// The ratio of two powers: 10 dB is 10.
    #[inline]
    #[must_use]
    fn power_ratio<T: Number + Float>(self) -> T where Self: LogarithmicRatio<T> { ten::<T>().powf(bels(self)) }

    /// The ratio of two amplitudes, such as voltages: 20 dB is 10.
    #[inline]
    #[must_use]
    fn amplitude_ratio<T: Number + Float>(self) -> T where Self: LogarithmicRatio<T> { ten::<T>().powf(bels(self) / (T::one() + T::one())) }

    /// The gain of this ratio of powers. Zero gives minus infinity, and a negative ratio NaN.
    #[inline]
    #[must_use]
    fn from_power_ratio<T: Number + Float>(ratio: impl NumberOrRatio<T>) -> Self where Self: LogarithmicRatio<T> { from_bels(ratio.as_number().log10()) }

    /// The gain of this ratio of amplitudes. Zero gives minus infinity, and a negative ratio NaN.
    #[inline]
    #[must_use]
    fn from_amplitude_ratio<T: Number + Float>(ratio: impl NumberOrRatio<T>) -> Self where Self: LogarithmicRatio<T> { from_bels(ratio.as_number().log10() * (T::one() + T::one())) }
}

impl<M: Measure> GainOps for M {}

#[inline]
fn bels<T: Number + Float, G: LogarithmicRatio<T>>(gain: G) -> T {
    gain.value_in_own_unit().converted_by::<Between<G, Decibel>>() / ten()
}

#[inline]
fn from_bels<T: Number + Float, G: LogarithmicRatio<T>>(bels: T) -> G {
    G::from_number((bels * ten()).converted_by::<Between<Decibel, G>>())
}
