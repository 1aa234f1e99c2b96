/** The API's types, by operation id. Everything here follows from the generated description. */

import type { components, operations } from "./generated/schema.ts";

export type Schemas = components["schemas"];
export type OperationId = keyof operations;

type Json<T> = T extends { content: { "application/json": infer Body } } ? Body : never;
type Body<Id extends OperationId> = operations[Id] extends { requestBody: infer Request }
  ? {
      body: Request extends { content: { "application/octet-stream": string } }
        ? string
        : Json<Request>;
    }
  : unknown;
type Responses<Id extends OperationId> = operations[Id]["responses"];

export type Query<Id extends OperationId> = NonNullable<operations[Id]["parameters"]["query"]>;

export type Input<Id extends OperationId> = Pick<operations[Id]["parameters"], "path" | "query"> &
  Body<Id>;

export type Output<Id extends OperationId> = Json<Responses<Id>[keyof Responses<Id> & (200 | 201)]>;

/** The operations that answer with a page of items. */
export type ListId = {
  [Id in OperationId]: [Output<Id>] extends [never]
    ? never
    : Output<Id> extends { items: unknown[] }
      ? Id
      : never;
}[OperationId];

export type Item<Id extends ListId> = Output<Id> extends { items: (infer T)[] } ? T : never;

export interface Page<T> {
  items: T[];
  next_cursor: string | null;
}
