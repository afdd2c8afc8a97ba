//! Five formulas with `calculate!`.

#![no_std]
#![no_main]

firmware::run_formulas!(calculated);
