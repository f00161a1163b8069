import { VinError } from "@vin-id/core";
import type { Shape } from "@vin-id/core/adapter";
import { type LinkedModel, linkModels, type Relation } from "../extension/models.ts";
import { isWrapped } from "../extension/to-one-update.ts";
import { isRow } from "../extension/values.ts";
import type { Model, VinSchema } from "../schema.ts";

/** Prisma's words for what holds rows or filters of the same model. */
const HOLDS_ROWS = [
  "AND",
  "OR",
  "NOT",
  "where",
  "having",
  "cursor",
  "data",
  "is",
  "isNot",
  "create",
  "update",
  "connect",
  "disconnect",
  "delete",
];
/** Those whose value is `{ where, create, update, data }` or part of that. So is that of a to-many `update`. */
const HOLDS_PARTS = ["createMany", "connectOrCreate", "upsert", "updateMany"];
const COMPARES = ["equals", "not", "lt", "lte", "gt", "gte", "set"];
const DATA: Shape = {};

function keyShape(key: string): Shape {
  const list: Shape = { key, list: true };
  const shape: Shape = {
    key,
    field: (name) => (COMPARES.includes(name) ? shape : ["in", "notIn"].includes(name) ? list : undefined),
  };
  return shape;
}

/** One model's keys, in its results and in its data and filters as Prisma takes them. */
export class ModelShapes {
  private readonly keys: ReadonlyMap<string, Shape>;
  private readonly compounds: readonly string[];
  /** The type of a bare key that stands for a row. */
  readonly key?: string;
  readonly result: Shape;
  readonly argument: Shape = { row: true, field: (name, value) => this.inArgument(name, value) };
  private readonly parts: Shape = { field: () => this.argument };
  /** Under a to-many relation every name is one of Prisma's words, whatever fields the model has. */
  private readonly toMany: Shape = {
    field: (name) => (name === "update" || HOLDS_PARTS.includes(name) ? this.parts : this.argument),
  };
  private readonly selection: Shape = { field: (name) => this.related(name)?.argument };

  private constructor(
    private readonly model: LinkedModel,
    { idTypes, compounds = [] }: Model,
    private readonly all: ReadonlyMap<string, ModelShapes>,
  ) {
    if (!idTypes)
      throw new VinError(
        "VIN_SCHEMA",
        "This vinSchema does not say which model each foreign key is for. Run `prisma generate`.",
      );
    this.keys = new Map(Object.entries(idTypes).map(([field, type]) => [field, keyShape(type)]));
    this.compounds = compounds;
    this.key = model.keys.length > 0 ? model.name : undefined;
    this.result = { row: true, key: this.key, field: (name, value) => this.inResult(name, value) };
  }

  static of(schema: VinSchema): ReadonlyMap<string, ModelShapes> {
    const all = new Map<string, ModelShapes>();
    for (const [name, model] of linkModels(schema, {}, "keys"))
      all.set(name, new ModelShapes(model, schema.models[name] as Model, all));
    return all;
  }

  private related(name: string): ModelShapes | undefined {
    return this.all.get(this.model.relations.get(name)?.model.name ?? "");
  }

  private inResult(name: string, value: unknown): Shape | undefined {
    // Prisma gives a key as a bigint, so a number under a key's name is a count.
    if (this.model.fields.has(name))
      return Number.isSafeInteger(value) ? DATA : (this.keys.get(name) ?? this.related(name)?.result ?? DATA);
    return /^_(min|max)$/.test(name) ? this.result : /^_(count|sum|avg)$/.test(name) ? DATA : undefined;
  }

  private inArgument(name: string, value: unknown): Shape | undefined {
    const [relation, related] = [this.model.relations.get(name), this.related(name)];
    if (relation && related)
      return Array.isArray(value) ? related.argument : relation.list ? related.toMany : related.toOne(relation);
    const nests = Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
    if (this.keys.has(name) || !nests || this.model.fields.get(name)?.startsWith("Json")) return this.keys.get(name);
    if (name === "select" || name === "include") return this.selection;
    return HOLDS_PARTS.includes(name)
      ? this.parts
      : [...HOLDS_ROWS, ...this.compounds].includes(name)
        ? this.argument
        : undefined;
  }

  private toOne(relation: Relation): Shape {
    const wrapped = (name: string, value: unknown): boolean =>
      name === "update" && isRow(value) && isWrapped(relation, value);
    return { row: true, field: (name, value) => (wrapped(name, value) ? this.parts : this.inArgument(name, value)) };
  }
}
