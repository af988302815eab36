import type { Suite } from "../suite.ts";

export const page: Suite = {
  name: "page",
  // Loaded here, so that the other suites need no browser driver.
  run: async () => (await import("../page.ts")).benchPage(),
};
