//! What describes a column of measures. Each gives `None` of too few, and NaN if one of them is NaN.

use core::cmp::Ordering;

use num_traits::{Float, NumCast, ToPrimitive};

use super::mean::MeasureOrReference;
use crate::measure::Measure;
use crate::measure::formula::Pow;
use crate::measure::range::round::refuse_circle;
use crate::measure::wording::requirements::NotAReading;

type NumberOf<M> = <<M as MeasureOrReference>::Measure as Measure>::Number;
type DifferenceOf<M> = <<M as MeasureOrReference>::Measure as Measure>::Difference;

fn is_nan<T: PartialOrd>(number: &T) -> bool {
    number.partial_cmp(number).is_none()
}

fn extreme<M: MeasureOrReference<Measure: Measure<Number: PartialOrd>>>(
    measures: impl IntoIterator<Item = M>,
    wins: Ordering,
) -> Option<M::Measure> {
    const { refuse_circle::<M::Measure>() };
    let better =
        |best, next: NumberOf<M>| if is_nan(&next) || next.partial_cmp(&best) == Some(wins) { next } else { best };
    measures.into_iter().map(M::into_number).reduce(better).map(Measure::from_number)
}

/// The least, or `None` of no measures. It is NaN if one of them is.
pub fn least<M: MeasureOrReference<Measure: Measure<Number: PartialOrd>>>(
    measures: impl IntoIterator<Item = M>,
) -> Option<M::Measure> {
    extreme(measures, Ordering::Less)
}

/// The greatest, or `None` of no measures. It is NaN if one of them is.
pub fn greatest<M: MeasureOrReference<Measure: Measure<Number: PartialOrd>>>(
    measures: impl IntoIterator<Item = M>,
) -> Option<M::Measure> {
    extreme(measures, Ordering::Greater)
}

/// The middle one, or the [`mean`](super::mean) of the middle two. It is `None` of no measures, and NaN if one is.
///
/// ```
/// # use units_si::{math, prelude::*};
/// assert_eq!(math::median([Celsius(30.0), Celsius(10.0), Celsius(11.0)]), Some(Celsius(11.0)));
/// ```
#[cfg(feature = "alloc")]
pub fn median<M>(measures: impl IntoIterator<Item = M>) -> Option<M::Measure>
where
    M: MeasureOrReference<
        Measure: Measure<Number: PartialOrd + num_traits::Num + num_traits::FromPrimitive + num_traits::ToPrimitive>,
    >,
{
    let mut numbers: alloc::vec::Vec<_> = measures.into_iter().map(M::into_number).collect();
    if numbers.is_empty() || numbers.iter().any(is_nan) {
        return numbers.into_iter().find(is_nan).map(Measure::from_number);
    }
    let count = numbers.len();
    let (lower, middle, _) =
        numbers.select_nth_unstable_by(count / 2, |a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal));
    let middle = M::Measure::from_number(*middle);
    match greatest(lower.iter().map(|number| M::Measure::from_number(*number))).filter(|_| count % 2 == 0) {
        Some(below) => super::mean([below, middle]),
        None => Some(middle),
    }
}

/// The power of two by which numbers up to this size are multiplied, so that their squares stay in range.
fn scale_for<T: Float>(largest: T) -> T {
    let scale = match largest.to_f64() {
        Some(..1e-120) => Float::powi(2.0, 600),
        Some(1e120..) => Float::powi(2.0, -600),
        _ => 1.0,
    };
    T::from(scale).unwrap_or(T::one())
}

/// The [`scale_for`] the largest number so far.
struct Scaling<T> {
    largest: T,
    scale: T,
}

impl<T: Float> Scaling<T> {
    fn new(largest: T) -> Self {
        Self { largest, scale: scale_for(largest) }
    }

    /// If `number` is the largest yet, what the numbers that were scaled before it must be multiplied by.
    fn grow_to(&mut self, number: T) -> Option<T> {
        (number.abs() > self.largest).then(|| {
            let old = core::mem::replace(self, Self::new(number.abs()));
            self.scale / old.scale
        })
    }
}

/// The sum of the squared deviations from the mean, the count, and the scale that the deviations were multiplied by.
///
/// It is Welford's method. Counting from the first number keeps a large offset from costing digits.
fn squared_deviations<T: Float>(mut numbers: impl Iterator<Item = T>) -> Option<(T, T, T)> {
    let first = numbers.next()?;
    let (mut mean, mut squares, mut count) = (T::zero(), first * T::zero() * T::zero(), T::one());
    let mut scaling = Scaling::new(first.abs());
    for number in numbers {
        if let Some(change) = scaling.grow_to(number) {
            (mean, squares) = (mean * change, squares * change * change);
        }
        let number = number * scaling.scale - first * scaling.scale;
        let deviation = number - mean;
        count = count + T::one();
        mean = mean + deviation / count;
        squares = squares + deviation * (number - mean);
    }
    Some((squares.abs(), count, scaling.scale))
}

/// The variance, or with `is_root` the deviation.
fn spread<T: Float>(numbers: impl Iterator<Item = T>, is_sample: bool, is_root: bool) -> Option<T> {
    fn of<T: Float>(numbers: impl Iterator<Item = T>, is_sample: bool, is_root: bool) -> Option<T> {
        let (squares, count, scale) = squared_deviations(numbers)?;
        let freedom = Some(if is_sample { count - T::one() } else { count }).filter(|freedom| !freedom.is_zero())?;
        Some(if is_root { (squares / freedom).sqrt() / scale } else { squares / freedom / scale / scale })
    }
    // An `f32` could not count a long column, let alone sum it.
    if size_of::<T>() < size_of::<f64>() {
        T::from(of(numbers.map(|number| number.to_f64().unwrap_or(f64::NAN)), is_sample, is_root)?)
    } else {
        of(numbers, is_sample, is_root)
    }
}

/// The measure `M`, or a reference to it. Unlike [`MeasureOrReference`], it knows the reference in generic code too.
#[diagnostic::on_unimplemented(message = "`{Self}` has no unit", label = "expected measures, or references to them")]
pub trait Sample<M> {
    #[doc(hidden)]
    fn __measure(sample: Self) -> M;
}

#[diagnostic::do_not_recommend]
impl<M: Measure> Sample<M> for M {
    #[doc(hidden)]
    fn __measure(sample: M) -> M {
        sample
    }
}

#[diagnostic::do_not_recommend]
impl<M: Measure> Sample<M> for &M {
    #[doc(hidden)]
    fn __measure(sample: &M) -> M {
        *sample
    }
}

/// The root of the mean of the squares, or `None` of no measures. It overflows or vanishes only if the result does.
///
/// ```
/// # use units_si::{math, prelude::*};
/// assert_eq!(math::root_mean_square([Volt(1.0), Volt(-7.0)]), Some(Volt(5.0)));
/// ```
pub fn root_mean_square<M: NotAReading<Number: Float>>(measures: impl IntoIterator<Item: Sample<M>>) -> Option<M> {
    fn of<T: Float>(numbers: impl Iterator<Item = T>) -> Option<T> {
        let (mut squares, mut count, mut scaling) = (T::zero(), T::zero(), Scaling::new(T::zero()));
        for number in numbers {
            if let Some(change) = scaling.grow_to(number) {
                squares = squares * change * change;
            }
            let number = number * scaling.scale;
            (squares, count) = (squares + number * number, count + T::one());
        }
        (!count.is_zero()).then(|| (squares / count).sqrt() / scaling.scale)
    }
    let numbers = measures.into_iter().map(|sample| Sample::__measure(sample).value_in_own_unit());
    let root = if size_of::<M::Number>() < size_of::<f64>() {
        NumCast::from(of(numbers.map(|number| number.to_f64().unwrap_or(f64::NAN)))?)
    } else {
        of(numbers)
    };
    root.map(Measure::from_number)
}

macro_rules! spreads {
    ($($(#[$docs:meta])+ $name:ident($is_sample:literal, $is_root:literal) -> $result:ty;)+) => {$(
        $(#[$docs])+
        #[must_use]
        pub fn $name<M: MeasureOrReference<Measure: Measure<Number: Float>>>(measures: impl IntoIterator<Item = M>) -> Option<$result> {
            const { refuse_circle::<M::Measure>() };
            spread::<NumberOf<M>>(measures.into_iter().map(M::into_number), $is_sample, $is_root).map(Measure::from_number)
        }
    )+};
}

spreads! {
    /// The variance of a sample, over n − 1, or `None` of fewer than two. For readings it is a difference squared.
    sample_variance(true, false) -> Pow<DifferenceOf<M>, 2>;
    /// The variance of a whole population, over n, or `None` of no measures.
    population_variance(false, false) -> Pow<DifferenceOf<M>, 2>;
    /// The standard deviation of a sample, or `None` of fewer than two. For readings it is a difference.
    ///
    /// ```
    /// # use units_si::{math, prelude::*};
    /// assert_eq!(math::sample_deviation([Celsius(18.0), Celsius(20.0), Celsius(22.0)]), Some(DeltaCelsius(2.0)));
    /// ```
    sample_deviation(true, true) -> DifferenceOf<M>;
    /// The standard deviation of a whole population, or `None` of no measures.
    population_deviation(false, true) -> DifferenceOf<M>;
}
