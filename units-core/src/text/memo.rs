//! Answers that were worked out before, in a fixed room. A program asks about a few units many times.
//!
//! A memo has no rules of its own, and never waits or allocates. Firmware with no allocator does without.

#[cfg(feature = "std")]
use std::sync::{Mutex as Lock, OnceLock};

#[cfg(all(feature = "alloc", not(feature = "std"), target_has_atomic = "8"))]
use try_lock::TryLock as Lock;

/// Whether anything is remembered.
pub(crate) const EXISTS: bool = cfg!(all(feature = "alloc", target_has_atomic = "8"));

/// So many slots with `std`, and a few without it, where memory is scarce.
pub(crate) const fn slots(with_std: usize) -> usize {
    if cfg!(feature = "std") { with_std } else { with_std.div_ceil(64) }
}

/// All that an answer depends on. Keys are compared whole, so a hash that collides only costs time.
#[derive(Clone, Copy)]
pub(crate) struct Key<const WORDS: usize>(pub(crate) [u64; WORDS]);

#[cfg_attr(not(all(feature = "alloc", target_has_atomic = "8")), allow(dead_code, reason = "nothing is stored"))]
impl<const WORDS: usize> Key<WORDS> {
    #[inline(always)]
    pub(crate) fn and<const MORE: usize, const BOTH: usize>(self, other: Key<MORE>) -> Key<BOTH> {
        const { assert!(WORDS + MORE == BOTH) };
        let mut words = [0; BOTH];
        words[..WORDS].copy_from_slice(&self.0);
        words[WORDS..].copy_from_slice(&other.0);
        Key(words)
    }

    #[inline(always)]
    fn slot(&self, slots: usize) -> usize {
        let mixed = self.0.iter().zip(0..).fold(0, |hash, (word, place)| hash ^ word.rotate_left(11 * place));
        ((mixed ^ mixed >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48) as usize % slots
    }

    #[inline(always)]
    fn is(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).fold(0, |unlike, (own, others)| unlike | (own ^ others)) == 0
    }
}

pub(crate) struct Memo<T, const WORDS: usize, const SLOTS: usize> {
    /// What a program asks first. Each slot is written once, so reading it takes no lock.
    #[cfg(feature = "std")]
    first: [OnceLock<(Key<WORDS>, T)>; SLOTS],
    /// For a key that finds its four slots above taken. It replaces the one that was here.
    #[cfg(all(feature = "alloc", target_has_atomic = "8"))]
    latest: [Lock<Option<(Key<WORDS>, T)>>; SLOTS],
    answer: core::marker::PhantomData<T>,
}

impl<T, const WORDS: usize, const SLOTS: usize> Memo<T, WORDS, SLOTS> {
    pub(crate) const fn new() -> Self {
        Self {
            #[cfg(feature = "std")]
            first: [const { OnceLock::new() }; SLOTS],
            #[cfg(all(feature = "alloc", target_has_atomic = "8"))]
            latest: [const { Lock::new(None) }; SLOTS],
            answer: core::marker::PhantomData,
        }
    }

    /// The answer, if it can be had without a lock.
    #[inline(always)]
    #[cfg_attr(not(feature = "std"), allow(unused_variables, reason = "every slot has a lock"))]
    pub(crate) fn find(&self, key: &Key<WORDS>) -> Option<&T> {
        #[cfg(feature = "std")]
        for step in 0..4 {
            let (known, answer) = self.first[(key.slot(SLOTS) + step) % SLOTS].get()?;
            if known.is(key) {
                return Some(answer);
            }
        }
        None
    }

    /// Lends the answer to `read`. If it is not known, or there is no key, `learn` works it out. Errors are not kept.
    #[inline]
    pub(crate) fn with<R, E>(
        &self,
        key: Option<&Key<WORDS>>,
        learn: impl FnOnce() -> Result<T, E>,
        read: impl FnOnce(&T) -> R,
    ) -> Result<R, E> {
        let key = key.filter(|_| EXISTS);
        let read = match key.map(|key| (key, self.find(key))) {
            Some((_, Some(answer))) => return Ok(read(answer)),
            Some((key, None)) => match self.read_latest(key, read) {
                Ok(result) => return Ok(result),
                Err(unread) => unread,
            },
            None => read,
        };
        learn().map(|answer| {
            let result = read(&answer);
            if let Some(key) = key {
                self.keep(key, answer);
            }
            result
        })
    }

    #[inline(never)]
    #[cfg_attr(not(all(feature = "alloc", target_has_atomic = "8")), allow(unused_variables, reason = "no slots"))]
    fn read_latest<R, Read: FnOnce(&T) -> R>(&self, key: &Key<WORDS>, read: Read) -> Result<R, Read> {
        #[cfg(all(feature = "alloc", target_has_atomic = "8"))]
        if let Some(slot) = self.latest[key.slot(SLOTS)].try_lock().into_iter().next() {
            if let Some((_, answer)) = slot.as_ref().filter(|(known, _)| known.is(key)) {
                return Ok(read(answer));
            }
        }
        Err(read)
    }

    #[cold]
    #[cfg_attr(not(all(feature = "alloc", target_has_atomic = "8")), allow(unused_variables, reason = "no slots"))]
    fn keep(&self, key: &Key<WORDS>, answer: T) {
        #[cfg(feature = "std")]
        if let Some(free) =
            (0..4).map(|step| &self.first[(key.slot(SLOTS) + step) % SLOTS]).find(|slot| slot.get().is_none())
        {
            // Another thread may have taken the slot by now.
            _ = free.set((*key, answer));
            return;
        }
        #[cfg(all(feature = "alloc", target_has_atomic = "8"))]
        if let Some(mut slot) = self.latest[key.slot(SLOTS)].try_lock().into_iter().next() {
            *slot = Some((*key, answer));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Key, Memo};

    #[test]
    fn a_full_memo_still_learns() {
        let memo = Memo::<u64, 1, 8>::new();
        for number in 0..100 {
            assert_eq!(memo.with(Some(&Key([number])), || Ok::<_, ()>(number), |known| *known), Ok(number));
            assert_eq!(memo.with(Some(&Key([number])), || Err(()), |known| *known), Ok(number));
        }
    }
}
