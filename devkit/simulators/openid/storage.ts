/** Keeps the provider's records in memory. Its own way of doing so warns at every start. */

import type { Adapter, AdapterPayload } from "oidc-provider";

/** One for each kind of record. The provider checks their expiry itself. */
export function inMemory(): Adapter {
  const records = new Map<string, AdapterPayload>();
  const findBy = (field: "uid" | "userCode") => (value: string) =>
    Promise.resolve([...records.values()].find((it) => it[field] === value));
  return {
    upsert: (id, payload) => Promise.resolve(void records.set(id, payload)),
    find: (id) => Promise.resolve(records.get(id)),
    findByUid: findBy("uid"),
    findByUserCode: findBy("userCode"),
    consume: (id) =>
      Promise.resolve(
        void Object.assign(records.get(id) ?? {}, { consumed: Math.floor(Date.now() / 1000) }),
      ),
    destroy: (id) => Promise.resolve(void records.delete(id)),
    revokeByGrantId: (grant) => {
      for (const [id, { grantId }] of records) if (grantId === grant) records.delete(id);
      return Promise.resolve();
    },
  };
}
