/** Measures who can call each route, and compares that with docs/access-grid.md. */

import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { test } from "node:test";

import type { Answer, Api } from "../../harness/api.ts";
import { ROOT } from "../../harness/project.ts";
import { isAudited, WITHOUT_SIGN_IN } from "../samples.ts";
import { expectSuccess, type Operation, Stage } from "./stage.ts";

const FILE = path.join(ROOT, "docs/access-grid.md");
const COMMAND = "UPDATE_GRID=1 npx node --test tests/edge/access/grid.test.ts";

const INTRODUCTION = `# Who can call what

Each cell is a real request to the running worker: ✓ succeeded, and an empty cell got 401 or 403.
The columns \`user\`, \`staff\` and \`administrator\` are people at that level with no scopes, acting on
someone else. \`player\` is a player who has signed in, acting on what is their own. The next four
are API keys of each role.

| Column | Says |
| --- | --- |
| Action | The route's name in the audit log and in the OpenAPI description |
| Brand | \`required\` if it acts in one brand, \`optional\` if it can also read across them, and nothing if it is about the install |
| Audited | Whether a request that succeeded left an audit entry. Every change does, and so does a sensitive read. |

A test fails when this page is stale. To write it again:

\`\`\`sh
${COMMAND}
\`\`\``;

const row = (cells: string[]) => `| ${cells.join(" | ")} |`;
const table = (header: string[], rows: string[][]) =>
  [header, header.map(() => "---"), ...rows].map(row).join("\n");

const ABOUT = ["Route", "Action", "Brand"];
const describe = ({ method, path, id, brand }: Operation) => [
  `\`${method} ${path}\``,
  `\`${id}\``,
  brand ?? "",
];

test("the committed grid of routes against roles is what the worker does", async (t) => {
  const stage = await Stage.start(t);
  const { office } = stage;
  const callers = new Map<string, Api>([["anonymous", office.anonymous]]);
  for (const level of ["user", "staff", "administrator"]) {
    callers.set(level, (await office.hire([], level)).api);
  }
  callers.set("player", stage.resident.api);
  for (const role of Object.keys(stage.catalogue.roles)) {
    callers.set(role, office.as((await office.makeKey(role)).token));
  }
  callers.set("master", office.master);

  // Signing out comes last, since it ends the callers' sessions.
  const isLast = ({ id }: { id: string }) => Number(id === "auth.sign_out");
  const rows: string[][] = [];
  for (const operation of stage.guarded.sort((a, b) => isLast(a) - isLast(b))) {
    const cells = [];
    let success: Answer | undefined;
    let send;
    for (const [name, api] of callers) {
      send ??= await stage.prepare(operation);
      const answer = await send(api);
      const isRefused = answer.status === 401 || answer.status === 403;
      cells.push(isRefused ? "" : "✓");
      if (isRefused) continue;
      expectSuccess(answer, `At ${operation.id}, ${name}`);
      send = undefined;
      success = answer;
    }
    assert.ok(success, `Nobody can call ${operation.id}`);
    const entries: unknown[] = await office.bursar.db.query(
      "SELECT 1 FROM audit_entries WHERE request_id = ?",
      success.headers.get("x-request-id"),
    );
    const hasEntry = entries.length > 0;
    assert.equal(hasEntry, isAudited(operation), `whether ${operation.id} is audited`);
    rows.push([
      ...describe(operation),
      hasEntry ? "yes" : "",
      operation.access.join(" or "),
      ...cells,
    ]);
  }

  const open = stage.operations.filter(({ access }) => access.includes("public"));
  const parts = [
    INTRODUCTION,
    table([...ABOUT, "Audited", "Rule", ...callers.keys()], rows),
    "## While no sign-in provider is configured",
    table(
      [...ABOUT, "Rule"],
      stage.operations
        .filter(({ id }) => WITHOUT_SIGN_IN.includes(id))
        .map((it) => [...describe(it), it.access.join(" or ")]),
    ),
    "## Public routes",
    "These need no bearer token or session. Some check a signature or a token of their own.",
    table(ABOUT, open.map(describe)),
  ];
  // Not padded into columns, so that one wider cell does not change every line of the diff.
  const page = `${parts.join("\n\n")}\n`;
  if (process.env.UPDATE_GRID) await writeFile(FILE, page);
  if (page !== (await readFile(FILE, "utf8"))) {
    assert.fail(`docs/access-grid.md is stale. Run this, and review the diff:\n${COMMAND}`);
  }
});
