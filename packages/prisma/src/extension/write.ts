import { type Vin, VinError } from "@vin-id/core";
import { andThen, type Soon } from "@vin-id/core/adapter";
import type { LinkedModel, Relation } from "./models.ts";
import { refuseRounded, refuseRoundedFilter } from "./rounding.ts";
import { isWrapped } from "./to-one-update.ts";
import { asRow, eachRow, isAbsent, isRow, type Row } from "./values.ts";

type KeyMaker = Pick<Vin, "generate" | "generateMany"> & Partial<Pick<Vin, "tryNext">>;

/** From this many rows on, keys come from `generateMany`, which lets other work run in between. */
const BULK_ROWS = 100;

/** With no wait where it can be, so that Prisma reads the arguments when it would without VIN. */
function newKeys(vin: KeyMaker, type: string, count: number): Soon<bigint[]> {
  const atHand = count < BULK_ROWS ? Array.from({ length: count }, () => vin.tryNext?.(type)) : [undefined];
  if (!atHand.includes(undefined)) return atHand as bigint[];
  return count === 1 ? vin.generate(type).then((id) => [id]) : vin.generateMany(type, count);
}

/** A row that is created or updated, with the fields that it is given. */
export interface WrittenRow {
  readonly model: LinkedModel;
  readonly row: Row;
}

/** Copies one operation's arguments, noting each key that they lack. Only relation fields are followed. */
export class Write {
  private readonly blanks = new Map<string, { row: Row; key: string; isNumber: boolean }[]>();
  /** How many keys are lacking. */
  count = 0;
  /** The rows in the copy, nested ones too. */
  readonly rows: WrittenRow[] = [];

  /** The copy has its keys once `fill` has resolved. */
  copy(model: LinkedModel, operation: string, args: Row): Row {
    if (operation === "upsert") return this.upsert(model, args);
    if (!operation.startsWith("create")) return this.update(model, args);
    const data = operation === "create" && isAbsent(args.data) ? {} : args.data;
    return data === undefined ? args : { ...args, data: this.creates(model, data) };
  }

  fill(vin: KeyMaker): Soon<void> {
    let filled: Soon<void> | undefined;
    for (const [type, blanks] of this.blanks) {
      const store = (ids: readonly bigint[]): void => {
        for (const [index, { row, key, isNumber }] of blanks.entries())
          row[key] = isNumber ? Number(ids[index]) : ids[index];
      };
      filled = andThen(filled, () => andThen(newKeys(vin, type, blanks.length), store));
    }
    return filled;
  }

  private creates(model: LinkedModel, data: unknown): unknown {
    return eachRow(data, (row) => {
      this.follow(model, row);
      if (model.bareId !== undefined && isAbsent(row[model.bareId])) {
        throw new VinError(
          "VIN_SCHEMA",
          `${model.name}.${model.bareId} has no default, so VIN does not fill it. \`prisma db pull\` drops that. Put @default(dbgenerated()) back, and run \`prisma generate\`.`,
        );
      }
      for (const key of model.keys) {
        if (!isAbsent(row[key])) continue;
        if (!this.blanks.has(model.name)) this.blanks.set(model.name, []);
        this.blanks.get(model.name)?.push({ row, key, isNumber: model.numbers.includes(key) });
        this.count++;
      }
      return row;
    });
  }

  private fields(model: LinkedModel, given: Row): Row {
    return this.follow(model, asRow(given));
  }

  /** Checks a row that is already a copy, and replaces its nested writes with copies. */
  private follow(model: LinkedModel, row: Row): Row {
    this.rows.push({ model, row });
    for (const field of model.bigints) refuseRounded(model, field, row[field]);
    for (const [field, relation] of model.relations) {
      const verbs = row[field];
      if (!isRow(verbs)) continue;
      row[field] = Object.fromEntries(
        Object.entries(asRow(verbs)).map(([verb, input]) => [verb, this.nested(relation, verb, input)]),
      );
    }
    return row;
  }

  private nested(relation: Relation, verb: string, input: unknown): unknown {
    const { model, list } = relation;
    switch (verb) {
      case "create":
        return this.creates(model, input);
      case "createMany":
        return eachRow(input, (args) => this.copy(model, verb, args));
      case "connectOrCreate":
      case "upsert":
        return eachRow(input, (args) => this.upsert(model, args));
      case "update":
      case "updateMany":
        return eachRow(input, (args) => (list ? this.update(model, args) : this.toOneUpdate(relation, args)));
      default:
        refuseRoundedFilter(model, input);
        return input;
    }
  }

  private upsert(model: LinkedModel, args: Row): Row {
    refuseRoundedFilter(model, args.where);
    return {
      ...args,
      ...(isRow(args.create) && { create: this.creates(model, args.create) }),
      ...(isRow(args.update) && { update: this.fields(model, args.update) }),
    };
  }

  private update(model: LinkedModel, args: Row): Row {
    refuseRoundedFilter(model, args.where);
    return isRow(args.data) ? { ...args, data: this.fields(model, args.data) } : args;
  }

  private toOneUpdate(relation: Relation, args: Row): Row {
    const { model } = relation;
    if (!isWrapped(relation, args)) return this.fields(model, args);
    const before = this.count;
    const copy = this.update(model, args);
    // With a `where`, Prisma cannot read this as the Json field `data`. It may refuse, but stores no keys in there.
    return this.count > before && model.fields.has("data") && isAbsent(args.where) ? { ...copy, where: {} } : copy;
  }
}
