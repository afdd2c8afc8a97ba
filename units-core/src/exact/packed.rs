//! A scale in a few bytes, for the data that every program carries.

use super::{Scale, attempt};

const CAPACITY: usize = 23;

#[derive(Clone, Copy)]
pub(crate) enum PackedScale {
    /// The root, and then each prime and its power in groups of seven bits. A zero ends the list.
    Bytes([u8; CAPACITY]),
    /// For the rare scale that does not fit. The others leave theirs out of the program.
    Whole(&'static Scale),
}

impl PackedScale {
    pub(crate) const fn new(scale: &'static Scale) -> Self {
        match packed(scale) {
            Some(bytes) => Self::Bytes(bytes),
            None => Self::Whole(scale),
        }
    }

    /// How many primes it has, if it has no root and no power is above 63.
    pub(crate) fn small_primes(&self) -> Option<usize> {
        let Self::Bytes(bytes @ [1, ..]) = self else { return None };
        let (mut count, mut position) = (0, 1);
        while position < CAPACITY && bytes[position] != 0 {
            read(bytes, &mut position);
            count += (read(bytes, &mut position) <= 0x7f).then_some(1)?;
        }
        Some(count)
    }

    pub(crate) const fn unpacked(&self) -> Scale {
        let bytes = match self {
            Self::Whole(scale) => return **scale,
            Self::Bytes(bytes) => bytes,
        };
        let (mut scale, mut position) = (Scale::from_primes(&[], bytes[0]), 1);
        while position < CAPACITY && bytes[position] != 0 {
            let prime = read(bytes, &mut position);
            let power = read(bytes, &mut position);
            let size = (power >> 1) as i16;
            scale.push(prime, if power & 1 == 1 { -size } else { size });
        }
        scale
    }
}

const fn packed(scale: &Scale) -> Option<[u8; CAPACITY]> {
    let (mut bytes, mut position, mut index) = ([0; CAPACITY], 1, 0);
    bytes[0] = scale.root();
    while let Some((prime, power)) = scale.factor(index) {
        position = attempt!(write(&mut bytes, position, prime));
        position = attempt!(write(&mut bytes, position, (power.unsigned_abs() as u64) << 1 | (power < 0) as u64));
        index += 1;
    }
    Some(bytes)
}

/// The position after the number, if it fits.
const fn write(bytes: &mut [u8; CAPACITY], mut position: usize, mut number: u64) -> Option<usize> {
    while position < CAPACITY {
        bytes[position] = number as u8 & 0x7f | ((number > 0x7f) as u8) << 7;
        (position, number) = (position + 1, number >> 7);
        if number == 0 {
            return Some(position);
        }
    }
    None
}

const fn read(bytes: &[u8; CAPACITY], position: &mut usize) -> u64 {
    let (mut number, mut shift) = (0, 0);
    loop {
        let byte = bytes[*position];
        (number, shift, *position) = (number | (byte as u64 & 0x7f) << shift, shift + 7, *position + 1);
        if byte <= 0x7f {
            return number;
        }
    }
}
