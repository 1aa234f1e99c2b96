//! The review queue: weighty actions get a second pair of eyes afterwards. It never blocks one.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{AuditAction, Entry, Outcome, TargetKind};
use crate::access::{Actor, ActorKind};
use crate::api::{ApiError, Reason};
use crate::macros::{checked_string, string_enum};
use crate::scope::Scope;
use crate::time::{Span, Timestamp};

pub const REVIEW_TIME: Span = Span::days(7);
pub const ALARM_AGE: Span = Span::days(30);

const REVIEWED_TARGETS: [TargetKind; 3] =
    [TargetKind::KEY, TargetKind::PROVIDER, TargetKind::BALANCE];

impl Entry {
    /// Whether it may have changed what waits for review, or who may listen to the live feed. The
    /// app's routine does neither, and nor does a read.
    pub fn concerns_feed(&self) -> bool {
        let is_routine = self.scope.is_some_and(|it| !it.is_administrative())
            || self.method.as_deref() == Some("GET");
        // A refresh token that comes twice is refused, and ends its session.
        self.needs_review()
            || (!is_routine
                && (self.result == Outcome::Success || self.action.starts_with("auth.")))
    }

    pub fn needs_review(&self) -> bool {
        use Scope::*;
        let by_scope = matches!(
            self.scope,
            Some(
                SubscriptionsView
                    | SubscriptionsModify
                    | SubscriptionsRefund
                    | WebhooksReplay
                    | RegionsTerminate
                    | ScopesGrant
                    | ScopesRevoke
            )
        );
        let by_target = self.target.as_ref().is_some_and(|target| {
            REVIEWED_TARGETS.iter().any(|it| target.kind == it.as_str()) && !self.changes.is_empty()
        });
        // An import gives scopes without using one.
        let is_import = self.action == AuditAction::OPERATOR_IMPORT.as_str()
            && self.changes.contains_key("scopes");
        // It refunds the payer, unlike the rest of what its scope allows.
        let is_concession = self.action == AuditAction::DISPUTE_ACCEPT.as_str();
        let takes_scopes = self.action == AuditAction::OPERATOR_LEAVE.as_str();
        self.result == Outcome::Success
            && (by_scope
                || by_target
                || is_import
                || is_concession
                || takes_scopes
                || self.moves_money_at_the_desk())
            && !self.is_spared_review()
    }

    fn moves_money_at_the_desk(&self) -> bool {
        let status = self.changes.get("status").and_then(|it| it.after.as_str());
        matches!(
            (self.scope, status),
            (Some(Scope::DepositsDecide), Some("approved" | "recycled"))
                | (Some(Scope::WithdrawalsPay), Some("paid"))
        )
    }

    /// A player's own wish that the app passes on, and the first of a rotation's two entries.
    fn is_spared_review(&self) -> bool {
        let is_passed_on = self.action == AuditAction::SUBSCRIPTION_CANCEL_OWN.as_str()
            && self.actor.kind != ActorKind::User;
        is_passed_on || self.changes.contains_key("replaced_by")
    }
}

checked_string! {
    /// The `seq` of an audit entry.
    EntryNumber,
    accepts: |text| (1..=15).contains(&text.len()) && text.bytes().all(|b| b.is_ascii_digit()),
    otherwise: "must be the number of an audit entry",
    schema: { "pattern": "^[0-9]{1,15}$" },
}

string_enum! {
    ReviewState {
        Pending = "pending",
        Acknowledged = "acknowledged",
        Flagged = "flagged",
    }
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct ReviewItem {
    /// The number of the audit entry.
    pub seq: u64,
    pub entry: Entry,
    /// If an API key acted, who made that key. The action counts as their own.
    pub key_maker: Option<String>,
    pub state: ReviewState,
    pub due_at: Timestamp,
    /// The latest review.
    pub review: Option<Review>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Review {
    pub by: Actor,
    pub at: Timestamp,
    pub note: Option<String>,
    /// The reviewer was the actor, there being nobody else who could review it.
    pub self_review: bool,
}

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct ReviewSummary {
    pub pending: u32,
    /// Pending for 7 days or more.
    pub overdue: u32,
    /// Pending for 30 days or more, which is what the alarm counts.
    pub stale: u32,
    pub flagged: u32,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct ReviewQuery {
    /// The default is `pending`.
    pub state: Option<ReviewState>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Flag {
    pub reason: Reason,
}

impl ReviewItem {
    /// A flagged item can be acknowledged once it has been looked into. `others_can_review` says
    /// whether an operator besides the reviewer holds admin.audit.view.
    pub fn check_review(
        &self,
        verdict: ReviewState,
        reviewer: &Actor,
        others_can_review: bool,
    ) -> Result<(), ApiError> {
        if self.state == ReviewState::Acknowledged || self.state == verdict {
            return Err(ApiError::conflict(format!(
                "This is already {}.",
                self.state
            )));
        }
        if self.is_own(reviewer) && others_can_review {
            return Err(ApiError::forbidden(
                "This was your own action. Another holder of admin.audit.view must review it.",
            ));
        }
        Ok(())
    }

    pub fn is_own(&self, reviewer: &Actor) -> bool {
        self.entry.actor.id == reviewer.id || self.key_maker.as_ref() == Some(&reviewer.id)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::audit::diff;
    use crate::testing::at;

    fn entry(action: AuditAction, kind: TargetKind, changed: &str) -> Entry {
        Entry {
            time: at("2026-03-10"),
            actor: Actor::system(),
            scope: None,
            action: action.to_string(),
            target: Some(kind.of("1")),
            brand_id: None,
            changes: diff(&json!(null), &json!({ changed: 1 })),
            reason: None,
            result: Outcome::Success,
            request_id: [1; 12].into(),
            route: None,
            method: None,
        }
    }

    #[test]
    fn a_change_to_a_key_a_provider_or_a_balance_is_reviewed() {
        let edit = |kind| {
            entry(
                AuditAction::new("thing.edit"),
                TargetKind::new(kind),
                "name",
            )
        };
        for kind in ["key", "provider", "balance"] {
            assert!(edit(kind).needs_review());
            assert!(
                !Entry {
                    changes: Default::default(),
                    ..edit(kind)
                }
                .needs_review()
            );
            assert!(
                !Entry {
                    result: Outcome::Deny,
                    ..edit(kind)
                }
                .needs_review()
            );
        }
        assert!(!edit("plan").needs_review());
    }

    #[test]
    fn an_import_of_operators_is_reviewed_if_it_gives_scopes() {
        let import = |changed| {
            entry(
                AuditAction::new("operator.import"),
                TargetKind::new("user"),
                changed,
            )
        };
        assert!(import("scopes").needs_review());
        assert!(!import("email").needs_review());
    }
}
