//! An exported audit log, as the verifier reads it. The fuzzer has no key, so no entry may pass.
#![no_main]

use bursar_shared::audit::{Checkpoint, Verifier};
use bursar_shared::crypto::{Jwk, PublicKey};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|log: &str| {
    // The first line may be a kept checkpoint, or a published key.
    let (first, rest) = log.split_once('\n').unwrap_or_default();
    if let Ok(jwk) = serde_json::from_str::<Jwk>(first) {
        PublicKey::from_jwk(&jwk);
    }
    let kept = serde_json::from_str::<Checkpoint>(first).ok();
    let resumed = kept.clone().map(|kept| Verifier::resume(Vec::new(), kept));
    for mut verifier in [Verifier::new(Vec::new(), kept)].into_iter().chain(resumed) {
        if rest
            .lines()
            .try_for_each(|line| verifier.push(line))
            .is_ok()
            && let Ok(report) = verifier.finish()
        {
            assert_eq!(report.entries, 0);
        }
    }
});
