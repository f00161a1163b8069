// Which of the methods that VIN hooks each supported version of Drizzle has. A hook that is skipped would fail in silence.
import { VinError } from "@vin-id/core";
import { npmVersion } from "drizzle-orm/version";
import type { Database, DialectName, Setup } from "./internals.ts";

const SUPPORTED = "Use 0.36 to 0.45, or 1.0.0-rc.6 or later";

/** It goes by the database itself, which may come from another copy of Drizzle than the one that is imported here. */
export function isVersion1(dialect: Database["dialect"]): boolean {
  return dialect.casing === undefined;
}

/** A package manager may let one of these in, since it takes `rc.4-5d5b77c` to be later than `rc.6`. */
export function refuseEarlyPreview(dialect: Database["dialect"]): void {
  if (isVersion1(dialect) && /^1\.0\.0-(alpha|beta|rc\.[0-5]\b)/.test(npmVersion))
    throw new VinError("VIN_UNSUPPORTED", `VIN does not fit Drizzle ${npmVersion}. ${SUPPORTED}.`);
}

export function lacksHook(method: string): VinError {
  return new VinError(
    "VIN_UNSUPPORTED",
    `This version of Drizzle has no ${method}(). ${SUPPORTED}, or upgrade @vin-id/drizzle.`,
  );
}

/** Before 1.0, each dialect has its own ways to read relations. */
const RELATION_READERS: Record<DialectName, readonly string[]> = {
  pg: ["buildRelationalQueryWithoutPK"],
  mysql: ["buildRelationalQuery", "buildRelationalQueryWithoutLateralSubqueries"],
  sqlite: ["buildRelationalQuery"],
};

export function absentFromDialect({ name, dialect }: Setup): string[] {
  const readers = isVersion1(dialect) ? ["buildRelationalQuery"] : RELATION_READERS[name];
  const otherReaders = Object.values(RELATION_READERS)
    .flat()
    .filter((method) => !readers.includes(method));
  const hasTaggedQueries = isVersion1(dialect) && name === "pg";
  // Only a driver that makes its own functions to read results gives the dialect a `shapeGenerator`.
  return [...otherReaders, ...(hasTaggedQueries ? [] : ["_sqlToQuery"]), "shapeGenerator"];
}

/** A session has one of these if its database offers it. */
export function absentFromSession(db: Database): string[] {
  return ["batch", "pipeline", "parallel"].filter((method) => !(method in db));
}

export function absentFromStatement({ name, dialect }: Setup): string[] {
  if (name === "pg") return isVersion1(dialect) ? ["all"] : [];
  return name === "mysql" && !isVersion1(dialect) ? ["getQuery"] : [];
}
