import { type Vin, VinError } from "@vin-id/core";
import { andThen } from "@vin-id/core/adapter";
import type { ClientTraits, Rewrite } from "./internals.ts";
import type { LinkedModel } from "./models.ts";
import { narrowColumnCheck } from "./mysql.ts";
import { refuseRoundedRead } from "./rounding.ts";
import { asRow, isAbsent, isRow, present, type Row } from "./values.ts";
import { Write } from "./write.ts";

const WRITES_DATA = /^(create|update|upsert)/;
const MAY_JOIN = /^(find(Unique|First|Many)(OrThrow)?|create|update|upsert|delete)$/;

/** Checks an operation's arguments, and gives its new rows their keys. Returns a promise only if it has to wait. */
export function rewriter(vin: Vin, models: ReadonlyMap<string, LinkedModel>, traits: ClientTraits): Rewrite {
  const { joinsRound, dialect, stored } = traits;
  const checkColumns = dialect === "mysql" && stored ? narrowColumnCheck(vin, stored) : undefined;
  return (name, operation, given, ask) => {
    const model = models.get(name);
    if (!model) {
      if (!WRITES_DATA.test(operation) && !operation.startsWith("delete")) return given;
      throw new VinError("VIN_SCHEMA", `The model ${name} is not in vinSchema. Run \`prisma generate\` again.`);
    }
    refuseRoundedRead(model, given);
    const args = joinsRound && given && MAY_JOIN.test(operation) ? withoutJoins(model, given) : given;
    if (!WRITES_DATA.test(operation)) return args;
    const write = new Write();
    const copy = write.copy(model, operation, asRow(args ?? {}));
    const filled = write.fill(vin);
    const checked = checkColumns ? andThen(filled, () => checkColumns(write.rows, ask)) : filled;
    return andThen(checked, () => copy);
  };
}

/** Whether the relations that these arguments select, at any depth, have a guarded field that is read as a bigint. */
function nestsKeys(model: LinkedModel, args: unknown): boolean {
  const chosen = isRow(args)
    ? [args.select, args.include].filter(isRow).flatMap((fields) => present(asRow(fields)))
    : [];
  return chosen.some(([field, wanted]) => {
    const related = wanted ? model.relations.get(field)?.model : undefined;
    return (
      related !== undefined &&
      ([...related.bigints].some((name) => !related.numbers.includes(name)) || nestsKeys(related, wanted))
    );
  });
}

/** Separate queries give the same result, with its keys exact. */
function withoutJoins(model: LinkedModel, args: Row): Row {
  if (args.relationLoadStrategy === "query" || !nestsKeys(model, args)) return args;
  if (isAbsent(args.relationLoadStrategy)) return { ...asRow(args), relationLoadStrategy: "query" };
  throw new VinError(
    "VIN_ROUNDED_KEY",
    'This version of Prisma rounds the keys that it reads through a join. Use relationLoadStrategy: "query", or upgrade to Prisma 7.4.',
  );
}
