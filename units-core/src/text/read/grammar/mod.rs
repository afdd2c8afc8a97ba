//! The grammar of a unit: it gives each word of the text its power.

pub(super) mod lookalike;
pub(super) mod squared;
pub(super) mod words;

use self::lookalike::Lookalike;
use self::squared::is_squared;
use self::words::{LONGEST_SPELLING, Words};
use super::cursor::Cursor;
use super::lookup::meaning::Rank;
use super::numeral::{self, eat_power_sign, raised_power, signed_integer};
use super::{ParseError, TextLimit};
use crate::data::{MAX_POWER, MAX_TERMS};
use crate::exact::gcd;
use crate::text::characters::is_word_character;

const MAX_DEPTH: usize = 32;

/// A numerator and a positive denominator.
type Ratio = (i64, i64);

/// A rational exponent in lowest terms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Power {
    pub(crate) numerator: i8,
    pub(crate) denominator: u8,
}

impl Power {
    const ZERO: Self = Self { numerator: 0, denominator: 1 };
    pub(crate) const ONE: Self = Self { numerator: 1, denominator: 1 };

    /// `self + other × factor`, unless that passes the limit.
    fn plus(self, other: Self, factor: Ratio) -> Option<Self> {
        let (added, root) = (i64::from(other.numerator) * factor.0, i64::from(other.denominator) * factor.1);
        let own_root = i64::from(self.denominator);
        let (mut numerator, mut denominator) = (i64::from(self.numerator) * root + added * own_root, own_root * root);
        if denominator > 1 {
            let divisor = gcd(numerator.unsigned_abs(), denominator as u64) as i64;
            (numerator, denominator) = (numerator / divisor, denominator / divisor);
        }
        (numerator.abs().max(denominator) <= i64::from(MAX_POWER))
            .then_some(Self { numerator: numerator as i8, denominator: denominator as u8 })
    }
}

/// The power of each of the [`Words`], by its index.
pub(crate) type Powers = [Power; MAX_TERMS];

/// The two ways to read `J/kg K`.
#[derive(Clone, Copy)]
pub(crate) struct Readings {
    /// A denominator is one factor.
    pub(crate) short: Powers,
    /// A denominator runs on to the next `/`. `None` if that passes a limit.
    pub(crate) long: Option<Powers>,
    /// One more than the highest index that has a power.
    length: usize,
}

impl Readings {
    const NONE: Self = Self { short: [Power::ZERO; MAX_TERMS], long: Some([Power::ZERO; MAX_TERMS]), length: 0 };

    pub(crate) fn single(index: usize) -> Self {
        let mut powers = [Power::ZERO; MAX_TERMS];
        powers[index] = Power::ONE;
        Self { short: powers, long: Some(powers), length: index + 1 }
    }
}

/// What in a formula could be read another way.
#[derive(Clone, Copy, Default)]
pub(crate) struct Doubts {
    /// A product follows a `/`, as in `J/kg K`.
    pub(crate) product_after_slash: bool,
    /// And it is not written with `*`, which has programming's rule.
    pub(crate) loose_product_after_slash: bool,
    /// A digit without `^` was taken as a power, as in `m2`.
    pub(crate) bare_power: bool,
    /// That digit ends a unit of one word, where it could as well be a number's: `5V1`, `6'2`.
    pub(crate) last_digit: Option<u8>,
    /// That digit is followed by the rest of a fraction and no more, as in `1"1/4`.
    pub(crate) digit_over_number: Option<u8>,
}

impl Doubts {
    /// Whether a number after the unit was likely taken for its power, whatever the rest of the text is.
    pub(crate) fn has_a_number_as_power(&self, has_expected: bool) -> bool {
        self.last_digit == Some(1) || self.digit_over_number.is_some_and(|digit| digit == 1 || !has_expected)
    }
}

pub(crate) struct Formula<'a> {
    pub(crate) powers: Readings,
    pub(crate) doubts: Doubts,
    /// It is one word with no power, and so keeps that unit's quantity and origin.
    pub(crate) is_lone_word: bool,
    pub(crate) lookalike: Option<Lookalike<'a>>,
}

/// With `allows_factor` the text may start with a number, as in `1e-3 kg m-2`. After a value that would be a slip.
pub(crate) fn read<'a>(
    words: &mut Words<'a>,
    text: Cursor<'a>,
    allows_factor: bool,
) -> Result<Formula<'a>, ParseError> {
    let mut parser = Parser {
        words,
        start: text.position,
        cursor: text,
        doubts: Doubts::default(),
        lookalike: None,
        count: 0,
        allows_factor,
    };
    let powers = parser.product(0, false)?;
    if !parser.cursor.is_empty() {
        return Err(parser.cursor.unexpected("`*`, `/` or the end of the unit"));
    }
    let is_lone_word = parser.count == 1 && powers.short[0] == Power::ONE;
    Ok(Formula { powers, doubts: parser.doubts, is_lone_word, lookalike: parser.lookalike })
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

/// The words that give a power to the unit after them. The others follow their unit.
const POWERS_BEFORE: [(&str, Ratio); 9] = [
    ("square", (2, 1)),
    ("sq", (2, 1)),
    ("cubic", (3, 1)),
    ("cu", (3, 1)),
    ("reciprocal", (-1, 1)),
    ("inverse", (-1, 1)),
    ("sqrt", (1, 2)),
    ("root", (1, 2)),
    ("cbrt", (1, 3)),
];
const POWERS_AFTER: [(&str, Ratio); 2] = [("squared", (2, 1)), ("cubed", (3, 1))];

/// Whether the grammar gives this word a meaning, so that no unit can be defined with it.
#[cfg(feature = "alloc")]
pub(crate) fn is_keyword(word: &str) -> bool {
    // A root needs a unit after it, so alone those words are free.
    let powers = POWERS_BEFORE.iter().chain(&POWERS_AFTER).filter(|(_, power)| power.1 == 1);
    powers.map(|(keyword, _)| *keyword).chain(["per"]).any(|keyword| keyword.eq_ignore_ascii_case(word))
}

struct Parser<'a, 'w> {
    words: &'w mut Words<'a>,
    start: usize,
    cursor: Cursor<'a>,
    doubts: Doubts,
    lookalike: Option<Lookalike<'a>>,
    /// Of words, where a number counts twice.
    count: usize,
    allows_factor: bool,
}

impl Parser<'_, '_> {
    fn past(&self, start: usize, limit: TextLimit) -> ParseError {
        ParseError::PastLimit { span: start..self.cursor.position, limit }
    }

    /// `is_below` says that this is a denominator, where a number may come first.
    fn product(&mut self, depth: usize, is_below: bool) -> Result<Readings, ParseError> {
        let mut product = Readings::NONE;
        self.cursor.skip_spaces();
        let mut joint = self.division().unwrap_or(Joint::Start);
        let (mut division, mut previous) = (None, None);
        loop {
            let (sign, long_sign) = match (joint, division) {
                (Joint::Slash | Joint::Per, _) => {
                    division = Some(joint);
                    (-1, -1)
                }
                (Joint::Space | Joint::Dot, Some(Joint::Per)) => (-1, -1),
                (_, Some(_)) => {
                    self.doubts.product_after_slash = true;
                    self.doubts.loose_product_after_slash |= joint != Joint::Star;
                    (1, -1)
                }
                (_, None) => (1, 1),
            };
            self.cursor.skip_spaces();
            let start = self.cursor;
            let (factor, is_open) = self.factor(depth, joint, is_below || long_sign < 0, is_below || sign < 0)?;
            let text = start.until(self.cursor.position);
            if let Some(before) = previous.replace(text).filter(|_| joint == Joint::Space) {
                self.lookalike = self.lookalike.or_else(|| Lookalike::remark(before, text));
            }
            self.merge(&mut product, &factor, [(sign, 1), (long_sign, 1)], start.position)?;
            match self.joint(is_open) {
                Some(next) => joint = next,
                None => return Ok(product),
            }
        }
    }

    fn division(&mut self) -> Option<Joint> {
        if self.cursor.eat('/') { Some(Joint::Slash) } else { self.cursor.eat_word("per").then_some(Joint::Per) }
    }

    /// What joins the next factor on, if there is one.
    fn joint(&mut self, is_open: bool) -> Option<Joint> {
        let had_space = self.cursor.skip_spaces();
        let next = self.cursor.peek()?;
        if let Some(division) = self.division() {
            return Some(division);
        }
        let joint = match next {
            '*' => Joint::Star,
            '·' => Joint::Dot,
            '.' | '-' if !had_space && self.cursor.next().rest().starts_with(char::is_alphabetic) => Joint::Dot,
            '(' | '√' | '∛' => return Some(Joint::Space),
            _ if is_open && starts_unit(self.cursor) => return Some(Joint::Space),
            next => return (had_space && is_word_character(next)).then_some(Joint::Space),
        };
        self.cursor = self.cursor.next();
        Some(joint)
    }

    /// The factor, and whether it is open: a unit may follow it with nothing between, as in `W/m²K` and `㎾h`.
    fn factor(
        &mut self,
        depth: usize,
        joint: Joint,
        may_be_below: bool,
        is_below: bool,
    ) -> Result<(Readings, bool), ParseError> {
        let start = self.cursor.position;
        let mut factor = Readings::NONE;
        if self.cursor.at_digit() {
            factor = self.number(joint, is_below)?;
            // In `L/100 km` the number and the unit are one factor.
            let mut after = self.cursor;
            after.skip_spaces();
            let word_follows =
                after.rest().starts_with(is_word_character) && !after.at_digit() && !{ after }.eat_word("per");
            if !((is_below || start == self.start) && word_follows) {
                return Ok((factor, false));
            }
            self.cursor = after;
        }
        let before = self.power_before();
        let (base_start, is_group) = (self.cursor, self.cursor.peek() == Some('('));
        let base = if is_group { self.group(depth, is_below)? } else { self.word(may_be_below)? };
        let base_end = self.cursor;
        let power = self.power(true)?;
        if power != (1, 1) && !is_group {
            let word = base_start.until(base_end.position);
            let meaning = self.words.likeliest(word.rest());
            // The power of `meter_per_second^2` is that of its last word, so the name must be read word by word.
            if meaning
                .is_some_and(|meaning| meaning.rank == Rank::Name && meaning.is_a_formula() && word.rest().len() > 6)
            {
                return Err(ParseError::unknown(word.span(), word.excerpt()));
            }
            self.lookalike =
                self.lookalike.or_else(|| Lookalike::run_together(self.words.scope, word, meaning?, power.0));
        }
        // Above the line a bare digit may start the next part, as in `5ft3in`.
        let is_bare = base_end.at_digit() || base_end.peek() == Some('-');
        let has_power = self.cursor.position > base_end.position;
        let is_open = (has_power && (may_be_below || !is_bare)) || base_start.peek().is_some_and(is_squared);
        let after = self.power_in_words(&POWERS_AFTER).unwrap_or((1, 1));
        self.merge(&mut factor, &base, [(before.0 * power.0 * after.0, before.1 * power.1); 2], start)?;
        Ok((factor, is_open))
    }

    /// Only where it cannot be a slip: `5 11 in` and the uncertainty in `1.23(4) m` are not products.
    fn number(&mut self, joint: Joint, is_below: bool) -> Result<Readings, ParseError> {
        let start = self.cursor;
        let is_first = start.position == self.start;
        let mut after = start;
        let digits = after.eat_digits();
        if digits == "10" && after.peek() == Some('*') && signed_integer(&mut after.next()).is_some() {
            let reason = "`10*` and a number could be a product or a power of ten; write the power with `^`";
            return Err(ParseError::MalformedNumber { span: start.position..after.next().position, reason });
        }
        let mut next = after;
        next.skip_spaces();
        let is_leading_one = digits == "1"
            && ((is_first && next.is_empty()) || matches!(next.peek(), Some('/' | '*' | '·')) || next.eat_word("per"));
        let is_allowed = match joint {
            Joint::Start => is_below || is_leading_one || (is_first && self.allows_factor),
            Joint::Space => false,
            _ => true,
        };
        if !is_allowed {
            return Err(start.unexpected("a unit"));
        }
        let (whole, tens) = if is_first && self.allows_factor {
            numeral::factor(&mut self.cursor)
        } else {
            self.cursor = after;
            let has_decimals = matches!(after.peek(), Some('.' | ',')) && after.next().at_digit();
            (numeral::appended(0, digits).and_then(|whole| whole.try_into().ok()).filter(|_| !has_decimals), 0)
        };
        let span = start.position..self.cursor.position;
        let Some(whole @ 1..) = whole else {
            let reason = "inside a unit it must be whole, from 1 to 4294967295, unless it is a factor at the start";
            return Err(ParseError::MalformedNumber { span, reason });
        };
        self.count += 2;
        let (mut number, power) = (Readings::NONE, self.power(false)?);
        for (base, exponent) in [(whole, 1), (10, tens)].into_iter().filter(|(_, exponent)| *exponent != 0) {
            let base = Readings::single(self.words.number(base, span.clone())?);
            self.merge(&mut number, &base, [(power.0 * exponent, power.1); 2], start.position)?;
        }
        Ok(number)
    }

    fn group(&mut self, depth: usize, is_below: bool) -> Result<Readings, ParseError> {
        let start = self.cursor.position;
        self.cursor = self.cursor.next();
        if depth == MAX_DEPTH {
            return Err(self.past(start, TextLimit::Depth));
        }
        let mut open = 1;
        let length = self.cursor.rest().bytes().take(LONGEST_SPELLING).position(|byte| {
            open += i32::from(byte == b'(') - i32::from(byte == b')');
            open == 0
        });
        if let Some(end) = length.map(|length| self.cursor.position + length) {
            if let Some(index) = self.words.enclosed(self.cursor.until(end))? {
                (self.cursor.position, self.count) = (end + 1, self.count + 1);
                return Ok(Readings::single(index));
            }
        }
        let product = self.product(depth + 1, is_below)?;
        if self.cursor.eat(')') { Ok(product) } else { Err(self.cursor.unexpected("`)`")) }
    }

    fn word(&mut self, is_below: bool) -> Result<Readings, ParseError> {
        let start = self.cursor;
        if start.at_digit() || !start.rest().starts_with(is_word_character) {
            return Err(start.unexpected("a unit"));
        }
        self.count += 1;
        let Some((index, end)) = self.words.longest(start, is_below)? else { return self.shorthand(is_below) };
        self.cursor.position = end;
        // The full stop of an abbreviation.
        if self.cursor.peek() == Some('.') && matches!(self.cursor.next().peek(), None | Some(' ' | '/' | ')')) {
            self.cursor = self.cursor.next();
        }
        Ok(Readings::single(index))
    }

    /// A word that no unit has, and that stands for a small formula: `rtHz`, or `㎡`.
    #[cold]
    fn shorthand(&mut self, is_below: bool) -> Result<Readings, ParseError> {
        let (start, mut formula) = (self.cursor, Readings::NONE);
        let mut end = start;
        end.eat_while(is_word_character);
        let word = start.until(end.position);
        let unknown = || ParseError::unknown(word.span(), word.excerpt());
        if let Some(character) = start.peek().filter(|character| is_squared(*character)) {
            self.cursor = start.next();
            self.count += squared::words(character).count() - 1;
            for (spelling, power) in squared::words(character) {
                let index = self.words.find(spelling, start.position..self.cursor.position)?.ok_or_else(unknown)?;
                self.merge(&mut formula, &Readings::single(index), [(power.into(), 1); 2], start.position)?;
            }
        } else {
            let radicand = word.rest().starts_with("rt").then(|| start.next().next()).ok_or_else(unknown)?;
            let (index, end) = self.words.longest(radicand, is_below)?.ok_or_else(unknown)?;
            self.cursor.position = end;
            self.merge(&mut formula, &Readings::single(index), [(1, 2); 2], start.position)?;
        }
        Ok(formula)
    }

    /// The power that a sign or a word gives the unit after it, or 1.
    fn power_before(&mut self) -> Ratio {
        let start = self.cursor;
        let power = match start.peek() {
            Some(sign @ ('√' | '∛')) => {
                self.cursor = start.next();
                Some((1, if sign == '√' { 2 } else { 3 }))
            }
            _ => self.power_in_words(&POWERS_BEFORE),
        };
        if power.is_some() {
            let _ = self.cursor.eat('.') || self.cursor.eat('-');
            self.cursor.skip_spaces();
        }
        power.filter(|_| self.cursor.rest().starts_with(|next| next == '(' || is_word_character(next))).unwrap_or_else(
            || {
                self.cursor = start;
                (1, 1)
            },
        )
    }

    fn power_in_words(&mut self, words: &[(&str, Ratio)]) -> Option<Ratio> {
        let mut after = self.cursor;
        after.skip_spaces();
        // Each of the words starts with two small letters of these, which spares most units the search.
        let [b's' | b'c' | b'r' | b'i' | b'S' | b'C' | b'R' | b'I', second, ..] = after.rest().as_bytes() else {
            return None;
        };
        let (_, power) =
            words.iter().filter(|_| second.is_ascii_alphabetic()).find(|(word, _)| after.eat_word(word))?;
        self.cursor = after;
        Some(*power)
    }

    /// The exponent here, or 1. A unit may have one bare digit for it, as in `m2` and `s-1`.
    fn power(&mut self, allows_bare: bool) -> Result<Ratio, ParseError> {
        let start = self.cursor;
        if matches!(start.rest().as_bytes(), [] | [b'/' | b')', ..] | [b'*', b'A'..=b'Z' | b'a'..=b'z', ..]) {
            return Ok((1, 1));
        }
        let mut after = start;
        let power = if let Some(power) = numeral::fractional_power(&mut after) {
            power
        } else if let Some(power) = raised_power(&mut after) {
            (power, 1)
        } else if eat_power_sign(&mut after) {
            return Err(after.unexpected("an exponent such as 2, -1 or (1/2)"));
        } else if let Some(power) =
            signed_integer(&mut after).filter(|power| allows_bare && (1..=9).contains(&power.abs()))
        {
            self.doubts.bare_power = true;
            let mut end = after;
            let is_fraction = end.eat('/') && !end.eat_digits().is_empty() && end.is_empty();
            self.doubts.digit_over_number = is_fraction.then_some(power.unsigned_abs() as u8);
            self.doubts.last_digit = (self.count == 1 && start.at_digit() && after.is_empty()).then_some(power as u8);
            (power, 1)
        } else {
            return Ok((1, 1));
        };
        self.cursor = after;
        let span = start.position..after.position;
        if power.1 > i64::from(MAX_POWER) || (power.1 > 3 && power.0.abs() > i64::from(MAX_POWER)) {
            return Err(ParseError::FractionalExponent { span });
        }
        if power.0.abs() > i64::from(MAX_POWER) {
            return Err(self.past(start.position, TextLimit::Exponent));
        }
        if matches!(after.peek(), Some('.' | ',')) && after.next().at_digit() {
            return Err(after.unexpected("an exponent in wholes, halves or thirds, such as ^2, ^0.5 or ^(1/3)"));
        }
        Ok(power)
    }

    /// Multiplies `product` by a power of `factor`: one for the short reading, and one for the long.
    fn merge(
        &self,
        product: &mut Readings,
        factor: &Readings,
        [short, long]: [Ratio; 2],
        start: usize,
    ) -> Result<(), ParseError> {
        let add = |sum: &mut Powers, added: &Powers, power: Ratio| {
            let pairs = sum.iter_mut().zip(&added[..factor.length]).filter(|(_, added)| added.numerator != 0);
            pairs.into_iter().try_for_each(|(sum, added)| sum.plus(*added, power).map(|new| *sum = new))
        };
        add(&mut product.short, &factor.short, short).ok_or_else(|| self.past(start, TextLimit::Exponent))?;
        if product.long.as_mut().zip(factor.long.as_ref()).and_then(|(sum, added)| add(sum, added, long)).is_none() {
            product.long = None;
        }
        product.length = product.length.max(factor.length);
        Ok(())
    }
}
