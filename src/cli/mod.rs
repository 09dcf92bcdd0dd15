//! The command line.

mod arguments;
mod check;
mod grade;
mod inputs;
mod new;
mod output;
mod reference;
mod run;
mod seek;
mod sweep;

use std::process::ExitCode;
use std::sync::Arc;

use clap::builder::PossibleValuesParser;
use clap::{CommandFactory, Parser};
use color_eyre::eyre::{Result, bail};

use crate::report::text::{self, Charset, Line, Tone};
use crate::sheet::{Sheet, store};
use crate::tui::{self, App, Opening, Session, Settings};
use crate::workflow::{Entries, catalogue, is_workflow_id};
use arguments::{Arguments, Command, Open};
use output::{complain, print, writer};

/// The exit statuses.
#[derive(Clone, Copy, PartialEq)]
enum Status {
    Passed = 0,
    CheckFailed = 1,
    BadInput = 2,
}

/// Runs stepwright with the process's arguments.
pub fn main() -> ExitCode {
    let _ = color_eyre::config::HookBuilder::blank().display_env_section(false).install();
    let arguments = Arguments::parse();
    let charset = if arguments.ascii { Charset::Ascii } else { Charset::detect(|name| std::env::var(name).ok()) };
    let settings = Settings {
        charset,
        digits: arguments.digits.map(usize::from),
        folder: store::folder(),
        student: arguments.student,
        cohort: arguments.cohort,
        hand_in: arguments.hand_in,
        exports: std::env::current_dir().unwrap_or_default(),
    };
    let status = dispatch(arguments.command, &settings).unwrap_or_else(|error| {
        complain(&output::error_text(&error), &settings);
        Status::BadInput
    });
    ExitCode::from(status as u8)
}

fn dispatch(command: Option<Command>, settings: &Settings) -> Result<Status> {
    if settings.student.as_ref().is_some_and(|student| student.trim().is_empty()) {
        bail!("--student needs an id");
    }
    match command {
        None => app(None, settings),
        Some(Command::Open(arguments)) => open(&arguments, settings),
        Some(Command::Run(arguments)) => run::run(&arguments, settings),
        Some(Command::Check { paths }) => check::check(&paths, settings),
        Some(Command::Grade(arguments)) => grade::grade(&arguments, settings),
        Some(Command::New { id, from }) => new::new(&id, from.as_deref()),
        Some(Command::Sweep(arguments)) => sweep::sweep(&arguments, settings),
        Some(Command::Seek(arguments)) => seek::seek(&arguments, settings),
        Some(Command::Completions { shell }) => print(&completions(shell)),
        Some(Command::Schema) => print(&format!("{:#}\n", crate::workflow::schema())),
        Some(Command::Reference { page }) => print(&reference::page(page)),
        Some(Command::List { words }) => list(&words.join(" "), settings),
        Some(Command::Show { workflow }) => {
            let sheet = Sheet::new(Arc::new(catalogue::open(&workflow)?), Entries::new());
            print(&text::plain(&text::inputs_page(&sheet, writer(settings)), settings.charset))
        }
    }
}

fn open(arguments: &Open, settings: &Settings) -> Result<Status> {
    let workflow = Arc::new(catalogue::open(&arguments.inputs.workflow)?);
    let given = arguments.inputs.read(&workflow, settings)?;
    tui::require_terminal()?;
    // An example or a file is a whole design, so it does not mix with what was saved.
    let fresh = arguments.fresh || arguments.inputs.example.is_some() || arguments.inputs.inputs.is_some();
    let name = arguments.name.as_deref().map(store::file_name);
    let opening = Opening { name, fresh, given, is_inherited: false, is_practice: arguments.practice };
    app(Some(Session::open(workflow, opening, settings)?), settings)
}

fn app(session: Option<Session>, settings: &Settings) -> Result<Status> {
    tui::require_terminal()?;
    if let Some(farewell) = tui::run(App::new(settings.clone(), session))? {
        // Not respelt for ASCII, since it may be work to copy.
        complain(&farewell, &Settings { charset: Charset::Unicode, ..settings.clone() });
    }
    Ok(Status::Passed)
}

fn list(query: &str, settings: &Settings) -> Result<Status> {
    let listings: Vec<_> = catalogue::listings().into_iter().filter(|listing| listing.relevance(query) > 0).collect();
    if listings.is_empty() {
        complain("Nothing matches. Try fewer or shorter words.", settings);
    }
    for error in listings
        .iter()
        .filter(|listing| listing.path.is_some())
        .filter_map(|listing| catalogue::open(&listing.target()).err())
    {
        complain(error.to_string().lines().next().unwrap_or_default(), settings);
    }
    let mut lines = Vec::new();
    for topic in listings.chunk_by(|a, b| a.topic == b.topic) {
        lines.push(Line::of(&topic[0].topic, Tone::Heading));
        lines.extend(
            topic.iter().map(|listing| Line::of(format!("  {:<24} {}", listing.id, listing.title), Tone::Plain)),
        );
    }
    print(&text::plain(&lines, settings.charset))
}

/// Offers the ids that the catalogue holds now. They are filled in only here, since a path is as good as an id.
fn completions(shell: clap_complete::Shell) -> String {
    let ids: Vec<String> =
        catalogue::listings().into_iter().map(|listing| listing.id).filter(|id| is_workflow_id(id)).collect();
    let offer = |argument: clap::Arg| match argument.get_id().as_str() {
        "workflow" | "from" => argument.value_parser(PossibleValuesParser::new(ids.clone())),
        _ => argument,
    };
    let mut script = Vec::new();
    let mut command = Arguments::command().mut_subcommands(|command| command.mut_args(offer));
    clap_complete::generate(shell, &mut command, "stepwright", &mut script);
    let mut script = String::from_utf8_lossy(&script).into_owned();
    if shell == clap_complete::Shell::Fish {
        // clap_complete leaves positional values out of fish scripts.
        script += &format!(
            "complete -c stepwright -n '__fish_seen_subcommand_from open run show sweep seek' -a '{}'\n",
            ids.join(" ")
        );
    }
    script
}
