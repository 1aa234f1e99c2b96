//! How Bursar uses its keys. The primitives are RustCrypto's and dalek's.

mod digest;
mod ring;
mod secret;
mod signing;
mod vault;

pub use digest::Digest;
pub use ring::{KeyBytes, KeyRing};
pub use secret::Secret;
pub use signing::{Jwk, Jwks, PublicKey, SigningKeys};
pub use vault::{Encrypted, Nonce, Vault, VaultError};

// Released paths.
#[doc(hidden)]
pub use crate::fingerprint::DigestKey;
#[doc(hidden)]
pub use vault::Encrypted as Sealed;
