//! JSON schemas of what serde writes and reads.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::data::message::Message;
use crate::measure::Measure;
use crate::text::dynamic::{DynQuantity, DynUnit};
use crate::text::print::{Label, Style};
use crate::vector::Vector;
use crate::vector::coordinates::{Array, Coordinates};

/// The name of a schema.
pub type Name = Cow<'static, str>;

/// Its type without the number or a role, neither of which changes what is stored.
pub fn schema_name<M: Measure>() -> Name {
    String::from(M::SHAPE.without_role().write_type(Message::new("")).as_str()).into()
}

/// Text for what is written, and the other forms too for what is read.
pub fn schema<M: Measure>(generator: &SchemaGenerator) -> Schema {
    let (label, mut example) = (const { Label::of::<M>() }, String::from("42"));
    let _ = label.write_after_number(&mut example, Style::Symbols);
    let quantity = M::SHAPE.named_unit().map_or_else(schema_name::<M>, |unit| unit.quantity_name().into());
    amount(generator, &format!("{quantity}: a number and its unit"), &example, label.is_blank())
}

fn amount(generator: &SchemaGenerator, description: &str, example: &str, may_be_bare: bool) -> Schema {
    let mut schema = json_schema!({ "description": description, "examples": [example], "type": "string" });
    if generator.contract().is_deserialize() {
        let types: &[&str] = if may_be_bare { &["string", "object", "number"] } else { &["string", "object"] };
        let mut forms = json_schema!({
            "type": types,
            "properties": { "value": { "type": ["number", "string"] }, "unit": { "type": "string" } },
            "required": ["value", "unit"],
            "additionalProperties": false,
        });
        schema.ensure_object().append(forms.ensure_object());
    }
    schema
}

pub(crate) fn list_schema(item: Schema, length: usize) -> Schema {
    json_schema!({ "type": "array", "items": item, "minItems": length, "maxItems": length })
}

/// The schema of stored `Preferences`.
pub fn preferences_schema() -> Schema {
    json_schema!({
        "description": "Preferred units, as a ladder for each quantity, and the marks of numbers",
        "type": "object",
        "properties": {
            "ladders": { "type": "array", "items": { "type": "array", "items": { "type": "string" }, "minItems": 1 } },
            "decimal_mark": { "enum": [".", ",", null] },
            "thousands_mark": { "enum": [".", ",", " ", "'", null] },
        },
        "additionalProperties": false,
    })
}

impl<M: Measure + JsonSchema, V: Coordinates> JsonSchema for Vector<M, V> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Name {
        format!("Vector<{}, {}>", M::schema_name(), V::Array::LENGTH).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        list_schema(generator.subschema_for::<M>(), V::Array::LENGTH)
    }
}

impl JsonSchema for DynQuantity {
    fn schema_name() -> Name {
        "DynQuantity".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = amount(generator, "A number and any unit", "42 mm", true);
        if generator.contract().is_deserialize() {
            let mut pair = json_schema!({
                "type": ["string", "object", "number", "array"],
                "prefixItems": [{ "type": "number" }, { "type": "string" }],
                "minItems": 2,
                "maxItems": 2,
            });
            schema.ensure_object().append(pair.ensure_object());
        }
        schema
    }
}

impl JsonSchema for DynUnit {
    fn schema_name() -> Name {
        "DynUnit".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "description": "A unit", "examples": ["km/h"], "type": "string" })
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __schemars {
    ([$($g:tt)*] $type:ty, $number:ty, [$($w:tt)*]) => {
        impl<$($g)*> __p::schemars::JsonSchema for $type where $($w)* {
            // Two crates may give one name to different units, so no definition is shared.
            fn inline_schema() -> bool { true }
            fn schema_name() -> __p::SchemaName { __p::schema_name::<Self>() }
            fn json_schema(generator: &mut __p::schemars::SchemaGenerator) -> __p::schemars::Schema {
                __p::schema::<Self>(generator)
            }
        }
    };
}
