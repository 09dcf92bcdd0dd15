//! `sweep`: a CSV row for each of many designs.

use std::io::{self, IsTerminal, Write};
use std::ops::{ControlFlow, Range};
use std::time::{Duration, Instant};

use color_eyre::eyre::{Result, bail, eyre};

use super::inputs::split;
use super::output::{complain, unwritable};
use super::{Status, arguments, run};
use crate::report::{create_file, sweep::Rows};
use crate::sheet::{Sheet, store};
use crate::study::{Grid, Sweep, in_order};
use crate::tui::Settings;

const MOST_RANKED: usize = 1_000_000;

pub fn sweep(arguments: &arguments::Sweep, settings: &Settings) -> Result<Status> {
    run::refuse_ending(arguments.output.as_deref(), &["json", "html", "md"], "CSV")?;
    let sheet = run::sheet(&arguments.inputs, settings)?;
    let grid = grid(arguments, &sheet)?;
    run::check_fixed_inputs(&sheet, &grid.slots)?;
    let mut outputs = outputs(arguments, &sheet)?;
    outputs.retain(|slot| !grid.slots.contains(slot));
    let rank = arguments.rank.as_ref().map(|id| run::number(&sheet, id).map(|item| item.slot)).transpose()?;
    outputs.extend(rank.filter(|slot| !outputs.contains(slot) && !grid.slots.contains(slot)));
    let sweep = Sweep::new(&sheet, grid, outputs);
    if sweep.grid.slots.iter().all(|slot| sheet.workflow.scope.slots[*slot].ty.quantity().is_some()) {
        run::warn_of_unused(&sweep.sheet, settings);
    }
    let (range, has_header) = slice(arguments.slice.as_deref(), sweep.grid.count())?;
    let mut out: Box<dyn Write> = match &arguments.output {
        Some(path) => Box::new(create_file(path, arguments.force).map_err(|error| unwritable(path, &error))?),
        None => Box::new(io::stdout().lock()),
    };
    let rank = sweep.grid.slots.iter().chain(&sweep.outputs).position(|slot| Some(*slot) == rank);
    match write(&sweep, arguments, range, has_header, rank, &mut out) {
        Ok(0) if arguments.passing => complain("No design passes every check.", settings),
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => bail!("the sweep stopped: {error}"),
        _ => {}
    }
    Ok(Status::Passed)
}

fn grid(arguments: &arguments::Sweep, sheet: &Sheet) -> Result<Grid> {
    let mut grid = Grid::default();
    if let Some(path) = &arguments.points {
        let csv = store::read_text(path).map_err(|error| eyre!("cannot read {}: {error}", path.display()))?;
        grid.add_points(&sheet.workflow, &csv).map_err(|reason| eyre!("{}: {reason}", path.display()))?;
    }
    for assignment in &arguments.vary {
        let (id, values) = split("--vary", assignment, "D=150 mm..250 mm:11")?;
        let (item, input) = sheet.workflow.input(id).map_err(|reason| eyre!(reason))?;
        grid.vary(item, input, values).map_err(|reason| eyre!("{id}: {reason}"))?;
    }
    Ok(grid)
}

fn outputs(arguments: &arguments::Sweep, sheet: &Sheet) -> Result<Vec<usize>> {
    let (workflow, slots) = (&sheet.workflow, &sheet.workflow.scope.slots);
    if arguments.out.is_empty() {
        return Ok(workflow.results.iter().copied().filter(|slot| slots[*slot].ty.fields().is_empty()).collect());
    }
    // Every check has its column anyway.
    let ids = arguments.out.iter().map(|id| id.trim()).filter(|id| workflow.checks.iter().all(|check| check.id != *id));
    let slots = ids.map(|id| match workflow.item(id).map_err(|reason| eyre!(reason))? {
        item if item.ty.fields().is_empty() => Ok(item.slot),
        _ => bail!("{id} is a table, and does not fit in a cell"),
    });
    slots.collect()
}

/// The points of part `K/N`, and whether it is the first.
fn slice(text: Option<&str>, count: u64) -> Result<(Range<u64>, bool)> {
    let parts = text
        .unwrap_or("1/1")
        .split_once('/')
        .and_then(|(part, of)| Some((part.trim().parse::<u32>().ok()?, of.trim().parse::<u32>().ok()?)));
    let (part, of) = parts
        .filter(|(part, of)| (1..=*of).contains(part))
        .ok_or_else(|| eyre!("write --slice K/N, with K from 1 to N"))?;
    let edge = |part: u32| (u128::from(count) * u128::from(part) / u128::from(of)) as u64;
    Ok((edge(part - 1)..edge(part), part == 1))
}

/// Returns how many rows were written.
fn write(
    sweep: &Sweep,
    arguments: &arguments::Sweep,
    range: Range<u64>,
    has_header: bool,
    rank: Option<usize>,
    out: &mut dyn Write,
) -> io::Result<usize> {
    let rows = Rows::new(sweep);
    if has_header {
        out.write_all(rows.header.as_bytes())?;
    }
    // A chunk's text, and for each row its place in the ranking and where it ends.
    let work = |part: Range<u64>| {
        let (mut text, mut ends) = (Vec::new(), Vec::new());
        sweep.visit(part, |point| {
            if point.passes() || !arguments.passing {
                rows.write(point, &mut text);
                let key =
                    rank.map_or(0.0, |at| point.values[at].number() * if arguments.descending { -1.0 } else { 1.0 });
                ends.push((if key.is_nan() || !point.refusal.is_empty() { f64::INFINITY } else { key }, text.len()));
            }
        });
        (text, ends)
    };
    let (mut ranked, mut count, top) = (Vec::<(f64, Vec<u8>)>::new(), 0, arguments.top.map(|top| top as usize));
    let mut progress = Progress::new(range.clone(), arguments.output.is_some() || rank.is_some());
    let threads =
        arguments.jobs.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), usize::from);
    let ended = in_order(range, sweep.chunk(), threads, work, |(text, ends), reached| {
        progress.show(reached);
        count += ends.len();
        if rank.is_none() {
            return out.write_all(&text).map_or_else(ControlFlow::Break, ControlFlow::Continue);
        }
        let starts = [0].into_iter().chain(ends.iter().map(|(_, end)| *end));
        ranked.extend(starts.zip(&ends).map(|(start, (key, end))| (*key, text[start..*end].to_vec())));
        match top {
            Some(top) if ranked.len() > 2 * top => keep_best(&mut ranked, top),
            None if ranked.len() > MOST_RANKED => {
                return ControlFlow::Break(io::Error::other(format!(
                    "more than {MOST_RANKED} rows to rank: add --top N"
                )));
            }
            _ => {}
        }
        ControlFlow::Continue(())
    });
    drop(progress);
    ended.break_value().map_or(Ok(()), Err)?;
    keep_best(&mut ranked, top.unwrap_or(MOST_RANKED));
    out.write_all(&ranked.into_iter().flat_map(|(_, row)| row).collect::<Vec<u8>>())?;
    out.flush().map(|()| count)
}

/// The sort is stable, so equal designs keep the sweep's order.
fn keep_best(ranked: &mut Vec<(f64, Vec<u8>)>, top: usize) {
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    ranked.truncate(top);
}

/// A line on the terminal, unless the rows themselves are going there.
struct Progress {
    range: Range<u64>,
    is_wanted: bool,
    start: Instant,
    shown: Duration,
}

impl Progress {
    fn new(range: Range<u64>, is_output_quiet: bool) -> Self {
        let is_wanted = io::stderr().is_terminal() && (is_output_quiet || !io::stdout().is_terminal());
        Self { range, is_wanted, start: Instant::now(), shown: Duration::ZERO }
    }

    fn show(&mut self, reached: u64) {
        if self.is_wanted && self.start.elapsed() > self.shown + Duration::from_millis(200) {
            self.shown = self.start.elapsed();
            let (done, all) = (reached - self.range.start, self.range.end - self.range.start);
            let left = self.shown.as_secs_f64() * (all - done) as f64 / done as f64;
            let _ =
                write!(io::stderr(), "\r{done} of {all} points, {} %, about {left:.0} s left\x1b[K", 100 * done / all);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if !self.shown.is_zero() {
            let _ = write!(io::stderr(), "\r\x1b[K");
        }
    }
}
