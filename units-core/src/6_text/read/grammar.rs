//! The grammar of a unit: it becomes a list of words and numbers, each with its power.

use super::cursor::Cursor;
use super::lookup::{Meaning, Rank, Scope};
use super::numeral::{eat_power_sign, raised_power, signed_integer};
use super::{ParseError, TextLimit, suggestion};
use crate::data::{MAX_POWER, MAX_TERMS};
use crate::exact::gcd;
use crate::text::characters::is_word_character;

const MAX_DEPTH: usize = 32;
/// The most words in one name, as in "international table calorie".
const MAX_WORDS: usize = 5;
/// No spelling is longer, which bounds how far any step looks ahead.
pub(super) const LONGEST_SPELLING: usize = 200;

/// A rational exponent in lowest terms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Power {
    pub(super) numerator: i8,
    pub(super) denominator: u8,
}

impl Power {
    pub(super) const ONE: Self = Self { numerator: 1, denominator: 1 };

    fn new(numerator: i64, denominator: i64) -> Option<Self> {
        let divisor = gcd(numerator.unsigned_abs().into(), denominator.unsigned_abs().into()) as i64;
        let (numerator, denominator) = (numerator.checked_div(divisor)?, denominator / divisor);
        let limit = i64::from(MAX_POWER);
        (numerator.abs() <= limit && (1..=limit).contains(&denominator))
            .then_some(Self { numerator: numerator as i8, denominator: denominator as u8 })
    }

    fn parts(self) -> (i64, i64) {
        (self.numerator.into(), self.denominator.into())
    }
}

/// A word of the text, or a number where it starts with a digit.
#[derive(Clone, Copy)]
pub(super) struct Atom {
    start: u16,
    end: u16,
    pub(super) power: Power,
}

#[derive(Clone, Copy)]
pub(super) struct Atoms {
    items: [Atom; MAX_TERMS],
    length: usize,
}

impl Atoms {
    const NONE: Self = Self { items: [Atom { start: 0, end: 0, power: Power::ONE }; MAX_TERMS], length: 0 };

    fn single(text: Cursor<'_>) -> Self {
        let mut atoms = Self { length: 1, ..Self::NONE };
        atoms.items[0] = Atom { start: text.span().start as u16, end: text.span().end as u16, power: Power::ONE };
        atoms
    }

    pub(super) fn as_slice(&self) -> &[Atom] {
        &self.items[..self.length]
    }
}

impl Atom {
    pub(super) fn text<'a>(&self, formula: Cursor<'a>) -> Cursor<'a> {
        let mut text = formula.until(self.end.into());
        text.position = self.start.into();
        text
    }
}

/// What in a formula could be read another way.
#[derive(Clone, Copy, Default)]
pub(super) struct Doubts {
    /// A product follows a `/`, as in `J/kg K`.
    pub(super) product_after_slash: bool,
    /// And it is not written with `*`, which has programming's rule.
    pub(super) loose_product_after_slash: bool,
    /// A digit without `^` was taken as a power, as in `m2`.
    pub(super) bare_power: bool,
}

pub(super) struct Formula {
    pub(super) atoms: Atoms,
    pub(super) doubts: Doubts,
    /// It is one word with no power, and so keeps that unit's quantity and origin.
    pub(super) is_lone_word: bool,
}

/// With `long_denominators`, a product after a `/` belongs to the denominator.
pub(super) fn read(scope: Scope<'_>, text: Cursor<'_>, long_denominators: bool) -> Result<Formula, ParseError> {
    let mut parser = Parser { scope, text, cursor: text, long_denominators, doubts: Doubts::default(), count: 0 };
    let atoms = parser.product(0, false)?;
    if !parser.cursor.is_empty() {
        return Err(parser.cursor.unexpected("`*`, `/` or the end of the unit"));
    }
    let is_lone_word = parser.count == 1 && matches!(atoms.as_slice(), [atom] if atom.power == Power::ONE);
    Ok(Formula { atoms, doubts: parser.doubts, is_lone_word })
}

/// Inside a formula, the name of a compound unit is read word by word, so that "per hour squared" squares the hour.
pub(super) fn stands_in_formula(meaning: &Meaning, word: &str) -> bool {
    let is_several_words = !word.chars().all(is_word_character);
    let is_a_formula =
        meaning.unit.parts().is_some() || (meaning.unit.product.is_some() && meaning.unit.name().contains(" per "));
    !(is_several_words && is_a_formula)
}

/// Whether a unit starts here, and not more of a number: the `e3` of `m^2e3` is no elementary charge cubed.
fn starts_unit(mut text: Cursor<'_>) -> bool {
    let is_word = text.peek().is_some_and(|first| is_word_character(first) && !first.is_numeric());
    is_word && !((text.eat('e') || text.eat('E')) && signed_integer(&mut text).is_some())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    Start,
    Slash,
    Per,
    Star,
    Dot,
    Space,
}

struct Parser<'a> {
    scope: Scope<'a>,
    text: Cursor<'a>,
    cursor: Cursor<'a>,
    long_denominators: bool,
    doubts: Doubts,
    count: usize,
}

impl Parser<'_> {
    fn past(&self, start: usize, limit: TextLimit) -> ParseError {
        ParseError::PastLimit { span: start..self.cursor.position, limit }
    }

    /// `is_below` says that this is a denominator, where a number may come first.
    fn product(&mut self, depth: usize, is_below: bool) -> Result<Atoms, ParseError> {
        let mut atoms = Atoms::NONE;
        self.cursor.skip_spaces();
        let mut joint = self.division().unwrap_or(Joint::Start);
        let mut division = None;
        loop {
            let sign = match (joint, division) {
                (Joint::Slash | Joint::Per, _) => {
                    division = Some(joint);
                    -1
                }
                (Joint::Space | Joint::Dot, Some(Joint::Per)) => -1,
                (_, Some(_)) => {
                    self.doubts.product_after_slash = true;
                    self.doubts.loose_product_after_slash |= joint != Joint::Star;
                    if self.long_denominators { -1 } else { 1 }
                }
                (_, None) => 1,
            };
            self.cursor.skip_spaces();
            let start = self.cursor.position;
            let (factor, is_open) = self.factor(depth, joint, is_below || sign < 0)?;
            self.merge(&mut atoms, &factor, (sign, 1), start)?;
            match self.joint(is_open) {
                Some(next) => joint = next,
                None => return Ok(atoms),
            }
        }
    }

    fn division(&mut self) -> Option<Joint> {
        if self.cursor.eat('/') { Some(Joint::Slash) } else { self.cursor.eat_word("per").then_some(Joint::Per) }
    }

    /// What joins the next factor on, if there is one.
    fn joint(&mut self, is_open: bool) -> Option<Joint> {
        let had_space = self.cursor.skip_spaces();
        if let Some(division) = self.division() {
            return Some(division);
        }
        let tight_word_follows = !had_space && self.cursor.next().rest().starts_with(char::is_alphabetic);
        let joint = match self.cursor.peek()? {
            '*' => Joint::Star,
            '·' => Joint::Dot,
            '.' | '-' if tight_word_follows => Joint::Dot,
            '(' => return Some(Joint::Space),
            _ if is_open && starts_unit(self.cursor) => return Some(Joint::Space),
            next => return (had_space && is_word_character(next)).then_some(Joint::Space),
        };
        self.cursor = self.cursor.next();
        Some(joint)
    }

    /// The factor, and whether it is open: a unit may follow its power with nothing between, as in `W/m²K`.
    fn factor(&mut self, depth: usize, joint: Joint, is_below: bool) -> Result<(Atoms, bool), ParseError> {
        let start = self.cursor.position;
        let mut atoms = Atoms::NONE;
        if self.cursor.at_digit() {
            let number = self.number(joint, is_below)?;
            let power = self.power(false)?;
            self.merge(&mut atoms, &number, power, start)?;
            // In `L/100 km` the number and the unit are one factor.
            let mut after = self.cursor;
            after.skip_spaces();
            let word_follows =
                after.rest().starts_with(is_word_character) && !after.at_digit() && !{ after }.eat_word("per");
            if !(is_below && word_follows) {
                return Ok((atoms, false));
            }
            self.cursor = after;
        }
        let before = self.power_in_words(
            &[("square", 2), ("sq", 2), ("cubic", 3), ("cu", 3), ("reciprocal", -1), ("inverse", -1)],
            true,
        );
        let base = if self.cursor.peek() == Some('(') { self.group(depth, is_below)? } else { self.word(is_below)? };
        let base_end = self.cursor;
        let (power, root) = self.power(true)?;
        // Above the line a bare digit may start the next part, as in `5ft3in`.
        let is_bare = base_end.at_digit() || base_end.peek() == Some('-');
        let is_open = self.cursor.position > base_end.position && (is_below || !is_bare);
        let after = self.power_in_words(&[("squared", 2), ("cubed", 3)], false);
        self.merge(&mut atoms, &base, (before * power * after, root), start)?;
        Ok((atoms, is_open))
    }

    /// Only where it cannot be a slip: `5 11 in` and the uncertainty in `1.23(4) m` are not products.
    fn number(&mut self, joint: Joint, is_below: bool) -> Result<Atoms, ParseError> {
        let start = self.cursor;
        let digits = self.cursor.eat_digits();
        let mut after = self.cursor;
        after.skip_spaces();
        let is_leading_one = digits == "1"
            && (start.position == self.text.position && after.is_empty()
                || matches!(after.peek(), Some('/' | '*' | '·'))
                || after.eat_word("per"));
        let is_allowed = match joint {
            Joint::Start => is_below || is_leading_one,
            Joint::Space => false,
            _ => true,
        };
        if !is_allowed {
            return Err(start.unexpected("a unit"));
        }
        let has_decimals = matches!(self.cursor.peek(), Some('.' | ',')) && self.cursor.next().at_digit();
        if has_decimals || !digits.parse::<u32>().is_ok_and(|number| number > 0) {
            let reason = "inside a unit it must be whole, from 1 to 4294967295";
            return Err(ParseError::MalformedNumber { span: start.position..self.cursor.position, reason });
        }
        self.count += 2;
        Ok(Atoms::single(start.until(self.cursor.position)))
    }

    fn group(&mut self, depth: usize, is_below: bool) -> Result<Atoms, ParseError> {
        let start = self.cursor.position;
        self.cursor = self.cursor.next();
        if depth == MAX_DEPTH {
            return Err(self.past(start, TextLimit::Depth));
        }
        if let Some(atoms) = self.enclosed_spelling() {
            return Ok(atoms);
        }
        let atoms = self.product(depth + 1, is_below)?;
        if self.cursor.eat(')') { Ok(atoms) } else { Err(self.cursor.unexpected("`)`")) }
    }

    /// A unit whose spelling would not read as a formula is printed in parentheses, and read back here.
    fn enclosed_spelling(&mut self) -> Option<Atoms> {
        let mut open = 1;
        let length = self.cursor.rest().bytes().take(LONGEST_SPELLING).position(|byte| {
            open += i32::from(byte == b'(') - i32::from(byte == b')');
            open == 0
        })?;
        let inner = self.cursor.until(self.cursor.position + length);
        let meanings = self.scope.whole_meanings(inner.rest());
        let best = meanings.best()?;
        (best.rank <= Rank::Name && !inner.at_digit() && stands_in_formula(best, inner.rest())).then(|| {
            self.cursor.position += length + 1;
            self.count += 1;
            Atoms::single(inner)
        })
    }

    /// The longest run of words that names a unit. Failing that, the first word without a last digit, as in `m2`, or
    /// in a denominator up to its first digit, as in `W/m2K`.
    fn word(&mut self, is_below: bool) -> Result<Atoms, ParseError> {
        let start = self.cursor;
        let mut ends = [start.position; MAX_WORDS];
        let (mut scout, mut count) = (start, 0);
        while count < MAX_WORDS && !scout.at_digit() && !scout.eat_while(is_word_character).is_empty() {
            ends[count] = scout.position;
            count += 1;
            let _ = scout.eat('-') || (scout.eat('.') | scout.skip_spaces());
        }
        if count == 0 {
            return Err(start.unexpected("a unit"));
        }
        let without_digit =
            |end: usize| end - usize::from(start.until(end).rest().ends_with(|c: char| c.is_ascii_digit()));
        let first_digit = start.until(ends[0]).rest().find(|c: char| c.is_ascii_digit());
        let mut tries = ends[..count]
            .iter()
            .rev()
            .flat_map(|end| [Some(*end), Some(without_digit(*end)).filter(|short| short != end)])
            .chain([first_digit.filter(|_| is_below).map(|length| start.position + length)])
            .flatten();
        let Some(end) = tries.find(|end| self.is_known(start.until(*end).rest())) else {
            let word = start.until(ends[0]);
            return Err(suggestion::unknown_unit(self.scope, word));
        };
        self.cursor.position = end;
        // The full stop of an abbreviation.
        if self.cursor.peek() == Some('.') && matches!(self.cursor.next().peek(), None | Some(' ' | '/' | ')')) {
            self.cursor = self.cursor.next();
        }
        self.count += 1;
        Ok(Atoms::single(start.until(end)))
    }

    fn is_known(&self, word: &str) -> bool {
        let is_usable = |meaning: &Meaning| {
            stands_in_formula(meaning, word) && (meaning.rank != Rank::WrongCase || self.scope.expected.is_some())
        };
        word.len() <= LONGEST_SPELLING && self.scope.meanings(word).iter().any(is_usable)
    }

    /// The power that one of `words` gives, or 1. Before a unit, something must follow the word.
    fn power_in_words(&mut self, words: &[(&str, i64)], comes_first: bool) -> i64 {
        let mut after = self.cursor;
        after.skip_spaces();
        let Some((_, power)) = words.iter().find(|(word, _)| after.eat_word(word)) else { return 1 };
        if comes_first {
            let _ = after.eat('.') || after.eat('-');
            after.skip_spaces();
            if !after.rest().starts_with(|next| next == '(' || is_word_character(next)) {
                return 1;
            }
        }
        self.cursor = after;
        *power
    }

    /// The exponent here, or 1. A unit may have one bare digit for it, as in `m2` and `s-1`.
    fn power(&mut self, allows_bare: bool) -> Result<(i64, i64), ParseError> {
        let start = self.cursor;
        let mut after = start;
        let (power, root) = if let Some(power) = raised_power(&mut after) {
            (power, 1)
        } else if eat_power_sign(&mut after) {
            let fraction = |after: &mut Cursor<'_>| {
                let power = after.eat('(').then(|| signed_integer(after))??;
                let root = after.eat('/').then(|| signed_integer(after))??;
                (root > 0 && after.eat(')')).then_some((power, root))
            };
            let sign_end = after;
            fraction(&mut after).ok_or_else(|| sign_end.unexpected("an exponent such as 2, -1 or (1/2)"))?
        } else if let Some(power) =
            signed_integer(&mut after).filter(|power| allows_bare && (1..=9).contains(&power.abs()))
        {
            self.doubts.bare_power = true;
            (power, 1)
        } else {
            return Ok((1, 1));
        };
        self.cursor = after;
        if power.abs().max(root) > MAX_POWER.into() {
            return Err(self.past(start.position, TextLimit::Exponent));
        }
        if matches!(after.peek(), Some('.' | ',')) && after.next().at_digit() {
            return Err(after.unexpected("a whole exponent, or a fraction such as ^(1/2)"));
        }
        Ok((power, root))
    }

    /// Multiplies `atoms` by a power of `factor`. The same spelling means the same unit, so it is merged.
    fn merge(
        &self,
        atoms: &mut Atoms,
        factor: &Atoms,
        (power, root): (i64, i64),
        start: usize,
    ) -> Result<(), ParseError> {
        for atom in factor.as_slice() {
            let spelling = atom.text(self.text).rest();
            let known = atoms.as_slice().iter().position(|known| known.text(self.text).rest() == spelling);
            let slot = known.unwrap_or(atoms.length);
            if slot == MAX_TERMS {
                return Err(self.past(start, TextLimit::Factors));
            }
            let (before, before_root) = known.map_or((0, 1), |slot| atoms.items[slot].power.parts());
            let (added, added_root) = (atom.power.parts().0 * power, atom.power.parts().1 * root);
            let sum = Power::new(before * added_root + added * before_root, before_root * added_root);
            atoms.items[slot] = Atom { power: sum.ok_or_else(|| self.past(start, TextLimit::Exponent))?, ..*atom };
            atoms.length = atoms.length.max(slot + 1);
        }
        Ok(())
    }
}
