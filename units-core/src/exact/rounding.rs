//! The directions of rounding.

/// Which whole number to take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Towards minus infinity.
    Floor,
    /// Towards plus infinity.
    Ceil,
    /// The nearest, with halves away from zero.
    Nearest,
    /// Towards zero.
    Trunc,
}
