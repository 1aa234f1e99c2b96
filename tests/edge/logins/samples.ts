import { expectStatus } from "../../harness/api.ts";
import { API, unique } from "../../harness/game.ts";
import { RESIDENT } from "../access/props.ts";
import type { Samples } from "../samples.ts";

export default {
  requests: {
    "login.report": () => ({ body: { device: unique() } }),
    "login.report_batch": () => ({ body: { logins: [{ player: RESIDENT, device: unique() }] } }),
  },
  personalData: {
    store: async ({ office, player, other, mark }) => {
      const logins = [
        { player, device: "shared", client: mark },
        { player: other, device: "shared", client: "Web" },
      ];
      expectStatus(await office.master.post(`${API}/login-batches`, { logins }), 200);
    },
    tables: ["logins"],
    exported: { login: 1 },
  },
} satisfies Samples;
