//! PayPal's signing certificates.
//!
//! PayPal serves the leaf alone and changes its issuer without notice, so there is no chain to
//! check. The trust comes from fetching it over HTTPS from exactly PayPal's own host and path.

use x509_cert::der::oid::db::{rfc4519::COMMON_NAME, rfc5912::RSA_ENCRYPTION};
use x509_cert::der::{DecodePem, Encode};
use x509_cert::time::Time;

use super::PayPalEnvironment;
use crate::time::Timestamp;
use crate::webhooks::Rejection;

const SOURCES: [(PayPalEnvironment, &str, &str); 2] = [
    (
        PayPalEnvironment::Live,
        "https://api.paypal.com/v1/notifications/certs/CERT-",
        "messageverificationcerts.paypal.com",
    ),
    (
        PayPalEnvironment::Sandbox,
        "https://api.sandbox.paypal.com/v1/notifications/certs/CERT-",
        "messageverificationcerts.sandbox.paypal.com",
    ),
];

#[derive(Clone, Debug)]
pub struct CertificateUrl {
    url: String,
    pub environment: PayPalEnvironment,
}

impl CertificateUrl {
    /// Matches the text itself, so no URL parser can read it in another way.
    pub fn parse(url: &str) -> Result<Self, Rejection> {
        let is_id = |id: &str| {
            let is_group = |group: &str| group.len() == 8 && hex::decode(group).is_ok();
            id.split('-').count() == 3 && id.split('-').all(is_group)
        };
        let (environment, ..) = SOURCES
            .into_iter()
            .find(|(_, prefix, _)| url.strip_prefix(prefix).is_some_and(is_id))
            .ok_or("The certificate URL is not one of PayPal's.")?;
        Ok(Self {
            url: url.to_owned(),
            environment,
        })
    }

    pub fn as_str(&self) -> &str {
        &self.url
    }
}

#[derive(Clone, Debug)]
pub struct Certificate {
    /// The environment that its name belongs to, if it has one of PayPal's names.
    pub environment: Option<PayPalEnvironment>,
    not_before: Timestamp,
    not_after: Timestamp,
    /// The RSA key as SubjectPublicKeyInfo, which WebCrypto imports.
    pub public_key: Vec<u8>,
}

impl Certificate {
    /// Reads the first certificate of a PEM file. `None` if there is none with an RSA key.
    pub fn parse(pem: &str) -> Option<Self> {
        const END: &str = "-----END CERTIFICATE-----";
        let first = pem.get(pem.find("-----BEGIN")?..pem.find(END)? + END.len())?;
        let leaf = x509_cert::Certificate::from_pem(first)
            .ok()?
            .tbs_certificate;
        if leaf.subject_public_key_info.algorithm.oid != RSA_ENCRYPTION {
            return None;
        }
        let names: Vec<_> = (leaf.subject.0.iter().flat_map(|name| name.0.iter()))
            .filter(|attribute| attribute.oid == COMMON_NAME)
            .map(|attribute| attribute.value.value())
            .collect();
        let time = |time: Time| {
            let seconds = time.to_unix_duration().as_secs();
            Timestamp::from_seconds(seconds.try_into().unwrap_or(i64::MAX))
        };
        Some(Self {
            environment: SOURCES
                .into_iter()
                .find(|(.., name)| names == [name.as_bytes()])
                .map(|(environment, ..)| environment),
            not_before: time(leaf.validity.not_before),
            not_after: time(leaf.validity.not_after),
            public_key: leaf.subject_public_key_info.to_der().ok()?,
        })
    }

    pub fn check_dates(&self, at: Timestamp) -> Result<(), Rejection> {
        if !(self.not_before..=self.not_after).contains(&at) {
            return Err(Rejection(format!(
                "The certificate is valid from {} to {}, and not at {at}.",
                self.not_before, self.not_after
            )));
        }
        Ok(())
    }
}
