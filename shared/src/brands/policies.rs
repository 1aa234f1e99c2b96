//! The sections of a brand's settings that belong to no other feature.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::api::{Bounded, Code, Name, PageUrl, Text};
use crate::figure::Figure;
use crate::macros::checked_string;

checked_string! {
    /// Text that may be empty.
    Wording,
    accepts: |text| text.chars().count() <= 1000 && !text.contains('\0'),
    otherwise: "must be at most 1000 characters",
    schema: { "maxLength": 1000 },
}

checked_string! {
    Colour,
    accepts: |text| text.strip_prefix('#').is_some_and(|it| it.len() == 6 && it.bytes().all(|b| b.is_ascii_hexdigit())),
    otherwise: "must be a colour such as #4f55e4",
    schema: { "pattern": "^#[0-9a-fA-F]{6}$" },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct FrontendConfig {
    pub title: Option<Name>,
    #[schemars(title = "Logo's address")]
    pub logo_url: Option<PageUrl>,
    #[schemars(title = "Support page")]
    pub support_url: Option<PageUrl>,
    #[schemars(title = "Theme colour")]
    pub theme_color: Option<Colour>,
    pub locale: Option<Code>,
    /// When it is not set, the install's holds.
    pub maintenance: Option<bool>,
    /// When it is not set, the install's holds. It can be set and empty.
    pub maintenance_message: Option<Wording>,
}

/// The kill switches. What is off here is off whatever the other policies say.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct FeaturePolicy {
    pub registration: bool,
    pub checkout: bool,
    pub deposits: bool,
    pub withdrawals: bool,
    /// Coupons, sales and redeeming gift codes.
    pub promotions: bool,
}

impl Default for FeaturePolicy {
    fn default() -> Self {
        Self {
            registration: true,
            checkout: true,
            deposits: true,
            withdrawals: true,
            promotions: true,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct RegistrationPolicy {
    pub enabled: bool,
    #[schemars(title = "Require e-mail")]
    pub require_email: bool,
    pub require_phone: bool,
}

impl Default for RegistrationPolicy {
    fn default() -> Self {
        Self {
            enabled: true,
            require_email: false,
            require_phone: false,
        }
    }
}

/// Amounts are in the currency of `wallet_policy`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct PaymentPolicy {
    pub checkout_enabled: bool,
    pub deposit_enabled: bool,
    pub withdrawal_enabled: bool,
    /// A deposit can be withdrawn again, and the agent would keep their share. A change holds for
    /// deposits from then on.
    #[schemars(title = "Agents earn commission on deposits")]
    pub deposits_earn_commission: bool,
    #[schemars(title = "Least deposit")]
    pub deposit_min_amount: Option<Figure>,
    #[schemars(title = "Greatest deposit")]
    pub deposit_max_amount: Option<Figure>,
    #[schemars(title = "Least withdrawal")]
    pub withdrawal_min_amount: Option<Figure>,
    #[schemars(title = "Greatest withdrawal")]
    pub withdrawal_max_amount: Option<Figure>,
}

impl Default for PaymentPolicy {
    fn default() -> Self {
        Self {
            checkout_enabled: true,
            deposit_enabled: true,
            withdrawal_enabled: true,
            deposits_earn_commission: false,
            deposit_min_amount: None,
            deposit_max_amount: None,
            withdrawal_min_amount: None,
            withdrawal_max_amount: None,
        }
    }
}

/// For the app, which sends the messages. Bursar sends none.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct SmsPolicy {
    pub enabled: bool,
    pub sender: Option<Text<20>>,
    pub verify_phone: bool,
    #[schemars(title = "Messages a day for one player")]
    pub daily_limit: Option<Bounded<0, 10_000>>,
}
