//! Turns keys into intents. Letters always type, so commands are Ctrl keys; none needs a function key.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

#[derive(Clone, Debug, PartialEq)]
pub enum Intent {
    Type(char),
    Paste(String),
    Enter,
    Escape,
    Up,
    Down,
    Left,
    Right,
    Tab,
    BackTab,
    PageUp,
    PageDown,
    Home,
    End,
    Backspace,
    Delete,
    Resize(u16, u16),
    /// Time for the next frame of a motion, or the next points of a study.
    Tick,
    /// Something changed without a key.
    Refresh,
    Command(Command),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Quit,
    Undo,
    Redo,
    Default,
    Pictures,
    Sources,
    Examples,
    GoTo,
    Note,
    Report,
    SaveAs,
    Ask,
    WhatIf,
    ClearField,
    AddRow,
    RemoveRow,
    RaiseRow,
    LowerRow,
    EmptyTable,
    Repaint,
}

/// Each command's Ctrl key, its word on the key line, and its line in the help.
pub const COMMANDS: &[(char, Command, &str, &str)] = &[
    ('z', Command::Undo, "undo", "undo the last entry"),
    ('y', Command::Redo, "redo", "redo it"),
    ('d', Command::Default, "default", "put this field back to its default"),
    ('u', Command::ClearField, "clear", "empty the field that you are typing in"),
    ('p', Command::Pictures, "picture", "show the pictures on the whole screen, and play their motion"),
    ('s', Command::Sources, "source", "the source, its corrections and the method's limits"),
    ('e', Command::Examples, "examples", "start from an example, or from the defaults"),
    ('g', Command::GoTo, "go to", "go to any step"),
    ('v', Command::WhatIf, "what-if", "on a result: vary an input and plot it, then adopt a point or seek a target"),
    ('n', Command::Note, "note", "write a note on this step; on the summary, your conclusion"),
    ('r', Command::Report, "report", "write a report, or hand practice in"),
    ('w', Command::SaveAs, "save as", "save the work under a name, to keep several designs"),
    ('a', Command::Ask, "hint", "in practice: a hint, then the answer; in the catalogue: practise"),
    ('o', Command::AddRow, "insert", "in a table: insert a row above this one"),
    ('k', Command::RemoveRow, "remove", "in a table: remove this row"),
    ('t', Command::RaiseRow, "up", "in a table: move this row up"),
    ('f', Command::LowerRow, "down", "in a table: move this row down"),
    ('x', Command::EmptyTable, "empty", "in a table: remove every row"),
    ('l', Command::Repaint, "repaint", "repaint the screen"),
    ('c', Command::Quit, "quit", "save and leave"),
];

/// The keys that are not commands, for the help.
pub const MOVES: &[(&str, &str)] = &[
    ("typing", "replaces the value; a unit may follow. On a result, type the unit to show it in"),
    ("Enter", "accept and move on"),
    ("↑ ↓", "move through the step; Tab goes from input to input"),
    ("← →", "step through a choice, edit a value in place, or open a table"),
    ("PgUp PgDn", "the step before or after; Home is the first, End the summary"),
    ("Esc", "drop what you typed, or leave this workflow"),
];

impl Command {
    /// Such as "^Z undo".
    pub fn hint(self) -> String {
        let entry = COMMANDS.iter().find(|(_, command, ..)| *command == self);
        entry.map(|(letter, _, word, _)| format!("^{} {word}", letter.to_ascii_uppercase())).unwrap_or_default()
    }
}

pub fn intent(event: Event) -> Option<Intent> {
    match event {
        Event::Key(key) if key.kind != KeyEventKind::Release => key_intent(key),
        Event::Paste(text) => Some(Intent::Paste(text.replace("\r\n", "\n").replace('\r', "\n"))),
        Event::Resize(columns, rows) => Some(Intent::Resize(columns, rows)),
        _ => None,
    }
}

fn key_intent(key: KeyEvent) -> Option<Intent> {
    // AltGr arrives as Ctrl+Alt from some terminals, and types a character.
    let is_control = key.modifiers.contains(KeyModifiers::CONTROL) && !key.modifiers.contains(KeyModifiers::ALT);
    Some(match key.code {
        KeyCode::Char('h') if is_control => Intent::Backspace,
        KeyCode::Char(letter) if is_control => {
            Intent::Command(COMMANDS.iter().find(|(known, ..)| *known == letter.to_ascii_lowercase())?.1)
        }
        KeyCode::Char(letter) if !letter.is_control() => Intent::Type(letter),
        KeyCode::Enter => Intent::Enter,
        KeyCode::Esc => Intent::Escape,
        KeyCode::Up => Intent::Up,
        KeyCode::Down => Intent::Down,
        KeyCode::Left => Intent::Left,
        KeyCode::Right => Intent::Right,
        KeyCode::Tab => Intent::Tab,
        KeyCode::BackTab => Intent::BackTab,
        KeyCode::PageUp => Intent::PageUp,
        KeyCode::PageDown => Intent::PageDown,
        KeyCode::Home => Intent::Home,
        KeyCode::End => Intent::End,
        KeyCode::Backspace => Intent::Backspace,
        KeyCode::Delete => Intent::Delete,
        _ => return None,
    })
}
