import { library } from "../../tsdown.base.mjs";

const formats = library(["src/torid.ts", "src/clusterid.ts", "src/make-id.ts", "src/public-id.ts"]);

export default [
  { ...formats, format: "esm" },
  // @noble/ciphers is ESM only, and Jest cannot require that.
  {
    ...formats,
    format: "cjs",
    // Under its own name, pnpm would take this for ours and leave ours out.
    copy: [{ from: "node_modules/@noble/ciphers/LICENSE", to: "dist", rename: "noble-ciphers.txt" }],
    deps: { alwaysBundle: [/^@noble\/ciphers/], onlyBundle: ["@noble/ciphers"] },
  },
];
