//! What needs a person.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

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
    }
}

/// Something that needs a person, for as long as it does.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Alert {
    pub kind: AlertKind,
    /// Null when it concerns the whole install.
    pub brand_id: Option<BrandId>,
    /// The id of the connection, endpoint, payment, subscription, player or job. Empty for the other kinds.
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
}
