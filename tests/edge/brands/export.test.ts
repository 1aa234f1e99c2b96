import assert from "node:assert/strict";
import { test } from "node:test";

import { expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { ADMIN } from "../../harness/shop.ts";

const [FIRST, SECOND] = ["/api/v1/brands/1", "/api/v1/brands/2"];

test("a brand's export carries its allowed providers to another", async (t) => {
  const { master } = await Bursar.start(t);
  await master.create(`${ADMIN}/brands`, { code: "tide", name: "Tide" });
  const inheriting = await master.read<object>(`${SECOND}/config/export`);
  expectStatus(
    await master.sendJson("PATCH", `${FIRST}/providers/zaprite`, { enabled: false }),
    200,
  );
  const providersAfter = async (file: object) => {
    expectStatus(await master.post(`${SECOND}/config/import`, file), 200);
    return master.read<{ inherited: boolean }>(`${SECOND}/providers`);
  };
  const own = { inherited: false, providers: ["paypal", "btcpay"] };

  assert.deepEqual(await providersAfter(await master.read(`${FIRST}/config/export`)), own);
  assert.deepEqual(await providersAfter({ config: {} }), own);
  assert.equal((await providersAfter(inheriting)).inherited, true);
});
