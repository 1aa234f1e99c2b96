//! The body of each type of message.

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde_json::{Map, Value, json};

use super::{SCHEMAS, items};
use crate::agents::{Agent, AgentPasswordReset};
use crate::alerts::Alert;
use crate::audit::Checkpoint;
use crate::billing::{Entitlement, Payment, Subscription};
use crate::brands::{GlobalSettings, ProviderList, Settings};
use crate::clusters::ClusterSummary;
use crate::deposits::Deposit;
use crate::gifts::GiftCode;
use crate::notifications::{
    Cancellation, DisputeChange, EndpointTest, Message, MessageType, OperatorAction, PaymentFailure,
};
use crate::players::{ImpersonalPlayer, PasswordReset};
use crate::regions::{Claim, MembershipChange, Regeneration, Region};
use crate::wallets::Posting;
use crate::withdrawals::Withdrawal;

fn data_of(kind: MessageType, generator: &mut SchemaGenerator) -> Schema {
    use MessageType as Type;
    match kind {
        Type::EntitlementChanged => generator.subschema_for::<Entitlement>(),
        Type::PaymentChanged => generator.subschema_for::<Payment>(),
        Type::PaymentFailed => generator.subschema_for::<PaymentFailure>(),
        Type::DisputeChanged => generator.subschema_for::<DisputeChange>(),
        Type::SubscriptionCancelled => generator.subschema_for::<Cancellation>(),
        Type::SubscriptionEnding => generator.subschema_for::<Subscription>(),
        Type::GiftChanged => generator.subschema_for::<GiftCode>(),
        Type::PlayerChanged => generator.subschema_for::<ImpersonalPlayer>(),
        Type::PasswordReset => generator.subschema_for::<PasswordReset>(),
        Type::WalletPosted => generator.subschema_for::<Posting>(),
        Type::RegionChanged => generator.subschema_for::<Region>(),
        Type::MembershipChanged => generator.subschema_for::<MembershipChange>(),
        Type::ClaimChanged => generator.subschema_for::<Claim>(),
        Type::RegenerationRequested | Type::RegenerationFinished => {
            generator.subschema_for::<Regeneration>()
        }
        Type::ClusterReviewed => generator.subschema_for::<ClusterSummary>(),
        Type::DepositChanged => generator.subschema_for::<Deposit>(),
        Type::WithdrawalChanged => generator.subschema_for::<Withdrawal>(),
        Type::AgentChanged => generator.subschema_for::<Agent>(),
        Type::AgentPasswordReset => generator.subschema_for::<AgentPasswordReset>(),
        Type::ProvidersChanged => generator.subschema_for::<ProviderList>(),
        Type::SettingsChanged => generator.subschema_for::<Settings>(),
        Type::GlobalSettingsChanged => generator.subschema_for::<GlobalSettings>(),
        Type::OperatorActed => generator.subschema_for::<OperatorAction>(),
        Type::AlertRaised | Type::AlertResolved => generator.subschema_for::<Alert>(),
        Type::AuditCheckpoint => generator.subschema_for::<Checkpoint>(),
        Type::EndpointTest => generator.subschema_for::<EndpointTest>(),
    }
}

/// OpenAPI's `webhooks`. Each body also gets a name among the generator's schemas, since that is
/// where most clients look.
pub fn webhooks(generator: &mut SchemaGenerator) -> Value {
    let envelope = Message::json_schema(generator).to_value();
    let types = MessageType::json_schema(generator).to_value();
    let mut hooks = Map::new();
    for &kind in MessageType::ALL {
        let meaning = items(&types["oneOf"]).find(|it| it["const"] == kind.as_str());
        let mut body = envelope.clone();
        body["description"] = format!("The body of the message `{kind}`.").into();
        body["properties"]["type"] = json!({ "type": "string", "enum": [kind] });
        body["properties"]["data"] = data_of(kind, generator).to_value();
        let name = schema_name(kind);
        let schema = json!({ "$ref": format!("{SCHEMAS}{name}") });
        generator.definitions_mut().insert(name, body);
        let operation = json!({
            "summary": meaning.map_or(&Value::Null, |it| &it["description"]).as_str().unwrap_or(kind.as_str()),
            "security": [],
            "requestBody": { "required": true, "content": { "application/json": { "schema": schema } } },
            "responses": { "200": { "description": "Any 2xx within 10 seconds. Otherwise it is sent again." } },
        });
        hooks.insert(kind.to_string(), json!({ "post": operation }));
    }
    hooks.into()
}

/// `player.password_reset` gives `PlayerPasswordResetMessage`.
fn schema_name(kind: MessageType) -> String {
    let words = kind.as_str().split(['.', '_']).chain(["message"]);
    words
        .map(|word| word[..1].to_ascii_uppercase() + &word[1..])
        .collect()
}
