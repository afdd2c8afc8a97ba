//! A catalogue's call as compressed text. `units-core` describes the lines and the compression where it reads them.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::Writer;
use super::lists::split_at_capitals;
use crate::check::{Powers, Size};
use crate::plan::{Prefixes, Relation, Source, Unit};

impl Writer<'_> {
    pub(super) fn packed_table(&self) -> TokenStream {
        let text: String = self.plan.declared_units().map(|unit| self.line(unit)).collect();
        let (bytes, length) = (Literal::byte_string(&compressed(text.as_bytes())), text.len());
        let first_id = self.ids.unit_id(0);
        let bases = self.plan.units.iter().filter(|unit| unit.is_base()).map(|unit| &unit.head.name);
        quote! {
            __p::PackedTable {
                bytes: #bytes, length: #length, first_id: #first_id,
                bases: &[#(<#bases as __c::Measure>::SHAPE.unit().as_base()),*],
            }
        }
    }

    fn line(&self, unit: &Unit) -> String {
        let mut line = unit.head.name.to_string();
        if !unit.is_base() {
            let fields = self.fields(unit, &line).into_iter().flatten();
            line.extend(fields.map(|(start, rest)| format!("\t{start}{rest}")));
        }
        line + "\n"
    }

    fn fields(&self, unit: &Unit, type_name: &str) -> Vec<Option<(char, String)>> {
        let spelling = &unit.spelling;
        let own_quantity =
            self.plan.quantities.iter().find(|quantity| std::ptr::eq(unit, &self.plan.units[quantity.first_unit]));
        let mut fields = vec![
            unit.quantity.as_ref().map(|quantity| (':', quantity.last.to_string())),
            own_quantity.map(|quantity| ('Q', quantity.noun.clone())),
            Some(('"', spelling.symbol.clone())),
            (spelling.ascii != spelling.symbol).then(|| ('\'', spelling.ascii.clone())),
            (spelling.name != split_at_capitals(type_name).to_ascii_lowercase()).then(|| ('n', spelling.name.clone())),
            Some(plural(&spelling.name, &spelling.plural)),
            Some(('=', unit.definition.clone())),
            prefixes(unit),
        ];
        for (start, words) in [('a', &spelling.aliases), ('!', &spelling.not_prefixed), ('?', &spelling.if_expected)] {
            fields.extend(words.iter().map(|word| Some((start, word.clone()))));
        }
        let sized = |size: &Option<Size>| size.as_ref().map(|size| ('#', size_text(size)));
        fields.extend(match &unit.source {
            Source::First(size) | Source::Formula(size) | Source::Step(size) => [sized(size), None],
            Source::Level { reference, is_amplitude } => {
                [sized(reference), Some(('L', if *is_amplitude { "20" } else { "10" }.to_owned()))]
            }
            Source::Reading { step, zero, .. } => {
                let zero = zero.as_ref().filter(|zero| !zero.is_zero);
                [
                    Some(('R', step.to_string())),
                    zero.map(|zero| (if zero.is_negative { '-' } else { '+' }, size_text(zero))),
                ]
            }
            Source::Prefixed { .. } => [None, None],
        });
        let letters = [
            ('c', spelling.is_compound),
            ('l', spelling.is_later),
            ('r', unit.is_rare()),
            ('d', self.is_difference(unit)),
            ('p', unit.relation() == Some(Relation::Product)),
            ('m', unit.relation() == Some(Relation::Multiple)),
            ('x', matches!(unit.source, Source::Reading { factor: Some(_), .. })),
            ('a', own_quantity.is_some() && self.may_be_abridged(unit)),
            ('f', self.is_read_by_formula(unit)),
        ];
        fields.push(Some(('_', letters.into_iter().filter_map(|(letter, holds)| holds.then_some(letter)).collect())));
        fields
    }
}

fn plural(name: &str, plural: &str) -> (char, String) {
    let shared = name.bytes().zip(plural.bytes()).take_while(|(one, many)| one == many).count();
    let has_one_more = plural.as_bytes()[shared..].strip_prefix(b"s") == Some(&name.as_bytes()[shared..]);
    if has_one_more { ('s', shared.to_string()) } else { ('p', plural.to_owned()) }
}

fn prefixes(unit: &Unit) -> Option<(char, String)> {
    let start = match unit.prefixes {
        Prefixes::None => return None,
        Prefixes::Decimal => 'D',
        Prefixes::Large => 'G',
        Prefixes::All => 'A',
    };
    Some((start, unit.typed_prefixes.iter().map(|prefix| prefix.name).collect::<Vec<_>>().join(" ")))
}

fn size_text(size: &Size) -> String {
    format!("{}*{}", powers(&size.coefficient, u64::to_string), powers(&size.units, |unit| unit.last.to_string()))
}

fn powers<T>(powers: &Powers<T>, name: impl Fn(&T) -> String) -> String {
    let raised = |(item, power): &(T, i16)| if *power == 1 { name(item) } else { format!("{}^{power}", name(item)) };
    let items = powers.factors.iter().map(raised).collect::<Vec<_>>().join(" ");
    if powers.root == 1 { items } else { format!("{items}/{}", powers.root) }
}

fn compressed(text: &[u8]) -> Vec<u8> {
    const WINDOW: usize = 2048;
    const SHORTEST: usize = 3;
    const LONGEST: usize = 17;
    // For each place, the one before it that starts with the same two bytes.
    let (mut latest, mut earlier) = (vec![usize::MAX; 1 << 16], vec![usize::MAX; text.len()]);
    for place in 1..text.len() {
        let pair = usize::from(text[place - 1]) << 8 | usize::from(text[place]);
        (earlier[place - 1], latest[pair]) = (latest[pair], place - 1);
    }
    let (mut bytes, mut place) = (Vec::new(), 0);
    // Plain loops, as a macro runs unoptimised.
    while place < text.len() {
        let (mut length, mut distance, mut start) = (0, 0, earlier[place]);
        while start != usize::MAX && place - start <= WINDOW && length < LONGEST {
            let mut shared = 2;
            while shared < LONGEST && place + shared < text.len() && text[start + shared] == text[place + shared] {
                shared += 1;
            }
            if shared > length {
                (length, distance) = (shared, place - start);
            }
            start = earlier[start];
        }
        if length >= SHORTEST {
            bytes.extend(((0x8000 | (length - SHORTEST) << 11 | (distance - 1)) as u16).to_be_bytes());
            place += length;
        } else {
            bytes.extend((!text[place].is_ascii()).then_some(0xff).into_iter().chain([text[place]]));
            place += 1;
        }
    }
    bytes
}
