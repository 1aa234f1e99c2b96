//! What a brand may do, all layers taken together. A thing is allowed only if every layer allows it.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::policies::Wording;
use super::{Brand, FrontendConfig, Settings};
use crate::api::{ApiError, Code, ErrorCode, Name, Reason};
use crate::figure::Figure;
use crate::id::BrandId;
use crate::money::{Currency, Money};
use crate::players::Contact;
use crate::providers::Provider;

/// What every brand has unless it says otherwise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct GlobalSettings {
    pub maintenance: bool,
    pub maintenance_message: Option<Wording>,
    pub visible_providers: BTreeSet<Provider>,
}

impl Default for GlobalSettings {
    fn default() -> Self {
        Self {
            maintenance: false,
            maintenance_message: None,
            visible_providers: [Provider::PayPal, Provider::BtcPay, Provider::Zaprite].into(),
        }
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ProviderList {
    /// Whether it follows the install's visible providers.
    pub inherited: bool,
    pub providers: BTreeSet<Provider>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ProviderSwitch {
    pub enabled: bool,
    pub reason: Option<Reason>,
}

#[derive(Clone, Copy, Debug)]
pub enum Activity {
    Registration,
    Checkout,
    Deposit,
    Withdrawal,
    Promotion,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Limits {
    pub min: Option<Figure>,
    pub max: Option<Figure>,
}

pub struct Rules {
    pub brand: Brand,
    pub settings: Settings,
    pub global: GlobalSettings,
    /// `None` until its first edit.
    pub own_providers: Option<BTreeSet<Provider>>,
}

/// What anyone may know of a brand, with every layer applied.
#[derive(Debug, Serialize, JsonSchema)]
pub struct PublicConfig {
    pub id: BrandId,
    pub code: Code,
    pub name: Name,
    pub frontend_config: FrontendConfig,
    pub registration_open: bool,
    pub require_email: bool,
    pub require_phone: bool,
    pub checkout_open: bool,
    /// Whether players can sign in at the payer's page, as well as come by a link.
    pub players_sign_in: bool,
    pub deposits_open: bool,
    pub withdrawals_open: bool,
    pub currency: Currency,
    pub deposit_limits: Limits,
    pub withdrawal_limits: Limits,
    pub providers: BTreeSet<Provider>,
}

impl Settings {
    /// `payment_policy` wins over the older scalar keys, limit by limit.
    pub fn deposit_limits(&self) -> Limits {
        Limits {
            min: self
                .payment_policy
                .deposit_min_amount
                .or(self.deposit_min_amount),
            max: self
                .payment_policy
                .deposit_max_amount
                .or(self.deposit_max_amount),
        }
    }

    pub fn withdrawal_limits(&self) -> Limits {
        Limits {
            min: self
                .payment_policy
                .withdrawal_min_amount
                .or(self.withdrawal_min_amount),
            max: self
                .payment_policy
                .withdrawal_max_amount
                .or(self.withdrawal_max_amount),
        }
    }
}

impl Rules {
    fn frontend(&self) -> FrontendConfig {
        let own = self.settings.frontend_config.clone();
        FrontendConfig {
            maintenance: own.maintenance.or(Some(self.global.maintenance)),
            maintenance_message: own
                .maintenance_message
                .or(self.global.maintenance_message.clone()),
            ..own
        }
    }

    pub fn check(&self, activity: Activity) -> Result<(), ApiError> {
        let Settings {
            feature_policy: features,
            payment_policy: payments,
            registration_policy,
            ..
        } = &self.settings;
        let (what, is_on, policy, is_enabled) = match activity {
            Activity::Registration => (
                "Registration",
                features.registration,
                "registration_policy",
                registration_policy.enabled,
            ),
            Activity::Checkout => (
                "Checkout",
                features.checkout,
                "payment_policy",
                payments.checkout_enabled,
            ),
            Activity::Promotion => ("Using codes", features.promotions, "feature_policy", true),
            Activity::Deposit => (
                "Depositing",
                features.deposits,
                "payment_policy",
                payments.deposit_enabled,
            ),
            Activity::Withdrawal => (
                "Withdrawing",
                features.withdrawals,
                "payment_policy",
                payments.withdrawal_enabled,
            ),
        };
        let frontend = self.frontend();
        let off_in = |layer| {
            Err(ApiError::new(
                ErrorCode::SwitchedOff,
                format!("{what} is switched off in {layer}."),
            ))
        };
        if !self.brand.enabled {
            Err(ApiError::brand_disabled())
        } else if frontend.maintenance == Some(true) {
            let message = frontend
                .maintenance_message
                .as_deref()
                .filter(|it| !it.is_empty());
            Err(ApiError::new(
                ErrorCode::Maintenance,
                message.unwrap_or("This brand is closed for maintenance."),
            ))
        } else if !is_on {
            off_in("feature_policy")
        } else if !is_enabled {
            off_in(policy)
        } else {
            Ok(())
        }
    }

    pub fn check_registration(&self, contact: &Contact) -> Result<(), ApiError> {
        self.check(Activity::Registration)?;
        let policy = &self.settings.registration_policy;
        match (
            policy.require_email && contact.email.is_none(),
            policy.require_phone && contact.phone.is_none(),
        ) {
            (true, _) => Err(ApiError::field(
                "email",
                "is required by registration_policy",
            )),
            (_, true) => Err(ApiError::field(
                "phone",
                "is required by registration_policy",
            )),
            _ => Ok(()),
        }
    }

    pub fn check_deposit(&self, amount: Money) -> Result<(), ApiError> {
        self.check(Activity::Deposit)?;
        amount.check_payable("amount")?;
        self.check_amount(amount, self.settings.deposit_limits())
    }

    pub fn check_withdrawal(&self, amount: Money) -> Result<(), ApiError> {
        self.check(Activity::Withdrawal)?;
        self.check_amount(amount, self.settings.withdrawal_limits())
    }

    /// Limits are in the brand's currency, so where there are any, no other currency gets round them.
    fn check_amount(&self, amount: Money, Limits { min, max }: Limits) -> Result<(), ApiError> {
        amount.check_positive("amount")?;
        let (figure, currency) = (Figure::from(amount), self.settings.wallet_policy.currency);
        let problem = match (min, max) {
            (None, None) => return Ok(()),
            _ if amount.currency() != currency => format!("must be in {currency}"),
            (Some(min), _) if figure < min => format!("must be at least {min} {currency}"),
            (_, Some(max)) if figure > max => format!("must be at most {max} {currency}"),
            _ => return Ok(()),
        };
        Err(ApiError::field("amount", &problem))
    }

    pub fn providers(&self) -> ProviderList {
        ProviderList {
            inherited: self.own_providers.is_none(),
            providers: self
                .own_providers
                .as_ref()
                .unwrap_or(&self.global.visible_providers)
                .clone(),
        }
    }

    pub fn check_provider(&self, provider: Provider) -> Result<(), ApiError> {
        if !self.providers().providers.contains(&provider) {
            return Err(ApiError::new(
                ErrorCode::SwitchedOff,
                format!("This brand does not allow {provider}."),
            ));
        }
        Ok(())
    }

    pub fn public(&self) -> PublicConfig {
        let (settings, is_open) = (&self.settings, |activity| self.check(activity).is_ok());
        PublicConfig {
            id: self.brand.id,
            code: self.brand.code.clone(),
            name: self.brand.name.clone(),
            frontend_config: self.frontend(),
            registration_open: is_open(Activity::Registration),
            require_email: settings.registration_policy.require_email,
            require_phone: settings.registration_policy.require_phone,
            players_sign_in: settings.account_policy.enabled,
            checkout_open: is_open(Activity::Checkout),
            deposits_open: is_open(Activity::Deposit),
            withdrawals_open: is_open(Activity::Withdrawal),
            currency: settings.wallet_policy.currency,
            deposit_limits: settings.deposit_limits(),
            withdrawal_limits: settings.withdrawal_limits(),
            providers: self.providers().providers,
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;
    use crate::testing::{at, name, usd};

    fn rules(global: Value, own: Value) -> Rules {
        Rules {
            brand: Brand {
                id: BrandId(1),
                code: name("a"),
                name: name("A"),
                enabled: true,
                domains: [].into(),
                created_at: at("2026-01-01"),
            },
            settings: serde_json::from_value(own).unwrap(),
            global: serde_json::from_value(global).unwrap(),
            own_providers: None,
        }
    }

    #[test]
    fn a_thing_is_allowed_only_if_every_layer_allows_it() {
        for (activity, feature, section, switch) in [
            (
                Activity::Registration,
                "registration",
                "registration_policy",
                "enabled",
            ),
            (
                Activity::Checkout,
                "checkout",
                "payment_policy",
                "checkout_enabled",
            ),
            (
                Activity::Deposit,
                "deposits",
                "payment_policy",
                "deposit_enabled",
            ),
            (
                Activity::Withdrawal,
                "withdrawals",
                "payment_policy",
                "withdrawal_enabled",
            ),
        ] {
            for (above, below, refused_by) in [
                (true, true, None),
                (true, false, Some(section)),
                (false, true, Some("feature_policy")),
                (false, false, Some("feature_policy")),
            ] {
                let own =
                    json!({ "feature_policy": { feature: above }, section: { switch: below } });
                let refusal = rules(json!({}), own).check(activity).err();
                let layer = refusal
                    .as_ref()
                    .and_then(|it| it.message.trim_end_matches('.').rsplit(' ').next());
                assert_eq!(layer, refused_by, "{activity:?}");
            }
        }
    }

    #[test]
    fn maintenance_is_inherited_when_absent_or_null_and_overridden_by_false_or_empty() {
        const DEFAULT: &str = "This brand is closed for maintenance.";
        for (global, own, expected) in [
            (false, json!({}), None),
            (true, json!({}), Some("Back soon.")),
            (
                true,
                json!({ "maintenance": null, "maintenance_message": null }),
                Some("Back soon."),
            ),
            (true, json!({ "maintenance": false }), None),
            (true, json!({ "maintenance_message": "" }), Some(DEFAULT)),
            (
                true,
                json!({ "maintenance_message": "Ours." }),
                Some("Ours."),
            ),
            (false, json!({ "maintenance": true }), Some("Back soon.")),
        ] {
            let global = json!({ "maintenance": global, "maintenance_message": "Back soon." });
            let refusal = rules(global, json!({ "frontend_config": own }))
                .check(Activity::Checkout)
                .err();
            assert_eq!(refusal.as_ref().map(|it| &*it.message), expected, "{own}");
        }
    }

    #[test]
    fn payment_policy_wins_over_the_older_keys_limit_by_limit() {
        for (older, policy, allowed) in [
            (
                json!(null),
                json!(null),
                ["0.01", "5", "20", "100"].as_slice(),
            ),
            (json!(20), json!(null), &["20", "100"]),
            (json!(20), json!("5.00"), &["5", "20", "100"]),
            (json!(5), json!(20), &["20", "100"]),
            (json!(20), json!(0), &["0.01", "5", "20", "100"]),
        ] {
            let own = json!({ "deposit_min_amount": older, "deposit_max_amount": 100, "payment_policy": { "deposit_min_amount": policy } });
            let rules = rules(json!({}), own);
            let tried = ["0", "0.01", "5", "20", "100", "100.01"].into_iter();
            assert_eq!(
                tried
                    .filter(|it| rules.check_deposit(usd(it)).is_ok())
                    .collect::<Vec<_>>(),
                allowed
            );
            assert!(
                rules
                    .check_deposit(Money::parse("50", "EUR").unwrap())
                    .is_err()
            );
        }
    }
}
