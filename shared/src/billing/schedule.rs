//! When a subscription next needs the jobs' attention.

use super::{AgreementState, SubscriptionKind, SubscriptionState};
use crate::time::{Span, Timestamp};

const REMINDER_LEAD: Span = Span::days(7);

/// A provider bills at its own hour, and its webhook should have the first chance.
const RENEWAL_MARGIN: Span = Span::hours(12);

impl SubscriptionState {
    /// When the clock alone will end its access, which the app must be told.
    pub fn expiry(&self, now: Timestamp) -> Option<Timestamp> {
        self.access_until
            .filter(|&end| end > now && end < Timestamp::FOR_EVER)
    }

    /// A week before a prepaid subscription ends, or half-way there if that is later.
    pub fn reminder(&self, now: Timestamp) -> Option<Timestamp> {
        let is_renewable = self.kind == SubscriptionKind::Prepaid && self.agreement.is_none();
        let end = self.expiry(now).filter(|_| is_renewable)?;
        Some(end - REMINDER_LEAD.min((end - now).half()))
    }

    /// Daily while it gives access, and just after a renewal is due. Weekly while the provider
    /// could still revive it.
    pub fn next_reconciliation(&self, now: Timestamp) -> Option<Timestamp> {
        if self.kind != SubscriptionKind::Recurring {
            return None;
        }
        let tomorrow = now + Span::days(1);
        let renewal = (self
            .paid_through
            .or(self.trial_ends_at)
            .or(self.first_payment_at))
        .map(|due| due + RENEWAL_MARGIN)
        .filter(|&at| at > now);
        match self.agreement? {
            _ if self.gives_access(now) => Some(renewal.map_or(tomorrow, |at| at.min(tomorrow))),
            AgreementState::Active | AgreementState::Pending => Some(tomorrow),
            AgreementState::Suspended => Some(now + Span::days(7)),
            AgreementState::Cancelled | AgreementState::Expired => None,
        }
    }
}
