//! Parts of a unit that fit the grammar, but that people mostly write with another meaning.

use crate::text::read::ParseError;
use crate::text::read::cursor::Cursor;
use crate::text::read::lookup::Scope;
use crate::text::read::lookup::meaning::{Case, Meaning, Rank};

/// Such a part is read only where the result is of the expected quantity.
#[derive(Clone, Copy)]
pub(crate) enum Lookalike<'a> {
    /// The power of `Nm-1` is meant for its last letter alone.
    RunTogether(Cursor<'a>),
    /// The `(g)` of `bar(g)` is no gram, and the `N` of `degrees N` no newton.
    Remark(Cursor<'a>),
}

impl<'a> Lookalike<'a> {
    /// For a `word` that has a power, and is likeliest to be `meaning`. A symbol as it stands is one unit: `ms-1`.
    pub(crate) fn run_together(scope: Scope<'_>, word: Cursor<'a>, meaning: &Meaning, power: i64) -> Option<Self> {
        let head = word.rest().strip_suffix(['m', 's', 'h'])?;
        let is_doubtful = match (meaning.case, meaning.rank) {
            (Case::Right, Rank::Symbol | Rank::PrefixedSymbol) => false,
            (Case::Right, Rank::Alias) if meaning.unit.parts().is_some() => true,
            // `Km2` and `Cm3` are common slips of case.
            _ => power < 0,
        };
        let is_symbol = |head: &Meaning| (head.case, head.rank) == (Case::Right, Rank::Symbol);
        (is_doubtful && scope.meanings(head).iter().any(is_symbol)).then_some(Self::RunTogether(word))
    }

    /// For a `factor` that follows the one `before` with no operator. `(kg)(m)` is a product.
    pub(crate) fn remark(before: Cursor<'_>, factor: Cursor<'a>) -> Option<Self> {
        let is_remark = match factor.rest().strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
            Some(inner) => !before.rest().ends_with(')') && inner.chars().all(char::is_alphabetic),
            None => {
                ["N", "E", "S", "W", "T", "day", "days"].contains(&factor.rest())
                    && ["°", "º", "deg", "degree", "degrees"]
                        .iter()
                        .any(|word| word.eq_ignore_ascii_case(before.rest()))
            }
        };
        is_remark.then_some(Self::Remark(factor))
    }

    pub(crate) fn error(self) -> ParseError {
        let (expected, part) = match self {
            Self::RunTogether(word) => ("a space or `*` between the units before a power", word),
            Self::Remark(remark) => ("a unit with no remark after it, or `*` before a factor", remark),
        };
        ParseError::Syntax { span: part.span(), expected, found: part.excerpt() }
    }
}
