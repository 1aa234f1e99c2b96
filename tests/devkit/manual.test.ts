import assert from "node:assert/strict";
import { test } from "node:test";

import { blocksOf, expectShown, runShell } from "./manual.ts";
import { startKit } from "./process.ts";

test("the quickstart's requests get its answers", async (t) => {
  const kit = await startKit(t);
  const blocks = await blocksOf("docs/quickstart.md");
  const ids = new Map<string, string>();
  let compared = 0;
  for (const [place, { language, text }] of blocks.entries()) {
    if (language !== "sh" || !text.startsWith("curl")) continue;
    // The reader pastes the id from an earlier answer.
    const output = await runShell(
      text.replace(/([a-z]+_)…/g, (_, prefix: string) => ids.get(prefix) ?? ""),
      kit.env,
    );
    for (const [id, prefix = ""] of [...output.matchAll(/\b([a-z]+_)[0-9a-f]{24}\b/g)].reverse())
      ids.set(prefix, id);
    const answer = blocks[place + 1];
    assert.equal(answer?.language, "json", `no answer is shown for ${text}`);
    expectShown(JSON.parse(output), JSON.parse(answer.text), `${text}\n${output}\n`);
    compared += 1;
  }
  assert.ok(compared >= 6);
});

test("the sandbox's page works with --sandbox", async (t) => {
  const kit = await startKit(t, "--sandbox");
  const [makeKey, ...steps] = (await blocksOf("docs/sandbox.md")).map(({ text }) => text);
  const { token } = JSON.parse(await runShell(makeKey ?? "", kit.env)) as { token: string };
  const [define = "", ...commands] = steps.join("\n").split(/^(?=bursar )/m);
  let answer: { id?: string; authorize_url?: string; active?: boolean; error?: unknown } = {};
  for (const command of commands) {
    answer = JSON.parse(
      await runShell(define + command, { ...kit.env, KEY: token }),
    ) as typeof answer;
    assert.equal(answer.error, undefined, JSON.stringify(answer));
    if (answer.authorize_url) {
      assert.match(await (await fetch(answer.authorize_url)).text(), /cancreateinvoice/);
      await kit.dev("approve", { authorize_url: answer.authorize_url });
    }
    if (answer.id?.startsWith("chk_")) await kit.dev(`checkouts/${answer.id}/pay`);
  }
  assert.equal(answer.active, true);
});
