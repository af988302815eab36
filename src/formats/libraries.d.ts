// Their own types bring in those of Node and the DOM, which this folder compiles without.
declare module "@exodus/bytes/encoding.js" {
  /** The WHATWG decoder. A byte order mark goes before the label. */
  export function legacyHookDecode(bytes: Uint8Array, label: string): string;
  /** Null for a label that it does not know. */
  export function normalizeEncoding(label: string): string | null;
}

declare module "papaparse" {
  interface Step {
    readonly data: string[];
    readonly errors: readonly object[];
  }
  const Papa: {
    parse(text: string, config: { delimiter: string; newline: "\n"; fastMode: false; step(row: Step): void }): void;
  };
  export default Papa;
}
