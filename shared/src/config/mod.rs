//! The worker's configuration, checked once when its module loads. There are no fallback keys.

mod access;
mod variables;

#[cfg(test)]
mod tests;

use url::Url;

use crate::audit::SHORTEST_RETENTION_DAYS;
use crate::crypto::{Digest, SigningKeys, Vault};
use crate::fingerprint::DigestKey;
use crate::time::Span;

pub use access::AccessConfig;
use variables::Variables;

// Released paths.
#[doc(hidden)]
pub use crate::environment::Environment;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum ConfigError {
    #[error(
        "BypassFlagInProductionError: PAYPAL_WEBHOOK_BYPASS is set. \
         Bursar always checks signatures; remove the variable."
    )]
    BypassFlagInProduction,
    #[error("ConfigurationError: {name} {problem}. `cargo xtask secrets` prints good secrets.")]
    Secret { name: String, problem: &'static str },
    #[error("ConfigurationError: {name} {problem}.")]
    Variable { name: String, problem: String },
}

pub struct Config {
    pub environment: Environment,
    pub sandbox: bool,
    /// The origin that providers and browsers reach. When unset, it is each request's own.
    pub public_url: Option<Url>,
    pub master_key: Digest,
    pub token_keys: SigningKeys,
    pub audit_keys: SigningKeys,
    pub vault: Vault,
    pub digest_key: DigestKey,
    /// How far PayPal's signed transmission time may be from now.
    pub paypal_tolerance: Span,
    pub webhook_body_retention: Span,
    pub access: AccessConfig,
    pub audit_retention: Span,
    /// How many review items may be 30 days old before the alarm is raised.
    pub review_alarm_threshold: u32,
}

impl Config {
    /// Reports every problem at once, so that one deploy can mend them all.
    pub fn load(lookup: &dyn Fn(&str) -> Option<String>) -> Result<Self, Vec<ConfigError>> {
        let mut variables = Variables::new(lookup);
        let environment = variables.choice(
            "ENVIRONMENT",
            &[
                ("production", Environment::Production),
                ("development", Environment::Development),
            ],
        );
        if environment == Environment::Production && lookup("PAYPAL_WEBHOOK_BYPASS").is_some() {
            variables.refuse(ConfigError::BypassFlagInProduction);
        }
        let sandbox = variables.choice("SANDBOX_MODE", &[("0", false), ("1", true)]);
        let public_url = variables.origin("PUBLIC_URL", environment);
        let paypal_tolerance =
            Span::seconds(variables.number("PAYPAL_TOLERANCE_SECONDS", 300, 1..=345_600));
        let webhook_body_retention =
            Span::days(variables.number("WEBHOOK_BODY_RETENTION_DAYS", 90, 1..=36_500));

        let access = AccessConfig::load(&mut variables, environment);
        let audit_retention = Span::days(variables.number(
            "AUDIT_RETENTION_DAYS",
            1827,
            SHORTEST_RETENTION_DAYS..=36_500,
        ));
        let review_alarm_threshold = variables.number("REVIEW_ALARM_THRESHOLD", 10, 0..=1_000_000);

        let secrets = (
            variables.master_key("MASTER_KEY"),
            variables.key_ring("TOKEN_SIGNING_KEYS"),
            variables.key_ring("AUDIT_SIGNING_KEYS"),
            variables.key_ring("ENCRYPTION_KEYS"),
            variables.key("DIGEST_KEY"),
        );
        match (secrets, variables.into_errors()) {
            (
                (Some(master_key), Some(token), Some(audit), Some(encryption), Some(digest)),
                errors,
            ) if errors.is_empty() => Ok(Self {
                environment,
                sandbox,
                public_url,
                master_key,
                token_keys: SigningKeys::new(&token),
                audit_keys: SigningKeys::new(&audit),
                vault: Vault::new(&encryption),
                digest_key: DigestKey(digest),
                paypal_tolerance,
                webhook_body_retention,
                access,
                audit_retention,
                review_alarm_threshold,
            }),
            (_, errors) => Err(errors),
        }
    }
}
