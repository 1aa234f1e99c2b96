//! The hash chain and its signed checkpoints. Exports hold these forms, so they never change.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Violation;
use crate::crypto::{Digest, PublicKey, SigningKeys};
use crate::time::Timestamp;

/// No setting prunes an entry that is younger than this.
pub const SHORTEST_RETENTION_DAYS: u32 = 30;

/// An entry's hash. Before the first entry, `previous` is 32 zero bytes.
pub fn link(previous: Digest, seq: u64, entry_json: &str) -> Digest {
    Digest::of_parts(&[
        &previous.bytes()[..],
        &seq.to_be_bytes(),
        entry_json.as_bytes(),
    ])
}

/// An entry as it is stored: the exact text that was hashed.
#[derive(Clone, Debug, Deserialize)]
pub struct SealedEntry {
    pub seq: u64,
    /// `None` only if the seal was removed.
    pub hash: Option<Digest>,
    pub entry: String,
}

/// What a signature says. The two are signed differently, so that someone who removes the start
/// of the log cannot pass off an ordinary checkpoint as leave to do so.
#[derive(Clone, Copy)]
pub enum Purpose {
    /// The log had this hash at this entry.
    Checkpoint,
    /// The entries up to this one were pruned, and the log goes on from its hash.
    Anchor,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Checkpoint {
    pub seq: u64,
    pub hash: Digest,
    /// When the entry was sealed.
    pub time: Timestamp,
    pub key_id: String,
    /// Ed25519, in base64url.
    pub signature: String,
}

impl Checkpoint {
    pub fn sign(
        purpose: Purpose,
        seq: u64,
        hash: Digest,
        time: Timestamp,
        keys: &SigningKeys,
    ) -> Self {
        Self {
            seq,
            hash,
            time,
            key_id: keys.active_id().to_owned(),
            signature: keys.sign(&signed_text(purpose, seq, hash, time)),
        }
    }

    pub fn verify(&self, purpose: Purpose, keys: &[PublicKey]) -> Result<(), Violation> {
        let Self {
            seq, hash, time, ..
        } = *self;
        let Some(key) = keys.iter().find(|key| key.id() == self.key_id) else {
            let key_id = self.key_id.clone();
            return Err(Violation::UnknownKey { seq, key_id });
        };
        if !key.signed(&signed_text(purpose, seq, hash, time), &self.signature) {
            return Err(Violation::BadSignature { seq });
        }
        Ok(())
    }
}

fn signed_text(purpose: Purpose, seq: u64, hash: Digest, time: Timestamp) -> String {
    let purpose = match purpose {
        Purpose::Checkpoint => "checkpoint",
        Purpose::Anchor => "anchor",
    };
    format!("bursar audit {purpose} v1\n{seq}\n{hash}\n{time}\n")
}
