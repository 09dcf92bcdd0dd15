//! Building blocks for the file's types that remember which node they were read from.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{self, Deserialize, Deserializer, IgnoredAny, MapAccess, Visitor};

use super::NodeId;

/// Asks the lenient deserializer for a node's id together with its content.
pub const LOCATED: &str = "$located";

#[derive(Clone, Debug, Default)]
pub struct Located<T> {
    pub node: NodeId,
    pub value: T,
}

impl<T> Deref for Located<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

/// A node of any shape, left for the compiler to read.
pub type Any = Located<IgnoredAny>;

/// A list; one item may stand alone.
#[derive(Debug, serde::Deserialize)]
#[serde(transparent)]
pub struct List<T>(pub Vec<T>);

/// A map in the order of the file.
#[derive(Debug)]
pub struct Map<T>(pub Vec<(Located<String>, T)>);

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Default for Map<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

struct Reading<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Located<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_newtype_struct(LOCATED, Reading::<Self>(PhantomData))
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Reading<Located<T>> {
    type Value = Located<T>;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a node")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Self::Value, A::Error> {
        let (node, value) = access.next_entry()?.ok_or_else(|| de::Error::custom("no node"))?;
        Ok(Located { node, value })
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Map<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Reading::<Self>(PhantomData))
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Reading<Map<T>> {
    type Value = Map<T>;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| access.next_entry().transpose()).collect::<Result<_, _>>().map(Map)
    }
}

macro_rules! inline_schema {
    ($wrapper:ident, |$inner:ident| $schema:expr) => {
        impl<T: JsonSchema> JsonSchema for $wrapper<T> {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                format!("{}_of_{}", stringify!($wrapper), T::schema_name()).into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                let $inner = generator.subschema_for::<T>();
                $schema
            }
        }
    };
}

// Any scalar is read as text, so an editor must not flag `label: 1` or `ref: 4.15`.
inline_schema!(Located, |inner| if inner.get("type").is_some_and(|ty| ty == "string") && inner.get("enum").is_none() {
    json_schema!({"type": ["string", "number", "boolean"]})
} else {
    inner
});
inline_schema!(List, |item| json_schema!({"anyOf": [{"type": "array", "items": item}, item]}));
inline_schema!(
    Map,
    |value| json_schema!({"type": ["object", "array"], "additionalProperties": {"anyOf": [value, {"type": "null"}]}})
);
