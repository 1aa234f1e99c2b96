//! PayPal's description of a dispute, which its events and its API share, and the answers to one.

use serde_json::{Value, json};

use super::PayPalEnvironment;
use super::resource::{Resource, money, time};
use crate::api::Reference;
use crate::billing::Fact;
use crate::disputes::{DisputeDetails, DisputeParty, DisputeReport, DisputeStage, ResponseKind};
use crate::time::Timestamp;

/// `fallback_time` stands in where the dispute has no `update_time`.
pub fn read_dispute(json: &Value, fallback_time: Timestamp) -> Option<DisputeReport> {
    let resource = Resource {
        json,
        fallback_time,
    };
    let facts = resource.disputes().ok()?;
    let Fact::Dispute(first) = facts.first()?.clone() else {
        return None;
    };
    let listed = |field: &str| json[field].as_array().into_iter().flatten();
    // Its description spells these with hyphens, and its answers with underscores.
    let offer = |link: &Value| match &*link["rel"].as_str()?.replace('-', "_") {
        "provide_evidence" => Some(ResponseKind::Evidence),
        "accept_claim" => Some(ResponseKind::Acceptance),
        _ => None,
    };
    let own_evidence = listed("evidences").filter(|it| it["source"] == "SUBMITTED_BY_SELLER");
    Some(DisputeReport {
        id: first.dispute,
        as_of: first.as_of,
        state: first.state,
        details: DisputeDetails {
            reason: json["reason"].as_str().and_then(|it| it.parse().ok()),
            stage: match json["dispute_life_cycle_stage"].as_str() {
                Some("INQUIRY") => Some(DisputeStage::Inquiry),
                Some("CHARGEBACK") => Some(DisputeStage::Chargeback),
                Some("PRE_ARBITRATION") => Some(DisputeStage::PreArbitration),
                Some("ARBITRATION") => Some(DisputeStage::Arbitration),
                _ => None,
            },
            waiting_for: match json["status"].as_str() {
                Some("WAITING_FOR_SELLER_RESPONSE") => Some(DisputeParty::Seller),
                Some("WAITING_FOR_BUYER_RESPONSE") => Some(DisputeParty::Payer),
                Some("UNDER_REVIEW") => Some(DisputeParty::Provider),
                _ => None,
            },
            respond_by: time(&json["seller_response_due_date"]),
            opened_at: time(&json["create_time"]),
            disputed_amount: money(&json["dispute_amount"]),
            payment_references: facts.iter().filter_map(Fact::payment).cloned().collect(),
        },
        offers: listed("links").filter_map(offer).collect(),
        evidence_count: own_evidence.count() as u32,
        facts,
    })
}

/// The content type and the body for `provide-evidence`, which takes JSON only as a part of a form.
/// JSON has no line breaks, so the notes cannot end their part.
pub fn evidence_form(notes: &str) -> (&'static str, String) {
    // The other types ask for a parcel's tracking number or a refund's id.
    let input = json!({ "evidences": [{ "evidence_type": "OTHER", "notes": notes }] });
    let body = format!(
        "--bursar-evidence\r\n\
         Content-Disposition: form-data; name=\"input\"\r\n\
         Content-Type: application/json\r\n\r\n\
         {input}\r\n\
         --bursar-evidence--\r\n"
    );
    ("multipart/form-data; boundary=bursar-evidence", body)
}

impl PayPalEnvironment {
    /// The case in PayPal's Resolution Center.
    pub fn dispute_url(self, id: &Reference) -> String {
        let host = match self {
            Self::Live => "www.paypal.com",
            Self::Sandbox => "www.sandbox.paypal.com",
        };
        format!("https://{host}/resolutioncenter/view/{id}")
    }
}
