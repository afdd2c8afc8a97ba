//! The characters of East Asian text that hold a whole unit, such as ㎡ (Unicode's block CJK Compatibility).

/// Each before its word, or its quotient of two. A last digit is a power.
const FORMULAS: &str = "\
    ㍱hPa ㍳au ㍴bar ㍶pc ㍷dm ㍸dm2 ㍹dm3 ㎀pA ㎁nA ㎂µA ㎃mA ㎄kA ㎅kB ㎆MB ㎇GB ㎈cal ㎉kcal ㎊pF ㎋nF ㎌µF ㎍µg ㎎mg \
    ㎏kg ㎐Hz ㎑kHz ㎒MHz ㎓GHz ㎔THz ㎕µl ㎖ml ㎗dl ㎘kl ㎙fm ㎚nm ㎛µm ㎜mm ㎝cm ㎞km ㎟mm2 ㎠cm2 ㎡m2 ㎢km2 ㎣mm3 \
    ㎤cm3 ㎥m3 ㎦km3 ㎧m/s ㎨m/s2 ㎩Pa ㎪kPa ㎫MPa ㎬GPa ㎭rad ㎮rad/s ㎯rad/s2 ㎰ps ㎱ns ㎲µs ㎳ms ㎴pV ㎵nV ㎶µV ㎷mV \
    ㎸kV ㎹MV ㎺pW ㎻nW ㎼µW ㎽mW ㎾kW ㎿MW ㏀kΩ ㏁MΩ ㏃Bq ㏄cc ㏅cd ㏆C/kg ㏈dB ㏉Gy ㏊ha ㏌in ㏏kt ㏐lm ㏓lx ㏕mil ㏖mol \
    ㏙ppm ㏛sr ㏜Sv ㏝Wb ㏞V/m ㏟A/m ㏿gal";

pub(crate) fn is_squared(character: char) -> bool {
    ('\u{3371}'..='\u{33ff}').contains(&character) && words(character).next().is_some()
}

/// The words that the character stands for, with their powers.
pub(crate) fn words(character: char) -> impl Iterator<Item = (&'static str, i8)> {
    let formula = FORMULAS.split(' ').find_map(|entry| entry.strip_prefix(character)).unwrap_or_default();
    formula.split('/').zip([1, -1]).filter(|(word, _)| !word.is_empty()).map(|(word, sign)| match word.as_bytes() {
        [.., power @ b'2'..=b'3'] => (&word[..word.len() - 1], sign * (power - b'0') as i8),
        _ => (word, sign),
    })
}
