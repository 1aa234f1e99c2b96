//! Gathers the evidence of which network a store is on. A call that fails gives none.

use bursar_shared::btcpay::Network;
use serde_json::Value;

use super::client::Client;

/// Each pair is 2.x's route, then 1.x's.
const PREVIEW: [&str; 2] = [
    "payment-methods/BTC-CHAIN/wallet/preview?count=1",
    "payment-methods/onchain/BTC/preview?amount=1",
];
const WALLET_ADDRESS: [&str; 2] = [
    "payment-methods/BTC-CHAIN/wallet/address",
    "payment-methods/onchain/BTC/wallet/address",
];
const METHODS: [&str; 2] = ["payment-methods?includeConfig=true", "payment-methods"];

impl Client {
    pub async fn network(&self) -> Network {
        let mut addresses = texts_named(&self.first_answer(PREVIEW).await, &["address"]);
        if addresses.is_empty() {
            // Only now, because this reserves an address in the store's wallet.
            addresses = texts_named(&self.first_answer(WALLET_ADDRESS).await, &["address"]);
        }
        let methods = self.first_answer(METHODS).await;
        Network::from_evidence(
            &addresses,
            &texts_named(&methods, &["accountDerivation", "derivationScheme"]),
        )
    }

    async fn first_answer(&self, paths: [&str; 2]) -> Value {
        for path in paths {
            if let Ok(answer) = self.get(path).await {
                return answer;
            }
        }
        Value::Null
    }
}

/// At any depth, since the versions nest them differently.
fn texts_named(json: &Value, names: &[&str]) -> Vec<String> {
    match json {
        Value::Array(items) => items
            .iter()
            .flat_map(|item| texts_named(item, names))
            .collect(),
        Value::Object(fields) => (fields.iter())
            .flat_map(|(name, value)| match value {
                Value::String(text) if names.contains(&name.as_str()) => vec![text.clone()],
                _ => texts_named(value, names),
            })
            .collect(),
        _ => Vec::new(),
    }
}
