import { library } from "../../tsdown.base.mjs";

export default [library(), { ...library({ generator: "src/generator/main.ts" }), format: "esm", dts: false }];
