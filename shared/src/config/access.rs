//! The settings for signing in.

use super::variables::Variables;
use crate::access::{ProviderName, SessionLimits};
use crate::address;
use crate::email::Email;
use crate::environment::Environment;
use crate::sign_in::{GOOGLE_ISSUER, Protocol, SignInProvider};
use crate::time::Span;

pub struct AccessConfig {
    /// Empty when sign-in is off.
    pub providers: Vec<SignInProvider>,
    pub first_operator: Option<Email>,
    pub sessions: SessionLimits,
    /// For each address.
    pub sign_ins_a_minute: u32,
    pub failed_credentials_a_minute: u32,
    /// Whether the live feed takes a token in its query string. Never in production.
    pub takes_query_token: bool,
}

impl AccessConfig {
    pub(super) fn load(variables: &mut Variables, environment: Environment) -> Self {
        let names: Option<Vec<ProviderName>> = variables.optional("SIGN_IN_PROVIDERS", |list| {
            let names = list.split(',').map(|name| name.trim().parse());
            names
                .collect::<Result<_, _>>()
                .map_err(|it| format!("lists names, each of which {it}"))
        });
        Self {
            providers: (names.into_iter().flatten())
                .filter_map(|name| provider(variables, name, environment))
                .collect(),
            first_operator: variables.parsed("FIRST_OPERATOR"),
            sessions: SessionLimits {
                staff_life: Span::hours(variables.number("STAFF_SESSION_HOURS", 12, 1..=720)),
                staff_idle: Span::minutes(variables.number("STAFF_IDLE_MINUTES", 60, 5..=43_200)),
            },
            takes_query_token: variables.choice("FEED_QUERY_TOKEN", &[("0", false), ("1", true)])
                && environment != Environment::Production,
            sign_ins_a_minute: variables.number("SIGN_INS_PER_MINUTE", 30, 1..=100_000),
            failed_credentials_a_minute: variables.number(
                "FAILED_CREDENTIALS_PER_MINUTE",
                60,
                1..=100_000,
            ),
        }
    }
}

fn provider(
    variables: &mut Variables,
    name: ProviderName,
    environment: Environment,
) -> Option<SignInProvider> {
    let variable = |suffix: &str| format!("SIGN_IN_{}_{suffix}", name.to_uppercase());
    let protocol = match &*name {
        "github" => Some(Protocol::GitHub),
        "google" => Some(Protocol::OpenId {
            issuer: GOOGLE_ISSUER.into(),
        }),
        _ => variables
            .required::<String>(&variable("ISSUER"))
            .and_then(|_| {
                variables.optional(&variable("ISSUER"), |issuer| {
                    address::check_outbound(&address::parse_base(&issuer)?, environment)?;
                    Ok(Protocol::OpenId { issuer })
                })
            }),
    };
    let client_id = variables.required(&variable("CLIENT_ID"));
    let client_secret = variables.required(&variable("CLIENT_SECRET"));
    Some(SignInProvider {
        name,
        protocol: protocol?,
        client_id: client_id?,
        client_secret: client_secret?,
    })
}
