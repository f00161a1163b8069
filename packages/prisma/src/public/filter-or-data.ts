// A JSON field may store an object that looks like a filter on it. The rest of the body can show which is meant.
import { isRow, present, type Row } from "../extension/values.ts";
import { LOGIC } from "./arguments.ts";
import type { ModelShapes } from "./shapes.ts";

type Use = "filter" | "data";

/** What only data can say of a scalar, and then of a relation. */
const WRITES = [
  ...["set", "push", "increment", "decrement", "multiply", "divide"],
  ...["create", "createMany", "connect", "connectOrCreate", "disconnect"],
  ...["update", "updateMany", "upsert", "delete", "deleteMany"],
];

/** The only use for which Prisma would accept this body. Undefined if it would do for both. */
export function onlyUseOf(shapes: ModelShapes, body: Row): Use | undefined {
  const uses = present(body).map(([name, value]) => useOfProperty(shapes, name, value));
  return uses.includes("data") ? "data" : uses.find((use) => use === "filter");
}

function useOfProperty(shapes: ModelShapes, name: string, value: unknown): Use | undefined {
  const type = shapes.model.fields.get(name);
  if (!type) return LOGIC.includes(name) || shapes.compounds.includes(name) ? "filter" : undefined;
  if (type === "Json") return shapes.filtersJson(name, value) ? undefined : "data";
  if (!isRow(value) || isSingleValue(value)) return undefined;
  return Object.keys(value).some((word) => WRITES.includes(word)) ? "data" : "filter";
}

/** Such as a Date, a Decimal or bytes. */
function isSingleValue(value: object): boolean {
  return "toJSON" in value || ArrayBuffer.isView(value);
}
