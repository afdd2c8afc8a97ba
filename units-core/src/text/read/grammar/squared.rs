//! The characters of East Asian text that hold a whole unit, such as ㎡ (Unicode's block CJK Compatibility).

/// Each with its word and that word's power.
#[rustfmt::skip]
const POWERS: &[(char, &str, i8)] = &[
    ('㍱', "hPa", 1), ('㍳', "au", 1), ('㍴', "bar", 1), ('㍶', "pc", 1), ('㍷', "dm", 1), ('㍸', "dm", 2),
    ('㍹', "dm", 3), ('㎀', "pA", 1), ('㎁', "nA", 1), ('㎂', "µA", 1), ('㎃', "mA", 1), ('㎄', "kA", 1),
    ('㎅', "kB", 1), ('㎆', "MB", 1), ('㎇', "GB", 1), ('㎈', "cal", 1), ('㎉', "kcal", 1), ('㎊', "pF", 1),
    ('㎋', "nF", 1), ('㎌', "µF", 1), ('㎍', "µg", 1), ('㎎', "mg", 1), ('㎏', "kg", 1), ('㎐', "Hz", 1),
    ('㎑', "kHz", 1), ('㎒', "MHz", 1), ('㎓', "GHz", 1), ('㎔', "THz", 1), ('㎕', "µl", 1), ('㎖', "ml", 1),
    ('㎗', "dl", 1), ('㎘', "kl", 1), ('㎙', "fm", 1), ('㎚', "nm", 1), ('㎛', "µm", 1), ('㎜', "mm", 1),
    ('㎝', "cm", 1), ('㎞', "km", 1), ('㎟', "mm", 2), ('㎠', "cm", 2), ('㎡', "m", 2), ('㎢', "km", 2),
    ('㎣', "mm", 3), ('㎤', "cm", 3), ('㎥', "m", 3), ('㎦', "km", 3), ('㎩', "Pa", 1), ('㎪', "kPa", 1),
    ('㎫', "MPa", 1), ('㎬', "GPa", 1), ('㎭', "rad", 1), ('㎰', "ps", 1), ('㎱', "ns", 1), ('㎲', "µs", 1),
    ('㎳', "ms", 1), ('㎴', "pV", 1), ('㎵', "nV", 1), ('㎶', "µV", 1), ('㎷', "mV", 1), ('㎸', "kV", 1),
    ('㎹', "MV", 1), ('㎺', "pW", 1), ('㎻', "nW", 1), ('㎼', "µW", 1), ('㎽', "mW", 1), ('㎾', "kW", 1),
    ('㎿', "MW", 1), ('㏀', "kΩ", 1), ('㏁', "MΩ", 1), ('㏃', "Bq", 1), ('㏄', "cc", 1), ('㏅', "cd", 1),
    ('㏈', "dB", 1), ('㏉', "Gy", 1), ('㏊', "ha", 1), ('㏌', "in", 1), ('㏏', "kt", 1), ('㏐', "lm", 1),
    ('㏓', "lx", 1), ('㏕', "mil", 1), ('㏖', "mol", 1), ('㏙', "ppm", 1), ('㏛', "sr", 1), ('㏜', "Sv", 1),
    ('㏝', "Wb", 1), ('㏿', "gal", 1),
];

/// Each with the word above the line, the word below it, and the latter's power.
#[rustfmt::skip]
const QUOTIENTS: &[(char, &str, &str, i8)] = &[
    ('㎧', "m", "s", -1), ('㎨', "m", "s", -2), ('㎮', "rad", "s", -1), ('㎯', "rad", "s", -2),
    ('㏆', "C", "kg", -1), ('㏞', "V", "m", -1), ('㏟', "A", "m", -1),
];

pub(crate) fn is_squared(character: char) -> bool {
    ('\u{3371}'..='\u{33ff}').contains(&character) && words(character).next().is_some()
}

/// The words that the character stands for, with their powers.
pub(crate) fn words(character: char) -> impl Iterator<Item = (&'static str, i8)> {
    let powers = POWERS.iter().filter(move |row| row.0 == character).map(|row| (row.1, row.2));
    powers.chain(QUOTIENTS.iter().filter(move |row| row.0 == character).flat_map(|row| [(row.1, 1), (row.2, row.3)]))
}
