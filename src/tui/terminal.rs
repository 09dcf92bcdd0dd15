//! Owns the terminal and the event loop.
//!
//! After a hang-up crossterm's reader spins and never returns, and ratatui's own restore aborts while printing to
//! the dead line. So events are read on a thread that is never joined, the loop checks for itself that the
//! terminal is still there, and restoring ignores errors.

use std::io::{self, BufWriter, IsTerminal};
use std::mem::ManuallyDrop;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;
use std::{env, panic, process, thread};

use color_eyre::eyre::{Result, bail};
use crossterm::event::{self, DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;

use super::App;
use super::frame::Screen;
use super::keys::{self, Command, Intent};
use super::pacing::{Listening, Pacer};
use super::paint::{Palette, paint};

/// How soon a vanished terminal is noticed.
const WATCH: Duration = Duration::from_millis(200);
/// After a signal the loop has this long to leave; it may be stuck writing to a stalled line.
const GRACE: Duration = Duration::from_millis(600);
/// How soon the reader notices that a motion has started to play.
const HAND_OVER: Duration = Duration::from_millis(150);
const QUIT: Intent = Intent::Command(Command::Quit);

pub fn require_terminal() -> Result<()> {
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        bail!("the app needs a terminal: connect with `ssh -t`, or use `stepwright run WORKFLOW`, which needs none");
    }
    Ok(())
}

/// Runs the app until it is left, and returns what to tell the user afterwards.
pub fn run(mut app: App) -> Result<Option<String>> {
    let (sender, intents) = mpsc::channel();
    watch_signals(sender.clone())?;
    let report_panic = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        restore();
        report_panic(info);
    }));
    let outcome = enter().and_then(|()| {
        let pacer = Pacer::default();
        let line = pacer.line.clone();
        thread::spawn(move || read_keys(&sender, &line));
        event_loop(&mut app, &intents, pacer)
    });
    restore();
    let farewell = app.leave();
    match outcome {
        Err(error) if io::stdin().is_terminal() => {
            bail!("the terminal failed: {error}\n{}", farewell.unwrap_or_default())
        }
        _ => Ok(farewell),
    }
}

fn enter() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen, EnableBracketedPaste)
}

fn restore() {
    let _ = terminal::disable_raw_mode();
    let _ = execute!(io::stdout(), DisableBracketedPaste, LeaveAlternateScreen, cursor::Show);
}

fn watch_signals(sender: Sender<Intent>) -> io::Result<()> {
    let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            let _ = sender.send(QUIT);
            thread::sleep(GRACE);
            process::exit(128 + signal);
        }
    });
    Ok(())
}

fn read_keys(sender: &Sender<Intent>, line: &Listening) {
    let next = || match line.is_wanted() {
        true => line.listen(),
        false => Ok(if event::poll(HAND_OVER)? { keys::intent(event::read()?) } else { None }),
    };
    while let Ok(intent) = next() {
        if intent.is_some_and(|intent| sender.send(intent).is_err()) {
            return;
        }
    }
    let _ = sender.send(QUIT);
}

fn event_loop(app: &mut App, intents: &Receiver<Intent>, mut pacer: Pacer) -> io::Result<()> {
    let palette = Palette::detect(|name| env::var(name).ok());
    let output = BufWriter::with_capacity(1 << 15, io::stdout());
    let mut terminal = ManuallyDrop::new(Terminal::new(CrosstermBackend::new(output))?);
    let mut size = terminal.size()?;
    app.update(Intent::Resize(size.width, size.height));
    let mut shown = Screen::default();
    loop {
        let screen = app.view();
        if screen != shown {
            terminal.draw(|frame| paint(&screen, frame, palette, app.settings.charset))?;
            shown = screen;
        }
        pacer.frame_sent(app.is_playing(), terminal.backend_mut())?;
        let first = loop {
            match intents.recv_timeout(if app.is_busy() { Duration::ZERO } else { pacer.patience().unwrap_or(WATCH) }) {
                Ok(intent) => break intent,
                Err(RecvTimeoutError::Timeout) if !io::stdin().is_terminal() => break QUIT,
                Err(RecvTimeoutError::Timeout) if app.is_busy() || pacer.take_frame() => break Intent::Tick,
                Err(RecvTimeoutError::Timeout) if app.idle() => break Intent::Refresh,
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => break QUIT,
            }
        };
        // While a motion plays, crossterm is not reading, and so reports no change of size.
        let now = terminal.size().unwrap_or(size);
        let resized = (std::mem::replace(&mut size, now) != now).then_some(Intent::Resize(now.width, now.height));
        // Keys that queued up behind a slow frame share the next one.
        for intent in resized.into_iter().chain([first]).chain(intents.try_iter().take(200)) {
            if matches!(intent, Intent::Resize(..) | Intent::Command(Command::Repaint)) {
                terminal.clear()?;
                shown = Screen::default();
            }
            #[cfg(debug_assertions)]
            assert!(env::var_os("STEPWRIGHT_TEST_PANIC").is_none(), "a panic that a test asked for");
            app.update(intent);
            if app.is_done {
                return Ok(());
            }
        }
    }
}
