//! Paces a playing motion so that frames never pile up on a slow line, where they would hold up the answer to a key.
//!
//! Each frame ends with a request for the cursor's position, and the next waits for the reply. crossterm hands
//! that reply over only through a call that blocks keys for seconds, so while a motion plays the few keys that
//! matter are read here.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use super::keys::{Command, Intent};

const FRAME: Duration = Duration::from_millis(67);
/// A terminal that has never replied gets frames at this slower rate.
const BLIND_FRAME: Duration = Duration::from_millis(250);
const LONGEST_WAIT: Duration = Duration::from_secs(5);

/// Shared between the event loop and the reader.
#[derive(Default)]
pub struct Listening {
    is_wanted: AtomicBool,
    /// The reader has left crossterm, so no reply can go astray.
    is_ready: AtomicBool,
    has_replied: AtomicBool,
    unanswered: AtomicUsize,
}

#[derive(Default)]
pub struct Pacer {
    pub line: Arc<Listening>,
    /// While playing: when the last frame was due.
    last_frame: Option<Instant>,
    is_unconfirmed: bool,
}

impl Pacer {
    pub fn frame_sent(&mut self, is_playing: bool, output: &mut impl Write) -> io::Result<()> {
        if !self.line.is_wanted.swap(is_playing, SeqCst) {
            self.line.is_ready.store(false, SeqCst);
            self.line.unanswered.store(0, SeqCst);
        }
        self.last_frame = is_playing.then(|| self.last_frame.unwrap_or_else(Instant::now));
        if std::mem::take(&mut self.is_unconfirmed) && is_playing {
            self.line.unanswered.fetch_add(1, SeqCst);
            output.write_all(b"\x1b[6n")?;
            output.flush()?;
        }
        Ok(())
    }

    /// How long to wait for a key before asking whether a frame is due.
    pub fn patience(&self) -> Option<Duration> {
        self.last_frame.map(|last| FRAME.saturating_sub(last.elapsed()).max(Duration::from_millis(10)))
    }

    pub fn take_frame(&mut self) -> bool {
        let wait = match (self.line.unanswered.load(SeqCst), self.line.has_replied.load(SeqCst)) {
            (0, _) => FRAME,
            (_, true) => LONGEST_WAIT,
            (_, false) => BLIND_FRAME,
        };
        self.is_unconfirmed =
            self.line.is_ready.load(SeqCst) && self.last_frame.is_some_and(|last| last.elapsed() >= wait);
        if self.is_unconfirmed {
            self.last_frame = Some(Instant::now());
        }
        self.is_unconfirmed
    }
}

impl Listening {
    pub fn is_wanted(&self) -> bool {
        self.is_wanted.load(SeqCst)
    }

    /// Waits a moment for one key or reply. Every key but ↑ and ↓ stops the motion, and hands back to crossterm.
    pub fn listen(&self) -> io::Result<Option<Intent>> {
        self.is_ready.store(true, SeqCst);
        let intent = match read_sequence()?.as_slice() {
            [] => return Ok(None),
            [0x1b, b'[', .., b'R'] => {
                self.has_replied.store(true, SeqCst);
                let _ = self.unanswered.fetch_update(SeqCst, SeqCst, |count| count.checked_sub(1));
                return Ok(None);
            }
            [0x1b, _, b'A'] => return Ok(Some(Intent::Up)),
            [0x1b, _, b'B'] => return Ok(Some(Intent::Down)),
            [0x1b, _, b'C'] => Intent::Right,
            [0x1b, _, b'D'] => Intent::Left,
            [0x1b] | [b'q'] => Intent::Escape,
            [b'\r'] => Intent::Enter,
            [0x03] => Intent::Command(Command::Quit),
            _ => Intent::Type(' '),
        };
        self.is_wanted.store(false, SeqCst);
        Ok(Some(intent))
    }
}

/// One byte, or one escape sequence. It reads no further, so that keys typed ahead are left for crossterm.
fn read_sequence() -> io::Result<Vec<u8>> {
    let (stdin, mut bytes) = (io::stdin(), Vec::new());
    while matches!(bytes[..], [] | [0x1b] | [0x1b, b'[' | b'O'] | [0x1b, b'[', .., 0x20..=0x3f]) {
        // A reply may arrive in pieces; a lone Esc must not be kept waiting.
        let patience = Timespec { tv_sec: 0, tv_nsec: if bytes.len() > 1 { 500_000_000 } else { 30_000_000 } };
        if poll(&mut [PollFd::new(&stdin, PollFlags::IN)], Some(&patience)) != Ok(1) {
            break;
        }
        let mut byte = [0];
        if rustix::io::read(&stdin, &mut byte)? == 0 {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        bytes.extend(byte);
    }
    Ok(bytes)
}
