//! Data that is made at run time lives for ever, as declared data does.

#![allow(unsafe_code, reason = "it hands out memory that is not yet written")]

use alloc::boxed::Box;
use core::fmt::{self, Write};
use core::mem::MaybeUninit;

pub(crate) fn leaked<T>(value: T) -> &'static T {
    room(1)[0].write(value)
}

/// The items are gone through twice, first to count them.
pub(crate) fn leaked_slice<T>(items: impl Iterator<Item = T> + Clone) -> &'static mut [T] {
    let room = room(items.clone().count());
    let written = room.iter_mut().zip(items).map(|(place, item)| place.write(item)).count();
    // SAFETY: that many places have been written, and nothing else refers to them.
    unsafe { core::slice::from_raw_parts_mut(room.as_mut_ptr().cast(), written) }
}

pub(crate) fn leaked_text(text: impl fmt::Display) -> &'static str {
    /// It counts every byte, and stores those that fit.
    struct Sink(&'static mut [u8], usize);

    impl Write for Sink {
        fn write_str(&mut self, part: &str) -> fmt::Result {
            if let Some(place) = self.0.get_mut(self.1..self.1 + part.len()) {
                place.copy_from_slice(part.as_bytes());
            }
            self.1 += part.len();
            Ok(())
        }
    }

    let written_to = |bytes| {
        let mut sink = Sink(bytes, 0);
        let _ = write!(sink, "{text}");
        sink
    };
    let length = written_to(&mut []).1;
    core::str::from_utf8(written_to(leaked_slice(core::iter::repeat_n(0, length))).0).unwrap_or_default()
}

fn room<T>(count: usize) -> &'static mut [MaybeUninit<T>] {
    #[cfg(all(feature = "auto-register", feature = "std", target_pointer_width = "64"))]
    if let Some(room) = reserve::take(count) {
        return room;
    }
    Box::leak(Box::new_uninit_slice(count))
}

/// Room to unpack both catalogues in, as reading allocates nothing. It takes no space in a program's file.
#[cfg(all(feature = "auto-register", feature = "std", target_pointer_width = "64"))]
mod reserve {
    use core::mem::MaybeUninit;
    use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    const BYTES: usize = 640 << 10;

    static mut RESERVE: MaybeUninit<[u8; BYTES]> = MaybeUninit::uninit();
    static TAKEN: AtomicUsize = AtomicUsize::new(0);

    pub(super) fn take<T>(count: usize) -> Option<&'static mut [MaybeUninit<T>]> {
        let (first, size) = ((&raw mut RESERVE).cast::<u8>(), size_of::<T>().checked_mul(count)?);
        let aligned = |offset: usize| (first.addr() + offset).next_multiple_of(align_of::<T>()) - first.addr();
        let extended = |taken| aligned(taken).checked_add(size).filter(|end| *end <= BYTES);
        let start = aligned(TAKEN.fetch_update(Relaxed, Relaxed, extended).ok()?);
        // SAFETY: the range is aligned and inside the reserve, and `TAKEN` gives it to no other caller.
        Some(unsafe { core::slice::from_raw_parts_mut(first.add(start).cast(), count) })
    }
}
