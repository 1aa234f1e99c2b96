/** Each route's sample as plain data, for tests that send something else in its place. */

import { Api } from "../../harness/api.ts";
import { CALLBACKS } from "../samples.ts";
import type { Operation, Stage } from "./stage.ts";

export interface PlainRequest {
  /** With its query, and with parameters that name things which exist. */
  url: string;
  body: Record<string, unknown>;
  /** A caller whom the route lets in. */
  api: Api;
}

export async function plainRequest(stage: Stage, operation: Operation): Promise<PlainRequest> {
  const { office, resident } = stage;
  if (operation.access.includes("public")) {
    const api = office.anonymous.with({ "x-brand-id": "1" });
    return { url: await publicUrl(stage, operation), body: {}, api };
  }
  const api = operation.id.startsWith("account.") ? resident.api : office.master;
  const request = { url: "", body: {}, api };
  const recorder = new Api((url, { body } = {}) => {
    Object.assign(request, {
      url,
      body: typeof body === "string" ? (JSON.parse(body) as object) : {},
    });
    return Promise.resolve(new Response());
  });
  await (
    await stage.prepare(operation)
  )(recorder);
  return request;
}

async function publicUrl(stage: Stage, { id, path }: Operation): Promise<string> {
  return (await CALLBACKS[id]?.url?.(stage)) ?? path.replace("{provider}", "staff");
}
