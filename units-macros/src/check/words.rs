//! English for a type's name: in words, in the plural, and with an article.

/// `MeterPerSecond` is "meter per second", and `USDollar` "us dollar".
pub(super) fn in_words(type_name: &str) -> String {
    let characters: Vec<char> = type_name.trim_start_matches("r#").chars().collect();
    let mut words = String::new();
    for (index, character) in characters.iter().enumerate() {
        let follows_small = index > 0 && !characters[index - 1].is_uppercase();
        let precedes_small = index > 0 && characters.get(index + 1).is_some_and(|next| next.is_lowercase());
        if *character == '_' || (character.is_uppercase() && (follows_small || precedes_small)) {
            words.push(' ');
        }
        words.extend(character.to_lowercase().filter(|character| *character != '_'));
    }
    words.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The last noun before "per" or "of" takes the plural: "pounds force per inch", "degrees Celsius".
pub(super) fn plural(name: &str) -> String {
    let mut words: Vec<String> = name.split(' ').map(String::from).collect();
    let end =
        words.iter().skip(1).position(|word| word == "per" || word == "of").map_or(words.len(), |index| index + 1);
    let degree = words[..end].iter().position(|word| word == "degree");
    let last_noun = words[..end].iter().rposition(|word| !["force", "squared", "cubed"].contains(&word.as_str()));
    let head = &mut words[degree.or(last_noun).unwrap_or(0)];
    let ends_with = |endings: &[&str]| endings.iter().any(|ending| head.ends_with(ending));
    *head = if let Some(stem) = head.strip_suffix("foot") {
        format!("{stem}feet")
    } else if ends_with(&["lux", "tex", "hertz", "gauss", "percent", "permille"]) {
        head.clone()
    } else if ends_with(&["ch", "sh", "ss", "x", "z"]) {
        format!("{head}es")
    } else if ends_with(&["s"]) {
        head.clone()
    } else if ends_with(&["y"]) && !ends_with(&["ay", "ey", "oy", "uy"]) {
        format!("{}ies", &head[..head.len() - 1])
    } else {
        format!("{head}s")
    };
    words.join(" ")
}

/// "a length", "an area", "money".
pub(super) fn with_article(noun: &str) -> String {
    let starts_with = |starts: &[&str]| starts.iter().any(|start| noun.starts_with(start));
    let is_uncountable = ["money", "cash", "information", "data", "memory", "storage", "traffic", "work", "heat"]
        .contains(&noun.rsplit(' ').next().unwrap_or(noun));
    let sounds_like_a_vowel =
        starts_with(&["a", "e", "i", "o", "u", "hour"]) && !starts_with(&["uni", "us", "ut", "eu", "one"]);
    match (is_uncountable, sounds_like_a_vowel) {
        (true, _) => noun.to_owned(),
        (false, true) => format!("an {noun}"),
        (false, false) => format!("a {noun}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splits_type_names() {
        assert_eq!(in_words("MeterPerSecondSquared"), "meter per second squared");
        assert_eq!(in_words("USDollar"), "us dollar");
        assert_eq!(in_words("Réaumur"), "réaumur");
        assert_eq!(in_words("rack_unit"), "rack unit");
    }

    #[test]
    fn puts_the_plural_on_the_head_noun() {
        for (one, many) in [
            ("pound force per square inch", "pounds force per square inch"),
            ("pound force foot", "pound force feet"),
            ("inch of mercury", "inches of mercury"),
            ("degree Celsius", "degrees Celsius"),
            ("henry", "henries"),
            ("gray", "grays"),
            ("siemens per meter", "siemens per meter"),
            ("box", "boxes"),
            ("lux", "lux"),
        ] {
            assert_eq!(plural(one), many);
        }
    }

    #[test]
    fn picks_the_article_by_sound() {
        let nouns = ["area", "length", "unit price", "hourly rate", "money"].map(with_article);
        assert_eq!(nouns, ["an area", "a length", "a unit price", "an hourly rate", "money"]);
    }
}
