/**
 * Turns the simulators' objects into data that `node:v8` can write, and back. Ordinary fields are
 * kept, and `#private` ones and functions are not.
 */

import { Invoice } from "../simulators/btcpay/invoice.ts";
import { Payments } from "../simulators/btcpay/payments.ts";
import { Order } from "../simulators/paypal/commerce.ts";
import { Capture, Sale } from "../simulators/paypal/payment.ts";
import { Schedule } from "../simulators/paypal/schedule.ts";
import { Subscription } from "../simulators/paypal/subscription.ts";

/** These can be made without their constructors, since they have no `#private` members. */
const PLAIN_CLASSES = [Object, Subscription, Schedule, Sale, Capture, Order, Invoice, Payments];

/** Objects that each run makes for itself, by name. A snapshot fills them in where they stand. */
export type Anchors = Record<string, object>;

export interface Snapshot {
  className: string;
  anchor?: string;
  entries: [unknown, unknown][];
}

const isSimple = (value: unknown): boolean =>
  typeof value !== "object" || value === null || value instanceof Date;

export function takeSnapshot(anchors: Anchors): Snapshot {
  const names = new Map(Object.entries(anchors).map(([name, object]) => [object, name]));
  const seen = new Map<unknown, Snapshot>();
  function take(value: unknown): unknown {
    if (isSimple(value) || seen.has(value)) return seen.get(value) ?? value;
    const object = value as object;
    const snapshot: Snapshot = {
      className: object.constructor.name,
      anchor: names.get(object),
      entries: [],
    };
    seen.set(object, snapshot);
    const entries: [unknown, unknown][] =
      object instanceof Map || object instanceof Set
        ? [...object.entries()]
        : Object.entries(object);
    snapshot.entries = entries
      .filter(([, field]) => typeof field !== "function")
      .map(([key, field]) => [take(key), take(field)]);
    return snapshot;
  }
  return take(anchors) as Snapshot;
}

export function restoreSnapshot(root: Snapshot, anchors: Anchors): void {
  const seen = new Map<unknown, object>();
  function restore(value: unknown): unknown {
    if (isSimple(value) || seen.has(value)) return seen.get(value) ?? value;
    const { className, anchor = "", entries } = value as Snapshot;
    const object = anchors[anchor] ?? emptyOf(className);
    seen.set(value, object);
    for (const [key, field] of entries) {
      if (object instanceof Set) object.add(restore(field));
      else if (object instanceof Map) object.set(restore(key), restore(field));
      else Reflect.set(object, key as string, restore(field));
    }
    return object;
  }
  restore(root);
}

function emptyOf(className: string): object {
  const collection = { Array: [], Map: new Map(), Set: new Set() }[className];
  if (collection) return collection;
  const type = PLAIN_CLASSES.find(({ name }) => name === className);
  if (!type) throw new Error(`The kept state has a ${className}, which this kit does not know.`);
  return Object.create(type.prototype) as object;
}
