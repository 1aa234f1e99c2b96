//! Disputes and their answers.

mod evidence;
mod response;

#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Code, Reference};
use crate::billing::{DisputeState, Fact};
use crate::id::{PaymentId, PlayerId, SubscriptionId};
use crate::macros::string_enum;
use crate::money::Money;
use crate::providers::Provider;
use crate::time::{Span, Timestamp};

pub use evidence::{EarlierPayments, Evidence, EvidenceDraft, LoginsSince};
pub use response::{
    ClaimAcceptance, DisputeResponse, DisputeResponseId, EvidenceNotes, NewEvidence, ResponseKind,
    ResponseStatus, check_response,
};

/// How long before its deadline an unanswered dispute raises an alert.
pub const WARNING_TIME: Span = Span::days(3);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct DisputePolicy {
    /// When a chargeback or any other dispute ends in the payer's favour, the provider stops
    /// charging them. It holds for disputes that are lost from then on.
    #[schemars(title = "A lost dispute cancels its subscription")]
    pub cancel_when_lost: bool,
}

string_enum! {
    DisputeStage {
        /// Payer and seller can still settle it between them.
        Inquiry = "inquiry",
        /// The provider, or the payer's bank, decides.
        Chargeback = "chargeback",
        /// A first appeal.
        PreArbitration = "pre_arbitration",
        /// A second appeal.
        Arbitration = "arbitration",
    }
}

string_enum! {
    DisputeParty {
        Seller = "seller",
        Payer = "payer",
        Provider = "provider",
    }
}

/// What a provider says of a case. It can leave out any of it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct DisputeDetails {
    /// The provider's code, such as `UNAUTHORISED`.
    pub reason: Option<Code>,
    pub stage: Option<DisputeStage>,
    /// Whose turn it is.
    pub waiting_for: Option<DisputeParty>,
    /// A case that is not answered by then is lost.
    pub respond_by: Option<Timestamp>,
    pub opened_at: Option<Timestamp>,
    /// It can be a part of the payment.
    pub disputed_amount: Option<Money>,
    /// The provider's ids of all the payments in the case, which is nearly always one.
    #[serde(default)]
    pub payment_references: Vec<Reference>,
}

/// A case as a provider described it at one moment.
#[derive(Clone, Debug)]
pub struct DisputeReport {
    pub id: Reference,
    pub as_of: Timestamp,
    pub state: DisputeState,
    pub details: DisputeDetails,
    pub facts: Vec<Fact>,
    /// The answers that the provider would take now. An event's list cannot be relied on.
    pub offers: Vec<ResponseKind>,
    /// How many pieces of evidence it has from the seller.
    pub evidence_count: u32,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct DisputeCase {
    /// The provider's id for the case.
    pub id: Reference,
    pub provider: Provider,
    pub state: DisputeState,
    #[serde(flatten)]
    pub details: DisputeDetails,
    /// `disputed_amount`, or the whole payment while that is not known.
    pub amount: Money,
    pub payment: PaymentId,
    pub player: Option<PlayerId>,
    pub subscription: Option<SubscriptionId>,
    /// The case at the provider.
    pub url: Option<String>,
    /// Whether it has been answered since the provider last asked.
    pub is_answered: bool,
    /// Why the provider could not be asked about it, if it could not.
    pub problem: Option<String>,
    /// Why its subscription is not cancelled yet, although the brand's settings want that.
    pub cancel_problem: Option<String>,
}

impl DisputeCase {
    /// Shows it as the provider has just described it. Only billing's facts change its state.
    pub fn update_by(&mut self, report: &DisputeReport, responses: &[DisputeResponse]) {
        self.details = report.details.clone();
        self.amount = self.details.disputed_amount.unwrap_or(self.amount);
        self.is_answered = responses.iter().any(|it| {
            it.status == ResponseStatus::Sent
                && (it.kind == ResponseKind::Acceptance || it.answers(&report.details))
        });
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct DisputeDetail {
    #[serde(flatten)]
    pub case: DisputeCase,
    /// Oldest first.
    pub responses: Vec<DisputeResponse>,
}

#[derive(Debug, Deserialize, JsonSchema)]
pub struct DisputeQuery {
    pub state: Option<DisputeState>,
    pub payment: Option<PaymentId>,
}

/// When to ask about a case that has just been heard of. An event that is lost could move its deadline.
pub fn next_check(state: DisputeState, now: Timestamp) -> Option<Timestamp> {
    (state == DisputeState::Open).then(|| now + Span::days(1))
}
