import { VinError } from "@vin-id/core";
import type { Shape } from "@vin-id/core/adapter";
import { type LinkedModel, linkModels, type Relation } from "../extension/models.ts";
import { isWrapped } from "../extension/to-one-update.ts";
import { isRow, type Row } from "../extension/values.ts";
import type { Model, VinSchema } from "../schema.ts";
import { isJsonFilter, JSON_LIST_OPERATION, jsonFilterShape } from "./json-filter.ts";

/**
 * What an object in Prisma's arguments is. The names in `filter` and `data` are the model's fields. Those in `words`
 * are Prisma's own, whatever fields the model has. Only the top of a body can be `any` of the three.
 */
type Kind = "filter" | "data" | "any" | "words" | "selection";

const each = (kind: Kind, words: string): [string, Kind][] => words.split(" ").map((word) => [word, kind]);

/** Prisma's words that lead to keys, each with what it holds. */
const WORDS: ReadonlyMap<string, Kind> = new Map([
  ...each("filter", "AND OR NOT where having cursor is isNot some every none"),
  ...each("filter", "connect disconnect set delete deleteMany"),
  ...each("data", "data create update"),
  ...each("words", "createMany connectOrCreate upsert updateMany"),
  ...each("selection", "select include"),
]);
const COMPARES = ["equals", "not", "lt", "lte", "gt", "gte", "set", "_min", "_max"];
const LISTS = ["in", "notIn", "has", "hasEvery", "hasSome", "push"];
/** What a filter can say of keys in plain numbers or a boolean. */
const TOTALS = ["_count", "_sum", "_avg", "isEmpty"];
const DATA: Shape = {};
/** Prisma gives a key as a bigint, so a number under a key's name is a count. */
const COUNT: Shape = { asKey: () => COUNT };

/** A key, or a filter or an update of one. */
function keyShape(key: string, fieldType: string): Shape {
  const text = !fieldType.startsWith("BigInt");
  const list: Shape = { key, text, list: true };
  const field = (name: string): Shape | undefined =>
    COMPARES.includes(name) ? shape : LISTS.includes(name) ? list : TOTALS.includes(name) ? DATA : undefined;
  const shape: Shape = { key, text, list: fieldType.endsWith("[]"), field };
  return shape;
}

/** One model's keys, in its results and in its data and filters as Prisma takes them. */
export class ModelShapes {
  private readonly scalars = new Map<string, Shape>();
  readonly compounds: readonly string[];
  private readonly kinds: Record<Kind, Shape>;
  readonly result: Shape;
  /** Whatever is given to `decode`. */
  readonly body: Shape;
  /** A body that is known to be the whole arguments of a call. */
  readonly arguments: Shape;
  /** A body that is known to be a filter. */
  readonly filter: Shape;

  private constructor(
    readonly model: LinkedModel,
    { idTypes, compounds = [] }: Model,
    private readonly all: ReadonlyMap<string, ModelShapes>,
  ) {
    if (!idTypes)
      throw new VinError(
        "VIN_SCHEMA",
        "This vinSchema does not say which model each foreign key is for. Run `prisma generate`.",
      );
    for (const [name, type] of model.fields) {
      const asKey = (key: string): Shape => keyShape(key, type);
      const key = Object.hasOwn(idTypes, name) ? idTypes[name] : undefined;
      if (!model.relations.has(name))
        this.scalars.set(name, key ? asKey(key) : type.startsWith("Json") ? DATA : { asKey });
    }
    this.compounds = compounds;
    const row = { row: true, models: [model.name] };
    this.kinds = {
      filter: { ...row, field: (name, value, owner) => this.inFields("filter", name, value, owner) },
      data: { ...row, field: (name, value) => this.inField("data", name, value) },
      any: { ...row, field: (name, value, owner) => this.inFields("any", name, value, owner) },
      words: { field: (name) => this.inWords(name) },
      selection: { field: (name) => (name === "_count" ? this : this.related(name))?.kinds.words },
    };
    // A bare key can stand for a row.
    const key = model.keys.length > 0 ? model.name : undefined;
    this.result = { ...row, key, field: (name, value) => this.inResult(name, value) };
    this.body = { ...this.kinds.any, key };
    this.arguments = this.kinds.words;
    this.filter = this.kinds.filter;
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
    const type = this.model.fields.get(name);
    if (type === "BigInt" && Number.isSafeInteger(value)) return COUNT;
    if (type) return this.related(name)?.result ?? withoutFilters(this.scalars.get(name) as Shape);
    return /^_(min|max)$/.test(name) ? this.result : /^_(count|sum|avg)$/.test(name) ? DATA : undefined;
  }

  private inWords(name: string): Shape | undefined {
    const kind = WORDS.get(name) ?? (this.compounds.includes(name) ? "filter" : undefined);
    return kind && this.kinds[kind];
  }

  /** Fields and Prisma's words can stand in the same place. A name that is both is a word if another word is beside it. */
  private inFields(kind: "filter" | "any", name: string, value: unknown, owner: unknown): Shape | undefined {
    const isField = (one: string): boolean => this.model.fields.has(one);
    const isWord = (one: string): boolean => WORDS.has(one) && !isField(one) && !/^(AND|OR|NOT)$/.test(one);
    const nests = Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
    const shadowed = WORDS.has(name) && nests && (this.isNoField(name, kind) || Object.keys(owner ?? {}).some(isWord));
    return isField(name) && !shadowed ? this.inField(kind, name, value) : nests ? this.inWords(name) : undefined;
  }

  /** A text or a number holds no object with keys in it, so an object under its name must be Prisma's. */
  private isNoField(name: string, kind: Kind): boolean {
    return kind === "any" && this.scalars.get(name)?.asKey !== undefined;
  }

  private inField(kind: "filter" | "data" | "any", name: string, value: unknown): Shape | undefined {
    if (this.model.fields.get(name) === "Json[]" && isRow(value)) return JSON_LIST_OPERATION;
    if (kind === "filter" && this.filtersJson(name, value)) return jsonFilterShape(value);
    const [relation, related] = [this.model.relations.get(name), this.related(name)];
    if (!relation || !related) return this.scalars.get(name) ?? (kind === "data" ? this.inWords(name) : undefined);
    // Encoded rows, on their way back.
    if (Array.isArray(value)) return related.kinds.any;
    return kind === "filter" && !relation.list ? related.kinds.filter : related.under(relation, kind);
  }

  /** Whether this is a JSON field, with what would do as a filter on it. */
  filtersJson(name: string, value: unknown): value is Row {
    return this.model.fields.get(name) === "Json" && isJsonFilter(value);
  }

  /** What stands under a relation to this model. Its `update` is `{ where, data }`, or for one row may be the data alone. */
  private under(relation: Relation, kind: Kind): Shape {
    const onlyWords = relation.list || kind === "data";
    return {
      ...(onlyWords ? this.kinds.words : this.kinds.any),
      field: (name, value, owner) => {
        if (name === "update" && (relation.list || (isRow(value) && isWrapped(relation, value))))
          return this.kinds.words;
        // Data would have a verb here, so a field is part of a filter.
        if (!onlyWords && this.filtersJson(name, value)) return jsonFilterShape(value);
        return (onlyWords && this.inWords(name)) || this.kinds.any.field?.(name, value, owner);
      },
    };
  }
}

const withoutFilters = ({ key }: Shape): Shape => (key === undefined ? DATA : { key });
