/** The pages that stand in for PayPal's and BTCPay's own. */

import { html } from "hono/html";

import { inWords, type Till } from "../kit/checkouts.ts";
import type { PullPayment } from "../simulators/btcpay/greenfield.ts";
import { type Html, page } from "./layout.ts";

const EXPLANATIONS: Record<string, string> = {
  echeck: "An eCheck is pending for three days.",
  part: "In part is half of what is owed.",
  late: "Paying late moves the clock past the invoice's end.",
  slow: "A slow payment confirms after an hour.",
};

export function tillPage({ provider, reference, terms, choices }: Till): Html {
  const open = Object.entries(choices);
  const buttons = open.map(
    ([outcome, { label }]) => html`<button name="outcome" value="${outcome}">${label}</button>`,
  );
  return page(
    `Simulated ${provider}`,
    html`<p><strong>${terms}</strong></p>
      ${
        open.length > 0
          ? html`<form method="post" action="/dev/checkouts/${reference}/pay">${buttons}</form>`
          : html`<p>This checkout has been paid, or has ended.</p>`
      }
      <p>${open.flatMap(([outcome]) => EXPLANATIONS[outcome] ?? []).join(" ")}</p>
      <p><a href="/dev">Go to the panel</a></p>`,
  );
}

export function authorizePage(url: URL): Html {
  return page(
    "Simulated BTCPay",
    html`<p>Bursar asks for these permissions on the store:</p>
      <ul>
        ${url.searchParams.getAll("permissions").map((it) => html`<li>${it}</li>`)}
      </ul>
      <form method="post" action="/dev/approve">
        <button name="authorize_url" value="${url.href}">Approve</button>
      </form>`,
  );
}

export function pullPaymentPage(refund: PullPayment, invoiceId: string, isPaidOut: boolean): Html {
  return page(
    "Simulated BTCPay",
    html`<p>A refund of <strong>${inWords(refund)}</strong></p>
      ${
        isPaidOut
          ? html`<p>It has been paid out.</p>`
          : html`<form method="post" action="/dev/payments/${invoiceId}/settle">
              <button>Claim it</button>
            </form>`
      }`,
  );
}
