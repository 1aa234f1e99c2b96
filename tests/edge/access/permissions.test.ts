/** Each `canX` flag is compared with what happens when the caller really tries. */

import assert from "node:assert/strict";
import { test } from "node:test";

import type { Answer, Api } from "../../harness/api.ts";
import { unique } from "../../harness/game.ts";
import { FIRST_OPERATOR } from "../../harness/office.ts";
import { ADMIN, monthlyPlan } from "../../harness/shop.ts";
import { usd } from "../../simulators/wire.ts";
import { Stage } from "./stage.ts";

interface Detail {
  id: string;
  permissions: Record<string, boolean>;
  refusals: Record<string, { code: string } | undefined>;
}

type Attempt = (api: Api, path: string) => Promise<Answer>;

const post =
  (action: string, body = {}): Attempt =>
  (api, path) =>
    api.post(`${path}/${action}`, body);
const patch =
  (body: object): Attempt =>
  (api, path) =>
    api.sendJson("PATCH", path, body);

test("permissions", async (t) => {
  const stage = await Stage.start(t);
  const { office } = stage;
  const { scopes } = stage.catalogue;
  const owner = await office.signIn(FIRST_OPERATOR);
  const GRANT = "admin.scopes.grant";
  const readsOnly = scopes.filter((scope) => /\.view$|:read$/.test(scope));
  const callers = [
    (await office.hire(readsOnly)).api,
    (await office.hire([...readsOnly, "admin.keys.manage", "admin.webhooks.replay"])).api,
    office.master,
  ];

  /** Tries each flag, as each caller, on a thing of its own. Each must be seen both ways. */
  const compare = (
    collection: string,
    things: (() => Promise<string> | string)[],
    attempts: Record<string, Attempt>,
  ) =>
    t.test(`of ${collection}`, async () => {
      for (const [flag, attempt] of Object.entries(attempts)) {
        const seen = new Set<boolean | undefined>();
        for (const make of things) {
          let id = await make();
          for (const api of callers) {
            const path = `${ADMIN}/${collection}/${id}`;
            const detail =
              collection === "allowlist"
                ? (await api.list<Detail>(`${ADMIN}/allowlist`)).find((row) => row.id === id)
                : await api.read<Detail>(path);
            assert.ok(detail);
            assert.deepEqual(Object.keys(detail.permissions), Object.keys(attempts).sort());
            const { status, text, body } = await attempt(api, path);
            assert.equal(detail.permissions[flag], status < 300, `${flag}: ${text}`);
            const { error } = body as { error?: { code: string } };
            assert.equal(detail.refusals[flag]?.code, error?.code, flag);
            seen.add(detail.permissions[flag]);
            if (!error) id = await make();
          }
        }
        assert.equal(seen.size, 2, `${flag} was always the same`);
      }
    });
  const invited = () => stage.create("operators", { email: `${unique()}@example.com` });

  await compare("operators", [invited, () => owner.id], {
    canGrantScopes: post("grant", { scopes: ["admin.regions.view"] }),
    canRevokeScopes: post("revoke", { scopes: ["admin.regions.view"] }),
    canRevokeGrantScope: post("revoke", { scopes: [GRANT] }),
    canSetLevel: async (api, path) =>
      post("level", { level: (await api.read<{ level: string }>(path)).level })(api, path),
    canDemote: post("level", { level: "user" }),
    canDisable: post("disable"),
    canEnable: post("enable"),
    canRevokeSessions: (api, path) =>
      api.post(`${path.replace("admin/operators", "users")}/sign-out`),
  });

  const newRow = () => stage.create("allowlist", { subject: unique() });
  await compare("allowlist", [newRow, () => office.allowlistRow(FIRST_OPERATOR.email)], {
    canEnable: patch({ enabled: true }),
    canDisable: patch({ enabled: false }),
    canRemove: post("remove"),
  });

  const newKey = async () => (await office.makeKey("app")).id;
  const keyAfter = (action: string) => async () => {
    const id = await newKey();
    await office.master.post(`${ADMIN}/keys/${id}/${action}`);
    return id;
  };
  await compare("keys", [newKey, keyAfter("revoke"), keyAfter("rotate")], {
    canRotate: post("rotate"),
    canRevoke: post("revoke"),
  });

  const newPlan = (paypalPlanId?: () => string) => () =>
    stage.create("plans", {
      ...monthlyPlan(unique(), usd("1.00")),
      paypal_plan_id: paypalPlanId?.(),
    });
  await compare("plans", [newPlan(), newPlan(() => `P-${unique()}`)], {
    canCreateAtPayPal: post("create-at-paypal"),
    canEdit: patch({ grace_days: 1 }),
    canMapPayPalPlan: (api, path) =>
      post("paypal-plans", { paypal_plan_id: `P-${unique()}` })(api, path),
  });
});
