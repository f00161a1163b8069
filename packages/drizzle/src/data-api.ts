import type { Column } from "drizzle-orm";
import { type Dialect, kindOf, markOf, wrap } from "./internals.ts";

/**
 * The AWS Data API types each parameter, so in Drizzle 1.0 a key needs the cast that a native bigint has. The columns do
 * not name that codec themselves, as it would also turn a number that a driver has rounded into text that looks exact.
 */
export function castForDataApi(dialect: Dialect): void {
  if (kindOf(dialect) !== "AwsPgDialect" || !dialect.codecs) return;
  wrap<[Column, string?], object>(dialect.codecs, "codecsOf", (codecsOf, column, override) =>
    override === undefined && "config" in column && markOf(column)
      ? { ...codecsOf(column, "bigint:string"), normalize: undefined }
      : codecsOf(column, override),
  );
}
