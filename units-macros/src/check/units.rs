//! A unit's declaration, and all that comes with it: a quantity, a difference, prefixed units.

use proc_macro2::Ident;
use quote::{ToTokens, format_ident};

use syn::LitStr;

use super::{Checker, Prefix, Size, Spelling, noun, size};
use crate::plan::{Prefixes, Quantity, Source, Unit};
use crate::syntax::{Attribute, Formula, Head, Macro, Options, Parsed, Path};

/// The powers that the type-level exponents have a table for.
const LARGEST_TYPE_POWER: i16 = 40;

impl Head {
    /// For a type that comes with this one. It shares all but that type's own doc comment.
    fn for_companion(&self, name: Ident) -> Self {
        let is_shared = |attribute: &&Attribute| !attribute.is_text || attribute.is_inner;
        Self {
            attributes: self.attributes.iter().filter(is_shared).cloned().collect(),
            visibility: self.visibility.clone(),
            name,
        }
    }
}

/// The symbol as an identifier. A unit whose name is its symbol serves as that type itself.
fn as_type(symbol: &LitStr, unit: &Head) -> Option<Ident> {
    let symbol = symbol.value();
    // Other letters would set off rustc's lints for confusable identifiers.
    let is_word = symbol.starts_with(|first: char| first.is_ascii_alphabetic())
        && symbol.chars().all(|character| character.is_ascii_alphanumeric() || character == '_');
    let is_free = unit.name != symbol && symbol != "gen";
    (is_word && is_free).then(|| syn::parse_str(&symbol).ok()).flatten()
}

impl Checker<'_> {
    pub(super) fn unit(
        &mut self,
        called: Macro,
        head: Head,
        quantity: Option<Path>,
        formula: &Parsed<Formula>,
        options: &Options,
    ) {
        let spelling = Spelling::new(&head.name, options, self.report);
        let size = formula.present().and_then(|formula| size::of(formula, false, self.report));
        let definition = formula.present().map(|formula| formula.text.clone()).unwrap_or_default();
        let source = if called == Macro::Base {
            Source::First(size.filter(|size| self.suits_a_quantity(size)))
        } else {
            if formula.is_absent() {
                let name = &head.name;
                self.report.error(
                    name,
                    format!(
                        "`{name}` needs a size, as in `= 12 * Inch`; a new quantity belongs in `make_base_measure!`"
                    ),
                );
            }
            Source::Formula(size)
        };
        let mut unit = Unit { head, quantity, spelling, definition, source, prefixes: Prefixes::None };
        if called == Macro::Base {
            unit.quantity = unit.quantity.take().and_then(|path| self.quantity(&unit.head, path, options));
        }
        let mut companions = self.prefixed_units(&mut unit, options);
        companions.extend(self.make_reading(&mut unit, options));
        let symbol =
            options.symbol.present().map_or_else(|| unit.head.name.to_token_stream(), ToTokens::to_token_stream);
        self.add_unit(unit, symbol);
        for unit in companions {
            let at = unit.head.name.to_token_stream();
            self.add_unit(unit, at);
        }
    }

    fn add_unit(&mut self, unit: Unit, at: impl ToTokens) {
        let symbol = &unit.spelling.symbol;
        if let Some(owner) = self.symbols.insert((symbol.clone(), unit.head.conditions()), unit.head.name.clone()) {
            self.report.error(
                at,
                format!("`{symbol}` is already the symbol of `{owner}`; a shared spelling goes in `aliases`"),
            );
        }
        self.plan.units.push(unit);
    }

    fn suits_a_quantity(&mut self, size: &Size) -> bool {
        let suits =
            6 % size.units.root == 0 && size.units.factors.iter().all(|(_, power)| power.abs() <= LARGEST_TYPE_POWER);
        if !suits {
            self.report.error(
                &size.tokens,
                "the units in a quantity's formula take exponents in wholes, halves or thirds, from -40 to 40",
            );
        }
        suits
    }

    /// Adds the quantity of a first unit, and gives back its path if all is well.
    fn quantity(&mut self, unit: &Head, path: Path, options: &Options) -> Option<Path> {
        if path.tokens.clone().into_iter().count() > 1 {
            self.report.error(
                &path,
                "this declares a new quantity, so it is a plain name; `make_derived_measure!` adds a unit to another's",
            );
            return None;
        }
        let hint = if path.last == unit.name {
            "; a unit and its quantity need different names"
        } else {
            "; further units of it belong in `make_derived_measure!`"
        };
        if !self.claim_name(unit, &path.last, hint) {
            return None;
        }
        let readings = options.readings.present().filter(|name| self.claim_name(unit, name, ""));
        self.plan.quantities.push(Quantity {
            head: Head { name: path.last.clone(), ..unit.clone() },
            noun: options.noun.present().map_or_else(|| noun(&path.last), LitStr::value),
            readings: readings.map(|name| (name.clone(), noun(name))),
            slot: options.slot.present().copied(),
            shown_as: options.shown_as.present().or(options.symbol.present()).and_then(|symbol| as_type(symbol, unit)),
            first_unit: self.plan.units.len(),
        });
        Some(path)
    }

    fn prefixed_units(&mut self, stem: &mut Unit, options: &Options) -> Vec<Unit> {
        let Some((key, words)) = options.prefixes.present() else { return Vec::new() };
        if !options.zero.is_absent() {
            self.report
                .error(key, "a reading takes no prefixes; declare the smaller scale on its own, with the same `zero`");
        } else if stem.spelling.is_compound() {
            let symbol = &stem.spelling.symbol;
            self.report.error(
                key,
                format!(
                    "a prefix on `{symbol}` would read as one on its first unit; declare such a unit by its formula"
                ),
            );
        }
        let prefixes: Vec<_> =
            words.iter().filter_map(|word| Some((word, Prefix::named(word, self.report)?))).collect();
        let is_large = prefixes.iter().any(|(_, prefix)| prefix.is_binary)
            && prefixes.iter().all(|(_, prefix)| prefix.is_binary || prefix.power >= 3);
        stem.prefixes = match (is_large, prefixes.iter().any(|(_, prefix)| prefix.is_binary)) {
            (true, _) => Prefixes::Large,
            (false, true) => Prefixes::All,
            (false, false) => Prefixes::Decimal,
        };
        let prefixed = |(word, prefix): (&Ident, Prefix)| {
            let name = prefix.before(&stem.head.name, word);
            let factor =
                if prefix.is_binary { format!("2^{}", 10 * prefix.power) } else { format!("1e{}", prefix.power) };
            self.claim_name(&stem.head, &name, "").then(|| Unit {
                head: stem.head.for_companion(name),
                quantity: stem.quantity.clone(),
                spelling: stem.spelling.with_prefix(&prefix),
                definition: format!("{factor} * {}", stem.head.name),
                source: Source::Prefixed {
                    stem: stem.head.name.clone(),
                    prefix,
                    is_of_first: matches!(stem.source, Source::First(_)),
                },
                prefixes: Prefixes::None,
            })
        };
        prefixes.into_iter().filter_map(prefixed).collect()
    }

    /// With a `zero`, the unit becomes a reading, and its size goes to the unit of its differences.
    fn make_reading(&mut self, unit: &mut Unit, options: &Options) -> Option<Unit> {
        let name = format_ident!("Delta{}", unit.head.name, span = unit.head.name.span());
        let Source::Formula(size) = &mut unit.source else { return None };
        if options.zero.is_absent() || !self.claim_name(&unit.head, &name, "; a reading declares its own difference") {
            return None;
        }
        let step = Unit {
            head: unit.head.for_companion(name.clone()),
            quantity: unit.quantity.clone(),
            spelling: unit.spelling.of_difference(),
            definition: unit.definition.clone(),
            source: Source::Step(size.take()),
            prefixes: Prefixes::None,
        };
        let zero = options.zero.present();
        unit.definition.extend(zero.map(|zero| format!(", zero = {}", zero.text)));
        unit.source = Source::Reading { step: name, zero: zero.and_then(|zero| size::of(zero, true, self.report)) };
        Some(step)
    }
}
