//! Keeps a server's record in memory and on disk.

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use bursar_shared::crypto::Digest;
use serde::{Deserialize, Serialize};

use super::record::Record;
use crate::error::Result;
use crate::servers::Address;
use crate::{files, lock};

#[derive(Serialize, Deserialize)]
struct Stored {
    /// For a person who opens the file, whose name is a hash.
    server: Address,
    #[serde(flatten)]
    record: Record,
}

pub struct Memory {
    pub path: PathBuf,
    server: Address,
    /// `None` until the file has been read. A damaged one is tried again, and never written over.
    record: Mutex<Option<Record>>,
}

impl Memory {
    pub fn new(folder: &Path, server: &Address) -> Self {
        let name = Digest::of(server.to_string()).to_string();
        Self {
            path: folder.join(format!("{}.json", &name[..32])),
            server: server.clone(),
            record: Mutex::default(),
        }
    }

    pub fn read(&self) -> Result<Record> {
        self.loaded(&mut lock(&self.record)).cloned()
    }

    /// The change holds in memory even if the disk refuses it, so that a warning is still shown.
    pub fn change<T>(&self, change: impl FnOnce(&mut Record) -> T) -> Result<T> {
        let mut slot = lock(&self.record);
        let record = self.loaded(&mut slot)?;
        let result = change(record);
        let stored = Stored {
            server: self.server.clone(),
            record: record.clone(),
        };
        files::write(&self.path, &stored).map(|()| result)
    }

    fn loaded<'a>(&self, slot: &'a mut Option<Record>) -> Result<&'a mut Record> {
        if slot.is_none() {
            *slot = files::read::<Stored>(&self.path)?.map(|stored| stored.record);
        }
        Ok(slot.get_or_insert_default())
    }
}
