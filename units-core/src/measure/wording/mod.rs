//! The wording of compile errors: the conditions that carry each message, and the notation that they print.

#[doc(hidden)]
pub mod blame;
#[doc(hidden)]
pub(crate) mod explained;
#[doc(hidden)]
pub mod glossary;
#[cfg_attr(doc, doc(hidden))]
pub mod notation;
pub mod requirements;
#[doc(hidden)]
pub mod spelling;
