//! Hash tables over the units that the program declares, built on first use.
//!
//! They live in a static so that not even the first parse allocates, unless the program has some 1,500 units.

use std::sync::OnceLock;
use std::vec::Vec;

use super::Registry;
use crate::data::UnitInfo;
use crate::text::characters::loose_hash;

const SLOTS: usize = 8192;

type Slot = Option<&'static UnitInfo>;

/// Open addressing by the loose hash of each spelling. A slot holds no key: the caller compares spellings.
pub(super) struct Index {
    slots: [Slot; SLOTS],
    tags: [u8; SLOTS],
    /// The spellings that would make the table more than three quarters full, sorted by hash.
    overflow: Vec<(u32, &'static UnitInfo)>,
}

pub(super) fn get() -> &'static Index {
    static INDEX: OnceLock<Index> = OnceLock::new();
    INDEX.get_or_init(|| {
        let mut index = Index { slots: [None; SLOTS], tags: [0; SLOTS], overflow: Vec::new() };
        let mut filled = 0;
        Registry::global().each_unit(&mut |unit| {
            for hash in unit.spellings().map(loose_hash) {
                if index.probe(hash).any(|known| known == unit) {
                    continue;
                }
                match probe_order(hash).find(|slot| index.slots[*slot].is_none()).filter(|_| filled < SLOTS / 4 * 3) {
                    Some(slot) => (index.slots[slot], index.tags[slot], filled) = (Some(unit), tag(hash), filled + 1),
                    None => index.overflow.push((hash, unit)),
                }
            }
        });
        index.overflow.sort_unstable_by_key(|entry| entry.0);
        index
    })
}

fn probe_order(hash: u32) -> impl Iterator<Item = usize> {
    (0..SLOTS).map(move |step| ((hash ^ (hash >> 13)) as usize).wrapping_add(step) % SLOTS)
}

fn tag(hash: u32) -> u8 {
    (hash >> 24) as u8
}

impl Index {
    fn probe(&self, hash: u32) -> impl Iterator<Item = &'static UnitInfo> {
        let run = probe_order(hash).map_while(|slot| Some((self.slots[slot]?, self.tags[slot])));
        run.filter(move |entry| entry.1 == tag(hash)).map(|entry| entry.0)
    }

    pub(super) fn units_like(&self, word: &str) -> impl Iterator<Item = &'static UnitInfo> {
        let hash = loose_hash(word);
        let spilled = &self.overflow[self.overflow.partition_point(|entry| entry.0 < hash)..];
        self.probe(hash).chain(spilled.iter().take_while(move |entry| entry.0 == hash).map(|entry| entry.1))
    }
}
