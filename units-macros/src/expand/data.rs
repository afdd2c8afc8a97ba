//! The constants that describe a unit.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Writer, refusal, scale};
use crate::plan::{Powers, Prefix, Prefixes, Relation, Size, Source, Spelling, Unit};
use crate::syntax::Path;

impl Writer<'_> {
    /// Its `UnitInfo`, from the types of its kind and its origin.
    pub(super) fn info(&self, unit: &Unit, kind: &TokenStream, origin: &TokenStream) -> TokenStream {
        self.info_with(
            unit,
            &quote!(<#kind as __p::NamedKind>::QUANTITY),
            &quote!(<#origin as __p::LinearOrigin>::ORIGIN),
        )
    }

    pub(super) fn info_with(&self, unit: &Unit, quantity: &TokenStream, origin: &TokenStream) -> TokenStream {
        let (info, symbol) = (self.plain_info(unit, quantity, origin), &unit.spelling.symbol);
        if !cfg!(feature = "defmt") {
            return info;
        }
        // A build script and a program share this crate, but not the features of `units-core`.
        quote!(__p::__if_interned!(#info.interned_by(|| { use __p::defmt; defmt::intern!(#symbol) }), #info))
    }

    fn plain_info(&self, unit: &Unit, quantity: &TokenStream, origin: &TokenStream) -> TokenStream {
        let (id, spelling) = (self.ids.id(&unit.head.name), self.spelling(unit));
        let sized = |size: &Option<Size>| {
            let size = exact_size(size.as_ref().unwrap_or(&Size::default()));
            quote!(__p::UnitInfo::new(#id, #spelling, #quantity, &#size, #origin))
        };
        match &unit.source {
            Source::First(size) | Source::Formula(size) | Source::Step(size) => {
                let (info, source, prefixes) =
                    (sized(size), size.as_ref().and_then(|size| source(unit, size)), prefixes(unit));
                quote!(#info #source #prefixes)
            }
            Source::Level { reference, is_amplitude } => {
                let (info, decibel, per_decade) =
                    (sized(reference), &self.call.decibel, if *is_amplitude { 20_u8 } else { 10 });
                quote!(#info.level(<#decibel as __c::Measure>::SHAPE, #per_decade))
            }
            Source::Prefixed { stem, prefix, is_shadowed } => {
                let prefix = prefix_value(prefix);
                quote!(__p::UnitInfo::prefixed(#spelling, <#stem as __c::Measure>::SHAPE.unit(), #prefix, #is_shadowed))
            }
            Source::Reading { step, zero } => {
                let zero = zero.as_ref().filter(|zero| !zero.is_zero).map_or(quote!(__p::None), |zero| {
                    let zero = offset(zero);
                    quote!(__p::Some(#zero))
                });
                let step = quote!(<#step as __c::Measure>::SHAPE);
                quote! {
                    __p::UnitInfo::reading(
                        #id, #spelling, &__p::UnitInfo::size(&__p::Scale::ONE, #step),
                        &__p::ReadingInfo { zero: #zero, step: #step.unit() },
                    )
                }
            }
        }
    }

    /// The constant that checks its formula against the units that it names.
    pub(super) fn formula_check(&self, unit: &Unit) -> Option<TokenStream> {
        // The workspace's tests check the catalogues, so that their users need not wait for that.
        if self.call.is_catalogue && !cfg!(feature = "check-catalogues") {
            return None;
        }
        let (size, part) = match &unit.source {
            Source::First(size) | Source::Formula(size) | Source::Step(size) => (size, "formula"),
            Source::Level { reference, .. } => (reference, "reference"),
            Source::Reading { zero, .. } => (zero, "zero"),
            Source::Prefixed { .. } => return None,
        };
        let size =
            size.as_ref().filter(|size| unit.quantity.is_some() && !(size.is_zero && size.units.factors.is_empty()))?;
        let (name, is_first) = (&unit.head.name, matches!(unit.source, Source::First(_)));
        let (coefficient, units) = (scale(&size.coefficient), shape(&size.units));
        let fault = quote!(__p::fault_in_formula(<#name as __c::Measure>::SHAPE.unit(), #is_first, #part, #coefficient, #units));
        Some(refusal(&size.tokens, &fault))
    }

    fn spelling(&self, unit: &Unit) -> TokenStream {
        let Spelling { name, plural, symbol, ascii, aliases, not_prefixed, is_compound, .. } = &unit.spelling;
        let leading = Vec::from_iter(unit.spelling.leading.clone());
        let marked =
            [('!', not_prefixed), ('?', &unit.spelling.if_expected), ('~', &unit.spelling.contested), ('<', &leading)];
        let marked: Vec<_> =
            marked.iter().flat_map(|(mark, list)| list.iter().map(move |word| format!("{mark}{word}"))).collect();
        let type_name = unit.head.name.to_string();
        let mut words = format!("{symbol}{type_name}");
        let name_start = words.len();
        let mut add = |part: &str| {
            words.push_str(part);
            words.len()
        };
        let name_end = add(name);
        let (plural_start, plural_end) = match plural.strip_prefix(name) {
            Some(ending) => (name_start, add(ending)),
            None => (name_end, add(plural)),
        };
        let rest = [add(if ascii == symbol { "" } else { ascii }), add(&marked.join("\n"))];
        add(&unit.definition);
        let cuts =
            [symbol.len(), name_start, name_end, plural_start, plural_end, rest[0], rest[1]].map(|cut| cut as u16);
        let all = [name, plural, symbol, ascii, &type_name].into_iter().chain(aliases).chain(not_prefixed);
        // The reader folds other characters into letters, by rules that are its own.
        let initials =
            all.chain(&unit.spelling.if_expected).fold(0_u32, |bits, spelling| match spelling.bytes().next() {
                Some(letter) if letter.is_ascii_alphabetic() => bits | 1 << (letter.to_ascii_lowercase() - b'a'),
                _ => u32::MAX,
            });
        let owner = match (self.call.is_catalogue, unit.is_rare()) {
            (false, _) => quote!(User),
            (true, false) if unit.spelling.yields => quote!(YieldingInCatalogue),
            (true, false) => quote!(Catalogue),
            (true, true) => quote!(RareInCatalogue),
        };
        quote! {
            __p::Spelling {
                aliases: &[#(#aliases),*], words: #words, cuts: [#(#cuts),*],
                is_compound: #is_compound, owner: __p::Owner::#owner, initials: #initials,
            }
        }
    }
}

pub(super) fn offset(size: &Size) -> TokenStream {
    let (negative, size) = (size.is_negative, exact_size(size));
    quote!(__p::Offset { negative: #negative, size: #size })
}

fn exact_size(size: &Size) -> TokenStream {
    let (coefficient, units) = (scale(&size.coefficient), shape(&size.units));
    quote!(__p::UnitInfo::size(&#coefficient, #units))
}

/// The call that records how a unit comes from others, where text has a use for that.
fn source(unit: &Unit, size: &Size) -> Option<TokenStream> {
    let (coefficient, units) = (scale(&size.coefficient), shape(&size.units));
    Some(match unit.relation()? {
        Relation::Product => quote!(.product_of(#units)),
        Relation::Multiple => quote!(.multiple_of(&#coefficient, #units)),
    })
}

fn prefixes(unit: &Unit) -> Option<TokenStream> {
    let allowed = match unit.prefixes {
        Prefixes::None => return None,
        Prefixes::Decimal => quote!(Decimal),
        Prefixes::Large => quote!(Large),
        Prefixes::All => quote!(All),
    };
    let typed = unit.typed_prefixes.iter().map(prefix_value);
    Some(quote!(.with_prefixes(__p::Prefixes::#allowed, &[#(#typed),*])))
}

fn prefix_value(prefix: &Prefix) -> TokenStream {
    let (power, sort) = (prefix.power, if prefix.is_binary { quote!(binary) } else { quote!(decimal) });
    quote!(__p::Prefix::#sort(#power))
}

/// The `Shape` of a product of units.
pub(super) fn shape(units: &Powers<Path>) -> TokenStream {
    let of = |unit: &Path| quote!(<#unit as __p::InFormula>::SHAPE);
    let product = match &units.factors[..] {
        [(unit, 1)] => of(unit),
        factors => {
            let factors = factors.iter().map(|(unit, power)| {
                let (shape, power) = (of(unit), i32::from(*power));
                quote!((#shape, #power))
            });
            quote!(&__p::Shape::Product(&[#(#factors),*]))
        }
    };
    let root = u32::from(units.root);
    if root == 1 { product } else { quote!(&__p::Shape::Root(#product, #root)) }
}
