/** A game's server, cut down to what Bursar touches: it sells a plan and gates a feature. */

import {
  type Bursar,
  BursarError,
  type Entitlement,
  EntitlementCache,
  type Payment,
  verifyWebhook,
  WebhookVerificationError,
} from "bursar-sdk";
import { Hono } from "hono";
import { html } from "hono/html";

const PLAN = "galactic_citizen";

export function createApp(bursar: Bursar, webhookSecret: string): Hono {
  const entitlements = new EntitlementCache(bursar);
  const app = new Hono();
  // Your own sign-in goes here. Never take the player from the request in a real app.
  const signedIn = (url: string) => {
    const player = new URL(url).searchParams.get("player") ?? "guest";
    const link = (path: string) =>
      new URL(`${path}?player=${encodeURIComponent(player)}`, url).href;
    return { player, link };
  };

  app.get("/", async (context) => {
    const { player, link } = signedIn(context.req.url);
    const entitlement = await entitlements.get(player);
    return context.html(page(hangar(entitlement, link)), entitlement.active ? 200 : 402);
  });

  app.post("/buy", async (context) => {
    const { player, link } = signedIn(context.req.url);
    const provider =
      (await context.req.formData()).get("provider") === "btcpay" ? "btcpay" : "paypal";
    const checkout = await bursar.createCheckout({
      player,
      plan: PLAN,
      provider,
      return_url: link("/thanks"),
      cancel_url: link("/"),
    });
    return context.redirect(checkout.url, 303);
  });

  // The player can be back before the provider's webhook is in, so have Bursar ask.
  app.get("/thanks", async (context) => {
    const { player, link } = signedIn(context.req.url);
    const latest = await bursar.checkouts(player).next();
    if (!latest.done) await bursar.checkCheckout(latest.value.id);
    await entitlements.refresh(player);
    return context.redirect(link("/"), 303);
  });

  app.post("/cancel", async (context) => {
    const { player, link } = signedIn(context.req.url);
    for (const { id } of renewing(await bursar.entitlement(player)))
      await bursar.cancelSubscription(player, id);
    await entitlements.refresh(player);
    return context.redirect(link("/"), 303);
  });

  app.get("/payments", async (context) => {
    const payments: Payment[] = [];
    for await (const payment of bursar.payments(signedIn(context.req.url).player))
      payments.push(payment);
    const rows = payments.map(
      ({ paid_at, amount, status }) =>
        html`<li>${paid_at.slice(0, 10)}: ${amount.amount} ${amount.currency}, ${status}</li>`,
    );
    return context.html(
      page(
        html`<h1>Your payments</h1>
          <ul>
            ${rows}
          </ul>`,
      ),
    );
  });

  app.post("/webhooks", async (context) => {
    entitlements.apply(
      verifyWebhook(webhookSecret, await context.req.text(), context.req.raw.headers),
    );
    return context.body(null, 204);
  });

  app.onError((error, context) => {
    if (error instanceof WebhookVerificationError) return context.text(error.message, 401);
    if (error instanceof BursarError && error.code === "already_subscribed") {
      return context.html(page(html`<h1>You have a subscription already.</h1>`), 409);
    }
    console.error(error);
    return context.html(page(html`<h1>The shop is not available.</h1>`), 503);
  });
  return app;
}

type Html = ReturnType<typeof html>;

function renewing({ subscriptions }: Entitlement): Entitlement["subscriptions"] {
  return subscriptions.filter(
    ({ kind, status }) => kind === "recurring" && !["cancelled", "expired"].includes(status),
  );
}

function hangar(entitlement: Entitlement, link: (path: string) => string): Html {
  const { active, paid_through, access_until, subscriptions } = entitlement;
  const hasFailed = subscriptions.some((it) => it.active && it.payment_failed_at !== null);
  const offer = html`<h1>The hangar is for citizens.</h1>
    <form method="post" action="${link("/buy")}">
      <button name="provider" value="paypal">Subscribe with PayPal</button>
      <button name="provider" value="btcpay">Pay a month in bitcoin</button>
    </form>`;
  return html`${
      active
        ? html`<h1>The hangar is open.</h1>
            <p>Paid through ${paid_through?.slice(0, 10)}.</p>`
        : offer
    }
    ${hasFailed && html`<p>Your last payment failed. The hangar closes on ${access_until?.slice(0, 10)}.</p>`}
    ${renewing(entitlement).length > 0 && html`<form method="post" action="${link("/cancel")}"><button>Cancel my subscription</button></form>`}
    <p><a href="${link("/payments")}">Your payments</a></p>`;
}

function page(content: Html): Html {
  return html`<!doctype html>
    <html lang="en">
      <meta name="viewport" content="width=device-width" />
      <title>Hangar</title>
      <main style="max-width: 32rem; margin: 3rem auto; font: 1rem/1.5 system-ui">${content}</main>
    </html>`;
}
