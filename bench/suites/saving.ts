import type { Suite } from "../suite.ts";

export const saving: Suite = {
  name: "saving",
  // Loaded here, so that the other suites need no browser driver.
  run: async () => (await import("../saving.ts")).benchSaving(),
};
