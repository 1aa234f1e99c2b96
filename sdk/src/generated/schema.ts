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
    post?: never;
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
    get?: never;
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
    get?: never;
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Changes a player's name, contact details or level. */
    patch: operations["player.edit"];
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
    post?: never;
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
    post?: never;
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
    patch?: never;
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
    /** @enum {string} */
    ActorKind: "anonymous" | "user" | "api_key" | "master" | "system";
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
    AgentId: string;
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
    Assignment: {
      /** @description Null for none. */
      agent?: components["schemas"]["AgentId"] | null;
      reason?: string | null;
    };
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
    /** Format: uint32 */
    BrandId: number;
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
    ClusterId: string;
    ClusterReport: {
      note: string;
      /** @description At least two. */
      players: components["schemas"]["PlayerId"][];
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
    Colour: string;
    Completion: {
      prompt: string;
      response: string;
      /** @description What the app's own filters noticed in this exchange. */
      security_events?: components["schemas"]["SecurityEvent"][];
    };
    ConnectionId: string;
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
    ContentId: string;
    /** @enum {string} */
    ContentKind: "notice" | "banner" | "promotion";
    ContentPage: {
      items: components["schemas"]["Content"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    Country: string;
    CouponCode: string;
    CouponId: string;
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
    DepositId: string;
    DepositPage: {
      items: components["schemas"]["Deposit"][];
      /** @description Null on the last page. */
      next_cursor: components["schemas"]["Cursor"] | null;
    };
    /**
     * @description - `recycled`: It was approved, and has been taken back out of the wallet.
     * @enum {string}
     */
    DepositStatus: "pending" | "approved" | "declined" | "recycled";
    Digest: string;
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
    DisputePolicy: {
      /**
       * A lost dispute cancels its subscription
       * @description When a chargeback or any other dispute ends in the payer's favour, the provider stops
       *     charging them. It holds for disputes that are lost from then on.
       * @default false
       */
      cancel_when_lost: boolean;
    };
    /**
     * @description - `closed`: Closed with no winner named, so whatever went back to the payer has stayed there.
     *     - `won`: Closed with the money left with the seller.
     * @enum {string}
     */
    DisputeState: "open" | "lost" | "closed" | "won";
    /** Format: email */
    Email: string;
    EndpointId: string;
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
    Exchange: {
      auth_snapshot: components["schemas"]["AuthSnapshot"];
      completed_at: components["schemas"]["Timestamp"] | null;
      id: components["schemas"]["ExchangeId"];
      player: components["schemas"]["PlayerId"];
      started_at: components["schemas"]["Timestamp"];
    };
    ExchangeId: string;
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
    GiftBatchId: string;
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
    LoginBatch: {
      logins: components["schemas"]["PlayerLogin"][];
    };
    LoginsRecorded: {
      /** Format: uint */
      accepted: number;
      /** @description Their logins were left out. */
      unknown_players: components["schemas"]["PlayerId"][];
    };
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
    MessageBrand: {
      code: components["schemas"]["Code"];
      id: components["schemas"]["BrandId"];
    };
    MessageId: string;
    /** @enum {string} */
    Metric: "total_paid" | "streak" | "days_since_login" | "days_since_joining";
    Money: {
      amount: string;
      /** @description ISO 4217, BTC or SATS. A wallet can also hold UNITS, the brand's own. */
      currency: string;
    };
    Movement: {
      /** @description A line for each wallet that it changed. */
      entries: components["schemas"]["LedgerEntry"][];
      /** @description Its first posting's. */
      id: components["schemas"]["PostingId"];
    };
    NetworkAddress: string | unknown | unknown;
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
    NewExchange: {
      player: components["schemas"]["PlayerId"];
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
    NewRedemption: {
      /** @description In any case, with or without its dashes. */
      code: string;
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
    /** @description What each payment for a plan puts into one of the player's wallets, such as 500 UNITS into `gems`. */
    PlanCredit: {
      amount: components["schemas"]["Money"];
      wallet: components["schemas"]["Code"];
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
    Product: {
      code: components["schemas"]["Code"];
      created_at: components["schemas"]["Timestamp"];
      id: components["schemas"]["ProductId"];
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
    QuoteRequest: {
      coupon?: string | null;
      currency?: components["schemas"]["Currency"] | null;
      /** @description The plan's code. */
      plan: components["schemas"]["Code"];
      player: components["schemas"]["PlayerId"];
      quantity?: number | null;
    };
    /** @enum {string} */
    ReceiptKind: "receipt" | "credit_note";
    ReceiptNumber: string;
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
    Reference: string;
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
    Renewal: {
      /** @description The default is the provider that it was paid through. */
      provider?: components["schemas"]["Provider"] | null;
    };
    RequestId: string;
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
    SecurityEvent: {
      detail: string;
      /** @description The app's own name for it, such as `prompt_injection`. */
      kind: components["schemas"]["Code"];
      severity: components["schemas"]["Severity"];
    };
    SecurityReport: {
      events: components["schemas"]["SecurityEvent"][];
      player: components["schemas"]["PlayerId"];
    };
    SecurityReported: {
      /** Format: uint */
      recorded: number;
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
    /** @enum {string} */
    Severity: "low" | "medium" | "high";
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
    SubscriptionId: string;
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
    TimeZone: string;
    /** Format: date-time */
    Timestamp: string;
    /** @enum {string} */
    TransferOutcome: "transferred" | "failed";
    UnnamedActor: {
      id: string;
      type: components["schemas"]["ActorKind"];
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
  "deposit.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
        status?: components["schemas"]["DepositStatus"];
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
  "ledger.list": {
    parameters: {
      query?: {
        holder_kind?: components["schemas"]["HolderKind"];
        player?: components["schemas"]["PlayerId"];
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
      header?: never;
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
  "plan.list": {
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
  "plan.view": {
    parameters: {
      query?: never;
      header?: never;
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
  "player.import": {
    parameters: {
      query?: {
        base64?: boolean;
        dry_run?: boolean;
        limit?: number;
        offset?: number;
      };
      header?: {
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
  "player.create": {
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
  "player.edit": {
    parameters: {
      query?: never;
      header?: {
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
  "player.assign_agent": {
    parameters: {
      query?: never;
      header?: {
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
  "wallet.list": {
    parameters: {
      query?: never;
      header?: never;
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
  "regeneration.list": {
    parameters: {
      query?: {
        region?: components["schemas"]["RegionId"];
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
  "region.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
        status?: components["schemas"]["RegionStatus"];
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
      header?: never;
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
  "withdrawal.list": {
    parameters: {
      query?: {
        agent?: components["schemas"]["AgentId"];
        player?: components["schemas"]["PlayerId"];
        status?: components["schemas"]["WithdrawalStatus"];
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
  "agent.report_login": {
    parameters: {
      query?: never;
      header?: {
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
  "checkout.list": {
    parameters: {
      query?: {
        player?: components["schemas"]["PlayerId"];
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
      header?: never;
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
  "withdrawal.request": {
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
}
