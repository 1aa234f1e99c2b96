/** The dev kit's routes as commands, for a script or CI. It exits with 1 when one is refused. */

import { parseArgs } from "node:util";

import type { Step } from "./kit/journal.ts";

/** Each command's path under `/dev`, and its arguments in order. Those in brackets can be left out. */
const COMMANDS: Record<string, [string, ...string[]]> = {
  clock: ["clock", "days", "[hours]", "[minutes]"],
  pay: ["checkouts/{id}/pay", "id", "[outcome]"],
  "fail-next-renewal": ["subscriptions/{id}/fail-next-renewal", "id", "[attempts]"],
  cancel: ["subscriptions/{id}/cancel", "id"],
  refund: ["payments/{id}/refund", "id", "[amount]"],
  dispute: ["payments/{id}/dispute", "id"],
  settle: ["payments/{id}/settle", "id", "[outcome]"],
  webhooks: ["webhooks", "mode", "[minutes]"],
  listen: ["listen", "url"],
  approve: ["approve", "authorize_url"],
  reset: ["reset"],
  state: ["state"],
};

const USAGE = `Usage: node devkit/cli.ts [--url ADDRESS] [--json] COMMAND

${Object.entries(COMMANDS)
  .map(([name, [, ...parts]]) => `  ${[name, ...parts].join(" ")}`)
  .join("\n")}

The address is $BURSAR, or else http://127.0.0.1:8787. See docs/dev-kit.md.`;

async function run(): Promise<string> {
  const {
    values: flags,
    positionals: [name = "", ...given],
  } = parseArgs({
    allowPositionals: true,
    options: {
      url: { type: "string", default: process.env.BURSAR ?? "http://127.0.0.1:8787" },
      json: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  if (flags.help) return USAGE;
  const [path, ...parts] = (Object.hasOwn(COMMANDS, name) && COMMANDS[name]) || [];
  const needed = parts.filter((it) => !it.startsWith("["));
  if (!path || given.length < needed.length || given.length > parts.length) throw new Error(USAGE);

  const pairs = given.map((value, place): [string, string] => [
    parts[place]?.replace(/\W/g, "") ?? "",
    value,
  ]);
  const { id = "", ...body } = Object.fromEntries(pairs);
  const url = new URL(`/dev/${path.replace("{id}", encodeURIComponent(id))}`, flags.url);
  const response = await fetch(
    url,
    name === "state" ? {} : { method: "POST", body: JSON.stringify(body) },
  ).catch(() => {
    throw new Error(`No dev kit answers at ${url.origin}.`);
  });
  const answer = (await response.json()) as Partial<Step> & { error?: { message: string } };
  if (answer.error) throw new Error(answer.error.message);
  if (flags.json || !answer.notes) return JSON.stringify(answer, null, 2);
  return [answer.title, ...answer.notes.map(({ text }) => `  ${text}`)].join("\n");
}

try {
  console.log(await run());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
