import { type Command, type Flags, wholeNumber } from "../command-line.ts";
import { connected } from "../generator.ts";
import { json, print } from "../output.ts";

const CHUNK = 10_000;

export const generate: Command = {
  usage: "generate [TYPE]",
  about: "Make IDs for a type, given by its name in the registry or its number",
  arity: [0, 1],
  options: ["count", "ordered", "redis", "key-prefix", "shard", "json"],
  async run([given]: string[], flags: Flags): Promise<void> {
    const count = wholeNumber("--count", flags.count ?? "1");
    if (count > 10_000_000) throw new Error(`--count is ${count}. Ask for at most 10000000.`);
    const number = /^\d{1,15}$/.test(given ?? "") ? Number(given) : undefined;
    const vin = await connected(flags, { [number ?? 0]: number ?? 0 });
    try {
      const names = Object.keys(vin.types);
      const untyped = given === undefined && vin.layout.dataTypeBits === 0;
      const type = names.find((name) => untyped || name === given || vin.types[name] === number);
      if (type === undefined) {
        const known =
          names.filter((name) => !/^\d+$/.test(name)).join(", ") ||
          "a number, or a name from the registry in vin.config.ts";
        throw new Error(
          `${given === undefined ? "No type was given" : `There is no type "${given}"`}. Choose from: ${known}.`,
        );
      }
      for (let left = count; left > 0; left -= CHUNK) {
        const length = Math.min(left, CHUNK);
        const ids = await (flags.ordered
          ? Promise.all(Array.from({ length }, () => vin.generateOrdered(type)))
          : vin.generateMany(type, length));
        await print((flags.json ? ids.map(json) : ids).join("\n"));
      }
    } finally {
      await vin.close();
    }
  },
};
