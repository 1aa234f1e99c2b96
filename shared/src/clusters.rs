//! Accounts that may be one person's. Bursar only raises them for review, and punishes nobody.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{ApiError, List, Reason};
use crate::id::{ClusterId, PlayerId};
use crate::macros::string_enum;
use crate::time::{Span, Timestamp};

pub const ADDRESS_WINDOW: Span = Span::hours(24);

/// The first of each kind is always kept.
const MAX_EVIDENCE: usize = 20;

string_enum! {
    EvidenceKind {
        /// The same PayPal account paid for them.
        PaymentIdentity = "payment_identity",
        Device = "device",
        /// They logged in from one address within 24 hours.
        Address = "address",
        AppReport = "app_report",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Evidence {
    pub kind: EvidenceKind,
    /// Eight characters of the keyed digest of what they share.
    pub fingerprint: Option<String>,
    /// What the app said.
    pub note: Option<Reason>,
    pub players: BTreeSet<PlayerId>,
    pub seen_at: Timestamp,
}

string_enum! {
    Strength {
        /// Households and networks share devices and addresses.
        Soft = "soft",
        /// They share a payment identity.
        Hard = "hard",
    }
}

string_enum! {
    ClusterStatus {
        Open = "open",
        Escalated = "escalated",
        Confirmed = "confirmed",
        /// They are different people. These accounts are not raised together again.
        Overridden = "overridden",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Cluster {
    pub id: ClusterId,
    pub status: ClusterStatus,
    pub strength: Strength,
    pub players: BTreeSet<PlayerId>,
    pub evidence: Vec<Evidence>,
    pub reason: Option<Reason>,
    pub reviewed_by: Option<String>,
    pub reviewed_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ClusterReport {
    /// At least two.
    pub players: List<PlayerId, 50>,
    pub note: Reason,
}

impl ClusterReport {
    pub fn evidence(&self, now: Timestamp) -> Result<Evidence, ApiError> {
        let players: BTreeSet<_> = self.players.iter().cloned().collect();
        if players.len() < 2 {
            return Err(ApiError::field("players", "must name at least two players"));
        }
        Ok(Evidence {
            kind: EvidenceKind::AppReport,
            fingerprint: None,
            note: Some(self.note.clone()),
            players,
            seen_at: now,
        })
    }
}

/// The app is not shown the evidence that others gave.
#[derive(Debug, Serialize, JsonSchema)]
pub struct ClusterSummary {
    pub id: ClusterId,
    pub status: ClusterStatus,
    pub players: BTreeSet<PlayerId>,
}

string_enum! {
    Verdict {
        Confirm = "confirm",
        Override = "override",
        Escalate = "escalate",
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ClusterReview {
    pub verdict: Verdict,
    pub reason: Reason,
    /// The players that the reviewer saw. If it is given and the cluster has grown since, the
    /// review is refused.
    pub players: Option<BTreeSet<PlayerId>>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ClusterQuery {
    pub status: Option<ClusterStatus>,
    pub player: Option<PlayerId>,
}

impl Cluster {
    pub fn summary(&self) -> ClusterSummary {
        ClusterSummary {
            id: self.id.clone(),
            status: self.status,
            players: self.players.clone(),
        }
    }

    fn is_undecided(&self) -> bool {
        matches!(self.status, ClusterStatus::Open | ClusterStatus::Escalated)
    }

    /// A later review can correct an earlier one.
    pub fn reviewed(
        &self,
        review: &ClusterReview,
        by: String,
        now: Timestamp,
    ) -> Result<Self, ApiError> {
        let status = match review.verdict {
            Verdict::Confirm => ClusterStatus::Confirmed,
            Verdict::Override => ClusterStatus::Overridden,
            Verdict::Escalate => ClusterStatus::Escalated,
        };
        if status == self.status {
            return Err(ApiError::conflict(format!(
                "This cluster is already {status}."
            )));
        }
        if review
            .players
            .as_ref()
            .is_some_and(|seen| *seen != self.players)
        {
            return Err(ApiError::conflict(
                "The accounts in this cluster have changed. Look at it again.",
            ));
        }
        Ok(Self {
            status,
            reason: Some(review.reason.clone()),
            reviewed_by: Some(by),
            reviewed_at: Some(now),
            ..self.clone()
        })
    }

    fn add(&mut self, new: Evidence) {
        self.players.extend(new.players.iter().cloned());
        if new.kind == EvidenceKind::PaymentIdentity {
            self.strength = Strength::Hard;
        }
        let is_new_kind = !self.evidence.iter().any(|it| it.kind == new.kind);
        let has_room = is_new_kind || self.evidence.len() < MAX_EVIDENCE;
        let is_same = |it: &&mut Evidence| {
            (it.kind, &it.fingerprint, &it.note) == (new.kind, &new.fingerprint, &new.note)
        };
        match self.evidence.iter_mut().find(is_same) {
            Some(known) => {
                known.players.extend(new.players);
                known.seen_at = known.seen_at.max(new.seen_at);
            }
            None if has_room => self.evidence.push(new),
            None => {}
        }
    }
}

/// Files evidence with the cluster that has all its players, or one that it makes grow, or a new
/// one, and gives that cluster's place. `known` has every cluster that any of its players is in.
pub fn file(
    known: &mut Vec<Cluster>,
    evidence: Evidence,
    new_id: ClusterId,
    now: Timestamp,
) -> usize {
    let places = || 0..known.len();
    let containing = places().filter(|&it| known[it].players.is_superset(&evidence.players));
    let growing = places()
        .filter(|&it| known[it].is_undecided() && known[it].players.is_subset(&evidence.players));
    let place = (containing.min_by_key(|&it| known[it].players.len()))
        .or(growing.max_by_key(|&it| known[it].players.len()));
    let place = place.unwrap_or_else(|| {
        known.push(Cluster {
            id: new_id,
            status: ClusterStatus::Open,
            strength: Strength::Soft,
            players: BTreeSet::new(),
            evidence: Vec::new(),
            reason: None,
            reviewed_by: None,
            reviewed_at: None,
            created_at: now,
        });
        known.len() - 1
    });
    known[place].add(evidence);
    place
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{at, name};

    fn see(known: &mut Vec<Cluster>, kind: EvidenceKind, players: &str) -> usize {
        let evidence = Evidence {
            kind,
            fingerprint: Some(players.into()),
            note: None,
            players: players.split(' ').map(name).collect(),
            seen_at: at("2026-01-01"),
        };
        let id = [known.len() as u8; 12].into();
        file(known, evidence, id, at("2026-01-01"))
    }

    #[test]
    fn an_open_cluster_grows_and_hardens() {
        let mut known = Vec::new();
        see(&mut known, EvidenceKind::Device, "a b");
        assert_eq!(known[0].strength, Strength::Soft);
        assert_eq!(see(&mut known, EvidenceKind::PaymentIdentity, "a b c"), 0);
        assert_eq!(
            (known[0].players.len(), known[0].strength),
            (3, Strength::Hard)
        );
        assert_eq!(see(&mut known, EvidenceKind::Address, "c d"), 1);
    }

    #[test]
    fn overridden_accounts_are_raised_again_only_with_someone_new() {
        let mut known = Vec::new();
        see(&mut known, EvidenceKind::Device, "a b c");
        known[0].status = ClusterStatus::Overridden;
        assert_eq!(see(&mut known, EvidenceKind::PaymentIdentity, "a c"), 0);
        assert_eq!(known[0].status, ClusterStatus::Overridden);
        assert_eq!(see(&mut known, EvidenceKind::Device, "a b c d"), 1);
        assert_eq!(
            (known[0].players.len(), known[1].status),
            (3, ClusterStatus::Open)
        );
    }
}
