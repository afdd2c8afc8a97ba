//! A unit's declaration, and all that comes with it: a quantity, a difference, prefixed units.

use proc_macro2::Ident;
use quote::{ToTokens, format_ident};

use syn::LitStr;

use super::{Checker, noun, size};
use crate::plan::{Prefixes, Quantity, Size, Source, Spelling, Unit};
use crate::syntax::{Attribute, Formula, Head, Options, Parsed, Path};

/// The powers that the type-level exponents have a table for.
const LARGEST_TYPE_POWER: i16 = 40;

impl Unit {
    /// A unit that comes with this one. It has the same attributes, but for this one's own doc comment.
    pub(super) fn companion(&self, name: Ident, spelling: Spelling, source: Source) -> Self {
        let is_shared = |attribute: &&Attribute| !attribute.is_text || attribute.is_inner;
        let attributes = self.head.attributes.iter().filter(is_shared).cloned().collect();
        Self {
            head: Head { attributes, visibility: self.head.visibility.clone(), name },
            quantity: self.quantity.clone(),
            spelling,
            definition: self.definition.clone(),
            source,
            prefixes: Prefixes::None,
            typed_prefixes: Vec::new(),
            is_compact: false,
            difference: None,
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
        is_first: bool,
        head: Head,
        quantity: Option<Path>,
        formula: &Parsed<Formula>,
        options: &Options,
    ) {
        let spelling = Spelling::new(&head.name, options, self.report);
        let size = formula.present().and_then(|formula| size::of(formula, false, self.report));
        let definition = formula.present().map(|formula| formula.text.clone()).unwrap_or_default();
        let source = if is_first {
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
            match options.decibels.present() {
                Some(sort) => Source::Level { reference: size, is_amplitude: sort == "amplitude" },
                None => Source::Formula(size),
            }
        };
        if let Some(sort) = options.decibels.present().filter(|_| !options.zero.is_absent()) {
            self.report.error(sort, "a unit is a level or a reading, not both; take out `decibels` or `zero`");
        }
        let is_linear = options.zero.is_absent() && options.decibels.is_absent();
        if let Some(key) = options.compact.present().filter(|_| !is_linear) {
            self.report.error(key, "a reading or a level has operators of its own, so it cannot be compact");
        }
        let (prefixes, is_compact) = (Prefixes::None, is_linear && !options.compact.is_absent());
        let mut unit = Unit {
            head,
            quantity,
            spelling,
            definition,
            source,
            prefixes,
            typed_prefixes: Vec::new(),
            is_compact,
            difference: options.difference.present().cloned(),
        };
        if is_first {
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
        let is_for_a_struct =
            |attribute: &&Attribute| ["derive", "repr", "must_use", "non_exhaustive"].contains(&&*attribute.name);
        if let Some(attribute) = unit.head.attributes.iter().find(is_for_a_struct).filter(|_| unit.is_compact) {
            let message = format!("a compact unit is an alias, which cannot have `{}`", attribute.name);
            self.report.error(&attribute.tokens, message);
        }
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
            "; a further unit of it needs a size, as in `= 12 * Inch`"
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
            is_in_cycles: !options.cycles.is_absent(),
            is_of_fuel: !options.fuel.is_absent(),
            shown_as: options.shown_as.present().or(options.symbol.present()).and_then(|symbol| as_type(symbol, unit)),
            first_unit: self.plan.units.len(),
        });
        Some(path)
    }

    /// With a `zero`, the unit becomes a reading, and its size goes to the unit of its differences.
    fn make_reading(&mut self, unit: &mut Unit, options: &Options) -> Option<Unit> {
        let name = format_ident!("Delta{}", unit.head.name, span = unit.head.name.span());
        let Source::Formula(size) = &mut unit.source else { return None };
        if options.zero.is_absent() || !self.claim_name(&unit.head, &name, "; a reading declares its own difference") {
            return None;
        }
        let source = Source::Step(size.take());
        let step = unit.companion(name.clone(), unit.spelling.of_difference(), source);
        let zero = options.zero.present();
        unit.definition.extend(zero.map(|zero| format!(", zero = {}", zero.text)));
        let zero = zero.and_then(|zero| size::of(zero, true, self.report));
        unit.source = Source::Reading { step: name, zero };
        Some(step)
    }
}
