//! The ways to write a unit.

/// Each pointer costs a program 32 bytes with its relocation, so the words share one text.
#[derive(Clone, Copy)]
pub struct Spelling {
    pub aliases: &'static [&'static str],
    /// The symbol, the type's name, the name, the plural, the ASCII symbol if it differs, a line for each item of the
    /// options `not_prefixed` (after a `!`), `if_expected` (after a `?`), `__contested` (after a `~`) and `leading` (after a
    /// `<`), and the definition.
    pub words: &'static str,
    /// Where the first three parts end, the plural starts and ends, and the next two parts end. A plural that only adds
    /// to the name starts where the name does.
    pub cuts: [u16; 7],
    /// The symbol is itself a formula, as `m/s` is.
    pub is_compound: bool,
    pub owner: Owner,
    /// A bit for each letter from a to z that one of its spellings may start with, so that a search can pass it by.
    pub initials: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    User,
    Catalogue,
    /// An everyday unit that leaves its spellings to a user's own.
    YieldingInCatalogue,
    RareInCatalogue,
}

impl Owner {
    /// Whether it leaves its spellings to a user's own unit, so that a larger catalogue breaks no program.
    pub(crate) fn gives_way(self) -> bool {
        matches!(self, Self::YieldingInCatalogue | Self::RareInCatalogue)
    }
}

/// Each word as a `const fn`, which must check the bytes again, and as a quick function for the reader.
macro_rules! words {
    ($($constant:ident $quick:ident: $cuts:ident => $start:expr, $end:expr;)+) => {
        impl Spelling {$(
            pub(crate) const fn $constant(&self) -> &'static str {
                let $cuts = self.cuts;
                part(self.words, $start as usize, $end as usize)
            }

            #[inline]
            pub(crate) fn $quick(&self) -> &'static str {
                let $cuts = self.cuts;
                &self.words[$start as usize..$end as usize]
            }
        )+}
    };
}

words! {
    const_symbol symbol: cuts => 0, cuts[0];
    const_type_name type_name: cuts => cuts[0], cuts[1];
    const_name name: cuts => cuts[1], cuts[2];
    const_plural plural: cuts => cuts[3], cuts[4];
    const_other_symbol other_symbol: cuts => cuts[4], cuts[5];
}

impl Spelling {
    pub(crate) const fn definition(&self) -> &'static str {
        part(self.words, self.cuts[6] as usize, self.words.len())
    }

    /// The symbol for comparisons at compile time, where checking its bytes is slow.
    pub(crate) const fn symbol_bytes(&self) -> &'static [u8] {
        self.words.as_bytes().split_at(self.cuts[0] as usize).0
    }

    /// Symbols that look like this unit with a prefix or in another case, and belong to one that may not be linked.
    pub(crate) fn not_prefixed(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.marked(&['!'])
    }

    /// Spellings that mean this unit only where its quantity is expected.
    pub(crate) fn if_expected(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.marked(&['?'])
    }

    /// Spellings of it that people also write for another size.
    pub(crate) fn contested(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.marked(&['~'])
    }

    /// The symbol that stands before a number.
    pub(crate) fn leading(&self) -> Option<&'static str> {
        self.marked(&['<']).next()
    }

    #[inline]
    pub(crate) fn marked(&self, marks: &'static [char]) -> impl Iterator<Item = &'static str> + use<> {
        let mut lines = &self.words[self.cuts[5].into()..self.cuts[6].into()];
        let next = move || {
            let line;
            (line, lines) = (!lines.is_empty()).then(|| lines.split_once('\n').unwrap_or((lines, "")))?;
            Some(line)
        };
        core::iter::from_fn(next).filter_map(move |line| line.strip_prefix(marks))
    }

    /// For a unit that is made at run time. `None` if the words are too long.
    #[cfg(feature = "alloc")]
    pub(crate) fn leaked([type_name, name, plural, symbol, ascii, definition]: [&str; 6]) -> Option<Self> {
        let parts = [symbol, type_name, name, "", plural, if ascii == symbol { "" } else { ascii }, ""];
        let (mut cuts, mut length) = ([0; 7], 0);
        for (cut, part) in cuts.iter_mut().zip(parts) {
            length += part.len();
            *cut = length.try_into().ok()?;
        }
        let words = (parts.concat() + definition).leak();
        Some(Self { aliases: &[], words, cuts, is_compound: false, owner: Owner::User, initials: u32::MAX })
    }
}

pub(super) const fn part(text: &'static str, start: usize, end: usize) -> &'static str {
    match core::str::from_utf8(text.as_bytes().split_at(end).0.split_at(start).1) {
        Ok(part) => part,
        Err(_) => "",
    }
}
