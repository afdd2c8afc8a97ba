//! What the reader has found before, for the text of a unit.
//!
//! A file repeats a few units many times. This has no rules of its own, so it can never disagree with the reader.

use std::sync::{Mutex, OnceLock};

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

pub(crate) struct Memo<T, const SLOTS: usize> {
    /// The texts that a program reads first. Each slot is written once, so reading it takes no lock.
    first: [OnceLock<Entry<T>>; SLOTS],
    /// For a text that finds its four slots above taken. It replaces the one that was here.
    latest: [Mutex<Option<Entry<T>>>; SLOTS],
}

impl<T: Clone, const SLOTS: usize> Memo<T, SLOTS> {
    const fn new() -> Self {
        Self { first: [const { OnceLock::new() }; SLOTS], latest: [const { Mutex::new(None) }; SLOTS] }
    }

    /// What `read` gives for this text and target. It gives `None` for a text that is not worth a slot.
    ///
    /// A unit is too large to return quickly, so this lends it. What cannot be lent from its slot is put in `spare`.
    #[inline]
    pub(crate) fn get<'a>(
        &'a self,
        text: &str,
        target: usize,
        read: impl FnOnce() -> Option<T>,
        spare: &'a mut Option<T>,
    ) -> Option<&'a T> {
        let text = text.as_bytes();
        if text.len() > LONGEST {
            return None;
        }
        let hash = text.iter().fold(target as u64, |hash, byte| hash.rotate_left(7) ^ u64::from(*byte));
        let first = (hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOTS.ilog2())) as usize;
        let context = (target, registered::version());
        for slot in (0..4).map(|step| &self.first[(first + step) % SLOTS]) {
            match slot.get() {
                Some(entry) if entry.is_for(text, context) => return Some(&entry.found),
                Some(_) => {}
                None => return Some(spare.insert(remember(slot, text, context, read)?)),
            }
        }
        Some(spare.insert(recall_or_replace(&self.latest[first], text, context, read)?))
    }
}

impl<T> Entry<T> {
    fn new(text: &[u8], context: Context, found: T) -> Self {
        let mut entry = Self { context, length: text.len() as u8, text: [0; LONGEST], found };
        entry.text[..text.len()].copy_from_slice(text);
        entry
    }

    #[inline]
    fn is_for(&self, text: &[u8], context: Context) -> bool {
        self.context == context && self.text[..self.length.into()].iter().eq(text)
    }
}

#[cold]
fn remember<T: Clone>(
    slot: &OnceLock<Entry<T>>,
    text: &[u8],
    context: Context,
    read: impl FnOnce() -> Option<T>,
) -> Option<T> {
    // Another thread may take the slot first.
    read().inspect(|found| _ = slot.set(Entry::new(text, context, found.clone())))
}

/// It never waits: while another thread holds the slot, the text is read afresh.
#[inline(never)]
fn recall_or_replace<T: Clone>(
    slot: &Mutex<Option<Entry<T>>>,
    text: &[u8],
    context: Context,
    read: impl FnOnce() -> Option<T>,
) -> Option<T> {
    let mut slot = slot.try_lock().ok()?;
    if !slot.as_ref().is_some_and(|entry| entry.is_for(text, context)) {
        *slot = Some(Entry::new(text, context, read()?));
    }
    slot.as_ref().map(|entry| entry.found.clone())
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::Memo;

    #[test]
    fn a_full_memo_still_learns_a_new_text() {
        let memo = Memo::<usize, 8>::new();
        for number in 0..100 {
            assert_eq!(memo.get(&number.to_string(), 0, || Some(number), &mut None), Some(&number));
            assert_eq!(memo.get(&number.to_string(), 0, || None, &mut None), Some(&number));
        }
    }
}
