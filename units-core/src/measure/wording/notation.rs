//! The types that errors write with, as in `per<W, squared<m>>`.
//!
//! Rustc prints a type without its path only if its name is unique and it is not hidden. So these are in lower case
//! or are symbols, and are hidden from rustdoc alone.

#![allow(non_camel_case_types, missing_docs)]

use core::marker::PhantomData;

/// What stands in the field `value` where nobody has named the unit. Rustc prints its name, which is the cure.
#[derive(Clone, Copy)]
pub struct call_value_in_with_a_unit;

/// The same for a vector, which keeps its numbers inside.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct call_value_in_for<Numbers>(Numbers);

pub enum no_unit {}
pub struct per<Above, Below>(PhantomData<(Above, Below)>);
pub struct one_per<Below>(PhantomData<Below>);
pub struct squared<Base>(PhantomData<Base>);
pub struct cubed<Base>(PhantomData<Base>);
pub struct to_the<Base, const POWER: u32>(PhantomData<Base>);
pub struct square_root<Base>(PhantomData<Base>);
pub struct cube_root<Base>(PhantomData<Base>);
pub struct sixth_root<Base>(PhantomData<Base>);
/// It carries the raw exponent, as different exponents must give different types.
pub struct high_power_of<Base, Sixths>(PhantomData<(Base, Sixths)>);

/// The bases that the SI's symbols are made of, those symbols, and what an error says to do with a factor.
macro_rules! words {
    ($($word:ident)+) => { $(pub enum $word {})+ };
}

words!(kg m s A N J W Pa C V ohm F H T Wb multiply divide);
