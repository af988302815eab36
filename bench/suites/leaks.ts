import type { Suite } from "../suite.ts";

export const leaks: Suite = {
  name: "leaks",
  async run() {
    // Loaded here, so that the other suites need no browser driver.
    const { libraryLeaks, pageLeaks } = await import("../leaks.ts");
    return [...libraryLeaks(), ...(await pageLeaks())];
  },
};
