//! Builds the node tree with serde_yaml, which gives neither a scalar's own text nor a node's place directly.
//! So a first pass learns the shape, a second asks for each scalar as a string, and a place is found by a
//! further pass that fails on purpose at the node in question.

use std::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::{Node, NodeId};
use crate::workflow::text::harmless;

/// Counted after aliases are expanded.
const MOST_NODES: usize = 100_000;
const MOST_TEXT: usize = 2_000_000;
pub const TOO_MUCH: &str = "the file holds too much";

pub fn read(text: &str) -> Result<Vec<Node>, serde_yaml::Error> {
    let mut shape = Shape::default();
    (&mut shape).deserialize(serde_yaml::Deserializer::from_str(text))?;
    let mut retyped = Vec::new();
    if !shape.not_text.is_empty() {
        let walk = Walk { nodes: &shape.nodes, id: 0, wanted: &shape.not_text, texts: Some(&mut retyped) };
        walk.deserialize(serde_yaml::Deserializer::from_str(text))?;
    }
    if retyped.iter().map(String::len).sum::<usize>() > MOST_TEXT {
        return Err(too_much());
    }
    for (id, text) in shape.not_text.iter().zip(retyped) {
        shape.nodes[*id] = Node::Scalar(text);
    }
    Ok(shape.nodes)
}

/// The byte at which a node starts.
pub fn locate(text: &str, nodes: &[Node], id: NodeId) -> Option<usize> {
    let walk = Walk { nodes, id: 0, wanted: &[id], texts: None };
    let start = walk.deserialize(serde_yaml::Deserializer::from_str(text)).err()?.location()?.index();
    text.is_char_boundary(start).then_some(start)
}

fn too_much<E: de::Error>() -> E {
    E::custom(format!(
        "{TOO_MUCH}: at most {MOST_NODES} items and {} MB of text, counting aliases",
        MOST_TEXT / 1_000_000
    ))
}

#[derive(Default)]
struct Shape {
    nodes: Vec<Node>,
    /// Scalars that arrived as numbers or truth values, in rising order.
    not_text: Vec<NodeId>,
    text_length: usize,
}

impl Shape {
    fn push<E: de::Error>(&mut self, node: Node) -> Result<NodeId, E> {
        if self.nodes.len() == MOST_NODES || self.text_length > MOST_TEXT {
            return Err(too_much());
        }
        self.nodes.push(node);
        Ok(self.nodes.len() - 1)
    }

    fn push_for_retyping<E: de::Error>(&mut self) -> Result<NodeId, E> {
        self.not_text.push(self.nodes.len());
        self.push(Node::Scalar(String::new()))
    }
}

impl<'de> DeserializeSeed<'de> for &mut Shape {
    type Value = NodeId;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<NodeId, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! retyped_later {
    ($($method:ident: $ty:ty),*) => {$(
        fn $method<E: de::Error>(self, _: $ty) -> Result<NodeId, E> {
            self.push_for_retyping()
        }
    )*};
}

impl<'de> Visitor<'de> for &mut Shape {
    type Value = NodeId;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("text, a list or a map, with no `!` tag")
    }

    retyped_later!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_unit<E: de::Error>(self) -> Result<NodeId, E> {
        self.push(Node::Scalar(String::new()))
    }

    fn visit_none<E: de::Error>(self) -> Result<NodeId, E> {
        self.visit_unit()
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<NodeId, E> {
        self.text_length += text.len();
        self.push(Node::Scalar(harmless(text.trim_end())))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<NodeId, A::Error> {
        let id = self.push(Node::List(Vec::new()))?;
        let items = std::iter::from_fn(|| access.next_element_seed(&mut *self).transpose());
        self.nodes[id] = Node::List(items.collect::<Result<_, _>>()?);
        Ok(id)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<NodeId, A::Error> {
        let id = self.push(Node::Map(Vec::new()))?;
        let mut pairs = Vec::new();
        while let Some(key) = access.next_key_seed(&mut *self)? {
            pairs.push((key, access.next_value_seed(&mut *self)?));
        }
        self.nodes[id] = Node::Map(pairs);
        Ok(id)
    }
}

/// Follows a known shape. At each wanted node it collects the text or, with nowhere to put it, fails.
struct Walk<'a> {
    nodes: &'a [Node],
    id: NodeId,
    wanted: &'a [NodeId],
    texts: Option<&'a mut Vec<String>>,
}

impl Walk<'_> {
    fn child(&mut self, id: NodeId) -> Walk<'_> {
        Walk { nodes: self.nodes, id, wanted: self.wanted, texts: self.texts.as_deref_mut() }
    }
}

impl<'de> DeserializeSeed<'de> for Walk<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match (self.wanted.binary_search(&self.id).is_ok(), &self.nodes[self.id]) {
            (true, _) => match self.texts {
                // A number's text is short; the cut stops aliases of an absurdly long one from piling up.
                Some(texts) => {
                    String::deserialize(deserializer).map(|text| texts.push(text.chars().take(200).collect()))
                }
                None => deserializer.deserialize_any(Refuse),
            },
            (false, Node::Scalar(_)) => IgnoredAny::deserialize(deserializer).map(|_| ()),
            (false, _) => deserializer.deserialize_any(self),
        }
    }
}

impl<'de> Visitor<'de> for Walk<'_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("the shape of the first pass")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut access: A) -> Result<(), A::Error> {
        let Node::List(items) = &self.nodes[self.id] else { return Ok(()) };
        items.iter().try_for_each(|item| access.next_element_seed(self.child(*item)).map(|_| ()))
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut access: A) -> Result<(), A::Error> {
        let Node::Map(pairs) = &self.nodes[self.id] else { return Ok(()) };
        pairs.iter().try_for_each(|(key, value)| {
            access.next_key_seed(self.child(*key))?;
            access.next_value_seed(self.child(*value))
        })
    }
}

struct Refuse;

impl Visitor<'_> for Refuse {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("nothing")
    }
}
