//! The keys of a workflow file. Their comments become the JSON Schema and the reference page.

mod pictures;

pub use pictures::*;
use schemars::{JsonSchema, Schema, json_schema};
use serde::Deserialize;

use super::yaml::{Any, List, Located, Map};

pub type Text = Located<String>;

/// A calculation that stepwright walks a person through.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["format", "id", "title", "steps"]))]
pub struct Workflow {
    /// The version of the file format: 1.
    pub format: Option<Located<u32>>,
    /// The name that commands use: letters, digits and hyphens.
    pub id: Option<Text>,
    /// The name in the catalogue.
    pub title: Option<Text>,
    /// One sentence on what the user leaves with.
    pub summary: Option<Text>,
    /// The catalogue's heading for it.
    pub topic: Option<Text>,
    /// More words that the catalogue's search should find it by.
    pub keywords: Option<Text>,
    /// Where the method comes from: author, title and equations.
    pub source: Option<List<Text>>,
    /// The sentence that opens the summary, with `{values}` in it.
    pub design: Option<Text>,
    /// The ids of the values that lead the summary. By default, the results of the last step.
    pub results: Option<List<Text>>,
    /// Tables and series that formulas may use, by id.
    pub tables: Option<Map<Located<Table>>>,
    /// The steps, in teaching order.
    pub steps: Option<Vec<Located<Step>>>,
    /// The input that the pictures can step through and play: `phi from 0[deg] to 360[deg]`.
    pub motion: Option<Text>,
    /// Where the source is wrong, and what is computed instead.
    pub corrections: Option<List<Text>>,
    /// What the method does not cover.
    pub limits: Option<List<Text>>,
    /// The workflows that may follow this one, and what they inherit.
    pub next: Option<List<Located<Next>>>,
    /// How each student gets a task of their own.
    pub variants: Option<Located<Variants>>,
    /// What students work out for themselves in practice.
    pub practice: Option<Located<Practice>>,
    /// Named sets of inputs: presets for the user, and tests for `check`.
    pub examples: Option<Map<Located<Example>>>,
}

/// One screen of the calculation.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["title"]))]
pub struct Step {
    /// A few words.
    pub title: Option<Text>,
    /// Why the step is there.
    pub text: Option<Text>,
    /// A condition: the step applies only where it holds.
    pub when: Option<Text>,
    /// Inputs, results and functions by id, in order; each may use those before it.
    pub values: Option<Map<Located<Value>>>,
    /// Conditions that a good design meets, by id.
    pub checks: Option<Map<Located<Check>>>,
    /// Remarks under the values.
    pub notes: Option<List<Located<Note>>>,
    /// Remarks that also stand on the summary.
    pub warnings: Option<List<Located<Note>>>,
    /// Tables of results for every option of a choice.
    pub compare: Option<List<Located<Compare>>>,
    /// Sketches to scale.
    pub drawings: Option<List<Located<Drawing>>>,
    /// Boxes joined by lines.
    pub diagrams: Option<List<Located<Diagram>>>,
    /// Curves on axes.
    pub plots: Option<List<Located<Plot>>>,
}

/// An input, a result, a function or a column.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default)]
pub struct Value {
    /// What it is, in a few plain words.
    pub label: Option<Text>,
    /// A longer explanation, with typical values.
    pub help: Option<Text>,
    /// Typeset it as if this were its id, as in `Delta_T` or `x′`.
    pub symbol: Option<Text>,
    /// Its place in the source, such as `eq. 9`.
    #[serde(rename = "ref")]
    pub reference: Option<Text>,
    /// How far it can be traced to the source.
    pub origin: Option<Origin>,
    /// A condition: the value exists only where it holds.
    pub when: Option<Text>,
    /// The unit to show it in. The formula must have this dimension.
    pub unit: Option<Text>,
    /// Significant figures to show, from 1 to 15.
    pub digits: Option<Located<u32>>,
    /// Keeps a helper result off the screen.
    #[schemars(with = "Option<Flag>")]
    pub hidden: Option<bool>,
    /// With `no`, a result, a suggestion or a column shows its value alone, for a formula that would teach nothing.
    #[schemars(with = "Option<Flag>")]
    pub working: Option<bool>,
    /// Makes it a result.
    pub formula: Option<Text>,
    /// An input's starting value. It also sets the dimension and the unit shown.
    #[schemars(with = "Option<serde_json::Value>")]
    pub default: Option<Any>,
    /// In place of `default`: a formula whose value the user may overrule.
    pub suggest: Option<Text>,
    /// What kind of input it is, where it is not a quantity.
    #[serde(rename = "type")]
    pub kind: Option<Kind>,
    /// The input is a list of such values.
    #[schemars(with = "Option<Flag>")]
    pub list: Option<bool>,
    /// The least value allowed: a quantity or a formula.
    pub min: Option<Text>,
    /// The greatest value allowed.
    pub max: Option<Text>,
    /// The value must be greater than this.
    pub above: Option<Text>,
    /// The value must be less than this.
    pub below: Option<Text>,
    /// Makes it a choice: a list of names, or a map from each name to its label or to its `label` and columns.
    #[schemars(with = "Option<serde_json::Value>")]
    pub options: Option<Any>,
    /// Makes it a choice among the rows of this table, named by their first column.
    pub from: Option<Text>,
    /// Makes it the first row of this table, or the first size of this series, that meets `where`.
    pub lookup: Option<Text>,
    /// A look-up's condition on `row`, or on `size` for a series.
    #[serde(rename = "where")]
    pub test: Option<Text>,
    /// The row to take, with a warning, where none meets the condition. By default that is an error.
    pub otherwise: Option<End>,
    /// The columns of a table. For a choice or a look-up: the columns that become values of their own.
    pub columns: Option<Map<Located<Value>>>,
    /// For a column that becomes a value: its name in the table, where that is not this id.
    pub column: Option<Text>,
    /// The fewest rows that a table input may have; 0 by default.
    pub min_rows: Option<Located<u32>>,
    /// The most rows; 2000 by default.
    pub max_rows: Option<Located<u32>>,
    /// Makes it a computed table, with a row for each item: `row in loads`, or `row in loads if row.F > 0`.
    #[serde(rename = "for")]
    pub each: Option<Text>,
    /// Shows the sum of a computed column under it.
    #[schemars(with = "Option<Flag>")]
    pub total: Option<bool>,
    /// For a function: each parameter's unit, or `text`, `yes-no`, `list of mm` or `row of TABLE`. Others are plain numbers.
    pub takes: Option<Map<Text>>,
    /// Reasons to stop the calculation here and blame an input.
    pub refuse: Option<List<Located<Refusal>>>,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Quantity,
    Whole,
    YesNo,
    Text,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum Origin {
    Printed,
    Restored,
    Corrected,
    Added,
    Illustrative,
    Unconfirmed,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum End {
    First,
    Last,
}

/// Fixed data: the name of a shared table alone, or these keys. A shared table is a file of these keys.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, transform = or_text)]
pub struct Table {
    /// The name of a shared table: `tables/NAME.yaml` in the workflow's folder, or else a built-in one.
    #[serde(rename = "use")]
    pub shared: Option<Text>,
    /// What it holds.
    pub title: Option<Text>,
    /// Where its numbers come from. It is listed with the workflow's sources.
    pub source: Option<Text>,
    /// Each column's `label`, and its `unit` or `type`. CSV with a header such as `name, d (mm)` needs none.
    pub columns: Option<Map<Located<Value>>>,
    /// A list of rows, or CSV text under `rows: |`. A cell may be empty.
    #[schemars(with = "Option<serde_json::Value>")]
    pub rows: Option<Any>,
    /// In place of `rows`: a CSV file in the workflow's folder.
    pub file: Option<Text>,
    /// In place of columns and rows: a series of sizes, in rising order.
    #[schemars(with = "Option<serde_json::Value>")]
    pub series: Option<Any>,
    /// The unit of a series.
    pub unit: Option<Text>,
}

/// How each student gets a task of their own. Changing any of it changes their tasks.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default)]
pub struct Variants {
    /// Names of examples, one of which each task starts from. This is how tables vary.
    pub from: Option<List<Text>>,
    /// Inputs by id, each with a list of values or a range such as `200 to 800 by 10 N*m`.
    pub vary: Option<Map<List<Text>>>,
    /// Inputs by id, each with a formula that sets it once the others are drawn.
    pub follow: Option<Map<Text>>,
}

/// What students work out for themselves.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["questions"]))]
pub struct Practice {
    /// The ids of results or suggested inputs: numbers, texts, or yes and no.
    pub questions: Option<List<Text>>,
    /// How far an answer may be from the true value; 1 % by default. A count must be exact.
    pub tolerance: Option<Text>,
    /// Other tolerances for single questions, by id.
    pub tolerances: Option<Map<Text>>,
    /// Questions by id, each with the earlier results that would give it away. Later ones wait anyway.
    pub withhold: Option<Map<List<Text>>>,
}

/// A workflow to carry on to from the summary.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["workflow", "title"]))]
pub struct Next {
    /// Its id. A file `ID.yaml` in this workflow's folder comes before the catalogue.
    pub workflow: Option<Text>,
    /// What the user will do there.
    pub title: Option<Text>,
    /// A condition: it is offered only where this holds.
    pub when: Option<Text>,
    /// Its inputs by id, each with a formula of this workflow's values.
    pub set: Option<Map<Text>>,
}

/// A reason to stop the calculation.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["message"]))]
pub struct Refusal {
    /// A condition. Without it, the refusal applies when the value's own formula cannot be computed.
    pub when: Option<Text>,
    /// The id of the input to mend, or several. By default, the input that the refusal stands in.
    pub input: Option<List<Text>>,
    /// What is wrong, and what to do.
    pub message: Option<Text>,
    /// Tries each row of a table, as in `row in loads`, and names the row at fault.
    #[serde(rename = "for")]
    pub each: Option<Text>,
    /// The column at fault.
    pub column: Option<Text>,
}

/// A condition that a good design meets.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["require"]))]
pub struct Check {
    /// What is so when it passes.
    pub label: Option<Text>,
    /// The condition.
    pub require: Option<Text>,
    /// What to change when it fails.
    pub advice: Option<Text>,
    /// A condition: the check applies only where it holds.
    pub when: Option<Text>,
    /// The inputs to offer when it fails. By default, the nearest ones behind the condition.
    pub inputs: Option<List<Text>>,
}

/// A remark: its text alone, or these keys.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, transform = or_text)]
pub struct Note {
    /// The remark.
    pub text: Option<Text>,
    /// A condition: it is shown only where this holds.
    pub when: Option<Text>,
}

/// A named set of inputs.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default)]
pub struct Example {
    /// What it shows.
    pub title: Option<Text>,
    /// Inputs by id, as a user types them. The rest keep their defaults.
    #[schemars(with = "Option<Map<serde_json::Value>>")]
    pub set: Option<Map<Any>>,
    /// Results and checks by id, as `check` should find them: `7.4 mm`, `yes`.
    #[schemars(with = "Option<Map<serde_json::Value>>")]
    pub expect: Option<Map<Any>>,
    /// How far a number may be from what is expected; 0.1 % by default.
    pub tolerance: Option<Text>,
    /// The input that must be refused. Such an example is a test only, not a preset.
    pub refused: Option<Text>,
}

/// Stands for `bool` in the schema, since `yes` and `no` are text to most editors.
struct Flag;

impl JsonSchema for Flag {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Flag".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> Schema {
        json_schema!({"enum": ["yes", "no", true, false]})
    }
}

fn or_text(schema: &mut Schema) {
    schema.insert("type".to_owned(), serde_json::json!(["object", "string"]));
}
