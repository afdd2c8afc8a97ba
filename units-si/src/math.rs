//! Functions on measures, and the traits that hold their methods.
//!
//! ```
//! use units_si::{math, prelude::*};
//!
//! assert!(math::asin(0.5_f64).approx_eq(Degree(30.0)));
//! assert!(math::atan2(Meter(1.0), Centimeter(100.0)).approx_eq(Degree(45.0)));
//! ```

#[cfg(feature = "alloc")]
pub use units_core::math::median;
pub use units_core::math::{
    CastOps, CheckedOps, Ends, InfinityOps, Limit, MeasureOrReference, Multiplicative, NumberOrRatio, OrderOps,
    PowerOps, RatioOps, RoundingOps, Sample, Sequence, SignOps, Spaced, TaylorTerms, VectorOps, Within, ZeroOps, cross,
    dot, greatest, least, linspace, mean, norm, population_deviation, population_variance, root_mean_square,
    sample_deviation, sample_variance, steps, taylor_horner, taylor_horner_integral,
};

pub use crate::directions::mean_direction;
pub use crate::inverse_trigonometry::{ArcOps, acos, acot, acsc, asec, asin, atan, atan2};
