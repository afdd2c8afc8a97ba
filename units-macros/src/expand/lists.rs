//! The lists of a call's units: what it registers, and the constants that it asks for.

use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use crate::plan::{Source, Unit};
use crate::syntax::Head;

impl Writer<'_> {
    /// Whether the reader needs the unit itself. It derives the others from their stem or their formula.
    pub(super) fn is_registered(&self, unit: &Unit) -> bool {
        !matches!(unit.source, Source::Prefixed { .. }) && !self.is_read_by_formula(unit)
    }

    /// Only in a catalogue, whose tests check that the reader does make the same unit.
    fn is_read_by_formula(&self, unit: &Unit) -> bool {
        let has_no_other_spelling =
            unit.spelling.aliases.is_empty() && unit.spelling.if_expected.is_empty() && unit.spelling.has_default_name;
        // In words, "reciprocal" reaches only as far as the next one.
        let is_unclear = unit.spelling.name.starts_with("reciprocal") && unit.spelling.name.split(' ').count() > 2;
        self.call.is_catalogue
            && !is_unclear
            && unit.is_compact
            && has_no_other_spelling
            && unit.is_spelled_as_its_formula()
    }

    /// The `UnitInfo` of each unit that passes the test. `number` is the arguments of their types.
    fn infos(&self, number: &TokenStream, test: impl Fn(&Unit) -> bool) -> TokenStream {
        let infos = self.plan.units.iter().filter(|unit| test(unit)).map(|unit| {
            let (conditions, name) = (unit.head.cfg_attributes(), &unit.head.name);
            quote!(#conditions <#name #number as __c::Measure>::SHAPE.unit())
        });
        quote!(&[#(#infos),*])
    }

    pub(super) fn lists(&self) -> TokenStream {
        let (core, allowed) = (self.core, &self.allowed);
        let registered = self.infos(&quote!(), |unit| self.is_registered(unit));
        if self.call.is_catalogue {
            let (whole, (lines, ids)) = (self.infos(&quote!(<Num>), |_| true), self.lines());
            let scope = quote!(use #core::{self as __c, __private as __p};);
            return quote! {
                pub(crate) const __SLIM: #core::UnitSet = {
                    #scope
                    __c::UnitSet::slim(#registered, __p::ByFormula { lines: #lines, ids: &[#(#ids),*] })
                };
                pub(crate) const __WHOLE: #core::UnitSet = {
                    #scope
                    // Only `Registry::units` has a use for those that the reader derives, and it needs an allocator.
                    __p::__if_alloc!({
                        fn whole<Num: __c::Number>() -> &'static [&'static __p::UnitInfo] { const { #whole } }
                        __c::UnitSet::deferred(whole::<f64>)
                    }, __SLIM)
                };
            };
        }
        let all = self.infos(&quote!(), |_| true);
        let set = quote!({ use #core as __c; __c::UnitSet::declared(#all) });
        let slim = quote!({ use #core as __c; __c::UnitSet::stems(#registered) });
        let constants = self.plan.lists.iter().map(|head| {
            let Head { attributes, visibility, name } = head;
            let attributes = attributes.iter().map(|attribute| &attribute.tokens);
            let used = self.private_scope(head, quote!(let _ = #name;));
            quote!(#(#attributes)* #allowed #visibility const #name: #core::UnitSet = #set; #used)
        });
        let registration = self.plan.units.first().map(|first| {
            let name = format!("{:x}", self.ids.id(&first.head.name));
            quote!(#allowed const _: () = { #core::__register!(#slim, #name); };)
        });
        quote!(#(#constants)* #registration)
    }

    /// What `Registry::units` needs to make the unregistered units again: a line for each, and its id and its quantity's.
    /// `units-core` describes the fields where it reads them.
    fn lines(&self) -> (String, Vec<TokenStream>) {
        let mut last_quantity = String::new();
        let line = |unit: &Unit| {
            let (name, spelling) = (&unit.head.name, &unit.spelling);
            let type_name = name.to_string();
            let mut words = spelling.name.split(' ').zip(spelling.plural.split(' ')).enumerate();
            let plural = words.find(|(_, (one, many))| one != many).map(|(index, (one, many))| {
                format!("{index}{}", if many.strip_suffix('s') == Some(one) { "" } else { many })
            });
            let ascii = if spelling.ascii == spelling.symbol { "" } else { &spelling.ascii };
            let definition = abbreviated(&unit.definition, &type_name);
            let quantity = unit.quantity.as_ref().map(|path| path.last.to_string()).unwrap_or_default();
            let is_repeated = std::mem::replace(&mut last_quantity, quantity.clone()) == quantity;
            let quantity = if is_repeated { "" } else { &quantity };
            let fields = [&type_name, &plural.unwrap_or_default(), &spelling.symbol, ascii, &definition, quantity];
            let id = self.ids.id(name);
            (fields.join("\t") + "\n", quote!((#id, <<#name as __c::Measure>::Kind as __p::NamedKind>::QUANTITY.id())))
        };
        self.plan.units.iter().filter(|unit| self.is_read_by_formula(unit)).map(line).unzip()
    }
}

/// The definition, with the character of code `n` for word `n` of the type's name. The codes stop short of the tab.
fn abbreviated(definition: &str, type_name: &str) -> String {
    let spaced = split_at_capitals(type_name);
    let words = spaced.split_whitespace().zip('\0'..'\t');
    words.fold(definition.to_owned(), |text, (word, code)| text.replace(word, code.encode_utf8(&mut [0])))
}

/// `Meter Per Second`, as `units-core` cuts a type's name when it makes the unit again.
fn split_at_capitals(type_name: &str) -> String {
    let spaced = |letter: char| [letter.is_uppercase().then_some(' '), Some(letter)];
    type_name.chars().flat_map(spaced).flatten().skip(1).collect()
}
