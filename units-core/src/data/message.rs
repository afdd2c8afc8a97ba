//! Compile errors put together in `const` code, where `format!` cannot run.

use crate::data::{Exponents, Shape, from_sixths};

const CAPACITY: usize = 640;
const ELLIPSIS: &str = "…";

pub struct Message {
    bytes: [u8; CAPACITY],
    length: usize,
    is_cut: bool,
}

impl Message {
    pub(crate) const fn new(text: &str) -> Self {
        Self { bytes: [0; CAPACITY], length: 0, is_cut: false }.text(text)
    }

    /// A piece that does not fit ends the message with an ellipsis.
    pub(crate) const fn text(mut self, mut text: &str) -> Self {
        if self.is_cut {
            return self;
        }
        if self.length + text.len() + ELLIPSIS.len() > CAPACITY {
            (text, self.is_cut) = (ELLIPSIS, true);
        }
        let mut bytes = text.as_bytes();
        while let [byte, rest @ ..] = bytes {
            self.bytes[self.length] = *byte;
            (self.length, bytes) = (self.length + 1, rest);
        }
        self
    }

    pub(crate) const fn integer(self, value: i32) -> Self {
        self.text(if value < 0 { "-" } else { "" }).digits(value.unsigned_abs())
    }

    const fn digits(self, value: u32) -> Self {
        let message = if value > 9 { self.digits(value / 10) } else { self };
        message.text(["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"][value as usize % 10])
    }

    /// A type's name in backticks.
    pub(crate) const fn shape(self, shape: &Shape) -> Self {
        shape.write_type(self.text("`")).text("`")
    }

    /// Exponents by the names of their bases: `Length / Time^2`.
    pub(crate) const fn exponents(mut self, exponents: &Exponents) -> Self {
        let (mut step, mut is_first) = (0, true);
        let mut count = 0;
        while exponents.get(count).is_some() {
            count += 1;
        }
        // The first pass writes the numerator and the second the denominator.
        while step < 2 * count {
            let Some((base, power)) = exponents.get(step % count) else { break };
            if (power > 0) == (step < count) {
                self = self.text(match (is_first, power > 0) {
                    (true, true) => "",
                    (true, false) => "1 / ",
                    (false, true) => " * ",
                    (false, false) => " / ",
                });
                self = self.text(base.name);
                self = match from_sixths(power.abs()) {
                    (1, 1) => self,
                    (power, 1) => self.text("^").integer(power),
                    (power, root) => self.text("^(").integer(power).text("/").digits(root).text(")"),
                };
                is_first = false;
            }
            step += 1;
        }
        self.text(if is_first { "a pure number" } else { "" })
    }

    /// Stops the build with this message. With `track_caller` all the way down, rustc shows no frames of ours.
    #[track_caller]
    pub(crate) const fn refuse(&self) -> ! {
        panic!("{}", self.as_str())
    }

    pub const fn as_str(&self) -> &str {
        match core::str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => text,
            Err(_) => "",
        }
    }
}
