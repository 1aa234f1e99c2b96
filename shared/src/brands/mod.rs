//! Brands: the tenants of one install.

mod import;
mod policies;
mod rules;
mod settings;

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Code, List, Name, Reason};
use crate::macros::checked_string;
use crate::time::Timestamp;

pub use import::{ConfigEntry, ConfigImport, ImportedConfig};
pub use policies::{FeaturePolicy, FrontendConfig, PaymentPolicy, RegistrationPolicy, SmsPolicy};
pub use rules::{
    Activity, GlobalSettings, Limits, ProviderList, ProviderSwitch, PublicConfig, Rules,
};
pub use settings::{ExportedConfig, Settings, SettingsEdit};

// Released paths.
#[doc(hidden)]
pub use crate::id::BrandId;

checked_string! {
    /// A host's name as it stands in a URL.
    Domain,
    accepts: |text| {
        let is_label = |label: &str| {
            (1..=63).contains(&label.len()) && label.bytes().all(|b| matches!(b, b'a'..=b'z' | b'0'..=b'9' | b'-'))
        };
        text.len() <= 253 && text.split('.').all(is_label)
    },
    otherwise: "must be a host's name in lower case, such as pay.example.com",
    schema: { "format": "hostname", "maxLength": 253 },
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Brand {
    pub id: BrandId,
    pub code: Code,
    pub name: Name,
    /// A disabled brand sells nothing, and only staff can reach it. Its payments are still recorded.
    pub enabled: bool,
    /// A request to one of these needs no `X-Brand-Id`.
    pub domains: BTreeSet<Domain>,
    pub created_at: Timestamp,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NewBrand {
    pub code: Code,
    pub name: Name,
    #[serde(default)]
    pub domains: List<Domain, 20>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BrandEdit {
    pub code: Option<Code>,
    pub name: Option<Name>,
    pub enabled: Option<bool>,
    /// Replaces the list.
    pub domains: Option<List<Domain, 20>>,
    pub reason: Option<Reason>,
}

impl Brand {
    pub fn edited(&self, edit: &BrandEdit) -> Self {
        let brand = self.clone();
        Self {
            code: edit.code.clone().unwrap_or(brand.code),
            name: edit.name.clone().unwrap_or(brand.name),
            enabled: edit.enabled.unwrap_or(brand.enabled),
            domains: edit
                .domains
                .as_ref()
                .map_or(brand.domains, |it| it.iter().cloned().collect()),
            ..brand
        }
    }
}

/// Older systems put a brand's code in front of an account's name. So that no such name can be read
/// two ways, a code collides with whatever starts with it, and with each of these, in any case.
pub fn beginnings(code: &Code) -> Vec<String> {
    (1..=code.len())
        .map(|length| code[..length].to_ascii_lowercase())
        .collect()
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BrandLimit {
    /// Null for every brand.
    #[serde(deserialize_with = "Option::deserialize")]
    pub brands: Option<List<BrandId, 100>>,
    pub reason: Option<Reason>,
}
