//! Why a ladder was refused.

use alloc::string::String;
use core::fmt;

use crate::text::read::ParseError;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    Unreadable(ParseError),
    NoSize,
    Mix,
    AnotherSort,
    NotLarger,
    NoRung,
    NotReadBack,
}

impl From<ParseError> for Fault {
    fn from(cause: ParseError) -> Self {
        Self::Unreadable(cause)
    }
}

/// Why a ladder was refused. It prints the rung at fault, and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LadderError {
    rung: String,
    fault: alloc::boxed::Box<Fault>,
}

impl LadderError {
    pub(super) fn new(rung: &str, fault: Fault) -> Self {
        Self { rung: rung.into(), fault: fault.into() }
    }

    /// The text of the rung at fault. It is empty if the ladder has no rung.
    #[must_use]
    pub fn rung(&self) -> &str {
        &self.rung
    }
}

impl fmt::Display for LadderError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause: &dyn fmt::Display = match &*self.fault {
            Fault::NoRung => return f.write_str("a ladder needs at least one rung"),
            Fault::Unreadable(cause) => cause,
            Fault::NoSize => &"the size from which it takes over must be finite, and above zero unless it is a level",
            Fault::Mix => {
                &"mixed units are two or three from large to small, each a whole number of the next, and no readings"
            }
            Fault::NotReadBack => &"what it prints could not be read back; mix only units that are one word each",
            Fault::AnotherSort => &"it does not measure what the rungs before it do",
            Fault::NotLarger => &"it must take over at a larger size than the rung before it",
        };
        write!(f, "in the rung {:?}: {cause}", self.rung)
    }
}

impl core::error::Error for LadderError {}
