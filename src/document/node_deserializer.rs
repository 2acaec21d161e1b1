//! A serde deserializer over nodes. Scalars are text until a type asks for something else.

use std::slice;

use serde::de::value::{MapAccessDeserializer, StrDeserializer};
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::decode::{DecodeError, LeftOut};
use super::{Node, Value, parse, same_name};

type Decoded<T> = Result<T, DecodeError>;
type Names = &'static [&'static str];

#[derive(Clone, Copy)]
pub(super) struct NodeDeserializer<'a> {
    pub node: &'a Node,
    pub left_out: &'a LeftOut,
}

impl<'a> NodeDeserializer<'a> {
    fn expected(self, what: &str) -> DecodeError {
        DecodeError::custom(format!("expected {what}, found {}", self.node.describe()))
    }

    fn text(self, what: &str) -> Decoded<&'a str> {
        self.node.text().ok_or_else(|| self.expected(what))
    }

    fn entries(self, fields: Option<Names>) -> Decoded<Entries<'a>> {
        let entries = match &self.node.value {
            Value::Map(entries) => entries.as_slice(),
            Value::Null => &[],
            _ => return Err(self.expected("keys with values")),
        };
        Ok(Entries { entries: entries.iter(), current: None, fields, left_out: self.left_out })
    }
}

fn known_name(text: &str, names: Names) -> Option<&'static str> {
    let exact = names.iter().find(|name| **name == text);
    exact.or_else(|| names.iter().find(|name| same_name(name, text))).copied()
}

macro_rules! integers {
    ($($method:ident $visit:ident $type:ty),+) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Decoded<V::Value> {
            let number = parse::integer(self.text("a whole number")?, None).map_err(DecodeError::custom)?;
            visitor.$visit(<$type>::try_from(number).map_err(|_| {
                DecodeError::custom(format!("{number} is {}", if number < 0 { "negative" } else { "too large" }))
            })?)
        }
    )+};
}

impl<'de> Deserializer<'de> for NodeDeserializer<'_> {
    type Error = DecodeError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Decoded<V::Value> {
        match &self.node.value {
            Value::Null => visitor.visit_unit(),
            Value::Scalar(text) => visitor.visit_str(text),
            Value::List(_) => self.deserialize_seq(visitor),
            Value::Map(_) => self.deserialize_map(visitor),
        }
    }

    integers!(
        deserialize_u8 visit_u8 u8, deserialize_u16 visit_u16 u16, deserialize_u32 visit_u32 u32,
        deserialize_u64 visit_u64 u64, deserialize_i8 visit_i8 i8, deserialize_i16 visit_i16 i16,
        deserialize_i32 visit_i32 i32, deserialize_i64 visit_i64 i64
    );

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Decoded<V::Value> {
        visitor.visit_bool(parse::boolean(self.text("true or false")?).map_err(DecodeError::custom)?)
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Decoded<V::Value> {
        visitor.visit_str(self.text("a single value")?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Decoded<V::Value> {
        self.deserialize_str(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Decoded<V::Value> {
        if self.node.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    /// The domain's scalars announce themselves by name, and get their text in standard form.
    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Decoded<V::Value> {
        let standard = match name {
            "Money" => parse::typed_amount(self.text("an amount")?).map(|it| it.money.decimal().to_string()),
            "Percent" => parse::percent(self.text("a percentage")?).map(|percent| percent.to_string()),
            "Day" => parse::date(self.text("a date")?, None).map(|day| day.to_string()),
            "YearMonth" => parse::period(self.text("a month")?, None).map(|period| period.to_string()),
            "Currency" => parse::currency(self.text("a currency")?).map(|code| code.to_string()),
            _ => return visitor.visit_newtype_struct(self),
        };
        visitor.visit_str(&standard.map_err(DecodeError::custom)?)
    }

    /// A single value stands for a list of one.
    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Decoded<V::Value> {
        let items = match &self.node.value {
            Value::List(items) => items.as_slice(),
            Value::Null => &[],
            Value::Scalar(_) => slice::from_ref(self.node),
            Value::Map(_) => return Err(self.expected("a list")),
        };
        visitor.visit_seq(Items { items: items.iter(), left_out: self.left_out })
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Decoded<V::Value> {
        match self.node.list() {
            Some(items) if items.len() == length => self.deserialize_seq(visitor),
            _ => Err(self.expected(&format!("a list of {length}"))),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Decoded<V::Value> {
        visitor.visit_map(self.entries(None)?)
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, fields: Names, visitor: V) -> Decoded<V::Value> {
        visitor.visit_map(self.entries(Some(fields))?)
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, variants: Names, visitor: V) -> Decoded<V::Value> {
        if self.node.entries().is_some_and(|entries| entries.len() == 1) {
            return visitor.visit_enum(MapAccessDeserializer::new(self.entries(Some(variants))?));
        }
        let text = self.text("a name")?;
        visitor.visit_enum(StrDeserializer::new(known_name(text, variants).unwrap_or(text)))
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Decoded<V::Value> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! { f32 f64 char bytes byte_buf unit unit_struct tuple_struct identifier }
}

struct Items<'a> {
    items: slice::Iter<'a, Node>,
    left_out: &'a LeftOut,
}

impl<'de> SeqAccess<'de> for Items<'_> {
    type Error = DecodeError;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Decoded<Option<S::Value>> {
        let Some(node) = self.items.find(|item| !self.left_out.has(item)) else { return Ok(None) };
        let item = NodeDeserializer { node, left_out: self.left_out };
        seed.deserialize(item).map(Some).map_err(|error| item.blame(error, None))
    }
}

struct Entries<'a> {
    entries: slice::Iter<'a, (Node, Node)>,
    current: Option<&'a (Node, Node)>,
    /// A struct's fields. Any other key is an error, whatever the struct's own attributes say.
    fields: Option<Names>,
    left_out: &'a LeftOut,
}

impl<'de> MapAccess<'de> for Entries<'_> {
    type Error = DecodeError;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Decoded<Option<S::Value>> {
        let left_out = self.left_out;
        self.current = self.entries.find(|(key, value)| !left_out.has(key) && !left_out.has(value));
        let Some((node, _)) = self.current else { return Ok(None) };
        let key = NodeDeserializer { node, left_out };
        let text = node.text().unwrap_or_default();
        let decoded = match self.fields.map(|fields| known_name(text, fields).ok_or(fields)) {
            None => seed.deserialize(key),
            Some(Ok(field)) => seed.deserialize(StrDeserializer::new(field)),
            Some(Err(fields)) => Err(DecodeError::unknown_field(text, fields)),
        };
        decoded.map(Some).map_err(|error| key.blame(error, None))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Decoded<S::Value> {
        let (key, node) = self.current.take().ok_or_else(|| DecodeError::custom("a value has no key"))?;
        let value = NodeDeserializer { node, left_out: self.left_out };
        seed.deserialize(value).map_err(|error| value.blame(error, Some(key)))
    }
}
