//! Preferences, as a struct of three fields that a configuration file may each leave out.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::display::{Ladders, Marks, ThousandsMark};
use crate::text::read::{DecimalMark, Registry};

const FIELDS: &[&str] = &["ladders", "decimal_mark", "thousands_mark"];
const DECIMAL_MARKS: [(&str, DecimalMark); 2] = [(".", DecimalMark::Point), (",", DecimalMark::Comma)];

type Fields = (Vec<Vec<String>>, Option<String>, Option<String>);

fn thousands_marks(decimal: Option<DecimalMark>) -> [(&'static str, ThousandsMark); 3] {
    let other = if decimal == Some(DecimalMark::Comma) { "." } else { "," };
    [(other, ThousandsMark::CommaOrPoint), (" ", ThousandsMark::Space), ("'", ThousandsMark::Apostrophe)]
}

fn text_of<T: PartialEq>(mark: Option<T>, marks: &[(&'static str, T)]) -> Option<&'static str> {
    marks.iter().find(|row| mark.as_ref() == Some(&row.1)).map(|row| row.0)
}

fn mark_of<T: Copy, E: de::Error>(field: &str, text: Option<String>, marks: &[(&str, T)]) -> Result<Option<T>, E> {
    let Some(text) = text else { return Ok(None) };
    let known: Vec<_> = marks.iter().map(|row| row.0).collect();
    let mark = marks.iter().find(|row| row.0 == text).map(|row| Some(row.1));
    mark.ok_or_else(|| E::custom(format_args!("`{field}` is {text:?}, but here it can be one of {known:?}")))
}

fn from_fields<E: de::Error>((texts, decimal, thousands): Fields) -> Result<Ladders, E> {
    let decimal = mark_of(FIELDS[1], decimal, &DECIMAL_MARKS)?;
    let thousands = mark_of(FIELDS[2], thousands, &thousands_marks(decimal))?;
    let mut ladders = Ladders::default();
    ladders.marks = Marks { decimal, thousands };
    for rungs in texts {
        ladders.add_text(&mut rungs.iter().map(String::as_str), &Registry::global()).map_err(E::custom)?;
    }
    Ok(ladders)
}

impl Serialize for Ladders {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let texts: Vec<Vec<String>> =
            self.ladders.iter().map(|ladder| ladder.rungs.iter().map(ToString::to_string).collect()).collect();
        let mut fields = serializer.serialize_struct("Preferences", FIELDS.len())?;
        fields.serialize_field(FIELDS[0], &texts)?;
        fields.serialize_field(FIELDS[1], &text_of(self.marks.decimal, &DECIMAL_MARKS))?;
        fields.serialize_field(FIELDS[2], &text_of(self.marks.thousands, &thousands_marks(self.marks.decimal)))?;
        fields.end()
    }
}

impl<'de> Deserialize<'de> for Ladders {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_struct("Preferences", FIELDS, Stored)
    }
}

struct Stored;

impl<'de> Visitor<'de> for Stored {
    type Value = Ladders;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(r#"preferences, such as `{ ladders = [["ft", "0.5 mi"]], decimal_mark = "," }`"#)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, fields: A) -> Result<Ladders, A::Error> {
        from_fields(Fields::deserialize(de::value::SeqAccessDeserializer::new(fields))?)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Ladders, A::Error> {
        let (mut fields, mut seen) = (Fields::default(), [false; 3]);
        while let Some(key) = map.next_key::<String>()? {
            let index =
                FIELDS.iter().position(|field| *field == key).ok_or_else(|| de::Error::unknown_field(&key, FIELDS))?;
            match index {
                _ if core::mem::replace(&mut seen[index], true) => {
                    return Err(de::Error::duplicate_field(FIELDS[index]));
                }
                0 => fields.0 = map.next_value()?,
                1 => fields.1 = map.next_value()?,
                _ => fields.2 = map.next_value()?,
            }
        }
        from_fields(fields)
    }
}
