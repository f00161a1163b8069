import { installSql } from "@vin-id/postgres";
import { type Command, type Flags, wholeNumber } from "../command-line.ts";
import { reader } from "../generator.ts";
import { print } from "../output.ts";

export const sql: Command = {
  usage: "sql",
  about: "Print the Postgres migration for vin_next (--shard none leaves it out) and the coordinator",
  arity: [0, 0],
  options: ["schema", "shard", "grant-to"],
  async run(_: string[], flags: Flags): Promise<void> {
    const shard = flags.shard === undefined ? undefined : flags.shard !== "none" && wholeNumber("--shard", flags.shard);
    const grantTo = flags["grant-to"]?.split(",").map((role) => role.trim());
    await print(installSql(await reader(flags), { schema: flags.schema, shard, grantTo }).trimEnd());
  },
};
