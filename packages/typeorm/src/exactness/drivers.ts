import { VinError } from "@vin-id/core";
import type { DataSource } from "typeorm";
import { AS_NUMBERS, type KeyForm } from "./values.ts";

export type Dialect = "postgres" | "mysql" | "sqlite";

interface Flags {
  readonly parseInt8?: boolean;
  readonly supportBigNumbers?: boolean;
  readonly bigNumberStrings?: boolean;
}

/** The data source's SQL dialect. Throws unless its driver can read keys exactly. */
export function checkDriver({ options }: DataSource, form: KeyForm): Dialect {
  // A driver that parses numbers itself does no harm to keys that fit one.
  const flags: Flags = form === AS_NUMBERS ? {} : { ...options, ...options.extra };
  const rounds = (setting: string): VinError =>
    new VinError(
      "VIN_ROUNDED_KEY",
      `With ${setting} the driver does not read keys as exact strings. Remove that option.`,
    );
  switch (options.type) {
    case "postgres":
      if (flags.parseInt8) throw rounds("parseInt8: true");
      return "postgres";
    case "mysql":
    case "mariadb":
      if (flags.supportBigNumbers === false) throw rounds("supportBigNumbers: false");
      if (flags.bigNumberStrings === false) throw rounds("bigNumberStrings: false");
      return "mysql";
    case "better-sqlite3":
      return "sqlite";
    default:
      throw new VinError(
        "VIN_UNSUPPORTED",
        `VIN cannot keep keys exact on TypeORM's "${options.type}" driver. Use postgres, mysql, mariadb or better-sqlite3.`,
      );
  }
}
