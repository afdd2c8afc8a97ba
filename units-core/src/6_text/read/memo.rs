//! What the reader has found before: the factor from a unit's text to a static measure.
//!
//! A file repeats a few units many times. This has no rules of its own, so it can never disagree with the reader.

use std::sync::OnceLock;

use crate::text::dynamic::DynUnit;

const SLOTS: usize = 512;
const LONGEST: usize = 31;

/// `numerator / denominator`
pub(super) type Factor = (u64, u64);

struct Entry {
    /// The address of the target's constant.
    target: usize,
    length: u8,
    text: [u8; LONGEST],
    /// `None` where the conversion is no small fraction.
    factor: Option<Factor>,
}

/// A slot is written once. A text that finds its four slots taken is read afresh each time.
static ENTRIES: [OnceLock<Entry>; SLOTS] = [const { OnceLock::new() }; SLOTS];

/// The factor that `read` gives for this text and target. `read` fails for a text that is not worth a slot.
#[inline]
pub(super) fn factor(
    text: &str,
    target: &'static DynUnit,
    read: impl FnOnce() -> Result<Option<Factor>, ()>,
) -> Option<Factor> {
    let (text, target) = (text.as_bytes(), core::ptr::from_ref(target).addr());
    if text.len() > LONGEST {
        return None;
    }
    let hash = text.iter().fold(target as u64, |hash, byte| hash.rotate_left(7) ^ u64::from(*byte));
    let first = (hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOTS.ilog2())) as usize;
    for slot in (0..4).map(|step| &ENTRIES[(first + step) % SLOTS]) {
        match slot.get() {
            Some(entry) if entry.target == target && entry.text[..entry.length.into()].iter().eq(text) => {
                return entry.factor;
            }
            Some(_) => {}
            None => return remember(slot, text, target, read().ok()?),
        }
    }
    None
}

#[cold]
fn remember(slot: &OnceLock<Entry>, text: &[u8], target: usize, factor: Option<Factor>) -> Option<Factor> {
    let mut entry = Entry { target, length: text.len() as u8, text: [0; LONGEST], factor };
    entry.text[..text.len()].copy_from_slice(text);
    // Another thread may have taken the slot, and then this text is remembered next time.
    let _ = slot.set(entry);
    factor
}
