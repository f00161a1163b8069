export { type InstallOptions, installSql } from "./install.ts";
export { type PostgresOptions, postgres } from "./postgres.ts";
export type { PostgresJs, Queryable } from "./session/session.ts";
