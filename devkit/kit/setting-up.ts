/** The two parts of setting up that take a person or another scope. */

import { expectStatus } from "../client/api.ts";
import { ADMIN } from "../client/shop.ts";
import type { ErrorBody } from "../client/types.ts";
import { isLoopback } from "../loopback.ts";
import { learnSecrets } from "./outbound.ts";
import { Refusal } from "./refusal.ts";
import type { World } from "./world.ts";

/** Has the first brand's messages sent to `url`, in place of any endpoint there. Gives the secret. */
export async function listenAt(world: World, url: string): Promise<string> {
  if (!isLoopback(new URL(url)))
    throw new Refusal(400, "The dev kit sends messages only to loopback.");
  const { master } = world.install;
  for (const old of await master.list<{ id: string; url: string }>(`${ADMIN}/endpoints`)) {
    if (old.url === url)
      expectStatus(await master.post(`${ADMIN}/endpoints/${old.id}/remove`), 200);
  }
  const { status, body, text } = await master.post<{ secret: string }>(`${ADMIN}/endpoints`, {
    url,
  });
  if (status !== 201) throw new Refusal(400, `Bursar refused the endpoint: ${text}`);
  learnSecrets(world, text);
  return body.secret;
}

/** Approves on BTCPay's authorize page, and posts what the person's browser would. */
export async function approveAtBtcPay(
  world: World,
  authorizeUrl: string,
): Promise<{ title: string; return_url: string }> {
  const store = Object.values(world.stores).find((it) =>
    authorizeUrl.startsWith(`${it.url}/api-keys/authorize?`),
  );
  if (!store || !URL.canParse(new URL(authorizeUrl).searchParams.get("redirect") ?? "")) {
    throw new Refusal(400, `This is not an authorize_url of ${world.stores.main.url}.`);
  }
  const { redirect, form } = store.approve(authorizeUrl);
  const { status, body } = await world.install.anonymous.deliver<ErrorBody>(
    redirect.pathname + redirect.search,
    form,
  );
  if (status >= 400) throw new Refusal(409, `Bursar refused the store: ${body.error.message}`);
  return { title: "The store's owner approves at BTCPay", return_url: "/dev" };
}
