//! The same five formulas by hand.

#![no_std]
#![no_main]

firmware::run_formulas!(by_hand);
