//! Showing measures in the units, and with the marks, that their reader prefers.

mod decimal;
mod error;
mod ladder;
mod ladders;
mod marks;
mod rung;
mod shown;

pub use error::LadderError;
pub use ladders::Ladders;
#[cfg(feature = "serde")]
pub(crate) use marks::Marks;
pub use marks::ThousandsMark;
pub use shown::{Showable, Shown};
