import { VinError } from "@vin-id/core";

export function sqlState(error: unknown): string {
  return String((error as { code?: unknown })?.code);
}

/** The driver's error is not kept as the cause, since it may hold the connection's settings. */
export function explain(error: unknown, schema: string, layoutKey: string): VinError {
  if (error instanceof VinError) return error;
  const text = (error as Error)?.message || sqlState(error);
  const [, refusal, stored] = /VIN_(LAYOUT_MISMATCH|STATE_VERSION|SHARD_TAKEN|MANGLED) ([^\s:]+)/.exec(text) ?? [];
  const place = `The Postgres schema "${schema}"`;
  // pg itself complains, with no SQL state, when the server wants a password and it has none.
  switch (refusal ?? (text.startsWith("SASL:") ? "28000" : sqlState(error))) {
    case "LAYOUT_MISMATCH":
      return new VinError(
        "VIN_LAYOUT_MISMATCH",
        `${place} holds the layout ${stored}, and this generator has ${layoutKey} (timestamp/shard/type/sequence bits@epoch). Use the same layout, or another schema for unrelated IDs.`,
      );
    case "STATE_VERSION":
      return new VinError("VIN_STATE_VERSION", `${place} holds state of format ${stored}. Upgrade @vin-id/postgres.`);
    case "SHARD_TAKEN":
      return new VinError(
        "VIN_SHARD_TAKEN",
        `${place} has vin_next on shard ${stored}. Set \`shards\` to a range without it.`,
      );
    case "MANGLED":
      return new VinError(
        "VIN_UNSUPPORTED",
        `${place} does not keep large numbers as it is given them, so IDs would repeat. Undo any change to the columns or triggers of vin_state, or drop that table.`,
      );
    case "28000":
    case "28P01":
      return new VinError("VIN_AUTH", `Postgres refused the login (${text}). Check the user name and password.`);
    case "42501":
      return new VinError(
        "VIN_AUTH",
        `Postgres refused a statement (${text}). Apply installSql(vin) as a role that may create in "${schema}", and give this role USAGE on that schema.`,
      );
    default:
      return new VinError(
        "VIN_UNAVAILABLE",
        `Postgres is not available (${text}). Check that it is running, writable and at the right address.`,
      );
  }
}
