//! Single values: money, figures, times, cursors, names, URLs, tokens and Bitcoin addresses.
#![no_main]

use bursar_shared::address::{check_outbound, parse_base};
use bursar_shared::api::{Code, Cursor, Name, PageUrl, Reason, Reference};
use bursar_shared::btcpay::Network;
use bursar_shared::btcpay::authorize::{granted_store, posted_api_key};
use bursar_shared::crypto::KeyRing;
use bursar_shared::email::Email;
use bursar_shared::environment::Environment;
use bursar_shared::figure::{Figure, Rate};
use bursar_shared::id::PlayerId;
use bursar_shared::money::Money;
use bursar_shared::paypal::{Certificate, CertificateUrl};
use bursar_shared::sign_in::IdToken;
use bursar_shared::time::Timestamp;
use libfuzzer_sys::fuzz_target;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

fuzz_target!(|text: &str| {
    let string = json!(text);
    for currency in ["USD", "JPY", "KWD", "BTC", "SATS"] {
        round_trip::<Money>(&json!({ "amount": text, "currency": currency }));
    }
    round_trip::<Money>(&json!({ "amount": "1", "currency": text }));
    for value in [&string, &serde_json::from_str(text).unwrap_or_default()] {
        round_trip::<Figure>(value);
        if let Some(rate) = round_trip::<Rate>(value) {
            let most = Money::parse("9007199254740991", "JPY").unwrap();
            assert!(rate.of(most) <= most);
        }
    }
    if let Some(time) = round_trip::<Timestamp>(&string) {
        // Times are compared as text in SQL.
        assert_eq!(time.plus_months(12).to_string().len(), 24);
    }
    round_trip::<Cursor>(&string).map(|cursor| cursor.seq());
    round_trip::<Code>(&string);
    round_trip::<Name>(&string);
    round_trip::<Reason>(&string);
    round_trip::<Reference>(&string);
    round_trip::<PlayerId>(&string);
    round_trip::<Email>(&string);
    round_trip::<PageUrl>(&string);

    if let Ok(url) = parse_base(text)
        && check_outbound(&url, Environment::Production).is_ok()
    {
        assert!(url.scheme() == "https" && url.domain().is_some());
    }
    if let Ok(url) = CertificateUrl::parse(text) {
        let url = parse_base(url.as_str()).expect("a certificate's URL is a plain one");
        assert!(url.domain().is_some_and(|it| it.ends_with(".paypal.com")));
    }
    Certificate::parse(text);
    KeyRing::parse(text).ok();
    IdToken::parse(text).ok();

    let lines: Vec<_> = text.lines().map(str::to_owned).collect();
    Network::from_evidence(&lines, &[]);
    Network::from_evidence(&[], &lines);
    granted_store(&lines).ok();
    posted_api_key(text.as_bytes()).ok();
});

/// Whatever is accepted gets stored, so it must read back the same.
fn round_trip<T: Serialize + DeserializeOwned>(input: &Value) -> Option<T> {
    let value = T::deserialize(input).ok()?;
    let stored = json!(value);
    let again = T::deserialize(&stored).expect("what was written can be read");
    assert_eq!(json!(again), stored);
    Some(value)
}
