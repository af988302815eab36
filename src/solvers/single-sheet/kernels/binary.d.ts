/** The `assembly` folder as WebAssembly. `tooling/build-kernels.mjs` writes the module. */
export const BINARY: Uint8Array;
