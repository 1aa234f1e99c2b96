//! The files that people import: players, subscriptions and settings, in any encoding.
#![no_main]

use bursar_shared::api::parse_fields;
use bursar_shared::brands::{ConfigImport, Settings};
use bursar_shared::imports::read_players;
use bursar_shared::paypal::read_subscriptions;
use libfuzzer_sys::fuzz_target;
use serde_json::{Value, json};

fuzz_target!(|file: &[u8]| {
    read_players(file).ok();
    if let Ok((rows, _)) = read_subscriptions(file) {
        assert!(rows.is_sorted_by_key(|row| row.number));
    }
    if let Some(settings) = import_settings(file) {
        // What is exported must import as it stands.
        let exported = json!({ "config": settings });
        let again = import_settings(exported.to_string().as_bytes()).expect("an export imports");
        assert_eq!(again.flattened(), settings.flattened());
    }
});

fn import_settings(file: &[u8]) -> Option<Settings> {
    let import: ConfigImport = parse_fields(&serde_json::from_slice::<Value>(file).ok()?).ok()?;
    Settings::default().patched(&import.patch().ok()?).ok()
}
