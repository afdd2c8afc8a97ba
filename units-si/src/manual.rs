//! The manual. Start with the [`tutorial`]. These modules are pages to read, and have no code.

macro_rules! pages {
    ($($(#[$attribute:meta])* $name:ident $file:literal)+) => {$(
        $(#[$attribute])*
        #[doc = units_macros::manual_page!($file)]
        pub mod $name {}
    )+};
}

pages! {
    tutorial "tutorial"
    how_to "how-to"
    declaring "declaring"
    generics "generics"
    temperatures_and_angles "temperatures-and-angles"
    decibels "decibels"
    points "points"
    vectors "vectors"
    states "states"
    numbers "numbers"
    firmware "firmware"
    text "text"
    printing "printing"
    tables "tables"
    stored_data "stored-data"
    from_uom "from-uom"
    uom_names "uom-names"
    conversions "conversions"
    units "units"
    #[allow(rustdoc::invalid_rust_codeblocks, reason = "its examples are mistakes")]
    errors "errors"
    performance "performance"
}
