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
  "/api/v1/account": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows which player the caller has signed in as. */
    get: operations["account.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/account/claim": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Links the caller's account to one of them. */
    post: operations["account.claim"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/account/claim-token": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives a claim token, if the caller's verified address is a player's. */
    post: operations["account.start_claim"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/account/claim/preview": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Lists the players that a claim token can claim. */
    post: operations["account.preview_claim"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/agents": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the agents. */
    get: operations["agent.list"];
    put?: never;
    /** Creates an agent of this brand. */
    post: operations["agent.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/agents/{agent}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows an agent, with their balance. */
    get: operations["agent.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Changes an agent's rate, or the brands that they may serve. */
    patch: operations["agent.edit"];
    trace?: never;
  };
  "/api/v1/admin/agents/{agent}/adjust": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Adds money to an agent's balance, or takes some away. */
    post: operations["balance.adjust_agent"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/agents/{agent}/ledger": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists an agent's balance log. */
    get: operations["agent.list_entries"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/agents/{agent}/lock": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Stops an agent from taking on players and from being paid. */
    post: operations["agent.lock"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/agents/{agent}/logins": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists an agent's logins. */
    get: operations["agent.list_logins"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/agents/{agent}/reset-password": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Tells the app to reset an agent's password. */
    post: operations["agent.reset_password"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/agents/{agent}/unlock": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Undoes that. */
    post: operations["agent.unlock"];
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
  "/api/v1/admin/aria/security-counts": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Counts the security logs of each day. */
    get: operations["security_log.counts"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/aria/security-logs": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the security logs of the last 90 days. The read is audited. */
    get: operations["security_log.list"];
    put?: never;
    post?: never;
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
    /** Lists the brands that the caller can reach. */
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
  "/api/v1/admin/brands/{brand}": {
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
    /** Renames, disables or enables a brand, or maps its domains. */
    patch: operations["brand.edit"];
    trace?: never;
  };
  "/api/v1/admin/clusters": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the clusters of accounts, with their evidence. */
    get: operations["cluster.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/clusters/{cluster}/review": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Confirms, overrides or escalates a cluster. */
    post: operations["cluster.review"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/content": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists notices, banners and promotions, whatever their schedule. */
    get: operations["content.list"];
    put?: never;
    /** Adds one. */
    post: operations["content.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/content/{content}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** Removes one. */
    delete: operations["content.remove"];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/content/{content}/replace": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Replaces one. */
    post: operations["content.replace"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/coupon-redemptions": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the checkouts that were given a discount. */
    get: operations["coupon.list_redemptions"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/coupon-redemptions/{coupon_redemption}/take-back": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Ends the discount on a player's later payments, and gives its use back to the coupon. */
    post: operations["coupon.take_back"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/coupons": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the coupons and sales. */
    get: operations["coupon.list"];
    put?: never;
    /** Creates a coupon or, without a code, a sale. */
    post: operations["coupon.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/coupons/{coupon}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a coupon, with what it has earned. */
    get: operations["coupon.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/coupons/{coupon}/revoke": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Closes a coupon to new redemptions. */
    post: operations["coupon.revoke"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/deposit-decisions": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** The same for up to 50, with a result for each. */
    post: operations["deposit.decide_many"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/deposits": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the deposits. */
    get: operations["deposit.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/deposits/{deposit}/decide": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Approves, declines or recycles a deposit. */
    post: operations["deposit.decide"];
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
  "/api/v1/admin/disputes": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists disputes: the open ones by deadline, and then the others, the latest first. */
    get: operations["dispute.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/disputes/{dispute}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a dispute with its answers. One that is open is read afresh from the provider. */
    get: operations["dispute.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/disputes/{dispute}/accept": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Accepts the claim. The provider refunds the payer, and the dispute is lost. */
    post: operations["dispute.accept"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/disputes/{dispute}/draft": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Drafts evidence from the purchase, the player's logins and their earlier payments. */
    get: operations["dispute.draft"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/disputes/{dispute}/evidence": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Sends evidence to the provider, once for each time that it asks. */
    post: operations["dispute.send_evidence"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/emails": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the e-mail of the last 90 days, without its addresses. */
    get: operations["email.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/emails/set-up": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Says whether e-mail can be sent, and which kinds are. */
    get: operations["email.view_set_up"];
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
    /** Lists the endpoints of the app and of chats. */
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
  "/api/v1/admin/endpoints/{endpoint}/test": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Sends an endpoint a test message at once, and says how it answered. */
    post: operations["endpoint.test"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/first-operator-links": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives the first operator a link that opens the console once, while no sign-in provider is configured. */
    post: operations["auth.issue_link"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/gift-batches": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the batches of gift codes. */
    get: operations["gift.list_batches"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/gift-batches/{gift_batch}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a batch of gift codes. */
    get: operations["gift.view_batch"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/gift-batches/{gift_batch}/revoke": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Revokes every code of a batch that is still unused. */
    post: operations["gift.revoke_batch"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/gift-codes": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists gift codes, with who redeemed each. */
    get: operations["gift.list"];
    put?: never;
    /** Makes a batch of gift codes, and shows them this once. */
    post: operations["gift.issue"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/gift-codes/{gift_code}/revoke": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Revokes a code that is unused. */
    post: operations["gift.revoke"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/gift-codes/{gift_code}/take-back": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Ends what is left of a redeemed code's days. The code cannot be used again. */
    post: operations["gift.take_back"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/global-settings": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows the install's settings, which brands inherit from. */
    get: operations["global_settings.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Changes some of them. */
    patch: operations["global_settings.edit"];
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
  "/api/v1/admin/growth": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows MRR, subscribers, churn, trial conversion and retention, month by month. */
    get: operations["growth.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/images": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Stores a PNG, JPEG, GIF or WebP of up to 1 MiB, and gives its address. It needs an R2 bucket. */
    post: operations["image.upload"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/imports": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the imports of the last 30 days. */
    get: operations["import.list"];
    put?: never;
    /** Begins an import that runs by itself. It checks its rows, and changes nothing until started. */
    post: operations["import.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/imports/{import}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows how far an import has come, and the PayPal plans that it has found. */
    get: operations["import.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/imports/{import}/check": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Checks again the rows that are not imported yet. */
    post: operations["import.check"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/imports/{import}/failed-rows": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Gives an import's failed rows as CSV, to mend and send again. Each page is audited. */
    get: operations["import.export_errors"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/imports/{import}/pattern-preview": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows which players some patterns would take out of an import's values of `custom_id`. */
    get: operations["import.preview_patterns"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/imports/{import}/players": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Names the players of some rows, and checks those again. */
    post: operations["import.name_players"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/imports/{import}/rows": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists what each row of an import did, or would do. */
    get: operations["import.list_rows"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/imports/{import}/start": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Imports the rows that are ready. */
    post: operations["import.start"];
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
  "/api/v1/admin/ledger": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the balance log. */
    get: operations["ledger.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/metrics": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Counters and gauges, for Prometheus. */
    get: operations["metrics.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/months": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the months from the first movement until now, newest first. */
    get: operations["month.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/months/{month}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows what a month earned, in the brand's time zone. */
    get: operations["month.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/months/{month}/close": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Closes a month that has ended. Its figures and its export never change again. */
    post: operations["month.close"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/movement-export": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Exports the movements as CSV, or as a journal for hledger. Each page is audited. */
    get: operations["movement.export"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/movements": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the movements of money. */
    get: operations["movement.list"];
    put?: never;
    post?: never;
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
  "/api/v1/admin/operators/{user}/brands": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Limits an operator to some brands, or lifts that limit. */
    post: operations["operator.limit_brands"];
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
  "/api/v1/admin/operators/{user}/leave": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Ends all of it, and gives what is left. */
    post: operations["operator.leave"];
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
  "/api/v1/admin/operators/{user}/reach": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows all that a person can still reach: scopes, sessions, keys and the allowlist. */
    get: operations["operator.view_reach"];
    put?: never;
    post?: never;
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
  "/api/v1/admin/payment-export": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Exports the payments as CSV. Each page is audited. */
    get: operations["payment.export"];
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
  "/api/v1/admin/payments/{payment}/credit": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows what a payment put into a wallet. */
    get: operations["credit.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/payments/{payment}/credit/settle": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Takes what the wallet holds of a credit whose payment went back, and writes off the rest. */
    post: operations["credit.settle"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/payments/{payment}/explain": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Makes a payment that its subscription's terms do not explain buy one period. */
    post: operations["payment.explain"];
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
    /** Changes a plan's name, price, grace or benefits, or how it is offered. */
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
  "/api/v1/admin/player-imports": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Creates or updates players from CSV or JSON. */
    post: operations["player.import"];
    delete?: never;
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
    /** Lists the players, or searches them. */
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
    /** Shows a player, with their contact details and entitlement. The read is audited. */
    get: operations["player.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Changes a player's name, contact details or level. */
    patch: operations["player.edit"];
    trace?: never;
  };
  "/api/v1/admin/players/{player}/adjust": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Adds money to a player's wallet, or takes some away. */
    post: operations["balance.adjust"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/agent": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives a player to an agent, who earns on their payments from now on. */
    post: operations["player.assign_agent"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/conversations": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists a player's completed exchanges. The read is audited. */
    get: operations["conversation.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/delete": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Hides a player from all but staff. */
    post: operations["player.delete"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/erase": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Erases a player's personal data, for good. */
    post: operations["player.erase"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/export": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Exports all that Bursar holds about a player. Each page is audited. */
    get: operations["player.export"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/history": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists what was done to a player. */
    get: operations["player.history"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/logins": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists a player's logins. */
    get: operations["login.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/merge": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Moves all that a player has to another and closes the account, or previews that. */
    post: operations["player.merge"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/reputation": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Adjusts a player's personal or faction reputation. */
    post: operations["player.adjust_reputation"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/reset-password": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Tells the app to reset a player's password. */
    post: operations["player.reset_password"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/restore": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Brings a deleted player back. */
    post: operations["player.restore"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/suspend": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Suspends a player, from the game or from the whole platform. */
    post: operations["player.suspend"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/timeline": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows which payment, grant or trial gave a player which days. */
    get: operations["player.view_timeline"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/transfer": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Moves balances, regions and subscriptions to another player, or previews that. */
    post: operations["player.transfer_assets"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/unsuspend": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Lifts a suspension. */
    post: operations["player.unsuspend"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/players/{player}/wallets": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists a player's wallets. */
    get: operations["wallet.list"];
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
  "/api/v1/admin/providers/{provider}/player-patterns": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Sets how the player is taken out of `custom_id`, and retries the events that had none. */
    post: operations["provider.set_player_patterns"];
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
  "/api/v1/admin/receipts/{receipt}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Gives any of the brand's receipts or credit notes as a page to print. */
    get: operations["receipt.view_any"];
    put?: never;
    post?: never;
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
  "/api/v1/admin/regenerations": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the commands to the world generator. */
    get: operations["regeneration.list"];
    put?: never;
    /** Tells the app to regenerate a region, or the whole galaxy. */
    post: operations["regeneration.request"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/regions": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the regions. */
    get: operations["region.list"];
    put?: never;
    /** Creates a region that needs no subscription. */
    post: operations["region.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/regions/{region}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a region, with what the caller may do to it. The read is audited. */
    get: operations["region.inspect"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/regions/{region}/reinstate": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Undoes an operator's suspension. */
    post: operations["region.reinstate"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/regions/{region}/suspend": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Suspends a region, which opens it to claims and starts its clock. */
    post: operations["region.suspend"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/regions/{region}/terminate": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Terminates a region: its members and posts go, and a claim on it is refunded. */
    post: operations["region.terminate"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/regions/{region}/transfer": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives a region another owner. */
    post: operations["region.transfer"];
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
  "/api/v1/admin/review-queue/{audit_entry}/reply": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Adds to what has been said about a flagged action. */
    post: operations["review.reply"];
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
    /** Finds anything by an id or an e-mail address, among the things that the caller may list. */
    get: operations["search.run"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/statistics": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the brand's figures for each day. */
    get: operations["statistics.list"];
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
    /** Imports PayPal subscriptions by id, from CSV or JSON, a page at a time. */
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
  "/api/v1/admin/subscriptions/{subscription}/history": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows what was done to a subscription, and any change of plan that waits for its payer. */
    get: operations["subscription.history"];
    put?: never;
    post?: never;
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
    /** Grants what a late, partly paid or mismatched invoice was for, and books what arrived. */
    post: operations["webhook.accept"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/webhooks/{webhook}/assign": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Names the player, and if need be the plan, of a payment that is held for want of them. */
    post: operations["webhook.assign"];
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
  "/api/v1/admin/withdrawals": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists players' and agents' withdrawals. */
    get: operations["withdrawal.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/withdrawals/{withdrawal}/pay": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** The second step: records that it was paid, or declines it and releases its funds. */
    post: operations["withdrawal.pay"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/admin/withdrawals/{withdrawal}/review": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** The first step: approves a withdrawal, or declines it and releases its funds. */
    post: operations["withdrawal.review"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/agents/{agent}/logins": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records an agent's login to the app. */
    post: operations["agent.report_login"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/agents/{agent}/withdrawals": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Holds an agent's funds for a withdrawal. */
    post: operations["agent.request_withdrawal"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/aria/exchanges": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Starts an exchange, and fixes the tier, level and multiplier that hold for it. */
    post: operations["exchange.start"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/aria/exchanges/{exchange}/complete": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records what was said, with the snapshot from the start. */
    post: operations["exchange.complete"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/aria/security-logs": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records what the app's filters noticed outside an exchange. */
    post: operations["security_log.report"];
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
  "/api/v1/auth/link": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Opens such a link. */
    get: operations["auth.sign_in_by_link"];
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
  "/api/v1/brands/config/schema": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The JSON Schema of a brand's settings. */
    get: operations["settings.schema"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/brands/{brand}/config": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a brand's settings. */
    get: operations["settings.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Changes some of a brand's settings. */
    patch: operations["settings.edit"];
    trace?: never;
  };
  "/api/v1/brands/{brand}/config/export": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Gives a brand's settings as an import takes them. */
    get: operations["settings.export"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/brands/{brand}/config/import": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Imports settings: all of them, or none if one is wrong. */
    post: operations["settings.import"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/brands/{brand}/providers": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the providers that a brand may sell through. */
    get: operations["allowed_provider.list"];
    put?: never;
    post?: never;
    /** Has the brand inherit the install's providers again. */
    delete: operations["allowed_provider.inherit"];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/brands/{brand}/providers/{provider}": {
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
    /** Allows or stops one. The brand then inherits no more. */
    patch: operations["allowed_provider.switch"];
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
  "/api/v1/claims": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the claims. */
    get: operations["claim.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/claims/{claim}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a claim. */
    get: operations["claim.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/claims/{claim}/report": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Says how the transfer to a claim's winner went. */
    post: operations["claim.report"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/cluster-reports": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Reports accounts that the app believes are one person's. */
    post: operations["cluster.report"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/deposit-checkouts": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Starts a checkout whose payment becomes a deposit. */
    post: operations["deposit.start_checkout"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/deposits": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Reports a deposit that was made outside Bursar. */
    post: operations["deposit.report"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/entitlement-batches": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives the entitlements of up to 500 players. */
    post: operations["entitlement.view_batch"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/entitlements": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the entitlements in the order in which they last changed. */
    get: operations["entitlement.list"];
    put?: never;
    post?: never;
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
  "/api/v1/entitlements/{player}/token": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Gives a player's entitlement as a signed token, which can be checked without asking Bursar. */
    get: operations["entitlement.issue_token"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/login-batches": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records up to 500 logins. */
    post: operations["login.report_batch"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/player-batches": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Creates or updates up to 200 players, with a result for each. */
    post: operations["player.put_batch"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows what a player may see of themselves. */
    get: operations["player.summary"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/billing": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows what a player has, what they are charged next, and what they can buy. */
    get: operations["player.view_billing"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/checkouts": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Starts a checkout that comes back to the payer's page. */
    post: operations["checkout.start_own"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/credits": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Credits a player's wallet, once for each reference. */
    post: operations["wallet.credit"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/debits": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Debits a player's wallet, once for each reference. */
    post: operations["wallet.debit"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/logins": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Records a login to the app. */
    post: operations["login.report"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/payments": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists a player's payments, as they may see them. */
    get: operations["payment.list_own"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/quotes": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Says what a player's own purchase would cost. */
    post: operations["checkout.quote_own"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/receipts": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists a player's receipts and credit notes, newest first. */
    get: operations["receipt.list"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/receipts/{receipt}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Gives a player's receipt or credit note as a page to print. */
    get: operations["receipt.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/redemptions": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Redeems a gift code. Its days follow the time that the player has. */
    post: operations["gift.redeem"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/subscriptions/{subscription}/cancel": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Cancels a player's own subscription. What was paid for lasts. */
    post: operations["subscription.cancel_own"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/subscriptions/{subscription}/renew": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Starts a checkout for the same plan. */
    post: operations["subscription.renew_own"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/subscriptions/{subscription}/switch": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Starts that change, and gives the page where the player pays for it or agrees to it. */
    post: operations["subscription.switch"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/players/{player}/subscriptions/{subscription}/switch-quote": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Says what moving a player's subscription to another plan would charge, and when. */
    post: operations["subscription.quote_switch"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/portal-sessions": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Gives a link that opens the payer's page for one player, once, within ten minutes. */
    post: operations["portal.issue_link"];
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
  "/api/v1/public/config": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** What anyone may know of a brand's settings. */
    get: operations["public.config"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/public/content": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists those that are due to be shown now. */
    get: operations["public.content"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/public/plans": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists the plans that are on sale, in their order. */
    get: operations["public.plans"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/quotes": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Says what a checkout would ask of a player now, with a coupon or any sale. */
    post: operations["checkout.quote"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/regenerations/{regeneration}/report": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Says how a regeneration went. */
    post: operations["regeneration.report"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/regions/{region}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Shows a region. */
    get: operations["region.view"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Renames a region. */
    patch: operations["region.rename"];
    trace?: never;
  };
  "/api/v1/regions/{region}/claims": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Claims a region. One claim wins, and any other is refunded and answered with 409. */
    post: operations["claim.make"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/regions/{region}/members": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists a region's members, other than its owner. */
    get: operations["member.list"];
    put?: never;
    /** Adds a member. */
    post: operations["member.add"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/regions/{region}/members/{member}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** Removes a member. */
    delete: operations["member.remove"];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/regions/{region}/posts": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists a region's notice board. */
    get: operations["post.list"];
    put?: never;
    /** Posts to it. */
    post: operations["post.create"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/regions/{region}/posts/{post}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** Removes a post. */
    delete: operations["post.remove"];
    options?: never;
    head?: never;
    /** Edits a post. */
    patch: operations["post.edit"];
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
  "/api/v1/users/{user}/flags": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Lists a person's own actions that are flagged. */
    get: operations["review.list_own"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/users/{user}/flags/{audit_entry}/answer": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Answers the flag on one of them. */
    post: operations["review.answer"];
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
  "/api/v1/withdrawals": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Holds a player's funds for a withdrawal. */
    post: operations["withdrawal.request"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/api/v1/ws": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Counts what waits for a person. As a WebSocket, it sends the counts whenever they change. */
    get: operations["feed.view"];
    put?: never;
    post?: never;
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
  "/openapi-app.json": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The part of it that concerns an app: what the role `app` may call, and the messages. */
    get: operations["status.openapi_for_apps"];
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
  "/portal": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Opens such a link in the player's browser. */
    get: operations["portal.open"];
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
  "/reference": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** That part, as a page to read. */
    get: operations["status.reference"];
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
export interface webhooks {
  "agent.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the agent, as this brand sees them. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["AgentChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "agent.password_reset": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** A command: make the agent in `data` choose a new password. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["AgentPasswordResetMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "alert.raised": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** alert.raised */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["AlertRaisedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "alert.resolved": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** alert.resolved */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["AlertResolvedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "audit.checkpoint": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is a signed checkpoint. Keep the latest, to verify the audit log against. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["AuditCheckpointMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "claim.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the claim. One that has `won` is a command: transfer the region, and report. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["ClaimChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "cluster.reviewed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is a cluster of accounts, with its reviewer's verdict. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["ClusterReviewedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "deposit.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the deposit. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["DepositChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "dispute.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` says which dispute has been opened, won, lost or closed. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["DisputeChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "endpoint.test": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** An operator has pressed the endpoint's test button. Its version is 0. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["EndpointTestMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "entitlement.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the player's entitlement. The clock changes it too. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["EntitlementChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "gift.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is a gift code that has been redeemed, or taken back. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["GiftChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "global_settings.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the install's settings, which brands inherit from. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["GlobalSettingsChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "operator.acted": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * `data` says who did or read what under an `admin.` scope. Only an endpoint that names
     *     this type gets it.
     */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["OperatorActedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "payment.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the payment: new, or refunded, reversed, failed or disputed since. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["PaymentChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "payment.failed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` says whose renewal was declined, or whose payment has bounced. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["PaymentFailedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "player.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the player, less what is personal: suspended, adjusted, merged, deleted or erased. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["PlayerChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "player.password_reset": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** A command: make the player in `data` choose a new password. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["PlayerPasswordResetMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "providers.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the brand's providers. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["ProvidersChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "regeneration.finished": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the regeneration, done or failed. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["RegenerationFinishedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "regeneration.requested": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** A command: regenerate the region in `data`, or the galaxy, and report. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["RegenerationRequestedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "region.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the region. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["RegionChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "region.membership_changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is a region's id, a player, and whether they are now a member. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["RegionMembershipChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "settings.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the brand's settings. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["SettingsChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "subscription.cancelled": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` says whose subscription was cancelled, and until when they have access. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["SubscriptionCancelledMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "subscription.ending": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is a prepaid subscription that will soon run out. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["SubscriptionEndingMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "wallet.posted": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is a posting that changed a player's wallet. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["WalletPostedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "withdrawal.changed": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** `data` is the withdrawal. */
    post: {
      parameters: {
        query?: never;
        header?: never;
        path?: never;
        cookie?: never;
      };
      requestBody: {
        content: {
          "application/json": components["schemas"]["WithdrawalChangedMessage"];
        };
      };
      responses: {
        /** @description Any 2xx within 10 seconds. Otherwise it is sent again. */
        200: {
          headers: {
            [name: string]: unknown;
          };
          content?: never;
        };
      };
    };
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export interface components {
  schemas: {
    Acceptance: {
      /** @description What arrived, where the provider does not tell it. Where it does, the two must agree. */
      amount?: components["schemas"]["Money"] | null;
      reason?: string | null;
    };
    Account: {
      holder: string;
      kind: components["schemas"]["HolderKind"];
      wallet: string;
    };
    AccountPolicy: {
      /**
       * Let players sign in
       * @description Anyone may sign in at /account/<brand id>. Turning it off ends their access at once.
       * @default false
       */
      enabled: boolean;
    };
    /** @description What has been paid for, whether or not a suspension bars its use. */
    AccountSummary: {
      access_until: components["schemas"]["Timestamp"] | null;
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["PlayerId"];
      last_login_at: components["schemas"]["Timestamp"] | null;
      name: string | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      tier: string;
    };
    Acknowledgement: {
      reason?: string | null;
      /**
       * Format: uint32
       * @description How many of its `remarks` the reviewer has read. If there are more, this is refused.
       */
      remarks_seen?: number | null;
    };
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
    Adjustment: {
      /** @description Negative to take money away. */
      amount: components["schemas"]["Money"];
      reason: string;
      /** @description The default is `main`. */
      wallet?: components["schemas"]["Code"] | null;
    };
    /** @description An agent as one brand sees them. Their rate, lock, players and balance are that brand's own. */
    Agent: {
      commission_rate: string;
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["AgentId"];
      /** @description A locked agent goes on earning, and cannot take on players or be paid. */
      locked: boolean;
      name: string;
      /** @description False once this brand has been taken off their list. They earn nothing more here. */
      serving: boolean;
    };
    /** @description The body of the message `agent.changed`. */
    AgentChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Agent"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "agent.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    /** @description An agent as one brand sees them. Their rate, lock, players and balance are that brand's own. */
    AgentDetail: {
      /** @description The brands that they may serve, among those that the caller can reach. */
      brands: components["schemas"]["BrandId"][];
      commission_rate: string;
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["AgentId"];
      /** @description A locked agent goes on earning, and cannot take on players or be paid. */
      locked: boolean;
      name: string;
      /** @description False once this brand has been taken off their list. They earn nothing more here. */
      serving: boolean;
      wallets: components["schemas"]["Wallet"][];
    };
    AgentEdit: {
      /** @description Replaces those that the caller can reach. A new one starts at this brand's rate. */
      brands?: components["schemas"]["BrandId"][] | null;
      /** @description It holds for payments from now on. */
      commission_rate?: string | null;
      reason?: string | null;
    };
    AgentId: string;
    AgentPage: {
      items: components["schemas"]["Agent"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description A command that was sent to the app. */
    AgentPasswordReset: {
      agent: components["schemas"]["AgentId"];
      requested_at: components["schemas"]["Timestamp"];
    };
    /** @description The body of the message `agent.password_reset`. */
    AgentPasswordResetMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["AgentPasswordReset"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "agent.password_reset";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    AgentWithdrawal: {
      amount: components["schemas"]["Money"];
      note?: string | null;
      reference: components["schemas"]["Reference"];
    };
    /** @description Something that needs a person, for as long as it does. */
    Alert: {
      /** @description Null when it concerns the whole install. */
      brand_id: components["schemas"]["BrandId"] | null;
      kind: components["schemas"]["AlertKind"];
      message: string;
      raised_at: components["schemas"]["Timestamp"];
      /**
       * @description The id of the connection, endpoint, payment, subscription, dispute, player or job. Empty
       *     for the other kinds.
       */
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
      | "ledger_mismatch"
      | "deleted_player_paid"
      | "deposit_refunded"
      | "provider_shared"
      | "job_failing"
      | "review_overdue"
      | "payment_pending"
      | "second_subscription"
      | "payment_booked_too_high"
      | "payment_unexplained"
      | "too_much_time_given"
      | "credit_not_taken_back"
      | "upgrade_stuck"
      | "dispute_due"
      | "cancellation_stuck"
      | "mail_failing";
    AlertPage: {
      items: components["schemas"]["Alert"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description The body of the message `alert.raised`. */
    AlertRaisedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Alert"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "alert.raised";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    /** @description The body of the message `alert.resolved`. */
    AlertResolvedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Alert"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "alert.resolved";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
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
    Amounts: {
      asked: components["schemas"]["Money"];
      /** @description Null where the provider does not tell it. */
      received: components["schemas"]["Money"] | null;
    };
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
    /** @description A credit or a debit that the app asks for. */
    AppPosting: {
      amount: components["schemas"]["Money"];
      note?: string | null;
      /** @description The app's own id for it. Sent again, at any later time, it moves nothing more. */
      reference: components["schemas"]["Reference"];
      /** @description Without it, a credit goes to `main`, and a debit follows the brand's order of spending. */
      wallet?: components["schemas"]["Code"] | null;
    };
    AriaPolicy: {
      /**
       * Bonus multipliers
       * @description For consciousness levels 1 to 5.
       * @default [
       *       1,
       *       1.1,
       *       1.2,
       *       1.35,
       *       1.5
       *     ]
       */
      multipliers: number[];
    };
    AssetMove: {
      balances: components["schemas"]["Wallet"][];
      dry_run: boolean;
      from: components["schemas"]["PlayerId"];
      /** @description Who the two are, and what becomes of all else. Null for a transfer. */
      merge: components["schemas"]["MergeReport"] | null;
      /** @description Whether `from` is closed as well. */
      merged: boolean;
      regions: components["schemas"]["MovedRegion"][];
      subscriptions: components["schemas"]["MovedSubscription"][];
      to: components["schemas"]["PlayerId"];
    };
    AssetTransfer: {
      /**
       * @description How much of which wallets. Each goes into the wallet of the same name.
       * @default []
       */
      balances?: components["schemas"]["Wallet"][];
      /**
       * @description Says what would move, and changes nothing.
       * @default false
       */
      dry_run?: boolean;
      reason: string;
      /** @default [] */
      regions?: components["schemas"]["RegionId"][];
      /**
       * @description A subscription takes along the region that it pays for.
       * @default []
       */
      subscriptions?: components["schemas"]["SubscriptionId"][];
      to: components["schemas"]["PlayerId"];
    };
    Assignment: {
      /** @description Null for none. */
      agent?: components["schemas"]["AgentId"] | null;
      reason?: string | null;
    };
    Attempt: {
      at: components["schemas"]["Timestamp"];
      detail: string | null;
      outcome: components["schemas"]["AttemptOutcome"];
      trigger: components["schemas"]["Trigger"];
    };
    /**
     * @description - `duplicate`: The event was already processed, so nothing changed.
     * @enum {string}
     */
    AttemptOutcome: "applied" | "ignored" | "held" | "rejected" | "duplicate";
    /** @description The body of the message `audit.checkpoint`. */
    AuditCheckpointMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Checkpoint"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "audit.checkpoint";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    /** @description What held when an exchange started. Nothing changes it afterwards. */
    AuthSnapshot: {
      bonus_multiplier: number;
      consciousness_level: number;
      tier: string;
    };
    Authorization: {
      /** @description A person opens this, picks the store and approves. It works once. */
      authorize_url: string;
      expires_at: components["schemas"]["Timestamp"];
    };
    /** @description A change of plan that the payer has yet to agree to at the provider. */
    AwaitedApproval: {
      asked_at: components["schemas"]["Timestamp"];
      plan: components["schemas"]["Code"];
      /** @description For the payer. Null for a caller who may not change plans. */
      url: string | null;
    };
    /** @enum {string} */
    BatchOutcome: "created" | "updated" | "unchanged" | "error";
    BatchResult: {
      /**
       * @description In an import: each field that a row changes of a player who is here already. A caller who may
       *     not view players is not shown what it was.
       */
      changes?: {
        [key: string]: components["schemas"]["FieldChange"];
      } | null;
      error: string | null;
      /** @description In a dry run: what it would be. */
      outcome: components["schemas"]["BatchOutcome"];
      player: components["schemas"]["PlayerId"] | null;
      /**
       * Format: uint
       * @description The line of a CSV file, or the place in a list, counted from 1.
       */
      row: number;
    };
    BatchResultPage: {
      items: components["schemas"]["BatchResult"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description Money that comes in is above zero, and a fee is above zero when it is a cost. */
    BookedMovement: {
      coins: components["schemas"]["Coins"] | null;
      /** @description The month in which it happened, if that had been closed. */
      concerns: components["schemas"]["Month"] | null;
      country: components["schemas"]["PayerCountry"] | null;
      /** @description The day of the books, in the brand's time zone. */
      date: components["schemas"]["Date"];
      /** @description Null if it was not known. A movement of the kind `fee` follows once it is. */
      fee: components["schemas"]["Money"] | null;
      gross: components["schemas"]["Money"];
      happened_at: components["schemas"]["Timestamp"];
      /** @description It puts right an earlier movement of the same `reference`, as more has been learnt. */
      is_correction: boolean;
      /** @description Deposits are kept apart from sales. */
      is_deposit: boolean;
      kind: components["schemas"]["MovementKind"];
      /** @description `gross` less any `fee`. */
      net: components["schemas"]["Money"];
      payment: components["schemas"]["PaymentId"];
      payment_reference: components["schemas"]["Reference"];
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"] | null;
      provider: components["schemas"]["Provider"];
      /** @description Of a sale's receipt, or a refund's credit note. */
      receipt: components["schemas"]["ReceiptNumber"] | null;
      /** @description The provider's id for the sale, the refund or the dispute. */
      reference: components["schemas"]["Reference"];
      /**
       * Format: uint64
       * @description Its place among all that were booked.
       */
      seq: number;
      /** @description The part of `gross` that is tax. */
      tax: components["schemas"]["Money"] | null;
      /** @description Null where the provider stated the tax. */
      tax_rate: string | null;
    };
    BookedMovementPage: {
      items: components["schemas"]["BookedMovement"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    BooksPolicy: {
      /**
       * @description At the foot of each receipt, such as where to ask for help.
       * @default null
       */
      receipt_note: string | null;
      /** @default null */
      seller_address: string | null;
      /**
       * @description On receipts. Without one, the brand's name stands there.
       * @default null
       */
      seller_name: string | null;
      /**
       * @description Such as a VAT number.
       * @default null
       */
      seller_tax_id: string | null;
      /**
       * @description Included in the price of payments that are booked from now on. Bursar files no tax.
       * @default []
       */
      tax_rates: components["schemas"]["TaxRate"][];
      /**
       * @description Months and receipts are dated in it, such as Europe/Berlin. Closed months keep theirs.
       * @default UTC
       */
      time_zone: components["schemas"]["TimeZone"];
    };
    Brand: {
      code: components["schemas"]["Code"];
      created_at: components["schemas"]["Timestamp"];
      /** @description A request to one of these needs no `X-Brand-Id`. */
      domains: components["schemas"]["Domain"][];
      /** @description A disabled brand sells nothing, and only staff can reach it. Its payments are still recorded. */
      enabled: boolean;
      id: components["schemas"]["BrandId"];
      name: string;
    };
    BrandEdit: {
      code?: components["schemas"]["Code"] | null;
      /** @description Replaces the list. */
      domains?: components["schemas"]["Domain"][] | null;
      enabled?: boolean | null;
      name?: string | null;
      reason?: string | null;
    };
    /** Format: uint32 */
    BrandId: number;
    BrandLimit: {
      /** @description Null for every brand. */
      brands?: components["schemas"]["BrandId"][] | null;
      reason?: string | null;
      /** @description Keys of their making to revoke as well. */
      revoke_keys?: components["schemas"]["KeyId"][] | null;
    };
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
    Cancellation: {
      /** @description What was paid for lasts until then. */
      access_until: components["schemas"]["Timestamp"] | null;
      kind: components["schemas"]["SubscriptionKind"];
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      subscription: components["schemas"]["SubscriptionId"];
    };
    Checkout: {
      connection: components["schemas"]["ConnectionId"];
      created_at: components["schemas"]["Timestamp"];
      /** @default null */
      discount: components["schemas"]["Discount"] | null;
      id: components["schemas"]["CheckoutId"];
      /** @description As the app gave it to the checkout. Present only if it gave any. */
      metadata?: {
        [key: string]: string;
      } | null;
      /** @description Null for a deposit. */
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"];
      /** @description After any discount. */
      price: components["schemas"]["Money"];
      provider: components["schemas"]["Provider"];
      /**
       * Format: uint32
       * @description How many of the item were bought. Present only if that is more than one.
       */
      quantity?: number | null;
      /** @description Whether it starts a subscription that PayPal renews. */
      recurring: boolean;
      /** @description The provider's id for the subscription, order or invoice. */
      reference: components["schemas"]["Reference"];
      status: components["schemas"]["CheckoutStatus"];
      /**
       * @description What such a subscription is charged. Null for other checkouts, which take `price` once.
       * @default null
       */
      terms: components["schemas"]["CheckoutTerms"] | null;
      /** @description Send the player here. */
      url: components["schemas"]["PageUrl"];
    };
    CheckoutId: string;
    CheckoutPage: {
      items: components["schemas"]["Checkout"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description What a checkout would ask of a player now. */
    CheckoutQuote: {
      discount: components["schemas"]["Discount"] | null;
      /** @description Pass it to the checkout as `expected_price`. */
      price: components["schemas"]["Money"];
      /** @description What PayPal would charge, and from when. Null for a one-off purchase. */
      renewing_terms: components["schemas"]["CheckoutTerms"] | null;
      /** @description With no discount. */
      usual_price: components["schemas"]["Money"];
    };
    /**
     * @description - `completed`: Paid or, with a free trial or a late start, approved.
     *     - `expired`: Bursar has stopped asking. A payment that is reported later still counts.
     *     - `declined`: The provider would not take the payment. The player can try again at `url`.
     * @enum {string}
     */
    CheckoutStatus: "open" | "completed" | "expired" | "declined";
    CheckoutTerms: {
      /** @description The cycles that come first, in order. One with no price is a free trial. */
      introductory: components["schemas"]["Introduction"][];
      regular: components["schemas"]["Cycle"];
      /** @description Taken once, at sign-up. It buys no time. */
      set_up_fee: components["schemas"]["Money"] | null;
      /** @description When its cycles begin, if that waits for the time which the player has left. */
      starts_at: components["schemas"]["Timestamp"] | null;
    };
    Checkpoint: {
      hash: components["schemas"]["Digest"];
      key_id: string;
      /** Format: uint64 */
      seq: number;
      /** @description Ed25519, in base64url. */
      signature: string;
      /** @description When the entry was sealed. */
      time: components["schemas"]["Timestamp"];
    };
    Claim: {
      /** @description Why it lost or failed. */
      cause: string | null;
      created_at: components["schemas"]["Timestamp"];
      /** @description For a claim that won: by when the app must report. */
      deadline: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["ClaimId"];
      offer: components["schemas"]["Money"];
      /** @description Who owned the region when the claim was made. */
      owner: components["schemas"]["PlayerId"];
      player: components["schemas"]["PlayerId"];
      region: components["schemas"]["RegionId"];
      settled_at: components["schemas"]["Timestamp"] | null;
      status: components["schemas"]["ClaimStatus"];
    };
    ClaimAcceptance: {
      /** @description For the audit log. The payer does not see it. */
      reason: string;
    };
    /** @description The body of the message `claim.changed`. */
    ClaimChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Claim"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "claim.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    ClaimId: string;
    ClaimPage: {
      items: components["schemas"]["Claim"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    ClaimPreview: {
      token: string;
    };
    ClaimReport: {
      outcome: components["schemas"]["TransferOutcome"];
      reason?: string | null;
    };
    /**
     * @description - `pending`: Only within the commit that makes it.
     *     - `won`: Its offer is in escrow until the app reports the transfer.
     *     - `lost`: Refunded in the commit that recorded it.
     *     - `transferred`: The region has its new owner, and the brand has the offer.
     *     - `failed`: Refunded. The old owner keeps the region.
     * @enum {string}
     */
    ClaimStatus: "pending" | "won" | "lost" | "transferred" | "failed";
    ClaimToken: {
      expires_at: components["schemas"]["Timestamp"];
      token: string;
    };
    Claimable: {
      id: components["schemas"]["PlayerId"];
      name: string | null;
    };
    ClaimablePage: {
      items: components["schemas"]["Claimable"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Cluster: {
      created_at: components["schemas"]["Timestamp"];
      evidence: components["schemas"]["Evidence"][];
      id: components["schemas"]["ClusterId"];
      players: components["schemas"]["PlayerId"][];
      reason: string | null;
      reviewed_at: components["schemas"]["Timestamp"] | null;
      reviewed_by: string | null;
      status: components["schemas"]["ClusterStatus"];
      strength: components["schemas"]["Strength"];
    };
    ClusterId: string;
    ClusterPage: {
      items: components["schemas"]["Cluster"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    ClusterReport: {
      note: string;
      /** @description At least two. */
      players: components["schemas"]["PlayerId"][];
    };
    ClusterReview: {
      /**
       * @description The players that the reviewer saw. If it is given and the cluster has grown since, the
       *     review is refused.
       */
      players?: components["schemas"]["PlayerId"][] | null;
      reason: string;
      verdict: components["schemas"]["Verdict"];
    };
    /** @description The body of the message `cluster.reviewed`. */
    ClusterReviewedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["ClusterSummary"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "cluster.reviewed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    /**
     * @description - `overridden`: They are different people. These accounts are not raised together again.
     * @enum {string}
     */
    ClusterStatus: "open" | "escalated" | "confirmed" | "overridden";
    /** @description The app is not shown the evidence that others gave. */
    ClusterSummary: {
      id: components["schemas"]["ClusterId"];
      players: components["schemas"]["PlayerId"][];
      status: components["schemas"]["ClusterStatus"];
    };
    Code: string;
    CodeExchange: {
      code: components["schemas"]["Secret"];
      code_verifier: components["schemas"]["Secret"];
      redirect_uri: string;
    };
    /** @description The subscribers who first paid in one month. */
    Cohort: {
      month: components["schemas"]["Month"];
      /** @description How many were paying at the end of that month, and of each since. */
      retained: number[];
    };
    /** @description What a payment was made in. */
    Coins: {
      amount: string;
      /** @description Such as `BTC`. */
      coin: components["schemas"]["Code"];
      /** @description The price of one coin, in the payment's currency. */
      rate: string;
    };
    Colour: string;
    Completion: {
      prompt: string;
      response: string;
      /** @description What the app's own filters noticed in this exchange. */
      security_events?: components["schemas"]["SecurityEvent"][];
    };
    ConfigEntry: {
      /** @description Such as `rebate_rate`, `sms_policy` or `sms_policy.enabled`. */
      key: string;
      value: unknown;
    };
    /** @description One of `config`, `entries` and `brand`. Settings that it does not name stay as they are. */
    ConfigImport: {
      /** @description A brand's record, of which only `config` is read. */
      brand?: {
        [key: string]: unknown;
      } | null;
      config?: {
        [key: string]: unknown;
      } | null;
      /**
       * @description Checks and reports, and changes nothing.
       * @default false
       */
      dry_run?: boolean;
      entries?: components["schemas"]["ConfigEntry"][] | null;
      /**
       * @description The brand's own allowed providers, or null to inherit them. Left out, they stay.
       * @default null
       */
      providers?: components["schemas"]["Provider"][] | null;
      reason?: string | null;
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
    Connection:
      | {
          created_at: components["schemas"]["Timestamp"];
          disconnected_at: components["schemas"]["Timestamp"] | null;
          environment: components["schemas"]["PayPalEnvironment"];
          /** @description Since when the jobs' calls to the provider have all failed, and the latest cause. */
          failing_since: components["schemas"]["Timestamp"] | null;
          id: components["schemas"]["ConnectionId"];
          last_error: string | null;
          /** @description How the player is taken out of what the provider was told. Present only if there are any. */
          player_patterns?: components["schemas"]["PlayerPattern"][];
          /** @constant */
          provider: "paypal";
          retired_webhook_ids?: components["schemas"]["RetiredReference"][];
          webhook_id: components["schemas"]["Reference"];
          /** @description Where the provider must send its webhooks. */
          webhook_url: string;
        }
      | {
          created_at: components["schemas"]["Timestamp"];
          disconnected_at: components["schemas"]["Timestamp"] | null;
          /** @description Since when the jobs' calls to the provider have all failed, and the latest cause. */
          failing_since: components["schemas"]["Timestamp"] | null;
          id: components["schemas"]["ConnectionId"];
          last_error: string | null;
          /** @description As it was when the store was connected. */
          network: components["schemas"]["Network"];
          /** @description How the player is taken out of what the provider was told. Present only if there are any. */
          player_patterns?: components["schemas"]["PlayerPattern"][];
          /** @constant */
          provider: "btcpay";
          store_id: components["schemas"]["Reference"];
          /** @description Without a final slash. */
          url: string;
          /** @description Where the provider must send its webhooks. */
          webhook_url: string;
        }
      | {
          created_at: components["schemas"]["Timestamp"];
          disconnected_at: components["schemas"]["Timestamp"] | null;
          /** @description Since when the jobs' calls to the provider have all failed, and the latest cause. */
          failing_since: components["schemas"]["Timestamp"] | null;
          id: components["schemas"]["ConnectionId"];
          last_error: string | null;
          /** @description How the player is taken out of what the provider was told. Present only if there are any. */
          player_patterns?: components["schemas"]["PlayerPattern"][];
          /** @constant */
          provider: "zaprite";
          /** @description Where the provider must send its webhooks. */
          webhook_url: string;
        };
    ConnectionId: string;
    ConnectionPage: {
      items: components["schemas"]["Connection"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description Hiding a part changes nothing in the API. What waits for a person is shown all the same. */
    ConsolePolicy: {
      /** @default false */
      agents: boolean;
      /**
       * ARIA
       * @default false
       */
      aria: boolean;
      /**
       * @description Deposits, withdrawals and daily statistics.
       * @default false
       */
      finance_desk: boolean;
      /**
       * @description Accounts that may be one person's.
       * @default false
       */
      linked_accounts: boolean;
      /** @default false */
      regions: boolean;
    };
    Content: {
      /** @description Plain text, which the site must escape. */
      body: string | null;
      created_at: components["schemas"]["Timestamp"];
      /** @description Without it, it shows until it is removed. */
      ends_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["ContentId"];
      image_url: components["schemas"]["PageUrl"] | null;
      kind: components["schemas"]["ContentKind"];
      link_url: components["schemas"]["PageUrl"] | null;
      /** @description Without it, it shows at once. */
      starts_at: components["schemas"]["Timestamp"] | null;
      title: string;
    };
    ContentDraft: {
      /** @description Plain text, which the site must escape. */
      body?: string | null;
      /** @description Without it, it shows until it is removed. */
      ends_at?: components["schemas"]["Timestamp"] | null;
      image_url?: components["schemas"]["PageUrl"] | null;
      kind: components["schemas"]["ContentKind"];
      link_url?: components["schemas"]["PageUrl"] | null;
      /** @description Without it, it shows at once. */
      starts_at?: components["schemas"]["Timestamp"] | null;
      title: string;
    };
    ContentId: string;
    /** @enum {string} */
    ContentKind: "notice" | "banner" | "promotion";
    ContentPage: {
      items: components["schemas"]["Content"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description Stored encrypted. */
    Conversation: {
      auth_snapshot: components["schemas"]["AuthSnapshot"];
      completed_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["ExchangeId"];
      player: components["schemas"]["PlayerId"];
      prompt: string;
      response: string;
      started_at: components["schemas"]["Timestamp"];
    };
    ConversationPage: {
      items: components["schemas"]["Conversation"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Country: string;
    /**
     * @description Earlier variants are believed first.
     *
     *     - `account`: The payer's account at the provider.
     *     - `invoice`: The buyer's details on an invoice.
     *     - `checkout`: `country` in the metadata that the app gave the checkout.
     *     - `earlier_payment`: The same player's payment before this one.
     * @enum {string}
     */
    CountrySource: "shipping_address" | "account" | "invoice" | "checkout" | "earlier_payment";
    Coupon: {
      amount_off: components["schemas"]["Money"] | null;
      /** @description Null for a sale. */
      code: components["schemas"]["CouponCode"] | null;
      created_at: components["schemas"]["Timestamp"];
      ends_at: components["schemas"]["Timestamp"] | null;
      first_purchase_only: boolean;
      id: components["schemas"]["CouponId"];
      /** Format: uint32 */
      max_per_player: number | null;
      /** Format: uint32 */
      max_redemptions: number | null;
      name: string | null;
      /** Format: uint32 */
      percent_off: number | null;
      /**
       * Format: uint32
       * @description How many payments it is for. Null is for ever.
       */
      periods: number | null;
      /** @description Empty for all. */
      plans: components["schemas"]["Code"][];
      revoked_at: components["schemas"]["Timestamp"] | null;
      starts_at: components["schemas"]["Timestamp"] | null;
    };
    CouponCode: string;
    CouponDetail: {
      amount_off: components["schemas"]["Money"] | null;
      /** @description Null for a sale. */
      code: components["schemas"]["CouponCode"] | null;
      created_at: components["schemas"]["Timestamp"];
      /**
       * @description What its checkouts have brought in, less refunds, in each currency. A subscription's later
       *     payments at the full price count.
       */
      earned: components["schemas"]["Money"][];
      ends_at: components["schemas"]["Timestamp"] | null;
      first_purchase_only: boolean;
      /**
       * Format: uint32
       * @description Checkouts that are open with it.
       */
      held: number;
      id: components["schemas"]["CouponId"];
      /** Format: uint32 */
      max_per_player: number | null;
      /** Format: uint32 */
      max_redemptions: number | null;
      name: string | null;
      /** Format: uint32 */
      percent_off: number | null;
      /**
       * Format: uint32
       * @description How many payments it is for. Null is for ever.
       */
      periods: number | null;
      /** @description Empty for all. */
      plans: components["schemas"]["Code"][];
      /** Format: uint32 */
      redeemed: number;
      revoked_at: components["schemas"]["Timestamp"] | null;
      starts_at: components["schemas"]["Timestamp"] | null;
    };
    CouponId: string;
    CouponPage: {
      items: components["schemas"]["Coupon"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    CouponRedemption: {
      checkout: components["schemas"]["CheckoutId"];
      /** @description The redemption whose later periods this one prepays. It does not count as another. */
      continues: components["schemas"]["CouponRedemptionId"] | null;
      coupon: components["schemas"]["CouponId"];
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["CouponRedemptionId"];
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      price: components["schemas"]["Money"];
      provider: components["schemas"]["Provider"];
      status: components["schemas"]["RedemptionStatus"];
    };
    CouponRedemptionId: string;
    CouponRedemptionPage: {
      items: components["schemas"]["CouponRedemption"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Currency: string;
    Cursor: string;
    Cycle: {
      period: components["schemas"]["Period"];
      /**
       * Format: uint32
       * @description How many periods one payment is for.
       */
      periods: number;
      price: components["schemas"]["Money"];
    };
    /** Format: date */
    Date: string;
    DayOfRevenue: {
      /** @description `YYYY-MM-DD`. */
      day: string;
      /** @description The providers' fees, as far as they are known. */
      fees: components["schemas"]["Money"];
      /** @description Less that day's refunds and chargebacks, so it can be below zero. Fees are not taken off. */
      net: components["schemas"]["Money"];
      /** @description Before the provider's fees. */
      paid: components["schemas"]["Money"];
      /** Format: uint32 */
      payments: number;
    };
    /** @description One brand's day, in UTC. */
    DayStatistics: {
      /**
       * Format: uint64
       * @description Those who logged in.
       */
      active_players: number;
      day: components["schemas"]["Timestamp"];
      /** Format: uint64 */
      new_players: number;
      /**
       * @description `payments` (sales, less that day's refunds and chargebacks), `deposits` (approved) and
       *     `withdrawals` (paid), each in every currency that it had.
       */
      totals: {
        [key: string]: components["schemas"]["Money"][];
      };
    };
    DayStatisticsPage: {
      items: components["schemas"]["DayStatistics"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    DeliveryAttempt: {
      /** @description The start of the body of an answer that was not a 2xx. */
      answer?: string | null;
      at: components["schemas"]["Timestamp"];
      /** @description Null when it was delivered. */
      error: string | null;
      /**
       * Format: uint16
       * @description Null when there was no answer.
       */
      http_status: number | null;
    };
    /**
     * @description - `failed`: Three days of attempts all failed. It can still be resent.
     * @enum {string}
     */
    DeliveryStatus: "pending" | "delivered" | "failed";
    Deposit: {
      amount: components["schemas"]["Money"];
      created_at: components["schemas"]["Timestamp"];
      decided_at: components["schemas"]["Timestamp"] | null;
      decided_by: string | null;
      id: components["schemas"]["DepositId"];
      note: string | null;
      /** @description Null for one that the app reported. */
      payment: components["schemas"]["PaymentId"] | null;
      player: components["schemas"]["PlayerId"];
      /** @description For the last decision. */
      reason: string | null;
      /** @description The app's id for it, or the provider's for its payment. */
      reference: components["schemas"]["Reference"];
      status: components["schemas"]["DepositStatus"];
      wallet: components["schemas"]["Code"];
    };
    /** @enum {string} */
    DepositAction: "approve" | "decline" | "recycle";
    /** @description The body of the message `deposit.changed`. */
    DepositChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Deposit"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "deposit.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    DepositCheckout: {
      amount: components["schemas"]["Money"];
      cancel_url?: components["schemas"]["PageUrl"] | null;
      player: components["schemas"]["PlayerId"];
      provider: components["schemas"]["Provider"];
      /** @description PayPal needs it. */
      return_url?: components["schemas"]["PageUrl"] | null;
    };
    DepositDecision: {
      action: components["schemas"]["DepositAction"];
      reason?: string | null;
    };
    DepositDecisions: {
      action: components["schemas"]["DepositAction"];
      deposits: components["schemas"]["DepositId"][];
      reason?: string | null;
    };
    DepositId: string;
    DepositPage: {
      items: components["schemas"]["Deposit"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    DepositResult: {
      error: components["schemas"]["ApiError"] | null;
      id: components["schemas"]["DepositId"];
      /** @description One of these two is null. */
      status: components["schemas"]["DepositStatus"] | null;
    };
    DepositResultPage: {
      items: components["schemas"]["DepositResult"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /**
     * @description - `recycled`: It was approved, and has been taken back out of the wallet.
     * @enum {string}
     */
    DepositStatus: "pending" | "approved" | "declined" | "recycled";
    Diagnostics: {
      jobs: components["schemas"]["JobRecord"][];
      /**
       * Format: uint64
       * @description Requests whose `X-Operator-Id` disagreed with their credential, ever.
       */
      operator_id_mismatches: number;
      /** @description Whether anything is still encrypted with another key than the first of `ENCRYPTION_KEYS`. */
      uses_old_encryption_keys: boolean;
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
    Digest: string;
    Disabling: {
      reason?: string | null;
      /** @description Keys of their making to revoke as well. */
      revoke_keys?: components["schemas"]["KeyId"][] | null;
    };
    Discount: {
      /** @description Null for a sale. */
      code: components["schemas"]["CouponCode"] | null;
      coupon: components["schemas"]["CouponId"];
      name: string | null;
      /**
       * Format: uint32
       * @description For how many payments, from this one on. Null is for ever.
       */
      periods: number | null;
      /** @description What is paid in place of the plan's price. */
      price: components["schemas"]["Money"];
    };
    DiscussedItem: {
      due_at: components["schemas"]["Timestamp"];
      entry: components["schemas"]["Entry"];
      /** @description If an API key acted, who made that key. The action counts as their own. */
      key_maker: string | null;
      /** @description Oldest first. */
      remarks: components["schemas"]["Remark"][];
      /** @description The latest review. */
      review: components["schemas"]["Review"] | null;
      sentence: string;
      /**
       * Format: uint64
       * @description The number of the audit entry.
       */
      seq: number;
      state: components["schemas"]["ReviewState"];
    };
    DiscussedItemPage: {
      items: components["schemas"]["DiscussedItem"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    DiscussedItemWithPermissions: {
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
      /** @description Oldest first. */
      remarks: components["schemas"]["Remark"][];
      /** @description The latest review. */
      review: components["schemas"]["Review"] | null;
      sentence: string;
      /**
       * Format: uint64
       * @description The number of the audit entry.
       */
      seq: number;
      state: components["schemas"]["ReviewState"];
    };
    DiscussedItemWithPermissionsPage: {
      items: components["schemas"]["DiscussedItemWithPermissions"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description What a provider says of a case. It can leave out any of it. */
    DisputeCase: {
      /** @description `disputed_amount`, or the whole payment while that is not known. */
      amount: components["schemas"]["Money"];
      /** @description Why its subscription is not cancelled yet, although the brand's settings want that. */
      cancel_problem: string | null;
      /** @description It can be a part of the payment. */
      disputed_amount: components["schemas"]["Money"] | null;
      /** @description The provider's id for the case. */
      id: components["schemas"]["Reference"];
      /** @description Whether it has been answered since the provider last asked. */
      is_answered: boolean;
      opened_at: components["schemas"]["Timestamp"] | null;
      payment: components["schemas"]["PaymentId"];
      /**
       * @description The provider's ids of all the payments in the case, which is nearly always one.
       * @default []
       */
      payment_references: components["schemas"]["Reference"][];
      player: components["schemas"]["PlayerId"] | null;
      /** @description Why the provider could not be asked about it, if it could not. */
      problem: string | null;
      provider: components["schemas"]["Provider"];
      /** @description The provider's code, such as `UNAUTHORISED`. */
      reason: components["schemas"]["Code"] | null;
      /** @description A case that is not answered by then is lost. */
      respond_by: components["schemas"]["Timestamp"] | null;
      stage: components["schemas"]["DisputeStage"] | null;
      state: components["schemas"]["DisputeState"];
      subscription: components["schemas"]["SubscriptionId"] | null;
      /** @description The case at the provider. */
      url: string | null;
      /** @description Whose turn it is. */
      waiting_for: components["schemas"]["DisputeParty"] | null;
    };
    DisputeCasePage: {
      items: components["schemas"]["DisputeCase"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    DisputeChange: {
      amount: components["schemas"]["Money"];
      /** @description The provider's id for the case. */
      dispute: components["schemas"]["Reference"];
      payment: components["schemas"]["PaymentId"];
      player: components["schemas"]["PlayerId"] | null;
      state: components["schemas"]["DisputeState"];
    };
    /** @description The body of the message `dispute.changed`. */
    DisputeChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["DisputeChange"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "dispute.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    /** @description What a provider says of a case. It can leave out any of it. */
    DisputeDetailWithPermissions: {
      /** @description `disputed_amount`, or the whole payment while that is not known. */
      amount: components["schemas"]["Money"];
      /** @description Why its subscription is not cancelled yet, although the brand's settings want that. */
      cancel_problem: string | null;
      /** @description It can be a part of the payment. */
      disputed_amount: components["schemas"]["Money"] | null;
      /** @description The provider's id for the case. */
      id: components["schemas"]["Reference"];
      /** @description Whether it has been answered since the provider last asked. */
      is_answered: boolean;
      opened_at: components["schemas"]["Timestamp"] | null;
      payment: components["schemas"]["PaymentId"];
      /**
       * @description The provider's ids of all the payments in the case, which is nearly always one.
       * @default []
       */
      payment_references: components["schemas"]["Reference"][];
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      player: components["schemas"]["PlayerId"] | null;
      /** @description Why the provider could not be asked about it, if it could not. */
      problem: string | null;
      provider: components["schemas"]["Provider"];
      /** @description The provider's code, such as `UNAUTHORISED`. */
      reason: components["schemas"]["Code"] | null;
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      /** @description A case that is not answered by then is lost. */
      respond_by: components["schemas"]["Timestamp"] | null;
      /** @description Oldest first. */
      responses: components["schemas"]["DisputeResponse"][];
      stage: components["schemas"]["DisputeStage"] | null;
      state: components["schemas"]["DisputeState"];
      subscription: components["schemas"]["SubscriptionId"] | null;
      /** @description The case at the provider. */
      url: string | null;
      /** @description Whose turn it is. */
      waiting_for: components["schemas"]["DisputeParty"] | null;
    };
    /** @enum {string} */
    DisputeParty: "seller" | "payer" | "provider";
    DisputePolicy: {
      /**
       * A lost dispute cancels its subscription
       * @description When a chargeback or any other dispute ends in the payer's favour, the provider stops
       *     charging them. It holds for disputes that are lost from then on.
       * @default false
       */
      cancel_when_lost: boolean;
    };
    DisputeResponse: {
      created_at: components["schemas"]["Timestamp"];
      dispute: components["schemas"]["Reference"];
      error: string | null;
      /**
       * Format: uint32
       * @description How many pieces of the seller's evidence the case had before.
       */
      evidence_before: number;
      id: components["schemas"]["DisputeResponseId"];
      kind: components["schemas"]["ResponseKind"];
      /** @description Only on a dispute's own page, for a caller who may respond, until the player is erased. */
      notes: string | null;
      requested_by: string;
      respond_by: components["schemas"]["Timestamp"] | null;
      /** @description The stage and the deadline that it answers. */
      stage: components["schemas"]["DisputeStage"] | null;
      status: components["schemas"]["ResponseStatus"];
    };
    DisputeResponseId: string;
    /**
     * @description - `inquiry`: Payer and seller can still settle it between them.
     *     - `chargeback`: The provider, or the payer's bank, decides.
     *     - `pre_arbitration`: A first appeal.
     *     - `arbitration`: A second appeal.
     * @enum {string}
     */
    DisputeStage: "inquiry" | "chargeback" | "pre_arbitration" | "arbitration";
    /**
     * @description - `closed`: Closed with no winner named, so whatever went back to the payer has stayed there.
     *     - `won`: Closed with the money left with the seller.
     * @enum {string}
     */
    DisputeState: "open" | "lost" | "closed" | "won";
    /** Format: hostname */
    Domain: string;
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
      format: components["schemas"]["EndpointFormat"];
      id: components["schemas"]["EndpointId"];
      /** @description Bursar has disabled it, because the chat says that its webhook no longer exists. */
      is_gone: boolean;
      /** @description Empty for all types, including those of later releases. */
      types: components["schemas"]["MessageType"][];
      /** @description A chat's address is a secret, of which this shows only the host. */
      url: string;
    };
    /** @description Fields that are left out stay as they are. */
    EndpointEdit: {
      /**
       * @description Null clears it.
       * @default null
       */
      description?: string | null;
      enabled?: boolean | null;
      types?: components["schemas"]["MessageType"][] | null;
      url?: string | null;
    };
    /**
     * @description - `standard`: Signed JSON, for your app.
     *     - `discord`: A sentence and a link, for a Discord channel's webhook.
     *     - `slack`: The same, for a Slack channel's.
     * @enum {string}
     */
    EndpointFormat: "standard" | "discord" | "slack";
    EndpointId: string;
    EndpointPage: {
      items: components["schemas"]["Endpoint"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    EndpointTest: {
      endpoint: components["schemas"]["EndpointId"];
    };
    /** @description The body of the message `endpoint.test`. */
    EndpointTestMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["EndpointTest"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "endpoint.test";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    EndpointWithPermissions: {
      created_at: components["schemas"]["Timestamp"];
      description: string | null;
      enabled: boolean;
      /** @description Since when every attempt has failed. */
      failing_since: components["schemas"]["Timestamp"] | null;
      format: components["schemas"]["EndpointFormat"];
      id: components["schemas"]["EndpointId"];
      /** @description Bursar has disabled it, because the chat says that its webhook no longer exists. */
      is_gone: boolean;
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
      /** @description A chat's address is a secret, of which this shows only the host. */
      url: string;
    };
    EndpointWithSecret: {
      created_at: components["schemas"]["Timestamp"];
      description: string | null;
      enabled: boolean;
      /** @description Since when every attempt has failed. */
      failing_since: components["schemas"]["Timestamp"] | null;
      format: components["schemas"]["EndpointFormat"];
      id: components["schemas"]["EndpointId"];
      /** @description Bursar has disabled it, because the chat says that its webhook no longer exists. */
      is_gone: boolean;
      /** @description `whsec_…`, shown this once. A chat has no use for it. */
      secret: string;
      /** @description Empty for all types, including those of later releases. */
      types: components["schemas"]["MessageType"][];
      /** @description A chat's address is a secret, of which this shows only the host. */
      url: string;
    };
    Entitlement: {
      /** @description When that tier ends if nothing more is paid. Null for a player who is not active. */
      access_until: components["schemas"]["Timestamp"] | null;
      /** @description Whether any subscription gives access now. It is false under a `platform` suspension. */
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
      /** @description At most 100, the longest-lasting first. Those that give the tier are among them. */
      subscriptions: components["schemas"]["Subscription"][];
      suspension: components["schemas"]["Suspension"] | null;
      /** @description The tier of the best active plan, or `free`. */
      tier: string;
      /**
       * Format: uint64
       * @description That of the player's latest `entitlement.changed`, or 0 if there has been none.
       */
      version: number;
    };
    EntitlementBatch: {
      players: components["schemas"]["PlayerId"][];
    };
    /** @description The body of the message `entitlement.changed`. */
    EntitlementChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Entitlement"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "entitlement.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    EntitlementChanges: {
      /** @description The oldest change first. A player is listed once, at their latest. */
      items: components["schemas"]["Entitlement"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
      /** @description Keep this, and pass it as `cursor` to get what changes after this page. */
      resume_cursor: components["schemas"]["Cursor"];
    };
    /** @description What a token says. A game's client can read it, so it has no reason for a suspension. */
    EntitlementClaims: {
      access_until: components["schemas"]["Timestamp"] | null;
      active: boolean;
      /** @description Every brand's tokens have the same keys, so check that this is yours. */
      brand_id: components["schemas"]["BrandId"];
      features: components["schemas"]["Code"][];
      limits: {
        [key: string]: number;
      };
      /** @description The player. */
      sub: components["schemas"]["PlayerId"];
      suspension: components["schemas"]["SuspensionKind"] | null;
      tier: string;
      /** Format: uint64 */
      version: number;
    };
    EntitlementToken: {
      claims: components["schemas"]["EntitlementClaims"];
      /** @description In 15 minutes, or sooner if any of the player's access ends before that. */
      expires_at: components["schemas"]["Timestamp"];
      /**
       * @description A JWT with the issuer `bursar` and the audience `bursar:entitlement`, signed with a key of
       *     `/.well-known/jwks.json`.
       */
      token: string;
    };
    Entitlements: {
      /** @description One for each player that was asked for, in the same order. */
      items: components["schemas"]["Entitlement"][];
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
    EntryWithSentence: {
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
       * @description Who did what to whom, with the names that they have now. It is for people, and may change.
       *     The audit log gives it only when asked.
       */
      sentence?: string | null;
      /**
       * Format: uint64
       * @description The entry's place in the log, counted from 1 with no gaps.
       */
      seq: number;
      target: components["schemas"]["Target"] | null;
      time: components["schemas"]["Timestamp"];
    };
    EntryWithSentencePage: {
      items: components["schemas"]["EntryWithSentence"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @enum {string} */
    Environment: "production" | "development";
    Erasure: {
      /** @description The player's id again, since this cannot be undone. */
      confirm: string;
      reason: string;
    };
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
      | "claim_failed"
      | "brand_disabled"
      | "maintenance"
      | "switched_off"
      | "not_found"
      | "method_not_allowed"
      | "already_exists"
      | "already_subscribed"
      | "conflict"
      | "changed_meanwhile"
      | "last_keeper"
      | "insufficient_funds"
      | "ERR_REGION_TAKEOVER_LOST"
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
    EventDetailWithCluesWithPermissions: {
      /** @description Of its payment: what arrived or, if that is not known, what was asked. */
      amount: components["schemas"]["Money"] | null;
      /** @description Of its invoice or order, when the event was last examined. */
      amounts: components["schemas"]["Amounts"] | null;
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
      /** @description While it is held: the start and the host of the payer's e-mail address. */
      payer: string | null;
      /** @description Our id for its payment, if that is on record. */
      payment: components["schemas"]["PaymentId"] | null;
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
      /** @description While it is held: the provider's id for its subscription. */
      subscription_reference: string | null;
      /** @description `plan:<PayPal's id, or our code>`, `subscription:<reference>` or `payment:<reference>`. */
      waiting_for: string | null;
    };
    EventId: string;
    /**
     * @description - `ignored`: Genuine, and of no interest.
     *     - `held`: Genuine, and waiting for something.
     *     - `rejected`: Not shown to come from the provider. Nothing that it says can be trusted.
     * @enum {string}
     */
    EventStatus: "applied" | "ignored" | "held" | "rejected";
    EventWithClues: {
      /** @description Of its payment: what arrived or, if that is not known, what was asked. */
      amount: components["schemas"]["Money"] | null;
      /** Format: uint32 */
      attempt_count: number;
      connection: components["schemas"]["ConnectionId"];
      /** @description The status, explained for a person. */
      detail: string | null;
      /** @description The provider's id for the event. A body without one is known by its SHA-256. */
      event_id: string;
      event_type: string | null;
      id: components["schemas"]["EventId"];
      /** @description While it is held: the start and the host of the payer's e-mail address. */
      payer: string | null;
      /** @description Our id for its payment, if that is on record. */
      payment: components["schemas"]["PaymentId"] | null;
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
      /** @description While it is held: the provider's id for its subscription. */
      subscription_reference: string | null;
      /** @description `plan:<PayPal's id, or our code>`, `subscription:<reference>` or `payment:<reference>`. */
      waiting_for: string | null;
    };
    EventWithCluesPage: {
      items: components["schemas"]["EventWithClues"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Evidence: {
      /** @description Eight characters of the keyed digest of what they share. */
      fingerprint: string | null;
      kind: components["schemas"]["EvidenceKind"];
      /** @description What the app said. */
      note: string | null;
      players: components["schemas"]["PlayerId"][];
      seen_at: components["schemas"]["Timestamp"];
    };
    EvidenceDraft: {
      /** @description At most 2,000 characters, to be edited and sent. */
      notes: string;
    };
    /**
     * @description - `payment_identity`: The same PayPal account paid for them.
     *     - `address`: They logged in from one address within 24 hours.
     * @enum {string}
     */
    EvidenceKind: "device" | "app_report" | "payment_identity" | "address";
    Exchange: {
      auth_snapshot: components["schemas"]["AuthSnapshot"];
      completed_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["ExchangeId"];
      player: components["schemas"]["PlayerId"];
      started_at: components["schemas"]["Timestamp"];
    };
    ExchangeId: string;
    /**
     * @description - `jsonl`: JSON Lines. Without filters it holds the hashes and checkpoints, and can be verified.
     *     - `git`: A stream for `git fast-import`, with one commit for each entry.
     * @enum {string}
     */
    ExportFormat: "csv" | "jsonl" | "git";
    /** @description What an import takes as it stands. */
    ExportedConfig: {
      config: components["schemas"]["Settings"];
      /** @description The brand's own allowed providers. Null while it inherits them. */
      providers: components["schemas"]["Provider"][] | null;
    };
    /** @description The kill switches. What is off here is off whatever the other policies say. */
    FeaturePolicy: {
      /** @default true */
      checkout: boolean;
      /** @default true */
      deposits: boolean;
      /**
       * @description Coupons, sales and redeeming gift codes.
       * @default true
       */
      promotions: boolean;
      /** @default true */
      registration: boolean;
      /** @default true */
      withdrawals: boolean;
    };
    FieldChange: {
      after: unknown;
      before: unknown;
    };
    /** @description In one currency. Costs are above zero. */
    Figures: {
      /** @description Less those that were won back. */
      chargebacks: components["schemas"]["Money"];
      /** @description Those that are known. */
      fees: components["schemas"]["Money"];
      gross: components["schemas"]["Money"];
      /** @description `gross`, less refunds, chargebacks and fees. */
      net: components["schemas"]["Money"];
      /** Format: int64 */
      payments: number;
      refunds: components["schemas"]["Money"];
      /** @description The part of `gross`, less refunds and chargebacks, that is tax. */
      tax: components["schemas"]["Money"];
      /**
       * Format: int64
       * @description How many of the payments have a fee that is not known.
       */
      unknown_fees: number;
    };
    FirstLink: {
      expires_at: components["schemas"]["Timestamp"];
      /** @description It opens the console once. */
      url: string;
    };
    Flag: {
      reason: string;
    };
    FoundPlan: {
      charges: string | null;
      id: components["schemas"]["Reference"];
      /** @description The code of the plan that it is mapped to. */
      plan: components["schemas"]["Code"] | null;
      /** Format: uint32 */
      subscribers: number;
      /** @description Null if PayPal does not show them. */
      terms: components["schemas"]["Schedule"] | null;
    };
    FrontendConfig: {
      /** @default null */
      locale: components["schemas"]["Code"] | null;
      /**
       * Logo's address
       * @default null
       */
      logo_url: components["schemas"]["PageUrl"] | null;
      /**
       * @description When it is not set, the install's holds.
       * @default null
       */
      maintenance: boolean | null;
      /**
       * @description When it is not set, the install's holds. It can be set and empty.
       * @default null
       */
      maintenance_message: components["schemas"]["Wording"] | null;
      /**
       * Support page
       * @default null
       */
      support_url: components["schemas"]["PageUrl"] | null;
      /**
       * Theme colour
       * @default null
       */
      theme_color: components["schemas"]["Colour"] | null;
      /** @default null */
      title: string | null;
    };
    GiftBatch: {
      /** Format: uint32 */
      count: number;
      created_at: components["schemas"]["Timestamp"];
      /** Format: uint32 */
      days: number;
      expires_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["GiftBatchId"];
      name: string | null;
      plan: components["schemas"]["Code"];
      /**
       * Format: uint32
       * @description Less those that were taken back.
       */
      redeemed: number;
      /**
       * Format: uint32
       * @description Neither redeemed nor revoked.
       */
      unused: number;
    };
    GiftBatchId: string;
    GiftBatchPage: {
      items: components["schemas"]["GiftBatch"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description The body of the message `gift.changed`. */
    GiftChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["GiftCode"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "gift.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    GiftCode: {
      batch: components["schemas"]["GiftBatchId"];
      /** Format: uint32 */
      days: number;
      /** @description Its last four characters. */
      ending: string;
      expires_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["GiftCodeId"];
      plan: components["schemas"]["Code"];
      /** @description Who redeemed it. */
      player: components["schemas"]["PlayerId"] | null;
      redeemed_at: components["schemas"]["Timestamp"] | null;
      status: components["schemas"]["GiftStatus"];
      /** @description The grant that holds its days. */
      subscription: components["schemas"]["SubscriptionId"] | null;
    };
    GiftCodeId: string;
    GiftCodePage: {
      items: components["schemas"]["GiftCode"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /**
     * @description - `taken_back`: It was redeemed, and an operator has ended what was left of its days.
     * @enum {string}
     */
    GiftStatus: "unused" | "redeemed" | "revoked" | "taken_back";
    /** @description What every brand has unless it says otherwise. */
    GlobalSettings: {
      /** @default false */
      maintenance: boolean;
      /** @default null */
      maintenance_message: components["schemas"]["Wording"] | null;
      /**
       * @default [
       *       "paypal",
       *       "btcpay",
       *       "zaprite"
       *     ]
       */
      visible_providers: components["schemas"]["Provider"][];
    };
    /** @description The body of the message `global_settings.changed`. */
    GlobalSettingsChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["GlobalSettings"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "global_settings.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    Grant: {
      granted_at: components["schemas"]["Timestamp"];
      /** @description The id of the actor who gave it. */
      granted_by: string;
      scope: components["schemas"]["Scope"];
    };
    Growth: {
      cohorts: components["schemas"]["Cohort"][];
      /** @description Oldest first. The last is this month so far. */
      months: components["schemas"]["GrowthMonth"][];
    };
    /** @description A rate is a share from 0 to 1, and null where there is nothing to divide by. */
    GrowthMonth: {
      /**
       * Format: uint32
       * @description New ones, and those who came back.
       */
      joined: number;
      /** Format: uint32 */
      lost: number;
      month: components["schemas"]["Month"];
      /** @description One for each currency. */
      revenue: components["schemas"]["RecurringRevenue"][];
      /**
       * Format: double
       * @description `lost` ÷ (subscribers at its start + `joined`).
       */
      subscriber_churn: number | null;
      /**
       * Format: uint32
       * @description Players who were paying at its end.
       */
      subscribers: number;
      /** Format: double */
      trial_conversion: number | null;
      /**
       * Format: uint32
       * @description Those of them that have paid for a period.
       */
      trials_converted: number;
      /** Format: uint32 */
      trials_ended: number;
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
      | "region"
      | "agent"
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
    /**
     * @description - `outside_window`: PayPal signed it, but too long ago to trust the body. The API is read in its place.
     *     - `provider_unavailable`: The provider's API did not answer.
     *     - `provider_refused`: The provider's API does not accept the credentials, or does not know the invoice.
     *     - `not_settled`: The event says that the invoice is settled, and BTCPay's API does not.
     *     - `unreadable`: Correctly signed, but not in a shape that Bursar knows.
     * @enum {string}
     */
    HoldReason:
      | "unknown_plan"
      | "unknown_subscription"
      | "unknown_payment"
      | "no_player"
      | "no_plan"
      | "paid_late"
      | "paid_partially"
      | "wrong_amount"
      | "outside_window"
      | "provider_unavailable"
      | "provider_refused"
      | "not_settled"
      | "unreadable";
    /**
     * @description - `agent`: It goes below zero only when a refund takes back commission that was withdrawn.
     *     - `escrow`: Money that waits for an outcome. Its holder is the thing that explains it.
     *     - `brand`: The other side of money that enters or leaves. These accounts can go below zero.
     * @enum {string}
     */
    HolderKind: "player" | "agent" | "escrow" | "brand";
    Holding: {
      /** @description When access ends if nothing more is paid, counting any trial and grace. */
      access_until: components["schemas"]["Timestamp"] | null;
      /** @description Whether it gives access now. A cancelled one does until `paid_through`. */
      active: boolean;
      created_at: components["schemas"]["Timestamp"];
      /** @description Present while its first payment waits for the player's other time to end. It is `pending`. */
      first_payment_at?: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["SubscriptionId"];
      kind: components["schemas"]["SubscriptionKind"];
      /** @description Null unless its provider renews it. */
      next_charge: components["schemas"]["NextCharge"] | null;
      /** @description A change of plan that takes effect with the next payment. */
      next_plan: components["schemas"]["Code"] | null;
      next_plan_name: string | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      /** @description A renewal that failed, with no payment since. */
      payment_failed_at: components["schemas"]["Timestamp"] | null;
      /**
       * @description Present only while its latest payment has gone back and it has not been cancelled. The
       *     status is then `pending` or `past_due`, unless earlier time is left or it is suspended.
       */
      payment_taken_back?: components["schemas"]["PaymentTakenBack"] | null;
      period: components["schemas"]["Period"];
      /** @description The plan that the current period was bought under. */
      plan: components["schemas"]["Code"];
      plan_name: string;
      player: components["schemas"]["PlayerId"];
      product: components["schemas"]["Code"];
      provider: components["schemas"]["Provider"];
      /** @description PayPal's subscription id, or `<plan>/<player>` for a prepaid one. */
      reference: string;
      status: components["schemas"]["SubscriptionStatus"];
      tier: components["schemas"]["Code"];
      trial_ends_at: components["schemas"]["Timestamp"] | null;
    };
    /** @description A player, less their name and contact details. */
    ImpersonalPlayer: {
      agent: components["schemas"]["AgentId"] | null;
      consciousness_level: number;
      deleted_at: components["schemas"]["Timestamp"] | null;
      erased_at: components["schemas"]["Timestamp"] | null;
      faction_reputation: {
        [key: string]: number;
      };
      id: components["schemas"]["PlayerId"];
      level: components["schemas"]["Code"] | null;
      merged_into: components["schemas"]["PlayerId"] | null;
      /** Format: int32 */
      reputation: number;
      suspension: components["schemas"]["Suspension"] | null;
      tags: components["schemas"]["Code"][];
    };
    Import: {
      /** @description Null for prepaid time. */
      connection: components["schemas"]["ConnectionId"] | null;
      counts: components["schemas"]["ImportCounts"];
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["ImportId"];
      kind: components["schemas"]["ImportKind"];
      /** @description The PayPal plans that its subscriptions are on. */
      plans: components["schemas"]["FoundPlan"][];
      status: components["schemas"]["ImportStatus"];
      warnings: string[];
    };
    ImportCounts: {
      /** Format: uint32 */
      errors: number;
      /** Format: uint32 */
      imported: number;
      /**
       * Format: uint32
       * @description Checked, and not imported yet.
       */
      ready: number;
      /** Format: uint32 */
      rows: number;
      /** Format: uint32 */
      unchanged: number;
      /**
       * Format: uint32
       * @description Those that the present pass has yet to reach.
       */
      waiting: number;
      /** Format: uint32 */
      with_suggestion: number;
      /** Format: uint32 */
      with_warning: number;
      /**
       * Format: uint32
       * @description Of the errors, those with no player, and those of them with a match by e-mail.
       */
      without_player: number;
    };
    ImportId: string;
    /**
     * @description - `subscriptions`: PayPal subscriptions, from a file.
     *     - `at_paypal`: PayPal subscriptions that Bursar finds there. It takes no file.
     *     - `prepaid`: A file of `player`, `plan` and `paid_through`.
     * @enum {string}
     */
    ImportKind: "subscriptions" | "at_paypal" | "prepaid";
    ImportPage: {
      items: components["schemas"]["Import"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    ImportReport: {
      /** Format: uint32 */
      created: number;
      /** Format: uint32 */
      unchanged: number;
      /** Format: uint32 */
      updated: number;
    };
    ImportRow: {
      custom_id: string | null;
      error: string | null;
      is_saved: boolean;
      needs: components["schemas"]["Need"] | null;
      /** @description Null until it has been checked. `imported` is what it would be, unless `is_saved`. */
      outcome: components["schemas"]["RowOutcome"] | null;
      /** @description Whom `custom_id` names, if the file or an operator has named another. */
      overrides: string | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      paypal_plan_id: components["schemas"]["Reference"] | null;
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"] | null;
      /**
       * Format: uint
       * @description The line of the file, or the place among those found.
       */
      row: number;
      subscription_id: components["schemas"]["Reference"] | null;
      /** @description The one player who has the payer's e-mail address. */
      suggested_player: components["schemas"]["PlayerId"] | null;
      /** @description Something to look at, which does not stop it. */
      warning: string | null;
    };
    ImportRowPage: {
      items: components["schemas"]["ImportRow"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /**
     * @description - `checking`: Working out what each row would do.
     *     - `checked`: Nothing has been changed, and it waits to be started.
     * @enum {string}
     */
    ImportStatus: "finding" | "importing" | "done" | "checking" | "checked";
    ImportedConfig: {
      /** @description By each setting's dotted name. */
      changes: {
        [key: string]: components["schemas"]["FieldChange"];
      };
      config: components["schemas"]["Settings"];
      dry_run: boolean;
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
    Introduction: {
      period: components["schemas"]["Period"];
      /**
       * Format: uint32
       * @description How many periods one payment is for.
       */
      periods: number;
      price: components["schemas"]["Money"];
      /**
       * Format: uint32
       * @description How many such cycles there are.
       */
      times: number;
    };
    Invitation: {
      email: components["schemas"]["Email"];
      name?: string | null;
    };
    IssuedGiftBatch: {
      /** @description Shown this once. Bursar keeps only their digests. */
      codes: string[];
      /** Format: uint32 */
      count: number;
      created_at: components["schemas"]["Timestamp"];
      /** Format: uint32 */
      days: number;
      expires_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["GiftBatchId"];
      name: string | null;
      plan: components["schemas"]["Code"];
      /**
       * Format: uint32
       * @description Less those that were taken back.
       */
      redeemed: number;
      /**
       * Format: uint32
       * @description Neither redeemed nor revoked.
       */
      unused: number;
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
    KeyWithMakerWithPermissions: {
      brand_id: components["schemas"]["BrandId"];
      created_at: components["schemas"]["Timestamp"];
      /** @description The id of the actor who made it. */
      created_by: string;
      expires_at: components["schemas"]["Timestamp"] | null;
      extra_scopes: components["schemas"]["Scope"][];
      id: components["schemas"]["KeyId"];
      /** @description The address or name of whoever made it. Null for the master key. */
      maker: string | null;
      /** @description Its maker can no longer reach this brand, and may still have the token. */
      maker_has_left: boolean;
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
    KeyWithMakerWithPermissionsPage: {
      items: components["schemas"]["KeyWithMakerWithPermissions"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Leaving: {
      /** @description Those of their keys that go on working. Every other is revoked. */
      keep_keys?: components["schemas"]["KeyId"][] | null;
      reason?: string | null;
    };
    /** @description One side of a posting: a line of the balance log. */
    LedgerEntry: {
      /** @description The id of the user or key that caused it, or `master` or `system`. */
      actor: string;
      /** @description Negative when money left the wallet. */
      amount: components["schemas"]["Money"];
      /** @description The wallet's balance just after. */
      balance: components["schemas"]["Money"];
      created_at: components["schemas"]["Timestamp"];
      /** @description A player's or an agent's id or, for escrow, a claim's or a withdrawal's. Empty for the brand. */
      holder: string;
      holder_kind: components["schemas"]["HolderKind"];
      /** @description The posting's id, which its other side has too. */
      id: components["schemas"]["PostingId"];
      kind: components["schemas"]["PostingKind"];
      note: string | null;
      /** @description The app's id for a credit or debit, the players of a transfer, or the id of what caused it. */
      reference: string | null;
      /** Format: uint64 */
      seq: number;
      wallet: string;
    };
    LedgerEntryPage: {
      items: components["schemas"]["LedgerEntry"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /**
     * @description Each level may do what those below it may.
     * @enum {string}
     */
    Level: "anonymous" | "user" | "staff" | "administrator";
    LevelRule: {
      /**
       * Least total paid
       * @description Payments less refunds, and deposits that the app reported, in the brand's currency.
       */
      min_total_paid: string;
      name: components["schemas"]["Code"];
    };
    Limits: {
      max: string | null;
      min: string | null;
    };
    Login: {
      /** @description Eight characters of its keyed digest. */
      address: string | null;
      at: components["schemas"]["Timestamp"];
      client: string | null;
      /** @description Eight characters of its keyed digest. */
      device: string | null;
      /** Format: uint64 */
      seq: number;
    };
    LoginBatch: {
      logins: components["schemas"]["PlayerLogin"][];
    };
    LoginPage: {
      items: components["schemas"]["Login"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    LoginsRecorded: {
      /** Format: uint */
      accepted: number;
      /** @description Their logins were left out. */
      unknown_players: components["schemas"]["PlayerId"][];
    };
    /** @enum {string} */
    MailKind:
      | "alert"
      | "weekly_summary"
      | "receipt"
      | "failed_payment"
      | "trial_ending"
      | "time_ending"
      | "cancellation";
    MailPolicy: {
      /**
       * Send operators alerts
       * @default true
       */
      alerts: boolean;
      /**
       * Tell payers of a cancellation
       * @default false
       */
      cancellations: boolean;
      /**
       * Tell payers that a trial or prepaid time is ending
       * @default false
       */
      endings: boolean;
      /**
       * Tell payers of a failed payment
       * @default false
       */
      failed_payments: boolean;
      /**
       * Send payers receipts
       * @default false
       */
      receipts: boolean;
      /**
       * Replies go to
       * @default null
       */
      reply_to: components["schemas"]["Email"] | null;
      /**
       * @description An address on a domain that Cloudflare may send from. Until it is set, nothing is sent.
       * @default null
       */
      sender: components["schemas"]["Email"] | null;
      /**
       * Send operators a weekly summary
       * @default true
       */
      weekly_summary: boolean;
    };
    MailSetUp: {
      /** @description Whether the worker has Cloudflare's binding `EMAIL`. */
      has_binding: boolean;
      /** @description Whether Bursar knows its own address, from `PUBLIC_URL` or a domain of the brand. */
      has_links: boolean;
      /** @description What the brand's settings have it send. */
      kinds: components["schemas"]["MailKind"][];
      sender: components["schemas"]["Email"] | null;
    };
    /**
     * @description - `sent`: Cloudflare has taken it.
     *     - `failed`: Three days of attempts all failed.
     *     - `dropped`: When its turn came, it had nobody to go to, or the brand no longer sent its kind.
     * @enum {string}
     */
    MailStatus: "pending" | "sent" | "failed" | "dropped";
    MapPayPalPlan: {
      paypal_plan_id: components["schemas"]["Reference"];
    };
    /** @description One of the provider's plans, as it was last read there. */
    MappingView: {
      /** @description Its terms in words. */
      charges: string | null;
      id: components["schemas"]["Reference"];
      /** @description Whether the provider takes no new subscribers on it. */
      is_closed: boolean;
      /**
       * @description Whether Bursar made it for checkouts on other terms: without the trial, with a coupon, or in
       *     the product of a subscription that moves to it.
       */
      is_without_trial: boolean;
      /** @description Whether checkouts put newcomers on it. */
      on_sale: boolean;
      /** @description Why it could not be read. */
      problem: string | null;
      /** @description The provider's id for its product. */
      product: components["schemas"]["Reference"] | null;
      /** @description Null until it has been read. Its payments go by the plan's own terms until then. */
      terms: components["schemas"]["Schedule"] | null;
    };
    /** @description The caller, as `GET /auth/me` shows them. */
    Me: {
      /** @description The one brand of an API key, or of a player's account. */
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
    Member: {
      joined_at: components["schemas"]["Timestamp"];
      name: string | null;
      player: components["schemas"]["PlayerId"];
    };
    MemberPage: {
      items: components["schemas"]["Member"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description What the app is told when a member is added or removed. */
    MembershipChange: {
      is_member: boolean;
      player: components["schemas"]["PlayerId"];
      region: components["schemas"]["RegionId"];
    };
    Merge: {
      /**
       * @description Says what would move, and changes nothing.
       * @default false
       */
      dry_run?: boolean;
      /** @description The account that is kept. */
      into: components["schemas"]["PlayerId"];
      reason: string;
    };
    MergeNote: {
      message: string;
      topic: components["schemas"]["MergeTopic"];
    };
    MergeReport: {
      /** @description What the kept account has afterwards. */
      afterwards: components["schemas"]["TierDates"];
      /** @description The account that is closed, as it was before. */
      closed: components["schemas"]["AccountSummary"];
      /** @description The account that is kept, as it was before. */
      kept: components["schemas"]["AccountSummary"];
      notes: components["schemas"]["MergeNote"][];
    };
    /** @enum {string} */
    MergeTopic: "agent" | "suspension" | "sign_in" | "open_checkout" | "second_subscription";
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
    /**
     * @description - `entitlement.changed`: `data` is the player's entitlement. The clock changes it too.
     *     - `payment.changed`: `data` is the payment: new, or refunded, reversed, failed or disputed since.
     *     - `payment.failed`: `data` says whose renewal was declined, or whose payment has bounced.
     *     - `dispute.changed`: `data` says which dispute has been opened, won, lost or closed.
     *     - `subscription.cancelled`: `data` says whose subscription was cancelled, and until when they have access.
     *     - `subscription.ending`: `data` is a prepaid subscription that will soon run out.
     *     - `gift.changed`: `data` is a gift code that has been redeemed, or taken back.
     *     - `player.changed`: `data` is the player, less what is personal: suspended, adjusted, merged, deleted or erased.
     *     - `player.password_reset`: A command: make the player in `data` choose a new password.
     *     - `wallet.posted`: `data` is a posting that changed a player's wallet.
     *     - `region.changed`: `data` is the region.
     *     - `region.membership_changed`: `data` is a region's id, a player, and whether they are now a member.
     *     - `claim.changed`: `data` is the claim. One that has `won` is a command: transfer the region, and report.
     *     - `regeneration.requested`: A command: regenerate the region in `data`, or the galaxy, and report.
     *     - `regeneration.finished`: `data` is the regeneration, done or failed.
     *     - `cluster.reviewed`: `data` is a cluster of accounts, with its reviewer's verdict.
     *     - `deposit.changed`: `data` is the deposit.
     *     - `withdrawal.changed`: `data` is the withdrawal.
     *     - `agent.changed`: `data` is the agent, as this brand sees them.
     *     - `agent.password_reset`: A command: make the agent in `data` choose a new password.
     *     - `providers.changed`: `data` is the brand's providers.
     *     - `settings.changed`: `data` is the brand's settings.
     *     - `global_settings.changed`: `data` is the install's settings, which brands inherit from.
     *     - `operator.acted`: `data` says who did or read what under an `admin.` scope. Only an endpoint that names this type gets it.
     *     - `audit.checkpoint`: `data` is a signed checkpoint. Keep the latest, to verify the audit log against.
     *     - `endpoint.test`: An operator has pressed the endpoint's test button. Its version is 0.
     * @enum {string}
     */
    MessageType:
      | "alert.raised"
      | "alert.resolved"
      | "entitlement.changed"
      | "payment.changed"
      | "payment.failed"
      | "dispute.changed"
      | "subscription.cancelled"
      | "subscription.ending"
      | "gift.changed"
      | "player.changed"
      | "player.password_reset"
      | "wallet.posted"
      | "region.changed"
      | "region.membership_changed"
      | "claim.changed"
      | "regeneration.requested"
      | "regeneration.finished"
      | "cluster.reviewed"
      | "deposit.changed"
      | "withdrawal.changed"
      | "agent.changed"
      | "agent.password_reset"
      | "providers.changed"
      | "settings.changed"
      | "global_settings.changed"
      | "operator.acted"
      | "audit.checkpoint"
      | "endpoint.test";
    /** @enum {string} */
    Metric: "total_paid" | "streak" | "days_since_login" | "days_since_joining";
    Money: {
      amount: string;
      /** @description ISO 4217, BTC or SATS. A wallet can also hold UNITS, the brand's own. */
      currency: string;
    };
    Month: string;
    MonthEntry: {
      closed: boolean;
      closed_at: components["schemas"]["Timestamp"] | null;
      /** @description Once it is closed: SHA-256 of its export as CSV. */
      digest: components["schemas"]["Digest"] | null;
      /** @description The first instant of the next month. */
      ends_at: components["schemas"]["Timestamp"];
      month: components["schemas"]["Month"];
      starts_at: components["schemas"]["Timestamp"];
      time_zone: components["schemas"]["TimeZone"];
    };
    MonthEntryPage: {
      items: components["schemas"]["MonthEntry"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description Each list has a row for each currency, since currencies are never added together. */
    MonthReport: {
      by_country: components["schemas"]["Share"][];
      by_plan: components["schemas"]["Share"][];
      by_provider: components["schemas"]["Share"][];
      closed: boolean;
      closed_at: components["schemas"]["Timestamp"] | null;
      deposits: components["schemas"]["Figures"][];
      /** @description Once it is closed: SHA-256 of its export as CSV. */
      digest: components["schemas"]["Digest"] | null;
      /** @description The first instant of the next month. */
      ends_at: components["schemas"]["Timestamp"];
      /** @description The part of `totals` that concerns earlier months which were closed, by month. */
      late: components["schemas"]["Share"][];
      month: components["schemas"]["Month"];
      starts_at: components["schemas"]["Timestamp"];
      time_zone: components["schemas"]["TimeZone"];
      /** @description Of sales. Deposits are in no list but their own. */
      totals: components["schemas"]["Figures"][];
    };
    MovedRegion: {
      id: components["schemas"]["RegionId"];
      name: string;
    };
    MovedSubscription: {
      access_until: components["schemas"]["Timestamp"] | null;
      /** @description For prepaid time, which moves as a grant: that grant's id. */
      becomes: components["schemas"]["SubscriptionId"] | null;
      id: components["schemas"]["SubscriptionId"];
      paid_through: components["schemas"]["Timestamp"] | null;
      plan: components["schemas"]["Code"];
      /** @description Whether its provider goes on charging the same payer. */
      renews: boolean;
    };
    Movement: {
      /** @description A line for each wallet that it changed. */
      entries: components["schemas"]["LedgerEntry"][];
      /** @description Its first posting's. */
      id: components["schemas"]["PostingId"];
    };
    /**
     * @description - `journal`: For `hledger`.
     * @enum {string}
     */
    MovementFormat: "csv" | "journal";
    /**
     * @description - `fee`: One that was learnt after its sale, or that a dispute cost.
     *     - `chargeback`: A reversal, or a dispute that was lost.
     *     - `reinstatement`: The money of a chargeback has come back.
     * @enum {string}
     */
    MovementKind: "sale" | "refund" | "fee" | "chargeback" | "reinstatement";
    /**
     * @description What would mend a row.
     * @enum {string}
     */
    Need: "plan" | "player";
    /**
     * @description - `testnet`: Or signet, whose addresses are the same. Legacy addresses and keys look like this on regtest too.
     *     - `unknown`: Lightning only, unreadable, or conflicting. It is treated as mainnet.
     * @enum {string}
     */
    Network: "mainnet" | "regtest" | "testnet" | "unknown";
    NetworkAddress: string | unknown | unknown;
    NewAgent: {
      commission_rate: string;
      name: string;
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
      /** @default [] */
      domains?: components["schemas"]["Domain"][];
      name: string;
    };
    NewCheckout: {
      /** @description Where the player goes on giving up at PayPal. The default is `return_url`. */
      cancel_url?: components["schemas"]["PageUrl"] | null;
      /** @description A coupon's code. Without one, the checkout still gets any sale. */
      coupon?: string | null;
      /** @description One that the plan has a price in. The default is that of its `price`. */
      currency?: components["schemas"]["Currency"] | null;
      /** @description The price that the player was shown. If it is another by now, the checkout is refused with 409. */
      expected_price?: components["schemas"]["Money"] | null;
      /** @description Up to 20 texts of your own, which come back with each payment. Keep personal data out of it. */
      metadata?: {
        [key: string]: string;
      } | null;
      /** @description The plan's code. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      provider: components["schemas"]["Provider"];
      /** @description For an item. The default is 1. */
      quantity?: number | null;
      /**
       * @description Where the player goes afterwards. PayPal needs it. Coming back proves nothing: ask for the
       *     entitlement.
       */
      return_url?: components["schemas"]["PageUrl"] | null;
    };
    NewClaim: {
      /** @description Taken from the player's `main` wallet. */
      offer: components["schemas"]["Money"];
      player: components["schemas"]["PlayerId"];
    };
    NewCoupon: {
      amount_off?: components["schemas"]["Money"] | null;
      /** @description Leave it out for a sale, which every checkout gets by itself. */
      code?: components["schemas"]["CouponCode"] | null;
      ends_at?: components["schemas"]["Timestamp"] | null;
      /** @description Only for a player who has never paid. */
      first_purchase_only?: boolean | null;
      /** @description In place of `periods`. */
      for_ever?: boolean | null;
      max_per_player?: number | null;
      max_redemptions?: number | null;
      name?: string | null;
      /** @description Give this or `amount_off`. To give time away, use gift codes. */
      percent_off?: number | null;
      /** @description How many payments it is for. The default is 1. */
      periods?: number | null;
      /** @description The codes of the plans that it is for. The default is all. */
      plans?: components["schemas"]["Code"][] | null;
      starts_at?: components["schemas"]["Timestamp"] | null;
    };
    NewDeposit: {
      amount: components["schemas"]["Money"];
      /** @description What an operator needs to check that the money has come. */
      note?: string | null;
      player: components["schemas"]["PlayerId"];
      /** @description The app's own id for it. Sent again, at any later time, it gives the same deposit. */
      reference: components["schemas"]["Reference"];
      /** @description The default is `main`. */
      wallet?: components["schemas"]["Code"] | null;
    };
    NewEndpoint: {
      description?: string | null;
      /** @description `standard` by default. It cannot be changed later. */
      format?: components["schemas"]["EndpointFormat"] | null;
      /** @description Leave it out for all types or, for a chat, for alerts alone. */
      types?: components["schemas"]["MessageType"][] | null;
      /** @description HTTPS, with a public name, outside development. */
      url: string;
    };
    NewEvidence: {
      /** @description The provider reads them, and may show them to the payer. */
      notes: string;
    };
    NewExchange: {
      player: components["schemas"]["PlayerId"];
    };
    NewFirstLink: {
      /** @description They become the first operator, if there is none yet. */
      email: components["schemas"]["Email"];
    };
    NewGiftBatch: {
      count: number;
      days: number;
      /** @description When the unused ones stop working. The default is never. */
      expires_at?: components["schemas"]["Timestamp"] | null;
      /** @description What they are for. */
      name?: string | null;
      /** @description The plan's code. */
      plan: components["schemas"]["Code"];
    };
    NewGrant: {
      /** @description A length, which adds to the time that the player has. */
      days?: number | null;
      /** @description The plan's code. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      reason: string;
      /** @description With neither this nor `days`, it lasts until it is revoked. */
      until?: components["schemas"]["Timestamp"] | null;
    };
    NewKey: {
      expires_at?: components["schemas"]["Timestamp"] | null;
      extra_scopes?: components["schemas"]["Scope"][] | null;
      name: string;
      role: components["schemas"]["Role"];
    };
    NewLogin: {
      address?: components["schemas"]["NetworkAddress"] | null;
      /** @description The default is now. The same login, reported again with its time, is recorded once. */
      at?: components["schemas"]["Timestamp"] | null;
      /** @description For people to read, such as `Steam on Linux`. */
      client?: string | null;
      /** @description Anything that identifies the device. */
      device?: string | null;
    };
    NewMember: {
      player: components["schemas"]["PlayerId"];
    };
    NewPlan: {
      code: components["schemas"]["Code"];
      credit?: components["schemas"]["PlanCredit"] | null;
      description?: string | null;
      /** @description At most 100. */
      features?: components["schemas"]["Code"][] | null;
      /** @description The default is 1 for a daily plan, 7 for a weekly one, and 11 for longer ones. */
      grace_days?: number | null;
      hidden?: boolean | null;
      image_url?: components["schemas"]["PageUrl"] | null;
      /** @description At most 100. */
      limits?: {
        [key: string]: number;
      } | null;
      /** @description The default is the code. */
      name?: string | null;
      other_prices?: components["schemas"]["Money"][] | null;
      paypal_plan_id?: components["schemas"]["Reference"] | null;
      period: components["schemas"]["Period"];
      position?: number | null;
      price: components["schemas"]["Money"];
      /** @description The product's code. */
      product: components["schemas"]["Code"];
      rank?: number | null;
      tier: components["schemas"]["Code"];
      trial_days?: number | null;
    };
    NewPortalSession: {
      player: components["schemas"]["PlayerId"];
      /** @description Where the page's way back leads. */
      return_url?: components["schemas"]["PageUrl"] | null;
    };
    NewPost: {
      /** @description The app must name the author. A player who is signed in leaves it out. */
      author?: components["schemas"]["PlayerId"] | null;
      text: string;
    };
    NewProduct: {
      code: components["schemas"]["Code"];
      name: string;
    };
    NewRedemption: {
      /** @description In any case, with or without its dashes. */
      code: string;
    };
    NewRefund: {
      /** @description The default is all that is left. */
      amount?: components["schemas"]["Money"] | null;
      reason: string;
    };
    NewRegeneration: {
      /** @description The region's name, or `regenerate the whole galaxy`. */
      confirm: string;
      reason: string;
      /** @description Leave it out for the whole galaxy. */
      region?: components["schemas"]["RegionId"] | null;
    };
    NewRegion: {
      name: string;
      owner: components["schemas"]["PlayerId"];
    };
    NewSuspension: {
      kind: components["schemas"]["SuspensionKind"];
      /** @description The app is told it, and may show it to the player. */
      reason: string;
      until?: components["schemas"]["Timestamp"] | null;
    };
    NewWithdrawal: {
      amount: components["schemas"]["Money"];
      /** @description For whoever pays it, such as where to. Erasure removes it. */
      note?: string | null;
      player: components["schemas"]["PlayerId"];
      /** @description The app's own id for it. Sent again, at any later time, it gives the same withdrawal. */
      reference: components["schemas"]["Reference"];
      /** @description The default is `main`. */
      wallet?: components["schemas"]["Code"] | null;
    };
    NextCharge: {
      amount: components["schemas"]["Money"];
      /** @description PayPal bills at an hour of its own, within a day of this. It is past while a renewal is late. */
      at: components["schemas"]["Timestamp"];
    };
    Operator: {
      /** @description Whether an enabled row of the allowlist matches them. */
      allowlisted: boolean;
      /** @description The only brands that they can reach. Null is all of them. */
      brands: components["schemas"]["BrandId"][] | null;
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
    /** @description The body of the message `operator.acted`. */
    OperatorActedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["OperatorAction"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "operator.acted";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    OperatorAction: {
      action: string;
      actor: components["schemas"]["UnnamedActor"];
      request_id: components["schemas"]["RequestId"];
      scope: components["schemas"]["Scope"] | null;
      target: components["schemas"]["Target"] | null;
    };
    OperatorPage: {
      items: components["schemas"]["Operator"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    OperatorWithPermissions: {
      /** @description Whether an enabled row of the allowlist matches them. */
      allowlisted: boolean;
      /** @description The only brands that they can reach. Null is all of them. */
      brands: components["schemas"]["BrandId"][] | null;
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
      /**
       * @description One item for each day and currency in which money moved, without deposits. Currencies are
       *     never added together.
       */
      revenue: components["schemas"]["DayOfRevenue"][];
      tiers: components["schemas"]["TierCount"][];
    };
    OwnAccount: {
      brand_id: components["schemas"]["BrandId"];
      brand_name: string;
      email: components["schemas"]["Email"] | null;
      /** @description False for an operator, who must sign in at the account page to be a player. */
      is_player: boolean;
      /** @description Null until one has been claimed. */
      player: components["schemas"]["PlayerId"] | null;
      /** @description The way back to the app, for a player who came by a link. */
      return_url: components["schemas"]["PageUrl"] | null;
    };
    /** @description A payment as its payer sees it. */
    OwnPayment: {
      amount: components["schemas"]["Money"];
      bought: components["schemas"]["Purchase"] | null;
      id: components["schemas"]["PaymentId"];
      paid_at: components["schemas"]["Timestamp"];
      period: components["schemas"]["PaidPeriod"] | null;
      /** @description Null for a deposit. */
      plan_name: string | null;
      provider: components["schemas"]["Provider"];
      /** Format: uint32 */
      quantity: number | null;
      refunded: components["schemas"]["Money"];
      status: components["schemas"]["PaymentStatus"];
    };
    OwnPaymentPage: {
      items: components["schemas"]["OwnPayment"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description What a player picks for themselves. A quote needs no `provider`. */
    OwnPurchase: {
      coupon?: string | null;
      currency?: components["schemas"]["Currency"] | null;
      /** @description The quote's `price`. If it is another by now, the checkout is refused with 409. */
      expected_price?: components["schemas"]["Money"] | null;
      /** @description The code of a plan that is listed, or that the player has had. */
      plan: components["schemas"]["Code"];
      provider?: components["schemas"]["Provider"] | null;
      quantity?: number | null;
    };
    OwnershipTransfer: {
      reason: string;
      to: components["schemas"]["PlayerId"];
    };
    /** Format: uri */
    PageUrl: string;
    PaidPeriod: {
      ends_at: components["schemas"]["Timestamp"];
      /** @description Present if the time was transferred to another player. */
      passed_to?: components["schemas"]["PlayerId"] | null;
      starts_at: components["schemas"]["Timestamp"];
    };
    /** @description A command that was sent to the app. */
    PasswordReset: {
      player: components["schemas"]["PlayerId"];
      requested_at: components["schemas"]["Timestamp"];
    };
    PatternPreview: {
      /** @description A few of each shape. */
      examples: components["schemas"]["PreviewedId"][];
      /** Format: uint */
      fitting: number;
      /** Format: uint */
      not_fitting: number;
    };
    PayPalAccount: {
      environment: components["schemas"]["PayPalEnvironment"];
      retired_webhook_ids?: components["schemas"]["RetiredReference"][];
      webhook_id: components["schemas"]["Reference"];
    };
    /** @enum {string} */
    PayPalEnvironment: "live" | "sandbox";
    PayStep: {
      /** @description Such as the bank's id for the transfer. */
      reason?: string | null;
      verdict: components["schemas"]["PayVerdict"];
    };
    /**
     * @description - `pay`: The money has been sent, outside Bursar.
     * @enum {string}
     */
    PayVerdict: "decline" | "pay";
    PayerCountry: {
      code: components["schemas"]["Country"];
      source: components["schemas"]["CountrySource"];
    };
    Payment: {
      /** @description What the provider says was received. Refunds, revenue, commission and deposits go by this. */
      amount: components["schemas"]["Money"];
      /** @description What the payer was asked for. */
      asked: components["schemas"]["Money"];
      /** @description Present while it is pending until the owner does something at the provider. */
      awaits_owner?: boolean;
      /**
       * @description What it was for. Null for a deposit, and until it is completed and its plan is known.
       * @default null
       */
      bought: components["schemas"]["Purchase"] | null;
      dispute: components["schemas"]["DisputeState"] | null;
      id: components["schemas"]["PaymentId"];
      /** @description As the app gave it to the checkout. Present only if it gave any. */
      metadata?: {
        [key: string]: string;
      } | null;
      paid_at: components["schemas"]["Timestamp"];
      /** @description While it is pending, the provider's code for why, such as `ECHECK`. */
      pending_reason?: components["schemas"]["Code"] | null;
      /**
       * @description The time that it gives. Null if it gives none, or has gone back. It moves when time that
       *     comes before it is refunded or transferred.
       * @default null
       */
      period: components["schemas"]["PaidPeriod"] | null;
      /** @description The plan that it paid for. Null for a deposit, and while that is not known. */
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"] | null;
      provider: components["schemas"]["Provider"];
      /**
       * Format: uint32
       * @description How many of the item were bought. Present only if that is more than one.
       */
      quantity?: number | null;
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
    PaymentAssignment: {
      /**
       * @description Also accepts the payment if it is late, partly paid or not the plan's price.
       * @default false
       */
      accept?: boolean;
      /** @description The plan's code. Leave it out if the provider names the plan. */
      plan?: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"];
      reason: string;
    };
    /** @description The body of the message `payment.changed`. */
    PaymentChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Payment"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "payment.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    PaymentCredit: {
      /** @description What the payment bought. */
      amount: components["schemas"]["Money"];
      /** @description How much of that has gone into the wallet, and not come out again. */
      given: components["schemas"]["Money"];
      /** @description Whether the payment has gone back, and the player had spent too much to give all of this back. */
      is_owed: boolean;
      payment: components["schemas"]["PaymentId"];
      player: components["schemas"]["PlayerId"];
      wallet: components["schemas"]["Code"];
    };
    PaymentDetailWithPermissions: {
      /** @description What the provider says was received. Refunds, revenue, commission and deposits go by this. */
      amount: components["schemas"]["Money"];
      /** @description What the payer was asked for. */
      asked: components["schemas"]["Money"];
      /** @description Present while it is pending until the owner does something at the provider. */
      awaits_owner?: boolean;
      /**
       * @description What it was for. Null for a deposit, and until it is completed and its plan is known.
       * @default null
       */
      bought: components["schemas"]["Purchase"] | null;
      dispute: components["schemas"]["DisputeState"] | null;
      id: components["schemas"]["PaymentId"];
      /** @description As the app gave it to the checkout. Present only if it gave any. */
      metadata?: {
        [key: string]: string;
      } | null;
      paid_at: components["schemas"]["Timestamp"];
      /** @description While it is pending, the provider's code for why, such as `ECHECK`. */
      pending_reason?: components["schemas"]["Code"] | null;
      /**
       * @description The time that it gives. Null if it gives none, or has gone back. It moves when time that
       *     comes before it is refunded or transferred.
       * @default null
       */
      period: components["schemas"]["PaidPeriod"] | null;
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      /** @description The plan that it paid for. Null for a deposit, and while that is not known. */
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"] | null;
      provider: components["schemas"]["Provider"];
      /**
       * Format: uint32
       * @description How many of the item were bought. Present only if that is more than one.
       */
      quantity?: number | null;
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
    PaymentExplanation: {
      /** @description The code of the plan of which it buys one period. The default is its subscription's. */
      plan?: components["schemas"]["Code"] | null;
      reason: string;
    };
    /** @description The body of the message `payment.failed`. */
    PaymentFailedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["PaymentFailure"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "payment.failed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    PaymentFailure: {
      /** @description When the subscription's access ends if nothing more is paid. */
      access_until: components["schemas"]["Timestamp"] | null;
      failed_at: components["schemas"]["Timestamp"];
      /** @description Null for a renewal that was declined, of which the provider keeps no payment. */
      payment: components["schemas"]["PaymentId"] | null;
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"];
      subscription: components["schemas"]["SubscriptionId"] | null;
    };
    PaymentId: string;
    PaymentPage: {
      items: components["schemas"]["Payment"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description Amounts are in the currency of `wallet_policy`. */
    PaymentPolicy: {
      /** @default true */
      checkout_enabled: boolean;
      /** @default true */
      deposit_enabled: boolean;
      /**
       * Greatest deposit
       * @default null
       */
      deposit_max_amount: string | null;
      /**
       * Least deposit
       * @default null
       */
      deposit_min_amount: string | null;
      /**
       * Agents earn commission on deposits
       * @description A deposit can be withdrawn again, and the agent would keep their share. A change holds for
       *     deposits from then on.
       * @default false
       */
      deposits_earn_commission: boolean;
      /** @default true */
      withdrawal_enabled: boolean;
      /**
       * Greatest withdrawal
       * @default null
       */
      withdrawal_max_amount: string | null;
      /**
       * Least withdrawal
       * @default null
       */
      withdrawal_min_amount: string | null;
    };
    /** @description Each kind is numbered without a gap in its brand. */
    PaymentReceipt: {
      /** @description What was paid, or went back. */
      amount: components["schemas"]["Money"];
      country: components["schemas"]["Country"] | null;
      /** @description For a credit note, the receipt of the payment that was refunded. */
      credits: components["schemas"]["ReceiptNumber"] | null;
      /** @description In the brand's time zone. */
      date: components["schemas"]["Date"];
      /** @description What was paid for, in words. */
      description: string;
      happened_at: components["schemas"]["Timestamp"];
      /** @description The payment turned out not to stand, or another credit note took its place. */
      is_void: boolean;
      kind: components["schemas"]["ReceiptKind"];
      number: components["schemas"]["ReceiptNumber"];
      payment: components["schemas"]["PaymentId"];
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"] | null;
      provider: components["schemas"]["Provider"];
      /** @description The provider's id for the payment or the refund. */
      reference: components["schemas"]["Reference"];
      /** @description The part of `amount` that is tax. */
      tax: components["schemas"]["Money"] | null;
      tax_rate: string | null;
    };
    PaymentReceiptPage: {
      items: components["schemas"]["PaymentReceipt"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @enum {string} */
    PaymentStatus:
      "pending" | "completed" | "failed" | "partially_refunded" | "refunded" | "reversed";
    PaymentTakenBack: {
      /** @description `refunded` or `reversed`. */
      status: components["schemas"]["PaymentStatus"];
      /** @description Giving money back cancels nothing at the provider. False while it is suspended there. */
      will_charge_again: boolean;
    };
    /**
     * @description - `agent_locked`: Until they are unlocked, it can only be declined.
     *     - `agent_below_zero`: Commission was taken back after the request, so they owe money in this currency.
     * @enum {string}
     */
    PayoutWarning: "player_suspended" | "agent_locked" | "agent_below_zero";
    /**
     * @description - `once`: A one-off purchase, which lasts for ever.
     * @enum {string}
     */
    Period: "day" | "week" | "month" | "quarter" | "year" | "once";
    /** @description 5 to 17 digits. Spaces and punctuation are dropped. */
    Phone: string;
    /** @description A plan with what is known of its PayPal plans. */
    Plan: {
      /** @description It is sold nowhere. Its subscribers carry on. */
      archived: boolean;
      code: components["schemas"]["Code"];
      created_at: components["schemas"]["Timestamp"];
      credit: components["schemas"]["PlanCredit"] | null;
      /** @description Plain text, for the payer. */
      description: string | null;
      features: components["schemas"]["Code"][];
      /**
       * Format: uint32
       * @description How long access outlasts a renewal that is late or has failed.
       */
      grace_days: number;
      /** @description It is left out of the public list, and a checkout that names it still sells it. */
      hidden: boolean;
      id: components["schemas"]["PlanId"];
      image_url: components["schemas"]["PageUrl"] | null;
      limits: {
        [key: string]: number;
      };
      name: string;
      /** @description What it costs in other currencies than that of `price`. */
      other_prices: components["schemas"]["Money"][];
      /** @description The PayPal plan that was mapped to this one last. `paypal_plans` says which is on sale. */
      paypal_plan_id: components["schemas"]["Reference"] | null;
      /** @description Every PayPal plan whose subscribers are on this plan. */
      paypal_plan_ids: components["schemas"]["Reference"][];
      paypal_plans: components["schemas"]["MappingView"][];
      period: components["schemas"]["Period"];
      /**
       * Format: uint32
       * @description Plans are listed from the lowest to the highest, and then from the oldest.
       */
      position: number;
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
      /** @description What about them needs a look. */
      warnings: string[];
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
      /** @description Present while its first payment waits for the player's other time to end. It is `pending`. */
      first_payment_at?: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["SubscriptionId"];
      kind: components["schemas"]["SubscriptionKind"];
      /** @description A change of plan that takes effect with the next payment. */
      next_plan: components["schemas"]["Code"] | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      /** @description A renewal that failed, with no payment since. */
      payment_failed_at: components["schemas"]["Timestamp"] | null;
      /**
       * @description Present only while its latest payment has gone back and it has not been cancelled. The
       *     status is then `pending` or `past_due`, unless earlier time is left or it is suspended.
       */
      payment_taken_back?: components["schemas"]["PaymentTakenBack"] | null;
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
    /** @description What each payment for a plan puts into one of the player's wallets, such as 500 UNITS into `gems`. */
    PlanCredit: {
      amount: components["schemas"]["Money"];
      wallet: components["schemas"]["Code"];
    };
    /** @description Fields that are left out stay as they are. */
    PlanEdit: {
      /** @description An archived plan is sold nowhere, and its subscribers carry on. */
      archived?: boolean | null;
      /**
       * @description For payments from now on. Null removes it.
       * @default null
       */
      credit?: components["schemas"]["PlanCredit"] | null;
      /**
       * @description Null removes it.
       * @default null
       */
      description?: string | null;
      features?: components["schemas"]["Code"][] | null;
      /** @description Reaches each subscription with its next event. */
      grace_days?: number | null;
      hidden?: boolean | null;
      /**
       * @description Null removes it.
       * @default null
       */
      image_url?: components["schemas"]["PageUrl"] | null;
      limits?: {
        [key: string]: number;
      } | null;
      name?: string | null;
      /** @description Replaces them all. */
      other_prices?: components["schemas"]["Money"][] | null;
      position?: number | null;
      /** @description For checkouts from now on, in the same currency. Those whom PayPal renews keep their price. */
      price?: components["schemas"]["Money"] | null;
      rank?: number | null;
      tier?: components["schemas"]["Code"] | null;
    };
    PlanId: string;
    /** @description What anyone may know of a plan that is on sale. */
    PlanOffer: {
      /** @description Whether a subscription to its tier already renews, so that a checkout would be refused. */
      already_subscribed: boolean;
      code: components["schemas"]["Code"];
      /** @description What each payment puts into a wallet. */
      credit: components["schemas"]["PlanCredit"] | null;
      description: string | null;
      /** @description What this player gets off `price` without a code. */
      discount: components["schemas"]["Discount"] | null;
      features: components["schemas"]["Code"][];
      image_url: components["schemas"]["PageUrl"] | null;
      limits: {
        [key: string]: number;
      };
      name: string;
      other_prices: components["schemas"]["Money"][];
      period: components["schemas"]["Period"];
      price: components["schemas"]["Money"];
      product: components["schemas"]["Code"];
      tier: components["schemas"]["Code"];
      /**
       * Format: uint32
       * @description Free days before a PayPal subscription's first payment, for a player who has not had them.
       */
      trial_days: number;
    };
    PlanPage: {
      items: components["schemas"]["Plan"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description A plan with what is known of its PayPal plans. */
    PlanWithPermissions: {
      /** @description It is sold nowhere. Its subscribers carry on. */
      archived: boolean;
      code: components["schemas"]["Code"];
      created_at: components["schemas"]["Timestamp"];
      credit: components["schemas"]["PlanCredit"] | null;
      /** @description Plain text, for the payer. */
      description: string | null;
      features: components["schemas"]["Code"][];
      /**
       * Format: uint32
       * @description How long access outlasts a renewal that is late or has failed.
       */
      grace_days: number;
      /** @description It is left out of the public list, and a checkout that names it still sells it. */
      hidden: boolean;
      id: components["schemas"]["PlanId"];
      image_url: components["schemas"]["PageUrl"] | null;
      limits: {
        [key: string]: number;
      };
      name: string;
      /** @description What it costs in other currencies than that of `price`. */
      other_prices: components["schemas"]["Money"][];
      /** @description The PayPal plan that was mapped to this one last. `paypal_plans` says which is on sale. */
      paypal_plan_id: components["schemas"]["Reference"] | null;
      /** @description Every PayPal plan whose subscribers are on this plan. */
      paypal_plan_ids: components["schemas"]["Reference"][];
      paypal_plans: components["schemas"]["MappingView"][];
      period: components["schemas"]["Period"];
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      /**
       * Format: uint32
       * @description Plans are listed from the lowest to the highest, and then from the oldest.
       */
      position: number;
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
      /** @description What about them needs a look. */
      warnings: string[];
    };
    Player: {
      agent: components["schemas"]["AgentId"] | null;
      consciousness_level: number;
      created_at: components["schemas"]["Timestamp"];
      /** @description Only staff can see a deleted player. */
      deleted_at: components["schemas"]["Timestamp"] | null;
      erased_at: components["schemas"]["Timestamp"] | null;
      faction_reputation: {
        [key: string]: number;
      };
      id: components["schemas"]["PlayerId"];
      last_login_at: components["schemas"]["Timestamp"] | null;
      level: components["schemas"]["Code"] | null;
      merged_into: components["schemas"]["PlayerId"] | null;
      /** @description Null for a player that Bursar knows only from a payment. */
      name: string | null;
      /** Format: int32 */
      reputation: number;
      /**
       * Format: uint32
       * @description Days in a row with a login, up to and with yesterday, in UTC.
       */
      streak: number;
      suspension: components["schemas"]["Suspension"] | null;
      tags: components["schemas"]["Code"][];
    };
    PlayerBatch: {
      players: components["schemas"]["PlayerFields"][];
    };
    /** @description What a player has, and what they can buy. */
    PlayerBilling: {
      /** @description That of their latest payment. */
      currency: components["schemas"]["Currency"] | null;
      /** @description Their subscriptions, as in the entitlement. An item is left out unless it gives something lasting. */
      holdings: components["schemas"]["Holding"][];
      /** @description The first 100 plans on sale, in their order. */
      offers: components["schemas"]["PlanOffer"][];
      /** @description Those that are connected and allowed. None while the brand sells nothing. */
      providers: components["schemas"]["Provider"][];
      /** @description Whether coupons and gift codes can be used now. */
      takes_codes: boolean;
    };
    /** @description The body of the message `player.changed`. */
    PlayerChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["ImpersonalPlayer"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "player.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    PlayerChoice: {
      player: components["schemas"]["PlayerId"];
      row: number;
    };
    PlayerChoices: {
      /**
       * @description Takes the `suggested_player` of every row that has one.
       * @default false
       */
      accept_suggestions?: boolean;
      /** @default [] */
      rows?: components["schemas"]["PlayerChoice"][];
    };
    PlayerClaim: {
      player: components["schemas"]["PlayerId"];
      token: string;
    };
    /** @description Stored encrypted. */
    PlayerDetailWithPermissions: {
      agent: components["schemas"]["AgentId"] | null;
      consciousness_level: number;
      created_at: components["schemas"]["Timestamp"];
      /** @description Only staff can see a deleted player. */
      deleted_at: components["schemas"]["Timestamp"] | null;
      email: components["schemas"]["Email"] | null;
      entitlement: components["schemas"]["Entitlement"];
      erased_at: components["schemas"]["Timestamp"] | null;
      faction_reputation: {
        [key: string]: number;
      };
      id: components["schemas"]["PlayerId"];
      last_login_at: components["schemas"]["Timestamp"] | null;
      level: components["schemas"]["Code"] | null;
      merged_into: components["schemas"]["PlayerId"] | null;
      /** @description Null for a player that Bursar knows only from a payment. */
      name: string | null;
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      phone: components["schemas"]["Phone"] | null;
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      /** Format: int32 */
      reputation: number;
      /**
       * Format: uint32
       * @description Days in a row with a login, up to and with yesterday, in UTC.
       */
      streak: number;
      suspension: components["schemas"]["Suspension"] | null;
      tags: components["schemas"]["Code"][];
    };
    /** @description A field that is left out stays as it is, and null clears it. */
    PlayerEdit: {
      /** @default null */
      consciousness_level?: number | null;
      /** @default null */
      email?: components["schemas"]["Email"] | null;
      /** @default null */
      name?: string | null;
      /** @default null */
      phone?: components["schemas"]["Phone"] | null;
    };
    /** @description For a player who exists, a field that is left out stays as it is, and null clears it. */
    PlayerFields: {
      consciousness_level?: number | null;
      /** @default null */
      email?: components["schemas"]["Email"] | null;
      id: components["schemas"]["PlayerId"];
      /** @default null */
      name?: string | null;
      /** @default null */
      phone?: components["schemas"]["Phone"] | null;
    };
    PlayerId: string;
    PlayerImport: {
      dry_run: boolean;
      /**
       * Format: uint
       * @description Null when there are no more.
       */
      next_offset: number | null;
      /** @description The rows that this call handled. */
      rows: components["schemas"]["BatchResult"][];
      /** Format: uint */
      total_rows: number;
      warnings: string[];
    };
    PlayerLogin: {
      address?: components["schemas"]["NetworkAddress"] | null;
      at?: components["schemas"]["Timestamp"] | null;
      client?: string | null;
      device?: string | null;
      player: components["schemas"]["PlayerId"];
    };
    PlayerPage: {
      items: components["schemas"]["Player"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /** @description The body of the message `player.password_reset`. */
    PlayerPasswordResetMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["PasswordReset"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "player.password_reset";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    PlayerPattern: string;
    PlayerPolicy: {
      /**
       * @description A player has the highest level that they reach. It can go down after a refund.
       * @default []
       */
      levels: components["schemas"]["LevelRule"][];
      /**
       * @description A player has each tag for as long as its rule holds.
       * @default []
       */
      tag_rules: components["schemas"]["TagRule"][];
    };
    /** @description What a player may see of themselves. */
    PlayerSummary: {
      entitlement: components["schemas"]["Entitlement"];
      id: components["schemas"]["PlayerId"];
      name: string | null;
      /** @description Those that they own or belong to: the newest 100. */
      regions: components["schemas"]["Region"][];
      wallets: components["schemas"]["Wallet"][];
    };
    PlayerTimeline: {
      /** @description Whether there are earlier ones. Each payment in `GET /admin/payments` has its `period`. */
      has_more: boolean;
      /** @description At most 100, the latest first. Items that give no tier are left out. */
      items: components["schemas"]["TimelineEntry"][];
    };
    PortalSession: {
      expires_at: components["schemas"]["Timestamp"];
      /** @description Send the player here, and nobody else. It works once. */
      url: string;
    };
    Post: {
      author: components["schemas"]["PlayerId"];
      created_at: components["schemas"]["Timestamp"];
      edited_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["PostId"];
      region: components["schemas"]["RegionId"];
      text: string;
    };
    PostEdit: {
      text: string;
    };
    PostId: string;
    PostPage: {
      items: components["schemas"]["Post"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Posting: {
      /** @description Above zero. */
      amount: components["schemas"]["Money"];
      from: components["schemas"]["Account"];
      id: components["schemas"]["PostingId"];
      kind: components["schemas"]["PostingKind"];
      note: string | null;
      reference: string | null;
      to: components["schemas"]["Account"];
    };
    PostingId: string;
    /**
     * @description - `purchase`: What a plan credits with each payment.
     * @enum {string}
     */
    PostingKind:
      | "adjustment"
      | "credit"
      | "debit"
      | "transfer"
      | "claim_offer"
      | "claim_refund"
      | "claim_payment"
      | "deposit"
      | "deposit_reversal"
      | "withdrawal_hold"
      | "withdrawal_release"
      | "withdrawal_payment"
      | "commission"
      | "commission_reversal"
      | "purchase_reversal"
      | "purchase";
    PreviewedId: {
      custom_id: string;
      /** @description Null if no pattern fits. */
      player: components["schemas"]["PlayerId"] | null;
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
    /**
     * @description - `manual`: An operator's grant.
     * @enum {string}
     */
    Provider: "paypal" | "btcpay" | "zaprite" | "manual";
    ProviderList: {
      /** @description Whether it follows the install's visible providers. */
      inherited: boolean;
      providers: components["schemas"]["Provider"][];
    };
    ProviderName: string;
    ProviderSwitch: {
      enabled: boolean;
      reason?: string | null;
    };
    /** @description The body of the message `providers.changed`. */
    ProvidersChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["ProviderList"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "providers.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    /** @description What anyone may know of a brand, with every layer applied. */
    PublicConfig: {
      checkout_open: boolean;
      code: components["schemas"]["Code"];
      currency: components["schemas"]["Currency"];
      deposit_limits: components["schemas"]["Limits"];
      deposits_open: boolean;
      frontend_config: components["schemas"]["FrontendConfig"];
      id: components["schemas"]["BrandId"];
      name: string;
      /** @description Whether players can sign in at the payer's page, as well as come by a link. */
      players_sign_in: boolean;
      providers: components["schemas"]["Provider"][];
      registration_open: boolean;
      require_email: boolean;
      require_phone: boolean;
      withdrawal_limits: components["schemas"]["Limits"];
      withdrawals_open: boolean;
    };
    /** @description What anyone may know of a plan that is on sale. */
    PublicPlan: {
      code: components["schemas"]["Code"];
      /** @description What each payment puts into a wallet. */
      credit: components["schemas"]["PlanCredit"] | null;
      description: string | null;
      features: components["schemas"]["Code"][];
      image_url: components["schemas"]["PageUrl"] | null;
      limits: {
        [key: string]: number;
      };
      name: string;
      other_prices: components["schemas"]["Money"][];
      period: components["schemas"]["Period"];
      price: components["schemas"]["Money"];
      product: components["schemas"]["Code"];
      tier: components["schemas"]["Code"];
      /**
       * Format: uint32
       * @description Free days before a PayPal subscription's first payment, for a player who has not had them.
       */
      trial_days: number;
    };
    PublicPlanPage: {
      items: components["schemas"]["PublicPlan"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /**
     * @description - `cycle`: One period of its plan.
     *     - `introductory`: A first cycle with a price or a length of its own.
     *     - `arrears`: Cycles that were missed, and the present one.
     *     - `item`: A one-off purchase that gives no tier.
     *     - `lifetime`: A one-off purchase of a tier.
     *     - `upgrade`: The difference to a better plan, for the time that the player had left.
     *     - `unexplained`: It fits none of its subscription's terms, and buys nothing until the owner decides.
     * @enum {string}
     */
    Purchase:
      | "set_up_fee"
      | "cycle"
      | "introductory"
      | "arrears"
      | "item"
      | "lifetime"
      | "upgrade"
      | "unexplained";
    QueuedMail: {
      created_at: components["schemas"]["Timestamp"];
      /** @description Why the last attempt failed, or why it was dropped. */
      error: string | null;
      /** Format: uint32 */
      failures: number;
      kind: components["schemas"]["MailKind"];
      next_attempt_at: components["schemas"]["Timestamp"] | null;
      operator: components["schemas"]["UserId"] | null;
      /** @description One of these two gets it. Their address is looked up when it is sent. */
      player: components["schemas"]["PlayerId"] | null;
      /** Format: uint64 */
      seq: number;
      status: components["schemas"]["MailStatus"];
      subject: string;
      text: string;
    };
    QueuedMailPage: {
      items: components["schemas"]["QueuedMail"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    QuoteRequest: {
      coupon?: string | null;
      currency?: components["schemas"]["Currency"] | null;
      /** @description The plan's code. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      quantity?: number | null;
    };
    /** @description A delivery as an operator may see it. */
    RawDelivery: {
      body: string;
      /** @description Without the signature. Only a CRC ties PayPal's to the body, so it could sign another. */
      headers: {
        [key: string]: string;
      };
    };
    /** @description All that lets one person in, or that they made and still works. */
    Reach: {
      /** @description The rows of the allowlist that let them in, and nobody else who can still sign in. */
      allowlist: components["schemas"]["AllowlistEntry"][];
      /** @description The keys that they made or rotated, in any brand, and that still work. */
      keys: components["schemas"]["ApiKey"][];
      operator: components["schemas"]["Operator"];
      sessions: components["schemas"]["Session"][];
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
    /** @enum {string} */
    ReceiptKind: "receipt" | "credit_note";
    ReceiptNumber: string;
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
    /** @description MRR at a month's end, and the changes that led to it. Losses are above zero. */
    RecurringRevenue: {
      churn: components["schemas"]["Money"];
      contraction: components["schemas"]["Money"];
      expansion: components["schemas"]["Money"];
      /**
       * Format: double
       * @description (`churn` + `contraction`) ÷ MRR at its start.
       */
      gross_churn: number | null;
      mrr: components["schemas"]["Money"];
      /**
       * Format: double
       * @description The same, less `expansion` and `reactivation`. It can be below zero.
       */
      net_churn: number | null;
      new: components["schemas"]["Money"];
      reactivation: components["schemas"]["Money"];
    };
    Redemption: {
      batch: components["schemas"]["GiftBatchId"];
      /** Format: uint32 */
      days: number;
      /** @description Its last four characters. */
      ending: string;
      /** @description When its days end. They follow the time that the player had at that tier. */
      ends_at: components["schemas"]["Timestamp"] | null;
      expires_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["GiftCodeId"];
      plan: components["schemas"]["Code"];
      /** @description Who redeemed it. */
      player: components["schemas"]["PlayerId"] | null;
      redeemed_at: components["schemas"]["Timestamp"] | null;
      status: components["schemas"]["GiftStatus"];
      /** @description The grant that holds its days. */
      subscription: components["schemas"]["SubscriptionId"] | null;
    };
    /**
     * @description - `held`: Its checkout is open, and counts against the coupon's limits.
     *     - `abandoned`: Nobody has paid, so it counts no longer. A payment that still comes is honoured.
     * @enum {string}
     */
    RedemptionStatus: "redeemed" | "taken_back" | "held" | "abandoned";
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
    /**
     * @description - `requested`: Recorded, with no answer from the provider yet.
     *     - `pending`: PayPal has accepted it, and not finished.
     *     - `link_issued`: BTCPay has made a claim link. The money moves when the payer claims and the owner approves.
     *     - `unknown`: It may have been made, and asking again could make it twice. An operator must look.
     * @enum {string}
     */
    RefundStatus: "completed" | "failed" | "requested" | "pending" | "link_issued" | "unknown";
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
    Regeneration: {
      created_at: components["schemas"]["Timestamp"];
      /** @description The app must not start on it after this. */
      deadline: components["schemas"]["Timestamp"];
      /** @description What the app said, or why it failed. */
      detail: string | null;
      finished_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["RegenerationId"];
      reason: string;
      /** @description Null for the whole galaxy. */
      region: components["schemas"]["RegionId"] | null;
      requested_by: string;
      status: components["schemas"]["RegenerationStatus"];
    };
    /** @description The body of the message `regeneration.finished`. */
    RegenerationFinishedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Regeneration"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "regeneration.finished";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    RegenerationId: string;
    /** @enum {string} */
    RegenerationOutcome: "done" | "failed";
    RegenerationPage: {
      items: components["schemas"]["Regeneration"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    RegenerationReport: {
      detail?: string | null;
      outcome: components["schemas"]["RegenerationOutcome"];
    };
    /** @description The body of the message `regeneration.requested`. */
    RegenerationRequestedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Regeneration"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "regeneration.requested";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    /** @enum {string} */
    RegenerationStatus: "requested" | "done" | "failed";
    Region: {
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["RegionId"];
      /** @description When it is suspended if nothing more is paid. Null if it needs no subscription. */
      lapses_at: components["schemas"]["Timestamp"] | null;
      name: string;
      /** @description When the clock will next change its status. */
      next_change_at: components["schemas"]["Timestamp"] | null;
      owner: components["schemas"]["PlayerId"];
      paid_through: components["schemas"]["Timestamp"] | null;
      status: components["schemas"]["RegionStatus"];
      /** @description The subscription that pays for it. */
      subscription: components["schemas"]["SubscriptionId"] | null;
      suspended_at: components["schemas"]["Timestamp"] | null;
      suspended_for: components["schemas"]["SuspensionCause"] | null;
      terminated_at: components["schemas"]["Timestamp"] | null;
    };
    /** @description The body of the message `region.changed`. */
    RegionChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Region"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "region.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    RegionEdit: {
      name: string;
    };
    RegionId: string;
    /** @description The body of the message `region.membership_changed`. */
    RegionMembershipChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["MembershipChange"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "region.membership_changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    RegionPage: {
      items: components["schemas"]["Region"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    RegionPolicy: {
      /**
       * Days until deletion
       * @description Counted from termination.
       * @default 7
       */
      delete_after_days: number;
      /**
       * Days until grace
       * @description Counted from suspension.
       * @default 7
       */
      grace_after_days: number;
      /**
       * Least offer for a takeover
       * @description If it is set, an offer must be in its currency and at least as large.
       * @default null
       */
      minimum_offer: components["schemas"]["Money"] | null;
      /**
       * Days for a new owner to subscribe
       * @description How long someone who takes over a paid region has to subscribe.
       * @default 30
       */
      new_owner_days: number;
      /**
       * Minutes for a regeneration
       * @description If the app has not reported by then, the regeneration counts as failed.
       * @default 360
       */
      regeneration_minutes: number;
      /**
       * Days until termination
       * @description Counted from suspension.
       * @default 30
       */
      terminate_after_days: number;
      /**
       * Minutes for a takeover's transfer
       * @description If the app has not reported by then, the claim fails and its offer is refunded.
       * @default 60
       */
      transfer_minutes: number;
    };
    /**
     * @description - `claim_won`: A claim has won, and the app has yet to report the transfer.
     *     - `deleted`: Only ever seen in the last message about a region.
     * @enum {string}
     */
    RegionStatus: "active" | "suspended" | "grace" | "terminated" | "claim_won" | "deleted";
    RegionWithPermissions: {
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["RegionId"];
      /** @description When it is suspended if nothing more is paid. Null if it needs no subscription. */
      lapses_at: components["schemas"]["Timestamp"] | null;
      name: string;
      /** @description When the clock will next change its status. */
      next_change_at: components["schemas"]["Timestamp"] | null;
      owner: components["schemas"]["PlayerId"];
      paid_through: components["schemas"]["Timestamp"] | null;
      /** @description `canX` flags, worked out by the same rules that the actions enforce. */
      permissions: {
        [key: string]: boolean;
      };
      /** @description For each flag that is false, the error that the action would give. */
      refusals: {
        [key: string]: components["schemas"]["ApiError"];
      };
      status: components["schemas"]["RegionStatus"];
      /** @description The subscription that pays for it. */
      subscription: components["schemas"]["SubscriptionId"] | null;
      suspended_at: components["schemas"]["Timestamp"] | null;
      suspended_for: components["schemas"]["SuspensionCause"] | null;
      terminated_at: components["schemas"]["Timestamp"] | null;
    };
    RegistrationPolicy: {
      /** @default true */
      enabled: boolean;
      /**
       * Require e-mail
       * @default false
       */
      require_email: boolean;
      /** @default false */
      require_phone: boolean;
    };
    Remark: {
      at: components["schemas"]["Timestamp"];
      by: components["schemas"]["Actor"];
      kind: components["schemas"]["RemarkKind"];
      text: string | null;
    };
    /**
     * @description - `answer`: From whoever took the action.
     * @enum {string}
     */
    RemarkKind: "flag" | "reply" | "acknowledge" | "answer";
    Renewal: {
      /** @description The default is the provider that it was paid through. */
      provider?: components["schemas"]["Provider"] | null;
    };
    ReputationChange: {
      /** Format: int32 */
      change: number;
      /** @description Leave it out for their personal reputation. */
      faction?: components["schemas"]["Code"] | null;
      note: string;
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
    /**
     * @description - `acceptance`: The payer is refunded.
     * @enum {string}
     */
    ResponseKind: "evidence" | "acceptance";
    /**
     * @description - `requested`: The provider has been asked, and has not said. A job finds out.
     *     - `failed`: It was refused, or never arrived. Another can be made.
     *     - `unknown`: The case has moved on without showing it.
     * @enum {string}
     */
    ResponseStatus: "sent" | "requested" | "failed" | "unknown";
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
    /** @enum {string} */
    ReviewState: "pending" | "acknowledged" | "flagged";
    ReviewStep: {
      reason?: string | null;
      verdict: components["schemas"]["ReviewVerdict"];
    };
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
    /** @enum {string} */
    ReviewVerdict: "approve" | "decline";
    /**
     * @description - `app`: What the owner's app needs.
     *     - `merchant-onboard`: Sets up a catalogue. It cannot decide where the money goes.
     * @enum {string}
     */
    Role: "read-only" | "support" | "app" | "merchant-onboard";
    Rotation: {
      /** @description How long the old key goes on working, up to a week. By default it stops at once. */
      overlap_minutes?: number | null;
      reason?: string | null;
    };
    /**
     * @description - `imported`: In a dry run: would be.
     *     - `unchanged`: Bursar already had all of it.
     * @enum {string}
     */
    RowOutcome: "error" | "imported" | "unchanged";
    RowResult: {
      error: string | null;
      outcome: components["schemas"]["RowOutcome"];
      /** @description Present if the file's player takes the place of this one, whom `custom_id` names. */
      overrides?: string | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      plan: components["schemas"]["Code"] | null;
      player: components["schemas"]["PlayerId"] | null;
      /**
       * Format: uint
       * @description The line of a CSV file, or the place in a JSON list, counted from 1.
       */
      row: number;
      subscription_id: components["schemas"]["Reference"] | null;
      /** @description Present if PayPal will bill at another time than its payments say. */
      warning?: string | null;
    };
    Schedule: {
      /** @description The cycles that come first, in order. One with no price is a free trial. */
      introductory: components["schemas"]["Introduction"][];
      regular: components["schemas"]["Cycle"];
      /** @description Taken once, at sign-up. It buys no time. */
      set_up_fee: components["schemas"]["Money"] | null;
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
      | "admin.players.adjust_balance"
      | "admin.players.manage"
      | "admin.players.privacy"
      | "admin.finance.view"
      | "admin.deposits.decide"
      | "admin.withdrawals.review"
      | "admin.withdrawals.pay"
      | "admin.agents.view"
      | "admin.agents.manage"
      | "admin.agents.adjust_balance"
      | "admin.content.manage"
      | "admin.books.view"
      | "admin.books.close"
      | "admin.disputes.respond"
      | "entitlements:read"
      | "catalogue:read"
      | "products:write"
      | "policies:write"
      | "licenses:write"
      | "players:write"
      | "wallets:write"
      | "regions:write"
      | "aria:write"
      | "alerts:read"
      | "metrics:read"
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
    /** @description What is left of the logs after 90 days. */
    SecurityCount: {
      /** Format: uint64 */
      count: number;
      /** @description In UTC. */
      day: string;
      kind: components["schemas"]["Code"];
      severity: components["schemas"]["Severity"];
    };
    SecurityCountPage: {
      items: components["schemas"]["SecurityCount"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    SecurityEvent: {
      detail: string;
      /** @description The app's own name for it, such as `prompt_injection`. */
      kind: components["schemas"]["Code"];
      severity: components["schemas"]["Severity"];
    };
    SecurityLog: {
      created_at: components["schemas"]["Timestamp"];
      detail: string;
      exchange: components["schemas"]["ExchangeId"] | null;
      id: components["schemas"]["SecurityLogId"];
      kind: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      severity: components["schemas"]["Severity"];
    };
    SecurityLogId: string;
    SecurityLogPage: {
      items: components["schemas"]["SecurityLog"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    SecurityReport: {
      events: components["schemas"]["SecurityEvent"][];
      player: components["schemas"]["PlayerId"];
    };
    SecurityReported: {
      /** Format: uint */
      recorded: number;
    };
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
    SetPlayerPatterns: {
      /** @description The first that fits is used. With none, `custom_id` is the player's id as it stands. */
      patterns: components["schemas"]["PlayerPattern"][];
      reason?: string | null;
    };
    Settings: {
      /**
       * Players' own accounts
       * @default {
       *       "enabled": false
       *     }
       */
      account_policy: components["schemas"]["AccountPolicy"];
      /**
       * ARIA
       * @default {
       *       "multipliers": [
       *         1,
       *         1.1,
       *         1.2,
       *         1.35,
       *         1.5
       *       ]
       *     }
       */
      aria_policy: components["schemas"]["AriaPolicy"];
      /**
       * Books and receipts
       * @default {
       *       "receipt_note": null,
       *       "seller_address": null,
       *       "seller_name": null,
       *       "seller_tax_id": null,
       *       "tax_rates": [],
       *       "time_zone": "UTC"
       *     }
       */
      books_policy: components["schemas"]["BooksPolicy"];
      /** @default 0 */
      cashback_rate: string;
      /**
       * What the console shows
       * @default {
       *       "agents": false,
       *       "aria": false,
       *       "finance_desk": false,
       *       "linked_accounts": false,
       *       "regions": false
       *     }
       */
      console_policy: components["schemas"]["ConsolePolicy"];
      /**
       * @description An older key, likewise.
       * @default null
       */
      deposit_max_amount: string | null;
      /**
       * @description An older key. It holds only where `payment_policy` sets no such limit.
       * @default null
       */
      deposit_min_amount: string | null;
      /**
       * Disputes
       * @default {
       *       "cancel_when_lost": false
       *     }
       */
      dispute_policy: components["schemas"]["DisputePolicy"];
      /**
       * Kill switches
       * @default {
       *       "checkout": true,
       *       "deposits": true,
       *       "promotions": true,
       *       "registration": true,
       *       "withdrawals": true
       *     }
       */
      feature_policy: components["schemas"]["FeaturePolicy"];
      /**
       * Site and maintenance
       * @default {
       *       "locale": null,
       *       "logo_url": null,
       *       "maintenance": null,
       *       "maintenance_message": null,
       *       "support_url": null,
       *       "theme_color": null,
       *       "title": null
       *     }
       */
      frontend_config: components["schemas"]["FrontendConfig"];
      /** @default 0 */
      lossback_rate: string;
      /**
       * E-mail
       * @default {
       *       "alerts": true,
       *       "cancellations": false,
       *       "endings": false,
       *       "failed_payments": false,
       *       "receipts": false,
       *       "reply_to": null,
       *       "sender": null,
       *       "weekly_summary": true
       *     }
       */
      mail_policy: components["schemas"]["MailPolicy"];
      /**
       * Payments
       * @default {
       *       "checkout_enabled": true,
       *       "deposit_enabled": true,
       *       "deposit_max_amount": null,
       *       "deposit_min_amount": null,
       *       "deposits_earn_commission": false,
       *       "withdrawal_enabled": true,
       *       "withdrawal_max_amount": null,
       *       "withdrawal_min_amount": null
       *     }
       */
      payment_policy: components["schemas"]["PaymentPolicy"];
      /**
       * Levels and tags
       * @default {
       *       "levels": [],
       *       "tag_rules": []
       *     }
       */
      player_policy: components["schemas"]["PlayerPolicy"];
      /** @default 0 */
      rebate_rate: string;
      /**
       * Regions
       * @default {
       *       "delete_after_days": 7,
       *       "grace_after_days": 7,
       *       "minimum_offer": null,
       *       "new_owner_days": 30,
       *       "regeneration_minutes": 360,
       *       "terminate_after_days": 30,
       *       "transfer_minutes": 60
       *     }
       */
      region_policy: components["schemas"]["RegionPolicy"];
      /**
       * Registration
       * @default {
       *       "enabled": true,
       *       "require_email": false,
       *       "require_phone": false
       *     }
       */
      registration_policy: components["schemas"]["RegistrationPolicy"];
      /** @default 0 */
      rolling_completion_ratio: string;
      /**
       * SMS
       * @default {
       *       "daily_limit": null,
       *       "enabled": false,
       *       "sender": null,
       *       "verify_phone": false
       *     }
       */
      sms_policy: components["schemas"]["SmsPolicy"];
      /** @default 0 */
      valid_odds_threshold: string;
      /**
       * Wallets
       * @default {
       *       "currency": "USD",
       *       "wallets": [
       *         {
       *           "name": "main",
       *           "transferable": true,
       *           "withdrawable": true
       *         },
       *         {
       *           "name": "bonus",
       *           "transferable": false,
       *           "withdrawable": false
       *         }
       *       ]
       *     }
       */
      wallet_policy: components["schemas"]["WalletPolicy"];
      /**
       * @description An older key, likewise.
       * @default null
       */
      withdrawal_max_amount: string | null;
      /**
       * @description An older key, likewise.
       * @default null
       */
      withdrawal_min_amount: string | null;
    };
    /** @description The body of the message `settings.changed`. */
    SettingsChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Settings"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "settings.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    SettingsEdit: {
      /** @description A JSON merge patch: what is left out stays, and null restores the default. */
      config: {
        [key: string]: unknown;
      };
      reason?: string | null;
    };
    /** @enum {string} */
    Severity: "low" | "medium" | "high";
    /** @description In one currency. Costs are above zero. */
    Share: {
      /** @description Less those that were won back. */
      chargebacks: components["schemas"]["Money"];
      /** @description Those that are known. */
      fees: components["schemas"]["Money"];
      gross: components["schemas"]["Money"];
      /** @description Null is not known. */
      name: string | null;
      /** @description `gross`, less refunds, chargebacks and fees. */
      net: components["schemas"]["Money"];
      /** Format: int64 */
      payments: number;
      refunds: components["schemas"]["Money"];
      /** @description The part of `gross`, less refunds and chargebacks, that is tax. */
      tax: components["schemas"]["Money"];
      /**
       * Format: int64
       * @description How many of the payments have a fee that is not known.
       */
      unknown_fees: number;
    };
    /** @description For the app, which sends the messages. Bursar sends none. */
    SmsPolicy: {
      /**
       * Messages a day for one player
       * @default null
       */
      daily_limit: number | null;
      /** @default false */
      enabled: boolean;
      /** @default null */
      sender: string | null;
      /** @default false */
      verify_phone: boolean;
    };
    StartAuthorization: {
      /** @description The BTCPay server's address. */
      url: string;
    };
    StartImport: {
      /**
       * @description Also sends the app `payment.changed` for each past payment.
       * @default false
       */
      announce_payments?: boolean;
      reason?: string | null;
    };
    StartedExchange: {
      auth_snapshot: components["schemas"]["AuthSnapshot"];
      completed_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["ExchangeId"];
      player: components["schemas"]["PlayerId"];
      started_at: components["schemas"]["Timestamp"];
      /** @description The snapshot as a JWT for the audience `bursar:aria`, signed with a key of the JWKS. */
      token: string;
      token_expires_at: components["schemas"]["Timestamp"];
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
    /**
     * @description - `soft`: Households and networks share devices and addresses.
     *     - `hard`: They share a payment identity.
     * @enum {string}
     */
    Strength: "soft" | "hard";
    Subscription: {
      /** @description When access ends if nothing more is paid, counting any trial and grace. */
      access_until: components["schemas"]["Timestamp"] | null;
      /** @description Whether it gives access now. A cancelled one does until `paid_through`. */
      active: boolean;
      created_at: components["schemas"]["Timestamp"];
      /** @description Present while its first payment waits for the player's other time to end. It is `pending`. */
      first_payment_at?: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["SubscriptionId"];
      kind: components["schemas"]["SubscriptionKind"];
      /** @description A change of plan that takes effect with the next payment. */
      next_plan: components["schemas"]["Code"] | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      /** @description A renewal that failed, with no payment since. */
      payment_failed_at: components["schemas"]["Timestamp"] | null;
      /**
       * @description Present only while its latest payment has gone back and it has not been cancelled. The
       *     status is then `pending` or `past_due`, unless earlier time is left or it is suspended.
       */
      payment_taken_back?: components["schemas"]["PaymentTakenBack"] | null;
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
    /** @description The body of the message `subscription.cancelled`. */
    SubscriptionCancelledMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Cancellation"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "subscription.cancelled";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    SubscriptionDetailWithPermissions: {
      /** @description When access ends if nothing more is paid, counting any trial and grace. */
      access_until: components["schemas"]["Timestamp"] | null;
      /** @description Whether it gives access now. A cancelled one does until `paid_through`. */
      active: boolean;
      created_at: components["schemas"]["Timestamp"];
      /** @description Present while its first payment waits for the player's other time to end. It is `pending`. */
      first_payment_at?: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["SubscriptionId"];
      kind: components["schemas"]["SubscriptionKind"];
      /** @description A change of plan that takes effect with the next payment. */
      next_plan: components["schemas"]["Code"] | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      /** @description A renewal that failed, with no payment since. */
      payment_failed_at: components["schemas"]["Timestamp"] | null;
      /**
       * @description Present only while its latest payment has gone back and it has not been cancelled. The
       *     status is then `pending` or `past_due`, unless earlier time is left or it is suspended.
       */
      payment_taken_back?: components["schemas"]["PaymentTakenBack"] | null;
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
    /** @description The body of the message `subscription.ending`. */
    SubscriptionEndingMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Subscription"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "subscription.ending";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    SubscriptionHistory: {
      /** @description The latest 100 things that were done to it through Bursar, newest first. */
      actions: components["schemas"]["EntryWithSentence"][];
      awaited_approval: components["schemas"]["AwaitedApproval"] | null;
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
    /**
     * @description - `recurring`: PayPal renews it.
     *     - `prepaid`: Bought a period at a time, or once.
     *     - `granted`: Given by an operator.
     * @enum {string}
     */
    SubscriptionKind: "recurring" | "prepaid" | "granted";
    SubscriptionPage: {
      items: components["schemas"]["Subscription"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /**
     * @description - `pending`: Not approved yet, or not paid yet.
     *     - `past_due`: A renewal is late or has failed. Access lasts until the grace runs out.
     * @enum {string}
     */
    SubscriptionStatus:
      "trialing" | "active" | "suspended" | "cancelled" | "expired" | "pending" | "past_due";
    Suspension: {
      kind: components["schemas"]["SuspensionKind"];
      reason: string;
      since: components["schemas"]["Timestamp"];
      /** @description Null if it lasts until it is lifted. */
      until: components["schemas"]["Timestamp"] | null;
    };
    /** @enum {string} */
    SuspensionCause: "lapse" | "operator";
    /**
     * @description - `game`: They may not play. What they paid for stays active, and the app enforces the rest.
     *     - `platform`: They may use nothing. Their entitlement is not active, whatever they paid for.
     * @enum {string}
     */
    SuspensionKind: "game" | "platform";
    /**
     * @description - `upgrade`: The new plan starts once `due_now` is paid.
     *     - `at_renewal`: Nothing is paid now, and the new plan starts with `next_charge`.
     * @enum {string}
     */
    SwitchKind: "upgrade" | "at_renewal";
    /** @description What a change of plan would charge, and when. */
    SwitchQuote: {
      /** @description The end of the time that `due_now` is for. Null if nothing is due. */
      covers_until: components["schemas"]["Timestamp"] | null;
      due_now: components["schemas"]["Money"];
      kind: components["schemas"]["SwitchKind"];
      /** @description The first at the new plan's price. Null if nothing will renew. */
      next_charge: components["schemas"]["NextCharge"] | null;
      plan: components["schemas"]["Code"];
      provider: components["schemas"]["Provider"];
    };
    SwitchRequest: {
      /** @description The quote's `due_now`. If it is another by now, the change is refused with 409. */
      expected_price?: components["schemas"]["Money"] | null;
      /** @description The new plan's code. */
      plan: components["schemas"]["Code"];
      /** @description The default is the subscription's. One that PayPal renews can change only there. */
      provider?: components["schemas"]["Provider"] | null;
      /** @description Where the player goes afterwards. The default is the payer's page. */
      return_url?: components["schemas"]["PageUrl"] | null;
    };
    /** @description What a change of plan would charge, and when. */
    SwitchStarted: {
      /** @description That of an upgrade. */
      checkout: components["schemas"]["Checkout"] | null;
      /** @description The end of the time that `due_now` is for. Null if nothing is due. */
      covers_until: components["schemas"]["Timestamp"] | null;
      due_now: components["schemas"]["Money"];
      kind: components["schemas"]["SwitchKind"];
      /** @description The first at the new plan's price. Null if nothing will renew. */
      next_charge: components["schemas"]["NextCharge"] | null;
      plan: components["schemas"]["Code"];
      provider: components["schemas"]["Provider"];
      /** @description Send the player here. Nothing changes unless they agree. Null if the provider needs no more. */
      url: string | null;
    };
    TagRule: {
      at_least: string | null;
      at_most: string | null;
      metric: components["schemas"]["Metric"];
      tag: components["schemas"]["Code"];
    };
    Target: {
      id: string;
      type: string;
    };
    TaxRate: {
      /** @description The payer's, such as DE. */
      country: components["schemas"]["Country"];
      /** @description 0.19 is 19%. */
      rate: string;
    };
    TierCount: {
      /**
       * Format: uint32
       * @description Subscriptions that give access now. Items are not counted.
       */
      active: number;
      /**
       * Format: uint32
       * @description Those of them whose renewal is late.
       */
      in_grace: number;
      tier: components["schemas"]["Code"];
    };
    /** @description What has been paid for, whether or not a suspension bars its use. */
    TierDates: {
      access_until: components["schemas"]["Timestamp"] | null;
      paid_through: components["schemas"]["Timestamp"] | null;
      tier: string;
    };
    /**
     * @description - `reported`: A payment that the provider has mentioned, and whose own event has not come.
     *     - `gift`: A gift code that the player redeemed.
     *     - `transfer`: From another player, or with a region.
     *     - `import`: It was paid for in another system.
     *     - `kept`: More than was paid for, which an earlier release gave.
     * @enum {string}
     */
    TimeSource:
      "payment" | "trial" | "grant" | "reported" | "gift" | "transfer" | "import" | "kept";
    TimeZone: string;
    TimelineEntry: {
      ends_at: components["schemas"]["Timestamp"];
      payment: components["schemas"]["TimelinePayment"] | null;
      plan: components["schemas"]["Code"];
      source: components["schemas"]["TimeSource"];
      starts_at: components["schemas"]["Timestamp"];
      subscription: components["schemas"]["SubscriptionId"];
      tier: components["schemas"]["Code"];
    };
    TimelinePayment: {
      amount: components["schemas"]["Money"];
      bought: components["schemas"]["Purchase"];
      id: components["schemas"]["PaymentId"];
      paid_at: components["schemas"]["Timestamp"];
      /** @description Whom its time was transferred to. */
      passed_to: components["schemas"]["PlayerId"] | null;
      reference: components["schemas"]["Reference"];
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
    /** @enum {string} */
    TransferOutcome: "transferred" | "failed";
    /**
     * @description What set off an attempt.
     *
     *     - `check`: The app asked how a checkout stands.
     *     - `reconcile`: A job found that the provider knew more than Bursar.
     *     - `release`: Another event brought what this one waited for.
     * @enum {string}
     */
    Trigger:
      | "delivery"
      | "retry"
      | "replay"
      | "accept"
      | "dismiss"
      | "assign"
      | "check"
      | "reconcile"
      | "release";
    UnnamedActor: {
      id: string;
      type: components["schemas"]["ActorKind"];
    };
    UploadedImage: {
      /** Format: uint */
      height: number;
      /** @description Anyone can read it there. Give it as a `logo_url` or an `image_url`. */
      url: string;
      /** Format: uint */
      width: number;
    };
    UserId: string;
    /** @enum {string} */
    Verdict: "confirm" | "override" | "escalate";
    /** @description A count is null if the caller may not list what it counts. Each stops at 1,000. */
    Waiting: {
      /** Format: uint32 */
      alerts: number | null;
      /** Format: uint32 */
      deposits: number | null;
      /** Format: uint32 */
      held_events: number | null;
      /** Format: uint32 */
      reviews: number | null;
      /**
       * Format: uint32
       * @description At either step.
       */
      withdrawals: number | null;
    };
    /** @description A wallet that holds two currencies is listed twice. */
    Wallet: {
      balance: components["schemas"]["Money"];
      name: components["schemas"]["Code"];
    };
    WalletPage: {
      items: components["schemas"]["Wallet"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    WalletPolicy: {
      /**
       * Currency
       * @description What limits and levels are in. A wallet can hold any currency, and none is converted.
       * @default USD
       */
      currency: components["schemas"]["Currency"];
      /**
       * @description In the order in which they are spent. One must be `main`. Changing them moves no money.
       * @default [
       *       {
       *         "name": "main",
       *         "transferable": true,
       *         "withdrawable": true
       *       },
       *       {
       *         "name": "bonus",
       *         "transferable": false,
       *         "withdrawable": false
       *       }
       *     ]
       */
      wallets: components["schemas"]["WalletRule"][];
    };
    /** @description The body of the message `wallet.posted`. */
    WalletPostedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Posting"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "wallet.posted";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    WalletRule: {
      name: components["schemas"]["Code"];
      /** @description Whether its money can be moved to another player. */
      transferable: boolean;
      withdrawable: boolean;
    };
    /** @description The body of an action that needs nothing but, perhaps, a reason for the audit log. */
    WithReason: {
      reason?: string | null;
    };
    Withdrawal: {
      amount: components["schemas"]["Money"];
      created_at: components["schemas"]["Timestamp"];
      holder: string;
      /** @description `player` or `agent`. */
      holder_kind: components["schemas"]["HolderKind"];
      id: components["schemas"]["WithdrawalId"];
      note: string | null;
      /** @description For the last step. */
      reason: string | null;
      /** @description The requester's own id for it. */
      reference: components["schemas"]["Reference"];
      reviewed_by: string | null;
      settled_at: components["schemas"]["Timestamp"] | null;
      /** @description Who paid it, or declined it at the pay step. */
      settled_by: string | null;
      status: components["schemas"]["WithdrawalStatus"];
      wallet: components["schemas"]["Code"];
    };
    /** @description The body of the message `withdrawal.changed`. */
    WithdrawalChangedMessage: {
      brand: components["schemas"]["MessageBrand"];
      data: components["schemas"]["Withdrawal"];
      /** @description Also the header `webhook-id`. It is the same in every attempt. */
      id: components["schemas"]["MessageId"];
      /** @description What it is about, such as `player:42`. */
      subject: string;
      timestamp: components["schemas"]["Timestamp"];
      /** @enum {string} */
      type: "withdrawal.changed";
      /**
       * Format: uint64
       * @description Rises, with gaps, for each subject. Drop a message whose version is not above the last one
       *     that you saw for its subject.
       */
      version: number;
    };
    WithdrawalId: string;
    /**
     * @description - `requested`: It waits for the review step.
     *     - `approved`: It waits for the pay step.
     * @enum {string}
     */
    WithdrawalStatus: "paid" | "declined" | "requested" | "approved";
    WithdrawalWithWarning: {
      amount: components["schemas"]["Money"];
      created_at: components["schemas"]["Timestamp"];
      holder: string;
      /** @description `player` or `agent`. */
      holder_kind: components["schemas"]["HolderKind"];
      id: components["schemas"]["WithdrawalId"];
      note: string | null;
      /** @description For the last step. */
      reason: string | null;
      /** @description The requester's own id for it. */
      reference: components["schemas"]["Reference"];
      reviewed_by: string | null;
      settled_at: components["schemas"]["Timestamp"] | null;
      /** @description Who paid it, or declined it at the pay step. */
      settled_by: string | null;
      status: components["schemas"]["WithdrawalStatus"];
      wallet: components["schemas"]["Code"];
      /** @description Only while it waits for a step, and there is something to warn of. */
      warning?: components["schemas"]["PayoutWarning"] | null;
    };
    WithdrawalWithWarningPage: {
      items: components["schemas"]["WithdrawalWithWarning"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Wording: string;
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
  "account.view": {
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
          "application/json": components["schemas"]["OwnAccount"];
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
  "account.claim": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PlayerClaim"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Claimable"];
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
  "account.start_claim": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
          "application/json": components["schemas"]["ClaimToken"];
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
  "account.preview_claim": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ClaimPreview"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ClaimablePage"];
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
  "agent.list": {
    parameters: {
      query?: {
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
          "application/json": components["schemas"]["AgentPage"];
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
  "agent.create": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewAgent"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Agent"];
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
  "agent.view": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        agent: components["schemas"]["AgentId"];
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
          "application/json": components["schemas"]["AgentDetail"];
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
  "agent.edit": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        agent: components["schemas"]["AgentId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["AgentEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Agent"];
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
  "balance.adjust_agent": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        agent: components["schemas"]["AgentId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Adjustment"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Movement"];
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
  "agent.list_entries": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        agent: components["schemas"]["AgentId"];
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
          "application/json": components["schemas"]["LedgerEntryPage"];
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
  "agent.lock": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        agent: components["schemas"]["AgentId"];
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
          "application/json": components["schemas"]["Agent"];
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
  "agent.list_logins": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        agent: components["schemas"]["AgentId"];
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
          "application/json": components["schemas"]["LoginPage"];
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
  "agent.reset_password": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        agent: components["schemas"]["AgentId"];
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
          "application/json": components["schemas"]["AgentPasswordReset"];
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
  "agent.unlock": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        agent: components["schemas"]["AgentId"];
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
          "application/json": components["schemas"]["Agent"];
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
        "X-Unchanged-Since"?: string;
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
        "X-Unchanged-Since"?: string;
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
        "X-Unchanged-Since"?: string;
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
  "security_log.counts": {
    parameters: {
      query?: {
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
          "application/json": components["schemas"]["SecurityCountPage"];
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
  "security_log.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
        severity?: components["schemas"]["Severity"];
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
          "application/json": components["schemas"]["SecurityLogPage"];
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
        target?: string;
        all_brands?: boolean;
        sentences?: boolean;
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
          "application/json": components["schemas"]["EntryWithSentencePage"];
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
          "application/jsonl": string;
          "application/x-ndjson": string;
          "text/csv": string;
          "text/plain": string;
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
        sentences?: boolean;
        action?: string;
        actor?: string;
        from?: components["schemas"]["Timestamp"];
        request_id?: components["schemas"]["RequestId"];
        result?: components["schemas"]["Outcome"];
        target_id?: string;
        target_type?: string;
        to?: components["schemas"]["Timestamp"];
        target?: string;
        all_brands?: boolean;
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
          "application/jsonl": string;
          "application/x-ndjson": string;
          "text/csv": string;
          "text/plain": string;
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
        "X-Unchanged-Since"?: string;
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
  "brand.edit": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        brand: number;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["BrandEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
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
  "cluster.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
        status?: components["schemas"]["ClusterStatus"];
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
          "application/json": components["schemas"]["ClusterPage"];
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
  "cluster.review": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        cluster: components["schemas"]["ClusterId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ClusterReview"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ClusterSummary"];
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
  "content.list": {
    parameters: {
      query?: {
        kind?: components["schemas"]["ContentKind"];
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
          "application/json": components["schemas"]["ContentPage"];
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
  "content.create": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ContentDraft"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Content"];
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
  "content.remove": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        content: components["schemas"]["ContentId"];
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
          "application/json": components["schemas"]["Content"];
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
  "content.replace": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        content: components["schemas"]["ContentId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ContentDraft"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Content"];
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
  "coupon.list_redemptions": {
    parameters: {
      query?: {
        coupon?: components["schemas"]["CouponId"];
        player?: components["schemas"]["PlayerId"];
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
          "application/json": components["schemas"]["CouponRedemptionPage"];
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
  "coupon.take_back": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        coupon_redemption: components["schemas"]["CouponRedemptionId"];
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
          "application/json": components["schemas"]["CouponRedemption"];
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
  "coupon.list": {
    parameters: {
      query?: {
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
          "application/json": components["schemas"]["CouponPage"];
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
  "coupon.create": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewCoupon"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Coupon"];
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
  "coupon.view": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        coupon: components["schemas"]["CouponId"];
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
          "application/json": components["schemas"]["CouponDetail"];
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
  "coupon.revoke": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        coupon: components["schemas"]["CouponId"];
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
          "application/json": components["schemas"]["Coupon"];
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
  "deposit.decide_many": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["DepositDecisions"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["DepositResultPage"];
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
  "deposit.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
        status?: components["schemas"]["DepositStatus"];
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
          "application/json": components["schemas"]["DepositPage"];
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
  "deposit.decide": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        deposit: components["schemas"]["DepositId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["DepositDecision"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Deposit"];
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
  "dispute.list": {
    parameters: {
      query?: {
        payment?: components["schemas"]["PaymentId"];
        state?: components["schemas"]["DisputeState"];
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
          "application/json": components["schemas"]["DisputeCasePage"];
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
  "dispute.view": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        dispute: components["schemas"]["Reference"];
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
          "application/json": components["schemas"]["DisputeDetailWithPermissions"];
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
  "dispute.accept": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        dispute: components["schemas"]["Reference"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ClaimAcceptance"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["DisputeResponse"];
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
  "dispute.draft": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        dispute: components["schemas"]["Reference"];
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
          "application/json": components["schemas"]["EvidenceDraft"];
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
  "dispute.send_evidence": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        dispute: components["schemas"]["Reference"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewEvidence"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["DisputeResponse"];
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
  "email.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
        status?: components["schemas"]["MailStatus"];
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
          "application/json": components["schemas"]["QueuedMailPage"];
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
  "email.view_set_up": {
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
          "application/json": components["schemas"]["MailSetUp"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
        failing?: boolean;
        status?: components["schemas"]["DeliveryStatus"];
        type?: components["schemas"]["MessageType"];
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "endpoint.test": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
          "application/json": components["schemas"]["DeliveryAttempt"];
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
  "auth.issue_link": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewFirstLink"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["FirstLink"];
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
  "gift.list_batches": {
    parameters: {
      query?: {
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
          "application/json": components["schemas"]["GiftBatchPage"];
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
  "gift.view_batch": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        gift_batch: components["schemas"]["GiftBatchId"];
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
          "application/json": components["schemas"]["GiftBatch"];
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
  "gift.revoke_batch": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        gift_batch: components["schemas"]["GiftBatchId"];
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
          "application/json": components["schemas"]["GiftBatch"];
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
  "gift.list": {
    parameters: {
      query?: {
        batch?: components["schemas"]["GiftBatchId"];
        ending?: string;
        player?: components["schemas"]["PlayerId"];
        status?: components["schemas"]["GiftStatus"];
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
          "application/json": components["schemas"]["GiftCodePage"];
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
  "gift.issue": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewGiftBatch"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["IssuedGiftBatch"];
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
  "gift.revoke": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        gift_code: components["schemas"]["GiftCodeId"];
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
          "application/json": components["schemas"]["GiftCode"];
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
  "gift.take_back": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        gift_code: components["schemas"]["GiftCodeId"];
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
          "application/json": components["schemas"]["GiftCode"];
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
  "global_settings.view": {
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
          "application/json": components["schemas"]["GlobalSettings"];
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
  "global_settings.edit": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["SettingsEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["GlobalSettings"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "growth.view": {
    parameters: {
      query?: {
        months?: number;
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
          "application/json": components["schemas"]["Growth"];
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
  "image.upload": {
    parameters: {
      query?: {
        base64?: boolean;
      };
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    /** @description Its content type is not looked at. */
    requestBody: {
      content: {
        "application/octet-stream": string;
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["UploadedImage"];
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
  "import.list": {
    parameters: {
      query?: {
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
          "application/json": components["schemas"]["ImportPage"];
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
  "import.create": {
    parameters: {
      query: {
        base64?: boolean;
        kind: components["schemas"]["ImportKind"];
      };
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    /** @description Its content type is not looked at. */
    requestBody: {
      content: {
        "application/octet-stream": string;
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Import"];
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
  "import.view": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        import: components["schemas"]["ImportId"];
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
          "application/json": components["schemas"]["Import"];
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
  "import.check": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        import: components["schemas"]["ImportId"];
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
          "application/json": components["schemas"]["Import"];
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
  "import.export_errors": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        import: components["schemas"]["ImportId"];
      };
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
          "application/jsonl": string;
          "application/x-ndjson": string;
          "text/csv": string;
          "text/plain": string;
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
  "import.preview_patterns": {
    parameters: {
      query?: {
        patterns?: string;
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        import: components["schemas"]["ImportId"];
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
          "application/json": components["schemas"]["PatternPreview"];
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
  "import.name_players": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        import: components["schemas"]["ImportId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PlayerChoices"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Import"];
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
  "import.list_rows": {
    parameters: {
      query?: {
        has_warning?: boolean;
        needs?: components["schemas"]["Need"];
        outcome?: components["schemas"]["RowOutcome"];
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        import: components["schemas"]["ImportId"];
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
          "application/json": components["schemas"]["ImportRowPage"];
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
  "import.start": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        import: components["schemas"]["ImportId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["StartImport"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Import"];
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
          "application/json": components["schemas"]["KeyWithMakerWithPermissionsPage"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["KeyWithMakerWithPermissions"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "ledger.list": {
    parameters: {
      query?: {
        holder_kind?: components["schemas"]["HolderKind"];
        player?: components["schemas"]["PlayerId"];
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
          "application/json": components["schemas"]["LedgerEntryPage"];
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
  "metrics.view": {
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
          "text/plain": string;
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
  "month.list": {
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
          "application/json": components["schemas"]["MonthEntryPage"];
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
  "month.view": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        month: components["schemas"]["Month"];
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
          "application/json": components["schemas"]["MonthReport"];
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
  "month.close": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        month: components["schemas"]["Month"];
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
          "application/json": components["schemas"]["MonthReport"];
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
  "movement.export": {
    parameters: {
      query?: {
        from?: components["schemas"]["Date"];
        month?: components["schemas"]["Month"];
        to?: components["schemas"]["Date"];
        cursor?: components["schemas"]["Cursor"];
        format?: components["schemas"]["MovementFormat"];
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
          "application/jsonl": string;
          "application/x-ndjson": string;
          "text/csv": string;
          "text/plain": string;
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
  "movement.list": {
    parameters: {
      query?: {
        from?: components["schemas"]["Date"];
        month?: components["schemas"]["Month"];
        to?: components["schemas"]["Date"];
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
          "application/json": components["schemas"]["BookedMovementPage"];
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
        "X-Unchanged-Since"?: string;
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
        "X-Unchanged-Since"?: string;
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
  "operator.limit_brands": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["BrandLimit"];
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
  "operator.disable": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Disabling"];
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
        "X-Unchanged-Since"?: string;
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
        "X-Unchanged-Since"?: string;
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
  "operator.leave": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Leaving"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Reach"];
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
        "X-Unchanged-Since"?: string;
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
  "operator.view_reach": {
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
          "application/json": components["schemas"]["Reach"];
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
        "X-Unchanged-Since"?: string;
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
  "payment.export": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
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
          "application/jsonl": string;
          "application/x-ndjson": string;
          "text/csv": string;
          "text/plain": string;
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
        currency?: components["schemas"]["Currency"];
        from?: components["schemas"]["Timestamp"];
        plan?: components["schemas"]["Code"];
        provider?: components["schemas"]["Provider"];
        status?: components["schemas"]["PaymentStatus"];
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
      header?: {
        "X-Brand-Id"?: number;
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
  "credit.view": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["PaymentCredit"];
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
  "credit.settle": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        payment: components["schemas"]["PaymentId"];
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
          "application/json": components["schemas"]["PaymentCredit"];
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
  "payment.explain": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        payment: components["schemas"]["PaymentId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PaymentExplanation"];
      };
    };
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
  "refund.request": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "player.import": {
    parameters: {
      query?: {
        base64?: boolean;
        dry_run?: boolean;
        limit?: number;
        offset?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    /** @description Its content type is not looked at. */
    requestBody: {
      content: {
        "application/octet-stream": string;
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["PlayerImport"];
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
        agent?: components["schemas"]["AgentId"];
        level?: components["schemas"]["Code"];
        min_streak?: number;
        q?: string;
        tag?: components["schemas"]["Code"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PlayerFields"];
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
      header?: {
        "X-Brand-Id"?: number;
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
  "player.edit": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PlayerEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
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
  "balance.adjust": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Adjustment"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Movement"];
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
  "player.assign_agent": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Assignment"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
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
  "conversation.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["ConversationPage"];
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
  "player.delete": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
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
  "player.erase": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Erasure"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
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
  "player.export": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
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
          "application/jsonl": string;
          "application/x-ndjson": string;
          "text/csv": string;
          "text/plain": string;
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
  "player.history": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["EntryWithSentencePage"];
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
  "login.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["LoginPage"];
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
  "player.merge": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Merge"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["AssetMove"];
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
  "player.adjust_reputation": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ReputationChange"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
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
  "player.reset_password": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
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
          "application/json": components["schemas"]["PasswordReset"];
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
  "player.restore": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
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
  "player.suspend": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewSuspension"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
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
  "player.view_timeline": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["PlayerTimeline"];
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
  "player.transfer_assets": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["AssetTransfer"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["AssetMove"];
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
  "player.unsuspend": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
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
  "wallet.list": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["WalletPage"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "provider.set_player_patterns": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        provider: components["schemas"]["ConnectionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["SetPlayerPatterns"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "receipt.view_any": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        receipt: components["schemas"]["ReceiptNumber"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description A page. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "text/html": string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "regeneration.list": {
    parameters: {
      query?: {
        region?: components["schemas"]["RegionId"];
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
          "application/json": components["schemas"]["RegenerationPage"];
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
  "regeneration.request": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewRegeneration"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Regeneration"];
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
  "region.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
        status?: components["schemas"]["RegionStatus"];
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
          "application/json": components["schemas"]["RegionPage"];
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
  "region.create": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewRegion"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Region"];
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
  "region.inspect": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        region: components["schemas"]["RegionId"];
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
          "application/json": components["schemas"]["RegionWithPermissions"];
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
  "region.reinstate": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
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
          "application/json": components["schemas"]["Region"];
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
  "region.suspend": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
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
          "application/json": components["schemas"]["Region"];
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
  "region.terminate": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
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
          "application/json": components["schemas"]["Region"];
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
  "region.transfer": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["OwnershipTransfer"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Region"];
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
        entry?: components["schemas"]["EntryNumber"];
        all_brands?: boolean;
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
          "application/json": components["schemas"]["DiscussedItemWithPermissionsPage"];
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
      query?: {
        all_brands?: boolean;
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
        "X-Unchanged-Since"?: string;
      };
      path: {
        audit_entry: components["schemas"]["EntryNumber"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Acknowledgement"];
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
        "X-Unchanged-Since"?: string;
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
  "review.reply": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "statistics.list": {
    parameters: {
      query?: {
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
          "application/json": components["schemas"]["DayStatisticsPage"];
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
        announce_payments?: boolean;
      };
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    /** @description Its content type is not looked at. */
    requestBody: {
      content: {
        "application/octet-stream": string;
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
        item?: boolean;
        plan?: components["schemas"]["Code"];
        player?: components["schemas"]["PlayerId"];
        provider?: components["schemas"]["Provider"];
        renews?: boolean;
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
      header?: {
        "X-Brand-Id"?: number;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "subscription.history": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["SubscriptionHistory"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
        payment_reference?: components["schemas"]["Reference"];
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
          "application/json": components["schemas"]["EventWithCluesPage"];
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
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["EventDetailWithCluesWithPermissions"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        webhook: components["schemas"]["EventId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Acceptance"];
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
  "webhook.assign": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        webhook: components["schemas"]["EventId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PaymentAssignment"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "withdrawal.list": {
    parameters: {
      query?: {
        agent?: components["schemas"]["AgentId"];
        player?: components["schemas"]["PlayerId"];
        status?: components["schemas"]["WithdrawalStatus"];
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
          "application/json": components["schemas"]["WithdrawalWithWarningPage"];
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
  "withdrawal.pay": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        withdrawal: components["schemas"]["WithdrawalId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PayStep"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Withdrawal"];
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
  "withdrawal.review": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        withdrawal: components["schemas"]["WithdrawalId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ReviewStep"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Withdrawal"];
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
  "agent.report_login": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        agent: components["schemas"]["AgentId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewLogin"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["LoginsRecorded"];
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
  "agent.request_withdrawal": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        agent: components["schemas"]["AgentId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["AgentWithdrawal"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Withdrawal"];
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
  "exchange.start": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewExchange"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["StartedExchange"];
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
  "exchange.complete": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        exchange: components["schemas"]["ExchangeId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Completion"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Exchange"];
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
  "security_log.report": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["SecurityReport"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SecurityReported"];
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
  "auth.sign_in_by_link": {
    parameters: {
      query: {
        token: string;
      };
      header?: never;
      path?: never;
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
        brand?: components["schemas"]["BrandId"];
        code_challenge?: string;
        code_challenge_method?: string;
        moved?: boolean;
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
        "X-Unchanged-Since"?: string;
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
  "settings.schema": {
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
  "settings.view": {
    parameters: {
      query?: never;
      header?: never;
      path: {
        brand: number;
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
          "application/json": components["schemas"]["Settings"];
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
  "settings.edit": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        brand: number;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["SettingsEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Settings"];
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
  "settings.export": {
    parameters: {
      query?: never;
      header?: never;
      path: {
        brand: number;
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
          "application/json": components["schemas"]["ExportedConfig"];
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
  "settings.import": {
    parameters: {
      query?: {
        dry_run?: boolean;
      };
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        brand: number;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ConfigImport"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ImportedConfig"];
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
  "allowed_provider.list": {
    parameters: {
      query?: never;
      header?: never;
      path: {
        brand: number;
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
          "application/json": components["schemas"]["ProviderList"];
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
  "allowed_provider.inherit": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        brand: number;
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
          "application/json": components["schemas"]["ProviderList"];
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
  "allowed_provider.switch": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        provider: components["schemas"]["Provider"];
        brand: number;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ProviderSwitch"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ProviderList"];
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
      header?: {
        "X-Brand-Id"?: number;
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
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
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
  "claim.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
        region?: components["schemas"]["RegionId"];
        status?: components["schemas"]["ClaimStatus"];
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
          "application/json": components["schemas"]["ClaimPage"];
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
  "claim.view": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        claim: components["schemas"]["ClaimId"];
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
          "application/json": components["schemas"]["Claim"];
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
  "claim.report": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        claim: components["schemas"]["ClaimId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ClaimReport"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Claim"];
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
  "cluster.report": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["ClusterReport"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["ClusterSummary"];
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
  "deposit.start_checkout": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["DepositCheckout"];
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
  "deposit.report": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewDeposit"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Deposit"];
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
  "entitlement.view_batch": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["EntitlementBatch"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Entitlements"];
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
  "entitlement.list": {
    parameters: {
      query?: {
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
          "application/json": components["schemas"]["EntitlementChanges"];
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
      header?: {
        "X-Brand-Id"?: number;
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
  "entitlement.issue_token": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["EntitlementToken"];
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
  "login.report_batch": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["LoginBatch"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["LoginsRecorded"];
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
  "player.put_batch": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PlayerBatch"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["BatchResultPage"];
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
  "player.summary": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["PlayerSummary"];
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
  "player.view_billing": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["PlayerBilling"];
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
  "checkout.start_own": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["OwnPurchase"];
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
  "wallet.credit": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["AppPosting"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Movement"];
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
  "wallet.debit": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["AppPosting"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Movement"];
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
  "login.report": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewLogin"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["LoginsRecorded"];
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
  "payment.list_own": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["OwnPaymentPage"];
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
  "checkout.quote_own": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["OwnPurchase"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["CheckoutQuote"];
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
  "receipt.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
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
          "application/json": components["schemas"]["PaymentReceiptPage"];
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
  "receipt.view": {
    parameters: {
      query?: {
        brand?: components["schemas"]["BrandId"];
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        player: components["schemas"]["PlayerId"];
        receipt: components["schemas"]["ReceiptNumber"];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description A page. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "text/html": string;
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
  "gift.redeem": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewRedemption"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Redemption"];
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
  "subscription.cancel_own": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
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
  "subscription.renew_own": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
        subscription: components["schemas"]["SubscriptionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["Renewal"];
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
  "subscription.switch": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        player: components["schemas"]["PlayerId"];
        subscription: components["schemas"]["SubscriptionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["SwitchRequest"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SwitchStarted"];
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
  "subscription.quote_switch": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        player: components["schemas"]["PlayerId"];
        subscription: components["schemas"]["SubscriptionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["SwitchRequest"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SwitchQuote"];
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
  "portal.issue_link": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewPortalSession"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["PortalSession"];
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
    /** @description Its content type is not looked at. */
    requestBody: {
      content: {
        "application/octet-stream": string;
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
  "public.config": {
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
          "application/json": components["schemas"]["PublicConfig"];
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
  "public.content": {
    parameters: {
      query?: {
        kind?: components["schemas"]["ContentKind"];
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
          "application/json": components["schemas"]["ContentPage"];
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
  "public.plans": {
    parameters: {
      query?: {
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
          "application/json": components["schemas"]["PublicPlanPage"];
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
  "checkout.quote": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["QuoteRequest"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["CheckoutQuote"];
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
  "regeneration.report": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        regeneration: components["schemas"]["RegenerationId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["RegenerationReport"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Regeneration"];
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
  "region.view": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        region: components["schemas"]["RegionId"];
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
          "application/json": components["schemas"]["Region"];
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
  "region.rename": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["RegionEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Region"];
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
  "claim.make": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewClaim"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Claim"];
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
  "member.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        region: components["schemas"]["RegionId"];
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
          "application/json": components["schemas"]["MemberPage"];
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
  "member.add": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewMember"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Member"];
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
  "member.remove": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
        member: components["schemas"]["PlayerId"];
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
          "application/json": components["schemas"]["Member"];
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
  "post.list": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
      header?: {
        "X-Brand-Id"?: number;
      };
      path: {
        region: components["schemas"]["RegionId"];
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
          "application/json": components["schemas"]["PostPage"];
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
  "post.create": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewPost"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Post"];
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
  "post.remove": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
        post: components["schemas"]["PostId"];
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
          "application/json": components["schemas"]["Post"];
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
  "post.edit": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        region: components["schemas"]["RegionId"];
        post: components["schemas"]["PostId"];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["PostEdit"];
      };
    };
    responses: {
      /** @description Success. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Post"];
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
  "review.list_own": {
    parameters: {
      query?: {
        cursor?: components["schemas"]["Cursor"];
        limit?: number;
      };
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
          "application/json": components["schemas"]["DiscussedItemPage"];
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
  "review.answer": {
    parameters: {
      query?: never;
      header?: {
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path: {
        user: components["schemas"]["UserId"];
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
        "X-Unchanged-Since"?: string;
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
        "X-Unchanged-Since"?: string;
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
  "withdrawal.request": {
    parameters: {
      query?: never;
      header?: {
        "X-Brand-Id"?: number;
        "Idempotency-Key"?: string;
        "X-Unchanged-Since"?: string;
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        "application/json": components["schemas"]["NewWithdrawal"];
      };
    };
    responses: {
      /** @description Success. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Withdrawal"];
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
  "feed.view": {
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
          "application/json": components["schemas"]["Waiting"];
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
  "status.openapi_for_apps": {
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
  "portal.open": {
    parameters: {
      query: {
        brand: components["schemas"]["BrandId"];
        token: string;
      };
      header?: never;
      path?: never;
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
  "status.reference": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description A page. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "text/html": string;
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
