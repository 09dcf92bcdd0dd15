//! The commands and their flags. These are public interface.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

/// Machine-design calculations, one step at a time. With no command it opens the catalogue.
#[derive(Parser)]
#[command(name = "stepwright", version)]
#[command(after_help = "Exit status: 0, every check passes; 1, a check fails; 2, bad input or a bad workflow.")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Use ASCII characters only
    #[arg(long, global = true)]
    pub ascii: bool,
    /// Significant figures to show [default: 4]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=15))]
    pub digits: Option<u8>,
    /// Take this student's variant of the task
    #[arg(long, global = true, value_name = "ID")]
    pub student: Option<String>,
    /// The class or term, so that an id gets another task in another one
    #[arg(long, global = true, value_name = "TEXT")]
    pub cohort: Option<String>,
    /// Where the app hands practice in [default: the working folder]
    #[arg(long, global = true, value_name = "FOLDER")]
    pub hand_in: Option<PathBuf>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Walk through a workflow, resuming saved work
    Open(Open),
    /// Compute a workflow with no screen
    Run(Run),
    /// Compute many designs, and write a CSV row for each
    Sweep(Sweep),
    /// Find the input that gives a result, then act as `run`
    Seek(Seek),
    /// List the workflows
    List {
        /// Only those that match these words
        words: Vec<String>,
    },
    /// Show a workflow's inputs with their units, defaults and ranges
    Show {
        /// A workflow's id, or the path of a YAML file
        workflow: String,
    },
    /// Find the mistakes in workflow files, and run their examples
    Check {
        /// Files, folders or ids; with none, the built-in workflows
        paths: Vec<String>,
    },
    /// Mark handed-in practice
    Grade(Grade),
    /// Write ID.yaml, a commented workflow to start from
    New {
        /// The new workflow's id: letters, digits and hyphens
        id: String,
        /// Copy this workflow instead
        #[arg(long, value_name = "WORKFLOW")]
        from: Option<String>,
    },
    /// Print the JSON Schema of workflow files, for completion in editors
    Schema,
    /// Print a reference page for authors, in Markdown
    Reference { page: Page },
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Inputs {
    /// A workflow's id, or the path of a YAML file
    pub workflow: String,
    /// Enter a value, as in --set 'P=7.5 kW'; for a table, ID=@rows.csv
    #[arg(long, value_name = "ID=VALUE")]
    pub set: Vec<String>,
    /// A YAML or JSON map of values, or saved work
    #[arg(long, value_name = "FILE")]
    pub inputs: Option<PathBuf>,
    /// Start from one of the workflow's examples
    #[arg(long, value_name = "NAME")]
    pub example: Option<String>,
    /// Show a value in another unit, as in --unit d=in
    #[arg(long, value_name = "ID=UNIT")]
    pub unit: Vec<String>,
}

#[derive(Args)]
pub struct Open {
    #[command(flatten)]
    pub inputs: Inputs,
    /// Start from the defaults; saved work is set aside, not deleted
    #[arg(long)]
    pub fresh: bool,
    /// Work the results out yourself, and have them marked
    #[arg(long)]
    pub practice: bool,
    /// Open the work saved under this name, or start it
    #[arg(long)]
    pub name: Option<String>,
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub inputs: Inputs,
    /// Print the task with its questions unanswered, to hand out
    #[arg(long)]
    pub practice: bool,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
pub struct Output {
    /// The form of the result [default: by the output file's ending, else text]
    #[arg(long, value_enum)]
    pub format: Option<Format>,
    /// Write the result to this file
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Replace the output file if it exists
    #[arg(long)]
    pub force: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Md,
    Html,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Page {
    Keys,
    Functions,
    Units,
    Tables,
}

#[derive(Args)]
pub struct Grade {
    /// Handed-in files, or folders of them
    #[arg(required = true)]
    pub paths: Vec<PathBuf>,
    /// Mark against this workflow file, and no other workflow
    #[arg(long)]
    pub workflow: Option<String>,
    /// The form of the marks
    #[arg(long, value_enum, default_value = "table")]
    pub format: Marks,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Marks {
    Table,
    Csv,
}

#[derive(Args)]
pub struct Sweep {
    #[command(flatten)]
    pub inputs: Inputs,
    /// A range, as in 'D=150 mm..250 mm:11', or a list, as in alloy=I,VII; the last changes fastest
    #[arg(long, value_name = "ID=VALUES", required_unless_present = "points")]
    pub vary: Vec<String>,
    /// A CSV file with a column for each input and a row for each point
    #[arg(long, value_name = "FILE")]
    pub points: Option<PathBuf>,
    /// The values to write [default: those that lead the summary]
    #[arg(long, value_name = "ID,…", value_delimiter = ',')]
    pub out: Vec<String>,
    /// Keep only the designs that pass every check
    #[arg(long)]
    pub passing: bool,
    /// Sort the rows by this value, least first
    #[arg(long, value_name = "ID")]
    pub rank: Option<String>,
    /// Rank the greatest first
    #[arg(long, requires = "rank")]
    pub descending: bool,
    /// Keep only the first N of the ranking
    #[arg(long, value_name = "N", requires = "rank", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    pub top: Option<u32>,
    /// Compute only part K of N; only the first part has the header
    #[arg(long, value_name = "K/N")]
    pub slice: Option<String>,
    /// Threads to use [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: Option<u16>,
    /// Write the rows to this file
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Replace the output file if it exists
    #[arg(long)]
    pub force: bool,
}

#[derive(Args)]
pub struct Seek {
    #[command(flatten)]
    pub inputs: Inputs,
    /// The input and its range, as in 'h_m=10 mm..40 mm'
    #[arg(long, value_name = "ID=FROM..TO")]
    pub vary: String,
    /// The result and the value wanted, as in 't_g=45 s'
    #[arg(long, value_name = "ID=VALUE")]
    pub target: String,
    #[command(flatten)]
    pub output: Output,
}
