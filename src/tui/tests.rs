use std::sync::Arc;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use tempfile::TempDir;
use unicode_width::UnicodeWidthStr;

use super::keys::{Command, Intent, intent};
use super::paint::{Palette, paint};
use super::*;
use crate::report::text::{Charset, Look, Writer, step_page, summary_page};
use crate::sheet::Sheet;
use crate::sheet::tests::workflow;
use crate::workflow::{Entries, Workflow, catalogue};

mod lab;
mod screens;
mod tables;
mod typing;

pub struct Driver {
    app: App,
    folder: TempDir,
    size: (u16, u16),
}

impl Driver {
    fn start(workflow: Option<Arc<Workflow>>, opening: Opening, charset: Charset, folder: TempDir) -> Self {
        let settings = Settings {
            charset,
            digits: None,
            folder: Some(folder.path().join("state")),
            student: None,
            cohort: None,
            exports: folder.path().to_owned(),
            hand_in: None,
        };
        let session = workflow.map(|workflow| Session::open(workflow, opening, &settings).unwrap());
        Self { app: App::new(settings, session), folder, size: (80, 24) }
    }

    fn on(workflow: Arc<Workflow>) -> Self {
        Self::start(Some(workflow), Opening::default(), Charset::Unicode, tempfile::tempdir().unwrap())
    }

    fn open(id: &str) -> Self {
        Self::on(builtin(id))
    }

    fn catalogue() -> Self {
        Self::start(None, Opening::default(), Charset::Unicode, tempfile::tempdir().unwrap())
    }

    /// Text is typed; `<Enter>`, `<^z>` and the like are keys.
    fn keys(&mut self, script: &str) -> &mut Self {
        for (index, part) in script.split(['<', '>']).enumerate() {
            let key = |code| vec![KeyEvent::new(code, KeyModifiers::NONE)];
            let events = match part {
                _ if index % 2 == 0 => part.chars().flat_map(|letter| key(KeyCode::Char(letter))).collect(),
                "Enter" => key(KeyCode::Enter),
                "Esc" => key(KeyCode::Esc),
                "Up" => key(KeyCode::Up),
                "Down" => key(KeyCode::Down),
                "Left" => key(KeyCode::Left),
                "Right" => key(KeyCode::Right),
                "Tab" => key(KeyCode::Tab),
                "PgUp" => key(KeyCode::PageUp),
                "PgDn" => key(KeyCode::PageDown),
                "Home" => key(KeyCode::Home),
                "End" => key(KeyCode::End),
                "Back" => key(KeyCode::Backspace),
                _ => vec![KeyEvent::new(
                    KeyCode::Char(part.strip_prefix('^').unwrap().parse().unwrap()),
                    KeyModifiers::CONTROL,
                )],
            };
            events.into_iter().filter_map(|key| intent(Event::Key(key))).for_each(|intent| self.app.update(intent));
        }
        self
    }

    fn send(&mut self, intent: Intent) -> &mut Self {
        if let Intent::Resize(width, height) = intent {
            self.size = (width, height);
        }
        self.app.update(intent);
        self
    }

    /// Paints the screen, and fails if a line is too long for it.
    fn screen(&self) -> String {
        let screen = self.app.view();
        let mut terminal = Terminal::new(TestBackend::new(self.size.0, self.size.1)).unwrap();
        terminal.draw(|frame| paint(&screen, frame, Palette::Full, self.app.settings.charset)).unwrap();
        let text = crate::report::text::plain(&screen.lines, self.app.settings.charset);
        assert!(self.size.0 < 2 || text.lines().all(|line| line.width() <= self.size.0.into()), "cut off:\n{text}");
        text
    }

    #[track_caller]
    fn shows(&mut self, wanted: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(wanted), "no `{wanted}` in\n{screen}");
        self
    }

    #[track_caller]
    fn hides(&mut self, unwanted: &str) -> &mut Self {
        let screen = self.screen();
        assert!(!screen.contains(unwanted), "`{unwanted}` in\n{screen}");
        self
    }

    fn saved(&self, name: &str) -> String {
        std::fs::read_to_string(self.folder.path().join("state").join(name)).unwrap()
    }
}

fn builtin(id: &str) -> Arc<Workflow> {
    Arc::new(catalogue::open(id).unwrap_or_else(|error| panic!("{error}")))
}
