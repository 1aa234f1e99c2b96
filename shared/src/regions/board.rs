//! A region's members, and its notice board.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Name, Text};
use crate::id::{PlayerId, PostId, RegionId};
use crate::time::Timestamp;

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Member {
    pub player: PlayerId,
    pub name: Option<Name>,
    pub joined_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewMember {
    pub player: PlayerId,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Post {
    pub id: PostId,
    pub region: RegionId,
    pub author: PlayerId,
    pub text: Text<4000>,
    pub edited_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewPost {
    pub text: Text<4000>,
    /// The app must name the author. A player who is signed in leaves it out.
    pub author: Option<PlayerId>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PostEdit {
    pub text: Text<4000>,
}
