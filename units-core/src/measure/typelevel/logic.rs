//! Truth values as types.

use super::factors::Exponents;
use super::kind::Kind;
use crate::measure::Measure;

pub struct Yes;
pub struct No;

/// `Yes` or `No`. An associated type must declare its bounds, so there is one `If` for each sort of result.
pub trait Bool {
    type And<Other: Bool>: Bool;
    type Or<Other: Bool>: Bool;
    type Not: Bool;
    type If<Then, Otherwise>;
    type IfExponents<Then: Exponents, Otherwise: Exponents>: Exponents;
    type IfKind<Then: Kind, Otherwise: Kind>: Kind;
    type IfMeasure<Then: Measure, Otherwise: Measure>: Measure;
}

impl Bool for Yes {
    type And<Other: Bool> = Other;
    type Or<Other: Bool> = Yes;
    type Not = No;
    type If<Then, Otherwise> = Then;
    type IfExponents<Then: Exponents, Otherwise: Exponents> = Then;
    type IfKind<Then: Kind, Otherwise: Kind> = Then;
    type IfMeasure<Then: Measure, Otherwise: Measure> = Then;
}

impl Bool for No {
    type And<Other: Bool> = No;
    type Or<Other: Bool> = Other;
    type Not = Yes;
    type If<Then, Otherwise> = Otherwise;
    type IfExponents<Then: Exponents, Otherwise: Exponents> = Otherwise;
    type IfKind<Then: Kind, Otherwise: Kind> = Otherwise;
    type IfMeasure<Then: Measure, Otherwise: Measure> = Otherwise;
}
