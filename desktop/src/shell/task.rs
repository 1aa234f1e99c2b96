//! Work that the operator can cancel.

use bursar_desktop::error::{Error, Result};
use tokio::sync::Notify;

/// One of a kind at a time: starting another cancels the one before.
#[derive(Default)]
pub struct Task(Notify);

impl Task {
    pub async fn run<T>(&self, work: impl Future<Output = Result<T>>) -> Result<T> {
        self.cancel();
        let cancelled = self.0.notified();
        tokio::select! {
            biased;
            () = cancelled => Err(Error::cancelled()),
            result = work => result,
        }
    }

    pub fn cancel(&self) {
        self.0.notify_waiters();
    }
}
