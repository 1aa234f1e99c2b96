//! GitHub gives no ID token, so the identity comes from its API.

use serde_json::Value;

use crate::access::{Identity, ProviderName};

const ISSUER: &str = "https://github.com";

/// From the answers of `/user` and `/user/emails`.
pub fn github_identity(provider: &ProviderName, user: &Value, emails: &Value) -> Option<Identity> {
    let primary = (emails.as_array()?.iter())
        .find(|email| email["primary"] == true && email["verified"] == true);
    let name = user["name"].as_str().or(user["login"].as_str());
    Some(Identity {
        provider: provider.clone(),
        issuer: ISSUER.to_owned(),
        // The number, because a login can be given up and taken by someone else.
        subject: user["id"].as_u64()?.to_string().try_into().ok()?,
        email: primary.and_then(|it| it["email"].as_str()?.to_owned().try_into().ok()),
        name: name.and_then(|it| it.to_owned().try_into().ok()),
    })
}
