//! What each brand decides for itself. The console draws its forms from these types' schema, so
//! titles and doc comments here are what operators read.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use crate::accounts::AccountPolicy;
use crate::api::{ApiError, Reason, parse_fields};
use crate::aria::AriaPolicy;
use crate::regions::RegionPolicy;
use crate::wallets::WalletPolicy;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    #[schemars(title = "Wallets")]
    pub wallet_policy: WalletPolicy,
    #[schemars(title = "Regions")]
    pub region_policy: RegionPolicy,
    #[schemars(title = "ARIA")]
    pub aria_policy: AriaPolicy,
    #[schemars(title = "Players' own accounts")]
    pub account_policy: AccountPolicy,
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
