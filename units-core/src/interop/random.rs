//! Random measures, with the features `rand` (0.10) and `rand_distr` (0.6).
//!
//! ```
//! use rand::{RngExt, SeedableRng};
//! use units_si::prelude::*;
//! use units_si::random::{self, InUnit};
//!
//! let mut rng = rand::rngs::StdRng::seed_from_u64(1);
//! let gap = rng.random_range(Millimeter(1.0)..Millimeter(2.0));
//! assert!(gap < Centimeter(0.2));
//!
//! let height: Meter = rng.sample(random::normal(Meter(1.7), Centimeter(7.0))?);
//! let wait = rng.sample(rand_distr::Exp::new(0.5)?.in_unit::<Minute>());
//! assert!(height > Meter(1.0) && wait.is_positive());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use core::marker::PhantomData;

use rand::Rng;
use rand::distr::Distribution;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

use crate::measure::Measure;

/// A distribution of numbers, taken as measures of the type `M`.
#[derive(Clone, Copy, Debug)]
pub struct Measured<D, M> {
    numbers: D,
    unit: PhantomData<fn() -> M>,
}

impl<D, M> Measured<D, M> {
    fn new(numbers: D) -> Self {
        Self { numbers, unit: PhantomData }
    }
}

impl<D: Distribution<M::Number>, M: Measure> Distribution<M> for Measured<D, M> {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> M {
        M::from_number(self.numbers.sample(rng))
    }
}

/// Gives a unit to any distribution of numbers.
pub trait InUnit: Sized {
    /// The same distribution, with each number taken in the unit `M`.
    #[must_use]
    fn in_unit<M: Measure>(self) -> Measured<Self, M>
    where
        Self: Distribution<M::Number>,
    {
        Measured::new(self)
    }
}

impl<D> InUnit for D {}

impl<M: Measure<Number: SampleUniform>> UniformSampler for Measured<<M::Number as SampleUniform>::Sampler, M> {
    type X = M;

    fn new<L: SampleBorrow<M>, H: SampleBorrow<M>>(low: L, high: H) -> Result<Self, Error> {
        UniformSampler::new(low.borrow().value_in_own_unit(), high.borrow().value_in_own_unit()).map(Measured::new)
    }

    fn new_inclusive<L: SampleBorrow<M>, H: SampleBorrow<M>>(low: L, high: H) -> Result<Self, Error> {
        UniformSampler::new_inclusive(low.borrow().value_in_own_unit(), high.borrow().value_in_own_unit())
            .map(Measured::new)
    }

    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> M {
        M::from_number(self.numbers.sample(rng))
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __rand {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*]) => {
        impl<$($g)*> __p::SampleUniform for $type where $number: __p::SampleUniform, $($w)* {
            type Sampler = $crate::random::Measured<<$number as __p::SampleUniform>::Sampler, Self>;
        }
    };
}

#[cfg(feature = "rand_distr")]
pub use named::{cauchy, exponential, log_normal, normal, triangular, weibull};

/// Distributions whose parameters are themselves measures, in any fitting unit.
#[cfg(feature = "rand_distr")]
mod named {
    use num_traits::{Float, FloatConst};
    use rand::distr::{Distribution, OpenClosed01, StandardUniform};
    use rand_distr as distr;

    use super::Measured;
    use crate::measure::Measure;
    use crate::measure::converts_to::ConvertsTo;
    use crate::measure::wording::requirements::NotAReading;

    /// The normal distribution. The mean may be a reading, and the deviation is then a difference.
    ///
    /// # Errors
    ///
    /// If the deviation is not finite.
    pub fn normal<M: Measure<Number: Float>>(
        mean: M,
        deviation: impl ConvertsTo<M::Difference>,
    ) -> Result<Measured<distr::Normal<M::Number>, M>, distr::NormalError>
    where
        distr::StandardNormal: Distribution<M::Number>,
    {
        distr::Normal::new(mean.value_in_own_unit(), deviation.convert().value_in_own_unit()).map(Measured::new)
    }

    /// The log-normal distribution with this median. `sigma` is the deviation of the natural logarithm.
    ///
    /// # Errors
    ///
    /// Unless the median is positive and `sigma` finite.
    pub fn log_normal<M: NotAReading<Number: Float>>(
        median: M,
        sigma: M::Number,
    ) -> Result<Measured<distr::LogNormal<M::Number>, M>, distr::NormalError>
    where
        distr::StandardNormal: Distribution<M::Number>,
    {
        let logarithm = Some(median.value_in_own_unit().ln()).filter(|logarithm| logarithm.is_finite());
        distr::LogNormal::new(logarithm.ok_or(distr::NormalError::MeanTooSmall)?, sigma).map(Measured::new)
    }

    /// The exponential distribution with this mean.
    ///
    /// # Errors
    ///
    /// If the mean is negative or NaN.
    pub fn exponential<M: NotAReading<Number: Float>>(
        mean: M,
    ) -> Result<Measured<distr::Exp<M::Number>, M>, distr::ExpError>
    where
        distr::Exp1: Distribution<M::Number>,
    {
        distr::Exp::new(mean.value_in_own_unit().recip()).map(Measured::new)
    }

    /// The Cauchy distribution.
    ///
    /// # Errors
    ///
    /// Unless the scale is positive.
    pub fn cauchy<M: Measure<Number: Float + FloatConst>>(
        median: M,
        scale: impl ConvertsTo<M::Difference>,
    ) -> Result<Measured<distr::Cauchy<M::Number>, M>, distr::CauchyError>
    where
        StandardUniform: Distribution<M::Number>,
    {
        distr::Cauchy::new(median.value_in_own_unit(), scale.convert().value_in_own_unit()).map(Measured::new)
    }

    /// The triangular distribution, in the unit of `min`.
    ///
    /// # Errors
    ///
    /// Unless `min <= mode <= max`.
    pub fn triangular<M: Measure<Number: Float>>(
        min: M,
        max: impl ConvertsTo<M>,
        mode: impl ConvertsTo<M>,
    ) -> Result<Measured<distr::Triangular<M::Number>, M>, distr::TriangularError>
    where
        StandardUniform: Distribution<M::Number>,
    {
        distr::Triangular::new(
            min.value_in_own_unit(),
            max.convert().value_in_own_unit(),
            mode.convert().value_in_own_unit(),
        )
        .map(Measured::new)
    }

    /// The Weibull distribution.
    ///
    /// # Errors
    ///
    /// Unless the scale and the shape are positive.
    pub fn weibull<M: NotAReading<Number: Float>>(
        scale: M,
        shape: M::Number,
    ) -> Result<Measured<distr::Weibull<M::Number>, M>, distr::WeibullError>
    where
        OpenClosed01: Distribution<M::Number>,
    {
        distr::Weibull::new(scale.value_in_own_unit(), shape).map(Measured::new)
    }
}
