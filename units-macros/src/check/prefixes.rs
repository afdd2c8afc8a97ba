//! Prefixes, and the units that they give.

use proc_macro2::Ident;

use super::Checker;
use crate::plan::{Prefix, Prefixes, Source, Unit};
use crate::report::{Report, nearest};
use crate::syntax::Options;

#[rustfmt::skip]
const DECIMAL: [(&str, &str, i8); 24] = [
    ("deca", "da", 1), ("hecto", "h", 2), ("kilo", "k", 3), ("mega", "M", 6), ("giga", "G", 9), ("tera", "T", 12),
    ("peta", "P", 15), ("exa", "E", 18), ("zetta", "Z", 21), ("yotta", "Y", 24), ("ronna", "R", 27), ("quetta", "Q", 30),
    ("deci", "d", -1), ("centi", "c", -2), ("milli", "m", -3), ("micro", "µ", -6), ("nano", "n", -9), ("pico", "p", -12),
    ("femto", "f", -15), ("atto", "a", -18), ("zepto", "z", -21), ("yocto", "y", -24), ("ronto", "r", -27), ("quecto", "q", -30),
];

#[rustfmt::skip]
const BINARY: [(&str, &str, i8); 10] = [
    ("kibi", "Ki", 1), ("mebi", "Mi", 2), ("gibi", "Gi", 3), ("tebi", "Ti", 4), ("pebi", "Pi", 5),
    ("exbi", "Ei", 6), ("zebi", "Zi", 7), ("yobi", "Yi", 8), ("robi", "Ri", 9), ("quebi", "Qi", 10),
];

impl Prefix {
    fn all() -> impl Iterator<Item = Self> {
        let rows = DECIMAL.iter().map(|row| (row, false)).chain(BINARY.iter().map(|row| (row, true)));
        rows.map(|(&(name, symbol, power), is_binary)| Self { name, symbol, power, is_binary })
    }

    /// The prefixes of a range, in steps of a thousand or of 1024.
    fn between(first: &Ident, last: &Ident, report: &mut Report) -> Vec<Self> {
        let Some((low, high)) = Self::named(first, report).zip(Self::named(last, report)) else { return Vec::new() };
        if low.is_binary != high.is_binary || low.power > high.power {
            report.error(last, "a range of prefixes goes from small to large, as in `milli..=kilo` or `kibi..=gibi`");
        }
        let is_step = |prefix: &Self| {
            prefix.is_binary || prefix.power % 3 == 0 || [low.power, high.power].contains(&prefix.power)
        };
        let mut prefixes: Vec<_> = Self::all()
            .filter(|prefix| prefix.is_binary == low.is_binary && (low.power..=high.power).contains(&prefix.power))
            .filter(is_step)
            .collect();
        prefixes.sort_by_key(|prefix| prefix.power);
        prefixes
    }

    /// After a slip it gives the prefix that was meant, so that its type exists.
    fn named(word: &Ident, report: &mut Report) -> Option<Self> {
        let all = Self::all;
        let written = word.to_string();
        if let Some(prefix) = all().find(|prefix| prefix.name == written) {
            return Some(prefix);
        }
        let by_symbol = all().find(|prefix| prefix.symbol == written || (prefix.name, &*written) == ("micro", "u"));
        let meant = by_symbol.or_else(|| {
            nearest(&written, all().map(|prefix| prefix.name)).and_then(|name| all().find(|prefix| prefix.name == name))
        });
        match meant {
            Some(prefix) => report.error(word, format!("unknown prefix `{word}`; did you mean `{}`?", prefix.name)),
            None => {
                report.error(word, format!("unknown prefix `{word}`; expected one such as `kilo`, `milli` or `kibi`"))
            }
        }
        meant
    }

    /// `Kilo` and `WattHour` give `KilowattHour`.
    fn before(&self, stem: &Ident, at: &Ident) -> Ident {
        let stem = stem.to_string();
        let mut stem = stem.trim_start_matches("r#").chars();
        let first: String = stem.next().into_iter().flat_map(char::to_lowercase).collect();
        Ident::new(&format!("{}{}{first}{}", self.name[..1].to_uppercase(), &self.name[1..], stem.as_str()), at.span())
    }
}

/// A prefix that is to get a type.
struct Listed<'a> {
    word: &'a Ident,
    prefix: Prefix,
    is_compact: bool,
    /// It is one of a range, which passes over those that are taken.
    is_optional: bool,
}

impl Checker<'_> {
    pub(super) fn prefixed_units(&mut self, stem: &mut Unit, options: &Options) -> Vec<Unit> {
        let Some((key, _)) = options.prefixes.present().or(options.compact_prefixes.present()) else {
            return Vec::new();
        };
        let symbol = &stem.spelling.symbol;
        if !options.zero.is_absent() {
            self.report
                .error(key, "a reading takes no prefixes; declare the smaller scale on its own, with the same `zero`");
        } else if !options.decibels.is_absent() {
            self.report.error(key, "a level takes no prefixes; declare another level with the prefixed reference");
        } else if stem.spelling.is_compound {
            let fix = "declare such a unit by its formula";
            self.report.error(key, format!("a prefix on `{symbol}` would read as one on its first unit; {fix}"));
        }
        let listed = self.listed(options, stem.is_compact);
        let has_binary = listed.iter().any(|item| item.prefix.is_binary);
        stem.prefixes = match (has_binary, listed.iter().all(|item| item.prefix.is_binary || item.prefix.power >= 3)) {
            (true, true) => Prefixes::Large,
            (true, false) => Prefixes::All,
            (false, _) => Prefixes::Decimal,
        };
        let mut units = Vec::<Unit>::new();
        for Listed { word, prefix, is_compact, is_optional } in listed {
            let (name, spelling) = (prefix.before(&stem.head.name, word), stem.spelling.with_prefix(&prefix));
            let is_shadowed = stem.spelling.not_prefixed.contains(&spelling.symbol);
            let is_taken =
                is_shadowed || self.written.contains(&name) || units.iter().any(|unit| unit.head.name == name);
            if (is_optional && is_taken) || !self.claim_name(&stem.head, &name, "") {
                continue;
            }
            let factor =
                if prefix.is_binary { format!("2^{}", 10 * prefix.power) } else { format!("1e{}", prefix.power) };
            stem.typed_prefixes.push(prefix);
            units.push(Unit {
                definition: format!("{factor} * {}", stem.head.name),
                is_compact,
                ..stem.companion(name, spelling, Source::Prefixed { stem: stem.head.name.clone(), prefix, is_shadowed })
            });
        }
        units
    }

    fn listed<'a>(&mut self, options: &'a Options, stem_is_compact: bool) -> Vec<Listed<'a>> {
        let mut listed = Vec::new();
        for (option, is_compact) in [(&options.prefixes, stem_is_compact), (&options.compact_prefixes, true)] {
            for item in option.present().into_iter().flat_map(|(_, items)| items) {
                let prefixes = match &item.last {
                    Some(last) => Prefix::between(&item.first, last, self.report),
                    None => Prefix::named(&item.first, self.report).into_iter().collect(),
                };
                let (word, is_optional) = (&item.first, item.last.is_some());
                listed.extend(prefixes.into_iter().map(|prefix| Listed { word, prefix, is_compact, is_optional }));
            }
        }
        listed
    }
}
