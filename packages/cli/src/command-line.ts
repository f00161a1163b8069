import { parseArgs } from "node:util";
import { layouts } from "@vin-id/core";
import { table } from "./output.ts";

const OPTIONS = {
  config: {
    type: "string",
    short: "c",
    value: "FILE",
    about: "a module that exports your generator (default: the nearest vin.config.*)",
  },
  layout: { type: "string", short: "l", value: "NAME", about: Object.keys(layouts).join(", ") },
  epoch: { type: "string", value: "TIME", about: "another epoch for the layout" },
  redis: { type: "string", value: "URL", about: "the store (default: the config's, VIN_REDIS_URL, then REDIS_URL)" },
  "key-prefix": { type: "string", value: "TEXT", about: "the key prefix in that Redis (default: vin:)" },
  shard: { type: "string", value: "N", about: "a shard that nothing else uses" },
  count: { type: "string", short: "n", value: "N", about: "how many IDs (default: 1)" },
  ordered: { type: "boolean", value: "", about: "use generateOrdered" },
  schema: { type: "string", value: "NAME", about: "the Postgres schema of VIN's functions (default: public)" },
  "grant-to": { type: "string", value: "ROLES", about: "the only roles that may take IDs, with commas between" },
  database: { type: "string", value: "URL", about: "the Postgres database (default: DATABASE_URL)" },
  time: { type: "string", value: "COLUMN", about: "for rewrite, the column that says when each row was made" },
  "lock-timeout": { type: "string", value: "MS", about: "how long to try for locks (default: 5000; online, no limit)" },
  accept: { type: "string", value: "NAMES", about: "functions that you have read and found safe, with commas between" },
  online: { type: "boolean", value: "", about: "for widen, plan to do it while the application runs" },
  execute: { type: "boolean", value: "", about: "do that, or carry on with it" },
  abort: { type: "boolean", value: "", about: "undo it, before its swap" },
  "rows-per-second": {
    type: "string",
    value: "N",
    about: "the most rows that it fills in a second (default: no limit)",
  },
  "max-lag": {
    type: "string",
    value: "MS",
    about: "how far it lets a replica fall behind (default: 5000; 0 is no limit)",
  },
  json: { type: "boolean", value: "", about: "print JSON, one value a line" },
  help: { type: "boolean", short: "h", value: "", about: "show this help" },
  version: { type: "boolean", short: "v", value: "", about: "show the version" },
} as const;

type Option = keyof typeof OPTIONS;
export type Flags = { readonly [Name in Option]?: (typeof OPTIONS)[Name]["type"] extends "string" ? string : boolean };

export interface Command {
  readonly usage: string;
  readonly about: string;
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  readonly options: readonly Option[];
  run(args: string[], flags: Flags): Promise<void>;
}

const COMMON: readonly Option[] = ["config", "layout", "epoch", "help", "version"];

export function parseCommandLine<Name extends string>(
  argv: string[],
  commands: Record<Name, Command>,
): { name?: Name; args: string[]; flags: Flags } {
  const { values: flags, positionals } = parseArgs({ args: argv, options: OPTIONS, allowPositionals: true });
  if (positionals[0] === "help") flags.help = Boolean(positionals.shift());
  const [name, ...args] = positionals as [Name?, ...string[]];
  if (name === undefined) return { args, flags };
  if (!Object.hasOwn(commands, name))
    throw new Error(`There is no command "${name}". Choose one of ${Object.keys(commands).join(", ")}.`);
  const { usage, arity, options } = commands[name];
  const stray = Object.keys(flags).find((flag) => ![...COMMON, ...options].includes(flag as Option));
  if (stray) throw new Error(`${name} has no --${stray}. See \`vin ${name} --help\`.`);
  if (!flags.help && !flags.version && (args.length < arity[0] || args.length > arity[1]))
    throw new Error(`Usage: vin ${usage}`);
  return { name, args, flags };
}

export function help<Name extends string>(commands: Record<Name, Command>, name?: Name): string {
  const options = [...(name ? commands[name].options : []), ...COMMON].map((flag) => {
    const option = OPTIONS[flag];
    return [`  ${"short" in option ? `-${option.short},` : "   "} --${flag} ${option.value}`, option.about];
  });
  const all = table(Object.values<Command>(commands).map(({ usage, about }) => [`  ${usage}`, about]));
  const head = name
    ? `vin ${commands[name].usage} [options]\n\n${commands[name].about}`
    : `vin COMMAND [options]\n\nCommands:\n${all}`;
  return `Usage: ${head}\n\nOptions:\n${table(options)}`;
}

export function wholeNumber(flag: string, text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new Error(`${flag} is "${text.slice(0, 40)}". Give a whole number, 0 or above.`);
}
