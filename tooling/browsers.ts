import type { Plugin } from "vite";

/** The oldest browsers that the site is built for. `test/e2e/oldest-safari.test.ts` holds it to the first. */
export const OLDEST_BROWSERS = ["safari16.4", "ios16.4", "chrome111", "firefox121"];

/** react-data-grid finds its cells by `& >`, which throws where CSS cannot nest, as in Safari 16.4. */
export function unnestedSelectors(): Plugin {
  return {
    name: "unnested-selectors",
    transform: {
      filter: { id: /react-data-grid\/lib\/index\.js/ },
      handler: (code) => code.replace(/(?<=querySelector\(["`])&/g, ":scope"),
    },
  };
}
