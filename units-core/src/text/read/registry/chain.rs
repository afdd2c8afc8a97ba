//! A list that only grows, needs no lock and no allocator, and whose links live for ever.

#![allow(unsafe_code, reason = "an atomic pointer is the only shared cell that `core` has")]

use core::ptr;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicBool, AtomicPtr};

pub(crate) struct Chain<T: 'static>(AtomicPtr<Link<T>>);

pub(crate) struct Link<T> {
    value: T,
    next: AtomicPtr<Self>,
    is_added: AtomicBool,
}

impl<T> Link<T> {
    pub(crate) const fn new(value: T) -> Self {
        Self { value, next: AtomicPtr::new(ptr::null_mut()), is_added: AtomicBool::new(false) }
    }
}

impl<T: Sync> Chain<T> {
    pub(crate) const fn new() -> Self {
        Self(AtomicPtr::new(ptr::null_mut()))
    }

    /// A second call with the same link does nothing. WebAssembly may run its constructors for each exported function.
    #[cfg(target_has_atomic = "ptr")]
    pub(crate) fn add(&self, link: &'static Link<T>) {
        if !link.is_added.swap(true, Relaxed) {
            let mut first = self.0.load(Acquire);
            loop {
                link.next.store(first, Relaxed);
                match self.0.compare_exchange_weak(first, ptr::from_ref(link).cast_mut(), Release, Acquire) {
                    Ok(_) => return,
                    Err(newer) => first = newer,
                }
            }
        }
    }

    /// A Cortex-M0 has no atomic swap. Constructors run one at a time, and any other link that is lost is only a cache.
    #[cfg(not(target_has_atomic = "ptr"))]
    pub(crate) fn add(&self, link: &'static Link<T>) {
        if !link.is_added.load(Relaxed) {
            link.is_added.store(true, Relaxed);
            link.next.store(self.0.load(Acquire), Relaxed);
            self.0.store(ptr::from_ref(link).cast_mut(), Release);
        }
    }

    /// A number that changes with each link that is added.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn version(&self) -> usize {
        self.0.load(Acquire).addr()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &'static T> + use<T> {
        // SAFETY: each pointer is null or comes from a `&'static Link`, which `add` published after setting its `next`.
        let follow = |pointer: &AtomicPtr<Link<T>>| unsafe { pointer.load(Acquire).as_ref() };
        core::iter::successors(follow(&self.0), move |link: &&'static Link<T>| follow(&link.next))
            .map(|link| &link.value)
    }
}
