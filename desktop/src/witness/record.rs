//! What the witness remembers of one server, as it is kept on disk.

use bursar_shared::audit::{Checkpoint, SHORTEST_RETENTION_DAYS, Violation};
use bursar_shared::crypto::{Jwk, PublicKey};
use bursar_shared::time::{Span, Timestamp};
use serde::{Deserialize, Serialize};

use crate::error::{Code, Result};

/// A day is allowed for the difference between this computer's clock and the server's.
const TOO_YOUNG_TO_PRUNE: Span = Span::days(SHORTEST_RETENTION_DAYS - 1);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Cause {
    #[error(transparent)]
    Altered(#[from] Violation),
    #[error(
        "The entries up to {seq} were pruned, though some were less than \
         {SHORTEST_RETENTION_DAYS} days old."
    )]
    PrunedEarly { seq: u64 },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Warning {
    pub cause: Cause,
    pub raised_at: Timestamp,
}

/// A warning that the operator has dealt with. It keeps the evidence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Settled {
    pub warning: Warning,
    /// Signed by the server, so it proves to anyone what the log once was.
    pub kept: Option<Checkpoint>,
    pub reason: String,
    pub settled_at: Timestamp,
}

/// At `time`, by this computer's clock, the log ended at `seq`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sighting {
    pub seq: u64,
    pub time: Timestamp,
}

/// No field has a default: one that has gone missing is damage, not an absent warning.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record {
    pub pinned_keys: Vec<Jwk>,
    /// Keys that the server lists and the operator has not trusted.
    pub offered_keys: Vec<Jwk>,
    /// The newest checkpoint that was verified.
    #[serde(deserialize_with = "Option::deserialize")]
    pub kept: Option<Checkpoint>,
    /// Set when the operator accepts a log that does not verify. Only what follows it is checked.
    #[serde(deserialize_with = "Option::deserialize")]
    pub baseline: Option<Checkpoint>,
    /// How far the log is known to be pruned, with no warning due.
    pub pruned_through: u64,
    /// One a day, for as long as pruning past them would be early.
    pub sightings: Vec<Sighting>,
    pub checked_at: Option<Timestamp>,
    pub fully_verified_at: Option<Timestamp>,
    #[serde(deserialize_with = "Option::deserialize")]
    pub warning: Option<Warning>,
    pub settled: Vec<Settled>,
}

impl Record {
    pub fn keys(&self) -> Result<Vec<PublicKey>> {
        let keys: Option<_> = self.pinned_keys.iter().map(PublicKey::from_jwk).collect();
        keys.ok_or_else(|| Code::DamagedFile.because("A pinned key is damaged."))
    }

    /// The first keys are pinned as they come. Any later one waits for the operator.
    pub fn meet_keys(&mut self, listed: &[PublicKey]) {
        let mut listed: Vec<_> = listed.iter().map(PublicKey::jwk).collect();
        if self.pinned_keys.is_empty() {
            self.pinned_keys = listed;
        } else {
            listed.retain(|key| !self.pinned_keys.contains(key));
            self.offered_keys = listed;
        }
    }

    /// Settles a warning only if that warning was about this very key.
    pub fn trust(&mut self, fingerprint: &str, now: Timestamp) -> Result<()> {
        let fingerprint = fingerprint.replace([' ', ':'], "").to_lowercase();
        let Some(index) = (self.offered_keys.iter()).position(|key| key.kid == fingerprint) else {
            return Err(
                Code::InvalidInput.because("The server has no new key with that fingerprint.")
            );
        };
        self.pinned_keys.push(self.offered_keys.remove(index));
        if self.untrusted_signer() == Some(&fingerprint) {
            self.settle(format!("Trusted the key {fingerprint}."), now);
        }
        Ok(())
    }

    pub fn untrusted_signer(&self) -> Option<&String> {
        match &self.warning.as_ref()?.cause {
            Cause::Altered(Violation::UnknownKey { key_id, .. }) => Some(key_id),
            _ => None,
        }
    }

    pub fn settle(&mut self, reason: String, now: Timestamp) {
        self.settled
            .extend(self.warning.take().map(|warning| Settled {
                warning,
                kept: self.kept.clone(),
                reason,
                settled_at: now,
            }));
    }

    /// Whoever holds the signing key can back-date an anchor, so its own time is not all that
    /// counts: an entry that was not there at a recent sighting is recent too.
    pub fn check_pruning(&self, anchor: &Checkpoint, now: Timestamp) -> Result<(), Cause> {
        let is_recent = |time| now - time < TOO_YOUNG_TO_PRUNE;
        let is_early = is_recent(anchor.time)
            || (self.kept.iter()).any(|kept| kept.seq <= anchor.seq && is_recent(kept.time))
            || (self.sightings.iter()).any(|seen| seen.seq < anchor.seq && is_recent(seen.time));
        if is_early && anchor.seq > self.pruned_through {
            return Err(Cause::PrunedEarly { seq: anchor.seq });
        }
        Ok(())
    }

    pub fn advance(&mut self, latest: Option<Checkpoint>, pruned_through: u64, now: Timestamp) {
        self.kept = latest.or(self.kept.take());
        self.pruned_through = self.pruned_through.max(pruned_through);
        self.checked_at = Some(now);
        self.sightings
            .retain(|it| now - it.time < TOO_YOUNG_TO_PRUNE);
        if (self.sightings.last()).is_none_or(|last| now - last.time >= Span::days(1)) {
            let seq = self.kept.as_ref().map_or(0, |kept| kept.seq);
            self.sightings.push(Sighting { seq, time: now });
        }
    }
}
