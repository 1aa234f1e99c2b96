//! Verifies a log in its JSON Lines form, a line at a time and in constant memory.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::{Checkpoint, Purpose, link};
use crate::crypto::{Digest, PublicKey};

/// The first thing that is wrong with a log.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[serde(tag = "finding", rename_all = "snake_case")]
pub enum Violation {
    #[error("Entry {seq} was edited, or another was moved into its place.")]
    Edited { seq: u64 },
    #[error("Entry {seq} was removed, or moved out of its place.")]
    Missing { seq: u64 },
    #[error("Entry {seq} appears twice, or out of order.")]
    Repeated { seq: u64 },
    /// The hashes were made again, which leaves only the checkpoints to go by.
    #[error("An entry from {seq} to {through} was changed, and the hashes were made again.")]
    Rewritten { seq: u64, through: u64 },
    #[error("The entries from {seq} on have no signed checkpoint.")]
    Unsigned { seq: u64 },
    #[error("The checkpoint at entry {seq} has a false signature.")]
    BadSignature { seq: u64 },
    #[error("The checkpoint at entry {seq} is signed with a key that is not trusted: {key_id}.")]
    UnknownKey { seq: u64, key_id: String },
    #[error(
        "The log no longer reaches entry {seq}, which it once had. It was cut short or rolled back."
    )]
    CutShort { seq: u64 },
    #[error(
        "The log up to entry {seq} is not the one that was seen before. It was rolled back or replaced."
    )]
    Diverged { seq: u64 },
    #[error("The line where entry {seq} should be cannot be read.")]
    Malformed { seq: u64 },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub entries: u64,
    /// The one to keep for next time. `None` for an empty log.
    pub latest: Option<Checkpoint>,
    /// Where the log starts, if its beginning was pruned.
    pub anchor: Option<Checkpoint>,
    /// The kept checkpoint lies in the pruned part, so the log could not be compared with it.
    pub kept_was_pruned: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Line<'a> {
    seq: Option<u64>,
    hash: Option<Digest>,
    #[serde(borrow)]
    entry: Option<&'a RawValue>,
    checkpoint: Option<Checkpoint>,
    anchor: Option<Checkpoint>,
}

pub struct Verifier {
    keys: Vec<PublicKey>,
    /// A checkpoint from outside the log, until the log has been compared with it.
    kept: Option<Checkpoint>,
    seq: u64,
    hash: Digest,
    /// The last entry that a signature has vouched for.
    signed_through: u64,
    report: Report,
}

impl Verifier {
    /// For a whole log. Without `kept`, nothing can show that its end was cut off.
    pub fn new(keys: Vec<PublicKey>, kept: Option<Checkpoint>) -> Self {
        Self {
            keys,
            kept,
            seq: 0,
            hash: Digest::default(),
            signed_through: 0,
            report: Report {
                entries: 0,
                latest: None,
                anchor: None,
                kept_was_pruned: false,
            },
        }
    }

    /// For the part of a log from `kept` on: it shows that the log extends what was verified
    /// before, and does not look at the earlier entries again.
    pub fn resume(keys: Vec<PublicKey>, kept: Checkpoint) -> Self {
        Self {
            seq: kept.seq,
            hash: kept.hash,
            signed_through: kept.seq,
            ..Self::new(keys, Some(kept))
        }
    }

    /// The number of the last entry that was read.
    pub fn position(&self) -> u64 {
        self.seq
    }

    pub fn push(&mut self, line: &str) -> Result<(), Violation> {
        // An editor may have added a byte-order mark or an empty line.
        let line = line.trim_start_matches('\u{feff}').trim();
        if line.is_empty() {
            return Ok(());
        }
        let malformed = Violation::Malformed { seq: self.seq + 1 };
        let Ok(line) = serde_json::from_str::<Line>(line) else {
            return Err(malformed);
        };
        match (line.seq, line.entry, line.checkpoint, line.anchor) {
            (Some(seq), Some(entry), None, None) => self.entry(seq, line.hash, entry.get()),
            (None, None, Some(checkpoint), None) => self.checkpoint(checkpoint),
            (None, None, None, Some(anchor)) => self.anchor(anchor),
            _ => Err(malformed),
        }
    }

    pub fn finish(self) -> Result<Report, Violation> {
        if let Some(kept) = self.kept {
            return Err(Violation::CutShort { seq: kept.seq });
        }
        if self.signed_through < self.seq {
            return Err(Violation::Unsigned {
                seq: self.signed_through + 1,
            });
        }
        Ok(self.report)
    }

    fn entry(&mut self, seq: u64, stated: Option<Digest>, json: &str) -> Result<(), Violation> {
        if let Some(kept) = self.kept.as_ref().filter(|kept| kept.seq == self.seq) {
            // When resuming, the log must first show the kept checkpoint as its own.
            return Err(Violation::Diverged { seq: kept.seq });
        }
        if seq <= self.seq {
            return Err(Violation::Repeated { seq });
        }
        if seq > self.seq + 1 {
            return Err(Violation::Missing { seq: self.seq + 1 });
        }
        let hash = link(self.hash, seq, json);
        if stated != Some(hash) {
            return Err(Violation::Edited { seq });
        }
        (self.seq, self.hash) = (seq, hash);
        self.report.entries += 1;
        self.compare_with_kept(seq, hash)
    }

    fn checkpoint(&mut self, checkpoint: Checkpoint) -> Result<(), Violation> {
        checkpoint.verify(Purpose::Checkpoint, &self.keys)?;
        if checkpoint.seq > self.seq {
            return Err(Violation::Missing { seq: self.seq + 1 });
        }
        if checkpoint.seq < self.seq {
            return Err(Violation::Repeated {
                seq: checkpoint.seq,
            });
        }
        self.compare_with_kept(checkpoint.seq, checkpoint.hash)?;
        if checkpoint.hash != self.hash {
            let seq = self.seq.min(self.signed_through + 1);
            return Err(Violation::Rewritten {
                seq,
                through: self.seq,
            });
        }
        self.signed_through = self.seq;
        self.report.latest = Some(checkpoint);
        Ok(())
    }

    /// Pruning can also happen between two pages of an export, so an anchor may come later on.
    fn anchor(&mut self, anchor: Checkpoint) -> Result<(), Violation> {
        anchor.verify(Purpose::Anchor, &self.keys)?;
        if anchor.seq <= self.seq {
            return Err(Violation::Repeated { seq: anchor.seq });
        }
        if self.signed_through < self.seq {
            return Err(Violation::Unsigned {
                seq: self.signed_through + 1,
            });
        }
        self.compare_with_kept(anchor.seq, anchor.hash)?;
        self.report.kept_was_pruned |= self.kept.take_if(|kept| kept.seq < anchor.seq).is_some();
        (self.seq, self.hash, self.signed_through) = (anchor.seq, anchor.hash, anchor.seq);
        self.report.anchor = Some(anchor);
        Ok(())
    }

    fn compare_with_kept(&mut self, seq: u64, hash: Digest) -> Result<(), Violation> {
        match self.kept.take_if(|kept| kept.seq == seq) {
            Some(kept) if kept.hash != hash => Err(Violation::Diverged { seq }),
            _ => Ok(()),
        }
    }
}
