import type { Suite } from "../suite.ts";

export const pdf: Suite = {
  name: "pdf",
  // Loaded here, so that the other suites need no browser driver.
  run: async () => (await import("../documents.ts")).benchDocuments(),
};
