//! A call as it was written.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Lit, LitStr};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Macro {
    Base,
    Derived,
    Dimension,
}

pub(crate) struct Call {
    /// The path to `units-core`, from wherever the call stands.
    pub(crate) core: TokenStream,
    /// The path to the decibel, in which levels count.
    pub(crate) decibel: TokenStream,
    /// The number of a unit that is written without one.
    pub(crate) float: TokenStream,
    /// It is the one call of a module of a catalogue. See `__catalogue!` in `units-core`.
    pub(crate) is_catalogue: bool,
    pub(crate) declarations: Vec<Declaration>,
}

pub(crate) struct Declaration {
    pub(crate) head: Head,
    pub(crate) body: Body,
}

#[derive(Clone)]
pub(crate) struct Head {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) visibility: TokenStream,
    pub(crate) name: Ident,
}

#[derive(Clone)]
pub(crate) struct Attribute {
    /// The first word in the brackets.
    pub(crate) name: String,
    /// It is a doc comment.
    pub(crate) is_text: bool,
    /// It was written once, for the whole call.
    pub(crate) is_inner: bool,
    pub(crate) tokens: TokenStream,
}

impl Head {
    pub(crate) fn cfg_attributes(&self) -> TokenStream {
        self.attributes
            .iter()
            .filter(|attribute| attribute.name == "cfg")
            .map(|attribute| attribute.tokens.clone())
            .collect()
    }

    pub(crate) fn conditions(&self) -> String {
        self.cfg_attributes().to_string()
    }

    pub(crate) fn is_deprecated(&self) -> bool {
        self.attributes
            .iter()
            .any(|attribute| !attribute.is_text && attribute.tokens.to_string().contains("deprecated"))
    }
}

pub(crate) enum Body {
    /// `Name: Quantity = formula, options`. The quantity is missing only after an error.
    Unit { is_first: bool, quantity: Option<Path>, formula: Parsed<Formula>, options: Box<Options> },
    /// `Name<L: Quantity> = formula + offset - offset, point`
    Dimension {
        parameter: Option<(Ident, Path)>,
        formula: Parsed<Formula>,
        offsets: Vec<Offset>,
        point: Option<Ident>,
        range: Parsed<Box<Range>>,
    },
    /// `trait Name = Quantity`
    Alias(Path),
    /// `const NAME`
    List,
}

/// `range = low ..= high` or `wraps = low .. high`
pub(crate) struct Range {
    pub(crate) option: Ident,
    pub(crate) low: Option<Formula>,
    pub(crate) high: Option<Formula>,
    pub(crate) includes_high: bool,
    pub(crate) tokens: TokenStream,
}

/// A term that is added to a point, for another origin.
pub(crate) struct Offset {
    pub(crate) is_subtracted: bool,
    pub(crate) formula: Formula,
}

/// A part that may be left out.
#[derive(Default)]
pub(crate) enum Parsed<T> {
    #[default]
    Absent,
    /// It is there, and its error has been reported.
    Faulty,
    Present(T),
}

impl<T> Parsed<T> {
    /// Keeps an absent part from being reported, where another error may have hidden it.
    pub(crate) fn excuse(&mut self) {
        if self.is_absent() {
            *self = Self::Faulty;
        }
    }

    pub(crate) fn present(&self) -> Option<&T> {
        if let Self::Present(part) = self { Some(part) } else { None }
    }

    pub(crate) fn is_absent(&self) -> bool {
        matches!(self, Self::Absent)
    }
}

#[derive(Default)]
pub(crate) struct Options {
    pub(crate) symbol: Parsed<LitStr>,
    pub(crate) aliases: Parsed<Vec<LitStr>>,
    pub(crate) prefixes: Parsed<(Ident, Vec<Prefixes>)>,
    pub(crate) compact_prefixes: Parsed<(Ident, Vec<Prefixes>)>,
    pub(crate) compact: Parsed<Ident>,
    pub(crate) decibels: Parsed<Ident>,
    pub(crate) not_prefixed: Parsed<Vec<LitStr>>,
    pub(crate) if_expected: Parsed<Vec<LitStr>>,
    pub(crate) leading: Parsed<LitStr>,
    pub(crate) name: Parsed<LitStr>,
    pub(crate) plural: Parsed<LitStr>,
    pub(crate) zero: Parsed<Formula>,
    pub(crate) readings: Parsed<Ident>,
    pub(crate) noun: Parsed<LitStr>,
    /// Reserved for `units-si`: a short key for a base, which rustc compares quickly.
    pub(crate) slot: Parsed<u8>,
    /// Reserved for `units-si`: the symbol of a base in errors, which for mass is not its first unit's.
    pub(crate) shown_as: Parsed<LitStr>,
    /// Reserved for the catalogues: it leaves its spellings to a user's own unit, as a compact one does.
    pub(crate) yields: Parsed<()>,
    /// Reserved for the catalogues: spellings of it that people also write for another size.
    pub(crate) contested: Parsed<Vec<LitStr>>,
    /// Reserved for `units-si`: its quantity counts cycles, so `to_with_radians` does not convert to it.
    pub(crate) cycles: Parsed<()>,
    /// Reserved for `units-si`: people also state its quantity the other way up, as a volume of fuel for a distance.
    pub(crate) fuel: Parsed<()>,
    /// Reserved for the catalogues: it is a temperature from the true zero, and this is the type of its differences.
    pub(crate) difference: Parsed<Ident>,
}

/// One prefix, or `femto..=peta`.
pub(crate) struct Prefixes {
    pub(crate) first: Ident,
    pub(crate) last: Option<Ident>,
}

#[derive(Clone)]
pub(crate) struct Path {
    pub(crate) tokens: TokenStream,
    pub(crate) last: Ident,
    /// It is `Name` or `self::Name`, and so may mean a declaration of this call.
    pub(crate) is_local: bool,
}

impl ToTokens for Path {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.tokens.clone());
    }
}

/// The constants of formulas. `units-core` knows them by these numbers, which are no primes.
pub(crate) const CONSTANTS: [(&str, u64, f64); 3] =
    [("pi", 1, std::f64::consts::PI), ("ln2", 4, std::f64::consts::LN_2), ("ln10", 6, std::f64::consts::LN_10)];

/// A product, flattened as it is read: each factor with the power that it ends up with.
pub(crate) struct Formula {
    pub(crate) tokens: TokenStream,
    pub(crate) text: String,
    pub(crate) factors: Vec<Factor>,
}

pub(crate) struct Factor {
    pub(crate) base: Base,
    pub(crate) power: Ratio,
}

pub(crate) enum Base {
    Number(Lit),
    /// `pi`, `ln2` or `ln10`, with the number that stands for it among the primes.
    Constant(Ident, u64),
    /// A minus sign, as the number −1.
    Minus(TokenTree),
    Unit(Path),
}

/// In lowest terms, with a positive denominator.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Ratio {
    pub(crate) numerator: i64,
    pub(crate) denominator: i64,
}

impl Ratio {
    pub(crate) const ZERO: Self = Self::whole(0);
    pub(crate) const ONE: Self = Self::whole(1);

    pub(crate) const fn whole(numerator: i64) -> Self {
        Self { numerator, denominator: 1 }
    }

    /// `None` past what any scale could use, which also keeps the arithmetic from overflowing.
    pub(crate) fn new(numerator: i64, denominator: i64) -> Option<Self> {
        let divisor = gcd(numerator.unsigned_abs(), denominator.unsigned_abs()) as i64;
        let (numerator, denominator) = (numerator.checked_div(divisor)?, denominator / divisor);
        (numerator.unsigned_abs() <= 1 << 24 && (1..=255).contains(&denominator))
            .then_some(Self { numerator, denominator })
    }

    pub(crate) fn times(self, other: Self) -> Option<Self> {
        Self::new(self.numerator.checked_mul(other.numerator)?, self.denominator * other.denominator)
    }

    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        Self::new(
            self.numerator * other.denominator + other.numerator * self.denominator,
            self.denominator * other.denominator,
        )
    }
}

pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
