import { show, VinError } from "../error.ts";
import type { IdInput } from "../layout/id.ts";
import { hasLostDigits } from "../rounded.ts";
import type { Codec } from "./codec.ts";
import { originalsOf } from "./serialize.ts";
import { NO_KEY, type Shape } from "./shape.ts";
import { jsonCopy, type Place, settled } from "./to-json.ts";
import { isObject, type Properties } from "./walk.ts";

/** What one call shares. */
interface Call extends Codec {
  readonly model: string;
  readonly root: Shape;
  /** A foreign key comes up many times, and encrypting is the slow part. */
  readonly done: Map<unknown, [type: string, text: string]>;
  /** With the `serialize` option, what each object was before. */
  readonly originals?: ReadonlyMap<unknown, unknown>;
}

export function encodeRows(codec: Codec, model: string, root: Shape, rows: unknown): unknown {
  const { serialize } = codec;
  const serialized = serialize ? serialize(settled(rows, "")) : rows;
  const originals = serialize && originalsOf(serialized, rows);
  return jsonCopy(serialized, new RowPlace({ ...codec, model, root, done: new Map(), originals }, root));
}

const isDigits = (value: unknown): boolean =>
  typeof value === "bigint" || (typeof value === "string" && /^-?\d+$/.test(value));

class RowPlace implements Place {
  /** It is the property `name` of `owner`, which stands at `parent`. */
  constructor(
    private readonly call: Call,
    private readonly shape: Shape | undefined,
    private readonly parent?: RowPlace,
    private readonly name = "",
    private readonly owner?: unknown,
  ) {}

  of(value: object): Place {
    const { orm, originals } = this.call;
    const original = originals?.get(value);
    const shape = orm.shapeOf?.(value) ?? (isObject(original) ? orm.shapeOf?.(original) : undefined);
    return shape ? new RowPlace(this.call, shape, this.parent, this.name, this.owner) : this;
  }

  field(name: string, value: unknown, owner: unknown): Place {
    const { call } = this;
    const shape = call.declared.field(this.shape, name, value, owner);
    if (shape !== NO_KEY) call.raw.check(name, () => this.property(true), true);
    return new RowPlace(call, shape, this, name, owner);
  }

  written(value: unknown): string | undefined {
    const { shape, call } = this;
    // Among the top rows a number is a count, as TypeORM's findAndCount gives, and other text is what a toJSON gave.
    const isNumberKey = hasLostDigits(value) || (typeof value === "number" && this.parent !== undefined);
    if (shape?.key !== undefined && (!shape.row || isDigits(value) || isNumberKey))
      return this.encode(value, shape.key);
    if (shape === NO_KEY || !isDigits(value)) return undefined;
    if (!shape || shape.row) this.topProperty().refuseEnvelope(value);
    call.raw.check(value, () => this.property());
    return undefined;
  }

  private encode(key: unknown, type: string): string {
    const { ids, done } = this.call;
    // An entity's toJSON may have encoded it already.
    if (typeof key === "string" && !isDigits(key) && ids.is?.(type, key)) return key;
    if (done.get(key)?.[0] !== type) done.set(key, [type, ids.encode(key as IdInput, type)]);
    return done.get(key)?.[1] as string;
  }

  /** As the `keys` option names it: the nearest model, and the properties that lead here from it. */
  private property(forNames = false): string {
    const model = this.parent ? undefined : this.call.model;
    if (forNames && (this.shape?.models ?? model)) return `${this.shape?.models?.[0] ?? model}.*`;
    if (!this.parent) return `${model}.*`;
    const above = this.parent.shape?.models?.[0] ?? (this.parent.parent ? this.parent.property() : this.call.model);
    return `${above}.${isDigits(this.name) ? "*" : this.name}`;
  }

  private topProperty(): RowPlace {
    return this.parent?.parent ? this.parent.topProperty() : this;
  }

  /** Refuses a wrapper such as `{ items: rows }`, or a raw query's row. The schema cannot find the keys in those. */
  private refuseEnvelope(value: unknown): void {
    const { root, model, orm, declared, raw } = this.call;
    const refuse = (why: string): never => {
      throw new VinError("VIN_INVALID_INPUT", `This is not a row of ${model}: ${why}`);
    };
    const hasKeyForm = (given: unknown): boolean => typeof given === typeof orm.key(0n) && isDigits(given);
    const isKey = (given: unknown): boolean => hasKeyForm(given) && raw.hasKeySize(given);
    if (!this.parent && isKey(value)) refuse("it is a bare key. Pass it to ids.encode().");
    if (!this.parent) return;
    const [row, { name }] = [this.owner as Properties, this];
    const shapeOf = (owner: Properties, key: string): Shape | undefined => declared.field(root, key, owner[key], owner);
    const hasKeyField = (given: unknown, holds: (value: unknown) => boolean): boolean =>
      isObject(given) && Object.keys(given).some((key) => shapeOf(given, key)?.key && holds(given[key]));
    // A row is one however small its own key is.
    if (this.parent.shape !== root || "toJSON" in row || hasKeyField(row, hasKeyForm)) return;
    const stray = Object.keys(row).some((key) => shapeOf(row, key))
      ? // A sum of keys, under a name such as `_sum`, is no key.
        !name.startsWith("_") && !this.shape?.row && hasKeyField([row[name]].flat()[0], isKey)
      : isObject(row[name]) || isKey(row[name]);
    if (stray)
      refuse(
        `${show(name)} may hold keys that the schema does not know of. Encode the rows first, and then wrap them.`,
      );
  }
}
