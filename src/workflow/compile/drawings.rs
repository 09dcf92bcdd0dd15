//! Compiles drawings, diagrams and the motion that plays them.

use super::{Compiler, items};
use crate::formula::{Node, Op, Type};
use crate::workflow::raw::{self, Text};
use crate::workflow::yaml::{self, Located, NodeId};
use crate::workflow::{BoxSpec, Content, LinkSpec, Motion, Picture, ShapeKind, ShapeSpec};

impl Compiler<'_> {
    pub(super) fn motion(&mut self, text: &Text) -> Option<Motion> {
        let parts = text.split_once(" from ").ok_or_else(|| "write `phi from 0[deg] to 360[deg]`".to_owned());
        let (name, _) = self.accept(text.node, parts)?;
        let slot = self.slot(&Text { node: text.node, value: name.trim().to_owned() }, true)?;
        let (ends, ty) = self.ends(text, name.len() + " from ".len())?;
        self.accept(text.node, self.scope.slots[slot].ty.accept(&ty)).map(|_| Motion { slot, ends })
    }

    pub(super) fn drawing(&mut self, raw: &Located<raw::Drawing>) -> Option<Picture> {
        let title = self.required(&raw.title, raw.node, "title").map(|title| self.template(title));
        self.required(&raw.shapes, raw.node, "shapes");
        let (when, mut coordinate) = (self.condition(&raw.when), Type::Unknown);
        let shapes = items(&raw.shapes).iter().filter_map(|shape| self.shape(shape, &mut coordinate)).collect();
        Some(Picture { title: title?, when, content: Content::Drawing(shapes, coordinate.measure()?) })
    }

    /// `coordinate` is the type that all the drawing's coordinates share.
    fn shape(&mut self, raw: &Located<raw::Shape>, coordinate: &mut Type) -> Option<ShapeSpec> {
        let kinds = [
            (&raw.line, ShapeKind::Line { closed: raw.closed == Some(true) }, 2),
            (&raw.rectangle, ShapeKind::Rectangle, 2),
            (&raw.arrow, ShapeKind::Arrow, 2),
            (&raw.dimension, ShapeKind::Dimension, 2),
            (&raw.curve, ShapeKind::Curve, 1),
            (&raw.circle, ShapeKind::Circle, 1),
            (&raw.point, ShapeKind::Point, 1),
            (&raw.pin, ShapeKind::Pin, 1),
            (&raw.pivot, ShapeKind::Pivot, 1),
            (&raw.slider, ShapeKind::Slider, 1),
            (&raw.text, ShapeKind::Text, 1),
        ];
        let given: Vec<_> =
            kinds.into_iter().filter_map(|(place, kind, layers)| Some((place.as_ref()?.node, kind, layers))).collect();
        let [(place, kind, layers)] = given[..] else {
            let message =
                "a shape is one of line, curve, circle, box, arrow, dimension, point, pin, pivot, slider or text";
            return self.accept(raw.node, Err(message.to_owned()));
        };
        self.repeated(&raw.each, &raw.when, |compiler, repeat| {
            let label = compiler.optional_template(&raw.label);
            let colour = raw.colour.as_ref().and_then(|colour| compiler.formula_as(colour, &Type::plain()));
            let runner = match kind {
                ShapeKind::Curve => {
                    Some(compiler.required(&raw.along, raw.node, "along").and_then(|along| compiler.runner(along))?)
                }
                _ => None,
            };
            let node = compiler.nested_formula(place).map(|node| compiler.following(node, runner.as_ref()));
            compiler.scope.pop_locals(usize::from(runner.is_some()));
            let node = node?;
            let fits = match node.ty.innermost() {
                (number @ Type::Number(_), found) if found == layers => coordinate.accept(number),
                _ => Err(format!(
                    "this is {}, but {} is needed",
                    node.ty.in_words(),
                    ["a point, [x, y],", "a list of points"][layers - 1]
                )),
            };
            *coordinate = compiler.accept(place, fits)?;
            let size = match kind {
                ShapeKind::Circle => {
                    let radius = compiler
                        .required(&raw.radius, raw.node, "radius")
                        .and_then(|radius| compiler.formula_as(radius, coordinate))?;
                    *coordinate = coordinate.unify(&radius.ty).filter(|ty| ty.quantity().is_some())?;
                    Some(radius)
                }
                _ => raw.angle.as_ref().and_then(|angle| compiler.formula_as(angle, &Type::plain())),
            };
            let (along, style) = (runner.map(|runner| runner.along), raw.style.unwrap_or_default());
            Some(ShapeSpec { kind, repeat, place: node, along, size, label, style, colour })
        })
    }

    /// A formula, or a YAML list of them, which is the same list written without quotes.
    fn nested_formula(&mut self, id: NodeId) -> Option<Node> {
        let yaml::Node::List(items) = self.document.node(id) else {
            let text = self.document.scalar(id);
            if text.matches('(').count() != text.matches(')').count() {
                return self.accept(
                    id,
                    Err("inside […] a comma ends an item: put a formula that holds one in quotes".to_owned()),
                );
            }
            return self.formula(&Text { node: id, value: text.to_owned() });
        };
        let nodes: Vec<Node> = items.iter().map(|item| self.nested_formula(*item)).collect::<Option<_>>()?;
        let ty = nodes.iter().try_fold(Type::Unknown, |ty, node| ty.accept(&node.ty));
        self.accept(id, ty).map(|ty| Node { op: Op::List(nodes), ty: Type::list_of(ty) })
    }

    pub(super) fn diagram(&mut self, raw: &Located<raw::Diagram>) -> Option<Picture> {
        let title = self.required(&raw.title, raw.node, "title").map(|title| self.template(title));
        self.required(&raw.boxes, raw.node, "boxes");
        let boxes = items(&raw.boxes).iter().filter_map(|raw| {
            self.repeated(&raw.each, &raw.when, |compiler, repeat| {
                let text = compiler.required(&raw.text, raw.node, "text").map(|text| compiler.template(text))?;
                let [name, bar] = [&raw.name, &raw.bar].map(|formula| compiler.formula(formula.as_ref()?));
                Some(BoxSpec { repeat, name, text, detail: compiler.optional_template(&raw.detail), bar })
            })
        });
        let boxes = boxes.collect();
        let links = items(&raw.links).iter().filter_map(|raw| {
            self.repeated(&raw.each, &raw.when, |compiler, repeat| {
                let [from, to] = [(&raw.from, "from"), (&raw.to, "to")]
                    .map(|(end, key)| compiler.required(end, raw.node, key).and_then(|end| compiler.formula(end)));
                Some(LinkSpec { repeat, ends: [from?, to?], label: compiler.optional_template(&raw.label) })
            })
        });
        let content = Content::Diagram(boxes, links.collect());
        Some(Picture { title: title?, when: self.condition(&raw.when), content })
    }
}
