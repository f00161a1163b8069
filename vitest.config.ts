import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,examples}/*/test/**/*.test.ts"],
    // Most files wait on real servers, so more workers than cores still pays.
    maxWorkers: 3,
    maxConcurrency: 10,
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
