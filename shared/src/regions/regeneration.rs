//! Commands to the app's world generator.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Region;
use crate::api::{ApiError, Name, Reason};
use crate::id::{RegenerationId, RegionId};
use crate::macros::string_enum;
use crate::time::Timestamp;

string_enum! {
    RegenerationStatus {
        Requested = "requested",
        Done = "done",
        Failed = "failed",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Regeneration {
    pub id: RegenerationId,
    /// Null for the whole galaxy.
    pub region: Option<RegionId>,
    pub status: RegenerationStatus,
    pub reason: Reason,
    /// What the app said, or why it failed.
    pub detail: Option<String>,
    pub requested_by: String,
    /// The app must not start on it after this.
    pub deadline: Timestamp,
    pub finished_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewRegeneration {
    /// Leave it out for the whole galaxy.
    pub region: Option<RegionId>,
    /// The region's name, or `regenerate the whole galaxy`.
    pub confirm: Name,
    pub reason: Reason,
}

impl NewRegeneration {
    pub fn check(&self, region: Option<&Region>) -> Result<(), ApiError> {
        region.map_or(Ok(()), Region::check_live)?;
        let (expected, problem) = match region {
            Some(region) => (region.name.trim(), "must be the region's name"),
            None => (
                "regenerate the whole galaxy",
                "must be \"regenerate the whole galaxy\"",
            ),
        };
        if self.confirm.trim() != expected {
            return Err(ApiError::field("confirm", problem));
        }
        Ok(())
    }
}

string_enum! {
    RegenerationOutcome {
        Done = "done",
        Failed = "failed",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RegenerationReport {
    pub outcome: RegenerationOutcome,
    pub detail: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct RegenerationQuery {
    pub region: Option<RegionId>,
}

impl Regeneration {
    /// A late `done` corrects a failure, since the world has changed whatever the deadline was.
    pub fn finished(
        &self,
        outcome: RegenerationOutcome,
        detail: Option<&str>,
        now: Timestamp,
    ) -> Result<Self, ApiError> {
        let status = match outcome {
            RegenerationOutcome::Done => RegenerationStatus::Done,
            RegenerationOutcome::Failed => RegenerationStatus::Failed,
        };
        match self.status {
            current if current == status => Ok(self.clone()),
            RegenerationStatus::Done => Err(ApiError::conflict("This regeneration is done.")),
            _ => Ok(Self {
                status,
                detail: detail.map(str::to_owned),
                finished_at: Some(now),
                ..self.clone()
            }),
        }
    }
}
