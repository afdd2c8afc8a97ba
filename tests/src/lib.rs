//! The README and the manual, so that their code runs as doctests. That of `errors.md` is the cases in `ui/`.

macro_rules! pages {
    ($($name:ident $path:literal)+) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )+};
}

pages! {
    readme "README.md"
    tutorial "docs/tutorial.md"
    how_to "docs/how-to.md"
    conversions "docs/conversions.md"
    decibels "docs/decibels.md"
    declaring "docs/declaring.md"
    firmware "docs/firmware.md"
    generics "docs/generics.md"
    temperatures_and_angles "docs/temperatures-and-angles.md"
    numbers "docs/numbers.md"
    vectors "docs/vectors.md"
    points "docs/points.md"
    states "docs/states.md"
    text "docs/text.md"
    printing "docs/printing.md"
    tables "docs/tables.md"
    stored_data "docs/stored-data.md"
    from_uom "docs/from-uom.md"
    internals "docs/internals.md"
}
