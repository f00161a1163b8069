import { library } from "../../tsdown.base.mjs";

export default [
  library(),
  { ...library({ generator: "src/generator/main.ts", numbers: "src/numbers/main.ts" }), format: "esm", dts: false },
];
