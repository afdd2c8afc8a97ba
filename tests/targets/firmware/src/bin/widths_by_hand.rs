//! The same four formulas of mixed widths by hand.

#![no_std]
#![no_main]

firmware::run_widths!(widths_by_hand);
