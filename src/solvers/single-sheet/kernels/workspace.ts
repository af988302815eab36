import { BINARY } from "./binary.js";

/** What the `assembly` folder exports. An array is passed as its `byteOffset`. */
interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  startTable(heightCount: number, arrays: number): void;
  fillWidth(i: number, idealPerHeight: number, mostLoss: number): number;
  fillColumn(values: number, tops: number, columns: number, rows: number, left: number, right: number): void;
}

// Its types come only with the DOM's.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Kernels };
};

const PAGE_BYTES = 65_536;
/** Memory never shrinks, so a larger one is left to its last user. */
const MOST_SPARE_BYTES = 20e6;

let compiled: object | undefined;
/** A thread can have only so many memories at once, and a solve may fill thousands of small tables. */
let spare: Kernels | undefined;

/** The kernels with a memory to themselves, which is handed out as arrays. These start with any contents. */
export class Workspace {
  readonly kernels: Kernels;
  private used = 0;

  /** With room for this many doubles and integers. Take the doubles first. */
  constructor(doubles: number, ints: number) {
    this.kernels = spare ?? new WebAssembly.Instance((compiled ??= new WebAssembly.Module(BINARY))).exports;
    spare = undefined;
    const { memory } = this.kernels;
    const lacking = 8 * doubles + 4 * ints - memory.buffer.byteLength;
    if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  }

  doubles(length: number): Float64Array {
    return new Float64Array(this.kernels.memory.buffer, (this.used += 8 * length) - 8 * length, length);
  }

  ints(length: number): Int32Array {
    return new Int32Array(this.kernels.memory.buffer, (this.used += 4 * length) - 4 * length, length);
  }

  copyOf(ints: ArrayLike<number>): Int32Array {
    const copy = this.ints(ints.length);
    copy.set(ints);
    return copy;
  }

  /** One of its arrays, in a form that lasts after `release`. */
  keep<Kept extends Float64Array | Int32Array>(array: Kept): Kept {
    return this.isReusable ? (array.slice() as Kept) : array;
  }

  release(): void {
    if (this.isReusable) spare = this.kernels;
  }

  private get isReusable(): boolean {
    return this.kernels.memory.buffer.byteLength <= MOST_SPARE_BYTES;
  }
}
