//! One declaration of a packed table.

use super::names::Names;
use crate::data::conversion::Offset;
use crate::data::{
    Exponents, FirstUnit, Origin, Owner, Prefix, Prefixes, QuantityInfo, Reading, Shape, Spelling, UnitInfo, leaked,
    leaked_slice, leaked_text,
};
use crate::exact::Scale;

/// The type's name, and then fields after tabs. A base has none. Each field starts with one of these characters:
///
/// | Start | The rest |
/// |---|---|
/// | `:` | The name of its quantity |
/// | `Q` | The noun of that quantity, if this is its first unit |
/// | `"`, `'` | Its symbol, and its ASCII symbol if that differs |
/// | `n` | Its name, unless that is the type's name in words |
/// | `s`, `p` | Where in the name the plural has an `s` more, or else the plural |
/// | `a`, `!`, `?` | An item of `aliases`, `not_prefixed` or `if_expected` |
/// | `=` | Its definition |
/// | `#` | Its size: `primes*units`. Each side is a list of `item^power` between spaces, and may end in `/root`. |
/// | `D`, `G`, `A` | Its typed prefixes, if it takes the decimal ones, the large ones or all |
/// | `R` | The unit of its differences, if it is a reading |
/// | `+`, `-` | The zero of that reading, as a size |
/// | `L` | Its decibels for each factor of ten, if it is a level |
/// | `_` | Letters for what is true of it |
///
/// The letters are: `c` its symbol is compound, `l` it is later in the catalogue, `r` it is rare, `d` it is only a
/// difference, `p` it is a product, `m` it is a multiple, `x` the reading multiplies, `a` its quantity's symbol may be
/// abridged, and `f` it is left to its formula.
pub(super) struct Line {
    text: &'static str,
    id: u64,
    /// By a field's first character: where the rest of the first such field starts and ends.
    places: [Option<(u16, u16)>; 128],
}

impl Line {
    pub(super) fn new(text: &'static str, id: u64) -> Self {
        let (mut places, mut end) = ([None; 128], text.len());
        for (tab, _) in text.bytes().enumerate().rev().filter(|(_, byte)| *byte == b'\t') {
            places[usize::from(text.as_bytes()[tab + 1])] = Some((tab as u16 + 2, end as u16));
            end = tab;
        }
        Self { text, id, places }
    }

    fn field(&self, start: char) -> Option<&'static str> {
        self.places[start as usize].map(|(start, end)| &self.text[start.into()..end.into()])
    }

    /// The rest of each field with this start.
    fn fields(&self, start: char) -> impl Iterator<Item = &'static str> + Clone + use<> {
        let fields = self.field(start).map(|_| self.text.split('\t').skip(1));
        fields.into_iter().flatten().filter_map(move |field| field.strip_prefix(start))
    }

    fn is(&self, letter: char) -> bool {
        self.field('_').is_some_and(|letters| letters.contains(letter))
    }

    pub(super) fn is_left_to_its_formula(&self) -> bool {
        self.is('f')
    }

    /// `None` while a unit or a quantity that it names is not among `names`.
    pub(super) fn unit(&self, names: &Names) -> Option<&'static UnitInfo> {
        let Some(quantity) = self.field(':') else { return names.unit(self.text) };
        if let Some(step) = self.field('R') {
            return self.reading(names.unit(step)?, names);
        }
        let declared = if self.field('Q').is_some() { None } else { Some(names.quantity(quantity)?) };
        let decibels = match self.field('L') {
            Some(per_decade) => Some((names.unit("Decibel")?, per_decade.parse().ok()?)),
            None => None,
        };
        let (coefficient, formula) = size(self.field('#')?, names)?;
        let (spelling, scale) = (self.spelling()?, leaked(UnitInfo::size(&coefficient, formula)));
        let origin = if self.is('d') { Origin::Difference } else { Origin::Absolute };
        let of = |quantity| {
            let unit = UnitInfo::new(self.id, spelling, quantity, scale, origin);
            match decibels {
                Some((decibel, per_decade)) => unit.level(leaked(Shape::Named(decibel)), per_decade),
                None if self.is('p') => unit.product_of(formula),
                None if self.is('m') => unit.multiple_of(&coefficient, formula),
                None => unit,
            }
        };
        let quantity = declared.or_else(|| {
            let words = leaked_text(format_args!("{quantity}{}", self.field('Q')?));
            let new = QuantityInfo::new(self.id, words, quantity.len(), None, None, leaked(Exponents::of(formula)));
            // A copy of the first unit, as only statics can point at each other.
            let first_unit = self.is('a').then(|| FirstUnit::Copied(leaked(of(leaked(new)))));
            Some(leaked(new.with_first_unit(first_unit)))
        })?;
        Some(leaked(self.with_prefixes(of(quantity))))
    }

    fn reading(&self, step: &'static UnitInfo, names: &Names) -> Option<&'static UnitInfo> {
        let zero = match self.field('+').or(self.field('-')) {
            Some(zero) => {
                let (coefficient, formula) = size(zero, names)?;
                Some(Offset { negative: self.field('-').is_some(), size: UnitInfo::size(&coefficient, formula) })
            }
            None => None,
        };
        let reading = leaked(Reading { zero, step, multiplies: self.is('x') });
        Some(leaked(UnitInfo::reading(self.id, self.spelling()?, leaked(step.scale()), reading)))
    }

    fn with_prefixes(&self, unit: UnitInfo) -> UnitInfo {
        let sorts = [('D', Prefixes::Decimal), ('G', Prefixes::Large), ('A', Prefixes::All)];
        let Some((typed, sort)) = sorts.into_iter().find_map(|(start, sort)| Some((self.field(start)?, sort))) else {
            return unit;
        };
        let named = |word| Prefix::ALL.iter().find(|row| row.1 == word).map(|row| row.0);
        unit.with_prefixes(sort, leaked_slice(typed.split(' ').filter_map(named)))
    }

    fn spelling(&self) -> Option<Spelling> {
        let (type_name, symbol) = (self.text.split('\t').next()?, self.field('"')?);
        let name = self.field('n').unwrap_or_else(|| in_words(type_name));
        let plural = match self.field('s') {
            Some(place) => name
                .split_at_checked(place.parse().ok()?)
                .map(|(noun, rest)| leaked_text(format_args!("{noun}s{rest}"))),
            None => self.field('p'),
        };
        let mut marked = "";
        for mark in ['!', '?'] {
            self.fields(mark).for_each(|word| marked = leaked_text(format_args!("{marked}{mark}{word}\n")));
        }
        let (ascii, definition) = (self.field('\'').unwrap_or(symbol), self.field('=').unwrap_or_default());
        Some(Spelling {
            aliases: leaked_slice(self.fields('a')),
            is_compound: self.is('c'),
            owner: match (self.is('r'), self.is('l')) {
                (true, _) => Owner::RareInCatalogue,
                (_, true) => Owner::LaterInCatalogue,
                _ => Owner::Catalogue,
            },
            ..Spelling::leaked([type_name, name, plural?, symbol, ascii, marked.trim_end(), definition])?
        })
    }
}

fn in_words(type_name: &str) -> &'static str {
    let spaced =
        |letter: u8| [b' ', letter.to_ascii_lowercase()].into_iter().skip(usize::from(!letter.is_ascii_uppercase()));
    core::str::from_utf8(leaked_slice(type_name.bytes().flat_map(spaced).skip(1))).unwrap_or_default()
}

/// The coefficient and the formula, as the macros write them for a static unit.
fn size(text: &'static str, names: &Names) -> Option<(Scale, &'static Shape)> {
    let (primes, units) = text.split_once('*')?;
    let ((primes, root), (units, degree)) = (powers(primes)?, powers(units)?);
    let factors = leaked_slice(units.clone().map(|(_, power)| (Shape::ONE, i32::from(power))));
    for (factor, (name, _)) in factors.iter_mut().zip(units) {
        factor.0 = leaked(Shape::Named(names.unit(name)?));
    }
    let product = if let [(unit, 1)] = *factors { unit } else { leaked(Shape::Product(factors)) };
    let formula = if degree == 1 { product } else { leaked(Shape::Root(product, degree.into())) };
    let primes = leaked_slice(primes.filter_map(|(prime, power)| Some((prime.parse().ok()?, power))));
    Some((Scale::from_primes(primes, root), formula))
}

/// Each item with its power, and the root of them all.
fn powers(text: &'static str) -> Option<(impl Iterator<Item = (&'static str, i16)> + Clone, u8)> {
    let (items, root) = text.split_once('/').unwrap_or((text, "1"));
    let items = items.split_terminator(' ').map(|item| item.split_once('^').unwrap_or((item, "1")));
    Some((items.filter_map(|(item, power)| Some((item, power.parse().ok()?))), root.parse().ok()?))
}
