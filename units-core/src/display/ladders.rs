//! All the ladders of one reader, with their marks.

use alloc::vec::Vec;

use super::error::{Fault, LadderError};
use super::ladder::Ladder;
use super::marks::{Marks, ThousandsMark};
use super::plans::Plans;
use super::rung::{self, Rung};
use crate::text::dynamic::DynUnit;
use crate::text::read::{DecimalMark, Registry};

/// The inside of `units_si::display::Preferences`, which documents it. That crate has the units for its ladders.
#[derive(Clone, Debug, Default)]
pub struct Ladders {
    /// A later one comes before an earlier one.
    pub(crate) ladders: Vec<Ladder>,
    pub(crate) marks: Marks,
    pub(super) plans: Plans,
}

#[doc(hidden)]
impl Ladders {
    pub fn add_text(&mut self, rungs: &mut dyn Iterator<Item = &str>, registry: &Registry) -> Result<(), LadderError> {
        let mut ladder = Ladder::default();
        for text in rungs {
            let rung = Rung::read(text, ladder.unit(), registry);
            rung.and_then(|rung| ladder.push(rung)).map_err(|fault| LadderError::new(text, fault))?;
        }
        self.add(ladder)
    }

    /// Each rung is one unit, or mixed units.
    pub fn add_units(&mut self, rungs: &[&[DynUnit]]) -> Result<(), LadderError> {
        let mut ladder = Ladder::default();
        for units in rungs {
            let error = |fault| LadderError::new(&rung::text_of(*units), fault);
            Rung::new(None, units.to_vec()).and_then(|rung| ladder.push(rung)).map_err(error)?;
        }
        self.add(ladder)
    }

    fn add(&mut self, ladder: Ladder) -> Result<(), LadderError> {
        let unit = ladder.unit().ok_or_else(|| LadderError::new("", Fault::NoRung))?;
        self.ladders.retain(|earlier| !earlier.is_replaced_by(unit));
        self.ladders.push(ladder);
        self.plans = Plans::default();
        Ok(())
    }

    pub fn extend(&mut self, other: Self) {
        self.ladders.extend(other.ladders);
        self.plans = Plans::default();
        self.marks.decimal = other.marks.decimal.or(self.marks.decimal);
        self.marks.thousands = other.marks.thousands.or(self.marks.thousands);
    }

    pub fn set_decimal_mark(&mut self, mark: DecimalMark) {
        self.marks.decimal = Some(mark);
    }

    pub fn set_thousands_mark(&mut self, mark: ThousandsMark) {
        self.marks.thousands = Some(mark);
    }
}
