import { library } from "../../tsdown.base.mjs";

export default { ...library(["src/main.ts"]), format: "esm", dts: false };
