//! Measures in defmt's logs. A symbol goes as an index, and nothing uses `core::fmt`.

use defmt::{Format, Formatter, Str, write};

use crate::data::{Prefix, Shape, Term, Terms, UnitInfo};
use crate::measure::Measure;
use crate::text::print::terms_of;

/// The number and the unit. A dimension is logged without its role.
pub fn log<M: Measure<Number: Format>>(measure: &M, f: Formatter<'_>) {
    let number = measure.value_in_own_unit();
    match const { only_symbol(M::SHAPE.without_role()) } {
        Some(symbol) => write!(f, "{} {=istr}", number, symbol()),
        None => write!(f, "{}{}", number, Formula(terms_of::<M>())),
    }
}

const fn only_symbol(shape: &Shape) -> Option<fn() -> Str> {
    match shape {
        Shape::Named(unit) if !matches!(unit.spelling.symbol_bytes(), b"1") => unit.interned,
        _ => None,
    }
}

/// Each term after a space, with a signed power: ` kg m^-3`.
struct Formula(&'static Terms);

// These are `inline`, so that only a program that logs names the symbols of defmt's logger. A linker for Windows wants
// each symbol that is named, even in code that it then drops.
impl Format for Formula {
    #[inline]
    fn format(&self, f: Formatter<'_>) {
        for term in self.0.as_slice() {
            log_base(term, f);
            match (term.power, self.0.root) {
                (power, root) if power == i16::from(root) => {}
                (power, root) if power % i16::from(root) == 0 => write!(f, "^{=i16}", power / i16::from(root)),
                (power, root) => write!(f, "^({=i16}/{=u8})", power, root),
            }
        }
    }
}

#[inline]
fn log_base(term: &Term, f: Formatter<'_>) {
    match term.unit {
        Some(UnitInfo { interned: Some(symbol), .. }) if term.prefix == Prefix::NONE => write!(f, " {=istr}", symbol()),
        Some(UnitInfo { interned: Some(symbol), .. }) => {
            write!(f, " {=str}{=istr}", term.prefix.spelling().1, symbol())
        }
        Some(unit) => write!(f, " {=str}{=str}", term.prefix.spelling().1, unit.symbol()),
        None => write!(f, " {=u32}", term.number),
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __defmt {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*]) => {
        impl<$($g)*> __p::defmt::Format for $type where $number: __p::defmt::Format, $($w)* {
            fn format(&self, f: __p::defmt::Formatter<'_>) { __p::log(self, f) }
        }
    };
}
