/** The panel at `/dev`. */

import { html } from "hono/html";

import { inWords } from "../kit/checkouts.ts";
import { USUAL_DELAY_MINUTES } from "../kit/courier.ts";
import type { Step } from "../kit/journal.ts";
import type { State } from "../kit/state.ts";
import { type Html, page } from "./layout.ts";

const SETTLEMENT_LABELS: Record<string, string> = {
  clear: "Settle",
  bounce: "Bounce",
  won: "Win the dispute",
  lost: "Lose the dispute",
};

const time = (at: string): Html =>
  html`<time datetime="${at}">${at.slice(0, 16).replace("T", " ")}</time>`;

function button(path: string, label: string, outcome?: string): Html {
  return html`<form method="post" action="/dev/${path}">
    ${outcome && html`<input type="hidden" name="outcome" value="${outcome}" />`}
    <button>${label}</button>
  </form>`;
}

function section(
  title: string,
  items: Html[],
  empty: string,
  wrap = (all: Html[]): Html | Html[] => all,
): Html {
  return html`<h2>${title}</h2>
    ${items.length > 0 ? html`<div class="scrolls" role="region" aria-label="${title}" tabindex="0">${wrap(items)}</div>` : html`<p>${empty}</p>`}`;
}

const table =
  (columns: string[]) =>
  (rows: Html[]): Html =>
    html`<table>
      <thead>
        <tr>
          ${columns.map((it) => html`<th>${it}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>`;

export function panelPage(state: State): Html {
  const emails = state.emails.map(
    ({ at, to, subject, text }) =>
      html`<h3>${subject}</h3>
        <p>${time(at)}, to ${to}</p>
        <pre>${text}</pre>`,
  );
  const posts = state.posts.map(
    ({ at, chat, text }) =>
      html`<p>${time(at)}, in ${chat}</p>
        <pre>${text}</pre>`,
  );
  const content = html`<p>
      <a href="/admin">Console</a> · <a href="/reference">API reference</a> · App key:
      <code>${state.app_key}</code>
    </p>
    ${controls(state)}
    ${section("What each step did", state.steps.map(step), "Nothing yet. Start a checkout in your app.")}
    ${section("Subscriptions at PayPal", state.subscriptions.map(subscription), "None yet.", table(["Player", "Id", "Status", "Next charge", "Actions"]))}
    ${section("Payments at the providers", state.payments.map(payment), "None yet.", table(["Player", "Time", "Provider", "Amount", "Status", "Actions"]))}
    ${section("E-mail that would have been sent", emails, "None yet.")}
    ${section("What would have been posted to chats", posts, "Nothing yet. Add an endpoint with one of the addresses below.")}
    <h2>Connecting the simulators</h2>
    <p>
      ${state.mode === "demo" ? "The demo has connected them with these." : "Give these to the console, and leave the webhook to Bursar."}
    </p>
    <pre>${JSON.stringify({ ...state.providers, ...state.chats }, null, 2)}</pre>`;
  return page("Dev panel", content, { narrow: false });
}

function controls({ now, webhooks }: State): Html {
  const modes = ["deliver", "drop", "delay", "repeat"].map(
    (it) => html`<option ${it === webhooks.mode ? "selected" : ""}>${it}</option>`,
  );
  return html`<div class="columns">
    <div>
      <h2>It is ${time(now)} UTC</h2>
      <form method="post" action="/dev/clock">
        <label>Days <input name="days" type="number" min="0" step="any" value="31" /></label>
        <label>Hours <input name="hours" type="number" min="0" step="any" value="0" /></label>
        <button>Move the clock</button>
      </form>
    </div>
    <div>
      <h2>Providers' webhooks${webhooks.waiting > 0 ? `: ${webhooks.waiting} waiting` : ""}</h2>
      <form method="post" action="/dev/webhooks">
        <select name="mode" aria-label="Mode">
          ${modes}
        </select>
        <label
          >Delay in minutes
          <input
            name="minutes"
            type="number"
            min="1"
            value="${webhooks.minutes ?? USUAL_DELAY_MINUTES}"
        /></label>
        <button>Set</button>
      </form>
    </div>
    <div>
      <h2>Start again</h2>
      ${button("reset", "Erase all and reset")}
    </div>
  </div>`;
}

function step({ title, notes }: Step): Html {
  return html`<h3>${title}</h3>
    <ul>
      ${notes.map(({ at, text }) => html`<li>${time(at)} ${text}</li>`)}
    </ul>`;
}

function subscription({
  id,
  player,
  status,
  next_charge_at,
  will_fail,
}: State["subscriptions"][number]): Html {
  return html`<tr>
    <td>${player}</td>
    <td><a href="/dev/paypal/${id}">${id}</a></td>
    <td>${status}</td>
    <td>${next_charge_at && time(next_charge_at)}${will_fail ? ", will fail" : ""}</td>
    <td>
      <div class="actions">
        ${next_charge_at && !will_fail && button(`subscriptions/${id}/fail-next-renewal`, "Fail the next renewal")}
        ${["ACTIVE", "SUSPENDED"].includes(status) && button(`subscriptions/${id}/cancel`, "Cancel")}
      </div>
    </td>
  </tr>`;
}

function payment({
  id,
  player,
  at,
  provider,
  amount,
  status,
  can_settle,
}: State["payments"][number]): Html {
  const isPaid = ["COMPLETED", "PARTIALLY_REFUNDED", "Settled"].includes(status);
  return html`<tr>
    <td>${player}</td>
    <td>${time(at)}</td>
    <td>${provider}</td>
    <td>${inWords(amount)}</td>
    <td>${status}</td>
    <td>
      <div class="actions">
        ${isPaid && button(`payments/${id}/refund`, "Refund")}
        ${isPaid && provider === "PayPal" && button(`payments/${id}/dispute`, "Dispute")}
        ${can_settle.map((it) => button(`payments/${id}/settle`, SETTLEMENT_LABELS[it] ?? it, it))}
      </div>
    </td>
  </tr>`;
}
