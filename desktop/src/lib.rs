//! All of the desktop app that needs no window: servers, sessions, exports and the witness.
//! The Tauri shell around it is the binary, in `main.rs` and `shell/`.

pub mod connection;
pub mod desk;
pub mod error;
pub mod export;
mod files;
pub mod servers;
pub mod witness;

#[cfg(test)]
mod testing;

use std::time::{SystemTime, UNIX_EPOCH};

use bursar_shared::time::Timestamp;

pub fn now() -> Timestamp {
    let elapsed = SystemTime::now().duration_since(UNIX_EPOCH);
    Timestamp::from_millis(elapsed.map_or(0, |it| it.as_millis() as i64))
}

/// A panic elsewhere must not take the pins or a warning with it.
pub fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex
        .lock()
        .unwrap_or_else(std::sync::PoisonError::into_inner)
}
