//! The catalogue: saved work on top, then the workflows by topic. Typing searches.

use std::time::SystemTime;

use unicode_width::UnicodeWidthStr;

use super::field::Field;
use super::frame::{Frame, Window, hints};
use super::keys::{Command, Intent};
use super::{Opening, Settings};
use crate::report::text::{Line, Tone, visible_part};
use crate::sheet::store::{self, Saved};
use crate::workflow::catalogue::{Listing, listings};
use crate::workflow::text::harmless;

/// More saved work than this is found by searching.
const MOST_SAVED: usize = 5;
/// The search line and the description, with a gap beside each.
const AROUND_THE_LIST: usize = 5;

pub enum Pick {
    Open { workflow: String, opening: Box<Opening> },
    Leave,
}

struct Row {
    listing: Listing,
    /// What to open: an id or a path.
    target: String,
    /// Which saved work, where it is that.
    saved_as: Option<String>,
    remark: String,
}

pub struct Catalogue {
    rows: Vec<Row>,
    search: Field,
    /// Among the rows that the search finds.
    selected: usize,
    pub error: Option<String>,
}

impl Catalogue {
    pub fn new(settings: &Settings, last_open: Option<&str>) -> Self {
        let listings = listings();
        let saved = settings.folder.iter().flat_map(|folder| store::saved(folder));
        let saved = saved.filter(|saved| !saved.work.is_blank() || (!saved.work.finished && saved.work.step > 1));
        let mut rows: Vec<Row> = saved.map(|saved| saved_row(saved, &listings)).collect();
        rows.extend(listings.into_iter().map(|listing| Row {
            target: listing.target(),
            saved_as: None,
            remark: remark(&listing),
            listing,
        }));
        let mut catalogue = Self { rows, search: Field::new(""), selected: 0, error: None };
        catalogue.selected =
            catalogue.found().iter().position(|row| Some(row.listing.id.as_str()) == last_open).unwrap_or(0);
        catalogue
    }

    fn found(&self) -> Vec<&Row> {
        let query = self.search.text().trim();
        let is_listed = |(index, row): &(usize, &Row)| match query {
            "" => row.saved_as.is_none() || *index < MOST_SAVED,
            _ => row.listing.relevance(query) > 0,
        };
        self.rows.iter().enumerate().filter(is_listed).map(|(_, row)| row).collect()
    }

    pub fn update(&mut self, intent: &Intent, window: Window) -> Option<Pick> {
        self.error = None;
        let (last, page) =
            (self.found().len().saturating_sub(1), window.body_height().saturating_sub(AROUND_THE_LIST + 3).max(1));
        match intent {
            Intent::Up | Intent::BackTab => self.selected = self.selected.saturating_sub(1),
            Intent::Down | Intent::Tab => self.selected = last.min(self.selected + 1),
            Intent::PageUp => self.selected = self.selected.saturating_sub(page),
            Intent::PageDown => self.selected = last.min(self.selected + page),
            Intent::Home => self.selected = 0,
            Intent::End => self.selected = last,
            Intent::Escape if self.search.text().is_empty() => return Some(Pick::Leave),
            Intent::Escape => (self.search, self.selected) = (Field::new(""), 0),
            Intent::Enter | Intent::Command(Command::Ask) => {
                let row = *self.found().get(self.selected)?;
                let opening = match intent {
                    Intent::Enter => Opening { name: row.saved_as.clone(), ..Opening::default() },
                    _ => Opening { is_practice: true, ..Opening::default() },
                };
                return Some(Pick::Open { workflow: row.target.clone(), opening: Box::new(opening) });
            }
            _ if self.search.edit(intent) => self.selected = self.best_match(),
            _ => {}
        }
        None
    }

    /// A name that was typed counts for more than a word in a description.
    fn best_match(&self) -> usize {
        let query = self.search.text().trim().to_lowercase();
        let found = self.found();
        let by_id =
            found.iter().position(|row| row.listing.id == query && row.saved_as.as_deref().is_none_or(str::is_empty));
        let most_relevant = || (0..found.len()).rev().max_by_key(|index| found[*index].listing.relevance(&query));
        by_id.or_else(most_relevant).unwrap_or(0)
    }

    pub fn view(&self, window: Window) -> Frame {
        let (writer, found) = (window.writer(), self.found());
        let banner = self
            .error
            .iter()
            .flat_map(|error| error.lines().step_by(3).take(3))
            .flat_map(|line| writer.paragraph(" ✗ ", line, Tone::Bad));
        let banner: Vec<Line> = banner.collect();
        let height = window.body_height().saturating_sub(AROUND_THE_LIST + banner.len()).max(1);
        let (lines, selected_line) = self.list(&found, window);
        let mut frame =
            Frame::titled("stepwright", window).scrolled(lines, selected_line.saturating_sub(height / 2), height);
        frame.title.push(writer.narrowed(13).clip("   machine design, one step at a time"), Tone::Faint);
        let (query, cursor) = visible_part(&self.search.editing(), writer.narrowed(12));
        let (query, tone) =
            if query.is_empty() { ("type any word".to_owned(), Tone::Faint) } else { (query, Tone::Strong) };
        frame.body.resize(height + 1, Line::default());
        frame.body.splice(0..0, [Line::of(" Search  ", Tone::Plain).and(query, tone), Line::default()]);
        frame.body.extend(
            found.get(self.selected).iter().flat_map(|row| writer.paragraph(" ", &row.listing.summary, Tone::Plain)),
        );
        let count = |rows: &mut dyn Iterator<Item = &Row>| rows.filter(|row| row.saved_as.is_none()).count();
        frame.status = Line::of(
            format!(" {} of {} workflows", count(&mut found.iter().copied()), count(&mut self.rows.iter())),
            Tone::Faint,
        );
        let escape = if self.search.text().is_empty() { "Esc quit" } else { "Esc clear" };
        Frame {
            cursor: Some([9 + cursor, 0]),
            banner,
            hints: hints(&["Enter open", "^A practise", "↑↓ choose", escape]),
            ..frame
        }
    }

    /// The list's lines, and which of them is selected.
    fn list(&self, found: &[&Row], window: Window) -> (Vec<Line>, usize) {
        let writer = window.writer();
        let remarks =
            found.iter().map(|row| writer.text(&row.remark).width()).max().unwrap_or(0).min(window.width * 2 / 5);
        let column = (window.width - remarks - 1).min(60);
        let (mut lines, mut selected_line) = (Vec::new(), 0);
        for (index, row) in found.iter().enumerate() {
            if index == 0 || found[index - 1].listing.topic != row.listing.topic {
                lines.extend((index > 0).then(Line::default));
                lines.extend(writer.paragraph(" ", &row.listing.topic, Tone::Heading));
            }
            let (margin, tone) = if index == self.selected { (" ▸ ", Tone::Selected) } else { ("   ", Tone::Plain) };
            let mut line = Line::of(writer.text(margin), Tone::Focus)
                .and(writer.with_width(column - 5).clip(&row.listing.title), tone);
            line.pad_to(column);
            selected_line = if index == self.selected { lines.len() } else { selected_line };
            lines.push(line.and(writer.with_width(remarks).clip(&row.remark), Tone::Faint));
        }
        if found.is_empty() {
            lines.extend(writer.paragraph(" ", "Nothing matches. Try fewer or shorter words.", Tone::Plain));
        }
        (lines, selected_line)
    }
}

fn saved_row(saved: Saved, listings: &[Listing]) -> Row {
    let Saved { name, work, modified } = saved;
    let known = listings.iter().find(|listing| listing.id == work.workflow).cloned();
    let mut listing = known.unwrap_or_else(|| Listing {
        id: work.workflow.clone(),
        title: harmless(&work.workflow),
        ..Listing::default()
    });
    listing.topic = "Your work".to_owned();
    if !name.is_empty() {
        listing.title = format!("{}: {}", harmless(&name), listing.title);
    }
    if let Some(file) = &work.file {
        listing.summary = harmless(&format!("On the workflow in {}", file.display()));
    }
    let state = if work.finished { "finished" } else { "unfinished" };
    let target = work.file.filter(|file| file.exists()).map_or(work.workflow, |file| file.display().to_string());
    Row { listing, target, saved_as: Some(name), remark: format!("{state}, {}", age(modified)) }
}

fn age(time: SystemTime) -> String {
    match time.elapsed().map_or(0, |age| age.as_secs() / 60) {
        0 => "just now".to_owned(),
        minutes @ 1..120 => format!("{minutes} min ago"),
        minutes @ 120..2880 => format!("{} h ago", minutes / 60),
        minutes => format!("{} days ago", minutes / 1440),
    }
}

fn remark(listing: &Listing) -> String {
    let is_broken = listing.path.is_some() && crate::workflow::catalogue::open(&listing.target()).is_err();
    if is_broken { "✗ has mistakes".to_owned() } else { listing.id.clone() }
}
