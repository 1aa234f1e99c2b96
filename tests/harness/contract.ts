/** Checks calls to a provider, and the simulator's answers, against its own OpenAPI files. */

import { Ajv } from "ajv";

import type { Exchange } from "../simulators/network.ts";

type Json = Record<string, unknown>;

interface Operation {
  parameters?: Json[];
  requestBody?: Json;
  responses: Record<string, Json | undefined>;
}

interface Description {
  paths?: Record<string, Record<string, Operation | undefined>>;
  components?: Record<string, Json>;
}

export class Contract {
  readonly #descriptions: Description[];

  /** With `sharesComponents`, the files are parts of one description and refer to one another. */
  constructor(files: unknown[], { sharesComponents = false } = {}) {
    const descriptions = files.map((file) => asJsonSchema(file) as Description);
    const components: Record<string, Json> = {};
    for (const [kind, named] of descriptions.flatMap((each) =>
      Object.entries(each.components ?? {}),
    )) {
      components[kind] = { ...components[kind], ...named };
    }
    // Some parts of the description are not among the files, and what they define is not checked.
    const schemas = components.schemas ?? {};
    for (const [, name = ""] of JSON.stringify(files).matchAll(/#\/components\/schemas\/(\w+)/g)) {
      schemas[name] ??= {};
    }
    this.#descriptions = descriptions.map((each) =>
      sharesComponents ? { ...each, components } : each,
    );
  }

  /** What is wrong with the exchange, or `undefined` if no file describes its route. */
  problems({ method, url, sent, status, received }: Exchange): string[] | undefined {
    const { pathname, searchParams } = new URL(url);
    for (const description of this.#descriptions) {
      for (const [template, methods] of Object.entries(description.paths ?? {})) {
        const operation = methods[method.toLowerCase()];
        if (!operation || !new RegExp(`^${template.replace(/\{\w+\}/g, "[^/]+")}$`).test(pathname))
          continue;
        const check = new Check(description);
        const answer = operation.responses[status];
        return [
          ...check.query(operation, searchParams),
          ...check.body("request", operation.requestBody, sent),
          ...(answer ? check.body("answer", answer, received) : [`status ${status} is not listed`]),
        ];
      }
    }
    return undefined;
  }
}

class Check {
  readonly #description: Description;
  readonly #ajv = new Ajv({
    strict: false,
    allErrors: true,
    validateFormats: false,
    unicodeRegExp: false,
    validateSchema: false,
  });

  constructor(description: Description) {
    this.#description = description;
  }

  query({ parameters = [] }: Operation, query: URLSearchParams): string[] {
    const declared = parameters
      .map((each) => this.#resolve(each))
      .filter((each) => each.in === "query");
    const missing = declared.filter(({ name, required }) => required && !query.has(String(name)));
    const unknown = [...query.keys()].filter((key) => !declared.some(({ name }) => name === key));
    return [
      ...missing.map(({ name }) => `query lacks ${String(name)}`),
      ...unknown.map((name) => `query has unknown ${name}`),
    ];
  }

  body(side: string, holder: Json | undefined, text: string): string[] {
    if (text === "") return [];
    const content =
      holder && (this.#resolve(holder).content as Record<string, { schema: Json }> | undefined);
    const schema = content?.["application/json"]?.schema;
    if (!schema) return [`${side} has a body, and should not`];
    const value: unknown = JSON.parse(text);
    const validate = this.#ajv.compile({ ...schema, components: this.#description.components });
    validate(value);
    const errors = (validate.errors ?? []).map(
      (error) => `${side}${error.instancePath} ${error.message ?? ""}`,
    );
    const unknown = side === "request" ? this.#undeclared(schema, value, side) : [];
    return [...errors, ...unknown];
  }

  /** A provider ignores a field that it does not know, so a misspelt one passes any schema. */
  #undeclared(schema: Json, value: unknown, path: string): string[] {
    const parts = this.#parts(schema);
    if (Array.isArray(value)) {
      const items = (parts.find((part) => part.items)?.items ?? {}) as Json;
      return value.flatMap((item) => this.#undeclared(items, item, `${path}[]`));
    }
    const isOpen = parts.some((part) => part.additionalProperties === true || part.anyOf);
    if (typeof value !== "object" || value === null || isOpen) return [];
    return Object.entries(value).flatMap(([name, field]) => {
      const declared = parts
        .map((part) => (part.properties as Record<string, Json> | undefined)?.[name])
        .find(Boolean);
      return declared
        ? this.#undeclared(declared, field, `${path}/${name}`)
        : [`${path}/${name} is not declared`];
    });
  }

  #parts(schema: Json): Json[] {
    const resolved = this.#resolve(schema);
    return [
      resolved,
      ...((resolved.allOf ?? resolved.oneOf ?? []) as Json[]).flatMap((part) => this.#parts(part)),
    ];
  }

  #resolve(node: Json): Json {
    if (typeof node.$ref !== "string") return node;
    const [, , kind = "", name = ""] = node.$ref.split("/");
    return this.#resolve(this.#description.components?.[kind]?.[name] as Json);
  }
}

/**
 * OpenAPI 3.0 allows `nullable` without a type. BTCPay also closes each part of an `allOf`, which
 * no value could satisfy; unknown fields in requests are looked for separately.
 */
function asJsonSchema(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(asJsonSchema);
  if (typeof node !== "object" || node === null) return node;
  const kept = Object.entries(node).filter(
    ([key, value]) =>
      !(key === "nullable" && !("type" in node)) &&
      !(key === "additionalProperties" && value === false),
  );
  return Object.fromEntries(kept.map(([key, value]) => [key, asJsonSchema(value)]));
}
