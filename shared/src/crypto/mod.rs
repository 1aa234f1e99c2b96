//! How Bursar uses its keys. The primitives are RustCrypto's and dalek's.

mod digest;
mod fingerprint;
mod ring;
mod secret;
mod signing;
mod vault;

pub use digest::Digest;
pub use fingerprint::DigestKey;
pub use ring::{KeyBytes, KeyRing};
pub use secret::Secret;
pub use signing::{Jwk, Jwks, PublicKey, SigningKeys};
pub use vault::{Nonce, Sealed, Vault, VaultError};
