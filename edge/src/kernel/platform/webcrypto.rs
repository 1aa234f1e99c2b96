//! RSA signatures, checked by the runtime: more than twice as fast as doing it in wasm.

use js_sys::{Array, JSON, Object, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CryptoKey, SubtleCrypto};

const ALGORITHM: &str = "RSASSA-PKCS1-v1_5";

/// A public key for RSA with SHA-256. It may be kept from one request to the next.
#[derive(Clone)]
pub struct RsaKey(CryptoKey);

impl RsaKey {
    pub async fn from_spki(der: &[u8]) -> Option<Self> {
        Self::import("spki", &Uint8Array::from(der)).await.ok()
    }

    pub async fn from_jwk(jwk: &serde_json::Value) -> Option<Self> {
        let jwk = JSON::parse(&jwk.to_string()).ok()?;
        Self::import("jwk", jwk.unchecked_ref()).await.ok()
    }

    async fn import(format: &str, key: &Object) -> Result<Self, JsValue> {
        let algorithm = JSON::parse(&format!(r#"{{"name":"{ALGORITHM}","hash":"SHA-256"}}"#))?;
        let uses = Array::of1(&"verify".into());
        let import = subtle()?.import_key_with_object(
            format,
            key,
            algorithm.unchecked_ref(),
            false,
            &uses,
        )?;
        Ok(Self(JsFuture::from(import).await?.unchecked_into()))
    }

    pub async fn signed(&self, message: &[u8], signature: &[u8]) -> bool {
        let verify = async {
            // Copies, because a view of wasm memory dies if that memory grows meanwhile.
            let (signature, message) = (Uint8Array::from(signature), Uint8Array::from(message));
            let verdict = subtle()?.verify_with_str_and_buffer_source_and_buffer_source(
                ALGORITHM, &self.0, &signature, &message,
            )?;
            JsFuture::from(verdict).await
        };
        verify.await.is_ok_and(|verdict| verdict == JsValue::TRUE)
    }
}

fn subtle() -> Result<SubtleCrypto, JsValue> {
    let crypto = Reflect::get(&js_sys::global(), &"crypto".into())?;
    Ok(Reflect::get(&crypto, &"subtle".into())?.unchecked_into())
}
