// Its own types bring in those of Node and the DOM, which this folder compiles without.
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
