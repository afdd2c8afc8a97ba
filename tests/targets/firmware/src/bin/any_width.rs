//! Four formulas with `calculate!(any_width: …)`.

#![no_std]
#![no_main]

firmware::run_widths!(any_width);
