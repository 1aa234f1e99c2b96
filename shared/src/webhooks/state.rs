//! How an event moves between its statuses, and what the provider is told.

use super::{AttemptOutcome, Event, EventStatus, Reading, Receipt, Trigger};
use crate::api::{ApiError, ErrorCode};
use crate::billing::{BillingUpdate, Hold, HoldReason};
use crate::id::EventId;

/// What the log has for an event. The default is one that it has never seen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct EventState {
    pub status: Option<EventStatus>,
    /// Why it is held.
    pub reason: Option<HoldReason>,
    /// Whether another delivery of it would add nothing.
    pub is_processed: bool,
    pub is_body_trusted: bool,
}

impl EventState {
    /// Whether there is nothing left for an attempt to do. Only an operator reopens an event that
    /// was ignored, and nobody one that was applied.
    pub fn is_settled(self, trigger: Trigger) -> bool {
        match (self.status, trigger) {
            (Some(EventStatus::Applied), _) => true,
            (Some(EventStatus::Ignored), Trigger::Replay) => false,
            (Some(EventStatus::Ignored), Trigger::Delivery) => self.is_processed,
            (status, _) => status == Some(EventStatus::Ignored),
        }
    }

    /// Whether a retry must ask the provider, since the stored body cannot settle the event.
    pub fn needs_the_api(self) -> bool {
        !self.is_body_trusted || self.reason == Some(HoldReason::UnknownSubscription)
    }

    /// The receipt for another copy of the logged `event`. While the provider should go on
    /// sending it, the copy is held as the first was.
    pub fn repeat(self, event: &Event) -> Receipt {
        let is_pending = self.status == Some(EventStatus::Held) && !self.is_processed;
        Receipt {
            id: event.id.clone(),
            outcome: if is_pending {
                AttemptOutcome::Held
            } else {
                AttemptOutcome::Duplicate
            },
            reason: self.reason.filter(|_| is_pending),
            detail: event.detail.clone().filter(|_| is_pending),
        }
    }

    /// Whether this conclusion is the one that marks the event as processed.
    pub fn becomes_processed(self, conclusion: &Conclusion) -> bool {
        !self.is_processed
            && !conclusion
                .reason()
                .is_some_and(HoldReason::wants_redelivery)
    }

    /// Whether reconciliation has found something that Bursar did not know.
    pub fn is_difference(
        self,
        trigger: Trigger,
        conclusion: &Conclusion,
        update: &BillingUpdate,
    ) -> bool {
        let is_newly_held = conclusion.status == EventStatus::Held && self.status.is_none();
        trigger == Trigger::Reconcile && (update.changes_anything() || is_newly_held)
    }

    /// Whether the event is held, before or after, so that the count of those may change.
    pub fn concerns_feed(self, conclusion: &Conclusion) -> bool {
        [self.status, Some(conclusion.status)].contains(&Some(EventStatus::Held))
    }
}

/// What a genuine event comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conclusion<'a> {
    pub status: EventStatus,
    pub hold: Option<&'a Hold>,
    pub detail: Option<&'a str>,
}

impl<'a> Conclusion<'a> {
    /// `still_held` holds the event even though its facts are recorded. `note` is for the log, if
    /// the event is applied.
    pub fn of(
        reading: &'a Reading,
        update: &'a BillingUpdate,
        still_held: Option<&'a Hold>,
        note: Option<&'a str>,
    ) -> Self {
        let hold = match reading {
            Reading::Hold(hold) => Some(hold),
            _ => still_held.or(update.hold.as_ref()),
        };
        let (status, detail) = match (reading, hold) {
            (_, Some(hold)) => (EventStatus::Held, Some(&*hold.detail)),
            (Reading::Ignore(why), _) => (EventStatus::Ignored, Some(&**why)),
            _ => (EventStatus::Applied, note),
        };
        Self {
            status,
            hold,
            detail,
        }
    }

    pub fn reason(&self) -> Option<HoldReason> {
        self.hold.map(|hold| hold.reason)
    }

    pub fn receipt(&self, id: EventId) -> Receipt {
        Receipt {
            id,
            outcome: self.status.into(),
            reason: self.reason(),
            detail: self.detail.map(str::to_owned),
        }
    }
}

impl Receipt {
    /// The error to answer the delivery with, which makes the provider send it again.
    pub fn error(&self) -> Option<ApiError> {
        let code = match (self.outcome, self.reason) {
            (AttemptOutcome::Rejected, _) | (_, Some(HoldReason::OutsideWindow)) => {
                ErrorCode::DeliveryRejected
            }
            (_, Some(HoldReason::ProviderUnavailable)) => ErrorCode::ProviderUnavailable,
            _ => return None,
        };
        Some(ApiError::new(
            code,
            self.detail.as_deref().unwrap_or_default(),
        ))
    }

    /// Whether to ask the provider as soon as the delivery is answered, ahead of the job.
    pub fn wants_retry_at_once(&self) -> bool {
        self.outcome != AttemptOutcome::Rejected && self.reason == Some(HoldReason::OutsideWindow)
    }
}
