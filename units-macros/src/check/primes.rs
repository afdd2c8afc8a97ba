//! Factoring the digits of a literal.

use crate::syntax::gcd;

/// The prime factors with repeats, or `None` if what is left after the small ones passes 64 bits.
pub(super) fn factors(mut number: u128) -> Option<Vec<u64>> {
    let mut found = Vec::new();
    for divisor in 2..1000_u64 {
        if number == 1 {
            break;
        }
        while number % u128::from(divisor) == 0 {
            found.push(divisor);
            number /= u128::from(divisor);
        }
    }
    let mut pending = vec![u64::try_from(number).ok()?];
    while let Some(number) = pending.pop() {
        if number > 1 && is_prime(number) {
            found.push(number);
        } else if number > 1 {
            let divisor = some_divisor(number);
            pending.extend([divisor, number / divisor]);
        }
    }
    Some(found)
}

fn times(a: u64, b: u64, modulus: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64
}

/// Miller and Rabin's test, which the first twelve primes make certain for 64 bits. `number` has no small factor.
fn is_prime(number: u64) -> bool {
    let twos = (number - 1).trailing_zeros();
    let odd = (number - 1) >> twos;
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].into_iter().all(|witness| {
        let power = (0..=odd.ilog2()).rev().fold(1, |power, bit| {
            times(times(power, power, number), if odd >> bit & 1 == 1 { witness } else { 1 }, number)
        });
        let mut squares =
            std::iter::successors(Some(power), |power| Some(times(*power, *power, number))).take(twos as usize);
        power == 1 || squares.any(|square| square == number - 1)
    })
}

/// Pollard's rho method, for a composite number.
fn some_divisor(number: u64) -> u64 {
    let mut offset = 1;
    loop {
        let step = |value: u64| ((u128::from(times(value, value, number)) + offset) % u128::from(number)) as u64;
        let (mut slow, mut fast, mut divisor) = (2, 2, 1);
        while divisor == 1 {
            (slow, fast) = (step(slow), step(step(fast)));
            divisor = gcd(slow.abs_diff(fast), number);
        }
        if divisor != number {
            return divisor;
        }
        offset += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::factors;

    fn sorted(number: u128) -> Option<Vec<u64>> {
        factors(number).map(|mut primes| {
            primes.sort_unstable();
            primes
        })
    }

    #[test]
    fn factors_what_trial_division_cannot() {
        assert_eq!(sorted(1), Some(vec![]));
        assert_eq!(sorted(45_359_237), Some(vec![7, 11, 97, 6073]));
        assert_eq!(sorted(1009 * 1009), Some(vec![1009, 1009]));
        assert_eq!(sorted(4_294_967_291 * 4_294_967_279), Some(vec![4_294_967_279, 4_294_967_291]));
        assert_eq!(sorted((1 << 61) - 1), Some(vec![(1 << 61) - 1]));
        // A strong pseudoprime to the first nine bases.
        assert_eq!(sorted(3_825_123_056_546_413_051), Some(vec![149_491, 747_451, 34_233_211]));
    }

    #[test]
    fn refuses_a_rest_past_64_bits() {
        assert_eq!(sorted((1 << 89) - 1), None);
        assert_eq!(sorted(1 << 100).map(|primes| primes.len()), Some(100));
    }
}
