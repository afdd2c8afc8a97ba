//! All that the meaning of a unit's text depends on, as the key of a memo.

use super::Registry;
use crate::text::memo::Key;

impl Registry {
    /// Its units and its settings, but for the decimal mark, which no unit has.
    #[inline(always)]
    pub(super) fn key(&self) -> Key<4> {
        let (address, length) = self.listed.as_ref().map_or((0, 0), |units| units.identity());
        let settings = self.customary.map_or(0, |whose| whose as u64 + 1) << 1 | u64::from(self.reads_stored_data);
        #[cfg(all(feature = "auto-register", feature = "alloc"))]
        let version = super::registered::version() as u64;
        #[cfg(not(all(feature = "auto-register", feature = "alloc")))]
        let version = 0;
        Key([address as u64, (length as u64) << 8 | settings, self.last_defined, version])
    }

    /// The same with a text of up to 31 bytes, which is marked if it `allows_factor`.
    #[inline(always)]
    pub(crate) fn key_of(&self, text: &[u8], allows_factor: bool) -> Option<Key<8>> {
        let length = text.len();
        let word = |start: usize| text[start..].first_chunk().map_or(0, |bytes| u64::from_le_bytes(*bytes));
        let half = |start: usize| text[start..].first_chunk().map_or(0, |bytes| u32::from_le_bytes(*bytes).into());
        // Pieces that overlap cover the text with no loop.
        let mut words = match length {
            0 => [0; 4],
            1..4 => [text[0].into(), text[length / 2].into(), text[length - 1].into(), 0],
            4..8 => [half(0), half(length - 4), 0, 0],
            8..16 => [word(0), word(length - 8), 0, 0],
            16..=24 => [word(0), word(8), word(length - 8), 0],
            25..32 => [word(0), word(8), word(16), word(length - 8) >> 8],
            _ => return None,
        };
        words[3] |= ((length as u64) << 1 | u64::from(allows_factor)) << 56;
        Some(self.key().and(Key(words)))
    }
}
