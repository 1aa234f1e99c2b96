//! The roles of API keys. Each is a list, so a new scope joins none of them by accident.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;

use crate::macros::string_enum;
use crate::scope::Scope;

string_enum! {
    Role {
        ReadOnly = "read-only",
        /// What the owner's app needs.
        App = "app",
        Support = "support",
        /// Sets up a catalogue. It cannot decide where the money goes.
        MerchantOnboard = "merchant-onboard",
    }
}

impl Role {
    pub fn scopes(self) -> &'static [Scope] {
        use Scope::*;
        match self {
            Self::ReadOnly => &[
                EntitlementsRead,
                CatalogueRead,
                PaymentProvidersRead,
                PlayersView,
                SubscriptionsView,
                WebhooksView,
                RegionsView,
                AlertsRead,
            ],
            Self::App => &[
                EntitlementsRead,
                CatalogueRead,
                PlayersWrite,
                CheckoutsWrite,
                WalletsWrite,
                RegionsWrite,
                AriaWrite,
            ],
            Self::Support => &[
                EntitlementsRead,
                CatalogueRead,
                PlayersView,
                PlayersSuspend,
                SubscriptionsView,
                WebhooksView,
                WebhooksReplay,
                RegionsView,
            ],
            Self::MerchantOnboard => &[
                CatalogueRead,
                PaymentProvidersRead,
                ProductsWrite,
                PoliciesWrite,
                LicensesWrite,
            ],
        }
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ScopeCatalogue {
    pub scopes: &'static [Scope],
    /// The scopes that an API key may have.
    pub key_scopes: Vec<Scope>,
    pub roles: BTreeMap<Role, &'static [Scope]>,
}

impl Default for ScopeCatalogue {
    fn default() -> Self {
        Self {
            scopes: Scope::ALL,
            key_scopes: Scope::ALL
                .iter()
                .copied()
                .filter(|it| it.is_allowed_on_keys())
                .collect(),
            roles: Role::ALL
                .iter()
                .map(|&role| (role, role.scopes()))
                .collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_role_can_redirect_money_or_widen_access() {
        for scope in Role::ALL.iter().flat_map(|role| role.scopes()) {
            assert!(scope.is_allowed_on_keys(), "{scope}");
            assert_ne!(*scope, Scope::PaymentProvidersWrite);
        }
    }
}
