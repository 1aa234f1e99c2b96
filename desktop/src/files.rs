//! The app's own files: JSON with a version, replaced whole or not at all.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tempfile::NamedTempFile;

use crate::error::{Code, Error, Result};

/// A release that raises this must still read every earlier version.
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u32,
    #[serde(flatten)]
    content: T,
}

/// `None` only if there is no such file. One that cannot be understood is never taken for empty.
pub fn read<T: DeserializeOwned>(path: &Path) -> Result<Option<T>> {
    #[derive(Deserialize)]
    struct Anything {}

    let bytes = match fs::read(path) {
        Ok(bytes) => bytes,
        Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(None),
        Err(cause) => return Err(Error::file("read", path, cause)),
    };
    let name = path.display();
    let damaged = |cause| {
        Code::DamagedFile.because(format!(
            "{name} is damaged ({cause}). Restore it from a backup, or move it away to start \
             without what it held."
        ))
    };
    let Versioned::<Anything> { version, .. } = serde_json::from_slice(&bytes).map_err(damaged)?;
    if version > VERSION {
        let message = format!("{name} was written by a newer Bursar. Update this app.");
        return Err(Code::NewerFile.because(message));
    }
    let Versioned { content, .. } = serde_json::from_slice(&bytes).map_err(damaged)?;
    Ok(Some(content))
}

pub fn write(path: &Path, content: &impl Serialize) -> Result<()> {
    let versioned = Versioned {
        version: VERSION,
        content,
    };
    let json = serde_json::to_vec_pretty(&versioned).map_err(|it| Code::Internal.because(it))?;
    fs::create_dir_all(folder_of(path)).map_err(|cause| Error::file("write", path, cause))?;
    let mut draft = Draft::of(path)?;
    draft.append(&json)?;
    draft.publish()
}

/// A file that appears under its name only once it is complete. Dropping it leaves nothing behind.
pub struct Draft {
    file: NamedTempFile,
    destination: PathBuf,
}

impl Draft {
    pub fn of(destination: &Path) -> Result<Self> {
        // In the same folder, since a rename is atomic only within one file system.
        let file = NamedTempFile::with_prefix_in(".bursar-", folder_of(destination))
            .map_err(|cause| Error::file("write", destination, cause))?;
        Ok(Self {
            file,
            destination: destination.to_owned(),
        })
    }

    pub fn append(&mut self, bytes: &[u8]) -> Result<()> {
        (self.file.write_all(bytes)).map_err(|cause| Error::file("write", &self.destination, cause))
    }

    pub fn publish(self) -> Result<()> {
        let Self { file, destination } = self;
        (file.as_file().sync_all())
            .and_then(|()| file.persist(&destination).map_err(io::Error::from))
            .map(drop)
            .map_err(|cause| Error::file("write", &destination, cause))
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

/// Held until the file is dropped. Two copies of the app would overwrite each other's warnings,
/// and spend the same refresh token, which ends its session.
pub fn lock_folder(folder: &Path) -> Result<File> {
    let path = folder.join("app.lock");
    let file = fs::create_dir_all(folder)
        .and_then(|()| File::create(&path))
        .map_err(|cause| Error::file("write", &path, cause))?;
    match file.try_lock() {
        Ok(()) => Ok(file),
        Err(TryLockError::WouldBlock) => {
            Err(Code::AlreadyRunning.because("Bursar is already open in another window."))
        }
        Err(TryLockError::Error(cause)) => Err(Error::file("lock", &path, cause)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Note {
        text: String,
    }

    #[test]
    fn only_a_missing_file_reads_as_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("notes/note.json");
        assert_eq!(read::<Note>(&path), Ok(None));

        let note = Note { text: "hi".into() };
        write(&path, &note).unwrap();
        assert_eq!(read(&path), Ok(Some(note)));

        for (text, code) in [
            ("", Code::DamagedFile),
            (r#"{"version":1,"te"#, Code::DamagedFile),
            (r#"{"version":1}"#, Code::DamagedFile),
            (r#"{"text":"hi"}"#, Code::DamagedFile),
            (r#"{"version":2,"words":[]}"#, Code::NewerFile),
        ] {
            fs::write(&path, text).unwrap();
            assert_eq!(read::<Note>(&path).unwrap_err().code, code, "{text}");
        }
    }

    #[test]
    fn a_folder_has_one_owner_at_a_time() {
        let folder = tempfile::tempdir().unwrap();
        let first = lock_folder(folder.path()).unwrap();
        let refusal = lock_folder(folder.path()).unwrap_err();
        assert_eq!(refusal.code, Code::AlreadyRunning);
        drop(first);
        assert!(lock_folder(folder.path()).is_ok());
    }
}
