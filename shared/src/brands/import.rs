//! Settings as other systems export them, made into one merge patch.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::Settings;
use crate::api::{ApiError, List, Reason, Text};
use crate::audit::Changes;

/// One of `config`, `entries` and `brand`. Settings that it does not name stay as they are.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConfigImport {
    pub config: Option<Map<String, Value>>,
    pub entries: Option<List<ConfigEntry, 500>>,
    /// A brand's record, of which only `config` is read.
    pub brand: Option<Map<String, Value>>,
    /// The brand's own allowed providers, or null to inherit them. Left out, they stay.
    #[serde(default, deserialize_with = "crate::api::given")]
    pub providers: Option<Option<std::collections::BTreeSet<crate::providers::Provider>>>,
    /// Checks and reports, and changes nothing.
    #[serde(default)]
    pub dry_run: bool,
    pub reason: Option<Reason>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ConfigEntry {
    /// Such as `rebate_rate`, `sms_policy` or `sms_policy.enabled`.
    pub key: Text<200>,
    pub value: Value,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ImportedConfig {
    pub dry_run: bool,
    /// By each setting's dotted name.
    pub changes: Changes,
    pub config: Settings,
}

impl ConfigImport {
    pub fn patch(&self) -> Result<Map<String, Value>, ApiError> {
        let pairs = |config: &Map<String, Value>| config.clone().into_iter().collect();
        let given: Vec<(String, Value)> = match (&self.config, &self.entries, &self.brand) {
            (Some(config), None, None) => pairs(config),
            (None, Some(entries), None) => entries
                .iter()
                .map(|it| (it.key.to_string(), it.value.clone()))
                .collect(),
            (None, None, Some(brand)) => {
                let config = brand.get("config").and_then(Value::as_object);
                pairs(config.ok_or_else(|| ApiError::field("brand.config", "must be an object"))?)
            }
            _ => {
                return Err(ApiError::field(
                    "config",
                    "or entries or brand must be given, and only one",
                ));
            }
        };
        let defaults = json!(Settings::default());
        let mut patch = Map::new();
        for (key, value) in given {
            let key = key.trim().to_ascii_lowercase();
            let (name, value) = match key.split_once('.') {
                Some((section, field)) => (section, json!({ field: value })),
                None => (&*key, value),
            };
            match (patch.get_mut(name), normalise(name, value, &defaults[name])) {
                (None, value) => _ = patch.insert(name.to_owned(), value),
                (Some(Value::Object(earlier)), Value::Object(more))
                    if more.keys().all(|it| !earlier.contains_key(it)) =>
                {
                    earlier.extend(more)
                }
                _ => return Err(ApiError::field(&key, "is given twice")),
            }
        }
        Ok(patch)
    }
}

/// Key-value stores keep everything as text. Text becomes what the setting's `default` is.
fn normalise(name: &str, value: Value, default: &Value) -> Value {
    let is_flag = default.is_boolean() || name == "maintenance";
    let is_json =
        default.is_object() || default.is_array() || default.is_number() || name == "daily_limit";
    let value = match (
        &value,
        value
            .as_str()
            .map(|it| it.trim().to_ascii_lowercase())
            .as_deref(),
    ) {
        (_, Some("true" | "1")) if is_flag => json!(true),
        (_, Some("false" | "0")) if is_flag => json!(false),
        (Value::Number(_), _) if is_flag && (value == 0 || value == 1) => json!(value == 1),
        (Value::String(text), _) if is_json => serde_json::from_str(text).unwrap_or(value),
        _ => value,
    };
    match value {
        Value::Object(fields) => (fields.into_iter())
            .map(|(name, inner)| {
                let inner = normalise(&name, inner, &default[&name]);
                (name, inner)
            })
            .collect(),
        other => other,
    }
}
