/** A Zaprite organisation, as other clients describe it. Its webhooks are unsigned. */

import { hexId } from "./ids.ts";
import type { Network } from "./network.ts";
import { dispatch, route } from "./routes.ts";
import type { Delivery } from "./wire.ts";

export interface ZapriteOrder {
  id: string;
  checkoutUrl: string;
  status: "PENDING" | "PROCESSING" | "UNDERPAID" | "PAID" | "OVERPAID" | "COMPLETE";
  amount: number;
  currency: string;
  metadata?: Record<string, unknown>;
  paidAt?: string;
}

export class Zaprite {
  readonly connection = { api_key: hexId(32) };
  readonly orders = new Map<string, ZapriteOrder>();
  webhookUrl: string | undefined;

  constructor(network: Network) {
    network.serve("https://api.zaprite.com", (request) => this.#answer(request));
  }

  /** Gives the webhook that Zaprite would send. */
  change(orderId: string, status: ZapriteOrder["status"]): object {
    const order = this.orders.get(orderId);
    if (!order) throw new Error(`There is no order ${orderId}`);
    order.status = status;
    return { eventType: "order.change", orderId, orgId: "org_1" };
  }

  sign(event: object): Delivery {
    return {
      headers: { "content-type": "application/json" },
      body: Buffer.from(JSON.stringify(event)),
    };
  }

  async #answer(request: Request): Promise<Response> {
    if (request.headers.get("authorization") !== `Bearer ${this.connection.api_key}`) {
      return Response.json({ code: "UNAUTHORIZED" }, { status: 401 });
    }
    const routes = [
      route("POST /v1/webhooks", ({ body }) => {
        this.webhookUrl = (body as { url: string }).url;
        return Response.json({ id: `we_${hexId(10)}` });
      }),
      route("POST /v1/orders", ({ body }) => {
        const { metadata = {} } = body as ZapriteOrder;
        if (Object.values(metadata).some((value) => typeof value !== "string")) {
          return Response.json({ code: "BAD_REQUEST" }, { status: 400 });
        }
        const id = `od_${hexId(10)}`;
        const checkoutUrl = `https://pay.zaprite.com/order/${id}`;
        const order: ZapriteOrder = {
          ...(body as ZapriteOrder),
          id,
          checkoutUrl,
          status: "PENDING",
        };
        this.orders.set(id, order);
        return Response.json(order);
      }),
      route("GET /v1/orders/*", ({ id }) =>
        this.orders.has(id) ? Response.json(this.orders.get(id)) : undefined,
      ),
    ];
    return (
      (await dispatch(routes, request)) ?? Response.json({ code: "NOT_FOUND" }, { status: 404 })
    );
  }
}
