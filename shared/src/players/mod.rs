//! Players: the app's customers, known by the app's own id.

mod profile;
mod standing;

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Bounded, Code, Name, Text};
use crate::id::AgentId;
use crate::time::Timestamp;

pub use profile::{
    BatchOutcome, BatchResult, Contact, Phone, PlayerBatch, PlayerEdit, PlayerFields, Profile,
};
pub use standing::{
    NewSuspension, Obligations, ReputationChange, Standing, Suspension, SuspensionKind,
};

// Released paths.
#[doc(hidden)]
pub use crate::billing::PlayerDetail;
#[doc(hidden)]
pub use crate::grading::{PlayerActivity as Conduct, PlayerPolicy};
#[doc(hidden)]
pub use crate::id::PlayerId;
#[doc(hidden)]
pub use crate::logins::{Login, LoginBatch, LoginsRecorded, NetworkAddress, NewLogin, PlayerLogin};
#[doc(hidden)]
pub use crate::merging::{
    AssetMove, AssetTransfer, Holdings, Merge, MovedRegion, MovedSubscription,
};
#[doc(hidden)]
pub use crate::privacy::Erasure;
#[doc(hidden)]
pub use standing::Obligations as Ties;

pub type ConsciousnessLevel = Bounded<1, 5>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Player {
    pub id: PlayerId,
    /// Null for a player that Bursar knows only from a payment.
    pub name: Option<Name>,
    pub consciousness_level: ConsciousnessLevel,
    pub reputation: i32,
    pub faction_reputation: BTreeMap<Code, i32>,
    #[serde(flatten)]
    pub grade: Grade,
    pub agent: Option<AgentId>,
    pub suspension: Option<Suspension>,
    /// Only staff can see a deleted player.
    pub deleted_at: Option<Timestamp>,
    pub erased_at: Option<Timestamp>,
    pub merged_into: Option<PlayerId>,
    pub last_login_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

impl Player {
    pub fn new(id: PlayerId, now: Timestamp) -> Self {
        Self {
            id,
            name: None,
            consciousness_level: ConsciousnessLevel::of(1),
            reputation: 0,
            faction_reputation: BTreeMap::new(),
            grade: Grade::default(),
            agent: None,
            suspension: None,
            deleted_at: None,
            erased_at: None,
            merged_into: None,
            last_login_at: None,
            created_at: now,
        }
    }

    /// All but what is personal: this may go in the audit log and in messages, which erasure does
    /// not reach.
    pub fn impersonal(&self) -> serde_json::Value {
        serde_json::json!(ImpersonalPlayer {
            id: &self.id,
            consciousness_level: self.consciousness_level,
            reputation: self.reputation,
            faction_reputation: &self.faction_reputation,
            level: &self.grade.level,
            tags: &self.grade.tags,
            agent: &self.agent,
            suspension: &self.suspension,
            deleted_at: self.deleted_at,
            erased_at: self.erased_at,
            merged_into: &self.merged_into,
        })
    }
}

/// A player, less their name and contact details.
#[derive(Serialize, JsonSchema)]
pub(crate) struct ImpersonalPlayer<'a> {
    id: &'a PlayerId,
    consciousness_level: ConsciousnessLevel,
    reputation: i32,
    faction_reputation: &'a BTreeMap<Code, i32>,
    level: &'a Option<Code>,
    tags: &'a BTreeSet<Code>,
    agent: &'a Option<AgentId>,
    suspension: &'a Option<Suspension>,
    deleted_at: Option<Timestamp>,
    erased_at: Option<Timestamp>,
    merged_into: &'a Option<PlayerId>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct PlayerQuery {
    /// The start of an id or of a name, or a whole e-mail address.
    pub q: Option<Text<254>>,
    pub level: Option<Code>,
    pub tag: Option<Code>,
    pub min_streak: Option<Bounded<1, 100_000>>,
    pub agent: Option<AgentId>,
}

/// A command that was sent to the app.
#[derive(Debug, Serialize, JsonSchema)]
pub struct PasswordReset {
    pub player: PlayerId,
    pub requested_at: Timestamp,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Grade {
    pub level: Option<Code>,
    pub tags: BTreeSet<Code>,
    /// Days in a row with a login, up to and with yesterday, in UTC.
    pub streak: u32,
}
