//! What needs a person.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use url::form_urlencoded::byte_serialize;

use crate::id::BrandId;
use crate::macros::string_enum;
use crate::time::Timestamp;

string_enum! {
    AlertKind {
        HeldEvents = "held_events",
        ProviderFailing = "provider_failing",
        EndpointFailing = "endpoint_failing",
        DifferencesFound = "differences_found",
        DisputeOpen = "dispute_open",
        RefundUnclear = "refund_unclear",
        LedgerMismatch = "ledger_mismatch",
        DeletedPlayerPaid = "deleted_player_paid",
        DepositRefunded = "deposit_refunded",
        ProviderShared = "provider_shared",
        JobFailing = "job_failing",
        ReviewOverdue = "review_overdue",
        PaymentPending = "payment_pending",
        SecondSubscription = "second_subscription",
        PaymentBookedTooHigh = "payment_booked_too_high",
        PaymentUnexplained = "payment_unexplained",
        TooMuchTimeGiven = "too_much_time_given",
        CreditNotTakenBack = "credit_not_taken_back",
        UpgradeStuck = "upgrade_stuck",
        DisputeDue = "dispute_due",
        CancellationStuck = "cancellation_stuck",
        MailFailing = "mail_failing",
    }
}

impl AlertKind {
    /// A headline, with no full stop.
    pub fn title(self) -> &'static str {
        match self {
            Self::HeldEvents => "Events are held",
            Self::ProviderFailing => "A provider cannot be reached",
            Self::EndpointFailing => "An endpoint is failing",
            Self::DifferencesFound => "Reconciliation found differences",
            Self::DisputeOpen => "A payer has opened a dispute",
            Self::RefundUnclear => "A refund needs checking",
            Self::LedgerMismatch => "The ledger does not add up",
            Self::DeletedPlayerPaid => "A deleted player has paid",
            Self::DepositRefunded => "An approved deposit has gone back",
            Self::ProviderShared => "Two brands share a provider's account",
            Self::JobFailing => "A job is failing",
            Self::ReviewOverdue => "Reviews are overdue",
            Self::PaymentPending => "A payment waits for you",
            Self::SecondSubscription => "A player is charged twice",
            Self::PaymentBookedTooHigh => "A payment was booked too high",
            Self::PaymentUnexplained => "A payment has bought nothing",
            Self::TooMuchTimeGiven => "A player has more time than was paid for",
            Self::CreditNotTakenBack => "Credit outlasts the payment that bought it",
            Self::UpgradeStuck => "An upgrade is stuck",
            Self::DisputeDue => "A dispute must be answered soon",
            Self::CancellationStuck => "A subscription could not be cancelled",
            Self::MailFailing => "E-mail is not being sent",
        }
    }
}

/// The address of a page of the console, which then opens in that brand.
pub fn console_link(origin: &str, brand: BrandId, page: &str) -> String {
    let joint = if page.contains('?') { '&' } else { '?' };
    format!("{origin}{page}{joint}brand={brand}")
}

/// Something that needs a person, for as long as it does.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Alert {
    pub kind: AlertKind,
    /// Null when it concerns the whole install.
    pub brand_id: Option<BrandId>,
    /// The id of the connection, endpoint, payment, subscription, dispute, player or job. Empty
    /// for the other kinds.
    pub subject: String,
    pub message: String,
    pub raised_at: Timestamp,
}

impl Alert {
    /// What makes it the same alert from one minute to the next.
    pub fn key(&self) -> String {
        let brand = self.brand_id.map_or(0, |brand| brand.0);
        format!("{}:{brand}:{}", self.kind, self.subject)
    }

    /// The path of the console's page for it.
    pub fn page(&self) -> String {
        use AlertKind::*;
        let its = |list: &str| {
            let id: String = byte_serialize(self.subject.as_bytes()).collect();
            // That is a form's encoding, where a space is a plus. A chat reads a star as formatting.
            let id = id.replace('+', "%20").replace('*', "%2A");
            let path = format!("/admin/{list}/{id}");
            path.trim_end_matches('/').to_owned()
        };
        match self.kind {
            HeldEvents => "/admin/webhooks?status=held".into(),
            ProviderFailing | ProviderShared => "/admin/providers".into(),
            DifferencesFound => "/admin/reconciliation".into(),
            LedgerMismatch => "/admin/ledger".into(),
            ReviewOverdue => "/admin/review-queue".into(),
            MailFailing => "/admin/emails".into(),
            JobFailing => "/admin".into(),
            DisputeOpen => format!("/admin/disputes?payment={}", self.subject),
            DisputeDue | CancellationStuck => its("disputes"),
            EndpointFailing => its("endpoints"),
            DeletedPlayerPaid | DepositRefunded | SecondSubscription => its("players"),
            TooMuchTimeGiven | UpgradeStuck => its("subscriptions"),
            RefundUnclear | PaymentPending | PaymentBookedTooHigh | PaymentUnexplained
            | CreditNotTakenBack => its("payments"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::at;

    #[test]
    fn a_subject_stays_one_segment_of_its_link() {
        let page = |kind, subject: &str| {
            let alert = Alert {
                kind,
                brand_id: None,
                subject: subject.into(),
                message: String::new(),
                raised_at: at("2026-03-10"),
            };
            alert.page()
        };
        assert_eq!(
            page(AlertKind::SecondSubscription, "a b/+?>|@"),
            "/admin/players/a%20b%2F%2B%3F%3E%7C%40"
        );
        assert_eq!(page(AlertKind::PaymentBookedTooHigh, ""), "/admin/payments");
    }
}
