//! The macro for whole formulas.

/// Works out a whole formula at once: behind bounds such as `impl Length`, in a `const`, and for integers exactly, with
/// one rounding at the end.
///
/// Follow it with `to`, `try_to`, `round_to`, `floor_to`, `ceil_to` or `trunc_to`, or for a bare number with `value_in` or
/// `ratio`. These are the methods of [`Calculation`](crate::Calculation).
///
/// ```
/// use units_si::prelude::*;
///
/// fn swing(length: impl Length, gravity: impl Acceleration) -> Second {
///     calculate!(2.0 * std::f64::consts::PI * (length / gravity).sqrt()).to()
/// }
/// assert_eq!(format!("{:.3}", swing(Centimeter(100.0), StandardGravity(1.0))), "2.006 s");
///
/// const SAMPLING: Hertz<u32> = Hertz::new(50);
/// const PERIOD: Microsecond<u32> = calculate!(1 / SAMPLING).to();
/// assert_eq!(PERIOD.value, 20_000);
///
/// let (drop, shunt) = (Millivolt::new(150_u16), Ohm::new(100_u16));
/// assert_eq!(calculate!(drop / shunt).round_to::<Microampere<u16>>().value, 1500);
/// ```
///
/// - A formula has `+ - * /`, negation, parentheses, `.squared()`, `.cubed()`, `.pow::<N>()`, `.recip()` and
///   `.abs()`. Its units are checked as the operators check them. It takes no level.
/// - In floats and outside a `const`, it also has `.sqrt()`, `.cbrt()` and `.root::<N>()`.
/// - An operand may be known only by its bound, or be a reference to such a one. It then counts as a formula of one
///   factor, and an `impl Temperature` as a reading.
/// - An operand is any expression that gives a measure, a reading or a plain number, of one primitive type. Each is
///   evaluated once, from left to right. What stands in braces is one operand, worked out by the plain operators.
/// - A literal takes the measures' type of number. Among integers it is exact: `0.1` is a tenth.
/// - With integers only the result has to fit. On the way, the formula is one fraction whose numerator and
///   denominator may each have 128 bits, not counting literals and the factors of units.
/// - Floats give what the operators give.
///
/// # Integers of several widths
///
/// Start the formula with `any_width:`, and each operand keeps its own primitive integer. The result may hold any
/// other, so its type has to name one. A lone measure changes its width this way too.
///
/// ```
/// # use units_si::prelude::*;
/// const CAPACITY: MilliampereHour<u16> = MilliampereHour::new(2600);
/// const FULL: Microcoulomb<i64> = calculate!(any_width: CAPACITY).to();
///
/// let left: Percent<u8> = calculate!(any_width: FULL / 2 / CAPACITY).round_to();
/// assert_eq!(left.value, 50);
/// ```
#[macro_export]
macro_rules! calculate {
    ($($formula:tt)*) => {
        $crate::__macros::calculate!([$crate::__core] $($formula)*)
    };
}
