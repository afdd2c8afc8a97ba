//! A non-negative binary number with 512 significant bits.
//!
//! That holds every product of a 128-bit value and a factor whose result could be a whole 128-bit number, so
//! such results are exact. Longer results keep a sticky last bit and are never mistaken for whole or for ties.

use core::cmp::Ordering;

use super::attempt;

const LIMBS: usize = 8;

/// `limbs × 2^exponent`, lowest limb first, with the top bit set unless the number is zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wide {
    limbs: [u64; LIMBS],
    exponent: i64,
}

impl Wide {
    pub(crate) const ZERO: Self = Self { limbs: [0; LIMBS], exponent: 0 };
    pub(crate) const ONE: Self = Self::new(1);
    pub(crate) const PI: Self = Self {
        limbs: [
            0x4fe1356d6d51c245,
            0x302b0a6df25f1437,
            0xef9519b3cd3a431b,
            0x514a08798e3404dd,
            0x020bbea63b139b22,
            0x29024e088a67cc74,
            0xc4c6628b80dc1cd1,
            0xc90fdaa22168c234,
        ],
        exponent: -510,
    };
    pub(crate) const LN_2: Self = Self {
        limbs: [
            0x27573b291169b825,
            0xed2eae35c1382144,
            0x559552fb4afa1b10,
            0xe7b876206debac98,
            0x8a0d175b8baafa2b,
            0x40f343267298b62d,
            0xc9e3b39803f2f6af,
            0xb17217f7d1cf79ab,
        ],
        exponent: -512,
    };
    pub(crate) const LN_10: Self = Self {
        limbs: [
            0xfb8f788402e516d6,
            0x2c622418410be2da,
            0xcc70cbc02c5f0d68,
            0x962f02d7b1a8105c,
            0x83c61e8201f02d72,
            0xe28fecf9da5df90e,
            0xea56d62b82d30a28,
            0x935d8dddaaa8ac16,
        ],
        exponent: -510,
    };

    #[inline]
    pub(crate) const fn new(value: u128) -> Self {
        if value == 0 {
            return Self::ZERO;
        }
        let zeros = value.leading_zeros();
        let top = value << zeros;
        Self { limbs: [0, 0, 0, 0, 0, 0, top as u64, (top >> 64) as u64], exponent: -384 - zeros as i64 }
    }

    #[inline]
    pub(crate) const fn is_zero(&self) -> bool {
        self.limbs[LIMBS - 1] == 0
    }

    /// The number of bits before the binary point: a non-zero number lies in `[2^(n-1), 2^n)`.
    pub(crate) const fn magnitude(&self) -> i64 {
        self.exponent + 64 * LIMBS as i64
    }

    pub(crate) const fn shifted(mut self, bits: i64) -> Self {
        self.exponent += bits;
        self
    }

    pub(crate) const fn compare(&self, other: &Self) -> Ordering {
        if !self.is_zero() && !other.is_zero() && self.exponent != other.exponent {
            return if self.exponent < other.exponent { Ordering::Less } else { Ordering::Greater };
        }
        let mut index = LIMBS;
        while index > 0 {
            index -= 1;
            if self.limbs[index] != other.limbs[index] {
                return if self.limbs[index] < other.limbs[index] { Ordering::Less } else { Ordering::Greater };
            }
        }
        Ordering::Equal
    }

    /// An odd `u128` and its power of two, where the number is one. Firmware does without the code for these.
    #[inline]
    const fn narrow(&self) -> Option<(u128, i64)> {
        let [a, b, c, d, e, f, low, high] = self.limbs;
        if usize::BITS < 64 || a | b | c | d | e | f != 0 || high == 0 {
            return None;
        }
        let top = (high as u128) << 64 | low as u128;
        Some((top >> top.trailing_zeros(), self.exponent + 384 + top.trailing_zeros() as i64))
    }

    /// Both as `u128`s, and the power of two that they then share.
    #[inline]
    const fn aligned(&self, other: &Self) -> Option<(u128, u128, i64)> {
        let ((own, own_twos), (others, other_twos)) = (attempt!(self.narrow()), attempt!(other.narrow()));
        let twos = if own_twos < other_twos { own_twos } else { other_twos };
        if self.magnitude() - twos > 127 || other.magnitude() - twos > 127 {
            return None;
        }
        Some((own << (own_twos - twos), others << (other_twos - twos), twos))
    }

    #[inline]
    pub(crate) const fn times(&self, other: &Self) -> Self {
        if let (Some((own, own_twos)), Some((others, other_twos))) = (self.narrow(), other.narrow()) {
            if let Some(product) = own.checked_mul(others) {
                return Self::new(product).shifted(own_twos + other_twos);
            }
        }
        self.long_product(other)
    }

    const fn long_product(&self, other: &Self) -> Self {
        let mut product = [0; 2 * LIMBS];
        let other_start = other.lowest_limb();
        let mut row = self.lowest_limb();
        while row < LIMBS {
            let mut carry = 0;
            let mut column = other_start;
            while column < LIMBS {
                carry += self.limbs[row] as u128 * other.limbs[column] as u128 + product[row + column] as u128;
                product[row + column] = carry as u64;
                carry >>= 64;
                column += 1;
            }
            product[row + LIMBS] = carry as u64;
            row += 1;
        }
        Self::normalized(&product, self.exponent + other.exponent)
    }

    pub(crate) const fn power(mut self, mut exponent: u32) -> Self {
        let mut result = Self::ONE;
        while exponent > 0 {
            if exponent % 2 == 1 {
                result = result.times(&self);
            }
            exponent /= 2;
            if exponent > 0 {
                self = self.times(&self);
            }
        }
        result
    }

    pub(crate) const fn plus(&self, other: &Self) -> Self {
        if self.compare(other).is_ge() { self.combine(other, 1) } else { other.combine(self, 1) }
    }

    /// The difference, or zero where `other` is the larger.
    pub(crate) const fn minus(&self, other: &Self) -> Self {
        if self.compare(other).is_gt() { self.combine(other, -1) } else { Self::ZERO }
    }

    /// The whole quotient and the remainder, unless the quotient passes `u128`.
    pub(crate) const fn divide(mut self, divisor: &Self) -> Option<(u128, Self)> {
        if let Some(result) = self.short_division(divisor) {
            return Some(result);
        }
        let mut quotient: u128 = 0;
        while self.compare(divisor).is_ge() {
            // Each estimate is a little low, and gains about 63 bits.
            let top = (self.limbs[LIMBS - 1] as u128) << 64 | self.limbs[LIMBS - 2] as u128;
            let estimate = top / (divisor.limbs[LIMBS - 1] as u128 + 1);
            let shift = self.exponent - divisor.exponent - 64;
            if shift > estimate.leading_zeros() as i64 {
                return None;
            }
            let step = if shift >= 0 { estimate << shift } else { estimate >> -shift };
            let step = if step == 0 { 1 } else { step };
            quotient = attempt!(quotient.checked_add(step));
            self = self.minus(&divisor.times(&Self::new(step)));
        }
        Some((quotient, self))
    }

    /// The same for narrow numbers, in a few divisions of `u128`.
    const fn short_division(&self, divisor: &Self) -> Option<(u128, Self)> {
        if let Some((dividend, divisor, twos)) = self.aligned(divisor) {
            return Some((dividend / divisor, Self::new(dividend % divisor).shifted(twos)));
        }
        let ((dividend, own_twos), (divisor, twos)) = (attempt!(self.narrow()), attempt!(divisor.narrow()));
        let (room, mut shift) = (divisor.leading_zeros() as i64, own_twos - twos);
        if room < 32 || shift < 0 {
            return None;
        }
        let (mut quotient, mut rest) = (0_u128, dividend);
        loop {
            let step = if shift < rest.leading_zeros() as i64 { shift as u32 } else { rest.leading_zeros() };
            if step > 127 || step > quotient.leading_zeros() {
                return None;
            }
            quotient = attempt!((quotient << step).checked_add((rest << step) / divisor));
            (rest, shift) = ((rest << step) % divisor, shift - step as i64);
            if shift == 0 {
                return Some((quotient, Self::new(rest).shifted(twos)));
            }
        }
    }

    const fn lowest_limb(&self) -> usize {
        let mut index = 0;
        while index < LIMBS && self.limbs[index] == 0 {
            index += 1;
        }
        index
    }

    /// `self + sign × smaller`, worked out with one limb to spare at each end.
    const fn combine(&self, smaller: &Self, sign: i128) -> Self {
        if smaller.is_zero() {
            return *self;
        }
        if let Some((own, others, twos)) = self.aligned(smaller) {
            return Self::new(if sign < 0 { own - others } else { own + others }).shifted(twos);
        }
        let gap = self.exponent - smaller.exponent;
        let mut sum = [0; LIMBS + 2];
        let mut carry: i128 = 0;
        let mut index = 0;
        while index < sum.len() {
            let mut term = window(&smaller.limbs, gap + 64 * (index as i64 - 1));
            if index == 0 {
                term |= any_below(&smaller.limbs, gap - 64) as u64;
            } else if index <= LIMBS {
                carry += self.limbs[index - 1] as i128;
            }
            carry += sign * term as i128;
            sum[index] = carry as u64;
            carry >>= 64;
            index += 1;
        }
        Self::normalized(&sum, self.exponent - 64)
    }

    const fn normalized(digits: &[u64], exponent: i64) -> Self {
        let mut length = digits.len();
        while length > 0 && digits[length - 1] == 0 {
            length -= 1;
        }
        if length == 0 {
            return Self::ZERO;
        }
        let lowest_kept = 64 * (length as i64 - LIMBS as i64) - digits[length - 1].leading_zeros() as i64;
        let mut limbs = [0; LIMBS];
        let mut index = 0;
        while index < LIMBS {
            limbs[index] = window(digits, lowest_kept + 64 * index as i64);
            index += 1;
        }
        limbs[0] |= any_below(digits, lowest_kept) as u64;
        Self { limbs, exponent: exponent + lowest_kept }
    }
}

/// The 64 bits from `position` up, with zeros beyond either end.
const fn window(digits: &[u64], position: i64) -> u64 {
    let (index, length) = (position >> 6, digits.len() as i64);
    let low = if index >= 0 && index < length { digits[index as usize] } else { 0 };
    let high = if index >= -1 && index + 1 < length { digits[(index + 1) as usize] } else { 0 };
    (((high as u128) << 64 | low as u128) >> (position & 63)) as u64
}

const fn any_below(digits: &[u64], position: i64) -> bool {
    let mut index = 0;
    while index < digits.len() && 64 * (index as i64) < position {
        let bits = position - 64 * index as i64;
        if digits[index] != 0 && (digits[index].trailing_zeros() as i64) < bits {
            return true;
        }
        index += 1;
    }
    false
}
