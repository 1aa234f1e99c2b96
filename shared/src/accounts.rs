//! A player's own account: a sign-in at one brand, at the level `user`, that can be linked to the
//! player with the same verified e-mail address. It is never the same user as an operator.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::access::TokenClaims;
use crate::api::{ApiError, ErrorCode, Name, PageUrl, Text};
use crate::billing::Entitlement;
use crate::crypto::Digest;
use crate::email::Email;
use crate::id::{BrandId, PlayerId, UserId};
use crate::providers::Provider;
use crate::regions::Region;
use crate::time::{Span, Timestamp};
use crate::wallets::Wallet;

// Released paths.
#[doc(hidden)]
pub use crate::access::Membership;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct AccountPolicy {
    /// Anyone may sign in at /account/<brand id>. Turning it off ends their access at once.
    #[schemars(title = "Let players sign in")]
    pub enabled: bool,
}

pub fn page_path(brand: BrandId) -> String {
    format!("/account/{brand}")
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct OwnAccount {
    pub brand_id: BrandId,
    pub brand_name: Name,
    /// False for an operator, who must sign in at the account page to be a player.
    pub is_player: bool,
    pub email: Option<Email>,
    /// Null until one has been claimed.
    pub player: Option<PlayerId>,
    /// The way back to the app, for a player who came by a link.
    pub return_url: Option<PageUrl>,
}

/// Says that this user had this verified address a moment ago.
#[derive(Debug, Serialize, Deserialize)]
pub struct LinkClaims {
    pub sub: UserId,
    pub email_digest: Digest,
}

impl TokenClaims for LinkClaims {
    const AUDIENCE: &str = "bursar:claim";
    const LIFE: Span = Span::minutes(5);
}

/// The one answer to every failure, so that none says whether an address or a player is known.
pub fn claim_failed() -> ApiError {
    let message =
        "No player can be claimed with this sign-in. Use the address that the game has for you.";
    ApiError::new(ErrorCode::ClaimFailed, message)
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ClaimToken {
    pub token: String,
    pub expires_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ClaimPreview {
    pub token: Text<4000>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PlayerClaim {
    pub token: Text<4000>,
    pub player: PlayerId,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Claimable {
    pub id: PlayerId,
    pub name: Option<Name>,
}

/// What a player may see of themselves.
#[derive(Debug, Serialize, JsonSchema)]
pub struct PlayerSummary {
    pub id: PlayerId,
    pub name: Option<Name>,
    pub entitlement: Entitlement,
    pub wallets: Vec<Wallet>,
    /// Those that they own or belong to: the newest 100.
    pub regions: Vec<Region>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Renewal {
    /// The default is the provider that it was paid through.
    pub provider: Option<Provider>,
}
