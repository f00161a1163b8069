import { VinError, type VinErrorCode } from "@vin-id/core";

export function sqlState(error: unknown): string {
  return String((error as { code?: unknown })?.code);
}

/** No such schema, function or table, or a table that a restore has not yet given its key. */
export function isMissing(error: unknown): boolean {
  return ["3F000", "42883", "42P01", "42P10"].includes(sqlState(error));
}

/** VIN's statement waited too long for a lock. */
export function isLocked(error: unknown): boolean {
  return sqlState(error) === "55P03";
}

/** An error that `isMissing` accepts, so that the store installs again. */
export function missing(message: string): Error {
  return Object.assign(new Error(message), { code: "42883" });
}

/** The driver's error is not kept as the cause, since it may hold the connection's settings. */
export function explain(error: unknown, schema: string, layoutKey: string): VinError {
  if (error instanceof VinError) return error;
  const text = (error as Error)?.message || sqlState(error);
  return new VinError(...(refusal(text, schema, layoutKey) ?? failure(error, text, schema)));
}

type Explanation = [VinErrorCode, string];

/** What VIN's own SQL raises. */
function refusal(text: string, schema: string, layoutKey: string): Explanation | undefined {
  const [, name, stored] = /VIN_([A-Z_]+) ([^\s:]+)/.exec(text) ?? [];
  const place = `The Postgres schema "${schema}"`;
  switch (name) {
    case "LAYOUT_MISMATCH":
      return [
        "VIN_LAYOUT_MISMATCH",
        `${place} holds the layout ${stored}, and this generator has ${layoutKey} (timestamp/shard/type/sequence bits@epoch). Use the same layout, or another schema for unrelated IDs.`,
      ];
    case "LEGACY_MISMATCH":
      return [
        "VIN_LAYOUT_MISMATCH",
        `${place} has recorded another legacy (keysBelow/until): ${stored}. Use those values.`,
      ];
    case "STATE_VERSION":
      return ["VIN_STATE_VERSION", `${place} holds state of format ${stored}. Upgrade @vin-id/postgres.`];
    case "SHARD_TAKEN":
      return ["VIN_SHARD_TAKEN", `${place} has vin_next on shard ${stored}. Set \`shards\` to a range without it.`];
    case "PUBLISHED":
      return [
        "VIN_UNSUPPORTED",
        `VIN's table would join the publication ${/VIN_PUBLISHED (.*)/.exec(text)?.[1]}, and stop each subscriber that lacks it. Apply installSql(vin) in a migration, on the subscribers first.`,
      ];
    case "MANGLED":
      return [
        "VIN_UNSUPPORTED",
        `${place} does not keep large numbers as it is given them, so IDs would repeat. Undo any change to the columns or triggers of vin_state, or drop that table.`,
      ];
  }
  return undefined;
}

function failure(error: unknown, text: string, schema: string): Explanation {
  const state = sqlState(error);
  const passing = (cause: string, fix: string): Explanation => ["VIN_UNAVAILABLE", `${cause} (${text}). ${fix}`];
  // pg itself complains, with no SQL state, when the server wants a password and it has none.
  if (state.startsWith("28") || text.startsWith("SASL:"))
    return ["VIN_AUTH", `Postgres refused the login (${text}). Check the user name and password.`];
  if (state === "42501" && text.includes("for database") && (error as { severity?: string }).severity === "FATAL")
    return ["VIN_AUTH", `Postgres refused the connection (${text}). Give this role CONNECT on the database.`];
  if (state === "CONNECTION_ENDED" || /(was|is) closed|not queryable/.test(text))
    return passing(
      "The connection given to postgres() has been closed",
      "Close the generator first, or give it a pool.",
    );
  if (text.includes("different request"))
    return passing("On Workers a connection serves one request", "Give postgres() a pg Pool, which VIN only copies.");
  if (state === "42501") {
    return [
      "VIN_AUTH",
      `Postgres refused a statement (${text}). This role needs USAGE on the schema "${schema}" and EXECUTE on VIN's functions. Apply installSql(vin, { grantTo: [each role that takes IDs] }) as the role that owns them, or one that may create them.`,
    ];
  }
  if (isMissing(error)) {
    return passing(
      `VIN's objects in the schema "${schema}" are missing or incomplete`,
      "Apply installSql(vin), or let the restore finish.",
    );
  }
  if (isLocked(error)) {
    return passing(
      "An open transaction holds VIN's objects, such as a migration that has applied installSql",
      "Commit it first. Until then only a generator that was ready before it began has IDs, so call `await vin.ready()` early. If there is none, the server is overloaded: start fewer processes at once, or raise timeoutMs.",
    );
  }
  switch (state) {
    case "25006":
      return passing("This Postgres is read-only", "Connect to the primary, as a role that may write.");
    case "3D000":
      return passing("The database does not exist", "Create it, or correct its name.");
    case "53300":
      return passing(
        "Postgres has no connection to spare",
        "VIN needs one beside the pool's. Raise the limit, or shrink the pool.",
      );
    case "40001":
      return passing(
        "Requests keep aborting each other at this isolation level",
        "Pass a pg pool or client, where VIN sets its own.",
      );
    case "57014":
      return passing("Postgres cancelled VIN's statement", "Raise statement_timeout for this role.");
  }
  // Classes 08 and 57 are about the connection and the server. Node's own codes start with E.
  return /^(?!08|57|E)[0-9A-Z]{5}$/.test(state)
    ? passing(`Postgres failed VIN's statement with ${state}`, "See the server's log.")
    : passing("Postgres is not available", "Check that it is running and at the right address.");
}
