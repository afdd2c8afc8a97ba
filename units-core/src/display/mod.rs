//! Showing measures in the units, and with the marks, that their reader prefers.

mod climb;
mod error;
mod ladder;
mod ladders;
mod marks;
mod plans;
mod rung;
mod shown;
mod way;
mod wording;

pub use error::LadderError;
pub use ladders::Ladders;
#[cfg(feature = "serde")]
pub(crate) use marks::Marks;
pub use marks::ThousandsMark;
pub use shown::{Showable, Shown};
