//! Inverses and solutions that do not depend on the units of a matrix's rows and columns.
//!
//! The matrix is scaled by powers of two, which is exact. Nalgebra's LU decomposition does the rest.

use nalgebra::allocator::Allocator;
use nalgebra::{ComplexField, DefaultAllocator, Dim, DimMin, OMatrix, RealField, linalg};
use num_traits::Float;

/// A dense matrix is balanced after one sweep, and a banded one needs more.
const MOST_SWEEPS: usize = 200;

/// A square matrix whose rows and columns are scaled to like sizes.
pub(crate) struct Balanced<T: ComplexField, N: Dim>
where
    DefaultAllocator: Allocator<N, N>,
{
    scaled: OMatrix<T, N, N>,
    /// The power of two that each entry was multiplied by: one part for its row, plus one for its column.
    shifts: OMatrix<i32, N, N>,
}

impl<T: ComplexField, N: Dim> Balanced<T, N>
where
    DefaultAllocator: Allocator<N, N>,
{
    /// `None` if an entry is not finite.
    pub(crate) fn new(matrix: &OMatrix<T, N, N>) -> Option<Self> {
        matrix.iter().all(T::is_finite).then_some(())?;
        let shifts = shifts(matrix.map(|entry| Float::log2(size(entry))));
        Some(Self { scaled: matrix.zip_map(&shifts, shifted), shifts })
    }

    pub(crate) fn inverse(&self) -> Option<OMatrix<T, N, N>> {
        let inverse = self.scaled_inverse()?.zip_map(&self.shifts.transpose(), shifted);
        inverse.iter().all(T::is_finite).then_some(inverse)
    }

    /// The `x` for which the matrix times `x` is `right`.
    pub(crate) fn solve<C: Dim>(self, right: OMatrix<T, N, C>) -> Option<OMatrix<T, N, C>>
    where
        N: DimMin<N, Output = N>,
        DefaultAllocator: Allocator<N, C> + Allocator<N>,
    {
        assert_eq!(self.scaled.nrows(), right.nrows(), "a solution needs as many rows on the right as on the left");
        if right.nrows() == 0 {
            return Some(right);
        }
        self.scaled_inverse()?;
        let right = right.map_with_location(|row, _, entry| shifted(entry, self.shifts[(row, 0)]));
        let of_column = |column| self.shifts[(0, column)] - self.shifts[(0, 0)];
        Some(self.scaled.lu().solve(&right)?.map_with_location(|row, _, entry| shifted(entry, of_column(row))))
    }

    /// `None` if the matrix is singular, or if rounding its entries could make it so.
    fn scaled_inverse(&self) -> Option<OMatrix<T, N, N>> {
        let (order, mut inverse) = (self.scaled.nrows(), self.scaled.clone());
        (order == 0 || linalg::try_invert_to(self.scaled.clone(), &mut inverse)).then_some(())?;
        // Each is the share of the determinant that one entry has. No scaling changes it, and a row's add up to one.
        let shares = self.scaled.component_mul(&inverse.transpose());
        let sensitivity: f64 = shares.iter().cloned().map(size).sum();
        let adds_up = shares.row_iter().all(|row| size(row.sum() - T::one()) < 0.5);
        (adds_up && sensitivity * order as f64 * epsilon::<T::RealField>() < 1.0).then_some(inverse)
    }
}

/// From the logarithms of the entries. Their mean in each row and column is brought to zero, which ends at one matrix
/// however the rows and columns were scaled before (Curtis and Reid, 1972). Then the largest of each row becomes one.
fn shifts<N: Dim>(logarithms: OMatrix<f64, N, N>) -> OMatrix<i32, N, N>
where
    DefaultAllocator: Allocator<N, N>,
{
    let (order, mut shifts) = (logarithms.nrows(), logarithms.map(|_| 0.0));
    let nonzero = |shifts: &OMatrix<f64, N, N>, place: (usize, usize)| {
        Some(logarithms[place] + shifts[place]).filter(|size| size.is_finite())
    };
    for _ in 0..MOST_SWEEPS {
        let mut change = 0.0;
        for (line, is_row) in [true, false].into_iter().flat_map(|is_row| (0..order).map(move |line| (line, is_row))) {
            let places = (0..order).map(|index| if is_row { (line, index) } else { (index, line) });
            let sizes = places.clone().filter_map(|place| nonzero(&shifts, place));
            let (sum, count) = sizes.fold((0.0, 0.0), |(sum, count), size| (sum + size, count + 1.0));
            let mean = sum / Float::max(count, 1.0);
            places.for_each(|place| shifts[place] -= mean);
            change += Float::abs(mean);
        }
        if change < 1.0 {
            break;
        }
    }
    let mut whole = logarithms.map(|_| 0);
    for row in 0..order {
        let largest = (0..order).filter_map(|column| nonzero(&shifts, (row, column))).reduce(Float::max);
        let of_row = (shifts[(row, 0)] - largest.unwrap_or(0.0)) as i32;
        (0..order).for_each(|column| whole[(row, column)] = of_row + (shifts[(0, column)] - shifts[(0, 0)]) as i32);
    }
    whole
}

/// Times a power of two, in steps that an `f32` can hold.
fn shifted<T: ComplexField>(mut entry: T, mut shift: i32) -> T {
    while shift != 0 {
        let step = shift.clamp(-100, 100);
        (entry, shift) = (entry * nalgebra::convert(Float::powi(2.0, step)), shift - step);
    }
    entry
}

fn size<T: ComplexField>(entry: T) -> f64 {
    nalgebra::convert_unchecked(entry.norm1())
}

fn epsilon<R: RealField>() -> f64 {
    size(R::default_epsilon())
}
