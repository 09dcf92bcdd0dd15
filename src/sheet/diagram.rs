//! Evaluates a diagram's boxes, and the lines that run down into each.

use crate::formula::{Machine, Value};
use crate::workflow::{BoxSpec, LinkSpec};

const MOST_BOXES: usize = 200;
const MOST_LINKS: usize = 600;

#[derive(Clone, Debug)]
pub struct Diagram {
    pub boxes: Vec<DiagramBox>,
}

#[derive(Clone, Debug)]
pub struct DiagramBox {
    pub text: String,
    pub detail: String,
    /// As a share of the longest bar.
    pub bar: Option<f64>,
    /// The earlier box that each line comes from, and its label.
    pub links: Vec<(usize, String)>,
}

impl Diagram {
    pub fn of(box_specs: &[BoxSpec], link_specs: &[LinkSpec], machine: &mut Machine) -> Option<Self> {
        let (mut boxes, mut names) = (Vec::new(), Vec::<Value>::new());
        for spec in box_specs {
            let _ = spec.repeat.each(machine, |machine, _| {
                let [name, bar] = [&spec.name, &spec.bar].map(|node| machine.eval(node.as_ref()?).ok());
                if boxes.len() < MOST_BOXES {
                    let (text, detail) = (spec.text.fill(machine, 4), spec.detail.fill(machine, 4));
                    let bar = bar.map(|bar| bar.number().abs()).filter(|bar| bar.is_finite());
                    boxes.push(DiagramBox { text, detail, bar, links: Vec::new() });
                    names.push(name.unwrap_or_default());
                }
            });
        }
        let longest = boxes.iter().filter_map(|each| each.bar).fold(f64::MIN_POSITIVE, f64::max);
        boxes.iter_mut().filter_map(|each| each.bar.as_mut()).for_each(|bar| *bar /= longest);
        let find = |wanted: Value| {
            names.iter().position(|name| name.same(&wanted) || name.items().iter().any(|name| name.same(&wanted)))
        };
        let mut count = 0;
        for spec in link_specs {
            let _ = spec.repeat.each(machine, |machine, _| {
                count += 1;
                if count <= MOST_LINKS
                    && let [Some(from), Some(to)] = spec.ends.each_ref().map(|end| find(machine.eval(end).ok()?))
                    && from != to
                {
                    boxes[from.max(to)].links.push((from.min(to), spec.label.fill(machine, 4)));
                }
            });
        }
        (!boxes.is_empty()).then_some(Self { boxes })
    }

    /// For each box that lines leave: the lane that they run down, and the last box that they reach.
    pub fn lanes(&self) -> Vec<Option<(usize, usize)>> {
        let mut lanes: Vec<Option<(usize, usize)>> = Vec::new();
        for index in 0..self.boxes.len() {
            let last = self.boxes.iter().rposition(|each| each.links.iter().any(|(from, _)| *from == index));
            let is_taken = |lane: &usize| lanes.iter().flatten().any(|(taken, end)| taken == lane && *end > index);
            lanes.push((0..).find(|lane| !is_taken(lane)).zip(last));
        }
        lanes
    }
}
