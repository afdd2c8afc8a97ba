//! Named functions on measures. The traits are in the prelude, so their methods are simply there.

mod cast;
mod checked;
mod mean;
mod order;
mod powers;
mod rates;
mod ratios;
mod rounding;
mod sequences;
mod series;
mod signs;
mod statistics;
mod vectors;

pub use super::ops::NumberOrRatio;
pub use cast::CastOps;
pub use checked::CheckedOps;
pub use mean::{MeasureOrReference, mean};
pub(crate) use order::between;
pub use order::{Limit, OrderOps, Within};
pub use powers::{Multiplicative, PowerOps};
pub(crate) use powers::{whole_power, whole_root};
pub use ratios::RatioOps;
#[doc(hidden)]
pub use ratios::ten;
pub use rounding::RoundingOps;
pub use sequences::{Ends, Sequence, Spaced, linspace, steps};
pub use series::{TaylorTerms, taylor_horner, taylor_horner_integral};
pub use signs::{InfinityOps, SignOps, ZeroOps};
#[cfg(feature = "alloc")]
pub use statistics::median;
pub use statistics::{
    Sample, greatest, least, population_deviation, population_variance, root_mean_square, sample_deviation,
    sample_variance,
};
pub use vectors::{VectorOps, cross, dot, norm};
pub(crate) use vectors::{cross_of, dot_of, is_in_range, length_of};
