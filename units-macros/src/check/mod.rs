//! From syntax to a plan. What needs to see other crates' units is checked later, in generated constants.

mod cycles;
mod dimensions;
mod prefixes;
mod primes;
mod size;
mod spelling;
mod units;
mod words;

use std::collections::{HashMap, HashSet};

use proc_macro2::Ident;

use crate::plan::{Plan, Size, Source};
use crate::report::Report;
use crate::syntax::{Body, Declaration, Head};

pub(crate) fn plan(declarations: Vec<Declaration>, report: &mut Report) -> Plan {
    let written = declarations.iter().map(|declaration| declaration.head.name.clone()).collect();
    let mut checker =
        Checker { plan: Plan::default(), report, written, names: HashSet::new(), symbols: HashMap::new() };
    for Declaration { head, body } in declarations {
        if !checker.claim_name(&head, &head.name, "") {
            continue;
        }
        match body {
            Body::Unit { is_first, quantity, formula, options } => {
                checker.unit(is_first, head, quantity, &formula, &options)
            }
            Body::Dimension { parameter, formula, offsets, point, range } => checker.dimension(
                head,
                parameter,
                (&formula, &offsets),
                point.is_some(),
                range.present().map(Box::as_ref),
            ),
            Body::Alias(quantity) => checker.plan.aliases.push((head, quantity)),
            Body::List => checker.plan.lists.push(head),
        }
    }
    checker.cut_cycles();
    checker.plan
}

/// The noun for a quantity's trait, with its article.
pub(crate) fn noun(name: &Ident) -> String {
    words::with_article(&words::in_words(&name.to_string()))
}

struct Checker<'a> {
    plan: Plan,
    report: &'a mut Report,
    /// The names that the call declares in so many words.
    written: HashSet<Ident>,
    /// The names and symbols taken so far, each with its conditions. Those under different `cfg`s do not clash.
    names: HashSet<(String, String)>,
    symbols: HashMap<(String, String), Ident>,
}

impl Checker<'_> {
    fn is_reserved(&mut self, name: &Ident) -> bool {
        let is_reserved = ["Num", "Rhs", "RhsHigh"].iter().any(|reserved| name == reserved);
        if is_reserved {
            self.report.error(name, format!("the generated code needs the name `{name}`; choose another"));
        }
        is_reserved
    }

    fn claim_name(&mut self, head: &Head, name: &Ident, hint: &str) -> bool {
        if self.is_reserved(name) {
            return false;
        }
        let is_free = self.names.insert((name.to_string(), head.conditions()));
        if !is_free {
            self.report.error(name, format!("`{name}` is declared twice{hint}"));
        }
        is_free
    }

    fn cut_cycles(&mut self) {
        let mentions = |size: &Option<Size>| -> Vec<Ident> {
            let paths = size.iter().flat_map(|size| &size.units.factors).map(|(path, _)| path);
            paths.filter(|path| path.is_local).map(|path| path.last.clone()).collect()
        };
        // A unit that only passes a size on is left out of the search, so a cycle is cut and reported at a formula.
        let stems: HashMap<&Ident, &Ident> = (self.plan.units.iter())
            .filter_map(|unit| {
                if let Source::Prefixed { stem, .. } = &unit.source { Some((&unit.head.name, stem)) } else { None }
            })
            .collect();
        let resolve = |mention: Ident| stems.get(&mention).map_or(mention.clone(), |stem| respanned(stem, &mention));
        let units = self.plan.units.iter().map(|unit| match &unit.source {
            Source::First(size)
            | Source::Formula(size)
            | Source::Step(size)
            | Source::Level { reference: size, .. } => (&unit.head.name, mentions(size)),
            Source::Reading { step, zero, .. } => (&unit.head.name, [mentions(zero), vec![step.clone()]].concat()),
            Source::Prefixed { .. } => (&unit.head.name, Vec::new()),
        });
        let dimensions =
            self.plan.dimensions.iter().map(|dimension| (&dimension.head.name, mentions(&dimension.multiple)));
        let definitions: Vec<_> = units
            .chain(dimensions)
            .map(|(name, mentions)| (name.clone(), mentions.into_iter().map(resolve).collect()))
            .collect();
        for index in cycles::find(&definitions, self.report) {
            match self.plan.units.get_mut(index).map(|unit| &mut unit.source) {
                Some(
                    Source::First(size)
                    | Source::Formula(size)
                    | Source::Step(size)
                    | Source::Level { reference: size, .. }
                    | Source::Reading { zero: size, .. },
                ) => *size = None,
                Some(Source::Prefixed { .. }) => {}
                None => self.plan.dimensions[index - self.plan.units.len()].multiple = None,
            }
        }
        self.plan.aliases.retain(|(head, quantity)| {
            let is_itself = quantity.is_local && quantity.last == head.name;
            if is_itself {
                self.report.error(quantity, format!("`{}` is defined by itself", head.name));
            }
            !is_itself
        });
    }
}

fn respanned(name: &Ident, at: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(at.span());
    name
}
