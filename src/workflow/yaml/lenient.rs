//! Reads the file's types from the node tree without stopping at a mistake, so that one pass finds them all.

use std::cell::RefCell;

use serde::de::value::{Error, MapDeserializer, SeqDeserializer};
use serde::de::{DeserializeOwned, Deserializer, IntoDeserializer, Visitor};

use super::located::LOCATED;
use super::{Complaint, Document, Node, NodeId};
use crate::units::nearest;

impl Document {
    /// Whatever is wrong is left out or left empty, and complained of.
    pub fn read<T: DeserializeOwned + Default>(&self, id: NodeId, complaints: &mut Vec<Complaint>) -> T {
        let found = RefCell::new(Vec::new());
        let read = T::deserialize(Lenient { document: self, id, is_name_only: false, complaints: &found });
        complaints.extend(found.into_inner());
        read.unwrap_or_else(|error| {
            complaints.push(Complaint::new(id, error.to_string()));
            T::default()
        })
    }
}

#[derive(Clone, Copy)]
struct Lenient<'a> {
    document: &'a Document,
    id: NodeId,
    /// The node is a key, standing in for its own empty value.
    is_name_only: bool,
    complaints: &'a RefCell<Vec<Complaint>>,
}

impl<'a> Lenient<'a> {
    fn at(self, id: NodeId) -> Self {
        Self { id, ..self }
    }

    fn complain(self, message: impl Into<String>) {
        self.complaints.borrow_mut().push(Complaint::new(self.id, message));
    }

    fn is_blank(self) -> bool {
        matches!(self.document.node(self.id), Node::Scalar(text) if text.is_empty() || self.is_name_only)
    }

    fn text(self) -> &'a str {
        match self.document.node(self.id) {
            Node::Scalar(_) => {}
            Node::List(_) => self.complain("text is needed here, not a list: put it in quotes if it starts with `[`"),
            Node::Map(_) => self.complain("text is needed here: put it in quotes if it starts with `{` or holds `: `"),
        }
        self.document.scalar(self.id)
    }

    /// Without repeated keys, which are reported for the whole file at once.
    fn pairs(self) -> impl Iterator<Item = (Self, Self)> {
        match self.document.node(self.id) {
            Node::List(_) => self.complain("`key: value` lines are needed here, with no `-` before them"),
            Node::Scalar(_) if !self.is_blank() => self.complain("indented `key: value` lines are needed here"),
            _ => {}
        }
        let mut seen = std::collections::HashSet::new();
        let pairs = self.document.pairs(self.id).iter().filter(move |(key, _)| seen.insert(self.document.scalar(*key)));
        pairs.map(move |(key, value)| (self.at(*key), self.at(*value)))
    }

    fn unknown_key(self, value: Self, known: &[&str]) {
        let key = self.document.scalar(self.id);
        self.complain(match nearest(key, known.iter().copied()) {
            _ if key == "<<" => "`<<` is not merged: write the keys out".to_owned(),
            Some(near) => format!("`{key}` is not a known key; did you mean `{near}`?"),
            None if value.is_blank() => format!(
                "`{key}` was read as a key: inside {{…}} a comma ends a value, so put the formula or text in quotes"
            ),
            None => format!("`{key}` is not a known key; the keys here are {}", known.join(", ")),
        });
    }
}

impl IntoDeserializer<'_, Error> for Lenient<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> Deserializer<'de> for Lenient<'_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_str(self.text())
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_unit()
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_some(self)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let word = self.text().to_lowercase();
        if !["yes", "true", "no", "false"].contains(&word.as_str()) {
            self.complain("write yes or no");
        }
        visitor.visit_bool(word == "yes" || word == "true")
    }

    fn deserialize_u32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_u32(self.text().parse().unwrap_or_else(|_| {
            self.complain("a whole number is needed here");
            1
        }))
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let items = match self.document.node(self.id) {
            Node::List(items) => items.as_slice(),
            _ if self.is_blank() => &[],
            _ => &[self.id],
        };
        visitor.visit_seq(SeqDeserializer::new(items.iter().map(|item| self.at(*item))))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        // `[a, b]` is short for the keys a and b with nothing under them.
        if let Node::List(names) = self.document.node(self.id)
            && names.iter().all(|name| !self.document.scalar(*name).is_empty())
        {
            return visitor.visit_map(MapDeserializer::new(
                names.iter().map(|name| (self.at(*name), Self { is_name_only: true, ..self.at(*name) })),
            ));
        }
        visitor.visit_map(MapDeserializer::new(self.pairs()))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        // A note or an axis may be just its text, and a table just the name of a shared one.
        if let (Node::Scalar(_), Some(first @ (&"text" | &"use"))) = (self.document.node(self.id), fields.first()) {
            return visitor.visit_map(MapDeserializer::new([(*first, self)].into_iter()));
        }
        let known = self.pairs().filter_map(|(key, value)| {
            let field = fields.iter().find(|field| **field == self.document.scalar(key.id));
            if field.is_none() {
                key.unknown_key(value, fields);
            }
            Some((*field?, value))
        });
        visitor.visit_map(MapDeserializer::new(known))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let word = self.text();
        if variants.contains(&word) {
            return visitor.visit_enum(word.into_deserializer());
        }
        let near = nearest(word, variants.iter().copied());
        let hint = near.map(|near| format!("; did you mean `{near}`?")).unwrap_or_default();
        self.complain(format!("`{word}` is not one of {}{hint}", variants.join(", ")));
        visitor.visit_enum(near.unwrap_or(variants[0]).into_deserializer())
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, name: &'static str, visitor: V) -> Result<V::Value, Error> {
        if name == LOCATED {
            return visitor.visit_map(MapDeserializer::new([(self.id, self)].into_iter()));
        }
        visitor.visit_newtype_struct(self)
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 i128 u8 u16 u64 u128 f32 f64 char str string bytes byte_buf unit unit_struct tuple
        tuple_struct identifier
    }
}
