//! Inverses and solutions that do not depend on the units of a matrix's rows and columns.
//!
//! The matrix is scaled by powers of two, which is exact, and nalgebra's LU decomposition does the rest. A scaling can
//! choose pivots badly, so each result is refined and checked, and one that falls short is tried with the next scaling.

use nalgebra::allocator::Allocator;
use nalgebra::{ComplexField, DefaultAllocator, Dim, DimMin, OMatrix, RealField, linalg};
use num_traits::Float;

/// As in LAPACK's refinement.
const MOST_REFINEMENTS: usize = 5;

#[derive(Clone, Copy)]
enum Lines {
    Rows,
    Columns,
}

/// LAPACK's scaling comes first. The second leaves nalgebra the pivots that it would choose itself.
const SCALINGS: [&[Lines]; 3] = [&[Lines::Rows, Lines::Columns], &[Lines::Columns], &[Lines::Columns, Lines::Rows]];

/// `None` if an entry is not finite, if the matrix is singular, or if rounding its entries could make it so.
pub(crate) fn inverse<T: ComplexField, N: Dim>(matrix: &OMatrix<T, N, N>) -> Option<OMatrix<T, N, N>>
where
    DefaultAllocator: Allocator<N, N>,
{
    most_accurate(matrix, |balanced| {
        let scaled = balanced.scaled_inverse()?;
        let inverse = scaled.zip_map(&balanced.shifts.transpose(), shifted);
        inverse.iter().all(T::is_finite).then(|| (inverse, balanced.backward_error(&scaled, &balanced.identity())))
    })
}

/// The `x` for which `matrix` times `x` is `right`. It refuses what [`inverse`] does.
pub(crate) fn solve<T: ComplexField, N: DimMin<N, Output = N>, C: Dim>(
    matrix: &OMatrix<T, N, N>,
    right: OMatrix<T, N, C>,
) -> Option<OMatrix<T, N, C>>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N, C> + Allocator<N>,
{
    assert_eq!(matrix.nrows(), right.nrows(), "a solution needs as many rows on the right as on the left");
    if right.nrows() == 0 { Some(right) } else { most_accurate(matrix, |balanced| balanced.solve(&right)) }
}

/// `attempt` gives a result and its backward error.
fn most_accurate<T: ComplexField, N: Dim, R>(
    matrix: &OMatrix<T, N, N>,
    attempt: impl Fn(&Balanced<T, N>) -> Option<(R, f64)>,
) -> Option<R>
where
    DefaultAllocator: Allocator<N, N>,
{
    matrix.iter().all(T::is_finite).then_some(())?;
    let (sizes, mut best) = (matrix.map(|entry| Float::log2(size(entry))), None::<(R, f64)>);
    for lines in SCALINGS {
        let shifts = shifts(&sizes, lines);
        let Some((result, error)) = attempt(&Balanced { scaled: matrix.zip_map(&shifts, shifted), shifts }) else {
            continue;
        };
        if error <= 4.0 * matrix.nrows() as f64 * epsilon::<T::RealField>() {
            return Some(result);
        }
        best = best.filter(|best| best.1 <= error).or(Some((result, error)));
    }
    best.map(|best| best.0)
}

/// A square matrix whose rows and columns are scaled to like sizes.
struct Balanced<T: ComplexField, N: Dim>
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
    fn identity(&self) -> OMatrix<T, N, N> {
        let order = self.scaled.shape_generic().0;
        OMatrix::<T, N, N>::identity_generic(order, order)
    }

    /// The share by which the entries would have to change for `solution` to be exact (Oettli and Prager). No scaling
    /// changes it.
    fn backward_error<C: Dim>(&self, solution: &OMatrix<T, N, C>, right: &OMatrix<T, N, C>) -> f64
    where
        DefaultAllocator: Allocator<N, C>,
    {
        let bounds = self.scaled.map(size) * solution.map(size) + right.map(size);
        (right - &self.scaled * solution).map(size).component_div(&bounds).iter().copied().fold(0.0, f64::max)
    }

    fn solve<C: Dim>(&self, right: &OMatrix<T, N, C>) -> Option<(OMatrix<T, N, C>, f64)>
    where
        N: DimMin<N, Output = N>,
        DefaultAllocator: Allocator<N, C> + Allocator<N>,
    {
        self.scaled_inverse()?;
        let right = right.map_with_location(|row, _, entry| shifted(entry, self.shifts[(row, 0)]));
        let of_column = |column| self.shifts[(0, column)] - self.shifts[(0, 0)];
        let factors = self.scaled.clone().lu();
        let solution = refined(factors.solve(&right)?, |solution| factors.solve(&(&right - &self.scaled * solution)));
        let error = self.backward_error(&solution, &right);
        Some((solution.map_with_location(|row, _, entry| shifted(entry, of_column(row))), error))
    }

    /// `None` if the matrix is singular, or if rounding its entries could make it so.
    fn scaled_inverse(&self) -> Option<OMatrix<T, N, N>> {
        let (order, mut inverse) = (self.scaled.nrows(), self.scaled.clone());
        (order == 0 || linalg::try_invert_to(self.scaled.clone(), &mut inverse)).then_some(())?;
        let (identity, first) = (self.identity(), inverse.clone());
        let inverse = refined(inverse, |inverse| Some(&first * (&identity - &self.scaled * inverse)));
        // Each is the share of the determinant that one entry has. No scaling changes it, and a row's add up to one.
        let shares = self.scaled.component_mul(&inverse.transpose());
        let sensitivity: f64 = shares.iter().cloned().map(size).sum();
        let adds_up = shares.row_iter().all(|row| size(row.sum() - T::one()) < 0.5);
        (adds_up && sensitivity * order as f64 * epsilon::<T::RealField>() < 1.0).then_some(inverse)
    }
}

/// Adds corrections until one is lost in rounding, or no longer shrinks.
fn refined<T: ComplexField, R: Dim, C: Dim>(
    mut result: OMatrix<T, R, C>,
    correction: impl Fn(&OMatrix<T, R, C>) -> Option<OMatrix<T, R, C>>,
) -> OMatrix<T, R, C>
where
    DefaultAllocator: Allocator<R, C>,
{
    // Entries differ widely in size, so progress may show in the largest change or in the largest relative one.
    let mut last = [f64::INFINITY; 2];
    for _ in 0..MOST_REFINEMENTS {
        let Some(change) = correction(&result).filter(|change| change.iter().all(T::is_finite)) else { break };
        let sizes = change.iter().zip(&result).map(|(change, entry)| (size(change.clone()), size(entry.clone())));
        let [largest, relative] =
            sizes.fold([0.0_f64; 2], |most, (change, entry)| [most[0].max(change), most[1].max(change / entry)]);
        if largest >= last[0] / 2.0 && relative >= last[1] / 2.0 {
            break;
        }
        (result, last) = (result + change, [largest, relative]);
        if relative <= 8.0 * epsilon::<T::RealField>() {
            break;
        }
    }
    result
}

/// From the logarithms of the entries, as LAPACK equilibrates. A matrix that could be a covariance gets ones on its
/// diagonal (`dpoequb`). In any other the largest entry of each line becomes one (`dgeequb`).
fn shifts<N: Dim>(sizes: &OMatrix<f64, N, N>, passes: &[Lines]) -> OMatrix<i32, N, N>
where
    DefaultAllocator: Allocator<N, N>,
{
    // A line of zeros stays as it is.
    let undoing = |size: f64| if size.is_finite() { -Float::floor(size) as i32 } else { 0 };
    let order = sizes.nrows();
    let deviation = |index: usize| sizes[(index, index)] / 2.0;
    let is_bounded = |row| (0..order).all(|column| sizes[(row, column)] <= deviation(row) + deviation(column) + 1.0);
    if (0..order).all(|row| deviation(row).is_finite() && is_bounded(row)) {
        return sizes.map_with_location(|row, column, _| undoing(deviation(row)) + undoing(deviation(column)));
    }
    let mut shifts = sizes.map(|_| 0);
    for lines in passes {
        for line in 0..order {
            let places =
                || (0..order).map(move |along| if let Lines::Rows = lines { (line, along) } else { (along, line) });
            let shift = undoing(
                places().map(|place| sizes[place] + f64::from(shifts[place])).fold(f64::NEG_INFINITY, f64::max),
            );
            places().for_each(|place| shifts[place] += shift);
        }
    }
    shifts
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
