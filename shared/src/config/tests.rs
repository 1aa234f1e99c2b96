use std::collections::BTreeMap;

use super::*;

fn key(seed: &str) -> String {
    Digest::of(seed).to_string()
}

/// Loads a good configuration with these variables changed; `None` unsets one.
fn load(changes: &[(&str, Option<&str>)]) -> Result<Config, String> {
    let secrets = [
        "MASTER_KEY",
        "TOKEN_SIGNING_KEYS",
        "AUDIT_SIGNING_KEYS",
        "ENCRYPTION_KEYS",
        "DIGEST_KEY",
    ];
    let mut variables = BTreeMap::from(secrets.map(|name| (name, Some(key(name)))));
    variables.extend(changes.iter().map(|(n, v)| (*n, v.map(str::to_owned))));
    Config::load(&|name| variables.get(name).cloned().flatten()).map_err(|errors| {
        let lines: Vec<_> = errors.iter().map(ToString::to_string).collect();
        lines.join("\n")
    })
}

fn refusal(name: &str, value: Option<&str>) -> String {
    load(&[(name, value)]).err().unwrap()
}

#[test]
fn defaults_are_the_safe_ones() {
    let config = load(&[]).unwrap();
    assert_eq!(config.environment, Environment::Production);
    assert!(!config.sandbox);
    assert_eq!(config.paypal_tolerance, Span::minutes(5));
}

#[test]
fn production_refuses_the_bypass_flag_whatever_its_value() {
    for value in ["1", "0", "false", ""] {
        let refusal = refusal("PAYPAL_WEBHOOK_BYPASS", Some(value));
        assert!(refusal.starts_with("BypassFlagInProductionError"));
    }
    let in_development = [
        ("ENVIRONMENT", Some("development")),
        ("PAYPAL_WEBHOOK_BYPASS", Some("1")),
    ];
    assert!(load(&in_development).is_ok());
}

#[test]
fn a_bad_value_is_named_and_never_quoted() {
    let filler = "0123456789abcdef".repeat(4);
    let shared = key("TOKEN_SIGNING_KEYS");
    for (name, value, problem) in [
        ("MASTER_KEY", None, "is missing"),
        ("MASTER_KEY", Some("hunter2"), "is weak"),
        ("MASTER_KEY", Some(&*filler), "is weak"),
        ("MASTER_KEY", Some("two words"), "is malformed"),
        ("ENCRYPTION_KEYS", None, "is missing"),
        ("ENCRYPTION_KEYS", Some("abc123"), "is malformed"),
        ("ENCRYPTION_KEYS", Some(&*filler), "is weak"),
        ("ENCRYPTION_KEYS", Some(&*shared), "is weak"),
        ("ENVIRONMENT", Some("staging"), "must be"),
        ("SANDBOX_MODE", Some("true"), "must be"),
        ("PUBLIC_URL", Some("http://pay.example.com"), "must"),
        ("PUBLIC_URL", Some("https://example.com/pay"), "must"),
        ("PAYPAL_TOLERANCE_SECONDS", Some("-5"), "must be"),
    ] {
        let refusal = refusal(name, value);
        assert!(refusal.contains(&format!("{name} {problem}")), "{refusal}");
        assert!(value.is_none_or(|value| !refusal.contains(value)));
    }
}

#[test]
fn every_problem_is_reported_together() {
    let refusal = load(&[("MASTER_KEY", None), ("AUDIT_SIGNING_KEYS", None)]);
    assert_eq!(refusal.err().unwrap().lines().count(), 2);
}

#[test]
fn sign_in_is_off_until_a_provider_is_named() {
    assert!(load(&[]).unwrap().access.providers.is_empty());
    let refusal = refusal("SIGN_IN_PROVIDERS", Some("google, okta"));
    let missing: Vec<_> = refusal
        .lines()
        .map(|line| line.split(' ').nth(1).unwrap())
        .collect();
    assert_eq!(
        missing,
        [
            "SIGN_IN_GOOGLE_CLIENT_ID",
            "SIGN_IN_GOOGLE_CLIENT_SECRET",
            "SIGN_IN_OKTA_ISSUER",
            "SIGN_IN_OKTA_CLIENT_ID",
            "SIGN_IN_OKTA_CLIENT_SECRET",
        ]
    );
}
