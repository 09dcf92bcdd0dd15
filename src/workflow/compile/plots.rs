//! Compiles plots and comparisons.

use super::{Compiler, items};
use crate::formula::{Node, Override, Quantity, Symbol, Type, is_name};
use crate::units::Measure;
use crate::workflow::raw::{self, Text};
use crate::workflow::yaml::Located;
use crate::workflow::{Along, AxisSpec, Content, LineSpec, MarkSpec, Picture, PlotSpec};

/// A curve's running variable, while it is in scope.
pub(super) struct Runner {
    pub along: Along,
    pub variable: Node,
    /// The input that it stands for, if any.
    input: Option<usize>,
}

impl Compiler<'_> {
    pub(super) fn pictures(&mut self, step: &raw::Step) -> Vec<Picture> {
        let mut pictures: Vec<Picture> = items(&step.compare).iter().filter_map(|raw| self.compare(raw)).collect();
        pictures.extend(items(&step.drawings).iter().filter_map(|raw| self.drawing(raw)));
        pictures.extend(items(&step.diagrams).iter().filter_map(|raw| self.diagram(raw)));
        pictures.extend(items(&step.plots).iter().filter_map(|raw| self.plot(raw)));
        pictures
    }

    fn compare(&mut self, raw: &Located<raw::Compare>) -> Option<Picture> {
        let id = self.required(&raw.each, raw.node, "each")?;
        self.required(&raw.show, raw.node, "show");
        let (shown, choice) = (self.slots(&raw.show, false), self.slot(id, true)?);
        if !matches!(self.scope.slots[choice].ty, Type::Text(Some(_)) | Type::Bool | Type::Unknown) {
            self.complain(id.node, format!("`{}` is not a choice", id.value));
        }
        Some(Picture {
            title: self.optional_template(&raw.title),
            when: None,
            content: Content::Compare { choice, shown },
        })
    }

    fn plot(&mut self, raw: &Located<raw::Plot>) -> Option<Picture> {
        let title = self.required(&raw.title, raw.node, "title").map(|title| self.template(title));
        let when = self.condition(&raw.when);
        let mut types = [Type::Unknown, Type::Unknown];
        let lines: Vec<Option<LineSpec>> =
            items(&raw.lines).iter().map(|line| self.line(line, raw, &mut types)).collect();
        if lines.is_empty() {
            self.required::<()>(&None, raw.node, "lines")?;
        }
        let lines = lines.into_iter().collect::<Option<_>>()?;
        let axes = [self.axis(&raw.x, &types[0]), self.axis(&raw.y, &types[1])];
        let [Some(x), Some(y)] = axes else { return None };
        let marks = items(&raw.marks).iter().filter_map(|mark| self.mark(mark, [&x.measure, &y.measure])).collect();
        let plot = PlotSpec { axes: [x, y], equal: raw.equal == Some(true), lines, marks };
        Some(Picture { title: title?, when, content: Content::Plot(Box::new(plot)) })
    }

    fn axis(&mut self, raw: &Option<Located<raw::Axis>>, ty: &Type) -> Option<AxisSpec> {
        let blank = raw::Axis::default();
        let raw = raw.as_ref().map_or(&blank, |axis| axis);
        let measure = match &raw.unit {
            Some(unit) => self.shown_in(ty, unit)?.measure()?,
            None => ty.measure()?,
        };
        let names = raw.names.as_ref().and_then(|names| self.formula_as(names, &Type::list_of(Type::Unknown)));
        let ends = [&raw.min, &raw.max].map(|end| self.quantity_or_formula(end.as_ref()?, &measure));
        Some(AxisSpec { label: self.optional_prose(&raw.text), measure, ends, log: raw.log == Some(true), names })
    }

    fn line(&mut self, raw: &Located<raw::Line>, plot: &raw::Plot, types: &mut [Type; 2]) -> Option<LineSpec> {
        let y = self.required(&raw.y, raw.node, "y")?;
        self.repeated(&raw.each, &raw.when, |compiler, repeat| {
            let (label, highlight) = (compiler.optional_template(&raw.label), compiler.condition(&raw.highlight));
            let runner = match raw.along.as_ref().or(plot.along.as_ref()) {
                Some(along) => Some(compiler.runner(along)?),
                None => None,
            };
            let x = match (&raw.x, &runner) {
                (None, Some(runner)) if runner.variable.ty.quantity().is_some() => {
                    let fits = types[0].accept(&runner.variable.ty);
                    compiler.accept(raw.node, fits).map(|ty| types[0] = ty).map(|()| runner.variable.clone())
                }
                _ => compiler
                    .required(&raw.x, raw.node, "x")
                    .and_then(|x| compiler.coordinate(x, runner.as_ref(), &mut types[0])),
            };
            let y = compiler.coordinate(y, runner.as_ref(), &mut types[1]);
            compiler.scope.pop_locals(usize::from(runner.is_some()));
            let (style, along) = (raw.style.unwrap_or_default(), runner.map(|runner| runner.along));
            Some(LineSpec { label, repeat, highlight, style, along, coordinates: [x?, y?] })
        })
    }

    fn coordinate(&mut self, text: &Text, runner: Option<&Runner>, axis: &mut Type) -> Option<Node> {
        let node = self.formula(text)?;
        let fits = match node.ty.innermost() {
            (number @ Type::Number(_), 0) => axis.accept(number),
            (number @ Type::Number(_), 1) if runner.is_none() => axis.accept(number),
            (Type::Number(_), 1) => Err("with `along`, a coordinate is one number, not a list".to_owned()),
            _ => Err(format!("this is {}, but a number is needed", node.ty.in_words())),
        };
        *axis = self.accept(text.node, fits)?;
        Some(self.following(node, runner))
    }

    /// `node` recomputed with the input that the runner stands for.
    pub(super) fn following(&self, node: Node, runner: Option<&Runner>) -> Node {
        let Some(Runner { input: Some(slot), variable, .. }) = runner else { return node };
        let symbol = self.scope.slots[*slot].symbol.clone();
        self.scope.at(node, vec![Override { slot: *slot, symbol, value: variable.clone() }])
    }

    /// Reads `t from A to B` or `k in LIST`, and pushes the variable as a local.
    pub(super) fn runner(&mut self, text: &Text) -> Option<Runner> {
        let (name, along, mut ty) = match text.split_once(" from ").filter(|(name, _)| is_name(name.trim())) {
            Some((name, _)) => {
                let (ends, ty) = self.ends(text, name.len() + " from ".len())?;
                (name.trim().to_owned(), Along::Between(Box::new(ends)), ty)
            }
            None if text.contains(" in ") => {
                let (name, list) = self.loop_header(text)?;
                let ty = list.ty.item().cloned()?;
                (name, Along::Items(list), ty)
            }
            None => return self.accept(text.node, Err("write `t from 0[s] to t_end`, or `k in LIST`".to_owned())),
        };
        let input = self.scope.slot(&name).filter(|slot| self.scope.slots[*slot].is_input);
        if let Some(slot) = input {
            ty = self.accept(text.node, self.scope.slots[slot].ty.accept(&ty))?;
        }
        // Where it stands for an input, that name must go on meaning the input.
        let variable = self.scope.push_local(Symbol::of(if input.is_some() { "" } else { &name }), ty);
        Some(Runner { along, variable, input })
    }

    /// Reads `A to B` from byte `start` of `text`.
    pub(super) fn ends(&mut self, text: &Text, start: usize) -> Option<([Node; 2], Type)> {
        let to = text[start..].rfind(" to ").map(|found| start + found).ok_or_else(|| "`to` is missing".to_owned());
        let to = self.accept(text.node, to)?;
        let ends = [self.formula_within(text, start..to)?, self.formula_within(text, to + " to ".len()..text.len())?];
        let ty = ends[0].ty.accept(&ends[1].ty).and_then(|ty| match ty {
            Type::Number(quantity) => Ok(Type::Number(Quantity { bare_zero: false, ..quantity })),
            _ => Err("the ends of a range are numbers".to_owned()),
        });
        self.accept(text.node, ty).map(|ty| (ends, ty))
    }

    fn mark(&mut self, raw: &Located<raw::Mark>, measures: [&Measure; 2]) -> Option<MarkSpec> {
        if raw.y.is_none() {
            self.required(&raw.x, raw.node, "x` or `y")?;
        }
        self.repeated(&raw.each, &raw.when, |compiler, repeat| {
            let coordinates = [(&raw.x, measures[0]), (&raw.y, measures[1])]
                .map(|(text, measure)| compiler.quantity_or_formula(text.as_ref()?, measure));
            Some(MarkSpec { label: compiler.optional_template(&raw.label), repeat, coordinates })
        })
    }
}
