//! What is said about an item of the review queue. Each remark is itself an entry of the log.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{EntryNumber, ReviewItem, ReviewState};
use crate::access::Actor;
use crate::api::{ApiError, ErrorCode, Reason};
use crate::macros::string_enum;
use crate::time::Timestamp;

string_enum! {
    RemarkKind {
        Flag = "flag",
        /// From whoever took the action.
        Answer = "answer",
        Reply = "reply",
        Acknowledge = "acknowledge",
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Remark {
    pub kind: RemarkKind,
    pub by: Actor,
    pub at: Timestamp,
    pub text: Option<String>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct DiscussedItem {
    #[serde(flatten)]
    pub item: ReviewItem,
    pub sentence: String,
    /// Oldest first.
    pub remarks: Vec<Remark>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ItemQuery {
    /// Gives only the item of this audit entry, whatever its state.
    pub entry: Option<EntryNumber>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Acknowledgement {
    pub reason: Option<Reason>,
    /// How many of its `remarks` the reviewer has read. If there are more, this is refused.
    pub remarks_seen: Option<u32>,
}

impl Acknowledgement {
    pub fn check_seen(&self, remarks: &[Remark]) -> Result<(), ApiError> {
        let unseen = (self.remarks_seen).and_then(|seen| remarks.get(seen as usize));
        let Some(remark) = unseen else {
            return Ok(());
        };
        let who = remark.by.name.as_deref().unwrap_or("Someone");
        let message = match remark.kind {
            RemarkKind::Flag => format!("{who} has flagged this meanwhile. Read the flag first."),
            _ => format!("{who} has written about this meanwhile. Read that first."),
        };
        Err(ApiError::new(ErrorCode::ChangedMeanwhile, message))
    }
}

impl ReviewItem {
    pub fn check_reply(&self) -> Result<(), ApiError> {
        match self.state {
            ReviewState::Flagged => Ok(()),
            state => Err(ApiError::conflict(format!(
                "Only a flagged item takes replies; this is {state}."
            ))),
        }
    }
}
