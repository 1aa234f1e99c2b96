/** The logins that the app reports. */

import assert from "node:assert/strict";
import { test } from "node:test";

import { expectInvalid, expectStatus } from "../../harness/api.ts";
import { Bursar } from "../../harness/bursar.ts";
import { API } from "../../harness/game.ts";
import { ADMIN } from "../../harness/shop.ts";

const PLAYERS = `${ADMIN}/players`;
const ADA = {
  id: "ada",
  name: "Ådá Lovelace",
  email: "Ada@Example.com",
  phone: "+44 20 7946 0958",
};

test("logins are kept once each, without their address or device", async (t) => {
  const bursar = await Bursar.start(t);
  await bursar.master.create(PLAYERS, ADA);
  const login = {
    at: "2026-03-09T08:00:00.000Z",
    address: "203.0.113.77",
    device: "steam-deck-4471",
  };
  expectStatus(await bursar.master.post(`${API}/players/ada/logins`, login), 200);
  const logins = [
    { player: "ada", ...login },
    { player: "nobody" },
    { player: "ada", client: "Web" },
  ];
  const batch = await bursar.master.post(`${API}/login-batches`, { logins });
  assert.deepEqual(expectStatus(batch, 200), { accepted: 2, unknown_players: ["nobody"] });

  const listed = await bursar.master.list<{ at: string; device: string | null }>(
    `${PLAYERS}/ada/logins`,
  );
  assert.deepEqual(
    listed.map(({ device }) => device?.length),
    [undefined, 8],
  );
  const { last_login_at } = await bursar.master.read<{ last_login_at: string }>(`${PLAYERS}/ada`);
  assert.equal(last_login_at, bursar.clock.now().toISOString());
  assert.doesNotMatch(JSON.stringify(await bursar.db.dump()), /203\.0\.113|steam-deck/);
  expectInvalid(
    await bursar.master.post(`${API}/players/ada/logins`, { at: "2027-01-01T00:00:00Z" }),
    "at",
  );
});
