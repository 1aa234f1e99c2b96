/**
 * The least that a worker on D1 can do. It checks nothing. An event is one batch of three writes,
 * to tables with no index but their keys, and an entitlement is one read by key.
 */

import { aMonthAfter, type Env, lastSegment, type PayPalEvent, SALE } from "./platform.ts";

async function receive(request: Request, { DB }: Env): Promise<Response> {
  const body = await request.text();
  const { id, event_type, resource } = JSON.parse(body) as PayPalEvent;
  const paidThrough = event_type === SALE ? aMonthAfter(resource.create_time) : null;
  await DB.batch([
    DB.prepare("INSERT INTO floor_processed VALUES (?)").bind(id),
    DB.prepare("INSERT INTO floor_events VALUES (?, ?)").bind(event_type, body),
    DB.prepare("INSERT OR REPLACE INTO floor_subscriptions VALUES (?, ?)").bind(
      resource.custom_id ?? resource.custom ?? null,
      paidThrough,
    ),
  ]);
  return Response.json({ outcome: "applied" });
}

async function entitlement(request: Request, { DB }: Env): Promise<Response> {
  const row = await DB.prepare("SELECT paid_through FROM floor_subscriptions WHERE player = ?")
    .bind(lastSegment(request))
    .first<{ paid_through: string | null }>();
  return Response.json({ active: (row?.paid_through ?? "") > new Date().toISOString(), ...row });
}

export default {
  fetch(request: Request, env: Env): Promise<Response> | Response {
    if (request.url.endsWith("/health")) return Response.json({ status: "ok" });
    return request.method === "POST" ? receive(request, env) : entitlement(request, env);
  },
};
