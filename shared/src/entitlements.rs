//! The ways to have entitlements besides one at a time: in a batch, as they change, and as a token.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, de};

use crate::access::TokenClaims;
use crate::api::{Bounded, Code, Cursor, List, PageQuery};
use crate::billing::Entitlement;
use crate::crypto::SigningKeys;
use crate::id::{BrandId, PlayerId};
use crate::players::SuspensionKind;
use crate::time::{Span, Timestamp};

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EntitlementBatch {
    pub players: List<PlayerId, 500>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Entitlements {
    /// One for each player that was asked for, in the same order.
    pub items: Vec<Entitlement>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ChangesQuery {
    /// An earlier page's `next_cursor` or `resume_cursor`. Left out or empty, the list starts at
    /// its beginning.
    #[serde(default, deserialize_with = "unless_empty")]
    pub cursor: Option<Cursor>,
    /// How many items to give. The default is 50.
    pub limit: Option<Bounded<1, 500>>,
}

impl ChangesQuery {
    pub fn into_page(self) -> PageQuery {
        PageQuery {
            cursor: self.cursor,
            limit: self.limit,
        }
    }
}

fn unless_empty<'de, D: Deserializer<'de>>(source: D) -> Result<Option<Cursor>, D::Error> {
    let text = Some(String::deserialize(source)?).filter(|it| !it.is_empty());
    text.map(Cursor::try_from)
        .transpose()
        .map_err(de::Error::custom)
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct EntitlementChanges {
    /// The oldest change first. A player is listed once, at their latest.
    pub items: Vec<Entitlement>,
    /// Null on the last page.
    pub next_cursor: Option<Cursor>,
    /// Keep this, and pass it as `cursor` to get what changes after this page.
    pub resume_cursor: Cursor,
}

/// What a token says. A game's client can read it, so it has no reason for a suspension.
#[derive(Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct EntitlementClaims {
    /// The player.
    pub sub: PlayerId,
    /// Every brand's tokens have the same keys, so check that this is yours.
    pub brand_id: BrandId,
    pub active: bool,
    pub tier: String,
    pub access_until: Option<Timestamp>,
    pub features: BTreeSet<Code>,
    pub limits: BTreeMap<Code, u64>,
    pub suspension: Option<SuspensionKind>,
    pub version: u64,
}

impl TokenClaims for EntitlementClaims {
    const AUDIENCE: &str = "bursar:entitlement";
    const LIFE: Span = Span::minutes(15);
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct EntitlementToken {
    /// A JWT with the issuer `bursar` and the audience `bursar:entitlement`, signed with a key of
    /// `/.well-known/jwks.json`.
    pub token: String,
    /// In 15 minutes, or sooner if any of the player's access ends before that.
    pub expires_at: Timestamp,
    pub claims: EntitlementClaims,
}

impl EntitlementToken {
    pub fn issue(of: Entitlement, brand_id: BrandId, keys: &SigningKeys, now: Timestamp) -> Self {
        let usual_end = now + EntitlementClaims::LIFE;
        let end = of.changes_at().map_or(usual_end, |it| it.min(usual_end));
        // A JWT counts in whole seconds.
        let expires_at = Timestamp::from_seconds(end.seconds());
        let claims = EntitlementClaims {
            sub: of.player,
            brand_id,
            active: of.active,
            tier: of.tier,
            access_until: of.access_until,
            features: of.features,
            limits: of.limits,
            suspension: of.suspension.map(|it| it.kind),
            version: of.version,
        };
        Self {
            token: claims.sign_until(keys, now, expires_at),
            expires_at,
            claims,
        }
    }
}
