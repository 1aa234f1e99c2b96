/** All that is under `/dev`. The panel's forms post to the same routes as programs do. */

import { type Context, Hono } from "hono";
import { z } from "zod";

import { choose, findTill, OUTCOMES } from "./kit/checkouts.ts";
import { setWebhookMode } from "./kit/courier.ts";
import type { Deed, Kit } from "./kit/index.ts";
import type { Step } from "./kit/journal.ts";
import { cancel, dispute, failNextRenewal, refund, settle, SETTLEMENTS } from "./kit/payments.ts";
import { referenceOf } from "./kit/references.ts";
import { Refusal } from "./kit/refusal.ts";
import { approveAtBtcPay, listenAt } from "./kit/setting-up.ts";
import { stateOf } from "./kit/state.ts";
import { moveClock, spanInWords } from "./kit/time.ts";
import type { World } from "./kit/world.ts";
import { problemPage } from "./pages/layout.ts";
import { panelPage } from "./pages/panel.ts";
import { authorizePage, pullPaymentPage, tillPage } from "./pages/providers.ts";
import { DAY, HOUR, MINUTE } from "./simulators/clock.ts";

/** The simulators' certificates last twenty years. */
const LONGEST_MOVE = 3660 * DAY;

/** PayPal's first attempt, and its two retries. */
const ATTEMPTS_OF_A_RENEWAL = 3;

/** A form has only text. */
const number = (schema: z.ZodNumber) =>
  z.preprocess((it) => (typeof it === "string" ? Number(it) : it), schema);
const length = number(
  z.number().min(0, "must not be negative, since the clock goes only forwards"),
).default(0);
const address = z.url({ protocol: /^https?$/ });

export function devRoutes(kit: Kit): (request: Request) => Response | Promise<Response> {
  const app = new Hono().basePath("/dev");

  function action<Shape extends z.ZodRawShape>(
    path: string,
    shape: Shape,
    act: (world: World, body: z.output<z.ZodObject<Shape>>, id: string) => Deed | Promise<Deed>,
  ): void {
    app.post(path, async (context) => {
      const body = await bodyOf(context, shape);
      return answer(
        context,
        await kit.step((world) => act(world, body, context.req.param("id") ?? "")),
      );
    });
  }

  action(
    "/clock",
    { days: length, hours: length, minutes: length },
    async (world, { days, hours, minutes }) => {
      const span = Math.round(days * DAY + hours * HOUR + minutes * MINUTE);
      if (span > LONGEST_MOVE)
        throw new Refusal(400, "The clock moves at most ten years at a time.");
      await moveClock(world, span);
      return `The clock moves on by ${spanInWords(span)}`;
    },
  );
  action(
    "/checkouts/:id/pay",
    { outcome: z.enum(OUTCOMES).default("pay") },
    async (world, { outcome }, id) =>
      choose(findTill(world, await referenceOf(world, "checkout", id)), outcome),
  );
  action(
    "/subscriptions/:id/fail-next-renewal",
    {
      attempts: number(z.number().int().min(1).max(ATTEMPTS_OF_A_RENEWAL)).default(
        ATTEMPTS_OF_A_RENEWAL,
      ),
    },
    async (world, { attempts }, id) =>
      failNextRenewal(world, await referenceOf(world, "subscription", id), attempts),
  );
  action("/subscriptions/:id/cancel", {}, async (world, _, id) =>
    cancel(world, await referenceOf(world, "subscription", id)),
  );
  action(
    "/payments/:id/refund",
    {
      amount: z
        .string()
        .regex(/^(?=.*[1-9])\d+(\.\d{1,8})?$/, 'must be above zero, such as "2.50"')
        .optional(),
    },
    async (world, { amount }, id) => refund(world, await referenceOf(world, "payment", id), amount),
  );
  action("/payments/:id/dispute", {}, async (world, _, id) =>
    dispute(world, await referenceOf(world, "payment", id)),
  );
  action(
    "/payments/:id/settle",
    { outcome: z.enum(SETTLEMENTS).optional() },
    async (world, { outcome }, id) =>
      settle(world, await referenceOf(world, "payment", id), outcome),
  );
  action(
    "/webhooks",
    {
      mode: z.enum(["deliver", "drop", "delay", "repeat"]),
      minutes: number(z.number().positive()).optional(),
    },
    setWebhookMode,
  );
  action("/approve", { authorize_url: address }, (world, body) =>
    approveAtBtcPay(world, body.authorize_url),
  );

  app.post("/reset", async (context) => {
    await bodyOf(context, {});
    return answer(context, await kit.reset());
  });
  app.post("/listen", async (context) => {
    const { url } = await bodyOf(context, { url: address });
    let secret = "";
    await kit.step(async (world) => {
      secret = await listenAt(world, url);
      return `Messages now go to ${url}`;
    });
    return context.json({ secret, app_key: (await kit.world).memory.appKey });
  });

  app.get("/state", async (context) => context.json(stateOf(await kit.look())));
  app.get("/", async (context) => context.html(panelPage(stateOf(await kit.look()))));
  for (const path of ["/paypal/:id", "/btcpay/:store/i/:id"]) {
    app.get(path, async (context) =>
      context.html(tillPage(findTill(await kit.world, context.req.param("id") ?? ""))),
    );
  }
  app.get("/btcpay/:store/api-keys/authorize", async (context) => {
    const { pathname, search } = new URL(context.req.url);
    return context.html(authorizePage(new URL(pathname + search, (await kit.world).install.url)));
  });
  app.get("/btcpay/:store/pull-payments/:id", async (context) => {
    for (const { api } of Object.values((await kit.world).stores)) {
      const found = [...api.refundedInvoices].find(([{ id }]) => id === context.req.param("id"));
      if (found)
        return context.html(pullPaymentPage(found[0], found[1], api.paidOut.has(found[0].id)));
    }
    throw new Refusal(404, "BTCPay has no such refund.");
  });

  app.notFound((context) =>
    refuse(context, new Refusal(404, "The dev kit has no such route. See docs/dev-kit.md.")),
  );
  app.onError((error, context) => refuse(context, error));
  return (request) => app.fetch(request);
}

const isFromAPerson = (context: Context): boolean =>
  context.req.header("accept")?.includes("text/html") ?? false;

function answer(context: Context, step: Step): Response {
  return isFromAPerson(context)
    ? context.redirect(step.return_url ?? "/dev", 303)
    : context.json(step);
}

function refuse(context: Context, error: Error): Response | Promise<Response> {
  const [status, { message }] = [error instanceof Refusal ? error.status : 500, error] as const;
  return isFromAPerson(context)
    ? context.html(problemPage(message), status)
    : context.json({ error: { message } }, status);
}

/** JSON or a form, whatever the content type says, since `curl -d` calls everything a form. */
async function bodyOf<Shape extends z.ZodRawShape>(context: Context, shape: Shape) {
  const text = (await context.req.text()).trim();
  let fields: unknown;
  try {
    fields = /^[{[]/.test(text)
      ? JSON.parse(text)
      : Object.fromEntries(
          [...new URLSearchParams(text)].filter(
            ([name, value]) => value !== "" || !(name in shape),
          ),
        );
  } catch (cause) {
    throw new Refusal(400, `The body is not JSON: ${String(cause)}`);
  }
  const result = z.strictObject(shape).safeParse(fields);
  if (result.success) return result.data;
  throw new Refusal(
    400,
    result.error.issues.map(({ path, message }) => [...path, message].join(": ")).join("; "),
  );
}
