//! The core's side of the procedural macro `stamp!`, which spares an incremental build checking a user's units again.

/// The impls in the block. After a list of a user's units, they are written for each of those in place of `__Unit`.
///
/// The block must then name everything through `__p`, as `$crate` loses its meaning, and hold none of the user's tokens,
/// which lose their place in errors. A second block is the body of the last impl, and is free of both rules.
#[doc(hidden)]
#[macro_export]
macro_rules! __for_units {
    ({ $($impls:tt)* } $($body:tt)?) => { $($impls)* $($body)? };
    ($($units_and_blocks:tt)+) => { __stamp! { $($units_and_blocks)+ } };
}

/// All that those blocks name. `stamp!` turns `__p::Add` into `__Add`.
pub mod aliases {
    #[cfg(feature = "rust_decimal")]
    pub use rust_decimal::Decimal as __Decimal;
    #[cfg(feature = "twofloat")]
    pub use twofloat::TwoFloat as __TwoFloat;

    pub use crate::__private::{
        Add as __Add, AddAssign as __AddAssign, AddAssigns as __AddAssigns, Adds as __Adds, Applies as __Applies,
        Assigns as __Assigns, Bounded as __Bounded, Clone as __Clone, Copy as __Copy, Debug as __Debug,
        Default as __Default, Display as __Display, Div as __Div, DivAssign as __DivAssign, DivAssigns as __DivAssigns,
        Divides as __Divides, Eq as __Eq, Equates as __Equates, FormatResult as __FormatResult,
        Formatter as __Formatter, FromExact as __FromExact, FromStr as __FromStr, HasEq as __HasEq, HasOrd as __HasOrd,
        HasZero as __HasZero, Hash as __Hash, Hasher as __Hasher, LowerExp as __LowerExp, Measure as __Measure,
        Mul as __Mul, MulAssign as __MulAssign, MulAssigns as __MulAssigns, Multiplies as __Multiplies, Neg as __Neg,
        Negates as __Negates, Number as __Number, NumberParameter as __NumberParameter, Operand as __Operand,
        OperandShaped as __OperandShaped, Ord as __Ord, Ordering as __Ordering, Orders as __Orders,
        Parameter as __Parameter, ParseError as __ParseError, Parsed as __Parsed, PartialEq as __PartialEq,
        PartialOrd as __PartialOrd, PartialOrder as __PartialOrder, Reciprocal as __Reciprocal, Rem as __Rem,
        RemAssign as __RemAssign, RemAssigns as __RemAssigns, Remains as __Remains, Sub as __Sub,
        SubAssign as __SubAssign, SubAssigns as __SubAssigns, Subtracts as __Subtracts, UpperExp as __UpperExp,
        WithUnit as __WithUnit, Zero as __Zero, debug as __debug, default as __default, display as __display,
        divide_number as __divide_number, greatest as __greatest, hash as __hash, least as __least,
        lower_exp as __lower_exp, on_the_left as __on_the_left, parse as __parse, total_order as __total_order,
        upper_exp as __upper_exp,
    };
}
