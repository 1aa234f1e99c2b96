//! The one error that crosses to the page. The page acts on the code and shows the message.

use std::fmt::Display;
use std::path::Path;

use serde::Serialize;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Code {
    AlreadyRunning,
    Cancelled,
    DamagedFile,
    FileAccess,
    Internal,
    InvalidAddress,
    InvalidInput,
    InvalidName,
    Keyring,
    MissingScope,
    NewerFile,
    NotVerifiable,
    Offline,
    PathRefused,
    SignedOut,
    SignInFailed,
    UnexpectedAnswer,
    WrongServer,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub code: Code,
    pub message: String,
}

impl Code {
    pub fn because(self, message: impl Display) -> Error {
        Error {
            code: self,
            message: message.to_string(),
        }
    }
}

impl Error {
    /// `action` is a verb: "read", "write".
    pub fn file(action: &str, path: &Path, cause: impl Display) -> Self {
        Code::FileAccess.because(format!("Cannot {action} {}: {cause}", path.display()))
    }

    pub fn cancelled() -> Self {
        Code::Cancelled.because("It was cancelled.")
    }
}

impl From<tokio::task::JoinError> for Error {
    fn from(cause: tokio::task::JoinError) -> Self {
        Code::Internal.because(cause)
    }
}
