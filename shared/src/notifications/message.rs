//! What the app is told.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::api::Code;
use crate::id::{BrandId, EndpointId, MessageId, PlayerId};
use crate::macros::string_enum;
use crate::time::Timestamp;

string_enum! {
    MessageType {
        /// `data` is the player's entitlement. The clock changes it too.
        EntitlementChanged = "entitlement.changed",
        /// `data` is the payment: new, or refunded, reversed, failed or disputed since.
        PaymentChanged = "payment.changed",
        /// `data` says whose renewal was declined, or whose payment has bounced.
        PaymentFailed = "payment.failed",
        /// `data` says which dispute has been opened, won, lost or closed.
        DisputeChanged = "dispute.changed",
        /// `data` says whose subscription was cancelled, and until when they have access.
        SubscriptionCancelled = "subscription.cancelled",
        /// `data` is a prepaid subscription that will soon run out.
        SubscriptionEnding = "subscription.ending",
        /// `data` is a gift code that has been redeemed, or taken back.
        GiftChanged = "gift.changed",
        /// `data` is the player, less what is personal: suspended, adjusted, merged, deleted or erased.
        PlayerChanged = "player.changed",
        /// A command: make the player in `data` choose a new password.
        PasswordReset = "player.password_reset",
        /// `data` is a posting that changed a player's wallet.
        WalletPosted = "wallet.posted",
        /// `data` is the region.
        RegionChanged = "region.changed",
        /// `data` is a region's id, a player, and whether they are now a member.
        MembershipChanged = "region.membership_changed",
        /// `data` is the claim. One that has `won` is a command: transfer the region, and report.
        ClaimChanged = "claim.changed",
        /// A command: regenerate the region in `data`, or the galaxy, and report.
        RegenerationRequested = "regeneration.requested",
        /// `data` is the regeneration, done or failed.
        RegenerationFinished = "regeneration.finished",
        /// `data` is a cluster of accounts, with its reviewer's verdict.
        ClusterReviewed = "cluster.reviewed",
        /// `data` is the deposit.
        DepositChanged = "deposit.changed",
        /// `data` is the withdrawal.
        WithdrawalChanged = "withdrawal.changed",
        /// `data` is the agent, as this brand sees them.
        AgentChanged = "agent.changed",
        /// A command: make the agent in `data` choose a new password.
        AgentPasswordReset = "agent.password_reset",
        /// `data` is the brand's providers.
        ProvidersChanged = "providers.changed",
        /// `data` is the brand's settings.
        SettingsChanged = "settings.changed",
        /// `data` is the install's settings, which brands inherit from.
        GlobalSettingsChanged = "global_settings.changed",
        /// `data` says who did or read what under an `admin.` scope. Only an endpoint that names
        /// this type gets it.
        OperatorActed = "operator.acted",
        AlertRaised = "alert.raised",
        AlertResolved = "alert.resolved",
        /// `data` is a signed checkpoint. Keep the latest, to verify the audit log against.
        AuditCheckpoint = "audit.checkpoint",
        /// An operator has pressed the endpoint's test button. Its version is 0.
        EndpointTest = "endpoint.test",
    }
}

/// The body of a webhook.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Message {
    /// Also the header `webhook-id`. It is the same in every attempt.
    pub id: MessageId,
    #[serde(rename = "type")]
    pub kind: MessageType,
    pub timestamp: Timestamp,
    pub brand: MessageBrand,
    /// What it is about, such as `player:42`.
    pub subject: String,
    /// Rises, with gaps, for each subject. Drop a message whose version is not above the last one
    /// that you saw for its subject.
    pub version: u64,
    pub data: Value,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct MessageBrand {
    pub id: BrandId,
    pub code: Code,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct EndpointTest {
    pub endpoint: EndpointId,
}

/// A message that goes into a commit.
#[derive(Clone, Debug, Serialize)]
pub struct Announcement {
    pub brand: BrandId,
    pub kind: MessageType,
    pub subject: String,
    /// Null for an entitlement, which is filled in when it is first sent.
    pub data: Value,
    /// Whether chats and e-mail may tell of it too. They never do for an import.
    pub is_for_people: bool,
}

const PLAYER_PREFIX: &str = "player:";

impl Announcement {
    pub fn new(brand: BrandId, kind: MessageType, subject: String, data: &impl Serialize) -> Self {
        Self {
            brand,
            kind,
            subject,
            data: serde_json::json!(data),
            is_for_people: matches!(
                kind,
                MessageType::AlertRaised
                    | MessageType::AlertResolved
                    | MessageType::SubscriptionEnding
            ),
        }
    }

    pub fn for_people_if(self, is_for_people: bool) -> Self {
        Self {
            is_for_people,
            ..self
        }
    }

    /// An entitlement spans all of a player's subscriptions, and a commit has read only some. It is
    /// read after the commit instead, so the highest version always holds the latest state.
    pub fn entitlement(brand: BrandId, player: &PlayerId) -> Self {
        Self::new(
            brand,
            MessageType::EntitlementChanged,
            format!("{PLAYER_PREFIX}{player}"),
            &(),
        )
    }
}

impl Message {
    /// The player whose entitlement has yet to be filled in.
    pub fn awaits_entitlement_of(&self) -> Option<PlayerId> {
        let player = self.subject.strip_prefix(PLAYER_PREFIX)?;
        player.parse().ok().filter(|_| self.data.is_null())
    }
}
