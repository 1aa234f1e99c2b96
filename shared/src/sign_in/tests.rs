use base64::prelude::{BASE64_URL_SAFE_NO_PAD as BASE64, Engine};
use serde_json::{Value, json};

use super::*;
use crate::testing::{at, name};

const ISSUER: &str = "https://id.example.com";

/// Reads a good token from `issuer` with these claims changed.
fn identity(issuer: &str, changes: Value) -> Result<Identity, String> {
    let now = at("2026-03-10");
    let mut claims = json!({
        "iss": issuer, "aud": "client", "sub": "1", "nonce": "nonce", "exp": now.seconds() + 60,
        "email": "Operator@Example.com", "email_verified": true,
    });
    for (claim, value) in changes.as_object().unwrap() {
        match value {
            Value::Null => claims.as_object_mut().unwrap().remove(claim),
            _ => claims
                .as_object_mut()
                .unwrap()
                .insert(claim.clone(), value.clone()),
        };
    }
    let parts = [r#"{"alg":"RS256"}"#, &claims.to_string(), "signature"];
    let token = parts.map(|part| BASE64.encode(part)).join(".");
    let expected = Expected {
        provider: &name("test"),
        issuer,
        client_id: "client",
        nonce: &name("nonce"),
    };
    IdToken::parse(&token)
        .unwrap()
        .identity(&expected, now)
        .map_err(|it| it.to_string())
}

#[test]
fn each_claim_is_checked() {
    assert!(identity(ISSUER, json!({ "aud": ["client"], "azp": "client" })).is_ok());
    let long_ago = at("2026-03-09").seconds();
    for (changes, problem) in [
        (
            json!({ "iss": "https://other.example.com" }),
            "another issuer",
        ),
        (json!({ "iss": "accounts.google.com" }), "another issuer"),
        (json!({ "aud": "other" }), "another client"),
        (json!({ "aud": ["client", "other"] }), "another client"),
        (json!({ "azp": "other" }), "another client"),
        (json!({ "exp": long_ago }), "expired"),
        (json!({ "exp": null }), "expired"),
        (
            json!({ "nbf": at("2026-03-11").seconds() }),
            "not valid yet",
        ),
        (json!({ "nonce": "other" }), "another sign-in"),
        (json!({ "nonce": null }), "another sign-in"),
        (json!({ "sub": "" }), "no subject"),
    ] {
        let refusal = identity(ISSUER, changes).unwrap_err();
        assert!(refusal.contains(problem), "{refusal}");
    }
}

#[test]
fn an_address_counts_only_if_the_provider_vouches_for_it() {
    for (issuer, changes, counts) in [
        (ISSUER, json!({}), true),
        (ISSUER, json!({ "email_verified": "true" }), true),
        (ISSUER, json!({ "email_verified": "false" }), false),
        (ISSUER, json!({ "email_verified": null }), false),
        (GOOGLE_ISSUER, json!({}), false),
        (
            GOOGLE_ISSUER,
            json!({ "hd": "example.com", "iss": "accounts.google.com" }),
            true,
        ),
        (
            GOOGLE_ISSUER,
            json!({ "email": "operator@gmail.com" }),
            true,
        ),
    ] {
        let found = identity(issuer, changes.clone()).unwrap();
        assert_eq!(
            (found.email.is_some(), &*found.issuer),
            (counts, issuer),
            "{changes}"
        );
    }
}

#[test]
fn the_return_path_cannot_leave_the_site() {
    let accepts = |path: &str| {
        let query = LoginQuery {
            return_to: Some(name(path)),
            ..LoginQuery::default()
        };
        query.destination().is_ok()
    };
    assert!(accepts("/admin/webhooks?status=held#top"));
    for path in [
        "https://example.com",
        "//example.com",
        "/\\example.com",
        "/\t/example.com",
        "admin",
        "/a\r\nb",
    ] {
        assert!(!accepts(path), "{path}");
    }
}

#[test]
fn a_desktop_app_is_answered_only_on_a_loopback_address() {
    let accepts = |uri: &str| {
        let query = LoginQuery {
            moved: None,
            brand: None,
            redirect_uri: Some(name(uri)),
            code_challenge: Some(name(&pkce_challenge(&name("verifier")))),
            code_challenge_method: Some(name("S256")),
            state: Some(name("state")),
            return_to: None,
        };
        query.destination().is_ok()
    };
    assert!(accepts("http://127.0.0.1:49152/callback") && accepts("http://[::1]:1/"));
    for uri in [
        "http://localhost:49152/",
        "http://127.0.0.1.example.com/",
        "http://127.0.0.1@example.com/",
        "https://example.com/",
        "bursar://callback",
    ] {
        assert!(!accepts(uri), "{uri}");
    }
}

#[test]
fn pkce_matches_the_example_of_rfc_7636() {
    assert_eq!(
        pkce_challenge(&name("dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk")),
        "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM"
    );
}
