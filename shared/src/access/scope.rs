//! The scopes. Each is granted by name; none implies another, and no pattern matches them.

use crate::api::string_enum;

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

        EntitlementsRead = "entitlements:read",
        CatalogueRead = "catalogue:read",
        ProductsWrite = "products:write",
        PoliciesWrite = "policies:write",
        LicensesWrite = "licenses:write",
        PlayersWrite = "players:write",
        PaymentProvidersRead = "payment_providers:read",
        PaymentProvidersWrite = "payment_providers:write",
    }
}
