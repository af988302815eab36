import { defineConfig } from "vitest/config";
import { assemblyScript } from "./tooling/assemblyscript-plugin.ts";

export default defineConfig({
  plugins: [assemblyScript()],
  test: { include: ["test/**/*.test.{ts,tsx}"], testTimeout: 120_000, hookTimeout: 120_000 },
});
