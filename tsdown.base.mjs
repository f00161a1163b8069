/** Every published package ships ESM and CommonJS, each with its own types. */
export const library = (entry = ["src/index.ts"]) => ({
  entry,
  format: ["esm", "cjs"],
  dts: { oxc: true, sourcemap: false },
  sourcemap: true,
  hash: false,
  target: "es2022",
  loader: { ".lua": "text", ".sql": "text" },
  checks: { pluginTimings: false },
});
