import { type Api, expectStatus } from "../../harness/api.ts";
import { API } from "../../harness/game.ts";
import { RESIDENT } from "../access/props.ts";
import type { Samples } from "../samples.ts";

/** An exchange that says `text`, and whose security event repeats it. */
async function converse(api: Api, player: string, text: string): Promise<void> {
  const { id } = await api.create(`${API}/aria/exchanges`, { player });
  const security_events = [{ kind: "doxxing", severity: "high", detail: text }];
  const ending = { prompt: text, response: "Hello.", security_events };
  expectStatus(await api.post(`${API}/aria/exchanges/${id}/complete`, ending), 200);
}

export default {
  requests: {
    "exchange.start": () => ({ body: { player: RESIDENT } }),
    "exchange.complete": async ({ office }) => {
      const { id } = await office.master.create(`${API}/aria/exchanges`, { player: RESIDENT });
      return { path: { exchange: id }, body: { prompt: "Hello?", response: "Hello." } };
    },
    "security_log.report": () => ({
      body: { player: RESIDENT, events: [{ kind: "spam", severity: "low", detail: "Again." }] },
    }),
  },
  auditedReads: ["conversation.list", "security_log.list"],
  personalData: {
    store: ({ office, player, mark }) => converse(office.master, player, mark),
    tables: ["aria_exchanges", "aria_security_logs"],
    exported: { conversation: 1, security_log: 1 },
  },
  encrypted: async (api, player) => {
    await converse(api, player, "Again.");
    return [`players/${player}/conversations`, "aria/security-logs"];
  },
} satisfies Samples;
