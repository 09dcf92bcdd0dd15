//! The folders that hold a site's or a user's own workflows.

use std::env;
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;

pub const TABLES: &str = "tables";

/// In order of precedence: `STEPWRIGHT_PATH`, the user's data folder, then the machine-wide ones.
pub fn folders() -> Vec<PathBuf> {
    let listed = |name: &str, default: &str| {
        let list = env::var_os(name).filter(|list| !list.is_empty()).unwrap_or_else(|| default.into());
        env::split_paths(&list).filter(|path| !path.as_os_str().is_empty()).collect::<Vec<_>>()
    };
    let user = etcetera::choose_base_strategy().ok().map(|places| places.data_dir());
    let data = user.into_iter().chain(listed("XDG_DATA_DIRS", "/usr/local/share:/usr/share"));
    listed("STEPWRIGHT_PATH", "").into_iter().chain(data.map(|folder| folder.join("stepwright"))).collect()
}

/// The YAML files in a folder and its topic folders, in order. Folders named `tables` hold no workflows.
pub fn workflow_files(folder: &Path) -> Vec<PathBuf> {
    fn collect(folder: &Path, depth: usize, files: &mut Vec<PathBuf>) {
        for path in std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()) {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if name.starts_with('.') || name == TABLES {
                continue;
            } else if path.is_dir() && depth < 3 {
                collect(&path, depth + 1, files);
            } else if path.is_file() && path.extension().is_some_and(|ending| ending == "yaml" || ending == "yml") {
                files.push(path);
            }
        }
    }
    let mut files = Vec::new();
    collect(folder, 0, &mut files);
    files.sort();
    files
}

/// The file `name` in `folder` or below it. No `..`, absolute path or link leads out.
pub fn file_within(folder: Option<&Path>, name: &str) -> Result<PathBuf, String> {
    let outside = || format!("`{name}` lies outside the workflow's folder, and so is not read");
    let is_plain = Path::new(name)
        .components()
        .all(|part| matches!(part, std::path::Component::Normal(_) | std::path::Component::CurDir));
    let folder = folder.filter(|_| is_plain).ok_or_else(outside)?.canonicalize().map_err(|error| error.to_string())?;
    match folder.join(name).canonicalize() {
        Ok(path) if !path.starts_with(&folder) => Err(outside()),
        Ok(path) if path.is_file() => Ok(path),
        _ => Err(format!("there is no file `{name}` in the workflow's folder")),
    }
}
