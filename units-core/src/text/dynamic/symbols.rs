//! The factor that a formula lacks, in the SI's symbols. It makes the choice that `wording/glossary.rs` makes for
//! compile errors.

use core::fmt::{self, Write};

use crate::data::{Exponents, SIXTHS, from_sixths};
use crate::text::buffer::{Excerpt, displayed};

/// In the order of their slots.
const BASES: [&str; 4] = ["kg", "m", "s", "A"];
const TEMPERATURE: u64 = 4;

/// Of two that tie, the first is taken.
const SYMBOLS: [(&str, [i32; 4]); 11] = [
    ("N", [1, 1, -2, 0]),
    ("J", [1, 2, -2, 0]),
    ("W", [1, 2, -3, 0]),
    ("Pa", [1, -1, -2, 0]),
    ("C", [0, 0, 1, 1]),
    ("V", [1, 2, -3, -1]),
    ("ohm", [1, 2, -3, -2]),
    ("F", [-1, -2, 4, 2]),
    ("H", [1, 2, -2, -2]),
    ("T", [1, 0, -2, -1]),
    ("Wb", [1, 2, -2, -1]),
];

/// A symbol and the four bases, each with its power in sixths.
type Notation = [(&'static str, i32); 5];

fn notation(symbol: (&'static str, i32), powers: [i32; 4]) -> Notation {
    core::array::from_fn(|index| if index == 0 { symbol } else { (BASES[index - 1], powers[index - 1]) })
}

fn length(notation: &Notation) -> (usize, u32) {
    let powers = || notation.iter().map(|part| part.1.unsigned_abs()).filter(|power| *power != 0);
    (powers().count(), powers().sum())
}

fn shortest(powers: [i32; 4], has_temperature: bool) -> Notation {
    let is_kinematic = powers[0] == 0 && powers[3] == 0 && !has_temperature;
    let with_symbols = SYMBOLS.iter().filter(|_| !is_kinematic).flat_map(|(symbol, bases)| {
        [SIXTHS, -SIXTHS]
            .map(|side| notation((symbol, side), core::array::from_fn(|slot| powers[slot] - side * bases[slot])))
    });
    let is_shorter = |other: &Notation, best: &Notation| length(other).0 <= 2 && length(other) < length(best);
    with_symbols.fold(notation(("", 0), powers), |best, other| if is_shorter(&other, &best) { other } else { best })
}

/// Whether it is plainer to divide than to multiply by `lacking`, and by what.
pub(super) fn advice(lacking: &Exponents) -> (bool, Excerpt) {
    let bases = || (0..).map_while(|index| lacking.get(index));
    let power_of = |id: u64| bases().find(|(base, _)| base.id == id).map_or(0, |(_, power)| power);
    let [symbol, mass, length, time, current] = shortest([0, 1, 2, 3].map(power_of), power_of(TEMPERATURE) != 0);
    let others =
        || bases().filter(|(base, _)| base.id >= TEMPERATURE).map(|(base, power)| (base.first_unit.symbol(), power));
    let leading = [symbol, mass].into_iter().chain(others()).chain([current, length, time]).find(|part| part.1 != 0);
    let sign = leading.map_or(1, |part| part.1.signum());
    let side = |side: i32| {
        let parts = [symbol, mass, length, time, current].into_iter().chain(others());
        parts.map(move |(word, power)| (word, power * sign * side)).filter(|part| part.1 > 0)
    };
    let text = displayed(|f| {
        write_product(f, side(1))?;
        match side(-1).count() {
            0 => Ok(()),
            1 => write!(f, "/{}", displayed(|f| write_product(f, side(-1)))),
            _ => write!(f, "/({})", displayed(|f| write_product(f, side(-1)))),
        }
    });
    (sign < 0, Excerpt::of(&text))
}

fn write_product(f: &mut fmt::Formatter<'_>, parts: impl Iterator<Item = (&'static str, i32)>) -> fmt::Result {
    for (index, (word, sixths)) in parts.enumerate() {
        write!(f, "{}{word}", if index == 0 { "" } else { "⋅" })?;
        match from_sixths(sixths) {
            (1, 1) => {}
            (power @ (2 | 3), 1) => f.write_char(crate::text::characters::SUPERSCRIPTS[power as usize])?,
            (power, 1) => write!(f, "^{power}")?,
            (power, root) => write!(f, "^({power}/{root})")?,
        }
    }
    Ok(())
}
