import { unique } from "../../harness/game.ts";
import { plain } from "../access/props.ts";
import type { MakeSample, Samples } from "../samples.ts";

const email = () => `${unique()}@example.com`;

const onNewOperator =
  (body = {}): MakeSample =>
  async (stage) => ({ path: { user: await stage.create("operators", { email: email() }) }, body });

const onNewRow =
  (body = {}): MakeSample =>
  async (stage) => ({
    path: { allowlist_entry: await stage.create("allowlist", { email: email() }) },
    body,
  });

const onNewKey: MakeSample = async ({ office }) => ({
  path: { key: (await office.makeKey("app")).id },
});

const onNewSession: MakeSample = async ({ office, bystander }) => ({
  path: { session: (await office.signIn(bystander.account)).session },
});

export default {
  requests: {
    "auth.sign_out": plain,
    "session.revoke": onNewSession,
    "session.revoke_all": plain,
    "operator.invite": () => ({ body: { email: email() } }),
    "operator.import": () => ({ body: { operators: [{ email: email() }] } }),
    "operator.set_level": onNewOperator({ level: "user" }),
    "operator.limit_brands": onNewOperator({ brands: [1] }),
    "operator.disable": onNewOperator(),
    "operator.enable": onNewOperator(),
    "scope.grant": onNewOperator({ scopes: ["admin.players.view"] }),
    "scope.revoke": onNewOperator({ scopes: ["admin.players.view"] }),
    "allowlist.add": () => ({ body: { email: email() } }),
    "allowlist.edit": onNewRow({ enabled: false }),
    "allowlist.remove": onNewRow(),
    "key.create": () => ({ body: { name: "A key", role: "app" } }),
    "key.rotate": onNewKey,
    "key.revoke": onNewKey,
  },
  standing: {
    user: ({ bystander }) => bystander.id,
    key: async ({ office }) => (await office.makeKey("app")).id,
  },
  publicPaths: ["/.well-known/jwks.json"],
  // It grants scopes.
  reviewed: { "operator.import": true },
  issuesAppKey: ["key.create", "key.rotate"],
} satisfies Samples;
