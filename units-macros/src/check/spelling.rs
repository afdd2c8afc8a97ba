//! Symbols, aliases, names and prefixes.

use proc_macro2::Ident;
use syn::LitStr;

use super::words;
use crate::plan::{Prefix, Spelling};
use crate::report::Report;
use crate::syntax::{Options, Parsed};

const SUPERSCRIPTS: [(char, char); 11] = [
    ('0', '⁰'),
    ('1', '¹'),
    ('2', '²'),
    ('3', '³'),
    ('4', '⁴'),
    ('5', '⁵'),
    ('6', '⁶'),
    ('7', '⁷'),
    ('8', '⁸'),
    ('9', '⁹'),
    ('-', '⁻'),
];
const LONGEST: usize = 100;

impl Spelling {
    pub(super) fn new(type_name: &Ident, options: &Options, report: &mut Report) -> Self {
        if options.symbol.is_absent() {
            report.error(type_name, format!(r#"`{type_name}` needs a symbol: add `, symbol = "…"`"#));
        }
        let mut text = |literal: &LitStr| report.take(checked(literal));
        let mut option = |option: &Parsed<LitStr>| option.present().and_then(&mut text);
        let name = option(&options.name).unwrap_or_else(|| words::in_words(&type_name.to_string()));
        let plural = option(&options.plural).unwrap_or_else(|| words::plural(&name));
        let symbol = option(&options.symbol).map_or_else(|| type_name.to_string(), |symbol| pretty(&symbol));
        let mut aliases: Vec<String> = options.aliases.present().into_iter().flatten().filter_map(&mut text).collect();
        let if_expected: Vec<String> = options.if_expected.present().into_iter().flatten().filter_map(text).collect();
        let ascii = transliterated(&symbol)
            .or_else(|| aliases.iter().find(|alias| alias.chars().all(|c| c.is_ascii_alphabetic())).cloned())
            .unwrap_or_else(|| name.replace(' ', "_"));
        let leading = options.leading.present().and_then(|literal| report.take(checked_as_leading(literal)));
        // It may follow the number too, as in a header's `price [$]`.
        aliases.extend(leading.clone().filter(|leading| *leading != symbol && !aliases.contains(leading)));
        let not_prefixed: Vec<_> = options.not_prefixed.present().into_iter().flatten().map(LitStr::value).collect();
        if not_prefixed.iter().map(String::len).chain([type_name.to_string().len()]).any(|length| length > 10 * LONGEST)
            || not_prefixed.len() + if_expected.len() > 50
        {
            report.error(
                type_name,
                "a name may be 1000 bytes long, and `not_prefixed` and `if_expected` may list 50 symbols",
            );
        }
        let is_operator = |c| matches!(c, '⋅' | '/' | '^' | '√') || SUPERSCRIPTS.iter().any(|pair| pair.1 == c);
        // A level's symbol, such as dBµV/m, is no product.
        let is_compound = symbol.contains(is_operator) && options.decibels.is_absent();
        let has_default_name = options.name.is_absent() && options.plural.is_absent();
        let yields = !options.yields.is_absent();
        Self {
            name,
            plural,
            symbol,
            ascii,
            aliases,
            not_prefixed,
            if_expected,
            contested: options.contested.present().into_iter().flatten().map(LitStr::value).collect(),
            leading,
            is_compound,
            has_default_name,
            yields,
        }
    }

    pub(super) fn with_prefix(&self, prefix: &Prefix) -> Self {
        // Longer aliases are words. Text puts prefixes on them all the same, but they are not worth listing.
        let short_aliases = self.aliases.iter().filter(|alias| alias.chars().count() <= 2);
        Self {
            name: format!("{}{}", prefix.name, self.name),
            plural: format!("{}{}", prefix.name, self.plural),
            symbol: format!("{}{}", prefix.symbol, self.symbol),
            ascii: format!("{}{}", prefix.symbol.replace('µ', "u"), self.ascii),
            aliases: short_aliases.map(|alias| format!("{}{alias}", prefix.symbol)).collect(),
            not_prefixed: Vec::new(),
            if_expected: Vec::new(),
            contested: Vec::new(),
            leading: None,
            ..*self
        }
    }

    /// The spelling of a reading's difference.
    pub(super) fn of_difference(&self) -> Self {
        Self {
            name: format!("delta {}", self.name),
            plural: format!("delta {}", self.plural),
            symbol: format!("Δ{}", self.symbol),
            ascii: format!("delta_{}", self.ascii),
            aliases: Vec::new(),
            not_prefixed: Vec::new(),
            if_expected: Vec::new(),
            contested: Vec::new(),
            leading: None,
            ..*self
        }
    }
}

/// Refuses a spelling that would not read back after a number.
fn checked(literal: &LitStr) -> syn::Result<String> {
    let text = literal.value();
    let starts_like_a_number =
        text.starts_with(|c: char| c.is_numeric() || "+-−.,".contains(c)) && text != "1" && !text.starts_with("1/");
    let is_fraction = text.strip_prefix("1/").is_some_and(|rest| rest.starts_with(char::is_numeric));
    let fault = if text.is_empty() {
        "a spelling cannot be empty"
    } else if text.trim() != text || text.contains(char::is_control) {
        "a spelling cannot start or end with a space, or hold control characters"
    } else if starts_like_a_number || is_fraction {
        "a spelling cannot start with a digit, sign or decimal mark: it would run into the number"
    } else if text.len() > LONGEST {
        "a spelling may be 100 bytes long"
    } else {
        return Ok(text);
    };
    Err(syn::Error::new_spanned(literal, fault))
}

/// Refuses a symbol whose end could not be told from the number after it.
fn checked_as_leading(literal: &LitStr) -> syn::Result<String> {
    let text = checked(literal)?;
    if text.contains(|c: char| c.is_numeric() || c.is_whitespace() || "+-−.,/*^()⋅·".contains(c)) {
        let fault = r#"a symbol before a number is one word with no digit, sign or mark, as in `leading = "R$"`"#;
        return Err(syn::Error::new_spanned(literal, fault));
    }
    Ok(text)
}

/// `kg*m^2` prints as `kg⋅m²`.
fn pretty(symbol: &str) -> String {
    let mut parts = symbol.split('^');
    let mut pretty = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let sign = usize::from(part.starts_with('-'));
        let digits = part[sign..].bytes().take_while(u8::is_ascii_digit).count();
        let (power, rest) = part.split_at(if digits == 0 { 0 } else { sign + digits });
        pretty.extend(power.chars().filter_map(|c| SUPERSCRIPTS.iter().find(|pair| pair.0 == c)).map(|pair| pair.1));
        pretty.push_str(if power.is_empty() { "^" } else { "" });
        pretty.push_str(rest);
    }
    pretty.replace(['*', '·'], "⋅")
}

fn transliterated(symbol: &str) -> Option<String> {
    if let Some((before, root)) = symbol.split_once('√') {
        let (root, after) = root.split_at(root.find(['⋅', '/', ')']).unwrap_or(root.len()));
        return Some(format!("{}sqrt({}){}", transliterated(before)?, transliterated(root)?, transliterated(after)?));
    }
    let (mut ascii, mut in_power) = (String::new(), false);
    for character in symbol.chars() {
        let digit = SUPERSCRIPTS.iter().find(|pair| pair.1 == character).map(|pair| pair.0);
        if digit.is_some() && !in_power {
            ascii.push('^');
        }
        in_power = digit.is_some();
        match digit.unwrap_or(character) {
            '⋅' => ascii.push('*'),
            '\u{b5}' | '\u{3bc}' => ascii.push('u'),
            '\u{3a9}' | '\u{2126}' => ascii.push_str("ohm"),
            '°' => ascii.push_str("deg"),
            'Δ' => ascii.push_str("delta_"),
            other => ascii.push(other.is_ascii().then_some(other)?),
        }
    }
    Some(ascii)
}

#[cfg(test)]
mod tests {
    use super::{pretty, transliterated};

    #[test]
    fn symbols_have_a_pretty_and_an_ascii_form() {
        for (ascii, printed) in
            [("kg*m^2", "kg⋅m²"), ("m^-1", "m⁻¹"), ("W/(m^2*K)", "W/(m²⋅K)"), ("m^(1/2)", "m^(1/2)"), ("m^12", "m¹²")]
        {
            assert_eq!(pretty(ascii), printed);
            assert_eq!(transliterated(printed).as_deref(), Some(ascii));
        }
        assert_eq!(transliterated("µΩ/°C").as_deref(), Some("uohm/degC"));
        assert_eq!(transliterated("µV/√Hz").as_deref(), Some("uV/sqrt(Hz)"));
        assert_eq!(transliterated("¢"), None);
    }
}
