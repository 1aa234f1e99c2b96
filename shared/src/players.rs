//! Players: the app's customers, known by the app's own id.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Name, checked_string};
use crate::billing::Entitlement;
use crate::time::Timestamp;

checked_string! {
    /// The app's id for a player. The limit is that of PayPal's `custom_id`.
    PlayerId,
    accepts: |text| {
        !text.trim().is_empty() && text.chars().count() <= 127 && !text.contains(char::is_control)
    },
    otherwise: "must be 1 to 127 characters, with no control characters",
    schema: { "minLength": 1, "maxLength": 127 },
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Player {
    pub id: PlayerId,
    /// Null for a player that Bursar knows only from a payment.
    pub name: Option<Name>,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewPlayer {
    pub id: PlayerId,
    pub name: Option<Name>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PlayerDetail {
    #[serde(flatten)]
    pub player: Player,
    pub entitlement: Entitlement,
}
