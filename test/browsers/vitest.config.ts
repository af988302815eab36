import { defineConfig } from "vitest/config";

/** Apart from the other tests, which must pass on a machine without these browsers. */
export default defineConfig({
  test: {
    include: ["test/browsers/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000, interval: 200 } },
  },
});
