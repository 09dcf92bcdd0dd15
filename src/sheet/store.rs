//! Keeps saved work on disk. Nothing that was saved is overwritten unseen: it is merged or set aside.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use etcetera::BaseStrategy;

use super::work::{Unreadable, Work};
use crate::workflow::{Workflow, text};

const LARGEST_WORK: usize = 8 * 1024 * 1024;

/// `$XDG_STATE_HOME/stepwright`.
pub fn folder() -> Option<PathBuf> {
    let places = etcetera::choose_base_strategy().ok()?;
    Some(places.state_dir().unwrap_or_else(|| places.data_dir()).join("stepwright"))
}

/// `text` as part of a file's name: letters, digits, hyphens and underscores.
pub fn file_name(text: &str) -> String {
    let is_safe = |letter: char| letter.is_alphanumeric() || letter == '_';
    let words = text.split(|letter| !is_safe(letter)).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").chars().take(60).collect()
}

pub fn read_text(path: &Path) -> io::Result<String> {
    text::read_at_most(path, LARGEST_WORK)
}

/// A saved file, as the catalogue lists it.
pub struct Saved {
    /// Empty for the work that `open` resumes by itself.
    pub name: String,
    pub work: Work,
    pub modified: SystemTime,
}

/// Unfinished work first, then the newest.
pub fn saved(folder: &Path) -> Vec<Saved> {
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut found: Vec<Saved> = files
        .filter_map(|file| {
            let stem = file.file_name().to_str()?.strip_suffix(".json")?.to_owned();
            let work = Work::parse(&read_text(&file.path()).ok()?).ok()?;
            let name = stem.strip_prefix(&work.workflow)?;
            let name = name.strip_prefix('@').or(name.is_empty().then_some(""))?.to_owned();
            Some(Saved { name, work, modified: file.metadata().ok()?.modified().ok()? })
        })
        .collect();
    found.sort_by_key(|saved| (saved.work.finished, std::cmp::Reverse(saved.modified)));
    found
}

/// One saved file, with what this process last saw in it.
pub struct Store {
    folder: PathBuf,
    workflow: String,
    pub name: String,
    seen: Work,
}

impl Store {
    pub fn new(folder: &Path, workflow: &Workflow, name: &str) -> Self {
        Self {
            folder: folder.to_owned(),
            workflow: workflow.id.clone(),
            name: name.to_owned(),
            seen: Work::new(workflow),
        }
    }

    pub fn path(&self) -> PathBuf {
        self.path_for(&self.name)
    }

    /// Writes `work` under a new name, and goes on there.
    pub fn save_as(&mut self, name: &str, work: &Work) -> io::Result<()> {
        if self.path_for(name).exists() {
            return Err(io::Error::other(format!("there is work named {name} already")));
        }
        fs::create_dir_all(&self.folder)?;
        write_atomically(&self.path_for(name), work.to_text().as_bytes())?;
        (self.name, self.seen) = (name.to_owned(), work.clone());
        Ok(())
    }

    fn path_for(&self, name: &str) -> PathBuf {
        self.folder.join(format!("{}{}{name}.json", self.workflow, if name.is_empty() { "" } else { "@" }))
    }

    /// The saved work, if there is any, and what the user must be told about it.
    pub fn load(&mut self) -> io::Result<(Option<Work>, Option<String>)> {
        let text = match read_text(&self.path()) {
            Err(error) if matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) => {
                return Ok((None, None));
            }
            other => other?,
        };
        match Work::parse(&text) {
            Ok(work) => {
                self.seen = work.clone();
                Ok((Some(work), None))
            }
            Err(newer @ Unreadable::TooNew(_)) => Err(io::Error::other(newer.to_string())),
            Err(damage) => {
                let kept = (1..)
                    .map(|count| self.path().with_extension(format!("damaged-{count}")))
                    .find(|path| !path.exists());
                let kept = kept.unwrap_or_default();
                fs::rename(self.path(), &kept)?;
                let entries = Work::salvage(&text);
                let notice = format!(
                    "Entries recovered: {}, as {damage}. The file is kept as {}.",
                    entries.len(),
                    kept.display()
                );
                Ok((Some(Work { entries, ..self.seen.clone() }), Some(notice)))
            }
        }
    }

    /// Copies what is on disk to a name of its own, unless it holds nothing, and returns that name.
    pub fn set_aside(&self, reason: &str) -> io::Result<Option<String>> {
        let bytes = match fs::read(self.path()) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            other => other?,
        };
        if Work::parse(&text::decode(&bytes)).is_ok_and(|work| work.is_blank()) {
            return Ok(None);
        }
        let names =
            (1..).map(|count| format!("{}{}{reason}-{count}", self.name, if self.name.is_empty() { "" } else { "-" }));
        let name = names.into_iter().find(|name| fs::read(self.path_for(name)).ok().is_none_or(|held| held == bytes));
        let name = name.unwrap_or_default();
        write_atomically(&self.path_for(&name), &bytes)?;
        Ok(Some(name))
    }

    /// Sets the saved work aside and starts with none.
    pub fn start_afresh(&mut self) -> io::Result<Option<String>> {
        let name = self.set_aside("earlier")?;
        fs::remove_file(self.path())
            .or_else(|error| if error.kind() == io::ErrorKind::NotFound { Ok(()) } else { Err(error) })?;
        Ok(name)
    }

    pub fn is_saved(&self, work: &Work) -> bool {
        *work == self.seen
    }

    /// Writes `work`, first taking into it whatever another terminal has saved. Returns what the user must be told.
    pub fn save(&mut self, work: &mut Work) -> io::Result<Option<String>> {
        fs::create_dir_all(&self.folder)?;
        let _lock = lock(&self.folder)?;
        let base = self.seen.clone();
        let (theirs, mut notice) = self.load()?;
        // Until the write succeeds, their changes must still count as news.
        self.seen = base;
        let mut merged = work.clone();
        if let Some(theirs) = theirs.filter(|_| notice.is_none()) {
            let clashes = merged.merge(&self.seen, &theirs);
            if !clashes.is_empty() {
                let name = self.set_aside("other-terminal")?.unwrap_or_default();
                let clashes = clashes.join(", ");
                notice = Some(format!(
                    "Another terminal also changed {clashes}. Yours stands; its version is in the catalogue as {name}."
                ));
            } else if merged != *work {
                notice = Some("Another terminal is on the same work: its changes are taken in.".to_owned());
            }
        }
        write_atomically(&self.path(), merged.to_text().as_bytes())?;
        self.seen = merged.clone();
        *work = merged;
        Ok(notice)
    }
}

/// Held only while saving. Where the file system has no locks, saving goes ahead without one.
fn lock(folder: &Path) -> io::Result<File> {
    let file = File::options().create(true).append(true).open(folder.join(".lock"))?;
    for _ in 0..50 {
        if !matches!(file.try_lock(), Err(fs::TryLockError::WouldBlock)) {
            return Ok(file);
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    Err(io::Error::other("another stepwright is stuck while saving"))
}

/// The file holds either all of its old bytes or all of the new ones, whatever happens meanwhile.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = tempfile::Builder::new().prefix(".saving").tempfile_in(path.parent().unwrap_or(Path::new(".")))?;
    file.as_file_mut().write_all(bytes)?;
    file.as_file().sync_data()?;
    file.persist(path).map(|_| ()).map_err(|failure| failure.error)
}
