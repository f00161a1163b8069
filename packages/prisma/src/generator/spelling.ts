import type { DMMF } from "@prisma/generator-helper";
import { vinNextSql } from "@vin-id/core/adapter";
import type { VinSchema } from "../schema.ts";
import { generatedSql } from "./find-key.ts";

/**
 * Migrate compares a default with Postgres's own spelling of it, which leaves out the schema that the URL names. These
 * are warnings, and not errors, as the URL that Migrate uses may be another one.
 */
export function spellingWarnings(models: readonly DMMF.Model[], { models: found }: VinSchema, url = ""): string[] {
  const current = new URLSearchParams(url.split("?")[1]).get("schema") ?? "public";
  return models.flatMap(({ name, fields }) =>
    fields.flatMap((field) => {
      const [number, sql = ""] = [found[name]?.keys[field.name], generatedSql(field)];
      if (typeof number !== "number") return [];
      const [, quoted, bare] = /^\s*(?:"(.+)"|([^\s."]+))\s*\./.exec(sql) ?? [];
      const schema = quoted?.replaceAll('""', '"') ?? bare?.toLowerCase() ?? current;
      const prefix = schema === "public" && current !== "public" ? "public." : "";
      const printed = prefix + vinNextSql(schema === current || { schema }, number);
      if (sql === printed) return [];
      const unless =
        schema === current && (quoted ?? bare) ? `, unless the database URL has a ?schema= other than ${current}` : "";
      return `${name}.${field.name} has the default ${sql}, which Postgres prints as ${printed}, so each \`prisma migrate dev\` would write a new migration. Write it that way${unless}.`;
    }),
  );
}
