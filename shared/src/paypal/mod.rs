//! PayPal: who may be believed, and what its bodies mean.

mod account;
mod certificate;
mod custom_id;
mod decline;
mod dispute;
mod event;
mod import;
mod origin;
pub mod particulars;
mod plan;
mod refund;
mod report;
pub mod requests;
mod resource;
mod transmission;

#[cfg(test)]
mod tests;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::api::Reference;
use crate::macros::string_enum;

pub use account::{ConnectPayPal, PayPalAccount, PayPalCredentials};
pub use certificate::{Certificate, CertificateUrl};
pub use decline::is_decline;
pub use dispute::{evidence_form, read_dispute};
pub use event::{EVENT_TYPES, ORDER_APPROVED, is_bare_reversal, read_event};
pub use import::{SUBSCRIPTIONS_HEADER, read_subscription_cells, read_subscriptions};
pub use origin::{Origin, name_player};
pub use plan::read_schedule;
pub use refund::{is_refund_failure_final, read_refund};
pub use report::{SubscriptionReport, captures_of};
pub use resource::refunded_payment;
pub use transmission::{
    DELIVERY_FORMAT, HEADERS, SIGNATURE_HEADER, SIMULATOR_WEBHOOK_ID, Transmission,
};

// Released paths.
#[doc(hidden)]
pub use report::SubscriptionReport as Snapshot;

string_enum! {
    PayPalEnvironment {
        Live = "live",
        Sandbox = "sandbox",
    }
}

impl PayPalEnvironment {
    pub fn api_url(self) -> &'static str {
        match self {
            Self::Live => "https://api-m.paypal.com",
            Self::Sandbox => "https://api-m.sandbox.paypal.com",
        }
    }
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MapPayPalPlan {
    pub paypal_plan_id: Reference,
}
