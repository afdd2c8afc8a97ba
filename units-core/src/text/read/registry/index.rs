//! A hash table over the spellings of the registered units, filled on first use and whenever more are registered.
//!
//! It lives in statics and is filled in place, so the first parse needs neither the heap nor much stack. Only a program
//! with more than some 1,500 registered units spills into a `Vec`.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicU32, AtomicUsize};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::vec::Vec;

use super::chain::{Chain, Link};
use super::registered;
use crate::data::{UnitInfo, leaked};
use crate::text::characters::loose_hash;

const SLOTS: usize = 8192;

/// Open addressing. A slot is zero, or holds the top half of a hash and a place in `UNITS` plus one.
static TABLE: [AtomicU32; SLOTS] = [const { AtomicU32::new(0) }; SLOTS];
static UNITS: [OnceLock<&UnitInfo>; 2048] = [const { OnceLock::new() }; 2048];
/// What would have made the table more than three quarters full, for each filling, sorted by hash.
static SPILLED: Chain<Vec<(u32, &UnitInfo)>> = Chain::new();
/// The version of the registered sets that the table covers.
static COVERED: AtomicUsize = AtomicUsize::new(0);

#[cold]
fn fill() {
    /// How many places of `UNITS` and slots of `TABLE` are taken.
    static TAKEN: Mutex<(usize, usize)> = Mutex::new((0, 0));
    let mut taken = TAKEN.lock().unwrap_or_else(PoisonError::into_inner);
    let version = registered::version();
    if COVERED.load(Acquire) == version {
        return;
    }
    let (mut spilled, (mut count, mut filled)) = (Vec::new(), *taken);
    for set in registered::sets() {
        set.each_unit(|unit| {
            // One catalogue registers another's units with its own.
            if probe(loose_hash(unit.symbol())).any(|known| known == unit) {
                return;
            }
            let has_place = UNITS.get(count).is_some_and(|place| place.set(unit).is_ok());
            count += 1;
            for hash in unit.search_words().map(loose_hash) {
                if probe(hash).any(|known| known == unit) {
                    continue;
                }
                match slots(hash).find(|slot| slot.load(Relaxed) == 0).filter(|_| has_place && filled < SLOTS / 4 * 3) {
                    Some(slot) => {
                        slot.store(hash & 0xffff_0000 | count as u32, Release);
                        filled += 1;
                    }
                    None => spilled.push((hash, unit)),
                }
            }
        });
    }
    if !spilled.is_empty() {
        spilled.sort_unstable_by_key(|entry| entry.0);
        SPILLED.add(leaked(Link::new(spilled)));
    }
    *taken = (count, filled);
    COVERED.store(version, Release);
}

#[inline]
fn slots(hash: u32) -> impl Iterator<Item = &'static AtomicU32> {
    (0..SLOTS).map(move |step| &TABLE[((hash ^ (hash >> 13)) as usize).wrapping_add(step) % SLOTS])
}

#[inline]
fn probe(hash: u32) -> impl Iterator<Item = &'static UnitInfo> {
    let run = slots(hash).map(|slot| slot.load(Acquire)).take_while(|entry| *entry != 0);
    run.filter(move |entry| (entry ^ hash) >> 16 == 0)
        .filter_map(|entry| UNITS[(entry & 0xffff) as usize - 1].get().copied())
}

/// Visits at least every unit with a spelling of this hash.
#[inline]
pub(crate) fn each_unit_with(hash: u32, visit: &mut dyn FnMut(&'static UnitInfo)) {
    if COVERED.load(Acquire) != registered::version() {
        fill();
    }
    probe(hash).for_each(&mut *visit);
    for spilled in SPILLED.iter() {
        let spilled = &spilled[spilled.partition_point(|entry| entry.0 < hash)..];
        spilled.iter().take_while(|entry| entry.0 == hash).for_each(|entry| visit(entry.1));
    }
}
