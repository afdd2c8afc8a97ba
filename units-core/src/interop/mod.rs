//! Other crates, each behind the feature of its name.

#[cfg(feature = "approx")]
#[doc(hidden)]
pub mod approx;
#[cfg(feature = "nalgebra")]
pub(crate) mod balanced;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
pub(crate) mod defmt;
#[cfg(feature = "nalgebra")]
pub(crate) mod determinant;
#[doc(hidden)]
pub mod duration;
#[cfg(any(feature = "glam", feature = "glam-033"))]
mod glam;
#[cfg(feature = "nalgebra")]
pub mod nalgebra;
#[cfg(feature = "nalgebra")]
mod nalgebra_vectors;
#[cfg(feature = "ndarray")]
pub mod ndarray;
#[cfg(feature = "rand")]
pub mod random;
#[cfg(feature = "schemars")]
pub(crate) mod schemars;
#[cfg(feature = "serde")]
pub mod serde;
