//! The signed part of a PayPal delivery. The RSA operation itself is left to the caller.

use base64::prelude::{BASE64_STANDARD, Engine};

use super::{Certificate, CertificateUrl, PayPalAccount, PayPalEnvironment};
use crate::api::Reference;
use crate::time::{Span, Timestamp};
use crate::webhooks::{Delivery, DeliveryFormat, Rejection, label};

const ID_HEADER: &str = "paypal-transmission-id";
const TIME_HEADER: &str = "paypal-transmission-time";
const CERTIFICATE_HEADER: &str = "paypal-cert-url";
const ALGORITHM_HEADER: &str = "paypal-auth-algo";
pub const SIGNATURE_HEADER: &str = "paypal-transmission-sig";

pub const HEADERS: [&str; 5] = [
    ID_HEADER,
    TIME_HEADER,
    CERTIFICATE_HEADER,
    ALGORITHM_HEADER,
    SIGNATURE_HEADER,
];

pub const DELIVERY_FORMAT: DeliveryFormat = DeliveryFormat {
    headers: &HEADERS,
    signature_header: Some(SIGNATURE_HEADER),
    event_id: |body| label(body, "id"),
    event_type: |body| label(body, "event_type"),
    player_pointers: &[
        "/resource/custom_id",
        "/resource/custom",
        "/resource/purchase_units/0/custom_id",
        "/resource/disputed_transactions/0/custom",
    ],
    payer_pointers: &["/resource/subscriber/payer_id", "/resource/payer/payer_id"],
};

/// PayPal's simulator signs with this id and the live certificate, and anyone can aim it anywhere.
pub const SIMULATOR_WEBHOOK_ID: &str = "WEBHOOK_ID";

/// It has no `Debug`, because it holds the signature.
pub struct Transmission {
    /// A `Reference` has no `|`, so it cannot move the other fields of the signed text.
    pub id: Reference,
    pub time: Timestamp,
    time_as_sent: String,
    pub certificate_url: CertificateUrl,
    pub signature: Vec<u8>,
    body_crc: u32,
}

impl Transmission {
    pub fn parse(delivery: &Delivery) -> Result<Self, Rejection> {
        if delivery.header(ALGORITHM_HEADER)? != "SHA256withRSA" {
            return Err("The algorithm must be SHA256withRSA.".into());
        }
        let time_as_sent = delivery.header(TIME_HEADER)?;
        Ok(Self {
            id: (delivery.header(ID_HEADER)?.parse())
                .map_err(|_| "The transmission id is malformed.")?,
            time: Timestamp::parse(time_as_sent).ok_or("The transmission time is malformed.")?,
            time_as_sent: time_as_sent.to_owned(),
            certificate_url: CertificateUrl::parse(delivery.header(CERTIFICATE_HEADER)?)?,
            signature: BASE64_STANDARD
                .decode(delivery.header(SIGNATURE_HEADER)?)
                .map_err(|_| "The signature is not base64.")?,
            body_crc: crc32fast::hash(&delivery.body),
        })
    }

    /// Checked before anything is fetched: sandbox certificates never speak for real money.
    pub fn check_source(&self, account: &PayPalAccount) -> Result<(), Rejection> {
        check_environment(self.certificate_url.environment, account)
    }

    /// The texts that a genuine signature may cover, once the certificate has passed its checks.
    pub fn signed_texts(
        &self,
        certificate: &Certificate,
        account: &PayPalAccount,
        sandbox_mode: bool,
    ) -> Result<Vec<String>, Rejection> {
        let environment = (certificate.environment)
            .ok_or("The certificate does not bear PayPal's signing name.")?;
        check_environment(environment, account)?;
        certificate.check_dates(self.time)?;

        let own = account
            .webhook_ids_at(self.time)
            .map(|id| &**id)
            .filter(|id| *id != SIMULATOR_WEBHOOK_ID);
        let simulator = (sandbox_mode && environment == PayPalEnvironment::Live)
            .then_some(SIMULATOR_WEBHOOK_ID);
        let (id, time, crc) = (&self.id, &self.time_as_sent, self.body_crc);
        Ok((own.chain(simulator))
            .map(|webhook_id| format!("{id}|{time}|{webhook_id}|{crc}"))
            .collect())
    }

    pub fn is_within(&self, tolerance: Span, now: Timestamp) -> bool {
        (now - self.time).abs() <= tolerance
    }
}

fn check_environment(signer: PayPalEnvironment, account: &PayPalAccount) -> Result<(), Rejection> {
    if signer == PayPalEnvironment::Sandbox && account.environment == PayPalEnvironment::Live {
        return Err("A sandbox certificate cannot sign for a live connection.".into());
    }
    Ok(())
}
