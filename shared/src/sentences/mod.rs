//! Audit entries as sentences. They are put together when an entry is read, so old entries have
//! them too, and a player's name never enters the chain.
//!
//! `actions.txt` has a line for each action, and `things.txt` one for each kind of target.

mod meanwhile;
mod names;
mod template;
mod wording;

#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::Serialize;

use crate::audit::LoggedEntry;

pub use meanwhile::changed_meanwhile;
pub use names::{Mention, Names};
pub use wording::{actions_matching, sentence};

#[derive(Debug, Serialize, JsonSchema)]
pub struct EntryWithSentence {
    #[serde(flatten)]
    pub logged: LoggedEntry,
    /// Who did what to whom, with the names that they have now. It is for people, and may change.
    /// The audit log gives it only when asked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sentence: Option<String>,
}
