import { type Flags, wholeNumber } from "../command-line.ts";
import { loadReferences } from "../config.ts";
import { reader } from "../generator.ts";
import { print, warn } from "../output.ts";
import { type Adoption, typeNumber } from "./adoption.ts";
import { Catalog } from "./catalog/catalog.ts";
import { findKeys } from "./catalog/keys.ts";
import { readReferences } from "./catalog/references.ts";
import { readRoutines } from "./catalog/routines.ts";
import { readSchema } from "./catalog/schema.ts";
import { abort, execute, printPlan, type Read } from "./online/run.ts";
import { Session } from "./online/session.ts";
import { script } from "./script/script.ts";
import { check } from "./steps/check.ts";
import { rewrite } from "./steps/rewrite.ts";
import { switchKeys } from "./steps/switch.ts";
import { widen } from "./steps/widen.ts";

const PLANS = { widen, switch: switchKeys, rewrite };

function checkFlags(step: string, flags: Flags): void {
  if (step !== "check" && !Object.hasOwn(PLANS, step))
    throw new Error(`There is no step "${step}". Choose widen, switch, rewrite or check.`);
  if ((step === "rewrite") !== (flags.time !== undefined))
    throw new Error("rewrite, and only rewrite, needs --time COLUMN: the column that says when each row was made.");
  if (flags.online && step !== "widen") throw new Error(`Only widen has --online. Leave it out for ${step}.`);
  const stray = (["execute", "abort", "rows-per-second", "max-lag"] as const).find((flag) => flags[flag] !== undefined);
  if (stray && !flags.online) throw new Error(`--${stray} is for widen --online. The other steps only print SQL.`);
  if (flags.execute && flags.abort) throw new Error("Give either --execute or --abort.");
}

export async function runStep(step: string, tables: string[], flags: Flags): Promise<void> {
  checkFlags(step, flags);
  const url = (flags.database ?? process.env.DATABASE_URL)?.trim();
  if (!url) throw new Error("No database is set. Pass --database URL, or set DATABASE_URL.");
  const number = (flag: "lock-timeout" | "rows-per-second" | "max-lag", usual: number): number =>
    wholeNumber(`--${flag}`, flags[flag] ?? String(usual));
  const pace = {
    lockTimeoutMs: number("lock-timeout", flags.online ? 0 : 5000),
    rowsPerSecond: number("rows-per-second", 0) || Number.POSITIVE_INFINITY,
    maxLagMs: number("max-lag", 5000),
  };
  const [vin, declared] = [await reader(flags), await loadReferences(flags.config)];

  const read: Read = async (work) => {
    const catalog = await Catalog.open(url);
    try {
      // Undoing has to work whatever has become of the tables that were named.
      const [given, references] = flags.abort ? [[], {}] : [tables, declared];
      const found = await readSchema(catalog);
      const schema = { ...found, references: await readReferences(catalog, found, references) };
      const adoption: Adoption = {
        catalog,
        schema,
        vin,
        home: flags.schema ?? "public",
        keys: await findKeys(catalog, schema, given),
        routines: await readRoutines(catalog),
        accepted: flags.accept?.split(",").map((name) => name.trim()) ?? [],
      };
      // Widening can come before there is a registry.
      if (step !== "widen" || Object.keys(vin.types).length > 0)
        for (const key of adoption.keys) typeNumber(adoption, key);
      return await work(adoption);
    } finally {
      await catalog.close();
    }
  };

  if (flags.execute || flags.abort) {
    const session = await Session.open(url, pace);
    return (flags.abort ? abort : execute)(session, read).finally(() => session.close());
  }
  if (flags.online) return read(printPlan);
  if (step === "check") return report(await read(check));
  const plan = await read((adoption) => PLANS[step as keyof typeof PLANS](adoption, flags.time ?? ""));
  await print(script(plan, pace.lockTimeoutMs));
  // They are in the SQL's comments too, which a terminal has just shown.
  if (!process.stdout.isTTY) for (const warning of plan.warnings) warn(warning);
}

async function report({ left, warnings }: Awaited<ReturnType<typeof check>>): Promise<void> {
  if (left.length > 0) process.exitCode = 1;
  const lines = left.length > 0 ? ["Left to do:", ...left.map((item) => `- ${item}`)] : ["Nothing is left to do."];
  await print([...lines, ...warnings.map((warning) => `Warning: ${warning}`)].join("\n"));
}
