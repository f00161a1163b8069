import { installSql } from "@vin-id/postgres";
import { type Adoption, vinFunction } from "../adoption.ts";

function has(adoption: Adoption, name: string, args: string): Promise<boolean> {
  return adoption.catalog.value("SELECT to_regprocedure($1) IS NOT NULL", `${vinFunction(adoption, name)}(${args})`);
}

/** The `legacy` option that the database has recorded, as `keysBelow/until`. It refuses a configuration that differs. */
export async function recordedLegacy(adoption: Adoption): Promise<string | undefined> {
  const { catalog, vin } = adoption;
  if (!(await has(adoption, "vin_format", ""))) return undefined;
  const [, layout, , legacy] = await catalog.value<string[]>(`SELECT ${vinFunction(adoption, "vin_format")}()`);
  const own = vin.legacy && `${vin.legacy.keysBelow}/${vin.legacy.until}`;
  if (layout !== vin.layout.key)
    throw new Error(
      `The database's functions are for the layout ${layout}, and this configuration has ${vin.layout.key}. Use the same.`,
    );
  if (legacy && own && legacy !== own)
    throw new Error(
      `The database has recorded legacy (keysBelow/until) as ${legacy}, and this configuration has ${own}. Use the same.`,
    );
  return legacy;
}

/** The SQL that installs VIN's functions, if the database lacks those that this configuration needs. */
export async function missingFunctions(adoption: Adoption): Promise<string | undefined> {
  const { vin, home } = adoption;
  const knowsOldKeys =
    (await recordedLegacy(adoption)) && (await has(adoption, "vin_id_at", "integer, timestamptz, bigint"));
  const hasNext = await has(adoption, "vin_next", "integer");
  if (hasNext && (!vin.legacy || knowsOldKeys)) return undefined;
  return installSql(vin, { schema: home, ...(hasNext && { shard: false }) });
}
