//! Connecting a store through BTCPay's authorize page, and who may do so.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use url::form_urlencoded::{Serializer, parse};

use super::Network;
use crate::api::{ApiError, ErrorCode, Reference, Text};
use crate::crypto::Secret;
use crate::time::{Span, Timestamp};

pub const AUTHORIZATION_LIFE: Span = Span::minutes(15);

/// None of these can spend. A refund that Bursar makes still needs the owner's approval to pay out.
const NEEDED: [&str; 4] = [
    "btcpay.store.canviewinvoices",
    "btcpay.store.cancreateinvoice",
    "btcpay.store.webhooks.canmodifywebhooks",
    "btcpay.store.cancreatenonapprovedpullpayments",
];

/// For reading an address. Versions before 2.4 do not know the second, and drop it.
const FOR_THE_NETWORK: [&str; 2] = [
    "btcpay.store.canviewstoresettings",
    "btcpay.store.canviewwallet",
];

/// Never asked for, but a person can choose to grant it, and it includes the others.
const EVERYTHING_IN_A_STORE: &str = "btcpay.store.canmodifystoresettings";

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct StartAuthorization {
    /// The BTCPay server's address.
    pub url: Text<500>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Authorization {
    /// A person opens this, picks the store and approves. It works once.
    pub authorize_url: String,
    pub expires_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct AuthorizationState {
    pub state: Secret,
}

/// BTCPay has no `state` parameter, so ours is part of `redirect`.
pub fn authorize_url(server: &str, redirect: &str) -> String {
    let mut query = Serializer::new(String::new());
    query.extend_pairs(
        NEEDED
            .iter()
            .chain(&FOR_THE_NETWORK)
            .map(|it| ("permissions", it)),
    );
    query.extend_pairs([
        ("applicationName", "Bursar"),
        ("strict", "true"),
        ("selectiveStores", "true"),
        ("redirect", redirect),
    ]);
    format!("{server}/api-keys/authorize?{}", query.finish())
}

/// BTCPay posts a form, though its own description says JSON. Nothing else in it is believed.
pub fn posted_api_key(body: &[u8]) -> Result<Secret, ApiError> {
    let from_json = || {
        Some(
            serde_json::from_slice::<serde_json::Value>(body).ok()?["apiKey"]
                .as_str()?
                .to_owned(),
        )
    };
    (parse(body)
        .find(|(name, _)| name == "apiKey")
        .map(|(_, key)| key.into_owned()))
    .or_else(from_json)
    .and_then(|key| key.try_into().ok())
    .ok_or_else(|| ApiError::field("apiKey", "is required"))
}

/// The one store that a key is for, from the permissions that BTCPay itself reports.
pub fn granted_store(permissions: &[String]) -> Result<Reference, ApiError> {
    let refuse = |message: String| ApiError::new(ErrorCode::ProviderRefused, message);
    let scoped: Vec<_> = permissions
        .iter()
        .filter_map(|it| it.split_once(':'))
        .collect();
    let stores: BTreeSet<_> = scoped.iter().map(|(_, store)| *store).collect();
    let store = (stores
        .first()
        .filter(|_| stores.len() == 1 && scoped.len() == permissions.len()))
    .and_then(|store| store.parse().ok())
    .ok_or_else(|| {
        refuse("The key must be for exactly one store. Pick one when you approve.".into())
    })?;
    let has = |needed: &str| {
        scoped
            .iter()
            .any(|(it, _)| [needed, EVERYTHING_IN_A_STORE].contains(it))
    };
    match NEEDED.into_iter().find(|needed| !has(needed)) {
        Some(missing) => Err(refuse(format!("The key lacks the permission {missing}."))),
        None => Ok(store),
    }
}

/// The one exception to "only the master key connects a provider", in the order that it is checked.
pub mod sandbox_exception {
    use super::{ApiError, Network};

    pub fn check_instance(is_sandbox: bool) -> Result<(), ApiError> {
        if !is_sandbox {
            return Err(ApiError::forbidden(
                "Only the master key connects a provider, unless the instance was started with SANDBOX_MODE=1.",
            ));
        }
        Ok(())
    }

    pub fn check_network(network: Network) -> Result<(), ApiError> {
        if !network.is_play_money() {
            return Err(ApiError::forbidden(format!(
                "An API key may connect only a store that is known to be on regtest, testnet or \
                 signet. This one's network is {network}."
            )));
        }
        Ok(())
    }

    /// Checkouts go to the newest connection, so a new one replaces those that are there.
    pub fn check_replaces_nothing_real(has_real_connection: bool) -> Result<(), ApiError> {
        if has_real_connection {
            return Err(ApiError::forbidden(
                "This would replace a connection that takes real money, which needs the master key.",
            ));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_must_hold_what_is_needed_for_one_store_and_no_other() {
        let granted = |extra: &[&str], skip| {
            let scoped = NEEDED.iter().skip(skip).map(|it| format!("{it}:store1"));
            let permissions: Vec<_> = scoped
                .chain(extra.iter().map(|it| it.to_string()))
                .collect();
            granted_store(&permissions)
                .map(|it| it.to_string())
                .map_err(|it| it.to_string())
        };
        assert_eq!(granted(&[], 0), Ok("store1".into()));
        assert_eq!(
            granted(&[&format!("{EVERYTHING_IN_A_STORE}:store1")], 4),
            Ok("store1".into())
        );
        assert!(granted(&[], 1).unwrap_err().contains("canviewinvoices"));
        for extra in [
            "btcpay.store.canviewinvoices:store2",
            "btcpay.store.canviewinvoices",
            "unrestricted",
        ] {
            assert!(
                granted(&[extra], 0)
                    .unwrap_err()
                    .contains("exactly one store")
            );
        }
    }
}
