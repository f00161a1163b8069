import type { Command, Flags } from "../command-line.ts";
import { connected } from "../generator.ts";
import { print } from "../output.ts";

export const acceptTypes: Command = {
  usage: "accept-types",
  about: "Make the config's registry the one that the store goes by, as after a rename",
  arity: [0, 0],
  options: ["redis", "key-prefix"],
  async run(_: string[], flags: Flags): Promise<void> {
    const vin = await connected(flags);
    const count = Object.keys(vin.types).length;
    if (count === 0) throw new Error("There is no registry to accept. Export your generator from vin.config.ts.");
    // This fails where there is no store to accept them.
    await vin.inspect().then(vin.acceptTypes).finally(vin.close);
    await print(`The store now goes by this registry's ${count} type(s).`);
  },
};
