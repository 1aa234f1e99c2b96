//! ARIA, the app's AI dialogue. The app talks to the model. Bursar says what a player is entitled to
//! when an exchange starts, and keeps the logs.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use crate::access::TokenClaims;
use crate::api::{Code, List, Text};
use crate::id::{BrandId, ExchangeId, PlayerId, SecurityLogId};
use crate::macros::string_enum;
use crate::players;
use crate::time::{Span, Timestamp};

// Released paths.
#[doc(hidden)]
pub use crate::players::ConsciousnessLevel;

pub const RAW_LOG_LIFE: Span = Span::days(90);

/// An exchange that has not been completed by then is forgotten.
pub const OPEN_EXCHANGE_LIFE: Span = Span::days(1);

/// Kept in thousandths, so that it is the same number wherever it is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "f64", into = "f64")]
pub struct Multiplier(u32);

impl TryFrom<f64> for Multiplier {
    type Error = &'static str;

    fn try_from(number: f64) -> Result<Self, Self::Error> {
        let thousandths = Self((number * 1000.0).round() as u32);
        if !(0.0..=100.0).contains(&number) || f64::from(thousandths) != number {
            return Err("must be from 0 to 100, with at most three decimal places");
        }
        Ok(thousandths)
    }
}

impl From<Multiplier> for f64 {
    fn from(Multiplier(thousandths): Multiplier) -> Self {
        Self::from(thousandths) / 1000.0
    }
}

impl JsonSchema for Multiplier {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        "Multiplier".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "number", "minimum": 0, "maximum": 100 })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct AriaPolicy {
    /// For consciousness levels 1 to 5.
    #[schemars(title = "Bonus multipliers")]
    pub multipliers: [Multiplier; 5],
}

impl Default for AriaPolicy {
    fn default() -> Self {
        Self {
            multipliers: [1000, 1100, 1200, 1350, 1500].map(Multiplier),
        }
    }
}

/// What held when an exchange started. Nothing changes it afterwards.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct AuthSnapshot {
    pub tier: String,
    pub consciousness_level: players::ConsciousnessLevel,
    pub bonus_multiplier: Multiplier,
}

impl AriaPolicy {
    pub fn snapshot(&self, tier: String, level: players::ConsciousnessLevel) -> AuthSnapshot {
        AuthSnapshot {
            tier,
            consciousness_level: level,
            bonus_multiplier: self.multipliers[level.get() as usize - 1],
        }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct SnapshotClaims {
    pub sub: PlayerId,
    pub brand_id: BrandId,
    pub exchange: ExchangeId,
    pub auth_snapshot: AuthSnapshot,
}

impl TokenClaims for SnapshotClaims {
    const AUDIENCE: &str = "bursar:aria";
    const LIFE: Span = Span::minutes(10);
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewExchange {
    pub player: PlayerId,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Exchange {
    pub id: ExchangeId,
    pub player: PlayerId,
    pub auth_snapshot: AuthSnapshot,
    pub started_at: Timestamp,
    pub completed_at: Option<Timestamp>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct StartedExchange {
    #[serde(flatten)]
    pub exchange: Exchange,
    /// The snapshot as a JWT for the audience `bursar:aria`, signed with a key of the JWKS.
    pub token: String,
    pub token_expires_at: Timestamp,
}

/// Stored encrypted.
#[derive(Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Transcript {
    pub prompt: Text<20_000>,
    pub response: Text<20_000>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Completion {
    pub prompt: Text<20_000>,
    pub response: Text<20_000>,
    /// What the app's own filters noticed in this exchange.
    #[serde(default)]
    pub security_events: List<SecurityEvent, 20>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Conversation {
    #[serde(flatten)]
    pub exchange: Exchange,
    #[serde(flatten)]
    pub transcript: Transcript,
}

string_enum! {
    Severity {
        Low = "low",
        Medium = "medium",
        High = "high",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SecurityEvent {
    /// The app's own name for it, such as `prompt_injection`.
    pub kind: Code,
    pub severity: Severity,
    pub detail: Text<4000>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SecurityReport {
    pub player: PlayerId,
    pub events: List<SecurityEvent, 20>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SecurityReported {
    pub recorded: usize,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SecurityLog {
    pub id: SecurityLogId,
    pub player: PlayerId,
    pub exchange: Option<ExchangeId>,
    pub kind: Code,
    pub severity: Severity,
    pub detail: String,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct SecurityLogQuery {
    pub player: Option<PlayerId>,
    pub severity: Option<Severity>,
}

/// What is left of the logs after 90 days.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct SecurityCount {
    /// In UTC.
    pub day: String,
    pub kind: Code,
    pub severity: Severity,
    pub count: u64,
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::api::Bounded;

    #[test]
    fn the_default_multipliers_are_exact() {
        let of = |level| {
            AriaPolicy::default()
                .snapshot("free".into(), Bounded::of(level))
                .bonus_multiplier
        };
        assert_eq!(
            json!([1, 2, 3, 4, 5].map(of)).to_string(),
            "[1.0,1.1,1.2,1.35,1.5]"
        );
    }

    #[test]
    fn a_multiplier_is_never_rounded() {
        assert_eq!(Multiplier::try_from(1.005), Ok(Multiplier(1005)));
        for wrong in [1.0005, -0.001, 100.001, f64::NAN] {
            assert!(Multiplier::try_from(wrong).is_err(), "{wrong}");
        }
    }
}
