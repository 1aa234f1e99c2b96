//! PayPal: who may be believed, and what its bodies mean.

mod certificate;
mod event;
pub mod requests;
mod resource;
mod snapshot;
mod transmission;

#[cfg(test)]
mod tests;

use crate::api::string_enum;
pub use certificate::{Certificate, CertificateUrl};
pub use event::{EVENT_TYPES, ORDER_APPROVED, read_event};
pub use snapshot::{Snapshot, captures_of};
pub use transmission::{HEADERS, SIGNATURE_HEADER, SIMULATOR_WEBHOOK_ID, Transmission};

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
