import type { Guard } from "@vin-id/core/adapter";
import type { VinSchema } from "../schema.ts";
import type { ClientTraits } from "./internals.ts";

/** A model with its relations resolved. Maps, because users choose the names. */
export interface LinkedModel {
  readonly name: string;
  readonly keys: readonly string[];
  /** The fields that refuse a rounded number. By default that is each BigInt, as any of them may refer to a key. */
  readonly bigints: ReadonlySet<string>;
  /** The keys, and the foreign keys that lead to one. */
  readonly ids: readonly string[];
  /** The fields that this client has as numbers, and that may have 64 bits in the database. */
  readonly numbers: readonly string[];
  /** The `@id` of a model in the registry, if it would be a key but for its missing default. */
  readonly bareId?: string;
  readonly required: readonly string[];
  readonly fields: ReadonlyMap<string, string>;
  readonly relations: Map<string, Relation>;
}

export interface Relation {
  readonly model: LinkedModel;
  readonly list: boolean;
  readonly back: readonly string[];
}

const isBigint = (type: string | undefined): boolean => type === "BigInt" || type === "BigInt[]";

export function linkModels(
  schema: VinSchema,
  registry: object,
  guard: Guard,
  { stored = {}, dialect }: Partial<ClientTraits> = {},
  wantsNumbers = false,
): ReadonlyMap<string, LinkedModel> {
  const models = new Map<string, LinkedModel>();
  for (const [name, { keys, ids, bareId, required, fields }] of Object.entries(schema.models)) {
    const ints = (stored[name]?.fields ?? []).filter(({ type }) => type === "Int").map((field) => field.name);
    // On Postgres a column is widened before the schema says so.
    const numbers = wantsNumbers && dialect === "pg" ? ints : ints.filter((field) => isBigint(fields[field]));
    const guarded = guard === "keys" ? ids : Object.keys(fields).filter((field) => isBigint(fields[field]));
    models.set(name, {
      name,
      keys: Object.keys(keys),
      bigints: new Set([...guarded, ...numbers]),
      ids,
      numbers,
      bareId: Object.hasOwn(registry, name) ? bareId : undefined,
      required,
      fields: new Map(Object.entries(fields)),
      relations: new Map(),
    });
  }
  for (const { name, fields, relations } of models.values()) {
    for (const [field, type] of fields) {
      const model = models.get(type.replace("[]", ""));
      if (model)
        relations.set(field, { model, list: type.endsWith("[]"), back: schema.models[name]?.back[field] ?? [] });
    }
  }
  return models;
}

/** The table that Prisma keeps for a many-to-many relation, with the model whose keys each of its columns holds. */
export interface JoinTable {
  readonly name: string;
  readonly sides: Readonly<Record<"A" | "B", LinkedModel>>;
}

export function joinTableOf(model: LinkedModel, field: string, relationName?: string): JoinTable | undefined {
  const relation = model.relations.get(field);
  if (!relation?.list || !relation.model.relations.get(relation.back[0] ?? "")?.list) return undefined;
  const [A, B] = model.name < relation.model.name ? [model, relation.model] : [relation.model, model];
  return { name: `_${relationName}`, sides: { A, B } };
}
