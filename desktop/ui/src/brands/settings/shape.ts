/** The settings' JSON Schema, boiled down to what a form needs to know. */

import type { Schemas } from "../../api/types.ts";
import { moneyText, words } from "../../kit/format.ts";

export interface Schema {
  $ref?: string;
  $defs?: Record<string, Schema>;
  type?: string | string[];
  anyOf?: Schema[];
  enum?: string[];
  title?: string;
  description?: string;
  properties?: Record<string, Schema>;
  items?: Schema;
  required?: string[];
  pattern?: string;
  format?: string;
  minLength?: number;
  minItems?: number;
  maxItems?: number;
}

export type Fields = Record<string, unknown>;

export interface Shape {
  name: string;
  title: string;
  hint?: string;
  isNullable: boolean;
  /** Whether empty text is a value of its own, and so differs from "not set". */
  canBeEmpty: boolean;
  kind: "flag" | "number" | "text" | "choice" | "money" | "group" | "list";
  choices: string[];
  /** A group's fields, or a list's one kind of item. */
  parts: Shape[];
  /** Whether a list always has the same number of items. */
  isFixed: boolean;
}

const KINDS: Record<string, Shape["kind"]> = {
  boolean: "flag",
  integer: "number",
  number: "number",
  object: "group",
  array: "list",
};

/** The schema lists fields by the alphabet. These come first, in this order. */
function inOrder<T>(fields: Record<string, T>, first: string[] = []): [string, T][] {
  const place = (name: string) => (first.includes(name) ? first.indexOf(name) : first.length);
  return Object.entries(fields).toSorted(([a], [b]) => place(a) - place(b));
}

function shapeOf(schema: Schema, name = "", root = schema): Shape {
  const types = [schema.type ?? schema.anyOf?.flatMap((it) => it.type ?? []) ?? []].flat();
  const given = schema.anyOf?.find((it) => it.type !== "null") ?? schema;
  const definition = given.$ref?.split("/").at(-1);
  const own = (definition ? root.$defs?.[definition] : undefined) ?? given;
  const type = [own.type].flat().find((it) => it !== "null") ?? "";
  const fields = own.items ? { "": own.items } : (own.properties ?? {});
  return {
    name,
    title: schema.title ?? words(name),
    hint: (
      schema.description ??
      (type === "object" && definition !== "Money" ? own.description : undefined)
    )?.replaceAll("`", ""),
    isNullable: types.includes("null"),
    canBeEmpty: type === "string" && !(own.pattern ?? own.format ?? own.minLength ?? own.enum),
    kind: definition === "Money" ? "money" : own.enum ? "choice" : (KINDS[type] ?? "text"),
    choices: own.enum ?? [],
    parts: inOrder(fields, own.required).map(([field, inner]) => shapeOf(inner, field, root)),
    isFixed: own.minItems !== undefined && own.minItems === own.maxItems,
  };
}

/** Each group is a section, and the settings outside any group make a last one, with no name. */
export function sectionsOf(
  schema: Schema,
  settings: Fields,
): { section: Shape; current: Fields }[] {
  // The values come in the order that the server declares them in.
  const orderedLike = (shape: Shape, values: Fields): Shape => {
    const parts = Object.fromEntries(shape.parts.map((part) => [part.name, part]));
    return { ...shape, parts: inOrder(parts, Object.keys(values)).map(([, part]) => part) };
  };
  const root = orderedLike(shapeOf(schema), settings);
  const groups = root.parts.filter(({ kind }) => kind === "group");
  const loose = root.parts.filter((part) => !groups.includes(part));
  return [
    ...groups.map((group) => {
      const current = settings[group.name] as Fields;
      return { section: orderedLike(group, current), current };
    }),
    {
      section: { ...root, title: "Other settings", hint: undefined, parts: loose },
      current: settings,
    },
  ];
}

/** What a field holds when it has just been added or set. */
export function blank({ kind, parts, choices }: Shape): unknown {
  if (kind === "group")
    return Object.fromEntries(parts.map((it) => [it.name, it.isNullable ? null : blank(it)]));
  return {
    flag: false,
    number: 0,
    text: "",
    choice: choices[0],
    money: { amount: "", currency: "USD" },
    list: [],
  }[kind];
}

export function valueText(shape: Shape, value: unknown): string {
  const [item] = shape.parts;
  if (value === null || value === undefined) return "Not set";
  if (shape.kind === "money") return moneyText(value as Schemas["Money"]);
  if (shape.kind === "flag") return value === true ? "On" : "Off";
  if (shape.kind === "choice") return words(value as string);
  if (shape.kind === "list" && item) {
    return (
      (value as unknown[])
        .map((it) => valueText(item, it))
        .join(item.kind === "group" ? "; " : ", ") || "None"
    );
  }
  if (shape.kind !== "group") return (value as string | number).toString() || "Empty";
  const fields = value as Fields;
  return shape.parts.map((it) => `${it.title}: ${valueText(it, fields[it.name])}`).join(", ");
}
