/** The archive's deploy script with the real wrangler, against a simulated Cloudflare API. */

import assert from "node:assert/strict";
import { readdir, readFile, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { test } from "node:test";

import { readSecrets } from "../../deploy/secrets.ts";
import { Api } from "../harness/api.ts";
import { ADMIN, PRODUCT } from "../harness/shop.ts";
import { CloudflareApi, refusal, WORKER_URL } from "../simulators/cloudflare.ts";
import { installArchive } from "./archive.ts";

const DIVERT = path.join(import.meta.dirname, "divert.ts");

test("an install's life, from a dry run to getting a deleted worker back", async (t) => {
  const { folder, run } = await installArchive(t);
  const cloudflare = await CloudflareApi.start(t);
  const deploy = (flags: string[], status = 0) =>
    run(["--import", DIVERT, "deploy/main.ts", ...flags], cloudflare.environment, status);
  const shipped = await readdir(folder);
  const newFiles = async () =>
    (await readdir(folder)).filter((name) => ![...shipped, ".wrangler"].includes(name));
  const backup = path.join(folder, "../backup of the keys");
  const master = () =>
    new Api((route, request) => cloudflare.visit(route, request))
      .as(readSecrets(backup).MASTER_KEY ?? "")
      .with({ "x-brand-id": "1" });

  await t.test("a dry run calls nobody and leaves nothing", async () => {
    assert.match(await deploy(["--dry-run"]), /Total Upload[^]*--dry-run: exiting now/);
    assert.deepEqual([cloudflare.calls, await newFiles()], [[], []]);
  });

  await t.test("a first run that Cloudflare cuts short is finished by the second", async () => {
    cloudflare.intercept = (line) =>
      line === "PUT /workers/scripts/bursar" ? refusal(403, 10000, "Not allowed.") : undefined;
    const extras = ["--r2", "--email", "--location", "weur", "--operator", "owner@example.com"];
    assert.match(await deploy(extras, 1), /BACK UP THE KEYS/);
    const [keyFile = "", ...others] = await newFiles();
    assert.deepEqual(others, []);
    const keys = readSecrets(path.join(folder, keyFile));

    cloudflare.intercept = undefined;
    const output = await deploy(extras);
    const link =
      new RegExp(`${WORKER_URL}(/api/v1/auth/link\\S+)`).exec(output)?.[1] ?? assert.fail(output);
    assert.equal(
      (await cloudflare.visit(link, { redirect: "manual" })).headers.get("location"),
      "/admin",
    );
    assert.match(output, new RegExp(`ready at ${WORKER_URL}[^]*BACK UP[^]*${keyFile}`));
    for (const key of Object.values(keys)) assert.ok(!output.includes(key));
    assert.deepEqual(cloudflare.texts("secret_text"), keys);
    assert.equal(cloudflare.texts("plain_text").PUBLIC_URL, WORKER_URL);
    assert.deepEqual([cloudflare.databases.length, cloudflare.namespaces.length], [1, 1]);
    assert.deepEqual(cloudflare.crons, [{ cron: "* * * * *" }]);

    await rename(path.join(folder, keyFile), backup);
    await master().create(`${ADMIN}/products`, PRODUCT);
  });

  await t.test("a list of secrets that fails is not taken for an empty one", async () => {
    for (const answer of [
      () => refusal(403, 10000, "Authentication error"),
      () => refusal(500, 10013, "An unknown error has occurred."),
      () => new Response("<html>Not found</html>", { status: 404 }),
    ]) {
      cloudflare.intercept = (line) => (line.endsWith("/secrets") ? answer() : undefined);
      cloudflare.calls.length = 0;
      assert.match(await deploy([], 1), /`wrangler secret list` failed/);
      assert.deepEqual(
        [cloudflare.calls.filter((it) => !it.startsWith("GET")), await newFiles()],
        [[], []],
      );
    }
    cloudflare.intercept = undefined;
  });

  await t.test(
    "sign-in is added from the owner's copy of the settings, and not dropped",
    async () => {
      const settings = await readFile(path.join(folder, "wrangler.toml"), "utf8");
      const vars = '[vars]\nSIGN_IN_PROVIDERS = "github"\nSIGN_IN_GITHUB_CLIENT_ID = "id"';
      await writeFile(path.join(folder, "wrangler.live.toml"), settings.replace("[vars]", vars));
      const added = { SIGN_IN_GITHUB_CLIENT_SECRET: 'a $HOME "quoted" #secret' };
      const lines = `MASTER_KEY=another\nSIGN_IN_GITHUB_CLIENT_SECRET='${added.SIGN_IN_GITHUB_CLIENT_SECRET}'`;
      await writeFile(path.join(folder, "../added"), lines);

      await deploy(["--config", "wrangler.live.toml", "--secrets", "../added"]);
      assert.deepEqual(cloudflare.texts("secret_text"), { ...readSecrets(backup), ...added });
      const names = cloudflare.deployed?.metadata.bindings.map((it) => it.name);
      assert.deepEqual([names?.includes("FILES"), names?.includes("EMAIL")], [true, true]);
      const status = await master().read<{ sign_in_providers: string[] }>("/api/v1/status");
      assert.deepEqual(status.sign_in_providers, ["github"]);
      assert.match(
        await deploy([], 1),
        /The worker has SIGN_IN_PROVIDERS, SIGN_IN_GITHUB_CLIENT_ID/,
      );
    },
  );

  await t.test("a deleted worker comes back only with the keys of its data", async () => {
    cloudflare.deleteWorker();
    assert.match(await deploy([], 1), /is in use, and the worker lacks MASTER_KEY/);
    await deploy(["--secrets", backup]);
    assert.deepEqual(cloudflare.texts("secret_text"), readSecrets(backup));
    assert.equal((await master().list(`${ADMIN}/products`)).length, 1);
    assert.deepEqual(await newFiles(), ["wrangler.live.toml"]);
  });

  assert.deepEqual(cloudflare.strayCalls, []);
});
