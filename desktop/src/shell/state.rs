//! What the commands share.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use bursar_desktop::connection::SystemKeyring;
use bursar_desktop::desk::{Desk, Server};
use bursar_desktop::error::Result;
use bursar_desktop::lock;
use bursar_desktop::servers::Address;
use bursar_desktop::witness::Status;
use tauri::ipc::Channel;
use tokio::sync::Notify;

use super::task::Task;

pub type State<'a> = tauri::State<'a, Shell>;

pub struct Shell {
    folder: PathBuf,
    desk: Mutex<Option<Arc<Desk>>>,
    /// The page's line for news of the witness, and the server that the page is showing.
    pub watcher: Mutex<Option<(Address, Channel<Status>)>>,
    /// Has the witness look now, rather than at its next turn.
    pub arrival: Notify,
    pub feed: Task,
    pub sign_in: Task,
    pub verification: Task,
}

impl Shell {
    pub fn new(folder: PathBuf) -> Self {
        Self {
            folder,
            desk: Mutex::default(),
            watcher: Mutex::default(),
            arrival: Notify::new(),
            feed: Task::default(),
            sign_in: Task::default(),
            verification: Task::default(),
        }
    }

    /// Opened on demand, so that the window can show why it failed and offer to try again.
    pub fn desk(&self) -> Result<Arc<Desk>> {
        let mut slot = lock(&self.desk);
        let desk = match slot.take() {
            Some(desk) => desk,
            None => Arc::new(Desk::open(&self.folder, Arc::new(SystemKeyring))?),
        };
        Ok(slot.insert(desk).clone())
    }

    pub fn server(&self, address: &Address) -> Result<Arc<Server>> {
        self.desk()?.chosen(address)
    }

    pub fn tell_watcher(&self) {
        if let Some((address, channel)) = &*lock(&self.watcher)
            && let Ok(server) = self.server(address)
        {
            // A page that has gone asks again when it is back.
            _ = channel.send(server.witness.status());
        }
    }
}
