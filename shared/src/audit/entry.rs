//! One entry of the audit log.

use std::collections::BTreeMap;
use std::fmt::Display;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::access::Actor;
use crate::api::Text;
use crate::id::{BrandId, RequestId};
use crate::macros::string_enum;
use crate::scope::Scope;
use crate::time::Timestamp;

string_enum! {
    Outcome {
        Success = "success",
        Deny = "deny",
        Error = "error",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Entry {
    pub time: Timestamp,
    pub actor: Actor,
    /// The scope that allowed the action or, in a denial, the one that was missing.
    pub scope: Option<Scope>,
    pub action: String,
    pub target: Option<Target>,
    /// Null when the action concerns the whole install.
    pub brand_id: Option<BrandId>,
    pub changes: Changes,
    /// The reason that the actor gave or, when the action failed, the cause.
    pub reason: Option<String>,
    pub result: Outcome,
    pub request_id: RequestId,
    /// Null in a job.
    pub route: Option<String>,
    pub method: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Target {
    #[serde(rename = "type")]
    pub kind: String,
    pub id: String,
}

impl Target {
    pub fn new(kind: &str, id: &(impl Display + ?Sized)) -> Self {
        Self {
            kind: kind.to_owned(),
            id: id.to_string(),
        }
    }
}

/// The fields that changed, by name.
pub type Changes = BTreeMap<String, FieldChange>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FieldChange {
    pub before: Value,
    pub after: Value,
}

impl FieldChange {
    /// For a value that must stay out of the log.
    pub fn undisclosed() -> Self {
        Self {
            before: Value::Null,
            after: serde_json::json!({ "changed": true }),
        }
    }
}

/// Compares two JSON objects field by field. Null stands for a thing that does not exist.
pub fn diff(before: &Value, after: &Value) -> Changes {
    [before, after]
        .into_iter()
        .filter_map(Value::as_object)
        .flat_map(|object| object.keys())
        .filter(|&name| before[name] != after[name])
        .map(|name| {
            let change = FieldChange {
                before: before[name].clone(),
                after: after[name].clone(),
            };
            (name.clone(), change)
        })
        .collect()
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct LoggedEntry {
    /// The entry's place in the log, counted from 1 with no gaps.
    pub seq: u64,
    #[serde(flatten)]
    pub entry: Entry,
}

#[derive(Debug, Default, PartialEq, Deserialize, JsonSchema)]
pub struct AuditQuery {
    /// The id of a user or a key, or `master`, `system` or `anonymous`. Or as a sentence names them:
    /// the start of an operator's e-mail address, their name, a key's name, or `Master key`.
    pub actor: Option<Text<200>>,
    /// An action's code, or else a word of some codes or of their sentences' verbs.
    pub action: Option<Text<200>>,
    pub target_type: Option<Text<200>>,
    pub target_id: Option<Text<200>>,
    pub result: Option<Outcome>,
    pub request_id: Option<RequestId>,
    /// Entries at or after this time.
    pub from: Option<Timestamp>,
    /// Entries before this time.
    pub to: Option<Timestamp>,
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_diff_holds_only_what_changed() {
        let changes = diff(
            &json!({ "same": 1, "edited": "a", "removed": true }),
            &json!({ "same": 1, "edited": "b", "added": [2] }),
        );
        let expected = json!({
            "added": { "before": null, "after": [2] },
            "edited": { "before": "a", "after": "b" },
            "removed": { "before": true, "after": null },
        });
        assert_eq!(json!(changes), expected);
    }
}

#[derive(Debug, Default, PartialEq, Deserialize, JsonSchema)]
pub struct SubjectQuery {
    /// What the entry is about, by our id or a provider's, or by its name. A player or an agent
    /// also finds what was done to their latest payments, subscriptions and the like.
    pub target: Option<Text<254>>,
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct BrandsQuery {
    /// Covers every brand that the caller can reach, whichever one the request names.
    pub all_brands: Option<bool>,
}
