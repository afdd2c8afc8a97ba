//! The mean of directions.

use core::f64::consts::TAU;

use units_core::__private::Between;
use units_core::__private::num_traits::{Float, NumCast, ToPrimitive};

use crate::math::MeasureOrReference;
use crate::{Angle, AngleOps, Measure, Number, Radian, Revolution};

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
    let (mut sines, mut cosines, mut noise) = (0.0, 0.0, 0.0);
    for angle in angles {
        let turns = wide(angle.into_number()).converted_by::<Between<M::Measure, Revolution>>();
        let (sine, cosine) = Revolution(turns).sin_cos();
        (sines, cosines) = (sines + sine, cosines + cosine);
        // An angle is known to half its last digit. What is smaller than all those errors together is taken as zero.
        noise += wide(T::epsilon()) * (1.0 + TAU * Float::abs(turns)) / 2.0;
    }
    let [sines, cosines] = [sines, cosines].map(|sum| if Float::abs(sum) <= noise { 0.0 } else { sum });
    if sines == 0.0 && cosines == 0.0 {
        return None;
    }
    let mean = Radian(Float::atan2(sines, cosines)).to::<Revolution>().wrap().value;
    let mean = <T as NumCast>::from(mean.converted_by::<Between<Revolution, M::Measure>>())?;
    Some(M::Measure::from_number(mean).wrap())
}

fn wide(number: impl ToPrimitive) -> f64 {
    number.to_f64().unwrap_or(f64::NAN)
}
