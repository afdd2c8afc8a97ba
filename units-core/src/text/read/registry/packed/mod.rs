//! A catalogue as a 64-bit program with `std` registers it: compressed text, unpacked when text is first read.
//!
//! The linker keeps all that a registration points to, and each pointer costs such a program 32 bytes. Smaller targets
//! register the data itself, as they have no memory to unpack it into.

mod compression;
mod line;
mod names;

use std::sync::OnceLock;

use self::line::Line;
use self::names::Names;
use super::unit_set::{UnitSet, Unlisted};
use crate::data::{UnitInfo, leaked_slice};

/// One call of a macro.
#[doc(hidden)]
pub struct PackedTable {
    /// The compressed text, which has a [`Line`] for each unit that is not a prefixed one.
    pub bytes: &'static [u8],
    /// The length of that text.
    pub length: usize,
    /// The id of the first line's unit. Those of the others count up from it.
    pub first_id: u64,
    /// The first unit of each base that it declares. These point at themselves, so they stay data.
    pub bases: &'static [&'static UnitInfo],
}

#[doc(hidden)]
pub struct PackedCatalogue {
    tables: &'static [PackedTable],
    /// The catalogues whose units its formulas name.
    rests_on: &'static [&'static UnitSet],
    unpacked: OnceLock<Unpacked>,
}

#[derive(Clone, Copy)]
pub(super) struct Unpacked {
    pub(super) stems: &'static [&'static UnitInfo],
    /// Those that the reader derives from their formula.
    pub(super) by_formula: &'static [&'static UnitInfo],
}

impl PackedCatalogue {
    pub const fn new(tables: &'static [PackedTable], rests_on: &'static [&'static UnitSet]) -> Self {
        Self { tables, rests_on, unpacked: OnceLock::new() }
    }

    pub(super) fn unpacked(&self) -> Unpacked {
        *self.unpacked.get_or_init(|| self.unpack())
    }

    #[cold]
    fn unpack(&self) -> Unpacked {
        let texts = leaked_slice(self.tables.iter().map(|_| ""));
        for (text, table) in texts.iter_mut().zip(self.tables) {
            *text = compression::expanded(table.bytes, table.length);
        }
        let lines = texts.iter().zip(self.tables).flat_map(|(text, table)| text.lines().zip(table.first_id..));
        let lines = leaked_slice(lines.map(|(text, id)| (text, id, None)));

        let mut count = lines.len();
        self.each_given_unit(&mut |_| count += 1);
        let mut names = Names::new(count);
        self.each_given_unit(&mut |unit| names.add(unit));
        // A formula may name a later line, so each round makes the units whose parts are there.
        let mut has_grown = true;
        while core::mem::take(&mut has_grown) {
            for (text, id, made) in lines.iter_mut().filter(|(.., made)| made.is_none()) {
                let line = Line::new(text, *id);
                *made =
                    line.unit(&names).inspect(|unit| names.add(unit)).map(|unit| (unit, line.is_left_to_its_formula()));
                has_grown |= made.is_some();
            }
        }

        let made = lines.iter().filter_map(|(.., made)| *made);
        let [stems, by_formula] = [false, true]
            .map(|is_left| &*leaked_slice(made.clone().filter(|made| made.1 == is_left).map(|made| made.0)));
        Unpacked { stems, by_formula }
    }

    /// Visits the units that need no line: its bases, and those of the catalogues that it rests on.
    fn each_given_unit(&self, visit: &mut dyn FnMut(&'static UnitInfo)) {
        self.tables.iter().flat_map(|table| table.bases).for_each(|base| visit(base));
        for set in self.rests_on {
            set.each_part(&mut |stems, unlisted| {
                let by_formula = if let Unlisted::Unpacked(units) = unlisted { units } else { &[] };
                stems.iter().chain(by_formula).for_each(|unit| visit(unit));
            });
        }
    }
}
