//! What the reader has found before, for the text of a unit.
//!
//! A file repeats a few units many times. This has no rules of its own, so it can never disagree with the reader.

use std::sync::OnceLock;

use super::registered;
use crate::text::dynamic::DynUnit;

const LONGEST: usize = 31;

/// `numerator / denominator`
pub(crate) type Factor = (u64, u64);

/// The factor to a static measure, by the address of that measure's constant. `None` where it is no small fraction.
pub(crate) static FACTORS: Memo<Option<Factor>, 512> = Memo::new();
/// The unit with nothing expected.
pub(crate) static UNITS: Memo<DynUnit, 128> = Memo::new();

/// The target, and the version of the registered units that the text was read with.
type Context = (usize, usize);

struct Entry<T> {
    context: Context,
    length: u8,
    text: [u8; LONGEST],
    found: T,
}

/// A slot is written once. A text that finds its four slots taken is read afresh each time.
pub(crate) struct Memo<T, const SLOTS: usize>([OnceLock<Entry<T>>; SLOTS]);

impl<T, const SLOTS: usize> Memo<T, SLOTS> {
    const fn new() -> Self {
        Self([const { OnceLock::new() }; SLOTS])
    }

    /// What `read` gives for this text and target. It gives `None` for a text that is not worth a slot.
    #[inline]
    pub(crate) fn get(&self, text: &str, target: usize, read: impl FnOnce() -> Option<T>) -> Option<&T> {
        let text = text.as_bytes();
        if text.len() > LONGEST {
            return None;
        }
        let hash = text.iter().fold(target as u64, |hash, byte| hash.rotate_left(7) ^ u64::from(*byte));
        let first = (hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOTS.ilog2())) as usize;
        let context = (target, registered::version());
        let is_it = |entry: &&Entry<T>| entry.context == context && entry.text[..entry.length.into()].iter().eq(text);
        for slot in (0..4).map(|step| &self.0[(first + step) % SLOTS]) {
            match slot.get() {
                Some(entry) if is_it(&entry) => return Some(&entry.found),
                Some(_) => {}
                // Another thread may take the slot first.
                None => return remember(slot, text, context, read).filter(is_it).map(|entry| &entry.found),
            }
        }
        None
    }
}

#[cold]
fn remember<'a, T>(
    slot: &'a OnceLock<Entry<T>>,
    text: &[u8],
    context: Context,
    read: impl FnOnce() -> Option<T>,
) -> Option<&'a Entry<T>> {
    let mut entry = Entry { context, length: text.len() as u8, text: [0; LONGEST], found: read()? };
    entry.text[..text.len()].copy_from_slice(text);
    Some(slot.get_or_init(|| entry))
}
