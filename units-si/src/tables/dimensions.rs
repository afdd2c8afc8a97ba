//! Common roles for a measure. See [`make_dimension!`].

use crate::prelude::*;

make_dimension! {
    #![__catalogue]

    /// The size of a circle from its center.
    pub Radius<L: Length>;
    /// The size of a circle across.
    pub Diameter<L: Length> = 2 * Radius;
    /// The size of a circle around.
    pub Circumference<L: Length> = pi * Diameter;

    /// A size from bottom to top.
    pub Height<L: Length>;
    /// A size from side to side.
    pub Width<L: Length>;
    /// A size from front to back, or downwards.
    pub Depth<L: Length>;
    /// How far one place is from another.
    pub Distance<L: Length>;
    /// How long something lasts. It is not in the prelude, where it would clash with std's.
    pub Duration<T: Time>;
}
