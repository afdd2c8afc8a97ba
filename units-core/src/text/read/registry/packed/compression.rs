//! Undoes the compression in `units-macros`.
//!
//! A byte below 128 stands for itself, and so does any byte after [`LITERAL`]. The bits `1LLLLDDD DDDDDDDD` repeat
//! `L + 3` bytes from `D + 1` bytes back.

use crate::data::leaked_slice;

const LITERAL: u8 = 0xff;

/// The text, which is `length` bytes long.
pub(super) fn expanded(mut bytes: &[u8], length: usize) -> &'static str {
    let (text, mut end) = (leaked_slice(core::iter::repeat_n(0, length)), 0);
    loop {
        bytes = match *bytes {
            [byte @ 0..0x80, ref rest @ ..] | [LITERAL, byte, ref rest @ ..] => {
                text[end] = byte;
                end += 1;
                rest
            }
            [high, low, ref rest @ ..] => {
                let distance = usize::from(u16::from_be_bytes([high & 7, low])) + 1;
                for _ in 0..(high >> 3 & 15) + 3 {
                    text[end] = text[end - distance];
                    end += 1;
                }
                rest
            }
            _ => return core::str::from_utf8(text).unwrap_or_default(),
        };
    }
}
