//! What each brand decides for itself. The console draws its forms from these types' schema, so
//! titles and doc comments here are what operators read.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::{
    FeaturePolicy, FrontendConfig, GlobalSettings, PaymentPolicy, RegistrationPolicy, SmsPolicy,
};
use crate::accounts::AccountPolicy;
use crate::api::{ApiError, Reason, parse_fields};
use crate::aria::AriaPolicy;
use crate::books::BooksPolicy;
use crate::console::ConsolePolicy;
use crate::disputes::DisputePolicy;
use crate::figure::{Figure, Rate};
use crate::grading::PlayerPolicy;
use crate::mail::MailPolicy;
use crate::regions::RegionPolicy;
use crate::wallets::WalletPolicy;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    #[schemars(title = "Kill switches")]
    pub feature_policy: FeaturePolicy,
    #[schemars(title = "Payments")]
    pub payment_policy: PaymentPolicy,
    #[schemars(title = "Registration")]
    pub registration_policy: RegistrationPolicy,
    #[schemars(title = "Site and maintenance")]
    pub frontend_config: FrontendConfig,
    #[schemars(title = "SMS")]
    pub sms_policy: SmsPolicy,
    #[schemars(title = "Levels and tags")]
    pub player_policy: PlayerPolicy,
    #[schemars(title = "Wallets")]
    pub wallet_policy: WalletPolicy,
    #[schemars(title = "Regions")]
    pub region_policy: RegionPolicy,
    #[schemars(title = "ARIA")]
    pub aria_policy: AriaPolicy,
    #[schemars(title = "Players' own accounts")]
    pub account_policy: AccountPolicy,
    #[schemars(title = "Books and receipts")]
    pub books_policy: BooksPolicy,
    #[schemars(title = "Disputes")]
    pub dispute_policy: DisputePolicy,
    #[schemars(title = "E-mail")]
    pub mail_policy: MailPolicy,
    #[schemars(title = "What the console shows")]
    pub console_policy: ConsolePolicy,

    // Bursar keeps these five for the app, and applies none of them.
    pub rebate_rate: Rate,
    pub cashback_rate: Rate,
    pub lossback_rate: Rate,
    pub rolling_completion_ratio: Figure<1000>,
    pub valid_odds_threshold: Figure<1000>,

    /// An older key. It holds only where `payment_policy` sets no such limit.
    pub deposit_min_amount: Option<Figure>,
    /// An older key, likewise.
    pub deposit_max_amount: Option<Figure>,
    /// An older key, likewise.
    pub withdrawal_min_amount: Option<Figure>,
    /// An older key, likewise.
    pub withdrawal_max_amount: Option<Figure>,
}

/// What an import takes as it stands.
#[derive(Debug, Serialize, JsonSchema)]
pub struct ExportedConfig {
    pub config: Settings,
    /// The brand's own allowed providers. Null while it inherits them.
    pub providers: Option<std::collections::BTreeSet<crate::providers::Provider>>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SettingsEdit {
    /// A JSON merge patch: what is left out stays, and null restores the default.
    pub config: Map<String, Value>,
    pub reason: Option<Reason>,
}

impl Settings {
    pub fn patched(&self, patch: &Map<String, Value>) -> Result<Self, ApiError> {
        let mut fields = json!(self);
        merge(&mut fields, patch);
        let settings: Self = parse_fields(&fields)?;
        settings.region_policy.check()?;
        settings.wallet_policy.check()?;
        settings.player_policy.check()?;
        for (limits, name) in [
            (settings.deposit_limits(), "deposit"),
            (settings.withdrawal_limits(), "withdrawal"),
        ] {
            if limits.max.is_some() && limits.min > limits.max {
                return Err(ApiError::field(
                    &format!("payment_policy.{name}_min_amount"),
                    "must not be above the greatest",
                ));
            }
        }
        Ok(settings)
    }

    /// Each setting under its dotted name, which is how the audit log records them.
    pub fn flattened(&self) -> Map<String, Value> {
        let mut flat = Map::new();
        for (name, value) in json!(self).as_object().into_iter().flatten() {
            match value.as_object() {
                Some(section) => flat.extend(
                    (section.iter()).map(|(key, it)| (format!("{name}.{key}"), it.clone())),
                ),
                None => _ = flat.insert(name.clone(), value.clone()),
            }
        }
        flat
    }
}

impl GlobalSettings {
    pub fn patched(&self, patch: &Map<String, Value>) -> Result<Self, ApiError> {
        let mut fields = json!(self);
        merge(&mut fields, patch);
        parse_fields(&fields)
    }
}

/// RFC 7396.
fn merge(target: &mut Value, patch: &Map<String, Value>) {
    if !target.is_object() {
        *target = json!({});
    }
    for (name, value) in patch {
        match value {
            Value::Object(inner) => merge(&mut target[name], inner),
            Value::Null => _ = target.as_object_mut().and_then(|it| it.remove(name)),
            other => target[name] = other.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn patch(settings: &Settings, patch: Value) -> Result<Settings, ApiError> {
        settings.patched(patch.as_object().unwrap())
    }

    #[test]
    fn a_patch_keeps_the_rest_and_null_restores_a_default() {
        let days = json!({ "region_policy": { "grace_after_days": 2, "delete_after_days": 1 } });
        let first = patch(&Settings::default(), days).unwrap();
        let second = patch(
            &first,
            json!({ "region_policy": { "grace_after_days": null } }),
        )
        .unwrap();
        let flat = second.flattened();
        assert_eq!(flat["region_policy.grace_after_days"], 7);
        assert_eq!(flat["region_policy.delete_after_days"], 1);
    }

    #[test]
    fn a_refusal_names_the_setting() {
        for (change, field) in [
            (
                json!({ "grace_after_days": -1 }),
                "region_policy.grace_after_days",
            ),
            (
                json!({ "grace_after_days": 31 }),
                "region_policy.grace_after_days",
            ),
            (json!({ "grace": 1 }), "region_policy.grace"),
        ] {
            let error =
                patch(&Settings::default(), json!({ "region_policy": change })).unwrap_err();
            assert_eq!(error.fields.keys().collect::<Vec<_>>(), [field]);
        }
    }
}
