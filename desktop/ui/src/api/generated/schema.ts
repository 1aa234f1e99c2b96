// Made by `cargo xtask openapi` from the worker's routes. Do not edit.

export interface paths {
  "/.well-known/jwks.json": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The keys that access tokens are signed with. */
    get: operations["auth.keys"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/alerts": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists what needs a person now. */
    get: operations["alert.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/allowlist": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the allowlist. */
    get: operations["allowlist.list"];
    put?: never;
    /** Adds a row to the allowlist. */
    post: operations["allowlist.add"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/allowlist/{allowlist_entry}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Enables or disables a row. */
    patch: operations["allowlist.edit"];
    trace?: never;
  };
  "/api/v1/admin/allowlist/{allowlist_entry}/remove": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Removes a row. */
    post: operations["allowlist.remove"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/audit": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the audit log. */
    get: operations["audit.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/audit/chain": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Gives the sealed entries and their checkpoints, for a witness. */
    get: operations["audit.chain"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/audit/export": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Exports the audit log. Each page is audited. */
    get: operations["audit.export"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/audit/keys": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The keys that checkpoints are signed with. */
    get: operations["audit.keys"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/brands": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the brands. */
    get: operations["brand.list"];
    put?: never;
    /** Creates a brand. */
    post: operations["brand.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/diagnostics": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows how the jobs last ran, and the counters. */
    get: operations["status.diagnostics"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/keys": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the API keys. */
    get: operations["key.list"];
    put?: never;
    /** Makes an API key, no stronger than the caller. Its token is shown this once. */
    post: operations["key.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/keys/{key}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows an API key. */
    get: operations["key.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/keys/{key}/revoke": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Revokes an API key, from its next request. */
    post: operations["key.revoke"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/keys/{key}/rotate": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Replaces an API key with a new one that has the same scopes. */
    post: operations["key.rotate"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/operators": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the operators, with their grants. */
    get: operations["operator.list"];
    put?: never;
    /** Allowlists an e-mail address, so that scopes can be granted before its first sign-in. */
    post: operations["operator.invite"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/operators/import": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Brings operators from an older system. */
    post: operations["operator.import"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/operators/{user}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows an operator. */
    get: operations["operator.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/operators/{user}/disable": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Shuts an operator out, from their next request. */
    post: operations["operator.disable"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/operators/{user}/enable": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Lets a disabled operator sign in again. */
    post: operations["operator.enable"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/operators/{user}/grant": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Grants scopes. */
    post: operations["scope.grant"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/operators/{user}/level": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Changes an operator's level. */
    post: operations["operator.set_level"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/operators/{user}/revoke": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Revokes scopes. */
    post: operations["scope.revoke"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/overview": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows revenue by day and subscriptions by tier. */
    get: operations["overview.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/payments": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the payments. */
    get: operations["payment.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/payments/{payment}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a payment. */
    get: operations["payment.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/plans": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the plans. */
    get: operations["plan.list"];
    put?: never;
    /** Creates a plan, and retries the events that waited for it. */
    post: operations["plan.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/plans/{plan}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a plan. */
    get: operations["plan.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Changes a plan's name, grace or benefits. */
    patch: operations["plan.edit"];
    trace?: never;
  };
  "/api/v1/admin/plans/{plan}/paypal-plans": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Maps a PayPal plan to this one, and retries the events that waited for it. */
    post: operations["plan.map_paypal_plan"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/plans/{plan}/paypal-plans/{paypal_plan}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** Removes a PayPal plan from this one. */
    delete: operations["plan.unmap_paypal_plan"];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the players. */
    get: operations["player.list"];
    put?: never;
    /** Creates a player. A payment also does, on first sight. */
    post: operations["player.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a player, with their entitlement. The read is audited. */
    get: operations["player.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/products": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the products. */
    get: operations["product.list"];
    put?: never;
    /** Creates a product. */
    post: operations["product.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/products/{product}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Renames a product. */
    patch: operations["product.edit"];
    trace?: never;
  };
  "/api/v1/admin/providers": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the connections to payment providers. */
    get: operations["provider.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/providers/btcpay": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Connects a BTCPay store by its API key. */
    post: operations["provider.connect_btcpay"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/providers/paypal": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Connects a PayPal account. */
    post: operations["provider.connect_paypal"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/review-queue": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the review queue: pending items oldest first, others newest first. */
    get: operations["review.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/review-queue/summary": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Counts what waits for review. */
    get: operations["review.summary"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/review-queue/{audit_entry}/acknowledge": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records that an action was looked at and is in order. */
    post: operations["review.acknowledge"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/review-queue/{audit_entry}/flag": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records that an action needs looking into. */
    post: operations["review.flag"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/scopes": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the scopes, and the roles of keys. */
    get: operations["scope.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/search": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Finds anything by its id, among the things that the caller may list. */
    get: operations["search.run"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/subscriptions": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the subscriptions. */
    get: operations["subscription.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/subscriptions/{subscription}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a subscription, with its payments. */
    get: operations["subscription.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/webhooks": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the event log. */
    get: operations["webhook.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/webhooks/held": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Groups the held events by their cause. */
    get: operations["webhook.list_held_causes"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/webhooks/{webhook}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows an event, with its attempts and what it changed. */
    get: operations["webhook.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/webhooks/{webhook}/accept": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Grants what a late, partly paid or mismatched invoice was for. */
    post: operations["webhook.accept"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/webhooks/{webhook}/dismiss": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Stops waiting for a held event. */
    post: operations["webhook.dismiss"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/webhooks/{webhook}/raw": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows an event as it was delivered, less its signature. The read is audited. */
    get: operations["webhook.view_raw"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/webhooks/{webhook}/replay": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Checks an event's signature again, without the time window, and applies it once. */
    post: operations["webhook.replay"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/auth/callback/{provider}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Where the provider sends the browser back to. */
    get: operations["auth.sign_in"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/auth/login/{provider}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Starts a sign-in, for a browser or a desktop app. */
    get: operations["auth.start"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/auth/logout": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Ends this session. */
    post: operations["auth.sign_out"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/auth/me": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows who is calling, and what they may do. */
    get: operations["auth.me"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/auth/refresh": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Trades a refresh token for new tokens. */
    post: operations["auth.refresh"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/auth/token": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Trades a desktop app's code for its tokens. */
    post: operations["auth.exchange_code"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/entitlements/{player}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Says whether a player has paid, and for what. */
    get: operations["entitlement.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/status": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Says whether this is a sandbox, and how one signs in. */
    get: operations["status.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/users/{user}/sessions": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists a person's open sessions. */
    get: operations["session.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/users/{user}/sessions/{session}/revoke": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Ends one of them. */
    post: operations["session.revoke"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/users/{user}/sign-out": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Signs a person out everywhere. */
    post: operations["session.revoke_all"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/health": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Says that the worker is alive. */
    get: operations["status.health"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/openapi.json": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** This description. */
    get: operations["status.openapi"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/webhooks/btcpay/{connection}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Takes a delivery from BTCPay, which must be signed. */
    post: operations["webhook.receive_btcpay"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/webhooks/paypal/{connection}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Takes a delivery from PayPal, which must be signed. */
    post: operations["webhook.receive_paypal"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    /** @description Who did something, as the audit log records it. */
    Actor: {
      id: string;
      /** @description Null for an API key, and for Bursar itself. */
      level: components["schemas"]["Level"] | null;
      name: string | null;
      type: components["schemas"]["ActorKind"];
    };
    /** @enum {string} */
    ActorKind: "anonymous" | "user" | "api_key" | "master" | "system";
    /** @description Something that needs a person, for as long as it does. */
    Alert: {
      kind: components["schemas"]["AlertKind"];
      message: string;
      raised_at: components["schemas"]["Timestamp"];
    };
    /** @enum {string} */
    AlertKind: "review_overdue";
    AlertPage: {
      items: components["schemas"]["Alert"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    AllowlistEdit: {
      enabled: boolean;
      reason?: string | null;
    };
    /** @description Whom a row lets in. It has an `email` or a `subject`, and the others narrow it. */
    AllowlistEntry: {
      created_at: components["schemas"]["Timestamp"];
      /** @description The id of the actor who added it. */
      created_by: string;
      email: components["schemas"]["Email"] | null;
      enabled: boolean;
      id: components["schemas"]["AllowlistId"];
      issuer: string | null;
      note: string | null;
      provider: components["schemas"]["ProviderName"] | null;
      subject: string | null;
    };
    /** @description Whom a row lets in. It has an `email` or a `subject`, and the others narrow it. */
    AllowlistEntryWithPermissions: {
      created_at: components["schemas"]["Timestamp"];
      /** @description The id of the actor who added it. */
      created_by: string;
      email: components["schemas"]["Email"] | null;
      enabled: boolean;
      id: components["schemas"]["AllowlistId"];
      issuer: string | null;
      note: string | null;
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      provider: components["schemas"]["ProviderName"] | null;
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      subject: string | null;
    };
    AllowlistEntryWithPermissionsPage: {
      items: components["schemas"]["AllowlistEntryWithPermissions"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    AllowlistId: string;
    ApiError: {
      code: components["schemas"]["ErrorCode"];
      /** @description What is wrong with each field, by its path in the body or its name in the query. */
      fields?: {
        [key: string]: string;
      };
      message: string;
      /** @description The scope that would have allowed the call. */
      missing_scope?: components["schemas"]["Scope"] | null;
    };
    ApiKey: {
      brand_id: components["schemas"]["BrandId"];
      created_at: components["schemas"]["Timestamp"];
      /** @description The id of the actor who made it. */
      created_by: string;
      expires_at: components["schemas"]["Timestamp"] | null;
      extra_scopes: components["schemas"]["Scope"][];
      id: components["schemas"]["KeyId"];
      name: string;
      /** @description The start of the token. */
      prefix: string;
      /** @description The key that took its place when it was rotated. */
      replaced_by: components["schemas"]["KeyId"] | null;
      revoked_at: components["schemas"]["Timestamp"] | null;
      role: components["schemas"]["Role"];
    };
    ApiKeyWithPermissions: {
      brand_id: components["schemas"]["BrandId"];
      created_at: components["schemas"]["Timestamp"];
      /** @description The id of the actor who made it. */
      created_by: string;
      expires_at: components["schemas"]["Timestamp"] | null;
      extra_scopes: components["schemas"]["Scope"][];
      id: components["schemas"]["KeyId"];
      name: string;
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      /** @description The start of the token. */
      prefix: string;
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      /** @description The key that took its place when it was rotated. */
      replaced_by: components["schemas"]["KeyId"] | null;
      revoked_at: components["schemas"]["Timestamp"] | null;
      role: components["schemas"]["Role"];
    };
    ApiKeyWithPermissionsPage: {
      items: components["schemas"]["ApiKeyWithPermissions"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Attempt: {
      at: components["schemas"]["Timestamp"];
      detail: string | null;
      outcome: components["schemas"]["AttemptOutcome"];
      trigger: components["schemas"]["Trigger"];
    };
    AttemptOutcome: ("applied" | "ignored" | "held" | "rejected") | "duplicate";
    Brand: {
      code: components["schemas"]["Code"];
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["BrandId"];
      name: string;
    };
    /** Format: uint32 */
    BrandId: number;
    BrandPage: {
      items: components["schemas"]["Brand"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    BtcPayAccount: {
      store_id: components["schemas"]["Reference"];
      /** @description Without a final slash. */
      url: string;
    };
    Code: string;
    CodeExchange: {
      code: components["schemas"]["Secret"];
      code_verifier: components["schemas"]["Secret"];
      redirect_uri: string;
    };
    ConnectBtcPay: {
      api_key: components["schemas"]["Secret"];
      store_id: components["schemas"]["Reference"];
      url: string;
      /** @description Leave it out to have Bursar register the webhook at BTCPay. */
      webhook_secret?: components["schemas"]["Secret"] | null;
    };
    ConnectPayPal: {
      client_id: components["schemas"]["Secret"];
      client_secret: components["schemas"]["Secret"];
      environment: components["schemas"]["PayPalEnvironment"];
      /** @description Leave it out to have Bursar register the webhook at PayPal. */
      webhook_id?: components["schemas"]["Reference"] | null;
    };
    /** @description A connection as callers see it. Its credentials are never shown. */
    Connection: {
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["ConnectionId"];
      /** @description Where the provider must send its webhooks. */
      webhook_url: string;
    } & (
      | (components["schemas"]["PayPalAccount"] & {
          /** @constant */
          provider: "paypal";
        })
      | (components["schemas"]["BtcPayAccount"] & {
          /** @constant */
          provider: "btcpay";
        })
    );
    ConnectionId: string;
    ConnectionPage: {
      items: components["schemas"]["Connection"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Cursor: string;
    DayOfRevenue: {
      /** @description `YYYY-MM-DD`. */
      day: string;
      /** @description Less what has since gone back of that day's payments. */
      net: components["schemas"]["Money"];
      /** @description Before the provider's fees. */
      paid: components["schemas"]["Money"];
      /** Format: uint32 */
      payments: number;
    };
    Diagnostics: {
      jobs: components["schemas"]["JobRecord"][];
      /**
       * Format: uint64
       * @description Requests whose `X-Operator-Id` disagreed with their credential, ever.
       */
      operator_id_mismatches: number;
    };
    DisputeState: ("open" | "lost") | "won";
    Effect: {
      changes: {
        [key: string]: components["schemas"]["FieldChange"];
      };
      reference: string;
      subject: components["schemas"]["EffectSubject"];
    };
    /** @enum {string} */
    EffectSubject: "subscription" | "payment";
    /** Format: email */
    Email: string;
    Entitlement: {
      /** @description When that tier ends if nothing more is paid. Null for a player who is not active. */
      access_until: components["schemas"]["Timestamp"] | null;
      /** @description Whether any subscription gives access now. */
      active: boolean;
      /** @description The features of all active plans. */
      features: components["schemas"]["Code"][];
      /** @description The highest value that any active plan gives each limit. */
      limits: {
        [key: string]: number;
      };
      /** @description How far that tier is paid. For a player who is not active, how far anything was. */
      paid_through: components["schemas"]["Timestamp"] | null;
      player: components["schemas"]["PlayerId"];
      /** @description At most 100, the longest-lasting first. */
      subscriptions: components["schemas"]["Subscription"][];
      /** @description The tier of the best active plan, or `free`. */
      tier: string;
    };
    Entry: {
      action: string;
      actor: components["schemas"]["Actor"];
      /** @description Null when the action concerns the whole install. */
      brand_id: components["schemas"]["BrandId"] | null;
      changes: {
        [key: string]: components["schemas"]["FieldChange"];
      };
      method: string | null;
      /** @description The reason that the actor gave or, when the action failed, the cause. */
      reason: string | null;
      request_id: components["schemas"]["RequestId"];
      result: components["schemas"]["Outcome"];
      /** @description Null in a job. */
      route: string | null;
      /** @description The scope that allowed the action or, in a denial, the one that was missing. */
      scope: components["schemas"]["Scope"] | null;
      target: components["schemas"]["Target"] | null;
      time: components["schemas"]["Timestamp"];
    };
    EntryNumber: string;
    /** @enum {string} */
    Environment: "production" | "development";
    ErrorBody: {
      error: components["schemas"]["ErrorDetail"];
      /**
       * Format: uint8
       * @description 54 beside `brand_context_required`, for clients that match on a number.
       */
      status?: number | null;
    };
    /** @enum {string} */
    ErrorCode:
      | "bad_request"
      | "brand_context_required"
      | "unauthenticated"
      | "access_token_expired"
      | "session_expired"
      | "sign_in_failed"
      | "delivery_rejected"
      | "forbidden"
      | "not_found"
      | "method_not_allowed"
      | "already_exists"
      | "conflict"
      | "last_keeper"
      | "body_too_large"
      | "invalid_fields"
      | "idempotency_key_reused"
      | "rate_limited"
      | "internal"
      | "provider_refused"
      | "provider_unavailable"
      | "storage_unavailable";
    ErrorDetail: {
      code: components["schemas"]["ErrorCode"];
      /** @description What is wrong with each field, by its path in the body or its name in the query. */
      fields?: {
        [key: string]: string;
      };
      message: string;
      /** @description The scope that would have allowed the call. */
      missing_scope?: components["schemas"]["Scope"] | null;
      request_id: components["schemas"]["RequestId"];
    };
    Event: {
      /** Format: uint32 */
      attempt_count: number;
      connection: components["schemas"]["ConnectionId"];
      /** @description The status, explained for a person. */
      detail: string | null;
      /** @description The provider's id for the event. A body without one is known by its SHA-256. */
      event_id: string;
      event_type: string | null;
      id: components["schemas"]["EventId"];
      /** @description The provider's id for the payment. */
      payment_reference: string | null;
      player: components["schemas"]["PlayerId"] | null;
      provider: components["schemas"]["Provider"];
      /** @description Why it is held. */
      reason: components["schemas"]["HoldReason"] | null;
      received_at: components["schemas"]["Timestamp"];
      /** @description When Bursar will try again by itself. */
      retry_at: components["schemas"]["Timestamp"] | null;
      status: components["schemas"]["EventStatus"];
      /** @description Null until the subscription is known. */
      subscription: components["schemas"]["SubscriptionId"] | null;
      /** @description `plan:<PayPal's id, or our code>`, `subscription:<reference>` or `payment:<reference>`. */
      waiting_for: string | null;
    };
    EventDetailWithPermissions: {
      /** Format: uint32 */
      attempt_count: number;
      /** @description The first and the latest, 20 at most, oldest first. */
      attempts: components["schemas"]["Attempt"][];
      connection: components["schemas"]["ConnectionId"];
      /** @description The status, explained for a person. */
      detail: string | null;
      /** @description What it changed. */
      effects: components["schemas"]["Effect"][];
      /** @description The provider's id for the event. A body without one is known by its SHA-256. */
      event_id: string;
      event_type: string | null;
      id: components["schemas"]["EventId"];
      /** @description The provider's id for the payment. */
      payment_reference: string | null;
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      player: components["schemas"]["PlayerId"] | null;
      provider: components["schemas"]["Provider"];
      /** @description Why it is held. */
      reason: components["schemas"]["HoldReason"] | null;
      received_at: components["schemas"]["Timestamp"];
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      /** @description When Bursar will try again by itself. */
      retry_at: components["schemas"]["Timestamp"] | null;
      status: components["schemas"]["EventStatus"];
      /** @description Null until the subscription is known. */
      subscription: components["schemas"]["SubscriptionId"] | null;
      /** @description `plan:<PayPal's id, or our code>`, `subscription:<reference>` or `payment:<reference>`. */
      waiting_for: string | null;
    };
    EventId: string;
    EventPage: {
      items: components["schemas"]["Event"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    EventStatus: "applied" | "ignored" | "held" | "rejected";
    ExportFormat: "csv" | "jsonl" | "git";
    FieldChange: {
      after: unknown;
      before: unknown;
    };
    Flag: {
      reason: string;
    };
    Grant: {
      granted_at: components["schemas"]["Timestamp"];
      /** @description The id of the actor who gave it. */
      granted_by: string;
      scope: components["schemas"]["Scope"];
    };
    Health: {
      status: string;
    };
    /** @description The held events that have one cause. */
    HeldCause: {
      /** Format: uint32 */
      events: number;
      oldest_at: components["schemas"]["Timestamp"];
      /** @description The plan that they wait for: PayPal's id for it, or the code in a BTCPay invoice. */
      plan: string | null;
      provider: components["schemas"]["Provider"];
      reason: components["schemas"]["HoldReason"];
    };
    HeldCausePage: {
      items: components["schemas"]["HeldCause"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Hit: {
      detail: string | null;
      id: string;
      kind: components["schemas"]["HitKind"];
      title: string;
    };
    /** @enum {string} */
    HitKind:
      | "player"
      | "subscription"
      | "payment"
      | "webhook"
      | "plan"
      | "product"
      | "provider"
      | "key"
      | "user"
      | "request";
    HitPage: {
      items: components["schemas"]["Hit"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    HoldReason:
      | (
          | "unknown_plan"
          | "unknown_subscription"
          | "unknown_payment"
          | "no_player"
          | "no_plan"
          | "paid_late"
          | "paid_partially"
          | "wrong_amount"
        )
      | "outside_window"
      | "provider_unavailable"
      | "provider_refused"
      | "not_settled"
      | "unreadable";
    Import: {
      /** @description At most 200. */
      operators: components["schemas"]["ImportedOperator"][];
      reason?: string | null;
    };
    ImportReport: {
      /** Format: uint32 */
      created: number;
      /** Format: uint32 */
      unchanged: number;
      /** Format: uint32 */
      updated: number;
    };
    ImportedOperator: {
      email: components["schemas"]["Email"];
      /**
       * @description Gives the 19 `admin.` scopes of the older system.
       * @default false
       */
      is_admin?: boolean;
      /**
       * @description With `subject`, ties the operator to one account. Without them, the first to sign in with
       *     this address, verified, becomes the operator.
       */
      issuer?: string | null;
      name?: string | null;
      subject?: string | null;
    };
    Invitation: {
      email: components["schemas"]["Email"];
      name?: string | null;
    };
    IssuedKey: {
      brand_id: components["schemas"]["BrandId"];
      created_at: components["schemas"]["Timestamp"];
      /** @description The id of the actor who made it. */
      created_by: string;
      expires_at: components["schemas"]["Timestamp"] | null;
      extra_scopes: components["schemas"]["Scope"][];
      id: components["schemas"]["KeyId"];
      name: string;
      /** @description The start of the token. */
      prefix: string;
      /** @description The key that took its place when it was rotated. */
      replaced_by: components["schemas"]["KeyId"] | null;
      revoked_at: components["schemas"]["Timestamp"] | null;
      role: components["schemas"]["Role"];
      /** @description Shown this once. Bursar keeps only its hash. */
      token: components["schemas"]["Secret"];
    };
    JobRecord: {
      /** @description Why the last run failed, if it did. */
      error: string | null;
      name: string;
      ran_at: components["schemas"]["Timestamp"];
      succeeded_at: components["schemas"]["Timestamp"] | null;
    };
    Jwk: {
      alg: string;
      crv: string;
      kid: string;
      kty: string;
      x: string;
    };
    Jwks: {
      keys: components["schemas"]["Jwk"][];
    };
    KeyId: string;
    /**
     * @description Each level may do what those below it may.
     * @enum {string}
     */
    Level: "anonymous" | "user" | "staff" | "administrator";
    LoggedEntry: {
      action: string;
      actor: components["schemas"]["Actor"];
      /** @description Null when the action concerns the whole install. */
      brand_id: components["schemas"]["BrandId"] | null;
      changes: {
        [key: string]: components["schemas"]["FieldChange"];
      };
      method: string | null;
      /** @description The reason that the actor gave or, when the action failed, the cause. */
      reason: string | null;
      request_id: components["schemas"]["RequestId"];
      result: components["schemas"]["Outcome"];
      /** @description Null in a job. */
      route: string | null;
      /** @description The scope that allowed the action or, in a denial, the one that was missing. */
      scope: components["schemas"]["Scope"] | null;
      /**
       * Format: uint64
       * @description The entry's place in the log, counted from 1 with no gaps.
       */
      seq: number;
      target: components["schemas"]["Target"] | null;
      time: components["schemas"]["Timestamp"];
    };
    LoggedEntryPage: {
      items: components["schemas"]["LoggedEntry"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    MapPayPalPlan: {
      paypal_plan_id: components["schemas"]["Reference"];
    };
    /** @description The caller, as `GET /auth/me` shows them. */
    Me: {
      /** @description The one brand of an API key. */
      brand_id: components["schemas"]["BrandId"] | null;
      /** @description These four are null unless the caller is a person. */
      email: components["schemas"]["Email"] | null;
      id: string;
      /** @description Whether this is a person with at least one grant. It opens nothing by itself. */
      is_admin: boolean;
      issuer: string | null;
      /** @description Null for an API key, and for Bursar itself. */
      level: components["schemas"]["Level"] | null;
      name: string | null;
      /** @description The operations that the caller may not use, by `operationId`, with the error each gives. */
      refused_actions: {
        [key: string]: components["schemas"]["ApiError"];
      };
      scopes: components["schemas"]["Scope"][];
      session: components["schemas"]["Session"] | null;
      subject: string | null;
      type: components["schemas"]["ActorKind"];
    };
    Money: {
      amount: string;
      /** @description ISO 4217, BTC or SATS. */
      currency: string;
    };
    NewAllowlistEntry: {
      /** @description Give this or `subject`. It matches only an address that the provider has verified. */
      email?: components["schemas"]["Email"] | null;
      issuer?: string | null;
      note?: string | null;
      provider?: components["schemas"]["ProviderName"] | null;
      /** @description The provider's id for the person. Two providers can use the same one, so name the provider. */
      subject?: string | null;
    };
    NewBrand: {
      code: components["schemas"]["Code"];
      name: string;
    };
    NewKey: {
      expires_at?: components["schemas"]["Timestamp"] | null;
      extra_scopes?: components["schemas"]["Scope"][] | null;
      name: string;
      role: components["schemas"]["Role"];
    };
    NewPlan: {
      code: components["schemas"]["Code"];
      /** @description At most 100. */
      features?: components["schemas"]["Code"][] | null;
      /** @description The default is 7. */
      grace_days?: number | null;
      /** @description At most 100. */
      limits?: {
        [key: string]: number;
      } | null;
      /** @description The default is the code. */
      name?: string | null;
      paypal_plan_id?: components["schemas"]["Reference"] | null;
      period: components["schemas"]["Period"];
      price: components["schemas"]["Money"];
      /** @description The product's code. */
      product: components["schemas"]["Code"];
      rank?: number | null;
      tier: components["schemas"]["Code"];
      trial_days?: number | null;
    };
    NewPlayer: {
      id: components["schemas"]["PlayerId"];
      name?: string | null;
    };
    NewProduct: {
      code: components["schemas"]["Code"];
      name: string;
    };
    Operator: {
      /** @description Whether an enabled row of the allowlist matches them. */
      allowlisted: boolean;
      created_at: components["schemas"]["Timestamp"];
      email: components["schemas"]["Email"] | null;
      enabled: boolean;
      grants: components["schemas"]["Grant"][];
      id: components["schemas"]["UserId"];
      /**
       * @description With `subject`, who they are. Both are null for someone invited by e-mail, until their
       *     first sign-in.
       */
      issuer: string | null;
      last_sign_in_at: components["schemas"]["Timestamp"] | null;
      level: components["schemas"]["Level"];
      name: string | null;
      provider: components["schemas"]["ProviderName"] | null;
      subject: string | null;
    };
    OperatorPage: {
      items: components["schemas"]["Operator"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    OperatorWithPermissions: {
      /** @description Whether an enabled row of the allowlist matches them. */
      allowlisted: boolean;
      created_at: components["schemas"]["Timestamp"];
      email: components["schemas"]["Email"] | null;
      enabled: boolean;
      grants: components["schemas"]["Grant"][];
      id: components["schemas"]["UserId"];
      /**
       * @description With `subject`, who they are. Both are null for someone invited by e-mail, until their
       *     first sign-in.
       */
      issuer: string | null;
      last_sign_in_at: components["schemas"]["Timestamp"] | null;
      level: components["schemas"]["Level"];
      name: string | null;
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      provider: components["schemas"]["ProviderName"] | null;
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      subject: string | null;
    };
    /** @enum {string} */
    Outcome: "success" | "deny" | "error";
    Overview: {
      /** @description The start of the first day. Days are in UTC. */
      from: components["schemas"]["Timestamp"];
      /** @description Whether the brand has ever had a payment. */
      has_payments: boolean;
      /** Format: uint32 */
      open_disputes: number;
      /** @description One item for each day and currency that had payments. Currencies are never added together. */
      revenue: components["schemas"]["DayOfRevenue"][];
      tiers: components["schemas"]["TierCount"][];
    };
    PayPalAccount: {
      environment: components["schemas"]["PayPalEnvironment"];
      webhook_id: components["schemas"]["Reference"];
    };
    /** @enum {string} */
    PayPalEnvironment: "live" | "sandbox";
    Payment: {
      amount: components["schemas"]["Money"];
      dispute: components["schemas"]["DisputeState"] | null;
      id: components["schemas"]["PaymentId"];
      paid_at: components["schemas"]["Timestamp"];
      player: components["schemas"]["PlayerId"] | null;
      provider: components["schemas"]["Provider"];
      /** @description The provider's id: a PayPal sale or capture, a BTCPay invoice. */
      reference: components["schemas"]["Reference"];
      /** @description What has gone back to the payer, by refund, reversal or dispute. */
      refunded: components["schemas"]["Money"];
      status: components["schemas"]["PaymentStatus"];
      /** @description Null for a one-off payment, and until its subscription is known. */
      subscription: components["schemas"]["SubscriptionId"] | null;
      /** @description The `reference` of its subscription. Null for a one-off payment. */
      subscription_reference: string | null;
    };
    PaymentId: string;
    PaymentPage: {
      items: components["schemas"]["Payment"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @enum {string} */
    PaymentStatus:
      "pending" | "completed" | "failed" | "partially_refunded" | "refunded" | "reversed";
    /** @enum {string} */
    Period: "day" | "week" | "month" | "quarter" | "year";
    /** @description What is paid, and for how long. */
    Plan: {
      code: components["schemas"]["Code"];
      created_at: components["schemas"]["Timestamp"];
      features: components["schemas"]["Code"][];
      /**
       * Format: uint32
       * @description How long access outlasts a renewal that is late or has failed.
       */
      grace_days: number;
      id: components["schemas"]["PlanId"];
      limits: {
        [key: string]: number;
      };
      name: string;
      /** @description The PayPal plan that was mapped to this one last. */
      paypal_plan_id: components["schemas"]["Reference"] | null;
      /** @description Every PayPal plan whose subscribers are on this plan. */
      paypal_plan_ids: components["schemas"]["Reference"][];
      period: components["schemas"]["Period"];
      price: components["schemas"]["Money"];
      /** @description The product's code. */
      product: components["schemas"]["Code"];
      /**
       * Format: uint32
       * @description With several active plans, the highest rank gives the tier; then the highest price a day.
       */
      rank: number;
      tier: components["schemas"]["Code"];
      /**
       * Format: uint32
       * @description Free days before a PayPal subscription's first payment.
       */
      trial_days: number;
    };
    /** @description Fields that are left out stay as they are. */
    PlanEdit: {
      features?: components["schemas"]["Code"][] | null;
      /** @description Reaches each subscription with its next event. */
      grace_days?: number | null;
      limits?: {
        [key: string]: number;
      } | null;
      name?: string | null;
      rank?: number | null;
      tier?: components["schemas"]["Code"] | null;
    };
    PlanId: string;
    PlanPage: {
      items: components["schemas"]["Plan"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description What is paid, and for how long. */
    PlanWithPermissions: {
      code: components["schemas"]["Code"];
      created_at: components["schemas"]["Timestamp"];
      features: components["schemas"]["Code"][];
      /**
       * Format: uint32
       * @description How long access outlasts a renewal that is late or has failed.
       */
      grace_days: number;
      id: components["schemas"]["PlanId"];
      limits: {
        [key: string]: number;
      };
      name: string;
      /** @description The PayPal plan that was mapped to this one last. */
      paypal_plan_id: components["schemas"]["Reference"] | null;
      /** @description Every PayPal plan whose subscribers are on this plan. */
      paypal_plan_ids: components["schemas"]["Reference"][];
      period: components["schemas"]["Period"];
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      price: components["schemas"]["Money"];
      /** @description The product's code. */
      product: components["schemas"]["Code"];
      /**
       * Format: uint32
       * @description With several active plans, the highest rank gives the tier; then the highest price a day.
       */
      rank: number;
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      tier: components["schemas"]["Code"];
      /**
       * Format: uint32
       * @description Free days before a PayPal subscription's first payment.
       */
      trial_days: number;
    };
    Player: {
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["PlayerId"];
      /** @description Null for a player that Bursar knows only from a payment. */
      name: string | null;
    };
    PlayerDetailWithPermissions: {
      created_at: components["schemas"]["Timestamp"];
      entitlement: components["schemas"]["Entitlement"];
      id: components["schemas"]["PlayerId"];
      /** @description Null for a player that Bursar knows only from a payment. */
      name: string | null;
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
    };
    PlayerId: string;
    PlayerPage: {
      items: components["schemas"]["Player"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Product: {
      code: components["schemas"]["Code"];
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["ProductId"];
      name: string;
    };
    ProductEdit: {
      name: string;
    };
    ProductId: string;
    ProductPage: {
      items: components["schemas"]["Product"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @enum {string} */
    Provider: "paypal" | "btcpay";
    ProviderName: string;
    /** @description A delivery as an operator may see it. */
    RawDelivery: {
      body: string;
      /** @description Without the signature. Only a CRC ties PayPal's to the body, so it could sign another. */
      headers: {
        [key: string]: string;
      };
    };
    /** @description What became of a delivery or a replay. */
    Receipt: {
      detail: string | null;
      /** @description The entry in the event log. */
      id: components["schemas"]["EventId"];
      outcome: components["schemas"]["AttemptOutcome"];
      reason: components["schemas"]["HoldReason"] | null;
    };
    Reference: string;
    Refresh: {
      /** @description A browser leaves it out, and sends its cookie and `X-CSRF-Token`. */
      refresh_token?: components["schemas"]["Secret"] | null;
    };
    RequestId: string;
    Review: {
      at: components["schemas"]["Timestamp"];
      by: components["schemas"]["Actor"];
      note: string | null;
      /** @description The reviewer was the actor, there being nobody else who could review it. */
      self_review: boolean;
    };
    ReviewItem: {
      due_at: components["schemas"]["Timestamp"];
      entry: components["schemas"]["Entry"];
      /** @description The latest review. */
      review: components["schemas"]["Review"] | null;
      /**
       * Format: uint64
       * @description The number of the audit entry.
       */
      seq: number;
      state: components["schemas"]["ReviewState"];
    };
    ReviewItemWithPermissions: {
      due_at: components["schemas"]["Timestamp"];
      entry: components["schemas"]["Entry"];
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      /** @description The latest review. */
      review: components["schemas"]["Review"] | null;
      /**
       * Format: uint64
       * @description The number of the audit entry.
       */
      seq: number;
      state: components["schemas"]["ReviewState"];
    };
    ReviewItemWithPermissionsPage: {
      items: components["schemas"]["ReviewItemWithPermissions"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @enum {string} */
    ReviewState: "pending" | "acknowledged" | "flagged";
    ReviewSummary: {
      /** Format: uint32 */
      flagged: number;
      /**
       * Format: uint32
       * @description Pending for 7 days or more.
       */
      overdue: number;
      /** Format: uint32 */
      pending: number;
      /**
       * Format: uint32
       * @description Pending for 30 days or more, which is what the alarm counts.
       */
      stale: number;
    };
    Role: ("read-only" | "support") | "app" | "merchant-onboard";
    Rotation: {
      /** @description How long the old key goes on working, up to a week. By default it stops at once. */
      overlap_minutes?: number | null;
      reason?: string | null;
    };
    /** @enum {string} */
    Scope:
      | "admin.players.view"
      | "admin.players.suspend"
      | "admin.players.adjust_rep"
      | "admin.players.transfer_assets"
      | "admin.subscriptions.view"
      | "admin.subscriptions.modify"
      | "admin.subscriptions.refund"
      | "admin.webhooks.view"
      | "admin.webhooks.replay"
      | "admin.regions.view"
      | "admin.regions.create"
      | "admin.regions.terminate"
      | "admin.regions.transfer_ownership"
      | "admin.aria.audit"
      | "admin.multi_account.review"
      | "admin.bang.regenerate"
      | "admin.scopes.grant"
      | "admin.scopes.revoke"
      | "admin.audit.view"
      | "admin.operators.view"
      | "admin.sessions.revoke"
      | "admin.keys.view"
      | "admin.keys.manage"
      | "admin.brands.manage"
      | "entitlements:read"
      | "catalogue:read"
      | "products:write"
      | "policies:write"
      | "licenses:write"
      | "players:write"
      | "payment_providers:read"
      | "payment_providers:write";
    ScopeCatalogue: {
      /** @description The scopes that an API key may have. */
      key_scopes: components["schemas"]["Scope"][];
      roles: {
        [key: string]: components["schemas"]["Scope"][];
      };
      scopes: components["schemas"]["Scope"][];
    };
    ScopeChange: {
      reason?: string | null;
      scopes: components["schemas"]["Scope"][];
    };
    Secret: string;
    Session: {
      created_at: components["schemas"]["Timestamp"];
      /** @description When it ends if there is no more activity. */
      expires_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["SessionId"];
      kind: components["schemas"]["SessionKind"];
      last_active_at: components["schemas"]["Timestamp"];
      user_agent: string | null;
    };
    SessionId: string;
    /** @enum {string} */
    SessionKind: "browser" | "desktop";
    SessionPage: {
      items: components["schemas"]["Session"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    SessionsEnded: {
      ended: components["schemas"]["SessionId"][];
    };
    SetLevel: {
      level: components["schemas"]["Level"];
      reason?: string | null;
    };
    /** @description What anyone may know, so that a client can draw its sign-in page. */
    Status: {
      environment: components["schemas"]["Environment"];
      /** @description Set when the worker starts. No route changes it. */
      sandbox: boolean;
      /** @description Empty when sign-in is off. */
      sign_in_providers: components["schemas"]["ProviderName"][];
      version: string;
    };
    Subscription: {
      /** @description When access ends if nothing more is paid, counting any trial and grace. */
      access_until: components["schemas"]["Timestamp"] | null;
      /** @description Whether it gives access now. A cancelled one does until `paid_through`. */
      active: boolean;
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["SubscriptionId"];
      /** @description A change of plan that takes effect with the next payment. */
      next_plan: components["schemas"]["Code"] | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      /** @description A renewal that failed, with no payment since. */
      payment_failed_at: components["schemas"]["Timestamp"] | null;
      /** @description The plan that the current period was bought under. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      prepaid: boolean;
      product: components["schemas"]["Code"];
      provider: components["schemas"]["Provider"];
      /** @description PayPal's subscription id, or `<plan>/<player>` for a prepaid one. */
      reference: string;
      status: components["schemas"]["SubscriptionStatus"];
      tier: components["schemas"]["Code"];
      trial_ends_at: components["schemas"]["Timestamp"] | null;
    };
    SubscriptionDetailWithPermissions: {
      /** @description When access ends if nothing more is paid, counting any trial and grace. */
      access_until: components["schemas"]["Timestamp"] | null;
      /** @description Whether it gives access now. A cancelled one does until `paid_through`. */
      active: boolean;
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["SubscriptionId"];
      /** @description A change of plan that takes effect with the next payment. */
      next_plan: components["schemas"]["Code"] | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      /** @description A renewal that failed, with no payment since. */
      payment_failed_at: components["schemas"]["Timestamp"] | null;
      /** @description The newest 100. `GET /admin/payments` pages through them all. */
      payments: components["schemas"]["Payment"][];
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      /** @description The plan that the current period was bought under. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      prepaid: boolean;
      product: components["schemas"]["Code"];
      provider: components["schemas"]["Provider"];
      /** @description PayPal's subscription id, or `<plan>/<player>` for a prepaid one. */
      reference: string;
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      status: components["schemas"]["SubscriptionStatus"];
      tier: components["schemas"]["Code"];
      trial_ends_at: components["schemas"]["Timestamp"] | null;
    };
    SubscriptionId: string;
    SubscriptionPage: {
      items: components["schemas"]["Subscription"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    SubscriptionStatus:
      ("trialing" | "active" | "suspended" | "cancelled" | "expired") | "pending" | "past_due";
    Target: {
      id: string;
      type: string;
    };
    TierCount: {
      /**
       * Format: uint32
       * @description Subscriptions that give access now.
       */
      active: number;
      /**
       * Format: uint32
       * @description Those of them whose renewal is late.
       */
      in_grace: number;
      tier: components["schemas"]["Code"];
    };
    /** Format: date-time */
    Timestamp: string;
    Tokens: {
      /** @description Null for a browser, which gets both tokens as cookies. */
      access_token: string | null;
      /**
       * Format: int64
       * @description The access token's life, in seconds.
       */
      expires_in: number;
      refresh_token: components["schemas"]["Secret"] | null;
      session_expires_at: components["schemas"]["Timestamp"];
    };
    /** @description What set off an attempt. */
    Trigger: ("delivery" | "retry" | "replay" | "accept" | "dismiss") | "release";
    UserId: string;
    /** @description The body of an action that needs nothing but, perhaps, a reason for the audit log. */
    WithReason: {
      reason?: string | null;
    };
  };
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  "auth.keys": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Jwks"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "alert.list": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["AlertPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "allowlist.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["AllowlistEntryWithPermissionsPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "allowlist.add": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewAllowlistEntry"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["AllowlistEntry"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "allowlist.edit": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        allowlist_entry: components["schemas"]["AllowlistId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["AllowlistEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["AllowlistEntry"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "allowlist.remove": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        allowlist_entry: components["schemas"]["AllowlistId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["AllowlistEntry"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "audit.list": {
    parameters: {
      query?: {
        action?: string;
        actor?: string;
        from?: components["schemas"]["Timestamp"];
        request_id?: components["schemas"]["RequestId"];
        result?: components["schemas"]["Outcome"];
        target_id?: string;
        target_type?: string;
        to?: components["schemas"]["Timestamp"];
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["LoggedEntryPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "audit.chain": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description One page. While there is an `X-Next-Cursor` header, ask again with it as `cursor`, and join the pages end to end. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "*/*": string;
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "audit.export": {
    parameters: {
      query: {
        format: components["schemas"]["ExportFormat"];
        action?: string;
        actor?: string;
        from?: components["schemas"]["Timestamp"];
        request_id?: components["schemas"]["RequestId"];
        result?: components["schemas"]["Outcome"];
        target_id?: string;
        target_type?: string;
        to?: components["schemas"]["Timestamp"];
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description One page. While there is an `X-Next-Cursor` header, ask again with it as `cursor`, and join the pages end to end. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "*/*": string;
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "audit.keys": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Jwks"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "brand.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["BrandPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "brand.create": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewBrand"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Brand"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "status.diagnostics": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Diagnostics"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "key.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ApiKeyWithPermissionsPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "key.create": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewKey"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["IssuedKey"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "key.view": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        key: components["schemas"]["KeyId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ApiKeyWithPermissions"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "key.revoke": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        key: components["schemas"]["KeyId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ApiKey"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "key.rotate": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        key: components["schemas"]["KeyId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Rotation"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["IssuedKey"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "operator.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["OperatorPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "operator.invite": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Invitation"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Operator"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "operator.import": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Import"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ImportReport"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "operator.view": {
    parameters: {
      query?: never;
      header?: never;
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["OperatorWithPermissions"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "operator.disable": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Operator"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "operator.enable": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Operator"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "scope.grant": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ScopeChange"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Operator"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "operator.set_level": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["SetLevel"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Operator"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "scope.revoke": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ScopeChange"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Operator"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "overview.view": {
    parameters: {
      query?: {
        days?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Overview"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "payment.list": {
    parameters: {
      query?: {
        dispute?: components["schemas"]["DisputeState"];
        player?: components["schemas"]["PlayerId"];
        subscription?: components["schemas"]["SubscriptionId"];
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["PaymentPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "payment.view": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        payment: components["schemas"]["PaymentId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Payment"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "plan.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["PlanPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "plan.create": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewPlan"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Plan"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "plan.view": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        plan: components["schemas"]["PlanId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["PlanWithPermissions"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "plan.edit": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        plan: components["schemas"]["PlanId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PlanEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Plan"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "plan.map_paypal_plan": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        plan: components["schemas"]["PlanId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["MapPayPalPlan"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Plan"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "plan.unmap_paypal_plan": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        plan: components["schemas"]["PlanId"];
        paypal_plan: components["schemas"]["Reference"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Plan"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "player.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["PlayerPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "player.create": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewPlayer"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Player"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "player.view": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["PlayerDetailWithPermissions"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "product.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ProductPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "product.create": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewProduct"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Product"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "product.edit": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        product: components["schemas"]["ProductId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ProductEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Product"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "provider.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ConnectionPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "provider.connect_btcpay": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ConnectBtcPay"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Connection"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "provider.connect_paypal": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ConnectPayPal"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Connection"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "review.list": {
    parameters: {
      query?: {
        state?: components["schemas"]["ReviewState"];
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ReviewItemWithPermissionsPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "review.summary": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ReviewSummary"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "review.acknowledge": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        audit_entry: components["schemas"]["EntryNumber"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ReviewItem"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "review.flag": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        audit_entry: components["schemas"]["EntryNumber"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Flag"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ReviewItem"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "scope.list": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ScopeCatalogue"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "search.run": {
    parameters: {
      query: {
        q: string;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["HitPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "subscription.list": {
    parameters: {
      query?: {
        active?: boolean;
        in_grace?: boolean;
        plan?: components["schemas"]["Code"];
        player?: components["schemas"]["PlayerId"];
        provider?: components["schemas"]["Provider"];
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SubscriptionPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "subscription.view": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        subscription: components["schemas"]["SubscriptionId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SubscriptionDetailWithPermissions"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "webhook.list": {
    parameters: {
      query?: {
        connection?: components["schemas"]["ConnectionId"];
        event_id?: string;
        event_type?: string;
        from?: components["schemas"]["Timestamp"];
        player?: components["schemas"]["PlayerId"];
        provider?: components["schemas"]["Provider"];
        reason?: components["schemas"]["HoldReason"];
        status?: components["schemas"]["EventStatus"];
        subscription?: components["schemas"]["SubscriptionId"];
        to?: components["schemas"]["Timestamp"];
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["EventPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "webhook.list_held_causes": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["HeldCausePage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "webhook.view": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        webhook: components["schemas"]["EventId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["EventDetailWithPermissions"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "webhook.accept": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        webhook: components["schemas"]["EventId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Receipt"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "webhook.dismiss": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        webhook: components["schemas"]["EventId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Receipt"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "webhook.view_raw": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        webhook: components["schemas"]["EventId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["RawDelivery"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "webhook.replay": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        webhook: components["schemas"]["EventId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Receipt"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "auth.sign_in": {
    parameters: {
      query?: {
        code?: components["schemas"]["Secret"];
        error?: string;
        iss?: string;
        state?: components["schemas"]["Secret"];
      };
      header?: never;
      path: {
        provider: components["schemas"]["ProviderName"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Sends the browser on. */
      302: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "auth.start": {
    parameters: {
      query?: {
        code_challenge?: string;
        code_challenge_method?: string;
        redirect_uri?: string;
        return_to?: string;
        state?: string;
      };
      header?: never;
      path: {
        provider: components["schemas"]["ProviderName"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Sends the browser on. */
      302: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "auth.sign_out": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SessionsEnded"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "auth.me": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Me"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "auth.refresh": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Refresh"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Tokens"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "auth.exchange_code": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["CodeExchange"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Tokens"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "entitlement.view": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Entitlement"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "status.view": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Status"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "session.list": {
    parameters: {
      query?: never;
      header?: never;
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SessionPage"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "session.revoke": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
        session: components["schemas"]["SessionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SessionsEnded"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "session.revoke_all": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["WithReason"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SessionsEnded"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "status.health": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Health"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "status.openapi": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": unknown;
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "webhook.receive_btcpay": {
    parameters: {
      query?: never;
      header?: never;
      path: {
        connection: components["schemas"]["ConnectionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": unknown;
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Receipt"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
  "webhook.receive_paypal": {
    parameters: {
      query?: never;
      header?: never;
      path: {
        connection: components["schemas"]["ConnectionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": unknown;
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Receipt"];
        };
      };
      /** @description An error. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ErrorBody"];
        };
      };
    };
  };
}
