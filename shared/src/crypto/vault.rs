//! Encryption of stored credentials and personal data: AES-256-GCM, written as
//! `aesgcm:v1:<key id>:<base64 of nonce and ciphertext>`.

use aes_gcm::Aes256Gcm;
use aes_gcm::aead::{Aead, KeyInit, Payload};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};

use super::{Digest, KeyRing};

const PREFIX: &str = "aesgcm:v1:";

/// Must be random and used once.
pub type Nonce = [u8; 12];

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Encrypted(String);

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum VaultError {
    #[error("it was encrypted with the key {0}, which is not in ENCRYPTION_KEYS")]
    UnknownKey(String),
    #[error("it is damaged, or was copied from another row")]
    Damaged,
}

pub struct Vault {
    ciphers: Vec<(String, Aes256Gcm)>,
}

impl Vault {
    pub fn new(ring: &KeyRing) -> Self {
        let ciphers = ring.keys().iter().map(|key| {
            let id = hex::encode(&Digest::hmac(key, b"key id").bytes()[..4]);
            (id, Aes256Gcm::new(key.into()))
        });
        Self {
            ciphers: ciphers.collect(),
        }
    }

    /// The id of the key that new values are encrypted with.
    pub fn active_id(&self) -> &str {
        &self.ciphers[0].0
    }

    pub fn old_ids(&self) -> Vec<&str> {
        self.ciphers.iter().skip(1).map(|(id, _)| &**id).collect()
    }

    /// `row` names where the value is stored. It decrypts there and nowhere else.
    pub fn encrypt(&self, row: &str, plain: &[u8], nonce: Nonce) -> Encrypted {
        let (key_id, cipher) = &self.ciphers[0];
        let payload = Payload {
            msg: plain,
            aad: row.as_bytes(),
        };
        let ciphertext = cipher
            .encrypt(&nonce.into(), payload)
            .expect("AES-GCM refuses only messages of over 64 GiB");
        let encoded = BASE64_STANDARD.encode([&nonce[..], &ciphertext].concat());
        Encrypted(format!("{PREFIX}{key_id}:{encoded}"))
    }

    #[doc(hidden)]
    pub fn seal(&self, row: &str, plain: &[u8], nonce: Nonce) -> Encrypted {
        self.encrypt(row, plain, nonce)
    }

    #[doc(hidden)]
    pub fn open(&self, row: &str, encrypted: &Encrypted) -> Result<Vec<u8>, VaultError> {
        self.decrypt(row, encrypted)
    }

    pub fn decrypt(&self, row: &str, encrypted: &Encrypted) -> Result<Vec<u8>, VaultError> {
        let (key_id, encoded) = encrypted
            .0
            .strip_prefix(PREFIX)
            .and_then(|rest| rest.split_once(':'))
            .ok_or(VaultError::Damaged)?;
        let (_, cipher) = self
            .ciphers
            .iter()
            .find(|(id, _)| id == key_id)
            .ok_or_else(|| VaultError::UnknownKey(key_id.to_owned()))?;
        let bytes = BASE64_STANDARD
            .decode(encoded)
            .map_err(|_| VaultError::Damaged)?;
        let (nonce, ciphertext): (&Nonce, _) =
            bytes.split_first_chunk().ok_or(VaultError::Damaged)?;
        let payload = Payload {
            msg: ciphertext,
            aad: row.as_bytes(),
        };
        cipher
            .decrypt(nonce.into(), payload)
            .map_err(|_| VaultError::Damaged)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn vault(seeds: &[&str]) -> Vault {
        let keys: Vec<_> = seeds.iter().map(|s| Digest::of(s).to_string()).collect();
        Vault::new(&KeyRing::parse(&keys.join(",")).unwrap())
    }

    #[test]
    fn opens_only_in_its_own_row() {
        let vault = vault(&["a"]);
        let encrypted = vault.encrypt("row 1", b"secret", [1; 12]);
        assert!(encrypted.0.starts_with("aesgcm:v1:"));
        assert_eq!(vault.decrypt("row 1", &encrypted).unwrap(), b"secret");
        assert_eq!(vault.decrypt("row 2", &encrypted), Err(VaultError::Damaged));
    }

    #[test]
    fn an_older_key_opens_for_as_long_as_it_is_in_the_ring() {
        let encrypted = vault(&["old"]).encrypt("row", b"secret", [1; 12]);
        let rotated = vault(&["new", "old"]);
        assert_eq!(rotated.decrypt("row", &encrypted).unwrap(), b"secret");
        assert!(matches!(
            vault(&["new"]).decrypt("row", &encrypted),
            Err(VaultError::UnknownKey(_))
        ));
    }
}
