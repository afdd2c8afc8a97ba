//! The mean of directions.

use units_core::__private::num_traits::{Float, NumCast, ToPrimitive};
use units_core::__private::{Between, mean_of_turns};

use crate::math::MeasureOrReference;
use crate::{Angle, AngleOps, Measure, Number, Revolution};

/// The direction in which angles point on average, from zero up to one turn. The plain [`mean`](crate::math::mean) of
/// 350° and 10° is 180°, and this one is 0°.
///
/// It is `None` of no angles, and of angles that cancel, as 0° and 180° do. It is NaN if one of them is not finite.
///
/// ```
/// # use units_si::{math, prelude::*};
/// assert_eq!(math::mean_direction([Degree(350.0), Degree(10.0)]), Some(Degree(0.0)));
/// assert_eq!(math::mean_direction([Degree(0.0), Degree(180.0)]), None);
/// ```
pub fn mean_direction<M, T>(angles: impl IntoIterator<Item = M>) -> Option<M::Measure>
where
    M: MeasureOrReference<Measure: Angle<T>>,
    T: Number + Float,
{
    let turns =
        angles.into_iter().map(|angle| wide(angle.into_number()).converted_by::<Between<M::Measure, Revolution>>());
    let mean = Revolution(mean_of_turns(turns, wide(T::epsilon()))?).wrap().value;
    let mean = <T as NumCast>::from(mean.converted_by::<Between<Revolution, M::Measure>>())?;
    Some(M::Measure::from_number(mean).wrap())
}

fn wide(number: impl ToPrimitive) -> f64 {
    number.to_f64().unwrap_or(f64::NAN)
}
