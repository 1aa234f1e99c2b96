//! The scopes. Each is granted by name; none implies another, and no pattern matches them.

use crate::macros::string_enum;

string_enum! {
    Scope {
        PlayersView = "admin.players.view",
        PlayersSuspend = "admin.players.suspend",
        PlayersAdjustRep = "admin.players.adjust_rep",
        PlayersTransferAssets = "admin.players.transfer_assets",
        SubscriptionsView = "admin.subscriptions.view",
        SubscriptionsModify = "admin.subscriptions.modify",
        SubscriptionsRefund = "admin.subscriptions.refund",
        WebhooksView = "admin.webhooks.view",
        WebhooksReplay = "admin.webhooks.replay",
        RegionsView = "admin.regions.view",
        RegionsCreate = "admin.regions.create",
        RegionsTerminate = "admin.regions.terminate",
        RegionsTransferOwnership = "admin.regions.transfer_ownership",
        AriaAudit = "admin.aria.audit",
        MultiAccountReview = "admin.multi_account.review",
        BangRegenerate = "admin.bang.regenerate",
        ScopesGrant = "admin.scopes.grant",
        ScopesRevoke = "admin.scopes.revoke",
        AuditView = "admin.audit.view",

        OperatorsView = "admin.operators.view",
        SessionsRevoke = "admin.sessions.revoke",
        KeysView = "admin.keys.view",
        KeysManage = "admin.keys.manage",
        BrandsManage = "admin.brands.manage",
        PlayersAdjustBalance = "admin.players.adjust_balance",
        PlayersManage = "admin.players.manage",
        PlayersPrivacy = "admin.players.privacy",
        FinanceView = "admin.finance.view",
        DepositsDecide = "admin.deposits.decide",
        WithdrawalsReview = "admin.withdrawals.review",
        WithdrawalsPay = "admin.withdrawals.pay",
        AgentsView = "admin.agents.view",
        AgentsManage = "admin.agents.manage",
        AgentsAdjustBalance = "admin.agents.adjust_balance",
        ContentManage = "admin.content.manage",
        BooksView = "admin.books.view",
        BooksClose = "admin.books.close",
        DisputesRespond = "admin.disputes.respond",

        EntitlementsRead = "entitlements:read",
        CatalogueRead = "catalogue:read",
        ProductsWrite = "products:write",
        PoliciesWrite = "policies:write",
        LicensesWrite = "licenses:write",
        PlayersWrite = "players:write",
        WalletsWrite = "wallets:write",
        RegionsWrite = "regions:write",
        AriaWrite = "aria:write",
        AlertsRead = "alerts:read",
        MetricsRead = "metrics:read",
        CheckoutsWrite = "checkouts:write",
        EndpointsRead = "endpoints:read",
        EndpointsWrite = "endpoints:write",
        PaymentProvidersRead = "payment_providers:read",
        PaymentProvidersWrite = "payment_providers:write",
    }
}

impl Scope {
    /// What an administrator of an older system is given on import.
    #[rustfmt::skip]
    pub const OF_IMPORTED_ADMINS: [Self; 19] = [
        Self::PlayersView, Self::PlayersSuspend, Self::PlayersAdjustRep,
        Self::PlayersTransferAssets,
        Self::SubscriptionsView, Self::SubscriptionsModify, Self::SubscriptionsRefund,
        Self::WebhooksView, Self::WebhooksReplay,
        Self::RegionsView, Self::RegionsCreate, Self::RegionsTerminate,
        Self::RegionsTransferOwnership,
        Self::AriaAudit, Self::MultiAccountReview, Self::BangRegenerate,
        Self::ScopesGrant, Self::ScopesRevoke, Self::AuditView,
    ];

    pub const OF_FIRST_OPERATOR: [Self; 3] =
        [Self::ScopesGrant, Self::ScopesRevoke, Self::AuditView];

    /// Whether it is for operators, and not for the app's daily work.
    pub fn is_administrative(self) -> bool {
        self.as_str().starts_with("admin.")
    }

    /// A key never makes keys, grants scopes, or reaches beyond its brand.
    pub fn is_allowed_on_keys(self) -> bool {
        !matches!(
            self,
            Self::ScopesGrant
                | Self::ScopesRevoke
                | Self::OperatorsView
                | Self::SessionsRevoke
                | Self::KeysView
                | Self::KeysManage
                | Self::BrandsManage
        )
    }
}
