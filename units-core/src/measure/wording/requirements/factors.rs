//! The conditions that a formula lacks no factor. Each is implemented for the notation of equal exponents.

macro_rules! conditions {
    ($($(#[$attribute:meta])+ $name:ident<$($word:ident),*>;)+) => {$(
        $(#[$attribute])+
        pub trait $name<Wanted, $($word),*> {
            #[doc(hidden)]
            type Holds;
        }

        #[diagnostic::do_not_recommend]
        impl<Found, $($word),*> $name<Found, $($word),*> for Found {
            type Holds = ();
        }
    )+};
}

conditions! {
    /// A formula with these exponents has those that are `Wanted`.
    #[diagnostic::on_unimplemented(
        message = "this formula is in `{Self}`, where `{Wanted}` is wanted",
        label = "{Verb} it by something in `{Factor}`"
    )]
    IsIn<Verb, Factor>;

    /// As [`IsIn`], where the angle is all that could differ.
    #[diagnostic::on_unimplemented(
        message = "this formula is in `{Self}`, where `{Wanted}` is wanted",
        label = "{Verb} it by something in `{Factor}`",
        note = "if the formula is per radian, as v = ωr is, that is `Radian(1.0)`, and `.to_with_radians()` does it for you",
        note = "if it is per turn, as the displacement of a pump is, that is `Revolution(1.0)`"
    )]
    IsInRadians<Verb, Factor>;

    /// As [`IsIn`], where the formula could be the square of what is wanted.
    #[diagnostic::on_unimplemented(
        message = "this formula is in `{Self}`, where `{Wanted}` is wanted",
        label = "take its `.sqrt()`, or {Verb} it by something in `{Factor}`"
    )]
    IsRooted<Verb, Factor>;

    /// As [`IsIn`], where an acceleration is all that could differ.
    #[diagnostic::on_unimplemented(
        message = "this formula is in `{Self}`, where `{Wanted}` is wanted",
        label = "{Verb} it by something in `per<m, squared<s>>`, such as gravity: `StandardGravity(1.0)`"
    )]
    IsWeighed<Verb>;

    /// As [`IsIn`], where `to_with_radians` could take radians for the cycles of a frequency.
    #[diagnostic::on_unimplemented(
        message = "this formula is in `{Self}`, and hertz count whole cycles",
        label = "divide it by `Revolution(1.0)` for cycles, or by `Radian(1.0)` for a plain rate"
    )]
    IsInCycles<>;

    /// The two notations are the same.
    #[doc(hidden)]
    HasFactors<Factor>;

    /// The two notations are the same.
    #[doc(hidden)]
    HasRadians<Factor>;
}
