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
  "/api/v1/admin/differences": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists what reconciliation has found. */
    get: operations["difference.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/endpoints": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the app's endpoints. */
    get: operations["endpoint.list"];
    put?: never;
    /** Adds an endpoint. Its secret is shown this once. */
    post: operations["endpoint.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/endpoints/{endpoint}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows an endpoint. */
    get: operations["endpoint.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Changes, enables or disables an endpoint. */
    patch: operations["endpoint.edit"];
    trace?: never;
  };
  "/api/v1/admin/endpoints/{endpoint}/messages": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the messages for an endpoint, with their attempts. */
    get: operations["endpoint.list_messages"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/endpoints/{endpoint}/messages/{message}/resend": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Sends one message again. */
    post: operations["endpoint.resend"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/endpoints/{endpoint}/remove": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Removes an endpoint, and the record of what was sent to it. */
    post: operations["endpoint.remove"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/endpoints/{endpoint}/resend": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Sends every message from a point in time again. */
    post: operations["endpoint.resend_since"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/endpoints/{endpoint}/rotate-secret": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives an endpoint a new secret. The old one signs as well for a day. */
    post: operations["endpoint.rotate_secret"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/grants": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives a player a plan for nothing. */
    post: operations["grant.issue"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/grants/{subscription}/revoke": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Ends a grant at once. */
    post: operations["grant.revoke"];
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
    /** Shows a payment, with its refunds. */
    get: operations["payment.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/payments/{payment}/refunds": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Refunds a payment, in full or in part. */
    post: operations["refund.request"];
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
  "/api/v1/admin/plans/{plan}/create-at-paypal": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Creates this plan at PayPal, and maps it. */
    post: operations["plan.create_at_paypal"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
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
  "/api/v1/admin/providers/btcpay/authorize": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Starts connecting a BTCPay store by its authorize page. An API key may only in a sandbox. */
    post: operations["provider.authorize_btcpay"];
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
  "/api/v1/admin/providers/zaprite": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Connects a Zaprite organisation. */
    post: operations["provider.connect_zaprite"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/providers/{provider}/disconnect": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Erases a connection's credentials, and stops taking its deliveries. */
    post: operations["provider.disconnect"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/providers/{provider}/reconnect": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives a connection new credentials. Its id and its webhook's address stay. */
    post: operations["provider.reconnect"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/providers/{provider}/rotate-secret": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives a BTCPay webhook a new secret, with no delivery lost. */
    post: operations["provider.rotate_secret"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/refunds": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the refunds that were made through Bursar. */
    get: operations["refund.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/refunds/{refund}/resolve": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records whether a refund whose status is unknown was made. */
    post: operations["refund.resolve"];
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
  "/api/v1/admin/subscription-imports": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Imports PayPal subscriptions by id, from CSV or JSON. */
    post: operations["subscription.import"];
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
  "/api/v1/admin/subscriptions/{subscription}/cancel": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Cancels a subscription, at PayPal too. What was paid for lasts. */
    post: operations["subscription.cancel"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/subscriptions/{subscription}/plan": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Moves a subscription to another plan, at PayPal too. */
    post: operations["subscription.change_plan"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/subscriptions/{subscription}/reconcile": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Compares a subscription with its provider now, and repairs what differs. */
    post: operations["subscription.reconcile"];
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
  "/api/v1/checkouts": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the checkouts. */
    get: operations["checkout.list"];
    put?: never;
    /** Starts a checkout, and gives the page to send the player to. */
    post: operations["checkout.start"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/checkouts/{checkout}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a checkout. */
    get: operations["checkout.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/checkouts/{checkout}/check": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Asks the provider how a checkout stands, without waiting for its webhook. */
    post: operations["checkout.check"];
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
  "/api/v1/providers/btcpay/callback": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Where BTCPay's authorize page posts the key that was approved. */
    post: operations["provider.finish_btcpay"];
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
  "/ready": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Checks the database, its triggers and the jobs. 503 when one is not in order. */
    get: operations["status.ready"];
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
  "/webhooks/zaprite/{connection}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Takes a hint from Zaprite, and reads the order that it names. */
    post: operations["webhook.receive_zaprite"];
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
      /** @description Null when it concerns the whole install. */
      brand_id: components["schemas"]["BrandId"] | null;
      kind: components["schemas"]["AlertKind"];
      message: string;
      raised_at: components["schemas"]["Timestamp"];
      /** @description The id of the connection, endpoint, payment or job. Empty for the other kinds. */
      subject: string;
    };
    /** @enum {string} */
    AlertKind:
      | "held_events"
      | "provider_failing"
      | "endpoint_failing"
      | "differences_found"
      | "dispute_open"
      | "refund_unclear"
      | "job_failing"
      | "review_overdue";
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
    Authorization: {
      /** @description A person opens this, picks the store and approves. It works once. */
      authorize_url: string;
      expires_at: components["schemas"]["Timestamp"];
    };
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
      /** @description As it was when the store was connected. */
      network: components["schemas"]["Network"];
      store_id: components["schemas"]["Reference"];
      /** @description Without a final slash. */
      url: string;
    };
    Checkout: {
      connection: components["schemas"]["ConnectionId"];
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["CheckoutId"];
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      price: components["schemas"]["Money"];
      provider: components["schemas"]["Provider"];
      /** @description Whether it starts a subscription that PayPal renews. */
      recurring: boolean;
      /** @description The provider's id for the subscription, order or invoice. */
      reference: components["schemas"]["Reference"];
      status: components["schemas"]["CheckoutStatus"];
      /** @description Send the player here. */
      url: components["schemas"]["PageUrl"];
    };
    CheckoutId: string;
    CheckoutPage: {
      items: components["schemas"]["Checkout"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    CheckoutStatus: "open" | "completed" | "expired";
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
      disconnected_at: components["schemas"]["Timestamp"] | null;
      /** @description Since when the jobs' calls to the provider have all failed, and the latest cause. */
      failing_since: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["ConnectionId"];
      last_error: string | null;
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
      | {
          /** @constant */
          provider: "zaprite";
        }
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
    DeliveryAttempt: {
      at: components["schemas"]["Timestamp"];
      /** @description Null when it was delivered. */
      error: string | null;
      /**
       * Format: uint16
       * @description Null when there was no answer.
       */
      http_status: number | null;
    };
    DeliveryStatus: ("pending" | "delivered") | "failed";
    Diagnostics: {
      jobs: components["schemas"]["JobRecord"][];
      /**
       * Format: uint64
       * @description Requests whose `X-Operator-Id` disagreed with their credential, ever.
       */
      operator_id_mismatches: number;
    };
    /** @description Something that the provider knew and Bursar did not. */
    Difference: {
      /** @description What the repair changed. Empty when it is held for an operator. */
      effects: components["schemas"]["Effect"][];
      /** @description The entry that it made in the event log, if it made one. */
      event: components["schemas"]["EventId"] | null;
      found_at: components["schemas"]["Timestamp"];
      player: components["schemas"]["PlayerId"] | null;
      provider: components["schemas"]["Provider"];
      /** @description The provider's id for the subscription, payment or event. */
      reference: string;
      subscription: components["schemas"]["SubscriptionId"] | null;
    };
    DifferencePage: {
      items: components["schemas"]["Difference"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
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
    Endpoint: {
      created_at: components["schemas"]["Timestamp"];
      description: string | null;
      enabled: boolean;
      /** @description Since when every attempt has failed. */
      failing_since: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["EndpointId"];
      /** @description Empty for all types, including those of later releases. */
      types: components["schemas"]["MessageType"][];
      url: string;
    };
    /** @description Fields that are left out stay as they are. */
    EndpointEdit: {
      description?: string | null;
      enabled?: boolean | null;
      types?: components["schemas"]["MessageType"][] | null;
      url?: string | null;
    };
    EndpointId: string;
    EndpointPage: {
      items: components["schemas"]["Endpoint"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    EndpointWithPermissions: {
      created_at: components["schemas"]["Timestamp"];
      description: string | null;
      enabled: boolean;
      /** @description Since when every attempt has failed. */
      failing_since: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["EndpointId"];
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      /** @description Empty for all types, including those of later releases. */
      types: components["schemas"]["MessageType"][];
      url: string;
    };
    EndpointWithSecret: {
      created_at: components["schemas"]["Timestamp"];
      description: string | null;
      enabled: boolean;
      /** @description Since when every attempt has failed. */
      failing_since: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["EndpointId"];
      /** @description `whsec_…`, shown this once. */
      secret: string;
      /** @description Empty for all types, including those of later releases. */
      types: components["schemas"]["MessageType"][];
      url: string;
    };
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
    Heard: Record<string, never>;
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
    /** @description The body of a webhook. */
    Message: {
      brand: components["schemas"]["MessageBrand"];
      data: unknown;
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      type: components["schemas"]["MessageType"];
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    MessageBrand: {
      code: components["schemas"]["Code"];
      id: components["schemas"]["BrandId"];
    };
    MessageId: string;
    MessageType:
      | ("alert.raised" | "alert.resolved")
      | "entitlement.changed"
      | "payment.changed"
      | "subscription.ending"
      | "audit.checkpoint";
    Money: {
      amount: string;
      /** @description ISO 4217, BTC or SATS. */
      currency: string;
    };
    Network: ("mainnet" | "regtest") | "testnet" | "unknown";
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
    NewCheckout: {
      /** @description Where the player goes on giving up at PayPal. The default is `return_url`. */
      cancel_url?: components["schemas"]["PageUrl"] | null;
      /** @description The plan's code. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      provider: components["schemas"]["Provider"];
      /**
       * @description Where the player goes afterwards. PayPal needs it. Coming back proves nothing: ask for the
       *     entitlement.
       */
      return_url?: components["schemas"]["PageUrl"] | null;
    };
    NewEndpoint: {
      description?: string | null;
      /** @description Leave it out for all types. */
      types?: components["schemas"]["MessageType"][] | null;
      /** @description HTTPS, with a public name, outside development. */
      url: string;
    };
    NewGrant: {
      /** @description The plan's code. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      reason: string;
      /** @description Leave it out for a grant that lasts until it is revoked. */
      until?: components["schemas"]["Timestamp"] | null;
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
    NewRefund: {
      /** @description The default is all that is left. */
      amount?: components["schemas"]["Money"] | null;
      reason: string;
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
    OutgoingDelivery: {
      /** @description The latest 50, oldest first. */
      attempts: components["schemas"]["DeliveryAttempt"][];
      message: components["schemas"]["Message"];
      next_attempt_at: components["schemas"]["Timestamp"] | null;
      status: components["schemas"]["DeliveryStatus"];
    };
    OutgoingDeliveryPage: {
      items: components["schemas"]["OutgoingDelivery"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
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
    /** Format: uri */
    PageUrl: string;
    PayPalAccount: {
      environment: components["schemas"]["PayPalEnvironment"];
      retired_webhook_ids?: components["schemas"]["RetiredReference"][];
      webhook_id: components["schemas"]["Reference"];
    };
    /** @enum {string} */
    PayPalEnvironment: "live" | "sandbox";
    Payment: {
      amount: components["schemas"]["Money"];
      dispute: components["schemas"]["DisputeState"] | null;
      id: components["schemas"]["PaymentId"];
      paid_at: components["schemas"]["Timestamp"];
      /** @description The plan that it bought outright. Null for a renewal at PayPal: see its subscription. */
      plan: components["schemas"]["Code"] | null;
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
    PaymentDetailWithPermissions: {
      amount: components["schemas"]["Money"];
      dispute: components["schemas"]["DisputeState"] | null;
      id: components["schemas"]["PaymentId"];
      paid_at: components["schemas"]["Timestamp"];
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      /** @description The plan that it bought outright. Null for a renewal at PayPal: see its subscription. */
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"] | null;
      provider: components["schemas"]["Provider"];
      /** @description The provider's id: a PayPal sale or capture, a BTCPay invoice. */
      reference: components["schemas"]["Reference"];
      /** @description What could be refunded now. */
      refundable: components["schemas"]["Money"];
      /** @description What has gone back to the payer, by refund, reversal or dispute. */
      refunded: components["schemas"]["Money"];
      /** @description Those made through Bursar. `refunded` also counts those made at the provider. */
      refunds: components["schemas"]["Refund"][];
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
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
    Period: ("day" | "week" | "month" | "quarter" | "year") | "once";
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
    PlanChange: {
      /** @description The new plan's code. */
      plan: components["schemas"]["Code"];
      reason?: string | null;
      /** @description Where the payer goes after approving the change at PayPal. */
      return_url?: components["schemas"]["PageUrl"] | null;
    };
    PlanChanged: {
      /** @description When access ends if nothing more is paid, counting any trial and grace. */
      access_until: components["schemas"]["Timestamp"] | null;
      /** @description Whether it gives access now. A cancelled one does until `paid_through`. */
      active: boolean;
      /**
       * @description PayPal bills the new plan only if the payer approves it here. Otherwise the old plan comes
       *     back with the next payment.
       */
      approve_url: string | null;
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["SubscriptionId"];
      kind: components["schemas"]["SubscriptionKind"];
      /** @description A change of plan that takes effect with the next payment. */
      next_plan: components["schemas"]["Code"] | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      /** @description A renewal that failed, with no payment since. */
      payment_failed_at: components["schemas"]["Timestamp"] | null;
      /** @description The plan that the current period was bought under. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      product: components["schemas"]["Code"];
      provider: components["schemas"]["Provider"];
      /** @description PayPal's subscription id, or `<plan>/<player>` for a prepaid one. */
      reference: string;
      status: components["schemas"]["SubscriptionStatus"];
      tier: components["schemas"]["Code"];
      trial_ends_at: components["schemas"]["Timestamp"] | null;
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
    Provider: ("paypal" | "btcpay" | "zaprite") | "manual";
    ProviderName: string;
    /** @description A delivery as an operator may see it. */
    RawDelivery: {
      body: string;
      /** @description Without the signature. Only a CRC ties PayPal's to the body, so it could sign another. */
      headers: {
        [key: string]: string;
      };
    };
    Readiness: {
      /** @description Whether D1 answers, with every migration applied. */
      database: boolean;
      /** @description Jobs that have not succeeded for too long. All of them, if the cron is not firing. */
      overdue_jobs: string[];
      ready: boolean;
      /** @description Whether the triggers that keep the audit log append-only are all there. */
      triggers: boolean;
    };
    /** @description What became of a delivery or a replay. */
    Receipt: {
      detail: string | null;
      /** @description The entry in the event log. */
      id: components["schemas"]["EventId"];
      outcome: components["schemas"]["AttemptOutcome"];
      reason: components["schemas"]["HoldReason"] | null;
    };
    Reconciled: {
      /** @description Empty when Bursar and the provider agree. */
      effects: components["schemas"]["Effect"][];
    };
    /** @description New credentials for a connection, which keeps its id and its webhook's address. */
    Reconnect: {
      /** @description BTCPay and Zaprite need this. */
      api_key?: components["schemas"]["Secret"] | null;
      /** @description PayPal needs these two. */
      client_id?: components["schemas"]["Secret"] | null;
      client_secret?: components["schemas"]["Secret"] | null;
      /** @description For PayPal, if it has changed. The old one counts for four more days. */
      webhook_id?: components["schemas"]["Reference"] | null;
      /** @description For BTCPay, if it has changed. The old one counts for four more days. */
      webhook_secret?: components["schemas"]["Secret"] | null;
    };
    Reference: string;
    Refresh: {
      /** @description A browser leaves it out, and sends its cookie and `X-CSRF-Token`. */
      refresh_token?: components["schemas"]["Secret"] | null;
    };
    Refund: {
      amount: components["schemas"]["Money"];
      /**
       * @description Give this to the payer, and to nobody else: whoever has it can claim. Only those who may
       *     refund see it.
       */
      claim_url: components["schemas"]["PageUrl"] | null;
      connection: components["schemas"]["ConnectionId"];
      created_at: components["schemas"]["Timestamp"];
      /** @description What went wrong last. */
      error: string | null;
      /** @description Also the request id at PayPal, and part of the pull payment's name at BTCPay. */
      id: components["schemas"]["RefundId"];
      payment: components["schemas"]["PaymentId"];
      payment_reference: components["schemas"]["Reference"];
      provider: components["schemas"]["Provider"];
      reason: string;
      /** @description The provider's id for the refund or pull payment. */
      reference: components["schemas"]["Reference"] | null;
      /** @description The id of the actor who asked for it. */
      requested_by: string;
      status: components["schemas"]["RefundStatus"];
    };
    RefundId: string;
    RefundStatus: ("completed" | "failed") | "requested" | "pending" | "link_issued" | "unknown";
    RefundWithPermissions: {
      amount: components["schemas"]["Money"];
      /**
       * @description Give this to the payer, and to nobody else: whoever has it can claim. Only those who may
       *     refund see it.
       */
      claim_url: components["schemas"]["PageUrl"] | null;
      connection: components["schemas"]["ConnectionId"];
      created_at: components["schemas"]["Timestamp"];
      /** @description What went wrong last. */
      error: string | null;
      /** @description Also the request id at PayPal, and part of the pull payment's name at BTCPay. */
      id: components["schemas"]["RefundId"];
      payment: components["schemas"]["PaymentId"];
      payment_reference: components["schemas"]["Reference"];
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      provider: components["schemas"]["Provider"];
      reason: string;
      /** @description The provider's id for the refund or pull payment. */
      reference: components["schemas"]["Reference"] | null;
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      /** @description The id of the actor who asked for it. */
      requested_by: string;
      status: components["schemas"]["RefundStatus"];
    };
    RefundWithPermissionsPage: {
      items: components["schemas"]["RefundWithPermissions"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    RequestId: string;
    ResendSince: {
      /** @description Messages are kept for 30 days, including those from before the endpoint was added. */
      since: components["schemas"]["Timestamp"];
    };
    Resent: {
      /** @description One call queues about 5,000. If there are more, call again with this as `since`. */
      continue_from: components["schemas"]["Timestamp"] | null;
      /** Format: uint */
      queued: number;
    };
    /** @description What an operator found at the provider, for a refund whose status is `unknown`. */
    Resolution: {
      reason: string;
      /** @description The provider's id for the refund or pull payment. Leave it out if there is none. */
      reference?: components["schemas"]["Reference"] | null;
    };
    /** @description A webhook's secret or id that has been replaced, and still counts for deliveries on their way. */
    RetiredReference: {
      until: components["schemas"]["Timestamp"];
      value: components["schemas"]["Reference"];
    };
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
      /** @description If an API key acted, who made that key. The action counts as their own. */
      key_maker: string | null;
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
      /** @description If an API key acted, who made that key. The action counts as their own. */
      key_maker: string | null;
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
    RowOutcome: "error" | "imported" | "unchanged";
    RowResult: {
      error: string | null;
      outcome: components["schemas"]["RowOutcome"];
      paid_through: components["schemas"]["Timestamp"] | null;
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"] | null;
      /**
       * Format: uint
       * @description The line of a CSV file, or the place in a JSON list, counted from 1.
       */
      row: number;
      subscription_id: components["schemas"]["Reference"] | null;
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
      | "checkouts:write"
      | "endpoints:read"
      | "endpoints:write"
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
    StartAuthorization: {
      /** @description The BTCPay server's address. */
      url: string;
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
      kind: components["schemas"]["SubscriptionKind"];
      /** @description A change of plan that takes effect with the next payment. */
      next_plan: components["schemas"]["Code"] | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      /** @description A renewal that failed, with no payment since. */
      payment_failed_at: components["schemas"]["Timestamp"] | null;
      /** @description The plan that the current period was bought under. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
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
      kind: components["schemas"]["SubscriptionKind"];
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
    SubscriptionImport: {
      dry_run: boolean;
      /**
       * Format: uint
       * @description Null when there are no more.
       */
      next_offset: number | null;
      /** @description The rows that this call handled. */
      rows: components["schemas"]["RowResult"][];
      /** Format: uint */
      total_rows: number;
      warnings: string[];
    };
    SubscriptionKind: "recurring" | "prepaid" | "granted";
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
    Trigger:
      ("delivery" | "retry" | "replay" | "accept" | "dismiss") | "check" | "reconcile" | "release";
    UserId: string;
    /** @description The body of an action that needs nothing but, perhaps, a reason for the audit log. */
    WithReason: {
      reason?: string | null;
    };
    /** @description Also what is stored for a Zaprite connection. */
    ZapriteCredentials: {
      api_key: components["schemas"]["Secret"];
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
  "difference.list": {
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
          "application/json": components["schemas"]["DifferencePage"];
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
  "endpoint.list": {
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
          "application/json": components["schemas"]["EndpointPage"];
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
  "endpoint.create": {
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
        "application/json": components["schemas"]["NewEndpoint"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["EndpointWithSecret"];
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
  "endpoint.view": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        endpoint: components["schemas"]["EndpointId"];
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
          "application/json": components["schemas"]["EndpointWithPermissions"];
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
  "endpoint.edit": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        endpoint: components["schemas"]["EndpointId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["EndpointEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Endpoint"];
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
  "endpoint.list_messages": {
    parameters: {
      query?: {
        status?: components["schemas"]["DeliveryStatus"];
        type?: components["schemas"]["MessageType"];
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header: {
        "X-Brand-Id": number;
      };
      path: {
        endpoint: components["schemas"]["EndpointId"];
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
          "application/json": components["schemas"]["OutgoingDeliveryPage"];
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
  "endpoint.resend": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        endpoint: components["schemas"]["EndpointId"];
        message: components["schemas"]["MessageId"];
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
          "application/json": components["schemas"]["Resent"];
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
  "endpoint.remove": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        endpoint: components["schemas"]["EndpointId"];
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
          "application/json": components["schemas"]["Endpoint"];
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
  "endpoint.resend_since": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        endpoint: components["schemas"]["EndpointId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ResendSince"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Resent"];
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
  "endpoint.rotate_secret": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        endpoint: components["schemas"]["EndpointId"];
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
          "application/json": components["schemas"]["EndpointWithSecret"];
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
  "grant.issue": {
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
        "application/json": components["schemas"]["NewGrant"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Subscription"];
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
  "grant.revoke": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        subscription: components["schemas"]["SubscriptionId"];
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
          "application/json": components["schemas"]["Subscription"];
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
          "application/json": components["schemas"]["PaymentDetailWithPermissions"];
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
  "refund.request": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        payment: components["schemas"]["PaymentId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewRefund"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Refund"];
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
  "plan.create_at_paypal": {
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
  "provider.authorize_btcpay": {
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
        "application/json": components["schemas"]["StartAuthorization"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Authorization"];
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
  "provider.connect_zaprite": {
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
        "application/json": components["schemas"]["ZapriteCredentials"];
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
  "provider.disconnect": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        provider: components["schemas"]["ConnectionId"];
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
  "provider.reconnect": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        provider: components["schemas"]["ConnectionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Reconnect"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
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
  "provider.rotate_secret": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        provider: components["schemas"]["ConnectionId"];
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
  "refund.list": {
    parameters: {
      query?: {
        payment?: components["schemas"]["PaymentId"];
        status?: components["schemas"]["RefundStatus"];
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
          "application/json": components["schemas"]["RefundWithPermissionsPage"];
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
  "refund.resolve": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        refund: components["schemas"]["RefundId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Resolution"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Refund"];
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
  "subscription.import": {
    parameters: {
      query?: {
        base64?: boolean;
        dry_run?: boolean;
        limit?: number;
        offset?: number;
      };
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "*/*": string;
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SubscriptionImport"];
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
  "subscription.cancel": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        subscription: components["schemas"]["SubscriptionId"];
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
          "application/json": components["schemas"]["Subscription"];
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
  "subscription.change_plan": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        subscription: components["schemas"]["SubscriptionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PlanChange"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["PlanChanged"];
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
  "subscription.reconcile": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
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
          "application/json": components["schemas"]["Reconciled"];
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
  "checkout.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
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
          "application/json": components["schemas"]["CheckoutPage"];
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
  "checkout.start": {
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
        "application/json": components["schemas"]["NewCheckout"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Checkout"];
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
  "checkout.view": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
      };
      path: {
        checkout: components["schemas"]["CheckoutId"];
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
          "application/json": components["schemas"]["Checkout"];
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
  "checkout.check": {
    parameters: {
      query?: never;
      header: {
        "X-Brand-Id": number;
        "Idempotency-Key"?: string;
      };
      path: {
        checkout: components["schemas"]["CheckoutId"];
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
          "application/json": components["schemas"]["Checkout"];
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
  "provider.finish_btcpay": {
    parameters: {
      query: {
        state: components["schemas"]["Secret"];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "*/*": string;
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
  "status.ready": {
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
          "application/json": components["schemas"]["Readiness"];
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
  "webhook.receive_zaprite": {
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
          "application/json": components["schemas"]["Heard"];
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
