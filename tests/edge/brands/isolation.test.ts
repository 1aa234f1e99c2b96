/** Two brands, and every brand-scoped route of the table tried across the line between them. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { Api, expectError, expectInvalid } from "../../harness/api.ts";
import { addBrand } from "../../harness/desk.ts";
import { FIRST_OPERATOR } from "../../harness/office.ts";
import { wait } from "../../harness/selling.ts";
import { ADMIN, openShop } from "../../harness/shop.ts";
import { DAY } from "../../simulators/clock.ts";
import { expectSuccess, type Operation, type Send, Stage } from "../access/stage.ts";
import { BRAND_FILLERS } from "../samples.ts";

/** Every id that Bursar makes has this shape. */
const ID = /\b[a-z]{2,5}_[0-9a-z]{20,}\b/gi;

/** A refusal is audited, in the brand that it was about. */
const BOOKKEEPING = ["audit_entries", "audit_seals", "audit_checkpoints", "counters"];

/** Every brand has every month. */
const namesARow = ({ id, path }: Operation) =>
  /\{(?!brand\}|month\})/.test(path) && id !== "allowed_provider.switch";

/** Gives the second brand something in each list, and callers who belong to it alone. */
async function fillSecondBrand({ office, shop, catalogue }: Stage) {
  const { id, api } = await addBrand(office.master);
  const own = await openShop(
    { master: api, anonymous: office.anonymous },
    shop.paypal,
    shop.btcpay,
  );
  await own.btcpayHook.send(own.invoice("neighbour").settle());
  for (const fill of BRAND_FILLERS) await fill(api, "neighbour");

  const key = { name: "Next door", role: "app", extra_scopes: catalogue.key_scopes };
  const { token } = await api.create<{ token: string }>(`${ADMIN}/keys`, key);
  await office.signIn(FIRST_OPERATOR);
  const operator = await office.hire(catalogue.scopes, "administrator");
  await office.change(operator.id, "brands", { brands: [id] });
  return { id, api, tokens: [token, operator.tokens.access_token] };
}

test("across two brands", async (t) => {
  const stage = await Stage.start(t);
  const { office } = stage;
  const { bursar } = office;
  const second = await fillSecondBrand(stage);
  const brandless = office.anonymous.as(bursar.secrets.MASTER_KEY);
  const brandlessPerson = office.anonymous.as((await office.hire()).tokens.access_token);
  const scoped = stage.operations.filter(({ brand }) => brand !== undefined);

  const rowsOf = async (brand: number, except: string[] = []) => {
    const tables = Object.values(await bursar.db.dump({ except }));
    return tables.flatMap((rows) => rows.filter(({ brand_id }) => brand_id === brand));
  };
  const idsOf = async (brand: number) =>
    new Set((await rowsOf(brand)).flatMap(({ id }) => String(id).match(ID) ?? []));

  /** Sends it in the second brand, and gives the ids in the answer that the request did not have. */
  const askNextDoor = async (send: Send) => {
    let sent = "";
    const answer = await send(
      new Api(async (path, request) => {
        sent = `${path} ${typeof request?.body === "string" ? request.body : ""}`;
        const moved = path.replace(/\/brands\/1\b/, `/brands/${second.id}`);
        const { text, ...rest } = await second.api.send(moved, request ?? {});
        return new Response(text || null, rest);
      }),
    );
    return { answer, told: (answer.text.match(ID) ?? []).filter((id) => !sent.includes(id)) };
  };

  const check = async (operation: Operation) => {
    const { id, path, access } = operation;
    const send = await stage.prepare(operation);
    const before = await rowsOf(1, BOOKKEEPING);

    if (operation.brand === "required" && !path.includes("{brand}")) {
      const answer = await send(access.includes("user") ? brandlessPerson : brandless);
      expectError(answer, 400, "brand_context_required");
      assert.equal((answer.body as { status: number }).status, 54);
    }
    for (const token of access.includes("public") ? [] : second.tokens) {
      const answer = await send(office.as(token));
      assert.ok([403, 404].includes(answer.status), `${answer.status}: ${answer.text}`);
    }

    const { answer, told } = await askNextDoor(send);
    if (["entitlement.view", "entitlement.issue_token"].includes(id)) assert.deepEqual(told, []);
    // A player who is new there is welcome, and it is the code that must be unknown.
    else if (id === "gift.redeem") expectInvalid(answer, "code");
    else if (id.startsWith("checkout.") && id.endsWith("_own")) expectInvalid(answer, "plan");
    else if (namesARow(operation)) expectError(answer, 404, "not_found");
    else if (operation.method === "GET" && !access.includes("user")) expectSuccess(answer, id);
    else assert.ok(answer.status < 500, answer.text);

    assert.deepEqual(await rowsOf(1, BOOKKEEPING), before);
    const ours = new Set(before.map((row) => row.id));
    assert.deepEqual(
      told.filter((id) => ours.has(id)),
      [],
    );
  };

  const checkEach = async (operations: Operation[]) => {
    for (const it of operations) await t.test(`${it.method} ${it.path}`, () => check(it));
  };
  const reads = scoped.filter(({ method }) => method === "GET");
  const changes = scoped.filter(({ method }) => method !== "GET");

  // Making each change at home fills the first brand's lists.
  for (const operation of changes.filter(({ access }) => !access.includes("user"))) {
    expectSuccess(await (await stage.prepare(operation))(office.master), operation.id);
  }

  // The audit log goes first, since it records the ids that the later refusals name.
  await t.test("an export of the audit log, whole, has one brand's entries", async () => {
    const ours = await idsOf(1);
    const { text } = await second.api.get(`${ADMIN}/audit/export?format=csv`);
    assert.match(text, /deposit\.decide/);
    assert.deepEqual(
      text.match(ID)?.filter((id) => ours.has(id)),
      [],
    );
  });

  await checkEach(reads.filter(({ brand }) => brand === "optional"));
  await checkEach(reads.filter(({ brand }) => brand === "required"));

  await t.test("no read of the first shows anything of the second", async () => {
    const theirs = await idsOf(second.id);
    assert.ok(theirs.size > 10);
    for (const operation of reads) {
      const api = operation.access.includes("user") ? stage.resident.api : office.master;
      const answer = await (await stage.prepare(operation))(api);
      expectSuccess(answer, operation.id);
      const leaked = (answer.text.match(ID) ?? []).filter((id) => theirs.has(id));
      assert.deepEqual(leaked, [], operation.id);
      assert.doesNotMatch(answer.text, /neighbour|Next door/, operation.id);
    }
  });

  await t.test("a search finds none of the other's ids", async () => {
    const kinds = new Map([...(await idsOf(1))].map((id) => [id.split("_")[0], id]));
    const found = async (api: Api, q: string) => (await api.list(`${ADMIN}/search`, { q })).length;
    let atHome = 0;
    for (const q of [...kinds.values(), "player-1", "resid"]) {
      atHome += await found(office.master, q);
      assert.equal(await found(second.api, q), 0, q);
    }
    assert.ok(atHome > 5);
  });

  await t.test("whoever is limited to a brand never gets all of them", async () => {
    const [key = "", operator = ""] = second.tokens;
    for (const operation of scoped.filter(({ brand }) => brand === "optional")) {
      const send = await stage.prepare(operation);
      expectError(await send(office.anonymous.as(operator)), 400, "brand_context_required");
      const [unnamed, named] = [office.anonymous.as(key), second.api.as(key)];
      assert.equal((await send(unnamed)).status, (await send(named)).status);
    }
    const entries = await office.anonymous.as(key).list<{ brand_id: number }>(`${ADMIN}/audit`);
    assert.deepEqual(new Set(entries.map((it) => it.brand_id)), new Set([second.id]));
  });

  // Changes come last. One that names no row can succeed, and leave the same player in both brands.
  await second.api.create(`${ADMIN}/players`, { id: "player-1" });
  await checkEach(changes.filter(namesARow));
  await checkEach(changes.filter((it) => !namesARow(it)));

  await t.test("the daily figures are each brand's own", async () => {
    await wait(bursar, DAY);
    const [day] = await second.api.list<{ totals: { deposits: unknown } }>(`${ADMIN}/statistics`);
    assert.deepEqual(day?.totals.deposits, [{ amount: "10.00", currency: "USD" }]);
  });
});
