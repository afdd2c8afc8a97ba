//! The SI prefixes (SI Brochure, 9th edition, with the four of 2022) and the binary ones (IEC 80000-13).

use crate::exact::{Scale, attempt};

/// A power of ten or of two. The default is no prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prefix {
    /// The power of ten, or for a binary prefix `BINARY` plus the power of 1024.
    code: i8,
}

const BINARY: i8 = 64;

impl Prefix {
    pub(crate) const NONE: Self = Self { code: 0 };

    pub(crate) const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::decimal(3), "kilo", "k"),
        (Self::decimal(-3), "milli", "m"),
        (Self::decimal(6), "mega", "M"),
        (Self::decimal(-6), "micro", "µ"),
        (Self::decimal(9), "giga", "G"),
        (Self::decimal(-9), "nano", "n"),
        (Self::decimal(12), "tera", "T"),
        (Self::decimal(-12), "pico", "p"),
        (Self::decimal(15), "peta", "P"),
        (Self::decimal(-15), "femto", "f"),
        (Self::decimal(18), "exa", "E"),
        (Self::decimal(-18), "atto", "a"),
        (Self::decimal(21), "zetta", "Z"),
        (Self::decimal(-21), "zepto", "z"),
        (Self::decimal(24), "yotta", "Y"),
        (Self::decimal(-24), "yocto", "y"),
        (Self::decimal(27), "ronna", "R"),
        (Self::decimal(-27), "ronto", "r"),
        (Self::decimal(30), "quetta", "Q"),
        (Self::decimal(-30), "quecto", "q"),
        (Self::decimal(2), "hecto", "h"),
        (Self::decimal(1), "deca", "da"),
        (Self::decimal(-1), "deci", "d"),
        (Self::decimal(-2), "centi", "c"),
        (Self::binary(1), "kibi", "Ki"),
        (Self::binary(2), "mebi", "Mi"),
        (Self::binary(3), "gibi", "Gi"),
        (Self::binary(4), "tebi", "Ti"),
        (Self::binary(5), "pebi", "Pi"),
        (Self::binary(6), "exbi", "Ei"),
        (Self::binary(7), "zebi", "Zi"),
        (Self::binary(8), "yobi", "Yi"),
        (Self::binary(9), "robi", "Ri"),
        (Self::binary(10), "quebi", "Qi"),
    ];

    pub const fn decimal(power_of_ten: i8) -> Self {
        Self { code: power_of_ten }
    }

    pub const fn binary(power_of_1024: i8) -> Self {
        Self { code: BINARY + power_of_1024 }
    }

    #[inline]
    pub(crate) const fn code(self) -> i8 {
        self.code
    }

    #[inline]
    pub(crate) const fn is(self, other: Self) -> bool {
        self.code == other.code
    }

    pub(crate) const fn is_binary(self) -> bool {
        self.code > BINARY
    }

    /// A number below 48 that no other prefix has.
    pub(crate) const fn place(self) -> u32 {
        (match self.code {
            code if code > BINARY => code - BINARY + 30,
            code @ -2..=2 => code + 2,
            code => code / 3 + 15,
        }) as u32
    }

    /// Whether it is from pico to giga, or binary: those that people write without thinking.
    pub(crate) const fn is_everyday(self) -> bool {
        matches!(self.code, -12..=9 | BINARY..)
    }

    /// Kilo and above, or binary.
    pub(crate) const fn is_large(self) -> bool {
        self.code >= 3
    }

    /// Of ten, or for a binary prefix of two.
    pub(crate) const fn power(self) -> i32 {
        if self.is_binary() { 10 * (self.code - BINARY) as i32 } else { self.code as i32 }
    }

    pub(crate) const fn scale(self) -> Scale {
        match self.power() as i16 {
            0 => Scale::ONE,
            power if self.is_binary() => Scale::from_primes(&[(2, power)], 1),
            power => Scale::from_primes(&[(2, power), (5, power)], 1),
        }
    }

    /// The prefix that turns the symbol `stem` into `symbol`, if it has the size `scale`.
    pub(crate) const fn between(symbol: &[u8], stem: &[u8], scale: &Scale) -> Option<Self> {
        let (start, end) = symbol.split_at(attempt!(symbol.len().checked_sub(stem.len())));
        let mut index = if same_bytes(end, stem) { 0 } else { Self::ALL.len() };
        while index < Self::ALL.len() {
            let (prefix, _, known) = Self::ALL[index];
            if same_bytes(start, known.as_bytes()) {
                return if attempt!(prefix.scale().over(scale)).is_one() { Some(prefix) } else { None };
            }
            index += 1;
        }
        None
    }

    /// The name and the symbol; both are empty for no prefix.
    pub(crate) fn spelling(self) -> (&'static str, &'static str) {
        Self::ALL
            .iter()
            .take_while(|_| self != Self::NONE)
            .find(|row| row.0 == self)
            .map_or(("", ""), |row| (row.1, row.2))
    }
}

/// Which prefixes text may put on a unit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prefixes {
    None,
    Decimal,
    /// The binary ones, and the decimal ones from kilo up: `mB` is a slip for `MB`, never a millibyte.
    Large,
    All,
}

impl Prefixes {
    pub(crate) fn allow(self, prefix: Prefix) -> bool {
        match self {
            Self::None => false,
            Self::Decimal => !prefix.is_binary(),
            Self::Large => prefix.is_large(),
            Self::All => true,
        }
    }
}

/// The prefixes for which a unit has a type. Those units are not registered: the reader derives them from their stem.
#[derive(Clone, Copy)]
pub struct PrefixSet([u8; 6]);

impl PrefixSet {
    pub const NONE: Self = Self([0; 6]);

    pub const fn of(mut prefixes: &[Prefix]) -> Self {
        let mut set = Self::NONE;
        while let [prefix, rest @ ..] = prefixes {
            set.0[prefix.place() as usize / 8] |= 1 << (prefix.place() % 8);
            prefixes = rest;
        }
        set
    }

    pub(crate) const fn has(self, prefix: Prefix) -> bool {
        self.0[prefix.place() as usize / 8] >> (prefix.place() % 8) & 1 == 1
    }
}

const fn same_bytes(mut a: &[u8], mut b: &[u8]) -> bool {
    while let ([own, own_rest @ ..], [other, other_rest @ ..]) = (a, b) {
        if *own != *other {
            return false;
        }
        (a, b) = (own_rest, other_rest);
    }
    a.is_empty() && b.is_empty()
}
